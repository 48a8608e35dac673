#include "stability/methods/milling_forces.h"

#include <cmath>
#include <numbers>

namespace sparkout {

Engagement engagementOf(const LobeSetup& setup) {
    const double arcRad = std::acos(1 - 2 * setup.immersion);
    return setup.downMilling ? Engagement{std::numbers::pi - arcRad, std::numbers::pi}
                             : Engagement{0, arcRad};
}

Directions toothDirections(double angleRad, double knOverKt) {
    const double sine = std::sin(angleRad);
    const double cosine = std::cos(angleRad);
    const double inX = cosine + knOverKt * sine;
    const double inY = knOverKt * cosine - sine;
    return {inX * sine, inX * cosine, inY * sine, inY * cosine};
}

Directions meanDirections(const LobeSetup& setup) {
    const auto [entryRad, exitRad] = engagementOf(setup);
    // The integrals of sin², cos² and sin·cos over the arc.
    const double swing = (std::sin(2 * exitRad) - std::sin(2 * entryRad)) / 4;
    const double sines = (exitRad - entryRad) / 2 - swing;
    const double cosines = (exitRad - entryRad) / 2 + swing;
    const double mixed = (std::cos(2 * entryRad) - std::cos(2 * exitRad)) / 4;
    const double share = setup.teeth / (2 * std::numbers::pi);
    const double ratio = setup.knOverKt;
    return {share * (mixed + ratio * sines), share * (cosines + ratio * mixed),
            share * (ratio * mixed - sines), share * (ratio * cosines - mixed)};
}

}  // namespace sparkout
