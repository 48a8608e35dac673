#include "plunge/methods/part_tracker.h"

#include "signal/filters.h"
#include "signal/interpolation.h"
#include "signal/statistics.h"

#include <algorithm>
#include <utility>

namespace sparkout {
namespace {

constexpr double idlePowerLagS = 0.2;
constexpr double longestBlindS = 1;
constexpr std::size_t mostPartSamples = 200'000;
/// A reading may be a scan of the PLC older than the last one.
constexpr double longestScanS = 0.02;
constexpr double gaugeRippleUm = 2;
/// A jump that passes through the gauge's filter has a tail.
constexpr double filteredJumpS = 0.25;

}  // namespace

double fastestRemovalUmS(const PlungeJob& job, double revolutionS) {
    return 3 * job.roughUmRev / revolutionS;
}

void GaugeWatch::add(double timeS, double stockUm, double fastestUmS) {
    if (isGap(stockUm))
        return;
    latestUm_ = {latestUm_[1], latestUm_[2], stockUm};
    const double middleUm = quantile({latestUm_.begin(), latestUm_.end()}, 0.5);
    const double stepS = timeS - std::exchange(lastS_, timeS);
    const bool jumps = std::abs(middleUm - std::exchange(lastUm_, middleUm)) >
                       fastestUmS * (stepS + longestScanS) + gaugeRippleUm;
    jumpsInARow_ = jumps ? jumpsInARow_ + 1 : 0;
    if (jumps)
        steadyFromS_ = std::max(steadyFromS_, timeS + (jumpsInARow_ > 1 ? filteredJumpS : 2 * stepS));
}

void PartTracker::followIdlePower(const PlungeInputs& inputs, double stepS) {
    const auto follow = [&](double& powerW, PlungeStage first, PlungeStage last) {
        if (inputs.isIn(first, last) && !isGap(inputs.powerW))
            powerW = isGap(powerW + stepS) ? inputs.powerW
                                           : std::lerp(powerW, inputs.powerW, lagShare(stepS, idlePowerLagS));
    };
    // The coolant may start only with the approach, and then brakes the wheel.
    follow(idlePowerW_, PlungeStage::Idle, PlungeStage::Approach);
    follow(dryPowerW_, PlungeStage::Idle, PlungeStage::Idle);
    follow(gaugingPowerW_, PlungeStage::Gauging, PlungeStage::Gauging);
}

double PartTracker::sampleS(const PlungeInputs& inputs, const PlungeJob& job, double revolutionS) {
    if (std::abs(inputs.strokeDirection) > 0 &&
        std::exchange(lastDirection_, inputs.strokeDirection) * inputs.strokeDirection < 0)
        reversalsS_ = {reversalsS_[1], reversalsS_[2], inputs.timeS};
    if (job.mode != PlungeMode::Rate || job.rateSample == RateSample::Revolution)
        return revolutionS;
    return job.rateSample == RateSample::Time ? job.rateSampleS : reversalsS_[2] - reversalsS_[0];
}

PartTracker::Step PartTracker::step(const PlungeInputs& inputs, const PlungeJob& job) {
    Step result{.revolutionS = inputs.workRpm > 0 ? 60 / inputs.workRpm : job.revolutionS()};
    if (isGap(inputs.stage))
        return result;
    const double stepS = inputs.timeS - std::exchange(lastTimeS_, inputs.timeS);
    if (stepS > longestBlindS || part_.timesS.size() > mostPartSamples) {
        part_ = {};
        seenFromStart_ = false;
        result.missed = true;
    }
    followIdlePower(inputs, stepS);
    result.sampleS = sampleS(inputs, job, result.revolutionS);
    // The coolant pushes the wheel but hardly brakes it, so the power does not show its force.
    result.forceN = job.forceFromPower
                        ? (inputs.powerW - idlePowerW_) / job.roughing().powerW(1) + job.coolantForceN
                        : inputs.forceN;
    if (inputs.isIn(PlungeStage::Rough, PlungeStage::SparkOut)) {
        follow(inputs, job, isGap(stepS) ? 0 : stepS, result);
        return result;
    }
    if (!part_.timesS.empty()) {
        PartPolls ended = std::exchange(part_, {});
        ended.endsS[3] = inputs.timeS - stepS / 2 - contactS_;
        // A cut that gives way to dressing is not over: the same part is taken up again.
        if (isGap(ended.endsS[2]) && inputs.isIn(PlungeStage::Dressing, PlungeStage::Dressing))
            part_ = {.cycleS = ended.cycleS, .resumed = true};
        else if (seenFromStart_ && !isGap(ended.endsS[1]))
            result.finished = std::move(ended);
        else
            result.missed = true;
    }
    seenFromStart_ = true;
    return result;
}

void PartTracker::follow(const PlungeInputs& inputs, const PlungeJob& job, double stepS, Step& result) {
    // A stage began, on average, half way between two polls.
    if (part_.timesS.empty()) {
        contactS_ = inputs.timeS - stepS / 2;
        gauge_ = {};
    }
    const double timeS = inputs.timeS - contactS_;
    for (std::size_t end = 0; end < 3; ++end) {
        if (isGap(part_.endsS.at(end)) &&
            inputs.stage > static_cast<double>(PlungeStage::Rough) + static_cast<double>(end))
            part_.endsS.at(end) = timeS - stepS / 2;
    }
    const double stockUm = job.work.stockLeftUm(inputs.diameterMm);
    part_.timesS.push_back(timeS);
    part_.stockUm.push_back(stockUm);
    part_.forceN.push_back(result.forceN);
    part_.slideUm.push_back(inputs.slideUm);
    part_.overrideShares.push_back(isGap(inputs.overridePct) ? 1 : inputs.overridePct / 100);
    part_.revolutionS = result.revolutionS;
    part_.idlePowerW = idlePowerW_;
    part_.coolantW = std::fmax(idlePowerW_, gaugingPowerW_) - dryPowerW_;
    part_.cycleS += stepS;
    const double cuttingW = isGap(inputs.powerW) ? job.roughing().powerW(result.forceN - job.coolantForceN)
                                                 : inputs.powerW - idlePowerW_;
    part_.energyJ += isGap(cuttingW) ? 0 : cuttingW * stepS;
    part_.cuttingW.push_back(cuttingW);
    gauge_.add(timeS, stockUm, fastestRemovalUmS(job, result.revolutionS));
    if (const double beforeS = timeS - result.sampleS; beforeS >= gauge_.steadyFromS())
        result.depthUm = (valueAt(part_.timesS, part_.stockUm, std::max(beforeS, part_.timesS.front()),
                                  result.revolutionS) -
                          stockUm) *
                         (result.revolutionS / result.sampleS);
    if (std::abs(result.depthUm) > fastestRemovalUmS(job, 1))
        result.depthUm = gap;
    part_.depthsUm.push_back(result.depthUm);
}

}  // namespace sparkout
