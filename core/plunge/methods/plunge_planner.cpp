#include "plunge/methods/plunge_planner.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace sparkout {
namespace {

constexpr double searchSteps = 600;
constexpr double finalSteps = 8000;
constexpr double fineStockGrowth = 1.35;
constexpr int fineStockHalvings = 6;
constexpr int semiStockTries = 6;
constexpr int semiStockRounds = 3;
/// The rest of the size tolerance is left to the gauge.
constexpr double plannedShareOfTolerance = 0.5;

class Planner {
public:
    /// `feeds` has the feeds and the extra moves.
    Planner(const PlungeJob& job, const PlungeCycle& feeds) : job_(job), feeds_(feeds) {
        for (const double sign : {0, 1, -1})
            plants_.push_back({job.work.stockUm, job.lagRev() * (1 + sign * job.uncertaintyPct / 100),
                               job.gaugeLagS / job.revolutionS()});
        // A first guess of what spark-out removes.
        feeds_.fineEndUm = std::max(0.0, plants_[0].lagRev * (job.fineUmRev - job.stepUm) - feeds.backOffUm);
    }

    struct Stocks {
        double semiUm = 0;
        double fineUm = 0;
        double timeRev = 0;
    };

    /// The least fine stock with which the depth settles after this much semi-finishing.
    [[nodiscard]] std::optional<Stocks> leastFineStock(double semiUm) const {
        const double mostUm = job_.work.stockUm - feeds_.fineEndUm;
        double tooLittleUm = job_.minFineStockUm;
        double enoughUm = tooLittleUm;
        while (!settles({semiUm, enoughUm})) {
            if (enoughUm >= mostUm)
                return std::nullopt;
            tooLittleUm = enoughUm;
            enoughUm = std::min(fineStockGrowth * enoughUm + job_.fineUmRev / 4, mostUm);
        }
        for (int i = 0; i < fineStockHalvings && enoughUm > tooLittleUm; ++i) {
            const double triedUm = std::midpoint(tooLittleUm, enoughUm);
            (settles({semiUm, triedUm}) ? enoughUm : tooLittleUm) = triedUm;
        }
        const PlungeCycle cycle = withStocks({semiUm, enoughUm}, feeds_.fineEndUm);
        return Stocks{semiUm, enoughUm,
                      runCycle(cycle, plants_[0], stepsPerRev(searchSteps), job_.stepUm).endsRev.back()};
    }

    /// Sets the spark-out and the last size signal, which depend a little on each other.
    [[nodiscard]] CyclePlan finish(const Stocks& stocks) const {
        const int steps = stepsPerRev(finalSteps);
        PlungeCycle cycle = withStocks(stocks, feeds_.fineEndUm);
        for (int round = 0; round < 2; ++round) {
            cycle.sparkOutRev = 0;
            for (const PlungePlant& plant : plants_) {
                const CycleRun run = runCycle(cycle, plant, steps, job_.stepUm);
                cycle.sparkOutRev = std::max(cycle.sparkOutRev, run.endsRev[3] - run.endsRev[2]);
            }
            double overshootUm = -runCycle(cycle, plants_[0], steps).stockLeftUm;
            for (const PlungePlant& plant : {plants_[1], plants_[2]})
                overshootUm = std::max(overshootUm, -runCycle(cycle, plant, steps).stockLeftUm -
                                                        plannedShareOfTolerance * job_.sizeToleranceUm);
            const double sparkOutRev = cycle.sparkOutRev;
            cycle = withStocks(stocks, std::max(0.0, cycle.fineEndUm + overshootUm));
            cycle.sparkOutRev = sparkOutRev;
        }
        return {cycle, runCycle(cycle, plants_[0], steps), job_.revolutionS()};
    }

private:
    [[nodiscard]] int stepsPerRev(double stepsInAll) const {
        return static_cast<int>(std::clamp(stepsInAll / roughRevolutionCount(job_), 6.0, 200.0));
    }

    [[nodiscard]] PlungeCycle withStocks(const Stocks& stocks, double fineEndUm) const {
        PlungeCycle cycle = feeds_;
        cycle.fineEndUm = fineEndUm;
        cycle.semiEndUm = fineEndUm + stocks.fineUm;
        cycle.roughEndUm = cycle.semiEndUm + stocks.semiUm;
        return cycle;
    }

    [[nodiscard]] bool settles(const Stocks& stocks) const {
        const PlungeCycle cycle = withStocks(stocks, feeds_.fineEndUm);
        return std::all_of(plants_.begin() + 1, plants_.end(), [&](const PlungePlant& plant) {
            const CycleRun run =
                runCycle(cycle, plant, stepsPerRev(searchSteps), job_.runoutUm > 0 ? job_.stepUm : 0);
            return std::abs(run.lastFineDepthUm / job_.fineUmRev - 1) <= job_.fineTolerancePct / 100 &&
                   (job_.runoutUm == 0 || run.formUm(job_.runoutUm) <= job_.formLimitUm());
        });
    }

    const PlungeJob& job_;
    PlungeCycle feeds_;
    std::vector<PlungePlant> plants_;  ///< As entered, dullest, sharpest.
};

}  // namespace

std::vector<CycleStep> CyclePlan::corners() const {
    const auto& ends = run.endsRev;
    std::vector<double> timesRev{0, ends[0], ends[1], ends[2], ends[3]};
    for (const auto& [moveUm, fromRev] :
         {std::pair{cycle.entryUm, 0.0}, {cycle.reliefUm, ends[0]}, {cycle.backOffUm, ends[2]}}) {
        if (moveUm != 0 && fromRev + 1 < ends[3])
            timesRev.push_back(fromRev + 1);
    }
    std::ranges::sort(timesRev);
    std::vector<CycleStep> found;
    for (const double timeRev : timesRev) {
        if (found.empty() || timeRev > found.back().timeRev + 1e-6)
            found.push_back({timeRev, slideUmAt(cycle, ends, timeRev)});
    }
    return found;
}

double roughRevolutionCount(const PlungeJob& job) {
    const double lagRev = job.lagRev() + 0.5;
    const double fadesUm = job.roughUmRev / std::min(job.stepUm, job.fineUmRev * job.fineTolerancePct / 100);
    return job.work.stockUm / job.roughUmRev + job.minFineStockUm / job.fineUmRev +
           lagRev * (1 + std::log(1 + fadesUm));
}

std::optional<CyclePlan> planConventional(const PlungeJob& job) {
    const Planner planner(job, {job.roughUmRev, job.semiDepthUm(), job.fineUmRev});
    std::optional<Planner::Stocks> best = planner.leastFineStock(0);
    // Semi-finishing for longer than the deflection takes to fade gains nothing.
    const double fadeRev = 4 * (job.lagRev() + 0.5);
    double fromUm = 0;
    double toUm = std::min(job.work.stockUm, fadeRev * (job.roughUmRev / 4 + job.semiDepthUm()));
    for (int round = 0; round < semiStockRounds && job.semiDepthUm() > job.fineUmRev; ++round) {
        const double spacingUm = (toUm - fromUm) / (semiStockTries + 1);
        for (int i = 1; i <= semiStockTries; ++i) {
            const auto tried = planner.leastFineStock(fromUm + i * spacingUm);
            if (tried && (!best || tried->timeRev < best->timeRev))
                best = tried;
        }
        if (best) {
            fromUm = std::max(0.0, best->semiUm - spacingUm);
            toUm = best->semiUm + spacingUm;
        }
    }
    return best ? std::optional(planner.finish(*best)) : std::nullopt;
}

std::optional<CyclePlan> planCompensated(const PlungeJob& job) {
    const double lagRev = job.lagRev();
    const Planner planner(job, {.roughUmRev = job.roughUmRev,
                                .semiUmRev = job.fineUmRev,
                                .fineUmRev = job.fineUmRev,
                                .entryUm = lagRev * job.roughUmRev,
                                .reliefUm = lagRev * (job.roughUmRev - job.fineUmRev),
                                .backOffUm = job.backOff ? lagRev * job.fineUmRev : 0});
    const auto stocks = planner.leastFineStock(0);
    return stocks ? std::optional(planner.finish(*stocks)) : std::nullopt;
}

}  // namespace sparkout
