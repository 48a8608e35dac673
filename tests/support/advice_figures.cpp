#include "support/advice_figures.h"

#include "examples/examples.h"
#include "job/advice_exchange.h"
#include "job/advice_report.h"
#include "signal/statistics.h"
#include "simulator/vibrating_machine.h"
#include "support/chatter_figures.h"

#include <numbers>
#include <random>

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

void takeModesAsExact(AdviceJob& job) {
    job.frequencyErrorPct = job.dampingErrorPct = job.stiffnessErrorPct = 0;
}

/// The cutting stiffness from which one mode chatters, by a search along its frequencies that shares nothing
/// with the charts. `contactUmN` yields in series.
double trueLimitNUm(const Mode& mode, double contactUmN, double rpm) {
    double lowestNUm = HUGE_VAL;
    double lastWaves = gap;
    for (int step = 1; step <= 40'000; ++step) {
        const double ratio = 1 + step * 2e-5;
        const std::complex<double> compliance =
            contactUmN +
            1.0 / (mode.stiffnessNUm * std::complex(1 - ratio * ratio, 2 * mode.dampingRatio * ratio));
        const double waves =
            compliance.real() < 0
                ? std::floor(ratio * mode.frequencyHz * 60 / rpm +
                             std::atan(compliance.real() / compliance.imag()) / std::numbers::pi)
                : gap;
        if (const double before = std::exchange(lastWaves, waves); std::abs(waves - before) > 0.5)
            lowestNUm = std::min(lowestNUm, -0.5 / compliance.real());
    }
    return lowestNUm;
}

KnowledgeModel constantModel(double ksNMm2) {
    return {{{"ks", {}, FactorRole::Ks, {{"the one", ksNMm2}}}}};
}

}  // namespace

std::vector<LoopCut> runAdviceTrial(const LoopTrial& trial) {
    NamedSetup job{"job", setupOfScenario("boring")};
    job.setup.advice.riskPct = trial.riskPct;
    if (trial.modesAreExact || trial.knowledge != LoopTrial::Knowledge::Model)
        takeModesAsExact(job.setup.advice);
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
        if (trial.knowledge == LoopTrial::Knowledge::Model)
            job.setup.testCuts.push_back({point, cuts.back().chattered});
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

std::vector<RiskedCut> runRiskTrial(const RiskTrial& trial) {
    std::mt19937_64 random(trial.seed);
    const auto between = [&random](double from, double to) {
        return std::uniform_real_distribution(from, to)(random);
    };
    // Even spreads, where the advice takes them to be normal.
    const auto offBy = [&between](double deviation) {
        return 1 + std::numbers::sqrt3 * deviation * between(-1, 1);
    };
    NamedSetup job{"job", setupOfScenario(trial.grinding ? "plunge-chatter" : "boring")};
    LobeSetup& setup = job.setup;
    NamedModel model = findModel(nullptr, QString::fromStdString(setup.advice.model));
    Mode& told = setup.structures[0].modes[0];
    told = {told.frequencyHz * between(0.6, 1.6), told.dampingRatio * between(0.7, 1.4),
            told.stiffnessNUm * between(1.5, 3)};
    const Mode mode{told.frequencyHz * offBy(0.01), told.dampingRatio * offBy(0.15),
                    told.stiffnessNUm * offBy(0.1)};
    setup.speedCount = 300;
    setup.advice.forceLimitN = setup.advice.raLimitUm = setup.powerKw = 0;
    setup.advice.wheel.burnFactor = 1000;
    if (trial.grinding) {
        setup.contactStiffnessNUm = 60;
        setup.advice.maxDepthMm = 0.02;
    }
    if (trial.modesAreExact)
        takeModesAsExact(setup.advice);
    const double hardness = std::exp(offBy(0.3) - 1);
    const double exponent = between(0.7, 0.9);

    std::vector<RiskedCut> cuts;
    for (int cut = 0; cut < trial.cuts; ++cut) {
        const Advice advice = adviserFor(job, model).advise();
        if (advice.ranked.empty())
            break;
        const CutPoint point = advice.ranked.front().point;
        const double speedMMin = std::numbers::pi * setup.diameterMm * point.rpm / 1000;
        // A threshold force and a tool's nose, which the model's power law lacks.
        const double ksNMm2 =
            hardness * offBy(0.04) *
            (trial.grinding
                 ? (0.4 + 6.8 * std::pow(point.depthMm / 0.021 * speedMMin / 24, exponent)) / point.depthMm
                 : (1100 + 400 * -std::expm1(-point.depthMm / 0.08) / point.depthMm) *
                       std::pow(speedMMin / 150, exponent - 0.9));
        const double widthMm = trial.grinding ? setup.advice.work.widthMm : point.depthMm;
        cuts.push_back(
            {advice.ranked.front().chatterProbability,
             ksNMm2 * widthMm / 1000 >
                 trueLimitNUm(mode, trial.grinding ? 1 / setup.contactStiffnessNUm : 0, point.rpm)});
        setup.testCuts.push_back(testCutOf(setup, point, cuts.back().chattered));
        const std::vector<ChannelInfo> channels{{"depth", "mm"}, {"speed", "m/min"}, {"ks", "N/mm²"}};
        model.model = learnCuts(model.model,
                                cutTableOf({}, channels,
                                           {{static_cast<double>(cut), {point.depthMm, speedMMin, ksNMm2}}}),
                                mappingOf(setup, model.model))
                          .model;
    }
    return cuts;
}

}  // namespace sparkout::test
