#include "examples/examples.h"
#include "job/job_links.h"
#include "store/workspace.h"
#include "support/files.h"
#include "support/loop_figures.h"
#include "support/suite.h"
#include "text/json_document.h"

namespace sparkout::test {

class LoopTest : public QObject {
    Q_OBJECT

    static std::ptrdiff_t badAmong(const JobResult& result) {
        return std::ranges::count(result.truth, false, &simulator::PartRecord::good);
    }

    /// Without the fast signals, which take most of the time.
    static JobTrial deafTrial(std::uint64_t seed, int parts, std::function<void(PlungeJob&)> edit = {}) {
        return {
            .seed = seed, .parts = parts, .roughness = false, .vibration = false, .edit = std::move(edit)};
    }

    static void neverAdapt(PlungeJob& job) { job.adapt = {}; }
    static void adaptWidely(PlungeJob& job) { job.adapt = {.on = true, .roughUmRev = {2.5, 14}}; }

private Q_SLOTS:
    static void beatsTheOwnProgramInBoundedSteps() {
        const JobResult result = grindInLoop({.seed = 12, .parts = 30});
        QCOMPARE(result.outcomes.size(), 30);
        QVERIFY(badAmong(result) <= 1 && result.dressings > 0);
        QVERIFY(goodPartS(result.truth, 30) < 0.75 * goodPartS(grindByOwnProgram(12, 30), 30));
        for (const PartOutcome& outcome : result.outcomes) {
            const CutConditions& next = outcome.decision.next;
            QVERIFY(next.roughUmRev >= 2.5 && next.roughUmRev <= 14 && next.workRpm >= 150 &&
                    next.workRpm <= 300);
            QVERIFY(next.workRpm <= 1.11 * outcome.found.ground.workRpm);
            QVERIFY(next.roughUmRev <=
                    std::max(7.0, (outcome.decision.dress ? 1.5 : 1.2) * outcome.found.ground.roughUmRev));
            // The wheel of this job turns at 1719 rpm.
            QVERIFY(std::abs(std::remainder(1719 / next.workRpm, 1)) > 0.08);
            QVERIFY(outcome.applied && outcome.found.raUm > 0 && outcome.chatterIndex > 0);
            QCOMPARE(toJson(outcomeFromJson(toJson(outcome))), toJson(outcome));
        }
    }

    static void aDullingWheelIsDressedBeforeItBurns() {
        const JobResult released = grindInLoop(deafTrial(12, 30, neverAdapt));
        QVERIFY(released.dressings == 0 && badAmong(released) > 3);
        const JobResult adapted =
            grindInLoop(deafTrial(12, 30, [](PlungeJob& job) { job.adapt = {.on = true}; }));
        QVERIFY(adapted.dressings > 0);
        QCOMPARE(badAmong(adapted), 0);
        // Without ranges, the feed may only fall and the speed stays.
        for (const PartOutcome& outcome : adapted.outcomes) {
            QVERIFY(outcome.decision.next.roughUmRev <= 7);
            CHECK_NEAR(outcome.part.workRpm, 200, 0.5);
        }
    }

    static void copesWithAChangeThatNobodyTold() {
        for (const UntoldChange change :
             {UntoldChange::HarderBatch, UntoldChange::WeakerCoolant, UntoldChange::BluntDresser}) {
            JobTrial trial = deafTrial(13, 30);
            trial.change = change;
            trial.changeAfter = 12;
            QVERIFY(badAmong(grindInLoop(trial)) <= 2);
        }
    }

    static void keepsTheLimitsOfForceAndPower() {
        const JobResult forced =
            grindInLoop(deafTrial(14, 12, [](PlungeJob& job) { job.forceLimitN = 130; }));
        const JobResult powered =
            grindInLoop(deafTrial(14, 12, [](PlungeJob& job) { job.powerLimitW = 2500; }));
        for (std::size_t i = 2; i < 12; ++i) {
            QVERIFY(forced.outcomes[i].part.cuttingForceN + 10 < 1.03 * 130);
            QVERIFY(powered.outcomes[i].part.cuttingPowerW + powered.outcomes[i].part.idlePowerW <
                    1.03 * 2500);
        }
        CHECK_CONTAINS(describe(forced.outcomes[3]), "Force: ");
        CHECK_CONTAINS(describe(powered.outcomes[3]), "Power: ");
    }

    static void aRecommendationWaitsForTheUser() {
        for (const bool adapts : {false, true}) {
            SizeRig rig(0, 15, [adapts](PlungeJob& job) {
                job.adapt = {.on = adapts, .confirm = true};
                job.powerLimitW = 2000;
            });
            rig.batch.grindUntil(3);
            rig.batch.jobRule().finish();
            QCOMPARE(rig.batch.parts().back().depthUm, 7);
            rig.batch.grindUntil(3);
            const PartOutcome last = *rig.batch.jobRule().latest();
            CHECK_CONTAINS(describe(last), "Recommended");
            CHECK_REFUSED(rig.batch.jobRule().takeRecommendation(last.part.number - 1), "out of date");
            rig.batch.jobRule().takeRecommendation(last.part.number);
            rig.batch.grindUntil(5);
            QVERIFY(last.decision.next.roughUmRev < 6);
            CHECK_NEAR(rig.batch.parts().back().depthUm, last.decision.next.roughUmRev, 1e-9);
        }
    }

    static void aLoweredKnobIsNotMadeUpFor() {
        SizeRig rig(0, 11, adaptWidely);
        rig.batch.grindUntil(2);
        rig.batch.set("feed_override", 90);
        rig.batch.grindUntil(6);
        const std::vector<PartRecord> parts = rig.batch.parts();
        QVERIFY(parts[2].depthUm > 7);
        for (std::size_t i = 3; i < 6; ++i)
            QVERIFY(parts[i].depthUm <= parts[2].depthUm);
    }

    static void aPowerThatHalvesBringsNoMoreFeed() {
        SizeRig rig(0, 13, adaptWidely);
        rig.batch.grindUntil(5);
        rig.batch.sensor = [](const QString& name, double value) {
            return name == "spindle_power" ? value / 2 : value;
        };
        rig.batch.grindUntil(16);
        QVERIFY(std::ranges::max(rig.batch.parts(), {}, &PartRecord::depthUm).depthUm < 10);
        QVERIFY(std::ranges::none_of(rig.machine.finished(), &simulator::PartRecord::burnt));
    }

    static void afterUnseenPartsItStartsFromTheJobAgain() {
        SizeRig rig(0, 11, adaptWidely);
        rig.batch.grindUntil(5);
        QVERIFY(rig.batch.parts().back().depthUm > 10);
        rig.batch.sensor = [](const QString& /*name*/, double /*value*/) { return gap; };
        rig.batch.armed = false;
        rig.batch.grindUntil(8);
        rig.batch.sensor = {};
        rig.batch.armed = true;
        rig.batch.grindUntil(10);
        QVERIFY(rig.batch.parts().at(5).depthUm <= 7);
    }

    static void unarmedItOnlyRecommends() {
        JobTrial trial = deafTrial(16, 4);
        trial.prepare = [](DirectBatch& batch) { batch.armed = false; };
        const JobResult result = grindInLoop(trial);
        QCOMPARE(result.truth, grindByOwnProgram(16, 4));
        QVERIFY(result.outcomes.size() == 4 && std::ranges::none_of(result.outcomes, &PartOutcome::applied));
    }

    static void aStabilityChartHoldsADeafJobBack() {
        const auto dressingsWith = [](double stableNUm) {
            JobTrial trial = deafTrial(17, 14);
            trial.prepare = [stableNUm](DirectBatch& batch) {
                batch.jobRule().setStableSharpness(stableNUm);
            };
            const JobResult result = grindInLoop(trial);
            return std::ranges::count_if(result.outcomes, [](const PartOutcome& outcome) {
                return outcome.decision.dress && outcome.decision.lifeBound == Bound::Chatter;
            });
        };
        QCOMPARE(dressingsWith(200), 0);
        QVERIFY(dressingsWith(15) >= 3);

        const Folder folder;
        NamedJob job{"job", {.stability = sourcePath("resources/setups/plunge-chatter.json").toStdString()}};
        CHECK_NEAR(linksOf(Workspace(folder.workspace()), job).stableNUm,
                   0.5 / (1 / (4 * 30 * 0.04 * 1.04) - 1.0 / 15), 0.01);
        job.job.calibration = "lost";
        CHECK_REFUSED(linksOf(Workspace(folder.workspace()), job), "calibration");
    }

    static void tellsTheControlEachVerdict() {
        simulator::CylindricalCnc machine(simulator::drawCylindrical(simulator::cylindricalJob(0), 18), 18,
                                          0);
        using Cnc = simulator::CylindricalCnc;
        PlungeJob job = exampleJob(cylindricalScenario).job;
        job.raLimitUm = 0.2;
        DirectBatch batch(machine, job);
        batch.listen({exampleCalibration(cylindricalScenario)});
        batch.grindUntil(2);
        const PartOutcome first = batch.outcomes().front();
        QCOMPARE(first.faults, QStringList{"roughness"});
        QCOMPARE(machine.holdings()[Cnc::PartVerdict], static_cast<quint16>(PartVerdict::Bad));
        QVERIFY(machine.holdings()[Cnc::PartTicket] > 0);
        const auto isSent = [&machine](const PartOutcome& outcome) {
            return std::abs(machine.holdings()[Cnc::PartRa] - 1000 * outcome.found.raUm) <= 0.5;
        };
        QVERIFY(std::ranges::any_of(batch.outcomes(), isSent));
    }

    static void commandsTheGaugeInAtTheContactForce() {
        constexpr int spareRegister = simulator::CylindricalCnc::PartTicket + 1;
        simulator::CylindricalCnc machine(simulator::drawCylindrical(simulator::cylindricalJob(0), 19), 19,
                                          0);
        DirectBatch batch(machine, jobFor(simulator::cylindricalJob(0)), {},
                          {{"settings/gauge_in", QJsonObject{{"table", "holding"},
                                                             {"address", spareRegister},
                                                             {"type", "uint16"},
                                                             {"min", 0},
                                                             {"max", 1}}}});
        std::vector<double> cutsS;
        batch.onStep = [&, wasIn = false]() mutable {
            if (const bool isIn = machine.holdings()[spareRegister] == 1;
                std::exchange(wasIn, isIn) != isIn && isIn)
                cutsS.push_back(machine.truth().plunge.stage == simulator::PlungeState::Rough ? machine.cutS()
                                                                                              : gap);
        };
        batch.grindUntil(3);
        QCOMPARE(cutsS.size(), 3);
        batch.sensor = [](const QString& name, double value) {
            return name == "spindle_power" || name == "infeed_force" ? gap : value;
        };
        batch.grindUntil(4);
        QCOMPARE(cutsS.size(), 4);
        for (const double cutS : cutsS)
            QVERIFY(cutS > 0.25 && cutS < 3);
    }

    static void theArmHearsChatter() {
        simulator::CylindricalCnc machine(simulator::drawCylindrical(simulator::cylindricalJob(0), 12), 12,
                                          0);
        DirectBatch batch(machine, jobFor(simulator::cylindricalJob(0)), {},
                          {{"chatter_from_arm", true}, {"streams/fast/channels/vibration", QJsonValue()}});
        batch.listen({});
        batch.grindUntil(4);
        machine.changeSetup().structure.chatterMargin = 0.7;
        batch.grindUntil(7);
        QVERIFY(!machine.finished()[2].chattered && isGap(batch.outcomes()[2].chatterIndex));
        QVERIFY(machine.finished()[5].chattered && batch.outcomes()[5].chatterIndex >= 1);
    }

    static void theJobFileKeepsAllOfIt() {
        NamedJob job = exampleJob(cylindricalScenario);
        job.job.calibration = "Gauge";
        job.job.stability = "Tapped";
        job.job.adapt.confirm = true;
        QCOMPARE(parsePlungeJob({"job.json", jobFileText(job)}), job);
        QVERIFY(!toJson(exampleJob("plunge").job).contains("adapt"));
        QJsonObject json = toJson(job.job);
        json["adapt"] = QJsonObject{{"work_rpm", QJsonArray{300, 150}}};
        CHECK_REFUSED(parsePlungeJob({"job.json", jsonText(json)}), "work_rpm");
    }
};

SPARKOUT_SUITE(LoopTest);

}  // namespace sparkout::test

#include "examples/simulated_profiles.h"
#include "loop_test.moc"
