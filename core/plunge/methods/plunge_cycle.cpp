#include "plunge/methods/plunge_cycle.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace sparkout {
namespace {

constexpr double notYet = std::numeric_limits<double>::infinity();
constexpr std::size_t sparkOutStage = 3;

class CycleModel {
public:
    CycleModel(const PlungeCycle& cycle, const PlungePlant& plant, int stepsPerRev)
        : cycle_(cycle), plant_(plant), stepsPerRev_(static_cast<std::size_t>(stepsPerRev)) {
        run_.endsRev.fill(notYet);
        run_.steps.push_back({});
    }

    CycleRun run(double untilStepUm) {
        const std::array signalsUm{cycle_.roughEndUm, cycle_.semiEndUm, cycle_.fineEndUm};
        std::size_t stage = 0;
        while (run_.steps.back().timeRev < run_.endsRev[sparkOutStage]) {
            const CycleStep last = run_.steps.back();
            CycleStep next = nextStep();
            // A signal that falls between two steps acts from its own moment.
            for (; stage < sparkOutStage && next.removedUm >= plant_.stockUm - signalsUm.at(stage); ++stage) {
                const double wantedUm = plant_.stockUm - signalsUm.at(stage);
                const double share = wantedUm > last.removedUm
                                         ? (wantedUm - last.removedUm) / (next.removedUm - last.removedUm)
                                         : 0;
                const double endRev =
                    std::lerp(last.timeRev, next.timeRev, share) + (wantedUm > 0 ? plant_.gaugeLagRev : 0);
                run_.endsRev.at(stage) = std::max(endRev, stage > 0 ? run_.endsRev.at(stage - 1) : 0);
                next = nextStep();
            }
            run_.steps.push_back(next);
            const double sparkOutFromRev = run_.endsRev[sparkOutStage - 1];
            if (untilStepUm <= 0)
                run_.endsRev[sparkOutStage] = sparkOutFromRev + cycle_.sparkOutRev;
            else if (next.timeRev >= sparkOutFromRev && next.depthUm <= untilStepUm)
                run_.endsRev[sparkOutStage] =
                    std::max(sparkOutFromRev, whenDepthFellTo(untilStepUm, last, next));
        }
        summarise();
        return std::move(run_);
    }

private:
    [[nodiscard]] CycleStep nextStep() const {
        const std::size_t index = run_.steps.size();
        const double timeRev = static_cast<double>(index) / static_cast<double>(stepsPerRev_);
        const double slideUm = slideUmAt(cycle_, run_.endsRev, timeRev);
        const double beforeUm = index >= stepsPerRev_ ? run_.steps[index - stepsPerRev_].removedUm : 0;
        // What the slide has gained on the surface of a revolution ago is shared between depth and
        // deflection.
        const double depthUm = std::max(0.0, (slideUm - beforeUm) / (1 + plant_.lagRev));
        return {timeRev, slideUm, beforeUm + depthUm, depthUm};
    }

    static double whenDepthFellTo(double depthUm, const CycleStep& last, const CycleStep& next) {
        return last.depthUm > depthUm ? std::lerp(last.timeRev, next.timeRev,
                                                  (last.depthUm - depthUm) / (last.depthUm - next.depthUm))
                                      : last.timeRev;
    }

    [[nodiscard]] double at(double timeRev, double CycleStep::*value) const {
        const double place = std::max(timeRev, 0.0) * static_cast<double>(stepsPerRev_);
        const std::size_t index = std::min(static_cast<std::size_t>(place), run_.steps.size() - 2);
        return std::lerp(run_.steps[index].*value, run_.steps[index + 1].*value,
                         place - static_cast<double>(index));
    }

    void summarise() {
        const double endRev = run_.endsRev[sparkOutStage];
        const auto steps = static_cast<double>(stepsPerRev_);
        // One step early, because the depth has a corner where spark-out starts.
        run_.lastFineDepthUm = at(run_.endsRev[sparkOutStage - 1] - 1 / steps, &CycleStep::depthUm);
        run_.stepUm = at(endRev, &CycleStep::depthUm);
        run_.stockLeftUm = plant_.stockUm;
        for (std::size_t i = 0; i < stepsPerRev_; ++i)
            run_.stockLeftUm -=
                at(endRev - (static_cast<double>(i) + 0.5) / steps, &CycleStep::removedUm) / steps;
    }

    const PlungeCycle& cycle_;
    const PlungePlant& plant_;
    std::size_t stepsPerRev_;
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
    return CycleModel(cycle, plant, stepsPerRev).run(untilStepUm);
}

}  // namespace sparkout
