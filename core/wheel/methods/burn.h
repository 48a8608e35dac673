#pragma once

#include "plunge/methods/plunge_job.h"

#include <optional>

namespace sparkout {

/// de^¼ · a^−¾ · vw^−½, in mm and mm/s.
[[nodiscard]] double burnTerm(const PlungeJob& job, double depthUm, double workSpeedMS);
/// The specific energy above which the work burns.
[[nodiscard]] double burnEnergyJMm3(const PlungeJob& job, double depthUm, double workSpeedMS);

struct BurnFit {
    double baseJMm3 = 0;
    double factor = 0;
    bool baseKept = false;  ///< The conditions were too alike to fit both constants.
    int burntCalledSound = 0;
    int soundCalledBurnt = 0;
};

/// The threshold that parts the job's burnt samples from its sound ones with the fewest errors, and then with
/// the widest gap. Calling a burnt part sound counts double. There is none without a sample of each kind.
[[nodiscard]] std::optional<BurnFit> fitBurnThreshold(const PlungeJob& job);

}  // namespace sparkout
