#include "plunge/methods/machine_planner.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace sparkout {
namespace {

// Shares of the size tolerance. The rest is left to the gauge and to what the model lacks.
constexpr double plannedSizeShare = 0.55;
constexpr double dullestSizeShare = 0.8;
constexpr double leastToleranceUm = 0.1;
/// The back-off then ends, and every place of the part meets it.
constexpr double backOffRev = 1.05;
/// The share of the time that is worth one tolerance of size or form.
constexpr double priceOfMiss = 1.5;
constexpr double priceOfMissIfGuessed = 0.5;
/// The job's roughing feed is lowered only for a gain that is worth the change.
constexpr double priceOfLowerFeed = 0.03;
constexpr double teachingDepthShare = 0.6;
constexpr double priceOfIgnorance = 3;
constexpr double leastRoughShare = 0.25;
constexpr double leastFineShare = 0.3;
constexpr double fineStockMargin = 1.05;
constexpr int searchRounds = 4;
constexpr int mostSweeps = 5;

/// What the search varies. The size signals and the spark-out follow from them.
enum Knob : std::size_t {
    RoughFeed,
    SemiFeed,
    FineFeed,
    SemiStock,
    ExtraFineStock,
    Relief,
    BackOff,
    ExtraSparkOut,
    KnobCount
};
using Knobs = std::array<double, KnobCount>;

struct Candidate {
    Knobs knobs{};
    PlungeCycle cycle;
    double leastFineUm = 0;
    double cost = HUGE_VAL;
};

class MachinePlanner {
public:
    MachinePlanner(const PlungeJob& job, const PlantRange& range, CycleKind kind)
        : job_(job), range_(range), kind_(kind), thinnest_(range.dull),
          toleranceUm_(std::max(job.sizeToleranceUm, leastToleranceUm)),
          formUm_(std::max(job.formLimitUm(), leastToleranceUm)),
          stepsPerRev_(static_cast<int>(std::clamp(500 / roughRevolutionCount(job), 5.0, 16.0))) {
        thinnest_.stockUm = range.leastStockUm;
    }

    [[nodiscard]] std::optional<CyclePlan> plan() const {
        Candidate best = firstCandidate();
        if (std::isinf(best.cost))
            return std::nullopt;
        Knobs steps = firstSteps();
        for (int round = 0; round < searchRounds; ++round) {
            for (int sweep = 0; sweep < mostSweeps && improve(best, steps); ++sweep) {
            }
            std::ranges::transform(steps, steps.begin(), [](double step) { return step / 2; });
        }
        // Moving the size signals has changed the cycle a little.
        for (int round = 0; round < 2; ++round)
            best = tried(best.knobs, best);
        if (std::isinf(best.cost))
            return std::nullopt;
        return CyclePlan{best.cycle, run(best.cycle, range_.likely), job_.revolutionS()};
    }

private:
    [[nodiscard]] CycleRun run(const PlungeCycle& cycle, const PlungePlant& plant,
                               double untilStepUm = 0) const {
        return runCycle(cycle, plant, stepsPerRev_, untilStepUm);
    }
    [[nodiscard]] bool backsOff() const { return kind_ >= CycleKind::WithBackOff && job_.backOff; }
    [[nodiscard]] double fineBentUm() const { return range_.likely.deflectionUm(job_.fineUmRev); }

    [[nodiscard]] Candidate firstCandidate() const {
        const bool compensates = kind_ == CycleKind::Compensated;
        Candidate best{.cycle = {.fineEndUm = job_.fineUmRev + (backsOff() ? 0 : fineBentUm())},
                       .leastFineUm = job_.minFineStockUm};
        const Candidate guess = best;
        const bool hasSemi = kind_ != CycleKind::WithoutSemi;
        for (double share = 1; (std::isinf(best.cost) || range_.isGuessed) && share > leastRoughShare &&
                               (hasSemi || share == 1);
             share *= 0.75) {
            Knobs knobs{};
            knobs[RoughFeed] = std::max(share * job_.roughUmRev, job_.fineUmRev);
            knobs[SemiFeed] = hasSemi ? std::min(job_.semiDepthUm(), knobs[RoughFeed]) : job_.fineUmRev;
            knobs[FineFeed] = job_.fineUmRev;
            knobs[BackOff] = backsOff() ? fineBentUm() + range_.likely.backlashUm : 0;
            const double fadingUm = range_.dull.deflectionUm(knobs[RoughFeed]) - fineBentUm();
            knobs[Relief] = compensates ? fadingUm : 0;
            // Semi-finishing takes nothing, or the overshoot of roughing and what is not relieved.
            const double overshootUm =
                knobs[RoughFeed] *
                (range_.dull.fingerRev + range_.dull.secondFingerShare / 2 + range_.dull.signalLagRev);
            for (const double taken : {0.0, 0.6, 1.0}) {
                knobs[SemiStock] = hasSemi ? taken * (overshootUm + fadingUm - knobs[Relief]) : 0;
                if (const Candidate next = tried(knobs, guess); next.cost < best.cost)
                    best = next;
            }
        }
        return best;
    }

    [[nodiscard]] Knobs firstSteps() const {
        const double roughBentUm = range_.likely.deflectionUm(job_.roughUmRev);
        const bool hasSemi = kind_ != CycleKind::WithoutSemi;
        Knobs steps{};
        steps[RoughFeed] =
            kind_ == CycleKind::Compensated || (hasSemi && range_.isGuessed) ? 0.2 * job_.roughUmRev : 0;
        steps[SemiFeed] = hasSemi && (job_.semiUmRev == 0 || kind_ == CycleKind::Compensated)
                              ? (job_.roughUmRev - job_.fineUmRev) / 10
                              : 0;
        steps[SemiStock] =
            hasSemi ? (job_.roughUmRev + roughBentUm) / (kind_ == CycleKind::Compensated ? 16 : 6) : 0;
        // A gauge's delay that is not known costs less size at a lower feed.
        steps[FineFeed] = range_.isGuessed ? job_.fineUmRev / 4 : 0;
        steps[ExtraFineStock] = 2 * job_.fineUmRev;
        steps[Relief] = kind_ == CycleKind::Compensated ? roughBentUm / 16 : 0;
        steps[BackOff] = backsOff() ? fineBentUm() / 3 : 0;
        steps[ExtraSparkOut] = backsOff() ? 0 : 2;
        return steps;
    }

    /// One sweep of a pattern search. Returns whether it gained.
    bool improve(Candidate& best, const Knobs& steps) const {
        const double before = best.cost;
        for (std::size_t knob = 0; knob < KnobCount; ++knob) {
            for (const double step : {steps.at(knob), -steps.at(knob)}) {
                const Knobs knobs = turned(best.knobs, knob, step);
                if (const Candidate next = knobs == best.knobs ? best : tried(knobs, best);
                    next.cost < best.cost * (1 - 5e-4)) {
                    best = next;
                    break;
                }
            }
        }
        return best.cost < before;
    }

    [[nodiscard]] Knobs turned(Knobs knobs, std::size_t knob, double step) const {
        const Knobs was = knobs;
        knobs.at(knob) = std::max(knobs.at(knob) + step, 0.0);
        knobs[RoughFeed] = std::clamp(
            knobs[RoughFeed], std::max(leastRoughShare * job_.roughUmRev, job_.fineUmRev), job_.roughUmRev);
        knobs[SemiFeed] = std::clamp(knobs[SemiFeed], job_.fineUmRev, knobs[RoughFeed]);
        knobs[FineFeed] = std::clamp(knobs[FineFeed], leastFineShare * job_.fineUmRev, job_.fineUmRev);
        const double fallUm =
            range_.dull.deflectionUm(was[RoughFeed]) - range_.dull.deflectionUm(knobs[RoughFeed]);
        knobs[Relief] = kind_ == CycleKind::Compensated ? std::max(knobs[Relief] - fallUm, 0.0) : 0;
        knobs[SemiStock] *= knobs[RoughFeed] / was[RoughFeed];
        return knobs;
    }

    [[nodiscard]] PlungeCycle cycleOf(const Knobs& knobs, double fineUm, double fineEndUm) const {
        return {.roughUmRev = knobs[RoughFeed],
                .semiUmRev = knobs[SemiFeed],
                .fineUmRev = knobs[FineFeed],
                .roughEndUm = fineEndUm + fineUm + knobs[SemiStock],
                .semiEndUm = fineEndUm + fineUm,
                .fineEndUm = fineEndUm,
                .entryUm = kind_ == CycleKind::Compensated ? range_.likely.deflectionUm(knobs[RoughFeed]) *
                                                                 (1 - range_.likely.dullingShare)
                                                           : 0,
                .reliefUm = knobs[Relief],
                .backOffUm = knobs[BackOff],
                .sparkOutRev = knobs[ExtraSparkOut] + (backsOff() ? backOffRev + range_.likely.servoRev : 0)};
    }

    /// By what share the fine stage falls short, or 0.
    [[nodiscard]] double missOfFine(const CycleRun& part) const {
        const double deepestUm =
            job_.fineUmRev * std::max(range_.dull.overrideShare, 1.0) * (1 + job_.fineTolerancePct / 100);
        return std::max({std::max(part.lastFineDepthUm, part.lastFineRevolutionUm) / deepestUm - 1,
                         (fineStockMargin * job_.minFineStockUm - part.fineStockUm) / job_.fineUmRev, 0.0});
    }

    [[nodiscard]] bool settles(const PlungeCycle& cycle) const {
        if (missOfFine(run(cycle, range_.dull, job_.stepUm)) > 0)
            return false;
        const CycleRun thinnest = run(cycle, thinnest_, job_.stepUm);
        return missOfFine(thinnest) == 0 && thinnest.formUm(range_.mostRunoutUm) <= formUm_;
    }

    /// The least fine stock with which the part settles, searched from a guess.
    [[nodiscard]] std::optional<double> leastFineUm(const Knobs& knobs, double guessUm,
                                                    double fineEndUm) const {
        const auto isEnough = [&](double fineUm) { return settles(cycleOf(knobs, fineUm, fineEndUm)); };
        double reachUm = job_.fineUmRev / 2;
        double enoughUm = guessUm;
        double tooLittleUm = guessUm;
        if (isEnough(guessUm)) {
            for (; (tooLittleUm = std::max(enoughUm - reachUm, 0.0)) < enoughUm && isEnough(tooLittleUm);
                 reachUm *= 2)
                enoughUm = tooLittleUm;
        } else {
            for (; !isEnough(enoughUm = tooLittleUm + reachUm); reachUm *= 2) {
                if (enoughUm > range_.dull.stockUm)
                    return std::nullopt;
                tooLittleUm = enoughUm;
            }
        }
        while (enoughUm - tooLittleUm > job_.fineUmRev / 16) {
            const double middleUm = std::midpoint(tooLittleUm, enoughUm);
            (isEnough(middleUm) ? enoughUm : tooLittleUm) = middleUm;
        }
        return enoughUm;
    }

    [[nodiscard]] Candidate tried(const Knobs& knobs, const Candidate& near) const {
        const auto leastUm = leastFineUm(knobs, near.leastFineUm, near.cycle.fineEndUm);
        if (!leastUm)
            return {knobs, near.cycle, near.leastFineUm};
        PlungeCycle cycle = cycleOf(knobs, *leastUm + knobs[ExtraFineStock], near.cycle.fineEndUm);
        for (const PlungePlant* plant : {&range_.dull, &thinnest_}) {
            const auto ends = run(cycle, *plant, job_.stepUm).endsRev;
            cycle.sparkOutRev = ends[3] - ends[2];
        }
        const CycleRun likely = run(cycle, range_.likely);
        const CycleRun sharp = run(cycle, range_.sharp);
        const auto [leastLeftUm, mostLeftUm] =
            std::minmax({likely.stockLeftUm, sharp.stockLeftUm, run(cycle, range_.dull).stockLeftUm});
        const double wantedShiftUm =
            range_.sizeDoubtUm - range_.sizeBiasUm +
            std::max({-std::midpoint(leastLeftUm, mostLeftUm), -plannedSizeShare * toleranceUm_ - leastLeftUm,
                      -dullestSizeShare * toleranceUm_ - run(cycle, range_.dullest).stockLeftUm});
        const double shiftUm = std::max(wantedShiftUm, -cycle.fineEndUm);
        for (double* signalUm : {&cycle.roughEndUm, &cycle.semiEndUm, &cycle.fineEndUm})
            *signalUm += shiftUm;
        const double overUm =
            mostLeftUm + shiftUm + range_.sizeBiasUm - range_.sizeDoubtUm - plannedSizeShare * toleranceUm_;
        const double misses = missOfFine(likely) + missOfFine(sharp) + std::max(overUm / toleranceUm_, 0.0) +
                              std::max(sharp.formUm(range_.mostRunoutUm) / formUm_ - 1, 0.0);
        // A first part that is ground gently throughout would teach nothing of roughing.
        const double deepestShare = std::ranges::max(likely.steps, {}, &CycleStep::depthUm).depthUm /
                                    job_.roughUmRev / range_.likely.overrideShare;
        const double ignorance =
            range_.isGuessed ? priceOfIgnorance * std::max(teachingDepthShare - deepestShare, 0.0) : 0;
        return {knobs, cycle, *leastUm,
                likely.endsRev.back() *
                    (1 + ignorance + misses * (range_.isGuessed ? priceOfMissIfGuessed : priceOfMiss) +
                     (knobs[RoughFeed] < job_.roughUmRev ? priceOfLowerFeed : 0))};
    }

    const PlungeJob& job_;
    const PlantRange& range_;
    CycleKind kind_;
    PlungePlant thinnest_;  ///< Dull, and with the fewest revolutions to get round.
    double toleranceUm_;
    double formUm_;
    int stepsPerRev_;
};

}  // namespace

std::optional<CyclePlan> planForMachine(const PlungeJob& job, const PlantRange& range, CycleKind kind) {
    return MachinePlanner(job, range, kind).plan();
}

}  // namespace sparkout
