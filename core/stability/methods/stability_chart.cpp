#include "stability/methods/stability_chart.h"

#include "stability/methods/floquet.h"
#include "stability/methods/modal_fit.h"

#include <algorithm>
#include <atomic>
#include <numbers>
#include <thread>

namespace sparkout {

namespace {

constexpr double endlessMm = std::numeric_limits<double>::infinity();
constexpr double usualSearchedDepthMm = 20;
constexpr int dampingStepsEachWay = 8;
constexpr int ksStepsEachWay = 140;
/// A test cut should lie this far on its own side of the limit, as a logarithm.
constexpr double wantedCutMargin = 0.03;
constexpr double changeCost = 0.02;

void searchInAllThreads(const LobeSetup& setup, StabilityChart& chart, const ShareReport& report) {
    const double highestNUm =
        searchedDepthMm(setup) * std::ranges::max(bandsInUse(setup), {}, &DepthBand::ksNMm2).ksNMm2 / 1000;
    std::atomic<std::size_t> next = 0;
    const auto work = [&](const std::stop_token& stop, bool reporting) {
        for (std::size_t i = next++; i < chart.rpm.size() && !stop.stop_requested(); i = next++) {
            if (reporting && report)
                report(static_cast<double>(i) / static_cast<double>(chart.rpm.size()));
            chart.critical[i] = floquetLimit(setup, chart.rpm[i], highestNUm);
        }
    };
    std::vector<std::jthread> helpers;
    for (unsigned i = 1; i < std::thread::hardware_concurrency() && i < chart.rpm.size(); ++i)
        helpers.emplace_back(work, false);
    work({}, true);
    for (std::jthread& helper : helpers)
        helper.join();
}

/// How far the test cuts fall short of their margin in all, and how many lie on the wrong side.
std::pair<double, int> disagreementOf(const LobeSetup& setup, const StabilityChart& atTestSpeeds,
                                      double logKs) {
    double shortfall = 0;
    int wrong = 0;
    for (std::size_t i = 0; const auto& [point, chattered, infeedMm] : setup.testCuts) {
        const double over = std::log(point.depthMm / limitMm(atTestSpeeds.critical[i++].stiffnessNUm,
                                                             ksAtNMm2(setup, point.depthMm))) +
                            logKs;
        const double margin = chattered ? over : -over;
        wrong += margin < 0 ? 1 : 0;
        shortfall += std::clamp(wantedCutMargin - margin, 0.0, 2.0);
    }
    return {shortfall, wrong};
}

}  // namespace

std::vector<double> speedsOf(const LobeSetup& setup) {
    std::vector<double> rpm = setup.listedRpm;
    for (int i = 0; i < setup.speedCount && setup.listedRpm.empty(); ++i)
        rpm.push_back(std::lerp(setup.fromRpm, setup.toRpm,
                                static_cast<double>(i) / std::max(1, setup.speedCount - 1)));
    return rpm;
}

LobeSetup scaledBy(LobeSetup setup, double ksFactor, double dampingFactor) {
    setup.ksNMm2 *= ksFactor;
    for (DepthBand& band : setup.bands)
        band.ksNMm2 *= ksFactor;
    for (Structure& structure : setup.structures) {
        for (Mode& mode : structure.modes)
            mode.dampingRatio = std::min(mode.dampingRatio * dampingFactor, 0.9);
    }
    return setup;
}

LobeSetup withFittedModes(LobeSetup setup) {
    for (Structure& structure : setup.structures) {
        if (structure.measured.size() == 0)
            continue;
        structure = {fitModes(structure.measured, 0).modes};
        std::erase_if(structure.modes, [](const Mode& mode) { return mode.stiffnessNUm <= 0; });
    }
    return setup;
}

StabilityChart stabilityChart(const LobeSetup& setup, std::vector<double> rpm, const ShareReport& report) {
    StabilityChart chart{.critical = std::vector<CriticalCut>(rpm.size())};
    chart.rpm = std::move(rpm);
    if (setup.isTimeDomain()) {
        searchInAllThreads(withFittedModes(setup), chart, report);
        chart.everySpeedNUm = std::ranges::min(chart.critical, {}, &CriticalCut::stiffnessNUm).stiffnessNUm;
        return chart;
    }
    const FrequencyLobes lobes(setup, std::ranges::max(chart.rpm));
    std::ranges::transform(chart.rpm, chart.critical.begin(),
                           [&lobes](double speed) { return lobes.at(speed); });
    chart.everySpeedNUm = lobes.lowestStiffnessNUm();
    if (setup.process == CuttingProcess::Turning && setup.processDampingNMm > 0) {
        const DampedLobes damped(setup, std::ranges::max(chart.rpm));
        std::ranges::transform(chart.rpm, chart.critical.begin(),
                               [&damped](double speed) { return damped.at(speed); });
    }
    return chart;
}

std::vector<DepthBand> bandsInUse(const LobeSetup& setup) {
    std::vector<DepthBand> bands =
        setup.bands.empty() ? std::vector<DepthBand>{{0, 0, setup.ksNMm2}} : setup.bands;
    bands.front().fromMm = 0;
    bands.back().toMm = endlessMm;
    return bands;
}

double ksAtNMm2(const LobeSetup& setup, double depthMm) {
    const std::vector<DepthBand> bands = bandsInUse(setup);
    return std::ranges::upper_bound(bands, depthMm, {}, &DepthBand::toMm)->ksNMm2;
}

double searchedDepthMm(const LobeSetup& setup) {
    return setup.maxDepthMm > 0 ? setup.maxDepthMm : usualSearchedDepthMm;
}

std::vector<std::pair<double, double>> stableDepthsMm(const LobeSetup& setup, double stiffnessNUm) {
    std::vector<std::pair<double, double>> depths;
    for (const DepthBand& band : bandsInUse(setup)) {
        const double toMm = std::min({band.toMm, limitMm(stiffnessNUm, band.ksNMm2),
                                      setup.isTimeDomain() ? searchedDepthMm(setup) : endlessMm});
        if (!depths.empty() && depths.back().second == band.fromMm && toMm > band.fromMm)
            depths.back().second = toMm;
        else if (toMm > band.fromMm || depths.empty())
            depths.emplace_back(band.fromMm, toMm);
    }
    return depths;
}

double powerLimitMm(const LobeSetup& setup, double rpm) {
    const double sweptMm =
        setup.diameterMm *
        (setup.process == CuttingProcess::Milling ? setup.immersion * setup.teeth : std::numbers::pi);
    return setup.powerKw > 0 ? 1000 * setup.powerKw / (setup.energyJMm3 * setup.feedMm * sweptMm * rpm / 60)
                             : endlessMm;
}

CutCheck checkCut(const LobeSetup& setup, const CutPoint& cut) {
    const LobeSetup used = setup.isTimeDomain() ? withFittedModes(setup) : setup;
    const CriticalCut critical = stabilityChart(used, {cut.rpm}).critical.front();
    const double ksNMm2 = ksAtNMm2(setup, cut.depthMm);
    const double ownLimitMm = limitMm(critical.stiffnessNUm, ksNMm2);
    // In the time domain, a stable island may lie above the first limit.
    return {setup.isTimeDomain() ? floquetGrowth(used, cut.rpm, cut.depthMm * ksNMm2 / 1000) > 1
                                 : cut.depthMm > ownLimitMm,
            ownLimitMm, critical.chatterHz};
}

TestCutFit fitToTestCuts(const LobeSetup& setup, const ShareReport& report) {
    std::vector<double> rpm;
    for (const TestCut& cut : setup.testCuts)
        rpm.push_back(cut.point.rpm);
    const bool hasModes = std::ranges::any_of(setup.structures, [](const Structure& each) {
        return !each.modes.empty() && each.measured.size() == 0;
    });
    const int dampingSteps = hasModes ? dampingStepsEachWay : 0;
    TestCutFit best;
    double leastCost = endlessMm;
    for (int dampingStep = -dampingSteps; dampingStep <= dampingSteps; ++dampingStep) {
        if (report)
            report((dampingStep + dampingSteps) / (2.0 * dampingSteps + 1));
        const double logDamping = 0.1 * dampingStep;
        const StabilityChart chart = stabilityChart(scaledBy(setup, 1, std::exp(logDamping)), rpm);
        for (int ksStep = -ksStepsEachWay; ksStep <= ksStepsEachWay; ++ksStep) {
            const double logKs = 0.01 * ksStep;
            const auto [shortfall, wrong] = disagreementOf(setup, chart, logKs);
            const double cost = shortfall + changeCost * (logKs * logKs + logDamping * logDamping);
            best.wrongBefore = dampingStep == 0 && ksStep == 0 ? wrong : best.wrongBefore;
            if (cost + wrong < leastCost) {
                leastCost = cost + wrong;
                best.ksFactor = std::exp(logKs);
                best.dampingFactor = std::exp(logDamping);
                best.wrongAfter = wrong;
            }
        }
    }
    best.setup = scaledBy(setup, best.ksFactor, best.dampingFactor);
    return best;
}

}  // namespace sparkout
