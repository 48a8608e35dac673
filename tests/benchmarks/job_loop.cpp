#include "base/text.h"
#include "benchmarks/benchmarks.h"
#include "signal/statistics.h"
#include "support/loop_figures.h"

#include <future>

namespace sparkout::test {
namespace {

/// Far from those that the loop is developed on.
constexpr std::uint64_t loopSeedOffset = 30'000;
constexpr int loopSeeds = 10;
constexpr int loopParts = 100;
constexpr int shortLoopParts = 50;
constexpr int partsBeforeChange = 25;

template <typename Work>
auto forLoopSeeds(const Work& work) {
    const std::uint64_t first = loopSeedOffset + firstBenchSeed();
    std::vector<decltype(work(first))> results;
    for (std::uint64_t seed = first; seed < first + loopSeeds; seed += 2) {
        auto other = std::async(std::launch::async, work, seed + 1);
        results.push_back(work(seed));
        results.push_back(other.get());
    }
    return results;
}

std::vector<JobResult> grindLoopSeeds(const JobTrial& trial) {
    return forLoopSeeds([&trial](std::uint64_t seed) {
        JobTrial seeded = trial;
        seeded.seed = seed;
        return grindInLoop(seeded);
    });
}

QString describeBadParts(const std::vector<JobResult>& results, std::size_t from = 0) {
    using Part = simulator::PartRecord;
    std::vector<Part> parts;
    for (const JobResult& result : results)
        std::ranges::copy(std::span(result.truth).subspan(from), std::back_inserter(parts));
    QStringList kinds;
    for (const auto& [word, fault] : {std::pair{"size", &Part::outOfSize},
                                      {"form", &Part::outOfForm},
                                      {"rough", &Part::rough},
                                      {"burnt", &Part::burnt},
                                      {"chattered", &Part::chattered}}) {
        if (const auto count = std::ranges::count(parts, true, fault); count > 0)
            kinds.append(QString("%1 %2").arg(count).arg(word));
    }
    return QString("%1 of %2").arg(std::ranges::count(parts, false, &Part::good)).arg(parts.size()) +
           (kinds.isEmpty() ? "" : " (" + kinds.join(", ") + ')');
}

QString describeSaved(const std::vector<JobResult>& results, std::size_t count,
                      const std::function<double(std::size_t)>& otherS) {
    std::vector<double> savedPct;
    savedPct.reserve(results.size());
    for (const JobResult& result : results)
        savedPct.push_back(100 * (1 - goodPartS(result.truth, count) / otherS(savedPct.size())));
    return spreadOf(savedPct, 1);
}

auto ownProgramOnLoopSeeds(int parts) {
    return forLoopSeeds([parts](std::uint64_t seed) { return grindByOwnProgram(seed, parts); });
}

}  // namespace

void benchmarkJobLoop() {
    const std::vector<JobResult> results = grindLoopSeeds({.parts = loopParts});
    const auto own = ownProgramOnLoopSeeds(loopParts);
    const auto fixed = forLoopSeeds([](std::uint64_t seed) { return bestFixed(seed, loopParts); });
    std::vector<double> thinkingMs;
    std::vector<double> missesPct;
    std::vector<double> heldPct;
    for (const JobResult& result : results) {
        for (const auto& [part, seconds] : result.thinkingS)
            thinkingMs.push_back(1000 * seconds);
        for (const PartOutcome& outcome : result.outcomes) {
            const double trueUm = result.truth.at(static_cast<std::size_t>(outcome.part.number - 1)).raUm;
            missesPct.push_back(100 * (outcome.found.raUm / trueUm - 1));
            heldPct.push_back(trueUm >= outcome.raLowUm && trueUm <= outcome.raHighUm ? 100 : 0);
        }
    }
    printHeader("Simulated: the example job on 10 cylindrical grinders, 100 parts each",
                {"Figure", "Result"});
    printRow({"Bad parts", describeBadParts(results)});
    for (const std::size_t count : {loopParts, 30})
        printRow({QString("Time saved on the own program, in %1 parts (%)").arg(count),
                  describeSaved(results, count, [&](std::size_t i) { return goodPartS(own[i], count); })});
    printRow({"Time saved on the best fixed cycle (%)",
              describeSaved(results, loopParts, [&](std::size_t i) { return fixed[i].goodPartS; })});
    printRow({"Fit, decision and plan: median, worst (ms)",
              shownFixed(quantile(thinkingMs, 0.5), 0) + ", " + shownFixed(quantile(thinkingMs, 1), 0)});
    printRow({"Live Ra: mean error, held by its interval (%)",
              shownFixed(meanOf(missesPct), 0) + ", " + shownFixed(meanOf(heldPct), 0)});
}

void benchmarkJobSensors() {
    const auto own = ownProgramOnLoopSeeds(shortLoopParts);
    printHeader("Simulated: 10 cylindrical grinders, 50 parts each",
                {"Sensors beside gauge and power", "Time saved on the own program (%)", "Bad parts"});
    for (auto [title, trial] : {std::pair{"Force, roughness and vibration", JobTrial{.forceSensor = true}},
                                {"Without force", {.forceSensor = false}},
                                {"Without roughness", {.roughness = false, .forceSensor = true}},
                                {"Without vibration", {.vibration = false, .forceSensor = true}},
                                {"The gauge's arm in place of vibration",
                                 {.vibration = false, .armHearsChatter = true, .forceSensor = true}},
                                {"None", {.roughness = false, .vibration = false, .forceSensor = false}}}) {
        trial.parts = shortLoopParts;
        const std::vector<JobResult> results = grindLoopSeeds(trial);
        printRow({title,
                  describeSaved(results, shortLoopParts,
                                [&own](std::size_t i) { return goodPartS(own[i], shortLoopParts); }),
                  describeBadParts(results)});
    }
}

void benchmarkJobChanges() {
    printHeader("Simulated: 25 parts after a change that the job is not told of, on 10 grinders",
                {"Change", "Bad parts", "Most on one grinder"});
    for (const auto& [title, change] : {std::pair{"A batch 15 % harder", UntoldChange::HarderBatch},
                                        {"Coolant at 60 %", UntoldChange::WeakerCoolant},
                                        {"A dresser 1.7 times as wide", UntoldChange::BluntDresser}}) {
        const std::vector<JobResult> results =
            grindLoopSeeds({.parts = shortLoopParts, .change = change, .changeAfter = partsBeforeChange});
        std::ptrdiff_t most = 0;
        for (const JobResult& result : results)
            most = std::max(most, std::ranges::count(std::span(result.truth).subspan(partsBeforeChange),
                                                     false, &simulator::PartRecord::good));
        printRow({title, describeBadParts(results, partsBeforeChange), QString::number(most)});
    }
}

}  // namespace sparkout::test
