#include "plunge/methods/plunge_cycle.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace sparkout {
namespace {

constexpr std::size_t sparkOutStage = 3;
/// Ends a cycle that would never reach its size, as at an override of 0.
constexpr std::size_t mostCycleSteps = 400'000;

class CycleControl {
public:
    CycleControl(const PlungeCycle& cycle, const PlungePlant& plant, int stepsPerRev)
        : cycle_(cycle), plant_(plant), stepsPerRev_(stepsPerRev),
          model_(plant, stepsPerRev, cycle.roughUmRev) {
        run_.endsRev.fill(std::numeric_limits<double>::infinity());
        for (double* feedUmRev : {&cycle_.roughUmRev, &cycle_.semiUmRev, &cycle_.fineUmRev})
            *feedUmRev *= plant.overrideShare;
        cycle_.roughUmRev *= plant.roughShare;
        cycle_.entryUm += plant.extraEntryUm;
    }

    CycleRun run(double untilStepUm) {
        while (model_.steps().back().timeRev < run_.endsRev[sparkOutStage]) {
            const CycleStep last = model_.steps().back();
            advance();
            watchGauge(last);
            const CycleStep& next = model_.steps().back();
            const double leastEndRev = run_.endsRev[sparkOutStage - 1] + cycle_.sparkOutRev;
            if (model_.steps().size() > mostCycleSteps)
                std::ranges::replace_if(
                    run_.endsRev, [&](double rev) { return rev > next.timeRev; }, next.timeRev);
            else if (untilStepUm <= 0)
                run_.endsRev[sparkOutStage] = leastEndRev;
            else if (next.timeRev >= leastEndRev && next.depthUm <= untilStepUm)
                run_.endsRev[sparkOutStage] = std::max(leastEndRev, whenDepthFellTo(untilStepUm, last, next));
        }
        summarise();
        return std::move(run_);
    }

private:
    void advance() { model_.advance(slideUmAt(cycle_, run_.endsRev, model_.nextRev())); }

    /// A signal that falls between two steps acts from its own moment.
    void watchGauge(const CycleStep& last) {
        const std::array signalsUm{cycle_.roughEndUm, cycle_.semiEndUm, cycle_.fineEndUm};
        for (; stage_ < sparkOutStage; ++stage_) {
            const CycleStep& next = model_.steps().back();
            const double wantedUm = std::max(plant_.stockUm - signalsUm.at(stage_), plant_.gaugeInUm);
            if (next.shownUm < wantedUm)
                return;
            const double share =
                wantedUm > last.shownUm ? (wantedUm - last.shownUm) / (next.shownUm - last.shownUm) : 0;
            const double endRev =
                std::lerp(last.timeRev, next.timeRev, share) + (wantedUm > 0 ? plant_.signalLagRev : 0);
            run_.endsRev.at(stage_) = std::max(endRev, stage_ > 0 ? run_.endsRev.at(stage_ - 1) : 0);
            model_.retreat();
            advance();
        }
    }

    static double whenDepthFellTo(double depthUm, const CycleStep& last, const CycleStep& next) {
        return last.depthUm > depthUm ? std::lerp(last.timeRev, next.timeRev,
                                                  (last.depthUm - depthUm) / (last.depthUm - next.depthUm))
                                      : last.timeRev;
    }

    void summarise() {
        const double endRev = run_.endsRev[sparkOutStage];
        // One step early, because the depth has a corner where spark-out starts.
        run_.lastFineDepthUm =
            model_.at(run_.endsRev[sparkOutStage - 1] - 1.0 / stepsPerRev_, &CycleStep::depthUm);
        const auto removedSince = [this](double fromRev) {
            return model_.at(run_.endsRev[2], &CycleStep::meanRemovedUm) -
                   model_.at(fromRev, &CycleStep::meanRemovedUm);
        };
        run_.lastFineRevolutionUm = removedSince(run_.endsRev[2] - 1);
        run_.fineStockUm = removedSince(run_.endsRev[1]);
        run_.stepUm = model_.at(endRev, &CycleStep::depthUm);
        run_.runoutShare = std::exp(model_.at(endRev, &CycleStep::logRunoutShare));
        run_.stockLeftUm = plant_.stockUm;
        for (int i = 0; i < stepsPerRev_; ++i)
            run_.stockLeftUm -=
                model_.at(endRev - (i + 0.5) / stepsPerRev_, &CycleStep::removedUm) / stepsPerRev_;
        run_.spiralUm = model_.spreadUm(endRev);
        run_.steps = model_.takeSteps();
    }

    PlungeCycle cycle_;
    const PlungePlant& plant_;
    int stepsPerRev_;
    CutModel model_;
    std::size_t stage_ = 0;
    CycleRun run_;
};

}  // namespace

double slideUmAt(const PlungeCycle& cycle, const std::array<double, 4>& endsRev, double timeRev) {
    const double roughRev = std::min(timeRev, endsRev[0]);
    const double semiRev = std::min(timeRev, endsRev[1]);
    const double fineRev = std::min(timeRev, endsRev[2]);
    return cycle.roughUmRev * roughRev + cycle.semiUmRev * (semiRev - roughRev) +
           cycle.fineUmRev * (fineRev - semiRev) + cycle.entryUm * std::min(timeRev, 1.0) -
           cycle.reliefUm * std::min(timeRev - roughRev, 1.0) -
           cycle.backOffUm * std::min(timeRev - fineRev, 1.0);
}

CycleRun runCycle(const PlungeCycle& cycle, const PlungePlant& plant, int stepsPerRev, double untilStepUm) {
    return CycleControl(cycle, plant, stepsPerRev).run(untilStepUm);
}

}  // namespace sparkout
