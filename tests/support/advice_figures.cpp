#include "support/advice_figures.h"

#include "examples/examples.h"
#include "job/advice_report.h"
#include "signal/statistics.h"
#include "simulator/vibrating_machine.h"
#include "support/chatter_figures.h"

namespace sparkout::test {

namespace {

using simulator::VibratingMachine;

/// The simulator's thrust per mm of feed, at mean hardness.
double trueThrustNMm(double depthMm) {
    const simulator::VibrationSetup& lathe = simulator::findScenario("boring").vibration;
    return lathe.ksNMm2 * depthMm - lathe.noseNMm * std::expm1(-depthMm / 0.08);
}

/// As speed times depth.
double bestStableRemoval(const LobeSetup& job) {
    const StabilityChart chart = stabilityChart(job, speedsOf(job));
    double best = 0;
    for (std::size_t i = 0; i < chart.rpm.size(); ++i) {
        int depthUm = 0;
        while (trueThrustNMm((depthUm + 1) / 1000.0) < 1000 * chart.critical[i].stiffnessNUm)
            ++depthUm;
        best = std::max(best, chart.rpm[i] * std::min(depthUm / 1000.0, powerLimitMm(job, chart.rpm[i])));
    }
    return best;
}

/// The starting model, scaled so that it is off by `factor` at 0.5 mm. Its exponents stay as wrong as they
/// are.
KnowledgeModel priorOffBy(const NamedSetup& job, double factor) {
    NamedModel starter = findModel(nullptr, "turning-starter");
    std::optional<PowerLaw>& law = starter.model.factors.back().law;
    const double priorKsNMm2 = adviserFor(job, starter).judge(CutPoint{4000, 0.5}).ksNMm2;
    if (law)
        law->level *= factor * trueThrustNMm(0.5) / 0.5 / priorKsNMm2;
    return starter.model;
}

KnowledgeModel constantModel(double ksNMm2) {
    return {{{"ks", {}, FactorRole::Ks, {{"the one", ksNMm2}}}}};
}

}  // namespace

std::vector<LoopCut> runAdviceTrial(const LoopTrial& trial) {
    NamedSetup job{"job", setupOfScenario("boring")};
    job.setup.advice.riskPct = trial.riskPct;
    if (!trial.stepsLimited)
        job.setup.advice.speedStepPct = job.setup.advice.depthStepPct = 1000;
    const double best = bestStableRemoval(job.setup);
    KnowledgeModel model = priorOffBy(job, trial.priorFactor);
    const CutMapping mapping = mappingOf(job.setup, model);
    if (trial.knowledge != LoopTrial::Knowledge::Model)
        job.setup.advice.given.clear();

    VibratingMachine lathe(simulator::findScenario("boring").vibration, trial.seed);
    const std::vector<ChannelInfo> channels{
        {"spindle_rpm", "rpm"}, {"depth", "mm"}, {"thrust", "N"}, {"cutting"}};
    CutTracker tracker = trackerFor(model, {}, channels, mapping);
    std::vector<LoopCut> cuts;
    std::vector<double> measuredKs;
    for (double stiffestNUm = 0; std::ssize(cuts) <= trial.cuts; lathe.step()) {
        const auto inputs = lathe.inputs();
        stiffestNUm = std::max(stiffestNUm, lathe.truth().cuttingNUm);
        const auto cut = tracker.step(
            lathe.truth().timeS,
            std::array{1.0 * inputs[VibratingMachine::SpindleRpm], 0.001 * inputs[VibratingMachine::Depth],
                       0.1 * inputs[VibratingMachine::Thrust], 1.0 * inputs[VibratingMachine::Cutting]});
        if (lathe.truth().cutting && lathe.truth().cuttingNUm < stiffestNUm)
            stiffestNUm = 0;
        if (!cut)
            continue;
        const CutPoint point{cut->medians[0], cut->medians[1]};
        cuts.push_back({point.rpm * point.depthMm / best,
                        stiffestNUm > stabilityChart(job.setup, {point.rpm}).critical[0].stiffnessNUm});
        model = learnCuts(model, cutTableOf({}, channels, {*cut}), mapping).model;
        measuredKs.push_back(cut->medians[2] / point.depthMm / job.setup.feedMm);
        const std::array known{model, constantModel(trial.priorFactor * trueThrustNMm(0.5) / 0.5),
                               constantModel(meanOf(measuredKs))};
        const Adviser adviser =
            adviserFor(job, {"model", known.at(static_cast<std::size_t>(trial.knowledge))},
                       {.rpmResolution = 1, .depthResolutionMm = 0.001});
        if (const auto next = adviser.stepFrom(point)) {
            lathe.holdings()[VibratingMachine::SpeedSetting] = static_cast<quint16>(next->point.rpm);
            lathe.holdings()[VibratingMachine::DepthSetting] =
                static_cast<quint16>(std::lround(1000 * next->point.depthMm));
        }
    }
    return cuts;
}

}  // namespace sparkout::test
