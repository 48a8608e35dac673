#include "base/text.h"
#include "benchmarks/benchmarks.h"
#include "plunge/commissioning_report.h"
#include "plunge/methods/power_identification.h"
#include "signal/statistics.h"
#include "support/best_conventional.h"
#include "support/size_figures.h"

#include <atomic>
#include <future>

namespace sparkout::test {
namespace {

/// The planner and the fits were made on seeds below this.
constexpr std::uint64_t firstSizeSeed = 20'000;
constexpr int sizeParts = 20;
constexpr int firstJudgedPart = 5;

/// Grinder i has job i modulo their count.
template <typename Figures>
std::vector<Figures> onGrinders(std::size_t count,
                                const std::function<Figures(std::size_t job, std::uint64_t seed)>& grind) {
    std::vector<Figures> all(count);
    std::atomic<std::size_t> next = 0;
    const auto work = [&] {
        for (std::size_t i = next++; i < count; i = next++)
            all[i] = grind(i % simulator::cylindricalJobs().size(), firstSizeSeed + firstBenchSeed() + i);
    };
    auto other = std::async(std::launch::async, work);
    work();
    other.get();
    return all;
}

using Row = QMap<QString, double>;

/// One row for each job and one for all. `cells` gets each figure's values.
void printByJob(
    const std::vector<Row>& grinders,
    const std::function<QStringList(const std::function<std::vector<double>(const QString&)>&)>& cells) {
    const std::size_t jobs = simulator::cylindricalJobs().size();
    for (std::size_t job = 0; job <= jobs; ++job) {
        printRow(QStringList{job < jobs ? simulator::cylindricalJob(job).name : "all"} +
                 cells([&](const QString& figure) {
                     std::vector<double> values;
                     for (std::size_t i = 0; i < grinders.size(); ++i) {
                         if (job == jobs || i % jobs == job)
                             values.push_back(grinders[i].value(figure, gap));
                     }
                     return values;
                 }));
    }
}

Row grindForSize(std::size_t job, std::uint64_t seed, int partsPerDress) {
    SizeRig rig(job, seed);
    ConventionalBatch batch{rig.setup, seed, firstJudgedPart, sizeParts};
    for (int part = 1; part <= sizeParts; ++part) {
        if (part > 1 && (part - 1) % partsPerDress == 0) {
            rig.batch.set("dress_request", 1);
            batch.dressBefore.push_back(part);
        }
        rig.batch.grindUntil(part);
    }
    // Where a part of ours misses a limit of the job, the conventional cycle may miss it by as much.
    Quality quality{rig.job.sizeToleranceUm, rig.job.formLimitUm(), rig.job.minFineStockUm,
                    rig.job.fineUmRev * (1 + rig.job.fineTolerancePct / 100), rig.job.stepUm};
    Row row{{"deepest", -HUGE_VAL}};
    std::vector<double> timesS;
    for (int number = 1; const simulator::PartRecord& part : rig.machine.finished()) {
        const double formUm = part.mostStockUm - part.leastStockUm;
        const bool good = !part.outOfSize && formUm <= rig.job.formLimitUm();
        row["undersize"] += part.undersize ? 1 : 0;
        row["deepest"] = std::max(row["deepest"], -part.leastStockUm);
        timesS.push_back(part.cutS);
        if (number++ < firstJudgedPart) {
            row["early"] += good ? 100.0 / (firstJudgedPart - 1) : 0;
            continue;
        }
        row["good"] += good ? 100.0 / (sizeParts - firstJudgedPart + 1) : 0;
        quality = {quality.sizeToleranceUm, std::max(quality.formToleranceUm, formUm),
                   std::min(quality.leastFineStockUm, part.fineStockUm),
                   std::max(quality.mostDepthBeforeSparkOutUm, part.depthBeforeSparkOutUm),
                   std::max(quality.mostDepthAtRetractUm, part.depthAtRetractUm)};
    }
    row["time"] = meanOf(std::span(timesS).subspan(firstJudgedPart - 1));
    if (const auto best = bestConventional(batch, quality)) {
        row["saved"] = 100 * (1 - row["time"] / best->meanCutS);
        row["saved in all"] = 100 * (1 - meanOf(timesS) / best->meanCutS);
    }
    return row;
}

void printSize(const QString& title, std::size_t grinders, int partsPerDress) {
    printHeader(title, {"Job", "Parts undersize", "Deepest place (µm)", "Parts 1 to 4 good (%)",
                        "Later parts good (%)", "Time (s)", "Saved (%)", "With the first four (%)"});
    printByJob(
        onGrinders<Row>(grinders, [=](std::size_t job,
                                      std::uint64_t seed) { return grindForSize(job, seed, partsPerDress); }),
        [](const auto& of) {
            return QStringList{
                shownFixed(meanOf(of("undersize")) * static_cast<double>(of("undersize").size()), 0),
                shownFixed(quantile(of("deepest"), 1), 2),
                shownFixed(meanOf(of("early")), 1),
                shownFixed(meanOf(of("good")), 2),
                shownFixed(quantile(of("time"), 0.5), 1),
                shownFixed(quantile(of("saved"), 0.5), 1),
                shownFixed(quantile(of("saved in all"), 0.5), 1)};
        });
}

QString medianAndWorst(const std::vector<double>& values) {
    return shownFixed(quantile(values, 0.5), 1) + " / " + shownFixed(quantile(values, 1), 1);
}

Row trueTraits(const simulator::CylindricalSetup& setup) {
    return {
        {"gauge_delay_s", (setup.gauge.fingersDeg[0] + setup.gauge.fingersDeg[1]) / 12.0 / setup.job.workRpm +
                              setup.gauge.filterS},
        {"gauge_fingers", 2},
        {"gauge_finger_deg", setup.gauge.fingersDeg[0]},
        {"gauge_filter_s", setup.gauge.filterS},
        {"servo_lag_s", 1 / setup.control.loopGainPerS},
        {"backlash_um", setup.control.backlashUm},
        {"force_exponent", setup.cut.exponent},
        {"stiffness_n_um", setup.cut.stiffnessNUm},
        {"power_filter_s", setup.spindle.filterS}};
}

}  // namespace

void benchmarkSize() {
    printSize("Simulated: 200 grinders of 20 parts; times and savings are medians", 200, sizeParts);
    printSize("Simulated: 50 grinders of 20 parts, dressed after every 10", 50, 10);
}

void benchmarkSizeRate() {
    printHeader(
        "Simulated: 100 grinders of 10 parts; the worst miss of depth on each, as median / worst",
        {"Job", "First part (%)", "Later parts (%)", "Grinders within 5 % on those (%)", "Parts undersize"});
    printByJob(onGrinders<Row>(100,
                               [](std::size_t job, std::uint64_t seed) {
                                   SizeRig rig(job, seed, [](PlungeJob& edited) {
                                       edited.mode = PlungeMode::Rate;
                                       edited.forceLimitN = 1e5;
                                   });
                                   Row row{{"first", grindAtRate(rig, 1)}, {"later", grindAtRate(rig, 10)}};
                                   row["within"] = isGap(row["later"])
                                                       ? gap
                                                       : 100 * static_cast<double>(row["later"] <= 5);
                                   row["undersize"] = static_cast<double>(std::ranges::count(
                                       rig.machine.finished(), true, &simulator::PartRecord::undersize));
                                   return row;
                               }),
               [](const auto& of) {
                   return QStringList{
                       medianAndWorst(of("first")), medianAndWorst(of("later")),
                       shownFixed(meanOf(of("within")), 0),
                       shownFixed(meanOf(of("undersize")) * static_cast<double>(of("undersize").size()), 0)};
               });
}

void benchmarkCommissioning() {
    const auto grinders = onGrinders<Row>(100, [](std::size_t job, std::uint64_t seed) {
        SizeRig rig(job, seed);
        rig.batch.grindUntil(firstJudgedPart - 1);
        const Row truth = trueTraits(rig.setup);
        Row row;
        for (const TraitFigure& figure : listTraits(*rig.batch.rule().status().known)) {
            const double scale = figure.key == "stiffness_n_um" ? 100 / figure.value : 1;
            row[figure.key] = scale * std::abs(figure.value - truth.value(figure.key, gap));
            row[figure.key + " held"] = row[figure.key] <= scale * figure.uncertainty ? 100 : 0;
        }
        return row;
    });
    printHeader("Simulated: the traits of 100 grinders after four parts; K in percent",
                {"Trait", "Median miss", "Worst miss", "Held by the ± (%)"});
    for (const QString& key : trueTraits({}).keys()) {
        std::array<std::vector<double>, 2> values;
        for (const Row& row : grinders) {
            values[0].push_back(row.value(key, gap));
            values[1].push_back(row.value(key + " held", gap));
        }
        printRow({key, shown(quantile(values[0], 0.5), 2), shown(quantile(values[0], 1), 2),
                  shownFixed(meanOf(values[1]), 0)});
    }
}

void benchmarkPowerAlone() {
    printHeader("Simulated: α/K from the power of one part on each of 100 grinders",
                {"Job", "Fits (%)", "Miss (%), median / worst", "Within 5 % (%)"});
    printByJob(onGrinders<Row>(100,
                               [](std::size_t job, std::uint64_t seed) {
                                   const auto [power, lagRev] = powerOfOnePart(job, seed);
                                   const std::vector<PlungeFit> fits = identifyFromPower(
                                       power, 60 / simulator::cylindricalJob(job).workRpm, [](double) {});
                                   const double missPct =
                                       !fits.empty() && fits.back().isGood()
                                           ? 100 * std::abs(fits.back().lagRev / lagRev - 1)
                                           : gap;
                                   return Row{{"fits", isGap(missPct) ? 0 : 100},
                                              {"miss", missPct},
                                              {"within", missPct <= 5 ? 100 : 0}};
                               }),
               [](const auto& of) {
                   return QStringList{shownFixed(meanOf(of("fits")), 0), medianAndWorst(of("miss")),
                                      shownFixed(meanOf(of("within")), 0)};
               });
}

}  // namespace sparkout::test
