#include "plunge/methods/machine_traits.h"

#include "signal/statistics.h"

#include <algorithm>
#include <tuple>

namespace sparkout {
namespace {

/// The share of an unknown machine's deviations that is added for what may have changed overnight.
constexpr double overnightShare = 0.15;
constexpr double usualSignalLagS = 0.008;
/// Of a PLC with a scan of 16 ms, seen at a poll of 10 ms.
constexpr double usualSignalJitterS = 0.005;

}  // namespace

std::vector<Unknown> unknownTraits(const PlungeJob& job) {
    const bool power = job.forceFromPower;
    std::vector<Unknown> traits(trait::Count);
    traits[trait::FingerRev] = {0.22, 0.18, 0, 1};
    traits[trait::SecondFingerShare] = {0.4, 0.22, 0, 0.5};
    traits[trait::GaugeFilterS] = {0.025, 0.015 + job.gaugeLagS / 2, 0, 10};
    traits[trait::ServoS] = {0.03, 0.02, 0, 1};
    traits[trait::BacklashUm] = {0.8, 0.8, 0, 20};
    traits[trait::SlideLagShare] = {0.7, 0.5, 0, 1};
    traits[trait::LoadFilterS] = {power ? 0.09 : 0.015, power ? 0.08 : 0.03, 0, 3};
    traits[trait::Exponent] = {0.85, 0.08, 0.5, 1.1};
    traits[trait::LinearLoadShare] = {0, power ? 0.4 : 0.05, -1, 1};
    traits[trait::LogStiffness] = {
        std::log(job.stiffnessNUm > 0 ? job.stiffnessNUm : PlungeJob().stiffnessNUm), 1.5};
    traits[trait::WearShare] = {0, 0.03, -0.1, 0.5};
    traits[trait::AirUm] = {2, 3, 0.05, 50};
    return traits;
}

PlungePlant plantOf(std::span<const double> traits, double revolutionS) {
    return {.exponent = traits[trait::Exponent],
            .wearShare = traits[trait::WearShare],
            .servoRev = traits[trait::ServoS] / revolutionS,
            .backlashUm = traits[trait::BacklashUm],
            .fingerRev = traits[trait::FingerRev],
            .secondFingerShare = traits[trait::SecondFingerShare],
            .gaugeFilterRev = traits[trait::GaugeFilterS] / revolutionS};
}

bool Commissioning::isOf(const PlungeJob& job) const {
    const auto restsOn = [](const GrindingCut& of) {
        return std::tuple(of.work, of.workSpeedMS, of.wheel.diameterMm, of.wheel.speedMS,
                          of.wheel.forceRatio);
    };
    return restsOn(cut) == restsOn(job.roughing()) && forceFromPower == job.forceFromPower;
}

Commissioning Commissioning::carriedOverTo(const PlungeJob& job) const {
    const std::vector<Unknown> unknown = unknownTraits(job);
    Commissioning next{
        .traits = Estimate::of(unknown), .cut = job.roughing(), .forceFromPower = job.forceFromPower};
    if (parts == 0)
        return next;
    if (isOf(job)) {
        next = *this;
    } else {
        next.parts = parts;
        next.signalLagsS = signalLagsS;
        next.traits.setFirst(
            traits.first(forceFromPower == job.forceFromPower ? trait::Exponent : trait::LoadFilterS));
    }
    next.idlePowersW.clear();
    for (std::size_t i = 0; i < trait::Count; ++i)
        next.traits.covarianceOf(i, i) += std::pow(overnightShare * unknown[i].deviation, 2);
    return next;
}

Unknown Commissioning::gaugeDelayS(double revolutionS) const {
    const auto delayS = [revolutionS](std::span<const double> at) {
        return (at[trait::FingerRev] + at[trait::SecondFingerShare] / 2) * revolutionS +
               at[trait::GaugeFilterS];
    };
    return {delayS(traits.values), traits.deviationOf(delayS)};
}

Unknown Commissioning::signalLagS() const {
    return pooledSpread(signalLagsS, usualSignalLagS, usualSignalJitterS);
}

Unknown pooledSpread(std::span<const double> values, double usualMean, double usualDeviation) {
    if (values.empty())
        return {usualMean, 1.5 * usualDeviation};
    const auto count = static_cast<double>(values.size());
    const double squares = values.size() > 1 ? (count - 1) * std::pow(deviationOf(values), 2) : 0;
    return {meanOf(values),
            std::sqrt((squares + 2 * usualDeviation * usualDeviation) / (count + 1) * (1 + 1 / count))};
}

}  // namespace sparkout
