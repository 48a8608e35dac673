#include "override/files/override_table_file.h"
#include "runs/import_log.h"
#include "store/audit_log.h"
#include "store/library.h"
#include "store/runs.h"
#include "store/upkeep.h"
#include "store/workspace.h"
#include "support/bench_machine.h"
#include "support/logs.h"
#include "support/programs.h"
#include "support/suite.h"

#include <QDir>
#include <QElapsedTimer>

#include <csignal>
#include <random>

namespace sparkout::test {

class FaultTest : public QObject {
    Q_OBJECT

    struct Cell {
        Folder folder;
        BenchMachine machine;
        QString profile = folder.write("bench.json", machine.profile());
        QString table = folder.write("table.json", toJson(OverrideTable()));

        [[nodiscard]] QStringList control(const QString& workspace) const {
            return {built("sparkout-cli"), "record", "--machine", profile,       "--override", table, "--arm",
                    "--seconds",           "600",    "--json",    "--workspace", workspace};
        }

        /// Whether the override follows the torque.
        bool follows(double torquePct) {
            machine.setTorque(torquePct);
            return QTest::qWaitFor(
                [&] { return machine.holding(BenchMachine::FeedOverride) == 100 - 3 * (torquePct - 30); },
                30'000);
        }

        bool beats(int count) {
            const int first = machine.holding(BenchMachine::Heartbeat);
            return QTest::qWaitFor([&] { return machine.holding(BenchMachine::Heartbeat) >= first + count; },
                                   30'000);
        }
    };

    /// Kills it at a random moment within the time that it takes when left alone.
    static void killOften(const Folder& folder, const std::function<QStringList(int)>& argumentsOf,
                          const std::function<void()>& check) {
        std::mt19937 random(1);
        QElapsedTimer stopwatch;
        stopwatch.start();
        QCOMPARE(runCli(folder, argumentsOf(0)).exitCode, 0);
        const auto wholeMs = static_cast<unsigned>(stopwatch.elapsed());
        for (int i = 1; i <= 35 && !QTest::currentTestFailed(); ++i) {
            Program program(built("sparkout-cli"), argumentsOf(i) << "--workspace" << folder.workspace());
            QTest::qWait(static_cast<int>(wholeMs / 4 + random() % wholeMs));
            program.kill();
            requireUndamaged(Workspace(folder.workspace()));
            check();
        }
    }

private Q_SLOTS:
    static void killsInRecordingLoseAtMostASecond() {
        Cell cell;
        std::mt19937 random(2);
        for (int kill = 0; kill < 30; ++kill) {
            cell.machine.setTorque(0);
            Program recording("env", cell.control(cell.folder.workspace()));
            QVERIFY(cell.beats(1));
            // The torque counts the fiftieths of a second for which the machine has been recorded.
            const int ticks = static_cast<int>(random() % (kill % 3 == 0 ? 90 : 20));
            for (int tick = 1; tick <= ticks; ++tick) {
                QTest::qWait(20);
                cell.machine.setTorque(tick);
            }
            recording.kill();
            const Workspace workspace(cell.folder.workspace());
            requireUndamaged(workspace);
            const std::vector<RunInfo> runs = listRuns(workspace);
            QCOMPARE(std::ranges::count(runs, RunState::Interrupted, &RunInfo::state), std::ssize(runs));
            if (ticks > 50) {
                const Series torque = storedSeries(workspace, runs.back().id, "wheel_torque");
                QVERIFY(torque.values.back() >= ticks - 50);
                QCOMPARE(std::ssize(torque), findChannel(runs.back(), "wheel_torque").samples);
            }
            cell.machine.change(
                [](BenchMachine::State& state) { state.holdings[BenchMachine::Heartbeat] = 0; });
        }
    }

    static void killsInImportingLeaveWholeRunsOrNone() {
        const Folder folder;
        const QString log =
            folder.write("log.csv", "a,b\n" + QByteArray("1.5,7\n2.25,-3\n").repeated(200'000));
        killOften(
            folder,
            [&log](int /*attempt*/) {
                return QStringList{"import", log, "--rate", "100"};
            },
            [&folder] {
                const Workspace workspace(folder.workspace());
                const std::vector<RunInfo> runs = listRuns(workspace);
                QCOMPARE(workspace.scalar("SELECT sum(end_sample - first_sample) FROM chunks WHERE level = 0")
                             .toLongLong(),
                         800'000 * std::ssize(runs));
                QCOMPARE(runs.back().state, RunState::Complete);
            });
    }

    static void killsInSavingLeaveWholeVersions() {
        const Folder folder;
        const auto saving = [&folder](int attempt) {
            return QStringList{
                "override", "save",
                folder.write("t.json", with(toJson(OverrideTable()), "knee_pct", 20 + attempt)), "--name",
                "t"};
        };
        killOften(folder, saving, [&folder] {
            const Workspace workspace(folder.workspace());
            const LibraryItem latest = Library::overrideTables(workspace).find("t").value();
            QCOMPARE(std::ssize(Library::overrideTables(workspace).versions("t")), latest.version);
            QVERIFY(parseOverrideTable({"t", latest.json}).table.curve.kneePct >= 19 + latest.version);
        });
    }

    static void aFullDiskRaisesAnAlarmWhileControlGoesOn() {
        Cell cell;
        const QString disk = cell.folder.path("disk");
        QDir().mkdir(disk);
        const QStringList onSmallDisk{"-rm", "sh", "-c",
                                      R"(mount -t tmpfs -o size=24m none "$0" && exec "$@")", disk};
        if (Program("unshare", onSmallDisk + QStringList{"true"}).finish().exitCode != 0)
            QSKIP("This system allows no private mount.");
        Program recording("unshare", onSmallDisk + cell.control(disk + "/w.sqlite"));
        QVERIFY(cell.follows(40) && cell.beats(5));
        QFile filler(QString("/proc/%1/root%2/filler").arg(recording.id()).arg(disk));
        QVERIFY(filler.open(QIODevice::WriteOnly | QIODevice::Unbuffered));
        QVERIFY(filler.write(QByteArray(24 << 20, 'x')) < 24 << 20);
        QVERIFY(cell.beats(15) && cell.follows(45) && cell.beats(5));
        filler.remove();
        QVERIFY(cell.follows(35) && cell.beats(10));
        recording.sendSignal(SIGTERM);
        const Program::Outcome outcome = recording.finish();
        CHECK_CONTAINS(outcome.errors, "alarm: Recording fails, and control goes on");
        CHECK_CONTAINS(outcome.errors, "Recording works again");
        QCOMPARE(outcome.json().value("dropped"), 0);
        QCOMPARE(outcome.json().value("channels")[0]["max"], 45);
    }

    static void aJumpOfTheWallClockDisturbsNothing() {
        Cell cell;
        const QString offset = cell.folder.write("offset", "+0\n");
        const QString faketime = QString("/usr/lib/%1-linux-gnu/faketime/libfaketimeMT.so.1")
                                     .arg(QSysInfo::buildCpuArchitecture().replace("arm64", "aarch64"));
        QElapsedTimer stopwatch;
        stopwatch.start();
        Program recording("env",
                          QStringList{"LD_PRELOAD=" + faketime, "FAKETIME_TIMESTAMP_FILE=" + offset,
                                      "FAKETIME_NO_CACHE=1", "DONT_FAKE_MONOTONIC=1", "NO_FAKE_STAT=1"} +
                              cell.control(cell.folder.workspace()));
        for (int torquePct = 40; const char* jump : {"+0\n", "+400d\n", "-30d\n"})
            QVERIFY(!cell.folder.write("offset", jump).isEmpty() && cell.follows(++torquePct) &&
                    cell.beats(5));
        recording.sendSignal(SIGTERM);
        QCOMPARE(recording.finish().exitCode, 0);
        const Workspace workspace(cell.folder.workspace());
        const std::vector<AuditEntry> writes = readAuditLog(workspace, 100);
        const auto [earliest, latest] = std::ranges::minmax(writes, {}, &AuditEntry::whenUtc);
        QVERIFY(earliest.whenUtc.daysTo(latest.whenUtc) > 420);
        QVERIFY(std::ranges::is_sorted(writes, {}, &AuditEntry::timeS));
        QVERIFY(1000 * readRun(workspace, 1).durationS < static_cast<double>(stopwatch.elapsed()));
        QVERIFY(std::ranges::is_sorted(storedSeries(workspace, 1, "wheel_torque").timesS));
        QCOMPARE(std::ranges::count(readEvents(workspace, 1), "disarmed", &RunEvent::kind), 1);
    }

    static void twoProgramsCannotBothArm() {
        Cell cell;
        Program first("env", cell.control(cell.folder.workspace()));
        QVERIFY(cell.follows(40));
        const Folder other;
        QJsonObject byName = cell.machine.profile();
        byName["link"] = with(byName["link"].toObject(), "host", "localhost");
        for (const QString& profile : {cell.profile, other.write("by-name.json", byName)}) {
            const Program::Outcome second =
                runCli(other, {"push", "--machine", profile, "--set", "feed_override=55", "--arm"});
            QCOMPARE(second.exitCode, 3);
            CHECK_CONTAINS(second.errors, "another Sparkout");
        }
        QCOMPARE(std::ranges::count(cell.machine.written(BenchMachine::FeedOverride), 55), 0);
        QVERIFY(cell.follows(42));
    }

    static void aDamagedWorkspaceIsRefusedUntouched() {
        const Folder sound;
        runCli(sound, {"import", sound.write("log.csv", partsLog({{}, {}}))});
        const QByteArray whole = contentsOf(sound.workspace());
        for (const QByteArray& damaged :
             {whole.left(whole.size() / 2),
              QByteArray(whole).replace(whole.size() / 2, 16'384, QByteArray(16'384, 'x'))}) {
            const Folder folder;
            const QString path = folder.write("workspace.sqlite", damaged);
            const Program::Outcome outcome = runCli(folder, {"import", sound.path("log.csv")});
            QCOMPARE(outcome.exitCode, 2);
            CHECK_CONTAINS(outcome.errors, path);
            QVERIFY(contentsOf(path) == damaged);
        }
    }

    static void aBackupDuringARecordingOpens() {
        Cell cell;
        Program recording("env", cell.control(cell.folder.workspace()));
        QVERIFY(cell.follows(40) && cell.beats(12));
        QCOMPARE(runCli(cell.folder, {"workspace", "backup", "--out", cell.folder.path("copy")}).exitCode, 0);
        const Workspace copy(cell.folder.path("copy"));
        QCOMPARE(readRun(copy, 1).state, RunState::Interrupted);
        QCOMPARE(storedSeries(copy, 1, "wheel_torque").values.back(), 40);
        QCOMPARE(runCli(Folder(), {"workspace", "backup", "--out", cell.folder.path("copy")}).exitCode, 2);
    }

    static void retentionIsOffUntilSetAndTakesTheOldestSamples() {
        const Folder folder;
        const Workspace workspace(folder.workspace());
        for (int i = 0; i < 3; ++i)
            storeText(workspace, "a\n" + QByteArray("0.1234567891234\n7\n").repeated(50'000),
                      {.rateHz = 100});
        workspace.run("UPDATE runs SET imported = 0 WHERE id > 1");
        QVERIFY(!trimToRetention(workspace));
        QCOMPARE(runCli(folder, {"workspace", "retention", "--limit-gb",
                                 QString::number(usedGigabytes(workspace) - 1e-4)})
                     .exitCode,
                 0);
        const auto samplesOf = [&workspace](qint64 run) { return storedSeries(workspace, run, "a").size(); };
        QVERIFY(samplesOf(1) == 100'000 && samplesOf(2) == 0 && samplesOf(3) == 100'000);
        QCOMPARE(readRun(workspace, 2).channels.at(0).max, 7);
        CHECK_CONTAINS(importNotes(readRun(workspace, 2)).back(), "samples were removed");
    }
};

SPARKOUT_SUITE(FaultTest);

}  // namespace sparkout::test

#include "fault_test.moc"
