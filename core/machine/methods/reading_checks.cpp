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
constexpr double sensorJudgedS = 0.5;
/// A sine of this many steps from end to end spends 4.5 % of its time at each.
constexpr double leastClippedSteps = 200;
constexpr double clippedShare = 0.06;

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

SensorWatch::Health healthOf(std::span<const double> samples) {
    double lowest = gap;
    double highest = gap;
    for (const double sample : samples) {
        lowest = std::fmin(lowest, sample);
        highest = std::fmax(highest, sample);
    }
    if (!(highest > lowest))
        return SensorWatch::Health::Dead;
    double finestStep = highest - lowest;
    double atAnEnd = 0;
    for (std::size_t i = 1; i < samples.size(); ++i) {
        const double step = std::abs(samples[i] - samples[i - 1]);
        finestStep = step > 0 ? std::min(finestStep, step) : finestStep;
        atAnEnd += step == 0 && (samples[i] == lowest || samples[i] == highest) ? 1 : 0;
    }
    return highest - lowest > leastClippedSteps * finestStep &&
                   atAnEnd > 2 * clippedShare * static_cast<double>(samples.size())
               ? SensorWatch::Health::Clipped
               : SensorWatch::Health::Sound;
}

SensorWatch::SensorWatch(double rateHz) : judgedSamples_(static_cast<std::size_t>(sensorJudgedS * rateHz)) {}

void SensorWatch::add(double sample) {
    samples_.push_back(sample);
    if (samples_.size() >= judgedSamples_) {
        health_ = healthOf(samples_);
        samples_.clear();
    }
}

}  // namespace sparkout
