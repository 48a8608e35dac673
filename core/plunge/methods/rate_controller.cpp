#include "plunge/methods/rate_controller.h"

#include "signal/statistics.h"

#include <algorithm>
#include <utility>

namespace sparkout {
namespace {

/// A median of this many polls is deaf to a spike.
constexpr std::size_t forcePolls = 5;
constexpr std::size_t depthPolls = 3;
/// More often would only fill the audit log.
constexpr double steeringsPerRev = 5;
constexpr double swingOverLimit = 1.5;
/// A continuous fall aims this far under the limit, so that noise does not call for the next one at once.
constexpr double aimedShareOfLimit = 0.97;

double medianOfLatest(std::deque<double>& latest, double value, std::size_t count) {
    latest.push_back(value);
    if (latest.size() > count)
        latest.pop_front();
    return quantile({latest.begin(), latest.end()}, 0.5);
}

}  // namespace

double RateController::targetUm(const PlungeJob& job) const {
    return std::max(job.roughUmRev - loweredByUm_, job.lowestRoughUm());
}

void RateController::onDressed() {
    state_ = RateState::Idle;
    stepsDown_ = 0;
    loweredByUm_ = 0;
}

double RateController::step(const RateInputs& inputs, const PlungeJob& job, const SteeredPlant& plant,
                            double highestOverridePct) {
    const double forceN = medianOfLatest(forcesN_, inputs.forceN, forcePolls);
    const double depthUm = medianOfLatest(depthsUm_, inputs.depthUm, depthPolls);
    if (state_ == RateState::DressWanted)
        return 0;
    if (!inputs.roughing) {
        state_ = inputs.finishing ? RateState::Finishing : RateState::Idle;
        return 100;
    }
    if (state_ != RateState::Holding) {
        state_ = inputs.touching ? RateState::Holding : RateState::Approach;
        cuts_ = false;
        nextSampleS_ = nextStepS_ = contactS_ = lastS_ = inputs.timeS;
        meanForceN_ = {};
        steering_.emplace(plant, targetUm(job));
        return overridePct_ = 100 * targetUm(job) / job.roughUmRev;
    }
    // Until the wheel cuts, the gauge may be off the work.
    cuts_ = cuts_ || forceN > job.coolantForceN + job.contactForceN;
    DepthSteering& steering = steering_.value();
    const double stepS = inputs.timeS - std::exchange(lastS_, inputs.timeS);
    steering.follow(stepS / inputs.revolutionS, overridePct_ / 100 * job.roughUmRev,
                    isGap(inputs.depthUm) || !cuts_ ? gap : depthUm, forceN, inputs.sampleRev);
    // A blank's runout swings the force at first, which tells nothing of the wheel.
    const double meanN = meanForceN_.step(forceN, stepS, inputs.revolutionS);
    const bool swings = inputs.timeS < contactS_ + job.rateWaitRev * inputs.revolutionS &&
                        forceN < swingOverLimit * job.forceLimitN;
    if (watchForce(inputs, job, swings ? std::min(meanN, forceN) : forceN) || inputs.timeS >= nextSampleS_) {
        nextSampleS_ = inputs.timeS + inputs.revolutionS / steeringsPerRev;
        overridePct_ =
            std::clamp(100 * steering.feedUmRev(targetUm(job)) / job.roughUmRev, 0.0, highestOverridePct);
    }
    return state_ == RateState::DressWanted ? 0 : overridePct_;
}

bool RateController::watchForce(const RateInputs& inputs, const PlungeJob& job, double forceN) {
    if (forceN <= job.forceLimitN || inputs.timeS < nextStepS_)
        return false;
    if (targetUm(job) <= job.lowestRoughUm() * (1 + 1e-9)) {
        state_ = RateState::DressWanted;
        return false;
    }
    loweredByUm_ += job.rateContinuous ? targetUm(job) * (1 - aimedShareOfLimit * job.forceLimitN / forceN)
                                       : job.rateStepUm();
    ++stepsDown_;
    nextStepS_ = inputs.timeS + job.rateWaitRev * inputs.revolutionS;
    return true;
}

}  // namespace sparkout
