#pragma once

#include "plunge/methods/machine_traits.h"
#include "plunge/methods/part_tracker.h"
#include "plunge/methods/plunge_identification.h"

namespace sparkout {

/// What one part shows of machine, wheel and blank. Without a good fit, only its size is known.
struct PartFit {
    FitProblem problem = FitProblem::TooLittleCutting;
    double stockLeftUm = gap;
    double blankStockUm = gap;
    Estimate traits;  ///< With all that was known before.
    PlungePlant plant;
    double logLagDeviation = gap;
    double runoutUm = gap;
    double formUm = gap;  ///< What the model leaves of that, and of the spiral.
    double signalLagS = gap;
    double unexplainedUm = gap;  ///< The stock left beyond what the fitted model says of the cycle.
    double sharpnessNUm = gap;   ///< At the job's roughing depth, as a mean over the part.
    double coolantForceN = gap;
    double stiffnessNUm = gap;

    [[nodiscard]] bool isGood() const { return problem == FitProblem::None; }
};

/// Fits the model of `cut_model.h` to gauge, force and slide at once. `lagRev` is what was expected of the
/// wheel.
[[nodiscard]] PartFit fitPart(const PartPolls& part, const PlungeJob& job, const Commissioning& known,
                              double lagRev);

}  // namespace sparkout
