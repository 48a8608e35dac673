#include "common/number_box.h"
#include "common/value_tile.h"
#include "examples/examples.h"
#include "examples/simulated_job.h"
#include "plots/stacked_plot.h"
#include "plunge/files/nc_program.h"
#include "plunge/plunge_review.h"
#include "programs/window_driver.h"
#include "store/audit_log.h"
#include "store/runs.h"
#include "support/plunge_figures.h"
#include "support/programs.h"
#include "support/suite.h"

#include <QJsonArray>

namespace sparkout::test {

class PlungeMachineTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void learnsPartByPartWithAWrongStiffness() {
        PlungeJob job = exampleJob("plunge").job;
        job.stiffnessNUm *= 1.2;
        job.forceLimitN = 192;
        const PlungeBatch batch = grindBatch("plunge", 21, 8, job);
        QVERIFY(!batch.partsPerDress.empty());
        for (const PlungePart& part : batch.parts) {
            QCOMPARE(part.compensated, !part.firstOnWheel);
            QCOMPARE(part.record.afterDress, part.firstOnWheel && part.record.number > 1);
            QVERIFY(part.undersizeUm < job.sizeToleranceUm);
            CHECK_NEAR(part.record.sharpnessNUm, part.sharpnessNUm, 0.03 * part.sharpnessNUm);
            CHECK_NEAR(part.record.stiffnessNUm, 4.4, 0.1);
            CHECK_NEAR(part.record.cycleS, part.timeS, 0.03);
            if (part.compensated)
                CHECK_NEAR(part.entryDepthUm, 21, 0.05 * 21);
        }
    }

    static void holdsTheDepthAndDressesOnDemand() {
        PlungeJob job = exampleJob("internal").job;
        job.forceLimitN = 28;
        job.rateSteps = 1;
        const PlungeBatch batch = grindBatch("internal", 21, 8, job);
        QVERIFY(!batch.partsPerDress.empty());
        QVERIFY(batch.worstDepthErrorPct > 0 && batch.worstDepthErrorPct < 5);
        QVERIFY(batch.longestOverLimitRev <= job.rateWaitRev);
        QVERIFY(std::ranges::any_of(
            batch.parts, [&](const PlungePart& part) { return part.record.depthUm < job.roughUmRev; }));
    }

    static void aTableAndAJobActTogether() {
        const Folder folder;
        const NamedTable table{"guard", {.curve = {.maxPct = 150, .kneePct = 8, .slope = 5}}};
        const auto [runId, truth] = runSimulatedJob(
            folder.workspace(),
            {.scenario = "plunge", .parts = 2, .table = table, .plunge = exampleJob("plunge")});
        const Workspace workspace(folder.workspace());
        QCOMPARE(partsOfRun(workspace, runId).at(1).cycle, "conventional");
        QVERIFY(truth.plunge.pushedCycle && truth.plunge.leastStockLeftUm > -1);
        const ChannelSummary held = findChannel(readRun(workspace, runId), "feed_override");
        QCOMPARE(held.max, 100);
        QVERIFY(held.min < 80);
    }

    static void measuresAPartThatDressingFollowsAtOnce() {
        const Folder folder;
        const qint64 runId =
            runSimulatedJob(
                folder.workspace(),
                {.scenario = "internal", .parts = 5, .plunge = exampleJob("internal"), .armed = false})
                .runId;
        const std::vector<PartRecord> parts = partsOfRun(Workspace(folder.workspace()), runId);
        QCOMPARE(parts.size(), 5);
        QVERIFY(parts.back().afterDress);
    }

    static void sendsNoCycleUnarmedOrOutsideTheLimits() {
        for (const bool armed : {false, true}) {
            const Folder folder;
            NamedJob job = exampleJob("plunge");
            job.job.roughUmRev = armed ? 41 : 21;
            job.job.forceLimitN = 0;
            const qint64 runId =
                runSimulatedJob(folder.workspace(), {.scenario = "plunge", .plunge = job, .armed = armed})
                    .runId;
            const Workspace workspace(folder.workspace());
            QCOMPARE(partsOfRun(workspace, runId).at(0).cycle, "machine");
            for (const AuditEntry& entry : readAuditLog(workspace, 100))
                QCOMPARE(entry.setting, "heartbeat");
            QCOMPARE(std::ranges::count(readEvents(workspace, runId), "push", &RunEvent::kind) > 0, armed);
        }
    }

    static void plansRecordsAndIdentifiesOnTheCommandLine() {
        const Folder folder;
        const QByteArray text =
            R"({"diameter_mm": 29, "work_speed_m_s": 0.4, "stock_um": 150, "rough_um_rev": 21,
                                    "fine_um_rev": 1, "stiffness_n_um": 4.4, "sharpness_n_um": 8.75})";
        const QString job = folder.write("shaft.json", text);
        const QJsonObject plan = runCli(folder, {"cycle", "plan", job, "--json"}).json();
        QVERIFY(plan["time_s"].toDouble() < 0.6 * plan["conventional_time_s"].toDouble());
        CHECK_NEAR(plan["points"][1]["t_s"].toDouble(), 0.22777, 1e-5);
        CHECK_NEAR(plan["points"][1]["slide_um"].toDouble(), 21 + 8.75 * 21 / 4.4, 1e-6);
        const auto refused =
            runCli(folder, {"cycle", "plan", folder.write("bad.json", QByteArray(text).replace("4.4", "0"))});
        QCOMPARE(refused.exitCode, 2);
        CHECK_CONTAINS(refused.errors, "bad.json, line 2, stiffness_n_um");

        QCOMPARE(runCli(folder, {"cycle", "save", job}).exitCode, 0);
        CHECK_CONTAINS(runCli(folder, {"cycle", "export", "shaft", "--x", "radius"}).out, "G8\n");
        QCOMPARE(runCli(folder, {"demo", "--scenario", "plunge", "--job", "shaft", "--parts", "2"}).exitCode,
                 0);
        const QJsonValue second =
            runCli(folder, {"cycle", "parts", "--run", "1", "--json"}).json().value("parts")[1];
        QCOMPARE(second["cycle"], "compensated");
        QCOMPARE(runCli(folder, {"runs", "export", "1", "--out", folder.path("run.csv")}).exitCode, 0);
        for (const QString& source : {QString("--run=1"), folder.path("run.csv")})
            CHECK_NEAR(runCli(folder, {"cycle", "identify", source, "--json"})
                           .json()
                           .value("sharpness_n_um")
                           .toDouble(),
                       second["sharpness_n_um"].toDouble(), 0.05);
    }

    static void comparesWithTheOwnProgramAndKeepsTheMachine() {
        const Folder folder;
        const QJsonObject demo =
            runCli(folder, {"demo", "--scenario", "cylindrical", "--parts", "3", "--seed", "2", "--json"})
                .json();
        for (const char* side : {"baseline", "adapted"}) {
            QCOMPARE(demo[side]["parts"], 3);
            for (const char* fault : {"out_of_size", "rough", "burnt", "chattered"})
                QCOMPARE(demo[side][fault], 0);
        }
        QVERIFY(demo["adapted"]["good_part_s"].toDouble() < 0.9 * demo["baseline"]["good_part_s"].toDouble());
        const QStringList show{"cycle", "machine", "--machine", "Virtual cylindrical grinder 2", "--json"};
        const QJsonObject known = runCli(folder, show).json();
        QCOMPARE(known["parts"], 6);
        QCOMPARE(known["traits"]["gauge_fingers"]["value"], 2);
        QCOMPARE(runCli(folder, show + QStringList{"--forget"}).json().value("parts"), 0);

        const double lagRatio = runCli(folder, {"cycle", "parts", "--run", "1", "--json"})
                                    .json()
                                    .value("parts")[2]["lag_ratio"]
                                    .toDouble();
        QCOMPARE(runCli(folder, {"runs", "export", "1", "--channel", "spindle_power", "--out",
                                 folder.path("power.csv")})
                     .exitCode,
                 0);
        const QJsonObject fit =
            runCli(folder, {"cycle", "identify", folder.path("power.csv"), "--work-rpm", "200", "--json"})
                .json();
        QCOMPARE(fit["parts"].toArray().size(), 3);
        CHECK_NEAR(fit["lag_ratio"].toDouble(), lagRatio, 0.15 * lagRatio);
        const QJsonObject job{{"diameter_mm", 40}, {"work_speed_m_s", 0.42}, {"stock_um", 150},
                              {"rough_um_rev", 7}, {"fine_um_rev", 0.7},     {"lag_ratio", fit["lag_ratio"]}};
        const QJsonObject plan =
            runCli(folder, {"cycle", "plan", folder.write("ratio.json", job), "--json"}).json();
        CHECK_NEAR(plan["settings"]["cycle_entry_um"].toDouble(), 7 * fit["lag_ratio"].toDouble(), 1e-9);
        QVERIFY(plan["figures"]["normal_force_n"].isNull());
    }

    static void showsTorqueRoughnessChatterAndTheGainTogether() {
        const Folder folder;
        WindowDriver user(folder);
        user.click("startCylindrical");
        const auto tile = [&user](const char* name) { return user.find<ValueTile>(name); };
        const auto awaitParts = [&user](int count) {
            return QTest::qWaitFor(
                [&] {
                    const PlungeStatus& plunge = user.bench().machine().status().station.plunge;
                    return plunge.own.parts + plunge.sent.parts >= count;
                },
                120'000);
        };
        QVERIFY(awaitParts(1));
        user.click("arm");
        QVERIFY(awaitParts(2));
        AWAIT(tile("productionTile")->state().endsWith("% quicker") &&
              tile("roughnessTile")->state() == "In tolerance");
        for (const char* name : {"wheel_torque", "roughnessTile", "chatterTile"})
            QVERIFY(tile(name)->visibleRegion().boundingRect() == tile(name)->rect());
        user.snap("cylindrical-live");
        user.goTo("Plunge");
        user.openTab("Machine");
        QCOMPARE(user.find<Grid>("traits")->textAt(1, 1), "2");
        user.snap("traits");
    }

    static void editsExportsAndFitsBurnInTheWindow() {
        const Folder folder;
        WindowDriver user(folder);
        user.window().openFile(folder.write("shaft.json", toJson(PlungeJob())));
        user.snap("plunge");
        QCOMPARE(user.find<Grid>("stages")->textAt(1, 5), shownFixed(planCompensated({}).value().timeS(), 2));
        user.type("fine_um_rev", "30");
        CHECK_CONTAINS(user.text("problem"), "Fine: the fine depth, 30 µm, is above");
        user.click("undo");
        CHECK_CONTAINS(user.text("problem"), "Compensation saves");

        user.click("exportNc");
        user.choose("ncDialect", "FANUC");
        user.snap("nc");
        user.click("confirm");
        user.chooseFile(folder.path("shaft.nc"));
        AWAIT(user.message().startsWith("Wrote"));
        QCOMPARE(contentsOf(folder.path("shaft.nc")),
                 ncProgram({"shaft", {}}, planCompensated({}).value(), {NcDialect::Fanuc}));

        user.openTab("Burn");
        CHECK_CONTAINS(user.text("warnings"), "burn");
        user.click("addBurnPart");
        user.click("addBurnPart");
        user.typeInCell("burnParts", 1, 2, "45");
        user.typeInCell("burnParts", 1, 3, "1");
        user.click("fitBurn");
        user.snap("burn");
        QCOMPARE(user.find<Grid>("figures")->textAt(11, 1), "37.81");  // Half way from 30.625 to 45.
    }

    static void grindsShowsTrendsAndIdentifiesInTheWindow() {
        const Folder folder;
        simulator::VirtualGrinder grinder({.scenario = "plunge"});
        WindowDriver user(folder);
        user.bench().connectTo(parseMachineProfile("grinder", grinder.profile()));
        AWAIT(user.text("linkState") == "Link good");
        user.goTo("Plunge");
        user.choose("item", "Slender");
        user.type("sharpness_n_um", "10");
        user.click("use");
        user.click("arm");
        user.click("confirm");
        user.goTo("Live");
        AWAIT(user.find<ValueTile>("depthTile")->state() == "Compensated" &&
              grinder.truth().plunge.compensated);
        const int parts = grinder.truth().parts + 1;
        user.snap("plunge-live");
        user.goTo("Plunge");
        user.openTab("Parts");
        AWAIT(user.find<StackedPlot>("partTrend")->graphCount() > 0 &&
              user.find<StackedPlot>("partTrend")->graph(0)->dataCount() >= parts);
        user.snap("parts");
        const double sharpnessNUm = grinder.truth().plunge.sharpnessNUm;
        user.click("disconnect");
        user.click("confirm");
        user.openTab("Identify");
        user.click("identify");
        AWAIT(user.text("verdict").startsWith("Sharpness"));
        user.click("takeFit");
        user.snap("identify");
        CHECK_NEAR(user.find<NumberBox>("sharpness_n_um")->value(), sharpnessNUm, 0.03 * sharpnessNUm);
    }
};

SPARKOUT_SUITE(PlungeMachineTest);

}  // namespace sparkout::test

#include "plunge_machine_test.moc"
