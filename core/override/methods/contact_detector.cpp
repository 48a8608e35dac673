#include "override/methods/contact_detector.h"

#include <algorithm>
#include <utility>

namespace sparkout {
namespace {

constexpr double noiseFilterS = 0.015;
constexpr double confirmContactS = 0.02;
constexpr double confirmAirS = 0.2;
// The free level falls quickly, because it may have been learned during a cut. It rises slowly, so that a
// gradual entry is not learned away.
constexpr double freeLevelFallS = 0.1;
constexpr double freeLevelRiseS = 5;

}  // namespace

void ContactDetector::Motor::reverse(bool sameSense) {
    // Starting again from each stroke's lowest level mends a level that was learned too low.
    if (lowestPct)
        freePct = std::exchange(lowestPct, std::nullopt);
    if (!freeBeforePct && freePct)
        freeBeforePct = sameSense ? *freePct : -*freePct;
    std::swap(freePct, freeBeforePct);
}

void ContactDetector::Motor::learn(double levelPct, double stepS, bool runningFree) {
    lowestPct = std::min(lowestPct.value_or(levelPct), levelPct);
    const double oldPct = freePct.value_or(levelPct);
    if (levelPct <= oldPct)
        freePct = std::lerp(oldPct, levelPct, lagShare(stepS, freeLevelFallS));
    else if (runningFree)
        freePct = std::lerp(oldPct, levelPct, lagShare(stepS, freeLevelRiseS));
}

bool ContactDetector::step(std::span<const double> torquesPct, double stepS, const Motion& motion,
                           const ContactRule& rule) {
    const double risePct = rule.risePct;
    const bool falls = rule.sense == ContactSense::Fall ||
                       (rule.sense == ContactSense::FallForwards && motion.strokeTravel > 0) ||
                       (rule.sense == ContactSense::FallBackwards && motion.strokeTravel < 0);
    const bool alternates = rule.sense > ContactSense::Fall;
    motors_.resize(torquesPct.size());
    if (motion.strokeReversed) {
        touching_ = false;
        againstS_ = 0;
    }
    double greatestRisePct = 0;
    for (std::size_t i = 0; i < motors_.size(); ++i) {
        Motor& motor = motors_[i];
        if (motion.strokeReversed)
            motor.reverse(!alternates);
        const double levelPct =
            (falls ? -1 : 1) * motor.level.step(std::abs(torquesPct[i]), stepS, noiseFilterS);
        const double overFreePct = levelPct - motor.freePct.value_or(levelPct);
        greatestRisePct = std::max(greatestRisePct, overFreePct);
        if (motion.steady)
            motor.learn(levelPct, stepS, !touching_ && overFreePct < risePct / 2);
    }

    const bool contradicted = touching_ ? motion.steady && greatestRisePct < risePct / 2
                                        : !motion.mayFakeContact && greatestRisePct >= risePct;
    againstS_ = contradicted ? againstS_ + stepS : 0;
    if (againstS_ < (touching_ ? confirmAirS : confirmContactS))
        return false;
    againstS_ = 0;
    touching_ = !touching_;
    return touching_;
}

}  // namespace sparkout
