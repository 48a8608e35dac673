#include "base/text.h"
#include "benchmarks/benchmarks.h"
#include "examples/examples.h"
#include "signal/statistics.h"
#include "support/plunge_figures.h"

#include <future>

namespace sparkout::test {
namespace {

constexpr int batchParts = 30;
constexpr std::uint64_t batchSeeds = 10;

std::vector<PlungeBatch> grindBatches(const QString& scenario, const PlungeJob& job) {
    const std::uint64_t firstSeed = firstBenchSeed();
    std::vector<PlungeBatch> batches;
    for (std::uint64_t seed = firstSeed; seed < firstSeed + batchSeeds; seed += 2) {
        auto other = std::async(std::launch::async, grindBatch, scenario, seed + 1, batchParts, job);
        batches.push_back(grindBatch(scenario, seed, batchParts, job));
        batches.push_back(other.get());
    }
    return batches;
}

/// A figure of every part for which it is no gap.
std::vector<double> gather(const std::vector<PlungeBatch>& batches,
                           const std::function<double(const PlungePart&)>& figure) {
    std::vector<double> values;
    for (const PlungeBatch& batch : batches)
        std::ranges::transform(batch.parts, std::back_inserter(values), figure);
    std::erase_if(values, isGap);
    return values;
}

QString meanAndWorst(const std::vector<double>& values, int decimals) {
    return values.empty() ? shown(gap)
                          : shownFixed(meanOf(values), decimals) + " / " +
                                shownFixed(std::ranges::max(values), decimals);
}

double sharpnessErrorPct(const PlungePart& part) {
    // A part without a fit counts as wholly wrong.
    return isGap(part.record.sharpnessNUm) ? 100
                                           : 100 * std::abs(part.record.sharpnessNUm / part.sharpnessNUm - 1);
}

}  // namespace

void benchmarkPlungeRate() {
    printHeader("Simulated: 10 seeds of 30 bores",
                {"Control", "Parts per dress", "Time (s)", "Worst depth error (%)", "In any millisecond (%)",
                 "Longest over the limit (rev)", "α error (%)"});
    PlungeJob job = exampleJob("internal").job;
    int safeCount = 0;
    double safeS = gap;
    for (int count = 1; count <= batchParts; ++count) {
        std::vector<double> timesS;
        for (std::uint64_t seed = 1; seed <= batchSeeds; ++seed) {
            if (const FixedCountBatch batch = grindWithFixedCount("internal", seed, batchParts, count);
                batch.peakForceN <= job.forceLimitN)
                timesS.push_back(batch.meanPartS);
        }
        if (timesS.size() == batchSeeds) {
            safeCount = count;
            safeS = meanOf(timesS);
        }
    }
    printRow({"largest safe fixed count", QString::number(safeCount), shownFixed(safeS, 2), shown(gap),
              shown(gap), "0", shown(gap)});
    for (const bool continuous : {false, true}) {
        job.rateContinuous = continuous;
        const auto batches = grindBatches("internal", job);
        std::vector<double> counts;
        for (const PlungeBatch& batch : batches)
            counts.insert(counts.end(), batch.partsPerDress.begin(), batch.partsPerDress.end());
        printRow(
            {continuous ? "rate, continuous" : "rate, two steps",
             counts.empty() ? "over 30" : spreadOf(counts, 1),
             shownFixed(meanOf(gather(batches, &PlungePart::timeS)), 2),
             shownFixed(std::ranges::max(batches, {}, &PlungeBatch::worstDepthErrorPct).worstDepthErrorPct,
                        1),
             shownFixed(
                 std::ranges::max(batches, {}, &PlungeBatch::worstInstantErrorPct).worstInstantErrorPct, 1),
             shownFixed(std::ranges::max(batches, {}, &PlungeBatch::longestOverLimitRev).longestOverLimitRev,
                        1),
             meanAndWorst(gather(batches, sharpnessErrorPct), 2)});
    }
}

}  // namespace sparkout::test
