#pragma once

#include "plunge/methods/plunge_identification.h"
#include "plunge/methods/plunge_planner.h"

namespace sparkout {

/// Why a part does not get the compensated cycle.
enum class Fallback { None, FirstPart, Dressed, PoorFit, PartsMissed, Overridden, NotQuicker };

struct NextCycle {
    PlungeMode mode = PlungeMode::Conventional;
    Fallback fallback = Fallback::None;
    std::optional<CyclePlan> plan;
};

/// What is known of the wheel from the parts so far, and the cycle for the next one.
class PlungeLearner {
public:
    void learn(const PlungeFit& fit);
    void onDressed();
    /// The wheel has ground parts, or may have, that were not seen.
    void onPartsMissed() { distrust_ = Fallback::PartsMissed; }

    /// The job with the sharpness, stiffness and uncertainty that the next part is expected to have.
    [[nodiscard]] PlungeJob expected(PlungeJob job) const;
    [[nodiscard]] NextCycle next(const PlungeJob& job, bool feedIsOverridden) const;

    /// How many more parts can be roughed under the job's force limit, at the present rate of dulling. A gap
    /// if the job has no limit, or the wheel shows no trend.
    [[nodiscard]] double partsUntilDress(const PlungeJob& job) const;

private:
    [[nodiscard]] double dullingPerPart() const;
    [[nodiscard]] double nextSharpnessNUm() const;

    Fallback distrust_ = Fallback::FirstPart;
    int partsOnWheel_ = 0;
    Series sharpnessByPart_;  ///< The latest good fits since dressing.
    double freshSharpnessNUm_ = gap;
    bool wheelWasSeenFresh_ = false;
    double coolantForceN_ = gap;
    std::vector<double> stiffnessesNUm_;
    double errorPct_ = 0;
};

}  // namespace sparkout
