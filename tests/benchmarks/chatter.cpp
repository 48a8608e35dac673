#include "base/text.h"
#include "benchmarks/benchmarks.h"
#include "signal/statistics.h"
#include "stability/chatter_review.h"
#include "stability/methods/stability_chart.h"
#include "support/chatter_figures.h"
#include "support/programs.h"

#include <QJsonArray>

#include <future>

namespace sparkout::test {

namespace {

std::vector<double> trialSpeedsRpm(const QString& scenario) {
    std::vector<double> speeds(10);
    for (int i = 0; double& rpm : speeds) {
        rpm = scenario == "turning" ? 1500 + 470 * i : 400 + 41 * i;
        ++i;
    }
    return speeds;
}

}  // namespace

void benchmarkChatter() {
    printHeader("Simulated: vibration over that at half the computed limit, at 10 speeds",
                {"Scenario", "10 % below the limit", "10 % above"});
    const QStringList scenarios{"turning", "plunge-chatter"};
    for (const QString& scenario : scenarios) {
        QStringList cells{scenario};
        for (const double share : {0.9, 1.1}) {
            std::vector<double> growths;
            for (const double rpm : trialSpeedsRpm(scenario))
                growths.push_back(vibrationGrowth(scenario, rpm, share, scenario == "turning" ? 20 : 60));
            cells.append(spreadOf(growths, 1));
        }
        printRow(cells);
    }
    printHeader("Simulated: the alarm",
                {"Scenario", "Delay (ms)", "Alarms in a stable hour", "The same without a reference"});
    for (const QString& scenario : scenarios) {
        std::vector<double> delaysMs;
        for (const double rpm : trialSpeedsRpm(scenario))
            delaysMs.push_back(1000 *
                               runChatterTrial({scenario, firstBenchSeed() + delaysMs.size(), rpm}).delayS);
        const auto alarmsInAnHour = [&scenario](bool learn) {
            int alarms = 0;
            for (std::uint64_t seed = firstBenchSeed(); const double rpm : trialSpeedsRpm(scenario))
                alarms += runChatterTrial({.scenario = scenario,
                                           .seed = seed++,
                                           .rpm = rpm,
                                           .stableS = 360,
                                           .deepShare = 0,
                                           .learn = learn})
                              .falseAlarms;
            return QString::number(alarms);
        };
        auto unlearned = std::async(std::launch::async, alarmsInAnHour, false);
        printRow({scenario, spreadOf(delaysMs, 0), alarmsInAnHour(true), unlearned.get()});
    }
}

void benchmarkCharts() {
    LobeSetup banded = setupOfScenario("bands");
    banded.speedCount = 2000;
    std::size_t ranges = 0;
    const double bandedS = quickestS([&] {
        for (const CriticalCut& critical : stabilityChart(banded, speedsOf(banded)).critical)
            ranges += stableDepthsMm(banded, critical.stiffnessNUm).size();
    });
    printHeader("Charts", {"Chart", "Time (ms)", "Peer's time (s)", "Speed / peer's"});
    printRow(
        {"Frequency domain, 4 bands, 2000 speeds", shownFixed(1000 * bandedS, 1), shown(gap), shown(gap)});
    for (const double immersion : {0.05, 1.0}) {
        LobeSetup milling = setupOfScenario("milling");
        milling.immersion = immersion;
        const double ownS = quickestS([&] { static_cast<void>(stabilityChart(milling, speedsOf(milling))); });
        const double peerS =
            Program(debianPython, {sourcePath("tests/peers/semi_discretisation.py"), shown(immersion)})
                .finish()
                .json()
                .value("seconds")
                .toDouble();
        printRow({QString("Time domain, 400 speeds, immersion %1").arg(immersion), shownFixed(1000 * ownS, 0),
                  shownFixed(peerS, 0), shownFixed(peerS / ownS, 0)});
    }
}

}  // namespace sparkout::test
