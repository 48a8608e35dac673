#pragma once

#include "plunge/methods/depth_steering.h"
#include "plunge/methods/plunge_job.h"
#include "signal/filters.h"
#include "signal/series.h"

#include <deque>
#include <optional>

namespace sparkout {

enum class RateState { Idle, Approach, Holding, Finishing, DressWanted };

struct RateInputs {
    double timeS = 0;
    double revolutionS = 0;
    double forceN = 0;
    double depthUm = gap;   ///< Per revolution, by the gauge.
    bool roughing = false;  ///< From the start of the infeed to the first size signal.
    bool finishing = false;
    bool touching = false;  ///< As the machine tells it.
    double sampleRev = 1;   ///< Over which the depth was measured.
};

/// Steers the infeed so that the true depth of cut stays at a target, and lowers that target when the force
/// passes its limit. A step function of its inputs.
class RateController {
public:
    /// Returns the feed override, as a share of the job's roughing feed. `job` has the coolant's force, and
    /// `plant` all else that is expected now.
    double step(const RateInputs& inputs, const PlungeJob& job, const SteeredPlant& plant,
                double highestOverridePct);
    void onDressed();

    [[nodiscard]] RateState state() const { return state_; }
    [[nodiscard]] double targetUm(const PlungeJob& job) const;
    [[nodiscard]] int stepsDown() const { return stepsDown_; }

private:
    /// Returns whether the target was lowered.
    bool watchForce(const RateInputs& inputs, const PlungeJob& job, double forceN);

    RateState state_ = RateState::Idle;
    int stepsDown_ = 0;
    double loweredByUm_ = 0;
    std::optional<DepthSteering> steering_;
    WindowMean meanForceN_;
    bool cuts_ = false;
    double contactS_ = 0;
    double lastS_ = 0;
    double overridePct_ = 100;
    double nextSampleS_ = 0;
    double nextStepS_ = 0;
    std::deque<double> forcesN_;
    std::deque<double> depthsUm_;
};

}  // namespace sparkout
