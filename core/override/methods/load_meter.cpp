#include "override/methods/load_meter.h"

#include "signal/filters.h"
#include "signal/statistics.h"

#include <algorithm>
#include <array>
#include <numbers>
#include <numeric>

namespace sparkout {
namespace {

constexpr double meterStepS = 0.02;
constexpr std::size_t longestDelaySteps = 50;
/// The first second after the longest delay lets the tried lag settle.
constexpr std::size_t firstFittedStep = 100;
constexpr std::size_t meterWindowSteps = 225;
constexpr std::size_t stepsBetweenFits = 25;
constexpr std::array triedLagsS{0.0, 0.02, 0.05, 0.1, 0.15, 0.2, 0.25, 0.3, 0.4, 0.5, 0.7, 1.0};
constexpr double leastOverrideSpreadPct = 3;
constexpr double leastExplainedShare = 0.95;
constexpr double lowestIdlePct = -3;
constexpr std::size_t keptResponses = 15;
/// A link and a scan take this long, whatever the meter.
constexpr double leastLoopDelayS = 0.01;

/// Empty unless the override has moved, and a delay and a lag of it explain nearly all that the torque did.
std::optional<LoadResponse> fitResponse(std::span<const double> torquesPct,
                                        std::span<const double> overridesPct) {
    const std::span torques = torquesPct.subspan(firstFittedStep);
    const auto count = static_cast<double>(torques.size());
    if (deviationOf(overridesPct.subspan(firstFittedStep)) < leastOverrideSpreadPct)
        return std::nullopt;
    const double meanTorque = meanOf(torques);
    const double torqueSquares = std::pow(deviationOf(torques), 2) * (count - 1);
    std::optional<LoadResponse> best;
    double bestShare = leastExplainedShare;
    std::vector<double> lagged(overridesPct.size());
    for (const double lagS : triedLagsS) {
        LowPass meter;
        std::ranges::transform(overridesPct, lagged.begin(),
                               [&](double pct) { return meter.step(pct, meterStepS, lagS); });
        for (std::size_t delay = 0; delay <= longestDelaySteps; ++delay) {
            const std::span shown = std::span(lagged).subspan(firstFittedStep - delay, torques.size());
            const double mean = std::reduce(shown.begin(), shown.end()) / count;
            const double squares =
                std::transform_reduce(shown.begin(), shown.end(), shown.begin(), -count * mean * mean);
            const double products = std::transform_reduce(shown.begin(), shown.end(), torques.begin(),
                                                          -count * mean * meanTorque);
            const double gain = products / squares;
            if (const double share = gain * products / torqueSquares;
                share > bestShare && squares > count && gain > 0 &&
                meanTorque - gain * mean > lowestIdlePct) {
                bestShare = share;
                best = {static_cast<double>(delay) * meterStepS, lagS, gain};
            }
        }
    }
    return best;
}

}  // namespace

double huntingGain(const LoadResponse& meter, double smoothingS) {
    const double delayS = std::max(meter.delayS, leastLoopDelayS);
    double earlyRadS = 0;
    double lateRadS = std::numbers::pi / delayS;
    while (lateRadS - earlyRadS > 1e-6) {
        const double radS = std::midpoint(earlyRadS, lateRadS);
        const double phase = radS * delayS + std::atan(radS * meter.lagS) + std::atan(radS * smoothingS);
        (phase < std::numbers::pi ? earlyRadS : lateRadS) = radS;
    }
    return std::hypot(1, lateRadS * meter.lagS) * std::hypot(1, lateRadS * smoothingS);
}

double shareOfHuntingGain(const OverrideTable& table, const LoadResponse& meter) {
    const auto overrideAt = [&](int torquePct) {
        return table.curve.at(steadyLoadPct(table.measure, torquePct));
    };
    double steepest = 0;
    for (int torquePct = 0; torquePct < 300; ++torquePct)
        steepest = std::max(steepest, overrideAt(torquePct) - overrideAt(torquePct + 1));
    LoadResponse seen = meter;
    seen.delayS += table.measure == LoadMeasure::SumOfSquares ? table.windowS / 2 : 0;
    return steepest * meter.loadPerOverride / huntingGain(seen, table.smoothingS);
}

bool LoadMeterWatch::add(double timeS, double torquePct, double overridePct) {
    if (isGap(torquePct + overridePct) || !(timeS - nextS_ < meterStepS * longestDelaySteps)) {
        torquesPct_.clear();
        overridesPct_.clear();
        nextS_ = isGap(torquePct + overridePct) ? gap : timeS;
    }
    while (nextS_ < timeS + meterStepS / 4) {
        torquesPct_.push_back(std::abs(torquePct));
        overridesPct_.push_back(overridePct);
        nextS_ += meterStepS;
    }
    if (torquesPct_.size() < meterWindowSteps)
        return false;
    const auto fit = fitResponse(torquesPct_, overridesPct_);
    for (std::vector<double>* values : {&torquesPct_, &overridesPct_})
        values->erase(values->begin(), values->end() - (meterWindowSteps - stepsBetweenFits));
    if (!fit)
        return false;
    latest_.push_back(*fit);
    if (latest_.size() > keptResponses)
        latest_.pop_front();
    // Delay and lag trade against each other, so they are taken from one fit.
    std::vector<LoadResponse> fits(latest_.begin(), latest_.end());
    std::ranges::sort(fits, {}, [](const LoadResponse& each) { return each.delayS + each.lagS; });
    LoadResponse middle = fits[fits.size() / 2];
    middle.loadPerOverride = std::ranges::max(fits, {}, &LoadResponse::loadPerOverride).loadPerOverride;
    const bool changed = measured_ != middle;
    measured_ = middle;
    return changed;
}

}  // namespace sparkout
