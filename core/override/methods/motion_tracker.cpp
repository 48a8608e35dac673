#include "override/methods/motion_tracker.h"

#include <algorithm>

namespace sparkout {
namespace {

// A speed that stands 5 % off its own recent mean is changing by about its own size in a second.
constexpr double recentSpeedS = 0.05;
constexpr double speedChangeShare = 0.05;
constexpr double torqueReportLagS = 0.05;

int signBeyond(double value, double deadBand) {
    if (std::abs(value) > deadBand)
        return value > 0 ? 1 : -1;
    return 0;
}

int speedTrend(LowPass& recent, double speed, double stepS) {
    const double mean = recent.step(speed, stepS, recentSpeedS);
    return signBeyond(speed - mean, speedChangeShare * mean);
}

}  // namespace

bool MotionTracker::Axis::turnsRound(int newDirection) {
    direction = newDirection;
    const bool turned = direction * lastTravel < 0;
    if (direction != 0)
        lastTravel = direction;
    return turned;
}

void MotionTracker::disturb(double forS, bool mayFakeContact) {
    unsteadyLeftS_ = std::max(unsteadyLeftS_, forS);
    if (mayFakeContact)
        fakeLeftS_ = std::max(fakeLeftS_, forS);
}

void MotionTracker::followSpeed(const ControlInputs& inputs, double stepS, double askedOverridePct,
                                double settleS) {
    const int askedTrend = speedTrend(recentOverride_, askedOverridePct, stepS);
    if (!isGap(inputs.feedMmMin)) {
        if (speedTrend(recentFeed_, std::abs(inputs.feedMmMin), stepS) != 0)
            disturb(torqueReportLagS, true);
    } else if (askedTrend != 0) {
        disturb(settleS, askedTrend > 0);
    }
}

Motion MotionTracker::step(const ControlInputs& inputs, double stepS, double askedOverridePct,
                           const ContactRule& rule) {
    fakeLeftS_ -= stepS;
    unsteadyLeftS_ -= stepS;
    followSpeed(inputs, stepS, askedOverridePct, rule.settleS);

    Motion motion;
    const bool isFirstStep = axes_.empty();
    axes_.resize(std::max<std::size_t>(inputs.directions.size(), 1));
    bool standing = false;
    for (std::size_t i = 0; i < inputs.directions.size(); ++i) {
        if (isGap(inputs.directions[i]))
            continue;
        const int direction = signBeyond(inputs.directions[i], 0);
        if (direction != axes_[i].direction && !isFirstStep)
            disturb(rule.settleS, true);
        if (axes_[i].turnsRound(direction))
            (i == 0 ? motion.strokeReversed : motion.crossReversed) = true;
        standing = standing || (i == 0 && direction == 0);
    }
    // Friction turns the table torque round with the table. So does braking, hence only at a steady speed.
    if (inputs.directions.empty() && !inputs.contactTorquesPct.empty() && unsteadyLeftS_ <= 0 &&
        axes_[0].turnsRound(signBeyond(inputs.contactTorquesPct[0], rule.risePct / 2))) {
        motion.strokeReversed = true;
        disturb(rule.settleS, true);
    }
    motion.mayFakeContact = standing || fakeLeftS_ > 0;
    motion.steady = !standing && unsteadyLeftS_ <= 0;
    motion.strokeTravel = axes_[0].lastTravel;
    return motion;
}

}  // namespace sparkout
