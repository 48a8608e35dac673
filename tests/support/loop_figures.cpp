#include "support/loop_figures.h"

#include "examples/examples.h"
#include "examples/simulated_profiles.h"

#include <random>

namespace sparkout::test {
namespace {

void applyChange(simulator::CylindricalSetup& setup, UntoldChange change) {
    if (change == UntoldChange::HarderBatch) {
        setup.cut.sharpnessNUm *= 1.15;
        setup.cut.thresholdN *= 1.15;
        setup.structure.chatterMargin /= 1.15;
    } else if (change == UntoldChange::WeakerCoolant) {
        setup.heat.surfaceShare = std::min(1.2 * setup.heat.surfaceShare, 0.95);
        setup.heat.coolingS /= 0.6;
        setup.cut.coolantForceN *= 0.6;
        setup.spindle.coolantDragW *= 0.6;
    } else if (change == UntoldChange::BluntDresser) {
        setup.wheel.dresserWidening = 1.7;
    }
}

/// Logarithms of: the three feeds, the stock of semi-finishing and of the fine stage, spark-out, speed and
/// dress count.
using FixedKnobs = std::array<double, 8>;

class FixedSearch {
public:
    FixedSearch(std::uint64_t seed, int parts)
        : setup_(simulator::drawCylindrical(simulator::cylindricalJob(0), seed)), seed_(seed), parts_(parts) {
    }

    /// A random search whose steps grow while they gain, first on a third of the blanks and then on all.
    FixedBest search() {
        const simulator::StoredCycle& own = setup_.ownCycle;
        FixedKnobs knobs{own.feedsUmRev[0],
                         own.feedsUmRev[1],
                         own.feedsUmRev[2],
                         own.signalsUm[0] - own.signalsUm[1],
                         own.signalsUm[1] - own.signalsUm[2],
                         own.sparkOutRev,
                         setup_.job.workRpm,
                         static_cast<double>(setup_.ownPartsPerDress)};
        std::ranges::transform(knobs, knobs.begin(), [](double value) { return std::log(value); });
        Tried now{knobs, own.signalsUm[2]};
        std::mt19937 random(1);
        for (const auto& [parts, tries, firstStep] :
             {std::tuple{parts_ / 3, 500, 0.25}, {parts_, 150, 0.08}}) {
            now = tried(now.knobs, now.fineEndUm, parts);
            for (int left = tries; left > 0; --left) {
                const double step = firstStep * (0.2 + 0.8 * left / tries);
                FixedKnobs moved = now.knobs;
                for (auto turns = 1 + random() % 3; turns > 0; --turns)
                    moved.at(random() % moved.size()) += step * std::normal_distribution()(random);
                if (const Tried next = tried(moved, now.fineEndUm, parts); next.cost < now.cost)
                    now = next;
            }
        }
        return best_;
    }

private:
    struct Tried {
        FixedKnobs knobs{};
        double fineEndUm = 0;
        double cost = HUGE_VAL;
    };

    [[nodiscard]] std::vector<simulator::PartRecord> grind(const FixedBest& fixed, int parts) const {
        simulator::CylindricalSetup setup = setup_;
        setup.ownCycle = fixed.cycle;
        setup.ownPartsPerDress = fixed.partsPerDress;
        simulator::CylindricalCnc machine(setup, seed_, parts);
        machine.holdings()[simulator::CylindricalCnc::WorkSpeed] =
            simulator::asInt16(fixed.workRpm / simulator::CylindricalCnc::workSpeedUnitRpm);
        while (machine.truth().parts < parts)
            machine.stepScan();
        return machine.finished();
    }

    Tried tried(FixedKnobs knobs, double fineEndUm, int count) {
        static const Adaptation ranges = exampleJob(cylindricalScenario).job.adapt;
        knobs[0] = std::min(knobs[0], std::log(ranges.roughUmRev.most));
        knobs[6] = std::clamp(knobs[6], std::log(ranges.workRpm.least), std::log(ranges.workRpm.most));
        FixedKnobs at{};
        std::ranges::transform(knobs, at.begin(), [](double knob) { return std::exp(knob); });
        const auto fixedAt = [&] {
            return FixedBest{
                {{at[0], at[1], at[2]}, {fineEndUm + at[4] + at[3], fineEndUm + at[4], fineEndUm}, {}, at[5]},
                at[6],
                std::max(1, static_cast<int>(std::lround(at[7])))};
        };
        const auto middleUm = [](const std::vector<simulator::PartRecord>& parts) {
            const auto [least, most] = std::ranges::minmax(parts, {}, &simulator::PartRecord::meanStockUm);
            return (least.meanStockUm + most.meanStockUm) / 2;
        };
        fineEndUm -= middleUm(grind(fixedAt(), std::min(count, fixedAt().partsPerDress)));
        FixedBest fixed = fixedAt();
        const std::vector<simulator::PartRecord> parts = grind(fixed, count);
        // How far a bad part is out shows the way back.
        double misses = 0;
        for (const simulator::PartRecord& part : parts)
            misses += part.good() ? 0
                                  : 1 + std::max(std::abs(part.meanStockUm) - 1, 0.0) +
                                        std::max(part.roundnessUm - 1, 0.0);
        const int bad = count - static_cast<int>(std::ranges::count_if(parts, &simulator::PartRecord::good));
        fixed.goodPartS = goodPartS(parts, parts.size());
        if (count == parts_ && 100 * bad <= count && !(fixed.goodPartS >= best_.goodPartS))
            best_ = fixed;
        return {knobs, fineEndUm,
                parts.back().finishedAtS / count * (1 + (100 * bad <= count ? 1 : 6) * misses / count)};
    }

    simulator::CylindricalSetup setup_;
    std::uint64_t seed_;
    int parts_;
    FixedBest best_;
};

}  // namespace

JobResult grindInLoop(const JobTrial& trial) {
    static const NamedCalibration calibration = exampleCalibration(cylindricalScenario);
    PlungeJob job = exampleJob(cylindricalScenario).job;
    if (trial.edit)
        trial.edit(job);
    simulator::CylindricalCnc machine(
        simulator::drawCylindrical(simulator::cylindricalJob(0), trial.seed, trial.forceSensor), trial.seed,
        trial.parts);
    QJsonObject edits{{"chatter_from_arm", trial.armHearsChatter}};
    if (!trial.vibration)
        edits["streams/fast/channels/vibration"] = QJsonValue();
    if (!trial.roughness)
        edits["streams/fast/channels/gauge_arm"] = QJsonValue();
    DirectBatch batch(machine, job, {}, edits);
    if (trial.roughness || trial.vibration)
        batch.listen(trial.roughness ? RoughnessWatch{calibration} : RoughnessWatch());
    if (trial.prepare)
        trial.prepare(batch);
    batch.grindUntil(std::min(trial.changeAfter, trial.parts));
    applyChange(machine.changeSetup(), trial.change);
    batch.grindUntil(trial.parts);
    batch.jobRule().finish();
    return {machine.finished(),      batch.outcomes(),
            batch.eventsOf("cycle"), machine.truth().plunge.dressings,
            batch.thinkingS,         batch.eventsOf("roughness")};
}

std::vector<simulator::PartRecord> grindByOwnProgram(std::uint64_t seed, int parts) {
    simulator::CylindricalCnc machine(simulator::drawCylindrical(simulator::cylindricalJob(0), seed), seed,
                                      parts);
    while (machine.truth().parts < parts)
        machine.stepScan();
    return machine.finished();
}

double goodPartS(const std::vector<simulator::PartRecord>& parts, std::size_t count) {
    const std::span first = std::span(parts).first(count);
    return first.back().finishedAtS /
           static_cast<double>(std::ranges::count_if(first, &simulator::PartRecord::good));
}

FixedBest bestFixed(std::uint64_t seed, int parts) {
    return FixedSearch(seed, parts).search();
}

}  // namespace sparkout::test
