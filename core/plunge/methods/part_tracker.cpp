#include "plunge/methods/part_tracker.h"

#include "signal/filters.h"
#include "signal/interpolation.h"
#include "signal/statistics.h"

#include <algorithm>
#include <numbers>
#include <utility>

namespace sparkout {
namespace {

constexpr double idlePowerLagS = 0.2;
constexpr double longestBlindS = 1;
constexpr std::size_t mostPartSamples = 200'000;
constexpr std::ptrdiff_t pollsForSize = 5;

}  // namespace

PartTracker::Step PartTracker::step(const PlungeInputs& inputs, const PlungeJob& job) {
    Step result{.revolutionS = inputs.workRpm > 0 ? 60 / inputs.workRpm : job.revolutionS()};
    if (isGap(inputs.stage))
        return result;
    const double stepS = inputs.timeS - std::exchange(lastTimeS_, inputs.timeS);
    if (stepS > longestBlindS || signals_.timesS.size() > mostPartSamples) {
        signals_ = {};
        seenFromStart_ = false;
        result.missed = true;
    }
    const bool inCycle = inputs.isIn(PlungeStage::Approach, PlungeStage::SparkOut);
    if (inputs.isIn(PlungeStage::Idle, PlungeStage::Idle) && !isGap(inputs.powerW))
        idlePowerW_ = isGap(idlePowerW_ + stepS)
                          ? inputs.powerW
                          : std::lerp(idlePowerW_, inputs.powerW, lagShare(stepS, idlePowerLagS));
    // The coolant pushes the wheel but hardly brakes it, so the power does not show its force.
    result.forceN =
        job.forceFromPower
            ? (inputs.powerW - idlePowerW_) / (job.wheel.forceRatio * job.wheel.speedMS) + job.coolantForceN
            : inputs.forceN;
    if (inCycle) {
        follow(inputs, job, stepS, result);
        return result;
    }
    // A cut that gives way to dressing is not over: the same part is taken up again.
    if (!signals_.timesS.empty() &&
        (sparkedOut_ || !inputs.isIn(PlungeStage::Dressing, PlungeStage::Dressing))) {
        if (seenFromStart_)
            result.finished = measure(job);
        result.missed = !seenFromStart_;
        cycleS_ = 0;
    }
    signals_ = {};
    energyJ_ = 0;
    seenFromStart_ = true;
    return result;
}

void PartTracker::follow(const PlungeInputs& inputs, const PlungeJob& job, double stepS, Step& result) {
    revolutionS_ = result.revolutionS;
    sparkedOut_ = inputs.isIn(PlungeStage::SparkOut, PlungeStage::SparkOut);
    signals_.append(inputs.timeS, result.forceN, inputs.diameterMm, inputs.slideUm);
    const double beforeMm =
        valueAt(signals_.timesS, signals_.diameterMm, inputs.timeS - revolutionS_, revolutionS_);
    result.depthUm = job.work.stockLeftUm(beforeMm) - job.work.stockLeftUm(inputs.diameterMm);
    if (!inputs.isIn(PlungeStage::Rough, PlungeStage::SparkOut) || isGap(stepS))
        return;
    cycleS_ += stepS;
    const double cuttingW =
        isGap(inputs.powerW) ? job.wheel.forceRatio * (result.forceN - job.coolantForceN) * job.wheel.speedMS
                             : inputs.powerW - idlePowerW_;
    energyJ_ += isGap(cuttingW) ? 0 : cuttingW * stepS;
}

MeasuredPart PartTracker::measure(const PlungeJob& job) const {
    const std::vector<double>& sizesMm = signals_.diameterMm;
    const std::ptrdiff_t polls = std::min(pollsForSize, std::ssize(sizesMm));
    MeasuredPart part{identifyPlunge(signals_, revolutionS_, job.gaugeLagS), cycleS_,
                      quantile({sizesMm.end() - polls, sizesMm.end()}, 0.5)};
    const double removedMm =
        std::abs(quantile({sizesMm.begin(), sizesMm.begin() + polls}, 0.5) - part.diameterMm) / 2;
    part.energyJMm3 = energyJ_ / (std::numbers::pi * job.work.diameterMm * job.work.widthMm * removedMm);
    part.peakForceN = quantile(signals_.forceN, 0.95);
    return part;
}

}  // namespace sparkout
