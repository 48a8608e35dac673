#include "common/value_tile.h"
#include "gui/runs/run_plot.h"
#include "machine/control_channels.h"
#include "programs/window_driver.h"
#include "runs/part_review.h"
#include "store/runs.h"
#include "support/bench_machine.h"
#include "support/logs.h"
#include "support/programs.h"
#include "support/suite.h"
#include "support/watched_connection.h"

#include <QAction>
#include <QJsonArray>
#include <QMimeData>

namespace sparkout::test {

class ReplayTest : public QObject {
    Q_OBJECT

    static QStringList textsOf(const QJsonObject& result, const QString& kind) {
        QStringList texts;
        for (const QJsonArray events = result["events"].toArray(); const auto& event : events) {
            if (event.toObject()["kind"] == kind)
                texts.append(event.toObject()["message"].toString());
        }
        return texts;
    }

    static void drop(QWidget& window, const QString& path) {
        QMimeData data;
        data.setUrls({QUrl::fromLocalFile(path)});
        QDragEnterEvent enter({300, 300}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QCoreApplication::sendEvent(&window, &enter);
        QDropEvent dropped({300, 300}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QCoreApplication::sendEvent(&window, &dropped);
    }

private Q_SLOTS:
    static void aReplayReachesTheRecordedDecisionsAndNoMachine() {
        const Folder folder;
        BenchMachine machine;
        const NamedTable table{"t", OverrideTable()};
        {
            WatchedConnection live(folder, machine.profile(), {.table = table});
            for (const double torquePct : {10, 45, 38}) {
                machine.setTorque(torquePct);
                AWAIT(std::ranges::count(live.values("wheel_torque"), torquePct) > 20);
            }
        }
        const Workspace workspace(folder.workspace());
        const auto playback = std::make_shared<Playback>(workspace, PlaybackChoice{1});
        playback->setSpeed(HUGE_VAL);
        Connection replay(folder.workspace(), playback->profile(),
                          {{.table = table, .playback = playback}, false});
        AWAIT(playback->hasEnded());
        CHECK_REFUSED(replay.arm(), "cannot be armed");
        const std::vector<ChannelInfo> channels = frameChannels(replay.profile());
        const auto command = static_cast<std::size_t>(
            std::ranges::find(channels, control_channels::command, &ChannelInfo::name) - channels.begin());
        Series replayed;
        for (const SharedFrame& frame : replay.takeFrames())
            replayed.append(frame->timeS, frame->values[command]);
        const Series recorded = storedSeries(workspace, 1, control_channels::command);
        QVERIFY(std::ranges::min(recorded.values) < 80);
        QCOMPARE(replayed.timesS, recorded.timesS);
        QCOMPARE(replayed.values, recorded.values);
        QVERIFY(machine.written().empty() && listRuns(workspace).size() == 1);
    }

    static void replaysRoughnessAndSplitsByTheMachinesStages() {
        const Folder folder;
        QCOMPARE(runCli(folder, {"demo", "--scenario", "finish", "--parts", "2"}).exitCode, 0);
        const QJsonObject shown = runCli(folder, {"runs", "show", "1", "--json"}).json();
        QCOMPARE(textsOf(runCli(folder, {"runs", "replay", "1", "--json"}).json(), "roughness").size(),
                 textsOf(shown, "roughness").size());
        QVERIFY(!textsOf(shown, "roughness").isEmpty());
        const QJsonObject parts = runCli(folder, {"runs", "parts", "1", "--json"}).json();
        QCOMPARE(parts["parts"][1]["stages"][0]["name"].toString(), wordFor(PlungeStage::Rough));
        WindowDriver user(folder);
        user.goTo("Runs");
        CHECK_CONTAINS(user.text("heading"), "simulated");
        user.snap("run-plunge");
    }

    static void replaysARealRecordingWithAChatterReference() {
        SKIP_WITHOUT_REAL_DATA();
        const Folder folder;
        runCli(folder, {"import", realDataPath("runs/turning_chatter/c_320_005.wav"),
                        realDataPath("runs/turning_chatter/s_320_005.wav")});
        const auto alarmsOf = [&folder](const QString& run) {
            return runCli(folder, {"runs", "replay", run, "--rpm", "320", "--reference-run", "2", "--json"})
                .json()
                .value("alarms")
                .toInt(-1);
        };
        QVERIFY(alarmsOf("1") > 0);
        QCOMPARE(alarmsOf("2"), 0);
    }

    static void anEnvelopeWatchesALiveMachine() {
        const Folder folder;
        BenchMachine machine;
        machine.setTorque(5);
        WatchedConnection live(folder, machine.profile());
        live.watchEnvelope(NamedEnvelope{"e",
                                         "wheel_torque",
                                         "%",
                                         {"wheel_torque", {}, {}, {20, HUGE_VAL, 20}},
                                         {0.05, std::vector(2000, 30.0), std::vector(2000, 50.0), 0, 100}});
        for (const double torquePct : {5, 40, 6, 41, 60}) {
            machine.setTorque(torquePct);
            AWAIT(std::ranges::count(live.values("wheel_torque"), torquePct) > 30);
        }
        AWAIT(!live.events("envelope_left").isEmpty());
        QCOMPARE(live.events("envelope_kept"), QStringList{"Part 1 kept to the envelope."});
        CHECK_CONTAINS(live.events("envelope_left").front(), "Part 2 left the envelope. Above");
        CHECK_REFUSED(live.watchEnvelope(NamedEnvelope{"e", "power"}), "needs the channel \"power\"");
    }

    static void reviewsAShiftInTheWindow() {
        const Folder folder;
        const Folder logs;
        QVERIFY(!logs.write("early.csv", partsLog({{}})).isEmpty() &&
                !logs.write("late.csv", partsLog({{}, {}, {}, {10, 12}, {}})).isEmpty());
        WindowDriver user(folder);
        drop(user.window(), logs.path(""));
        AWAIT(user.text("heading").contains("late.csv"));
        user.type("findMachine", "early");
        CHECK_CONTAINS(user.text("heading"), "early.csv");
        user.type("findMachine", "late");

        auto* plot = user.find<RunPlot>("runPlot");
        plot->replot();
        const auto at = [plot](double timeS) {
            return QPoint(qRound(plot->axisRect()->axis(QCPAxis::atBottom)->coordToPixel(timeS)), 150);
        };
        QTest::mousePress(plot, Qt::LeftButton, Qt::ShiftModifier, at(7));
        QTest::mouseRelease(plot, Qt::LeftButton, Qt::ShiftModifier, at(13));
        AWAIT(user.find<Grid>("statistics")->rowCount() == 1);
        CHECK_NEAR(user.find<Grid>("statistics")->textAt(0, 5).toDouble(), 50, 0.2);
        QTest::keyClick(plot, Qt::Key_Right);
        CHECK_CONTAINS(user.text("cursor"), "load ");
        user.click("addNote");
        QTest::keyClicks(user.dialog()->findChild<QLineEdit*>(), "New wheel");
        QTest::keyClick(user.dialog(), Qt::Key_Return);
        CHECK_NEAR(readEvents(user.bench().workspace(), 2).at(0).timeS, 7, 0.1);
        user.window().findChild<QAction*>("export_png")->trigger();
        user.chooseFile(folder.path("plot.png"));
        AWAIT(!user.bench().tasks().isBusy());
        CHECK_CONTAINS(user.message(), "Wrote");
        QVERIFY(QImage(folder.path("plot.png")).width() > 1000);

        user.openTab("Parts");
        AWAIT(user.text("partsSummary").contains("1 of 5"));
        CHECK_CONTAINS(user.find<Grid>("runParts")->textAt(3, 7), "Above");
        user.snap("run-parts");
        user.click("saveEnvelope");
        QTest::keyClicks(user.dialog()->findChild<QLineEdit*>(), "shaft");
        QTest::keyClick(user.dialog(), Qt::Key_Return);
        QCOMPARE(
            runCli(folder, {"runs", "compare", "2", "--envelope", "shaft", "--json"}).json().value("outside"),
            1);
        user.openTab("Signals");
        user.snap("run-signals");
    }

    static void playsARunOnTheLivePage() {
        const Folder folder;
        runCli(folder, {"import", folder.write("shift.csv", partsLog({{}, {}, {10, 12}}))});
        runCli(folder, {"runs", "compare", "1", "--good", "1-2", "--save", "shaft"});
        WindowDriver user(folder);
        user.goTo("Runs");
        user.click("play");
        user.snap("run-play");
        user.click("confirm");
        AWAIT(user.text("linkState") == "REPLAY" && !user.find<ValueTile>("load")->value().isEmpty());
        user.click("pausePlay");
        user.choose("envelopeInUse", "shaft");
        user.choose("playSpeed", "Fastest");
        QVERIFY(!user.find("arm")->isEnabled() && !user.text("playPlace").contains("Ended"));
        user.click("pausePlay");
        AWAIT(user.text("playPlace").contains("Ended"));
        AWAIT(user.bench().machine().inView().lastAlarm().contains("left the envelope"));
        user.snap("run-playing");
    }
};

SPARKOUT_SUITE(ReplayTest);

}  // namespace sparkout::test

#include "replay_test.moc"
