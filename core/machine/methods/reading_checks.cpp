#include "machine/methods/reading_checks.h"

#include <algorithm>
#include <utility>

namespace sparkout {
namespace {

constexpr double frozenAfterS = 2;
/// Noise turns round more often than any cut or control loop does.
constexpr double noisyTurnsWithinS = 2;
constexpr double idleKnownAfterS = 1;
/// An idle level below this is a meter that has been set to zero.
constexpr double leastIdlePct = 3;
constexpr double missingIdleShare = 0.15;

}  // namespace

bool FreezeWatch::isFrozen(double value, double timeS) {
    if (isGap(value))
        return false;
    if (const double before = std::exchange(last_, value); value != before) {
        changedS_ = timeS;
        if (std::exchange(rising_, value > before) != (value > before)) {
            std::rotate(turnsS_.begin(), turnsS_.begin() + 1, turnsS_.end());
            turnsS_.back() = timeS;
        }
    }
    return stillS(timeS) >= frozenAfterS && changedS_ - turnsS_.front() < noisyTurnsWithinS;
}

bool IdleWatch::isMissing(double loadPct, bool light, double timeS) {
    const double magnitudePct = std::abs(loadPct);
    if (idlePct_ >= leastIdlePct && magnitudePct < missingIdleShare * idlePct_)
        return true;
    lowestPct_ = std::fmin(lowestPct_, magnitudePct);
    lightSinceS_ = light ? std::fmin(lightSinceS_, timeS) : gap;
    if (timeS - lightSinceS_ >= idleKnownAfterS) {
        idlePct_ = lowestPct_;
        lightSinceS_ = gap;
    }
    return false;
}

}  // namespace sparkout
