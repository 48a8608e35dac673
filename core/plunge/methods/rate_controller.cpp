#include "plunge/methods/rate_controller.h"

#include "signal/statistics.h"

#include <algorithm>

namespace sparkout {
namespace {

/// A median of this many polls is deaf to a spike.
constexpr std::size_t forcePolls = 5;
constexpr std::size_t depthPolls = 3;
/// The share of the missing deflection that one revolution makes up. All of it would pass the gauge's noise
/// on.
constexpr double deflectionGain = 0.7;
constexpr double wearGain = 0.3;
constexpr double wearLearnedWithinShare = 0.06;
constexpr double mostWearShare = 0.5;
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

double RateController::step(const RateInputs& inputs, const PlungeJob& job, double highestOverridePct) {
    const double forceN = medianOfLatest(forcesN_, inputs.forceN, forcePolls);
    medianOfLatest(depthsUm_, inputs.depthUm, depthPolls);
    if (state_ == RateState::DressWanted)
        return 0;
    if (!inputs.roughing) {
        state_ = inputs.finishing ? RateState::Finishing : RateState::Idle;
        return 100;
    }
    if (state_ != RateState::Holding) {
        // Before contact the gauge may be off the work, so it is trusted only from here on.
        const bool touching = forceN > job.coolantForceN + job.contactForceN;
        state_ = touching ? RateState::Holding : RateState::Approach;
        nextSampleS_ = inputs.timeS + inputs.revolutionS;
        nextStepS_ = inputs.timeS;
        return overridePct_ = 100 * targetUm(job) / job.roughUmRev;
    }
    if (watchForce(inputs, job, forceN) || inputs.timeS >= nextSampleS_) {
        nextSampleS_ = inputs.timeS + inputs.revolutionS;
        steer(job, highestOverridePct);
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

void RateController::steer(const PlungeJob& job, double highestOverridePct) {
    const double wantedUm = targetUm(job);
    const double missUm = wantedUm - quantile({depthsUm_.begin(), depthsUm_.end()}, 0.5);
    if (isGap(missUm)) {
        overridePct_ = 100 * wantedUm / job.roughUmRev;
        return;
    }
    if (std::abs(missUm) < wearLearnedWithinShare * wantedUm)
        wearShare_ = std::clamp(wearShare_ + wearGain * missUm / wantedUm, -mostWearShare, mostWearShare);
    const double feedUmRev =
        wantedUm * (1 + wearShare_) + deflectionGain * job.sharpnessNUm / job.stiffnessNUm * missUm;
    overridePct_ = std::clamp(100 * feedUmRev / job.roughUmRev, 0.0, highestOverridePct);
}

}  // namespace sparkout
