#include "support/best_conventional.h"

#include <functional>

namespace sparkout::test {
namespace {

using simulator::CylindricalCnc;
using simulator::PlungeState;
using simulator::StoredCycle;

constexpr double endless = std::numeric_limits<double>::infinity();

double onRegisterGrid(double value) {
    return CylindricalCnc::cycleUnit * std::round(value / CylindricalCnc::cycleUnit);
}

/// Shows `atStart` the machine as each judged part's cycle starts.
CylindricalCnc runBatch(const ConventionalBatch& batch, const StoredCycle& cycle,
                        const std::function<void(const CylindricalCnc&)>& atStart) {
    CylindricalCnc machine(batch.setup, batch.seed, batch.to);
    auto& holdings = machine.holdings();
    for (int part = 1; part <= batch.to; ++part) {
        holdings[CylindricalCnc::DressRequest] = std::ranges::count(batch.dressBefore, part) > 0 ? 1 : 0;
        for (bool started = false; machine.truth().parts < part; machine.stepScan()) {
            holdings[CylindricalCnc::heartbeatAddress] = holdings[CylindricalCnc::heartbeatAddress] % 2 + 1;
            if (machine.truth().plunge.stage == PlungeState::Idle)
                pushCycle(machine, cycle);
            else if (machine.truth().cutting && !std::exchange(started, true) && part >= batch.from)
                atStart(machine);
        }
    }
    return machine;
}

double formUm(const CylindricalCnc& machine) {
    simulator::PartRecord part;
    machine.zone().inspect(part);
    return part.mostStockUm - part.leastStockUm;
}

/// What the search varies. The other values of a cycle follow from it: the fine stage and spark-out are as
/// short as the quality allows, and all signals are shifted together until the biggest part just passes.
struct CycleShape {
    double semiUmRev = 0;
    double semiStockUm = 0;
    double moreFineUm = 0;  ///< A longer fine stage narrows the scatter of size.
    double semiEndUm = 0;   ///< Only where the shifting starts.
    double costS = endless;
};

class ConventionalSearch {
public:
    ConventionalSearch(const ConventionalBatch& batch, const Quality& quality)
        : batch_(batch), job_(batch.setup.job), quality_(quality) {}

    std::optional<ConventionalBest> run() {
        roughAll(batch_.setup.ownCycle);
        std::vector<CycleShape> shapes = scanCoarsely();
        // Each round goes on from the better shapes of the last, in smaller steps.
        double spread = 0.3;
        for (const std::size_t kept : {4U, 3U, 2U, 1U}) {
            std::ranges::stable_sort(shapes, {}, &CycleShape::costS);
            shapes.resize(kept);
            for (CycleShape& shape : shapes)
                improve(shape, spread, roundS / static_cast<double>(kept));
            spread *= 0.6;
            // Cycles wear the wheel a little differently, so go on with the wheel that the best one leaves.
            if (confirm() && kept == 3)
                roughAll(best_->cycle);
        }
        return best_;
    }

private:
    /// The effort of one round in simulated seconds, which keeps the result free of the computer's speed.
    static constexpr double roundS = 3000;

    /// One part while it is roughed, with a copy of the machine for every few µm that the gauge has shown.
    using Ladder = std::vector<std::pair<double, CylindricalCnc>>;

    struct Outcome {
        ConventionalBest result;
        double leastUm = endless;
        double mostUm = -endless;
    };

    void roughAll(const StoredCycle& cycle) {
        ladders_.clear();
        const CylindricalCnc end = runBatch(batch_, cycle, [this](CylindricalCnc machine) {
            machine.holdings()[CylindricalCnc::heartbeatAddress] =
                0;  // Or the watchdog would slow the copies.
            machine.editCycle({.feedsUmRev = {job_.roughUmRev}, .signalsUm = {-endless}});
            Ladder& ladder = ladders_.emplace_back();
            while (!machine.zone().skinIsOff())
                machine.stepScan();
            ladder.emplace_back(endless, machine);
            for (double lowestUm = endless; lowestUm > 0;) {
                machine.stepScan();
                if (machine.sensors().swungIn() == 1)
                    lowestUm = std::min(lowestUm, machine.sensors().shownStockUm());
                if (lowestUm < ladder.back().first - 3)
                    ladder.emplace_back(lowestUm, machine);
            }
        });
        longestS_ = 2 * std::ranges::max(end.finished(), {}, &simulator::PartRecord::cutS).cutS;
    }

    /// False once the part has taken so long that its cycle cannot be the best.
    bool advance(CylindricalCnc& machine) {
        machine.stepScan();
        spentS_ += scanS();
        return machine.cutS() < longestS_;
    }

    bool advanceTo(CylindricalCnc& machine, PlungeState::Stage stage) {
        while (machine.truth().plunge.stage != stage) {
            if (!advance(machine))
                return false;
        }
        return true;
    }

    [[nodiscard]] double scanS() const { return batch_.setup.control.scanMs * simulator::stepS; }

    [[nodiscard]] bool isFineEnough(const CylindricalCnc& machine) const {
        return machine.fineStockUm() >= quality_.leastFineStockUm &&
               machine.zone().work().revolutionDepthUm() <= quality_.mostDepthBeforeSparkOutUm;
    }

    [[nodiscard]] bool mayRetract(const CylindricalCnc& machine) const {
        return machine.zone().work().quarterDepthUm() <= quality_.mostDepthAtRetractUm &&
               formUm(machine) <= quality_.formToleranceUm;
    }

    /// Takes every part to the start of spark-out, and sets the highest last signal that suits them all.
    bool feedAll(StoredCycle& cycle, double moreFineUm, std::vector<CylindricalCnc>& machines) {
        double fineEndUm = cycle.signalsUm[1];
        for (const Ladder& ladder : ladders_) {
            const auto passed = std::ranges::find_if(
                ladder, [&](const auto& rung) { return rung.first <= cycle.signalsUm[0] + 1e-6; });
            CylindricalCnc& machine = machines.emplace_back(std::prev(passed)->second);
            machine.editCycle(cycle);
            if (!advanceTo(machine, PlungeState::Fine))
                return false;
            while (!isFineEnough(machine)) {
                if (!advance(machine))
                    return false;
                fineEndUm = std::min(fineEndUm, machine.sensors().shownStockUm() - CylindricalCnc::cycleUnit);
            }
        }
        cycle.signalsUm[2] = onRegisterGrid(fineEndUm - moreFineUm);
        return std::ranges::all_of(machines, [&](CylindricalCnc& machine) {
            machine.editCycle(cycle);
            return advanceTo(machine, PlungeState::SparkOut);
        });
    }

    /// Sparks all parts out side by side, up to the first length at which all may retract.
    bool sparkOutAll(StoredCycle& cycle, std::vector<CylindricalCnc>& machines) {
        const double scanRev = scanS() / machines.front().zone().revolutionS();
        for (int scans = 1;; ++scans) {
            if (!std::ranges::all_of(machines, [this](CylindricalCnc& machine) { return advance(machine); }))
                return false;
            cycle.sparkOutRev =
                CylindricalCnc::cycleUnit * std::floor(scans * scanRev / CylindricalCnc::cycleUnit - 1e-6);
            if (cycle.sparkOutRev > (scans - 1) * scanRev + 1e-6 &&
                std::ranges::all_of(machines,
                                    [this](const CylindricalCnc& machine) { return mayRetract(machine); }))
                return true;
        }
    }

    std::optional<Outcome> grind(const CycleShape& shape) {
        StoredCycle cycle{
            .feedsUmRev = {job_.roughUmRev, onRegisterGrid(shape.semiUmRev), job_.fineUmRev},
            .signalsUm = {onRegisterGrid(std::min(shape.semiEndUm + shape.semiStockUm, 1.5 * job_.stockUm)),
                          onRegisterGrid(shape.semiEndUm), -endless},
            .sparkOutRev = endless};
        std::vector<CylindricalCnc> machines;
        machines.reserve(ladders_.size());
        if (!feedAll(cycle, shape.moreFineUm, machines) || !sparkOutAll(cycle, machines))
            return {};
        Outcome outcome{{cycle}};
        for (const CylindricalCnc& machine : machines) {
            const double stockUm = machine.zone().work().meanStockUm() + machine.zone().growthUm();
            outcome.leastUm = std::min(outcome.leastUm, stockUm);
            outcome.mostUm = std::max(outcome.mostUm, stockUm);
            outcome.result.meanCutS += machine.cutS() / static_cast<double>(machines.size());
        }
        return outcome;
    }

    /// Finds the cost of a shape, and notes the cycles that pass. One that cannot beat `rivalS` is not
    /// shifted.
    void rate(CycleShape& shape, double rivalS) {
        const double toleranceUm = quality_.sizeToleranceUm;
        shape.costS = endless;
        for (int shifts = 0; shifts < 4; ++shifts) {
            const std::optional<Outcome> outcome = grind(shape);
            if (!outcome)
                return;
            const double slackUm = 2 * toleranceUm - (outcome->mostUm - outcome->leastUm);
            const double shiftUm = toleranceUm - std::clamp(slackUm / 2, 0.0, 0.15) - outcome->mostUm;
            const double cutS = outcome->result.meanCutS - shiftUm / job_.roughUmRev * 60 / job_.workRpm;
            // Too much scatter costs time, which leads the search to where there is less.
            shape.costS = cutS * (1 + std::max(0.0, 0.02 - slackUm / toleranceUm));
            const bool passes = outcome->mostUm <= toleranceUm && outcome->leastUm >= -toleranceUm &&
                                outcome->result.cycle.signalsUm[2] >= 0;
            if (passes) {
                found_.push_back(outcome->result);
                // No part of a good cycle takes this much longer than the mean.
                longestS_ = std::min(longestS_, 1.7 * outcome->result.meanCutS);
            }
            shape.semiEndUm += shiftUm;
            if ((passes && shiftUm < 0.5) || shape.costS > rivalS * (1 + 0.003 * std::abs(shiftUm)))
                return;
        }
        shape.costS *= 1.02;  // It has not settled, so its cost may be luck.
    }

    /// The best shape for each of several semi feeds, from half the rough feed down to nearly a dwell. The
    /// cost falls while the semi stage takes over what later stages removed, and then rises steeply.
    std::vector<CycleShape> scanCoarsely() {
        const auto& cut = batch_.setup.cut;
        const double bendUm = job_.roughUmRev * (1 + cut.sharpnessNUm / cut.stiffnessNUm);
        std::vector<CycleShape> shapes;
        for (const double share : {0.8, 0.45, 0.15, -0.1, -0.35, -0.8}) {
            CycleShape best{job_.fineUmRev * std::pow(job_.roughUmRev / job_.fineUmRev, share), 0.3 * bendUm,
                            0, 0.8 * bendUm};
            rate(best, endless);
            double taken = 0.6;
            for (int tries = 0; tries < 6; ++tries) {
                CycleShape next = best;
                const double takenUm = taken * std::max(best.semiEndUm - quality_.leastFineStockUm - 2, 1.0);
                next.semiStockUm += takenUm;
                next.semiEndUm -= takenUm;
                rate(next, best.costS * 1.01);
                if (next.costS < best.costS * 1.01)
                    best = next;
                else
                    taken /= 2;
            }
            shapes.push_back(best);
        }
        return shapes;
    }

    /// Random steps, of which the good ones are kept. Scans and noise make the cost too rough for slopes.
    void improve(CycleShape& shape, double spread, double effortS) {
        const double untilS = spentS_ + effortS;
        while (spentS_ < untilS) {
            CycleShape next = shape;
            const double size = spread * std::exp(dice_.between(-2, 0.5));
            next.semiUmRev = std::clamp(shape.semiUmRev + 3 * size * dice_.noise() *
                                                              (shape.semiUmRev + 0.3 * job_.fineUmRev),
                                        CylindricalCnc::cycleUnit, job_.roughUmRev);
            // A faster semi feed needs more stock: the valley of the cost runs that way.
            const double moreSemiUm = dice_.between(0, 8) * (next.semiUmRev - shape.semiUmRev) +
                                      0.4 * size * dice_.noise() * (shape.semiStockUm + shape.semiEndUm);
            next.semiStockUm = std::max(0.0, shape.semiStockUm + moreSemiUm);
            next.moreFineUm =
                std::max(0.0, shape.moreFineUm + 10 * size * job_.fineUmRev * (dice_.noise() - 0.5));
            next.semiEndUm += size * dice_.noise() - dice_.between(0, 0.7) * moreSemiUm;
            rate(next, shape.costS);
            if (next.costS < shape.costS)
                shape = next;
        }
    }

    /// Only a whole batch through the registers makes a cycle the best. Returns whether there is one.
    bool confirm() {
        std::ranges::stable_sort(found_, {}, &ConventionalBest::meanCutS);
        found_.resize(std::min<std::size_t>(found_.size(), 5));
        for (const ConventionalBest& each : std::exchange(found_, {})) {
            if (best_ && each.meanCutS >= best_->meanCutS)
                break;
            std::vector<simulator::PartRecord> parts = grindBatch(batch_, each.cycle);
            parts.erase(parts.begin(), parts.begin() + batch_.from - 1);
            double meanCutS = 0;
            for (const simulator::PartRecord& part : parts)
                meanCutS += part.cutS / static_cast<double>(parts.size());
            if (std::ranges::all_of(parts, std::bind_front(&Quality::isMetBy, quality_)) &&
                (!best_ || meanCutS < best_->meanCutS))
                best_ = {each.cycle, meanCutS};
        }
        return best_.has_value();
    }

    const ConventionalBatch& batch_;
    const simulator::CylindricalJob& job_;
    Quality quality_;
    simulator::Dice dice_{1, simulator::Dice::Trial};
    std::vector<Ladder> ladders_;
    double longestS_ = endless;
    double spentS_ = 0;
    std::vector<ConventionalBest> found_;
    std::optional<ConventionalBest> best_;
};

}  // namespace

bool Quality::isMetBy(const simulator::PartRecord& part) const {
    return std::abs(part.meanStockUm) <= sizeToleranceUm &&
           part.mostStockUm - part.leastStockUm <= formToleranceUm && part.fineStockUm >= leastFineStockUm &&
           part.depthBeforeSparkOutUm <= mostDepthBeforeSparkOutUm &&
           part.depthAtRetractUm <= mostDepthAtRetractUm;
}

std::vector<simulator::PartRecord> grindBatch(const ConventionalBatch& batch, const StoredCycle& cycle) {
    return runBatch(batch, cycle, [](const CylindricalCnc&) {}).finished();
}

std::optional<ConventionalBest> bestConventional(const ConventionalBatch& batch, const Quality& quality) {
    if (batch.from < 1 || batch.from > batch.to)
        return {};
    return ConventionalSearch(batch, quality).run();
}

}  // namespace sparkout::test
