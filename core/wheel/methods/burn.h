#pragma once

#include "wheel/methods/grinding_cut.h"

#include <optional>
#include <vector>

namespace sparkout {

/// A part that was inspected for burn, and how it was ground.
struct BurnSample {
    double depthUm = 0;
    double workSpeedMS = 0;
    double energyJMm3 = 0;
    bool burnt = false;

    [[nodiscard]] double burnTerm(const GrindingCut& cut) const {
        return GrindingCut{cut.wheel, cut.work, depthUm, workSpeedMS}.burnTerm();
    }

    bool operator==(const BurnSample&) const = default;
};

struct BurnFit {
    double baseJMm3 = 0;
    double factor = 0;
    bool baseKept = false;  ///< The conditions were too alike to fit both constants.
    int burntCalledSound = 0;
    int soundCalledBurnt = 0;
};

/// The threshold that parts the burnt samples from the sound ones with the fewest errors, and then with
/// the widest gap. Calling a burnt part sound counts double. There is none without a sample of each kind.
[[nodiscard]] std::optional<BurnFit> fitBurnThreshold(const GrindingCut& cut,
                                                      const std::vector<BurnSample>& samples);

}  // namespace sparkout
