#include "common/value_tile.h"
#include "programs/window_driver.h"
#include "stability/chart_view.h"
#include "stability/files/frf_file.h"
#include "stability/setup_library.h"
#include "support/programs.h"
#include "support/suite.h"

#include <QImage>
#include <QJsonArray>

namespace sparkout::test {

class StabilityMachineTest : public QObject {
    Q_OBJECT

    static QString writeTool(const Folder& folder) {
        Frf frf;
        for (int hz = 0; hz <= 2000; ++hz)
            frf.append(hz, Mode{800, 0.02, 10}.at(hz));
        writeFrfFile(folder.path("tool.csv"), frf, {});
        return folder.path("tool.csv");
    }

    static void drag(ChartView* chart, const CutPoint& from, const CutPoint& to) {
        chart->replot();
        QTest::mousePress(chart, Qt::LeftButton, {}, chart->pixelOf(from));
        QTest::mouseMove(chart, chart->pixelOf(to));
        QTest::mouseRelease(chart, Qt::LeftButton, {}, chart->pixelOf(to));
    }

private Q_SLOTS:
    static void fitsAndChartsOnTheCommandLine() {
        const Folder folder;
        const QString tool = writeTool(folder);
        QCOMPARE(runCli(folder, {"frf", "show", tool, "--json"}).json().value("points"), 2001);
        CHECK_NEAR(runCli(folder, {"frf", "fit", tool, "--json"})
                       .json()
                       .value("modes")[0]["stiffness_n_um"]
                       .toDouble(),
                   10, 0.01);
        const QString setup = folder.write(
            "setup.json",
            QByteArray(
                R"({"process": "turning", "x": {"frf": "tool.csv", "band_hz": [100, 1500]}, "ks_n_mm2": 2000,
            "rpm": {"from": 1000, "to": 4000, "count": 400}, "check": {"rpm": 1000, "depth_mm": 0.55}})"));
        const QJsonObject chart = runCli(folder, {"lobes", setup, "--save", "bar", "--json"}).json();
        QVERIFY(chart["chatter"].toBool() && chart["rpm"].toArray().size() == 400);
        CHECK_NEAR(chart["every_speed_mm"].toDouble(), 0.204, 0.0005);
        CHECK_CONTAINS(runCli(folder, {"frf", "fit", tool, "--out", tool}).errors, "an input of the command");
        QVERIFY(QFile::remove(tool));
        QCOMPARE(runCli(folder, {"lobes", "bar", "--json"}).json().value("limit_mm"), chart["limit_mm"]);
    }

    static void editsTheChartDirectly() {
        const Folder folder;
        WindowDriver user(folder);
        user.goTo("Stability");
        user.choose("item", "Boring");
        auto* chart = user.find<ChartView>("chart");
        drag(chart, {4500, 0.5}, {4500, 0.45});
        CHECK_NEAR(user.find<Grid>("bands")->textAt(1, 0).toDouble(), 0.45, 0.003);
        user.click("undo");
        QCOMPARE(user.find<Grid>("bands")->textAt(1, 0), "0.5");
        drag(chart, {3000, 0.55}, {3170, 0.35});
        CHECK_CONTAINS(user.text("problem"), "is stable");
        user.click("markChatter");
        user.snap("chart");
        user.click("refit");
        AWAIT(user.message().contains("1 before, 0 now"));
        CHECK_CONTAINS(user.text("problem"), "chatters");
        user.click("exportPicture");
        user.chooseFile(folder.path("chart.png"));
        AWAIT(!QImage(folder.path("chart.png")).isNull());

        user.window().openFile(writeTool(folder));
        user.snap("frf");
        user.click("useModes");
        QCOMPARE(user.find<Grid>("modes")->textAt(0, 0), "800");
        user.click("save");
        QCOMPARE(findStoredSetup(user.bench().workspace(), "Boring with depth bands example")
                     .value()
                     .setup.testCuts.size(),
                 1);

        user.choose("item", "Milling");
        AWAIT(user.text("summary").contains("charted speed"));
        user.snap("milling");
    }

    static void alarmsLiveAndFindsItAgainInTheRun() {
        const Folder folder;
        WindowDriver user(folder);
        user.bench().startVirtual("turning");
        AWAIT(user.bench().machine().status().station.timeS > 4);
        user.click("learnGood");
        AWAIT(user.text("advice").contains("times the good cut"));
        QCOMPARE(user.find<ValueTile>("chatterTile")->state(), "Stable");
        Connection& connection = user.bench().machine().connection();
        connection.arm(ArmFor::OnePush);
        QCOMPARE(connection.push(connection.preview({{"speed_rpm", 2100}, {"depth_mm", 1}})).get().outcome,
                 PushResult::Outcome::Done);
        AWAIT(user.find<ValueTile>("chatterTile")->state() == "CHATTER");
        const double alarmS = user.bench().machine().status().station.timeS;
        AWAIT(user.bench().machine().status().station.timeS > alarmS + 3);
        CHECK_CONTAINS(user.text("advice"), "Try ");
        user.snap("chatter-live");
        user.click("disconnect");
        user.click("confirm");
        CHECK_CONTAINS(runCli(folder, {"runs", "show", "1"}).out, "alarm: Chatter at 5");
        QCOMPARE(runCli(folder, {"chatter", "detect", "--run", "1", "--json"}).json().value("verdict"),
                 "chatter");
        user.goTo("Stability");
        user.openTab("Recording");
        user.click("openRun");
        AWAIT(user.text("verdict").startsWith("Chatter at 5"));
        user.snap("recording");
    }
};

SPARKOUT_SUITE(StabilityMachineTest);

}  // namespace sparkout::test

#include "stability_machine_test.moc"
