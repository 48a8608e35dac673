#pragma once

#include "stability/methods/lobe_setup.h"

namespace sparkout {

/// The force in x and y per chip area and per displacement in x and y, as a share of Kt: xx, xy, yx, yy.
using Directions = std::array<double, 4>;

struct Engagement {
    double entryRad = 0;
    double exitRad = 0;
};

[[nodiscard]] Engagement engagementOf(const LobeSetup& setup);
/// Of one tooth, at an angle from the y axis.
[[nodiscard]] Directions toothDirections(double angleRad, double knOverKt);
/// The mean of all teeth over a revolution.
[[nodiscard]] Directions meanDirections(const LobeSetup& setup);

}  // namespace sparkout
