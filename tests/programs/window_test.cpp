#include "common/value_tile.h"
#include "gui/shell/shelf.h"
#include "override/curve_editor.h"
#include "override/table_library.h"
#include "programs/window_driver.h"
#include "store/library.h"
#include "store/runs.h"
#include "support/bench_machine.h"
#include "support/logs.h"
#include "support/programs.h"
#include "support/suite.h"

#include <QAbstractItemView>
#include <QAction>
#include <QApplication>
#include <QClipboard>
#include <QPlainTextEdit>
#include <QTabWidget>

namespace sparkout::test {

class WindowTest : public QObject {
    Q_OBJECT

    static void connectThroughProfile(WindowDriver& user, const QString& profilePath) {
        user.click("toMachines");
        user.click("openProfile");
        user.chooseFile(profilePath);
        user.click("connect");
    }

private Q_SLOTS:
    static void connectEditArmGrindStopAndReopen() {
        const Folder folder;
        simulator::VirtualGrinder grinder({.speed = 2});
        {
            WindowDriver user(folder);
            user.snap("empty");
            connectThroughProfile(user, folder.write("grinder.json", grinder.profile()));
            AWAIT(user.text("linkState") == "Link good");
            QCOMPARE(user.text("gateState"), "Read-only");

            user.goTo("Override");
            user.choose("item", "Surface example");
            user.type("max_pct", "90");
            user.click("use");
            AWAIT(user.text("command").startsWith("Would send"));
            QCOMPARE(user.text("inUse"), "The machine uses this table.");

            user.click("arm");
            user.snap("arm");
            user.click("confirm");
            AWAIT(user.text("gateState") == "ARMED");
            user.goTo("Live");
            AWAIT(user.text("overridden") == "FEED OVERRIDDEN");
            AWAIT(grinder.truth().feedMmMin < 1000 && grinder.truth().wheelTorquePct > 12);
            QCOMPARE(user.find<QComboBox>("tableInUse")->currentText(), "Surface example (v2)");
            user.snap("live");

            auto* tables = user.find<QComboBox>("tableInUse");
            tables->showPopup();
            QTest::keyClick(tables->view(), Qt::Key_Escape);
            QCOMPARE(user.bench().machine().connection().status().station.gate, WriteGate::State::Armed);
            AWAIT(QApplication::activePopupWidget() == nullptr);
            QCoreApplication::processEvents();

            QTest::keyClick(&user.window(), Qt::Key_Escape);
            AWAIT(user.text("gateState") == "Read-only");
            QVERIFY(user.bench().machine().status().station.leftLowerPct.value("feed_override", 100) <= 90);
            user.click("disconnect");
        }
        WindowDriver user(folder);
        user.goTo("Runs");
        CHECK_CONTAINS(user.text("heading"), "Run 1: Virtual surface grinder (simulated)");
        CHECK_CONTAINS(user.text("heading"), "complete");
        const auto* plot = user.find<QCustomPlot>("runPlot");
        bool found = false;
        QCOMPARE(plot->graph(0)->name(), "wheel_torque");
        QCOMPARE(plot->graph(0)->getValueRange(found).upper,
                 findChannel(readRun(user.bench().workspace(), 1), "wheel_torque").max);
        user.window().findChild<QAction*>("export_csv")->trigger();
        user.chooseFile(folder.path("log.csv"));
        AWAIT(user.message().startsWith("Wrote"));
        CHECK_CONTAINS(contentsOf(folder.path("log.csv")), ",Surface example,90,");
    }

    static void liftsACeilingAndReleasesAnOverload() {
        const Folder folder;
        BenchMachine machine;
        machine.change([](BenchMachine::State& state) { state.holdings[BenchMachine::FeedOverride] = 30; });
        machine.setTorque(10);
        storeTable(Workspace(folder.workspace()), "Plain", {});
        WindowDriver user(folder);
        connectThroughProfile(
            user, folder.write("bench.json",
                               with(machine.profile(), "signals/wheel_torque/overload_action", "hold")));
        AWAIT(user.text("linkState") == "Link good");
        user.choose("tableInUse", "Plain");
        user.click("arm");
        user.click("confirm");
        user.click("liftCeiling");
        AWAIT(machine.holding(BenchMachine::FeedOverride) == 100);
        machine.setTorque(150);
        AWAIT(machine.holding(BenchMachine::FeedOverride) == 0);
        machine.setTorque(10);
        QVERIFY(user.find("release"));
        user.snap("overload");
        user.click("acknowledge");
        QCOMPARE(user.bench().machine().inView().alarmCount(), 0);
        QCOMPARE(machine.holding(BenchMachine::FeedOverride), 0);
        user.click("release");
        AWAIT(machine.holding(BenchMachine::FeedOverride) == 100);
        user.click("stopAfterCut");
        AWAIT(user.text("gateState") == "Read-only");
    }

    static void dragsUndoesAndRefusesInPlace() {
        const Folder folder;
        WindowDriver user(folder);
        user.window().openFile(folder.write("rough.json", toJson(OverrideTable())));
        auto* curve = user.find("override")->findChild<CurveEditor*>();
        curve->replot();
        QTest::mousePress(curve, Qt::LeftButton, {}, curve->pixelOf({30, 100}));
        for (const double kneePct : {26, 22, 20})
            QTest::mouseMove(curve, curve->pixelOf({kneePct, 100}));
        QTest::mouseRelease(curve, Qt::LeftButton, {}, curve->pixelOf({20, 100}));
        QCOMPARE(user.text("knee_pct"), "20 %");
        user.click("undo");
        QCOMPARE(user.text("knee_pct"), "30 %");
        user.click("redo");

        user.type("min_pct", "150");
        CHECK_CONTAINS(user.text("problem"), "Minimum: the minimum, 150 %, is above");
        user.click("save");
        user.snap("refused");
        CHECK_CONTAINS(user.message(), "rough, min_pct");
        QCOMPARE(findStoredTable(user.bench().workspace(), "rough").value().version, 1);
        user.type("min_pct", "12,5");
        user.click("save");
        const OverrideCurve saved = findStoredTable(user.bench().workspace(), "rough").value().table.curve;
        QVERIFY(saved.kneePct == 20 && saved.minPct == 12.5);
    }

    static void pastesPointsFromASpreadsheet() {
        const Folder folder;
        WindowDriver user(folder);
        user.goTo("Override");
        user.choose("shape", "Points");
        auto* points = user.find<Grid>("points");
        points->setCurrentCell(0, 0);
        QGuiApplication::clipboard()->setText("10\t100\r\n35,5\t80\r\n50\t40\r\n70\t20\r\n");
        QTest::keyClick(points, Qt::Key_V, Qt::ControlModifier);
        user.snap("points");
        QVERIFY(!user.window().close());  // There are unsaved changes.
        QTest::keyClick(user.dialog(), Qt::Key_Escape);
        user.click("save");
        QCOMPARE(storedTables(user.bench().workspace()).at(0).table.curve.points,
                 (std::vector<CurvePoint>{{10, 100}, {35.5, 80}, {50, 40}, {70, 20}}));
        QVERIFY(user.window().close());
    }

    static void aBadFileChangesNothing() {
        const Folder folder;
        WindowDriver user(folder);
        user.goTo("Machines");
        user.click("openProfile");
        user.chooseFile(folder.write("bad.json", QByteArray("{\n\"lnk\": {}}")));
        CHECK_CONTAINS(user.message(), "bad.json, line 2, lnk");
        QVERIFY(Library::machineProfiles(user.bench().workspace()).items().empty());
        user.window().openFile(folder.write("bad.csv", QByteArray("time_s,load\n0,1\n1,2\n2,<b>x\n3,3\n")));
        CHECK_CONTAINS(user.text("problem"), R"(bad.csv, line 4, column "load": "<b>x" is not a number)");
        QVERIFY(listRuns(user.bench().workspace()).empty());
    }

    static void asksForTheRateAndProposesATable() {
        const Folder folder;
        WindowDriver user(folder);
        user.goTo("Runs");
        user.click("importFirst");
        user.chooseFile(folder.write("good.csv", "amps\n" + QByteArray("5\n").repeated(200) +
                                                     QByteArray("40\n").repeated(201)));
        AWAIT(user.text("problem").contains("no column tells the time"));
        user.type("rate", "20");
        AWAIT(user.find<Grid>("preview")->textAt(1, 0) == "0.05");
        user.snap("import");
        user.click("confirm");
        CHECK_CONTAINS(user.text("heading"), "good.csv, 20.0 s");
        user.goTo("Override");
        user.click("propose");
        user.choose("loadChannel", "amps");
        user.snap("propose");
        user.click("confirm");
        AWAIT(user.text("knee_pct") == "40 %");
        AWAIT(user.find<QComboBox>("item")->currentText() == "From run 1");
    }

    static void editsLimitsAndPushes() {
        const Folder folder;
        BenchMachine machine;
        machine.setTorque(40);
        WindowDriver user(folder);
        connectThroughProfile(user, folder.write("bench.json", machine.profile()));
        AWAIT(user.find<ValueTile>("wheel_torque")->state() == "Normal");
        user.goTo("Machines");
        user.typeInCell("signals", 0, 3, "35");
        const auto stored = Library::machineProfiles(user.bench().workspace()).find("Bench").value();
        QCOMPARE(parseMachineProfile({"Bench", stored.json}).signals.at(0).limits.warning, 35);
        user.typeInCell("settings", 2, 2, "2000");
        user.click("push");
        CHECK_CONTAINS(user.message(), "read-only");
        user.snap("machine");
        user.click("arm");
        user.click("confirm");
        AWAIT(user.text("gateState") == "ARMED");
        user.click("push");
        QCOMPARE(user.find<Grid>("preview")->textAt(0, 1), "1500");
        user.snap("push");
        QVERIFY(machine.written(BenchMachine::Speed).empty());
        user.click("confirm");
        AWAIT(user.message() == "Written and read back.");
        QCOMPARE(machine.holding(BenchMachine::Speed), 2000);
        user.goTo("Live");
        AWAIT(user.find<ValueTile>("wheel_torque")->state() == "High");
        machine.switchOff();
        AWAIT(user.text("linkState").startsWith("Link lost") && user.text("gateState") == "Read-only");
        QCOMPARE(user.find<ValueTile>("wheel_torque")->state(), "No reading");
        user.snap("lost");
    }

    static void onlyStopControlWorksBehindADialog() {
        const Folder folder;
        WindowDriver user(folder);
        user.click("startDemo");
        user.click("arm");
        AWAIT(user.text("gateState") == "ARMED");
        user.window().findChild<Shelf*>()->askForNew();
        user.click("disconnect");
        QVERIFY(user.bench().machine().isConnected());
        user.click("stop");
        AWAIT(user.text("gateState") == "Read-only");
        QVERIFY(user.dialog() != nullptr);
    }

    static void replaysTheSawLogsAsTheCommandLineDoes() {
        SKIP_WITHOUT_REAL_DATA();
        for (const QString cut : {"3", "B", "D"}) {
            const Folder folder;
            const Folder scripted;
            const QString log = realDataPath("runs/saw_load/cut_" + cut + ".csv");
            const QString table = folder.write("saw.json", toJson(OverrideTable()));
            runCli(scripted, {"import", log});
            const QString printed = runCli(scripted, {"override", "replay", table, "--run", "1",
                                                      "--load-channel", "Machine.IMotor:REAL"})
                                        .out;

            WindowDriver user(folder);
            user.window().openFile(table);
            user.window().openFile(log);
            user.openTab("Override table", "details");
            user.choose("replayTable", "saw");
            user.choose("loadChannel", "Machine.IMotor");
            user.click("replay");
            QCOMPARE(user.text("replayResult"), printed.section('\n', 0, 0));
            CHECK_CONTAINS(user.text("replayNotes"), "cannot show the load reacting");
            user.snap("saw");
        }
    }
};

SPARKOUT_SUITE(WindowTest);

}  // namespace sparkout::test

#include "window_test.moc"
