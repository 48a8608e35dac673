#include "examples/examples.h"
#include "override/override_review.h"
#include "simulator/grinder_control.h"
#include "support/job_figures.h"
#include "support/logs.h"
#include "support/programs.h"
#include "support/suite.h"

#include <QRegularExpression>

#include <numbers>

namespace sparkout::test {

class SimulatorTest : public QObject {
    Q_OBJECT

    using Control = simulator::GrinderControl;

    static void addScenarios() {
        QTest::addColumn<QString>("scenario");
        QTest::newRow("surface") << "surface";
        QTest::newRow("traverse") << "traverse";
    }

    static void runFor(Control& control, double seconds) {
        for (const double endS = control.truth().timeS + seconds; control.truth().timeS < endS;)
            control.step();
    }

private Q_SLOTS:
    static void removesTheStockThatIsThere_data() { addScenarios(); }
    static void removesTheStockThatIsThere() {
        QFETCH(const QString, scenario);
        const simulator::Scenario& job = simulator::findScenario(scenario);
        simulator::Grinder grinder(job, 5, 1);
        double meanStockMm = 0;
        for (int i = 0; i < 1000; ++i)
            meanStockMm += grinder.workpiece().stockMm((i + 0.5) / 1000, 0.5) / 1000;
        const double widthMm =
            job.strips > 0 ? job.strips * job.laneWidthMm : std::numbers::pi * job.workDiameterMm;
        while (grinder.state().parts == 0)
            grinder.step(60, 100);
        CHECK_NEAR(grinder.state().removedMm3 / (meanStockMm * widthMm * job.workLengthMm), 1, 0.02);
        QVERIFY(grinder.state().dullness > 1.05);
    }

    static void aSeedRepeatsAndAnotherDiffers() {
        const auto readings = [](std::uint64_t seed) {
            Control control(simulator::findScenario("surface"), seed, 0);
            runFor(control, 3);
            return std::pair(control.inputs(), control.truth().wheelTorquePct);
        };
        QVERIFY(readings(1) == readings(1));
        QVERIFY(readings(1) != readings(2));
    }

    static void theWatchdogActsOnlyOnAStoppedHeartbeat() {
        Control control(simulator::findScenario("surface"), 1, 0);
        runFor(control, 3);
        for (quint16 beat = 1; beat < 20; ++beat) {
            control.holdings()[Control::Heartbeat] = beat;
            runFor(control, 0.5);
        }
        QCOMPARE(control.holdings()[Control::FeedOverride], 100);
        runFor(control, 0.6);
        QCOMPARE(control.holdings()[Control::FeedOverride], 20);
        QCOMPARE(control.inputs()[Control::WatchdogTripped], 1);
    }

    static void mbpollReadsIt() {
        const simulator::VirtualGrinder grinder({.stepped = true});
        const auto outcome = Program("mbpoll", {"-1", "-0", "-t", "3", "-r", "0", "-c", "8", "-p",
                                                QString::number(grinder.tcpPort()), "127.0.0.1"})
                                 .finish();
        QCOMPARE(outcome.exitCode, 0);
        const auto reading = [&outcome](int address) {
            return QRegularExpression(QString(R"(\[%1\]:\s+(\d+))").arg(address))
                .match(outcome.out)
                .captured(1)
                .toInt();
        };
        CHECK_NEAR(reading(Control::WheelTorque), 60, 15);
        QCOMPARE(reading(Control::Automatic), 1);
    }

    // A seed that the benchmark does not use.
    static void adaptiveFeedIsQuickerCalmAndSparesTheEdge_data() { addScenarios(); }
    static void adaptiveFeedIsQuickerCalmAndSparesTheEdge() {
        QFETCH(const QString, scenario);
        OverrideTable table = exampleTable(scenario).table;
        const auto [truth, turns] = grindWithTable(scenario, 11, table);
        QCOMPARE(truth.edgeBurns + truth.fullBurns + truth.overloads, 0);
        QVERIFY(turns <= 3);
        QVERIFY(truth.lastPartS < 0.8 * grindAtBestConstantFeed(scenario, 11, truth.peakTorquePct).lastPartS);
        table.entry.reset();
        QVERIFY(grindWithTable(scenario, 11, table).truth.edgeBurns > 0);
        table.curve.slope = 30;
        table.recoverPctS = 0;
        QVERIFY(grindWithTable(scenario, 11, table).mostTurnsPerSecond > 3);
    }

    static void aReplayReachesTheLiveDecisions() {
        const Folder folder;
        const NamedTable table = exampleTable("surface");
        const qint64 runId = runSimulatedJob(folder.workspace(), {.table = table}).runId;
        const Workspace workspace(folder.workspace());
        Progress progress;
        const Series live = storedSeries(workspace, runId, "override_command");
        QVERIFY(live.size() > 4000);
        QVERIFY(replayRun(workspace, {runId}, table.table, progress).overridePct.values == live.values);
    }
};

SPARKOUT_SUITE(SimulatorTest);

}  // namespace sparkout::test

#include "simulator_test.moc"
