#include "examples/examples.h"
#include "knowledge/model_library.h"
#include "plunge/plunge_review.h"
#include "programs/window_driver.h"
#include "roughness/roughness_review.h"
#include "support/programs.h"
#include "support/suite.h"

#include <QJsonArray>

namespace sparkout::test {

class LoopProgramsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void decidesReplaysTeachesAndAdvisesOnTheCommandLine() {
        const Folder folder;
        const QString job = sourcePath("resources/jobs/cylindrical.json");
        const QJsonObject demo =
            runCli(folder, {"demo", "--scenario", "cylindrical", "--parts", "6", "--seed", "21", "--json"})
                .json();
        QVERIFY(demo["adapted"]["good_part_s"].toDouble(100) <
                0.8 * demo["baseline"]["good_part_s"].toDouble());
        const QJsonArray decided =
            runCli(folder, {"job", "decisions", "--run", "2", "--json"}).json().value("parts").toArray();
        QCOMPARE(decided.size(), 6);
        QVERIFY(decided[3]["applied"].toBool() &&
                decided[3]["ra_high_um"].toDouble() > decided[3]["ra_um"].toDouble(1));
        QVERIFY(decided[3]["work_rpm"].toDouble() > 210);
        CHECK_NEAR(decided[3]["work_rpm"].toDouble(), decided[2]["next"]["work_rpm"].toDouble(), 0.2);

        const QString next = folder.path("next.json");
        const QString weak =
            folder.write("weak.json", contentsOf(job).replace(R"("ra_limit_um")",
                                                              R"("power_limit_w": 2000, "ra_limit_um")"));
        const QJsonValue replayed =
            runCli(folder, {"job", "decisions", "--run", "2", "--job", weak, "--out", next, "--json"})
                .json()
                .value("parts")[5];
        QCOMPARE(replayed["feed_limit"], "power");
        QCOMPARE(replayed["ra_um"], decided[5]["ra_um"]);
        CHECK_NEAR(parsePlungeJob(readTextFile(next)).job.roughUmRev,
                   replayed["next"]["rough_um_rev"].toDouble(), 1e-9);

        QCOMPARE(runCli(folder, {"job", "teach", job, "--run", "2", "--json"}).json().value("already_known"),
                 6);
        const double depthMm = decided[3]["true_depth_um"].toDouble() / 1000;
        const double ksNMm2 = decided[3]["cutting_force_n"].toDouble() / 25 / depthMm;
        const QJsonObject asked =
            runCli(folder, {"model", "query", "Simulated parts", "--target", "ks", "--evidence",
                            "material=100Cr6", "--evidence", "wheel=A 60 K 8 V", "--evidence",
                            "wheel_state=sharp", "--evidence", "depth=" + shown(depthMm), "--evidence",
                            "speed=" + shown(0.04 * 3.1416 * decided[3]["work_rpm"].toDouble()), "--json"})
                .json();
        CHECK_NEAR(asked["expected"].toDouble(), ksNMm2, 0.2 * ksNMm2);

        const QString stiff =
            folder.write("stiff.json", contentsOf(sourcePath("resources/setups/plunge-chatter.json"))
                                           .replace(R"("stiffness_n_um": 30)", R"("stiffness_n_um": 300)")
                                           .replace(R"("force_limit_n": 120)", R"("force_limit_n": 400)"));
        const QJsonObject advice = runCli(folder, {"advise", stiff, "--model", "Simulated parts", "--job",
                                                   job, "--out", next, "--json"})
                                       .json();
        QCOMPARE(advice["limit"], "burn");
        CHECK_NEAR(parsePlungeJob(readTextFile(next)).job.roughUmRev, 1000 * advice["depth_mm"].toDouble(),
                   1e-6);
        CHECK_NEAR(parsePlungeJob(readTextFile(next)).job.conditions().workRpm, advice["rpm"].toDouble(),
                   1e-6);
    }

    static void recommendsTakesAPushAndALabValueInTheWindow() {
        const Folder folder;
        WindowDriver user(folder);
        user.bench().startVirtual(cylindricalScenario);
        user.goTo("Plunge");
        user.click("adapt.confirm");
        user.snap("job-form");
        user.click("use");
        user.goTo("Live");
        user.click("arm");
        const auto lastPart = [&user] { return user.bench().machine().status().station.lastPart; };
        QVERIFY(QTest::qWaitFor([&] { return lastPart() != nullptr; }, 90'000));
        CHECK_CONTAINS(user.text("decision"), "Recommended after part 1");
        user.snap("live-decision");
        const CutConditions recommended = lastPart()->decision.next;
        user.click("pushDecision");
        CHECK_CONTAINS(user.message(), "next cycle");
        enterLabValue(user.bench().workspace(), 1, user.bench().machine().inView().parts().front(),
                      1.3 * lastPart()->found.raUm);
        QVERIFY(QTest::qWaitFor(
            [&] { return std::abs(user.bench().machine().latest("work_rpm") - recommended.workRpm) < 0.2; },
            90'000));
        QVERIFY(recommended.workRpm > 205);
        QVERIFY(QTest::qWaitFor(
            [&] { return user.bench().machine().inView().parts().back().result.correctionPct > 10; },
            90'000));

        user.bench().machine().closeAll();
        QVERIFY(findStoredModel(user.bench().workspace(), "Simulated parts").value().model.cutCount() >= 1);
        user.goTo("Plunge");
        user.openTab("Decisions");
        CHECK_CONTAINS(user.text("decisionWords"), "after part");
        user.snap("decisions");
        user.type("power_limit_w", "1500");
        user.click("replayJob");
        AWAIT(user.text("decisionWords").contains("Power: "));
    }

    static void adviceGoesIntoAJobInTheWindow() {
        const Folder folder;
        WindowDriver user(folder);
        const NamedJob before = exampleJob("plunge");
        PlungeJob narrow = before.job;
        narrow.work.widthMm = 3;
        narrow.wheel.burnFactor = 30;
        storeJob(user.bench().workspace(), "A narrow land", narrow);
        user.goTo("Stability");
        user.openTab("Advice");
        user.choose("item", "Virtual wide plunge");
        user.click("adviceToJob");
        user.choose("plungeJob", "A narrow land");
        user.click("confirm");
        user.snap("advice-to-job");
        user.click("confirm");
        AWAIT(user.message().contains("(v2)"));
        const PlungeJob advised = findStoredJob(user.bench().workspace(), "A narrow land").value().job;
        CHECK_NEAR(advised.roughUmRev, 1000 * user.find<Grid>("ranked")->textAt(0, 1).toDouble(), 1e-6);
        CHECK_NEAR(advised.conditions().workRpm, user.find<Grid>("ranked")->textAt(0, 0).toDouble(), 1e-6);
    }
};

SPARKOUT_SUITE(LoopProgramsTest);

}  // namespace sparkout::test

#include "loop_programs_test.moc"
