#include "base/text.h"
#include "benchmarks/benchmarks.h"
#include "examples/simulated_profiles.h"
#include "roughness/methods/probe_locus.h"
#include "roughness/profile_review.h"
#include "signal/statistics.h"
#include "simulator/virtual_grinder.h"
#include "station/connection.h"
#include "support/gauge_figures.h"
#include "support/programs.h"

#include <QThread>

#include <future>
#include <random>

namespace sparkout::test {

namespace {

constexpr int gaugedParts = 15;
constexpr std::uint64_t gaugedSeeds = 10;
constexpr double smoothestUm = 0.2;
constexpr double roughestUm = 1.2;
constexpr double benchRadiusMm = 1.5;

void printAccuracy(const QString& name, const std::vector<GaugedTrace>& all,
                   const std::function<bool(const GaugedTrace&)>& counts) {
    std::vector<double> missesPct;
    std::vector<double> rawMissesPct;
    std::vector<double> heldPct;
    std::vector<double> widthsPct;
    for (const GaugedTrace& trace : all) {
        if (trace.trueUm < smoothestUm || trace.trueUm > roughestUm || !counts(trace))
            continue;
        const RoughnessEstimate& estimate = trace.record.result.estimate;
        // A trace without an estimate counts as wholly wrong.
        missesPct.push_back(isGap(estimate.valueUm) ? 100
                                                    : 100 * std::abs(estimate.valueUm / trace.trueUm - 1));
        rawMissesPct.push_back(100 * std::abs(trace.record.result.probe.valueUm / trace.trueUm - 1));
        heldPct.push_back(trace.trueUm >= estimate.lowUm && trace.trueUm <= estimate.highUm ? 100 : 0);
        widthsPct.push_back(50 * (estimate.highUm - estimate.lowUm) / estimate.valueUm);
    }
    printRow({name, QString::number(missesPct.size()), shownFixed(meanOf(missesPct), 1),
              shownFixed(meanOf(rawMissesPct), 1), shownFixed(meanOf(heldPct), 0),
              shownFixed(meanOf(widthsPct), 0)});
}

/// Noise with a correlation length of some tens of µm, and an Ra near 0.5 µm.
Profile longProfile(std::size_t points) {
    std::mt19937 random(1);
    std::normal_distribution step(0.0, 0.09);
    Profile profile{0, 0.5};
    for (double heightUm = 0; profile.size() < points; heightUm = 0.99 * heightUm + step(random))
        profile.heightsUm.push_back(std::round(1e4 * heightUm) / 1e4);
    return profile;
}

}  // namespace

void benchmarkRoughnessLive() {
    const RoughnessWatch watch{exampleCalibration()};
    const auto gauge = [&watch](std::uint64_t seed) {
        return gaugeBatch(Folder().workspace(), seed, gaugedParts, watch);
    };
    std::vector<GaugedTrace> traces;
    for (std::uint64_t seed = firstBenchSeed(); seed < firstBenchSeed() + gaugedSeeds; seed += 2) {
        auto other = std::async(std::launch::async, gauge, seed + 1);
        std::ranges::copy(gauge(seed), std::back_inserter(traces));
        std::ranges::copy(other.get(), std::back_inserter(traces));
    }
    printHeader("Simulated: 10 seeds of 15 parts, where Ra is 0.2 to 1.2 µm",
                {"Estimate", "Count", "Mean error (%)", "Uncalibrated (%)", "Held by the interval (%)",
                 "Its half-width (%)"});
    printAccuracy("Finished parts", traces,
                  [](const GaugedTrace& trace) { return trace.record.result.ofPart; });
    for (const auto& range : {std::pair{0.2, 0.4}, {0.4, 0.8}, {0.8, 1.2}})
        printAccuracy(QString("Ra %1 to %2").arg(range.first).arg(range.second), traces,
                      [&range](const GaugedTrace& trace) {
                          return trace.record.result.ofPart && trace.trueUm >= range.first &&
                                 trace.trueUm < range.second;
                      });
    for (const PlungeStage stage :
         {PlungeStage::Rough, PlungeStage::Semi, PlungeStage::Fine, PlungeStage::SparkOut})
        printAccuracy("During: " + wordFor(stage).toLower(), traces,
                      [stage](const GaugedTrace& trace) { return trace.record.result.place.stage == stage; });
}

void benchmarkRoughnessLatency() {
    const Folder folder;
    const RoughnessWatch watch{exampleCalibration()};
    const simulator::VirtualGrinder grinder({.scenario = finishScenario});
    Connection connection(folder.workspace(), parseMachineProfile("grinder", grinder.profile()),
                          {.roughness = watch});
    std::vector<double> latenciesMs;
    while (latenciesMs.size() < 25) {
        QThread::msleep(1);
        // The station's time is that of its latest poll, so one period is added.
        for (const RoughnessRecord& record : connection.takeRoughness()) {
            if (!record.result.ofPart)
                latenciesMs.push_back(1000 * (connection.status().station.timeS - record.result.place.toS) +
                                      connection.profile().pollMs);
        }
    }
    printHeader("From the end of a trace to its estimate: 25 traces, in real time",
                {"Median (ms)", "Worst (ms)"});
    printRow({shownFixed(quantile(latenciesMs, 0.5), 0), shownFixed(quantile(latenciesMs, 1), 0)});
}

void benchmarkProfileSpeed() {
    const Folder folder;
    const QString path = folder.path("long.csv");
    const Profile profile = longProfile(1'000'000);
    writeProfileFile(path, profile);
    double raUm = 0;
    const double ownS = quickestS([&] {
        raUm =
            evaluateProfile(path, probeLocus(readProfileFile(path).profile, benchRadiusMm), {}).parameters.ra;
    });
    const QJsonObject peer =
        Program(debianPython, {sourcePath("tests/peers/profile_speed.py"), path, shown(benchRadiusMm)})
            .finish()
            .json();
    printHeader("Reading, rolling and filtering a million points",
                {"Program", "Time (s)", "Ra of the path (µm)", "Speed / peer's"});
    printRow({"Peer: pandas and scipy.ndimage", shownFixed(peer["seconds"].toDouble(), 2),
              shownFixed(peer["ra_um"].toDouble(), 4), "1.0"});
    printRow({"Sparkout", shownFixed(ownS, 2), shownFixed(raUm, 4),
              shownFixed(peer["seconds"].toDouble() / ownS, 1)});

    printHeader("The probe's path alone, in ns per point", {"Points", "Radius 0.01 mm", "1.5 mm", "100 mm"});
    for (const std::size_t points : {100'000U, 1'000'000U, 10'000'000U}) {
        const Profile rolled = longProfile(points);
        QStringList cells{QString::number(points)};
        for (const double radiusMm : {0.01, 1.5, 100.0})
            cells.append(shownFixed(1e9 * quickestS([&] {
                                        static_cast<void>(probeLocus(rolled, radiusMm));
                                    }) / static_cast<double>(points),
                                    0));
        printRow(cells);
    }
}

}  // namespace sparkout::test
