#include "base/text.h"
#include "benchmarks/benchmarks.h"
#include "examples/examples.h"
#include "support/job_figures.h"

namespace sparkout::test {
namespace {

constexpr std::uint64_t jobSeeds = 10;

void printJob(const QString& scenario, const QString& variant, const OverrideTable& table) {
    std::vector<double> partS;
    std::vector<double> savedPct;
    std::vector<double> peakPct;
    std::vector<double> edgeBurns;
    int turns = 0;
    for (std::uint64_t seed = 1; seed <= jobSeeds; ++seed) {
        const auto [truth, mostTurns] = grindWithTable(scenario, seed, table);
        partS.push_back(truth.lastPartS);
        savedPct.push_back(
            100 *
            (1 - truth.lastPartS / grindAtBestConstantFeed(scenario, seed, truth.peakTorquePct).lastPartS));
        peakPct.push_back(truth.peakTorquePct);
        edgeBurns.push_back(truth.edgeBurns);
        turns = std::max(turns, mostTurns);
    }
    printRow({scenario, variant, spreadOf(partS, 1), spreadOf(peakPct, 1), spreadOf(savedPct, 1),
              spreadOf(edgeBurns, 1), QString::number(turns)});
}

}  // namespace

void benchmarkOverrideJob() {
    printHeader(QString("Simulated: one part on each of %1 seeds, as mean (lowest to highest)").arg(jobSeeds),
                {"Job", "Table", "Part time (s)", "Peak torque (%)", "Time saved (%)", "Edge burns",
                 "Most turns in 1 s"});
    for (const char* scenario : {"surface", "traverse"}) {
        OverrideTable table = exampleTable(scenario).table;
        printJob(scenario, "the example", table);
        table.entry.reset();
        printJob(scenario, "without entry control", table);
        table.curve.slope = 30;
        table.recoverPctS = 0;
        printJob(scenario, "slope 30, no rise limit", table);
    }
    for (const char* scenario : {"surface-even", "surface-slow", "surface-even-slow"}) {
        OverrideTable table = exampleTable(scenario).table;
        printJob(scenario, "the example", table);
        table.entry.reset();
        printJob(scenario, "without entry control", table);
    }
}

}  // namespace sparkout::test
