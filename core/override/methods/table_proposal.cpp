#include "override/methods/table_proposal.h"

#include "signal/filters.h"
#include "signal/statistics.h"

#include <algorithm>

namespace sparkout {
namespace {

constexpr std::size_t fewestSamples = 20;
constexpr double proposedSmoothingS = 0.1;
constexpr double proposedRecoverPctS = 50;
/// Override points taken back for each point by which more feed raises the load.
constexpr double highestLoopGain = 2;
/// The table acts in cuts that are heavier than the run's, where the gain is higher.
constexpr double proposedShareOfHuntingGain = 0.5;
constexpr double steepestSlope = 20;

double roundTo(double value, double perUnit) {
    return std::round(value * perUnit) / perUnit;
}

}  // namespace

std::optional<TableProposal> proposeTable(const Series& loadPct, const std::vector<double>& overridesPct,
                                          bool isHeld) {
    TableProposal proposal;
    if (quantile(loadPct.values, 0.5) < 0)  // A wheel that turns the other way.
        proposal.table.measure = LoadMeasure::Absolute;

    std::vector<double> smoothPct;
    std::vector<double> ranAtPct;
    std::vector<double> stepsPct;
    LowPass smoother;
    LoadMeterWatch meter;
    for (std::size_t i = 1; i < loadPct.size(); ++i) {
        if (isGap(loadPct.values[i]))
            continue;
        smoothPct.push_back(smoother.step(steadyLoadPct(proposal.table.measure, loadPct.values[i]),
                                          loadPct.timesS[i] - loadPct.timesS[i - 1], proposedSmoothingS));
        ranAtPct.push_back(overridesPct.empty() ? 100 : overridesPct[i]);
        meter.add(loadPct.timesS[i], loadPct.values[i], ranAtPct.back());
        if (!isHeld || loadPct.values[i] != loadPct.values[i - 1])
            stepsPct.push_back(std::abs(loadPct.values[i] - loadPct.values[i - 1]));
    }
    proposal.idlePct = quantile(smoothPct, 0.02);
    const double rangePct = quantile(smoothPct, 0.99) - proposal.idlePct;
    // Noise alone spans less than five times its median step from sample to sample.
    if (smoothPct.size() < fewestSamples || !(rangePct > 5 * quantile(stepsPct, 0.5)))
        return std::nullopt;

    std::vector<double> cuttingPct = smoothPct;
    std::erase_if(cuttingPct, [&](double pct) { return pct < proposal.idlePct + rangePct / 4; });
    proposal.heavyPct = quantile(cuttingPct, 0.95);
    std::vector<double> heavyOverridesPct;
    for (std::size_t i = 0; i < smoothPct.size(); ++i) {
        if (smoothPct[i] >= proposal.heavyPct)
            heavyOverridesPct.push_back(ranAtPct[i]);
    }
    const double heavyOverridePct = quantile(heavyOverridesPct, 0.5);
    proposal.heavyOverridePct = heavyOverridePct > 0 ? heavyOverridePct : 100;

    OverrideCurve& curve = proposal.table.curve;
    curve.maxPct = std::max(100.0, std::round(proposal.heavyOverridePct));
    curve.minPct = std::min(20.0, std::floor(proposal.heavyOverridePct / 2));
    proposal.meter = meter.measured();
    const double loopGain = std::min(
        highestLoopGain, proposedShareOfHuntingGain *
                             huntingGain(proposal.meter.value_or(usualLoadMeter), proposedSmoothingS));
    const double slope = loopGain * proposal.heavyOverridePct / (proposal.heavyPct - proposal.idlePct);
    curve.slope = std::clamp(roundTo(slope, 100), 0.01, steepestSlope);
    curve.kneePct =
        roundTo(proposal.heavyPct - (curve.maxPct - proposal.heavyOverridePct) / curve.slope, 100);
    proposal.table.smoothingS = proposedSmoothingS;
    proposal.table.recoverPctS = proposedRecoverPctS;
    return proposal;
}

}  // namespace sparkout
