#include "plunge/commissioning_report.h"
#include "plunge/files/commissioning_file.h"
#include "support/size_figures.h"
#include "support/suite.h"

namespace sparkout::test {

/// A job on grinders that are not built like its model.
class SizeTest : public QObject {
    Q_OBJECT

    static constexpr std::size_t seatJob = 0;
    static constexpr std::size_t shaftJob = 1;

    static TraitFigure traitOf(SizeRig& rig, const QString& key) {
        const std::vector<TraitFigure> all = listTraits(*rig.batch.rule().status().known);
        return all.at(static_cast<std::size_t>(std::ranges::find(all, key, &TraitFigure::key) - all.begin()));
    }

    static double formUm(const simulator::PartRecord& part) { return part.mostStockUm - part.leastStockUm; }

private Q_SLOTS:
    static void holdsSizeAndFormFromTheFirstPart() {
        for (std::uint64_t seed = 100; seed < 110; ++seed) {
            SizeRig rig(seed % 5, seed);
            rig.batch.grindUntil(5);
            for (int number = 1; const simulator::PartRecord& part : rig.machine.finished()) {
                QVERIFY(part.pushedCycle && part.leastStockUm > -1 && !part.outOfSize && formUm(part) <= 1);
                QCOMPARE(part.compensated, number > 1);
                CHECK_NEAR(rig.batch.parts().at(static_cast<std::size_t>(number++ - 1)).stockLeftUm,
                           part.meanStockUm, 0.2);
            }
        }
    }

    static void aWrongJobLeavesStock() {
        for (const double factor : {0.3, 0.65, 1.5}) {
            for (std::uint64_t seed = 110; seed < 113; ++seed) {
                SizeRig rig(shaftJob, seed, [=](PlungeJob& job) { job.stiffnessNUm *= factor; });
                rig.batch.grindUntil(4);
                QVERIFY(std::ranges::none_of(rig.machine.finished(), &simulator::PartRecord::undersize));
                QVERIFY(rig.machine.finished().back().compensated &&
                        !rig.machine.finished().back().outOfSize);
            }
        }
    }

    static void commissionsItselfWithAndWithoutAForceSensor() {
        for (const bool sensor : {true, false}) {
            SizeRig rig(shaftJob, 120, {}, sensor);
            rig.batch.grindUntil(4);
            const simulator::CylindricalSetup& truth = rig.setup;
            CHECK_NEAR(traitOf(rig, "gauge_delay_s").value,
                       (truth.gauge.fingersDeg[0] + 90) / 360.0 * rig.job.revolutionS() + truth.gauge.filterS,
                       0.01);
            QCOMPARE(traitOf(rig, "gauge_fingers").value, 2);
            CHECK_NEAR(traitOf(rig, "servo_lag_s").value, 1 / truth.control.loopGainPerS, 0.01);
            CHECK_NEAR(traitOf(rig, "force_exponent").value, truth.cut.exponent, 0.07);
            CHECK_NEAR(traitOf(rig, "stiffness_n_um").value, truth.cut.stiffnessNUm,
                       0.15 * truth.cut.stiffnessNUm);
            QCOMPARE(traitOf(rig, "stiffness_n_um").measured, sensor);
            if (!sensor)
                CHECK_NEAR(traitOf(rig, "power_filter_s").value, truth.spindle.filterS, 0.015);
        }
    }

    static void needsNeitherSlideNorItsOwnCycles() {
        SizeRig rig(shaftJob, 121);
        rig.batch.sensor = [](const QString& name, double value) { return name == "slide" ? gap : value; };
        rig.batch.armed = false;
        rig.batch.grindUntil(2);
        rig.batch.armed = true;
        rig.batch.grindUntil(6);
        QCOMPARE(rig.batch.parts().at(1).cycle, "machine");
        for (const simulator::PartRecord& part : std::span(rig.machine.finished()).subspan(2))
            QVERIFY(part.compensated && !part.outOfSize);
    }

    static void theNextJobStartsFromWhatWasKept() {
        SizeRig first(shaftJob, 122);
        first.batch.grindUntil(4);
        const Commissioning kept =
            parseCommissioning({"kept", jsonText(toJson(*first.batch.rule().status().known))});
        SizeRig again(shaftJob, 122, {}, {}, kept);
        again.batch.grindUntil(2);
        const auto cutS = [](const SizeRig& rig) {
            return rig.machine.finished()[0].cutS + rig.machine.finished()[1].cutS;
        };
        QVERIFY2(cutS(again) < cutS(first), qPrintable(shown(cutS(again)) + ' ' + shown(cutS(first))));
        QVERIFY(std::ranges::none_of(again.machine.finished(), &simulator::PartRecord::outOfSize));
        const Commissioning other = kept.carriedOverTo(jobFor(simulator::cylindricalJob(seatJob)));
        QVERIFY(isGap(other.lagRev) && other.runoutsUm.empty());
        QCOMPARE(other.traits.values[trait::FingerRev], kept.traits.values[trait::FingerRev]);
    }

    static void whatWasKeptOfAnotherMachineMakesNoSmallPart() {
        SizeRig first(shaftJob, 123);
        first.batch.grindUntil(3);
        for (std::uint64_t seed = 124; seed < 130; ++seed) {
            SizeRig other(shaftJob, seed, {}, first.setup.forceSensor.fitted,
                          *first.batch.rule().status().known);
            other.batch.grindUntil(4);
            QVERIFY(std::ranges::none_of(other.machine.finished(), &simulator::PartRecord::undersize));
        }
    }

    static void aTighterFormTakesMoreRevolutions() {
        double looseS = 0;
        for (const double toleranceUm : {3.0, 0.4}) {
            SizeRig rig(shaftJob, 6, [=](PlungeJob& job) { job.formToleranceUm = toleranceUm; });
            rig.batch.grindUntil(6);
            for (const simulator::PartRecord& part : rig.machine.finished())
                QVERIFY(formUm(part) <= toleranceUm);
            QVERIFY(rig.machine.finished().back().cutS >
                    1.1 * std::exchange(looseS, rig.machine.finished().back().cutS));
        }
        const PlungeJob job{.runoutUm = 30};
        const CyclePlan plan = planCompensated(job).value();
        const double share = job.lagRev() / (1 + job.lagRev());
        QVERIFY(30 * std::pow(share, plan.run.endsRev[3]) <= 1 &&
                planCompensated({.formToleranceUm = 0.2, .runoutUm = 30})->timeS() > plan.timeS());
    }

    static void twoBadPartsEndTheCyclesUntilTheUserSaysSo() {
        SizeRig rig(shaftJob, 131);
        rig.batch.grindUntil(3);
        // A control that ends the fine feed 6 µm early, whatever it is sent.
        std::vector<simulator::StoredCycle> cycles;
        rig.batch.onStep = [&] {
            if (rig.machine.truth().plunge.stage == simulator::PlungeState::Approach &&
                std::ssize(cycles) + 3 == rig.machine.truth().parts) {
                simulator::StoredCycle cycle = cycles.emplace_back(rig.machine.cycle());
                cycle.signalsUm[2] += rig.machine.truth().plunge.pushedCycle ? 6 : 0;
                rig.machine.editCycle(cycle);
            }
        };
        rig.batch.grindUntil(7);
        QCOMPARE(rig.batch.eventsOf("size").size(), 2);
        QCOMPARE(rig.batch.eventsOf("size").front().severity, Severity::Alarm);
        QVERIFY(cycles.at(0).movesUm[0] > 0 && cycles.at(1).movesUm[0] == 0);
        QCOMPARE(rig.batch.eventsOf("cycles_withheld").size(), 1);
        QVERIFY(!rig.machine.finished().at(5).pushedCycle && !rig.machine.finished().at(6).pushedCycle);
        rig.batch.onStep = {};
        rig.batch.rule().release();
        rig.batch.grindUntil(10);
        QVERIFY(rig.machine.finished().back().pushedCycle && !rig.machine.finished().back().outOfSize);
        QVERIFY(std::ranges::none_of(rig.machine.finished(), &simulator::PartRecord::undersize));
    }

    static void aSensorThatLiesMakesNoSmallPart() {
        using Lie = std::pair<QString, std::function<double(double)>>;
        for (const Lie& lie :
             {Lie{"infeed_force", [](double) { return 50; }},
              Lie{"infeed_force", [](double n) { return n / 2; }},
              Lie{"slide", [](double um) { return -um; }}, Lie{"slide", [](double um) { return 2 * um; }},
              Lie{"diameter", [](double mm) { return mm + 0.01; }},
              Lie{"diameter", [](double) { return 29.1; }},
              Lie{"work_rpm", [](double rpm) { return 1.2 * rpm; }}}) {
            for (const int fromPart : {0, 3}) {
                SizeRig rig(shaftJob, 132, {}, true);
                rig.batch.sensor = [&](const QString& name, double value) {
                    return name == lie.first && rig.machine.truth().parts >= fromPart ? lie.second(value)
                                                                                      : value;
                };
                rig.batch.grindUntil(7);
                QVERIFY2(std::ranges::none_of(rig.machine.finished(), &simulator::PartRecord::undersize),
                         qPrintable(lie.first));
            }
        }
    }

    static void aKnobAboveFullFeedIsPlannedFor() {
        SizeRig rig(shaftJob, 133);
        rig.batch.set("feed_override", 140);
        rig.batch.grindUntil(4);
        for (const simulator::PartRecord& part : rig.machine.finished())
            QVERIFY(part.pushedCycle && !part.compensated && !part.undersize);
    }

    static void measuresTheRateOverATimeStepOrAStroke() {
        for (const RateSample sample : {RateSample::Time, RateSample::Stroke}) {
            const PlungeJob job{
                .work = {.stockUm = 500}, .mode = PlungeMode::Rate, .rateSample = sample, .rateSampleS = 0.7};
            PartTracker tracker;
            PartTracker::Step step;
            // 40 µm/s at 300 rpm, under a ripple that has the period of the sample.
            for (int poll = 0; poll < 400; ++poll) {
                const double timeS = 0.01 * poll;
                const double stockUm = 400 - 40 * timeS + 2 * std::sin(2 * std::numbers::pi * timeS / 0.7);
                step = tracker.step({timeS, poll == 0 ? 1.0 : 2.0, job.work.diameterMm + stockUm / 500, 100,
                                     gap, gap, 300, 100, poll / 35 % 2 == 0 ? 1.0 : -1.0},
                                    job);
            }
            CHECK_NEAR(step.depthUm, 8, 0.1);
        }
    }

    static void rateControlHoldsItsDepthByATimeStep() {
        SizeRig rig(seatJob, 140, [](PlungeJob& job) {
            job.mode = PlungeMode::Rate;
            job.forceLimitN = 1000;
            job.rateSample = RateSample::Time;
            job.rateSampleS = 0.6;
        });
        rig.batch.grindUntil(1);
        QVERIFY(grindAtRate(rig, 4) < 6);
    }

    static void rateControlHoldsItsDepth() {
        for (std::uint64_t seed = 140; seed < 144; ++seed) {
            SizeRig rig(seatJob, seed, [](PlungeJob& job) {
                job.mode = PlungeMode::Rate;
                job.forceLimitN = 1000;
            });
            rig.batch.grindUntil(1);
            QVERIFY(grindAtRate(rig, 4) < 5);
            QVERIFY(std::ranges::none_of(rig.machine.finished(), &simulator::PartRecord::outOfSize));
        }
    }
};

SPARKOUT_SUITE(SizeTest);

}  // namespace sparkout::test

#include "size_test.moc"

#include <numbers>
