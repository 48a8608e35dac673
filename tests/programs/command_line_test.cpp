#include "override/files/override_table_file.h"
#include "store/runs.h"
#include "store/workspace.h"
#include "support/bench_machine.h"
#include "support/programs.h"
#include "support/suite.h"

#include <QImage>
#include <QJsonArray>
#include <QRegularExpression>

#include <csignal>

namespace sparkout::test {

class CommandLineTest : public QObject {
    Q_OBJECT

    struct Shop {
        Folder folder;
        BenchMachine machine;
        QString profile = folder.write("bench.json", machine.profile());
        QString table = folder.write("table.json", toJson(OverrideTable()));

        [[nodiscard]] QStringList armedRecording() const {
            return {"record", "--machine", profile,       "--override",      table, "--arm", "--seconds",
                    "600",    "--json",    "--workspace", folder.workspace()};
        }
    };

    static QJsonObject channelOf(const QJsonObject& run, const QString& name) {
        for (const auto& channel : run["channels"].toArray()) {
            if (channel.toObject()["name"] == name)
                return channel.toObject();
        }
        return {};
    }

private Q_SLOTS:
    static void everyCommandHasHelpWithAnExample() {
        const Folder folder;
        const QString overview = Program(built("sparkout-cli"), {"--help"}).finish().out;
        int commands = 0;
        for (const auto& match :
             QRegularExpression(R"(^  ([a-z]+(?: [a-z]+)?)  )", QRegularExpression::MultilineOption)
                 .globalMatch(overview)) {
            const auto help = runCli(folder, match.captured(1).split(' ') << "--help");
            QCOMPARE(help.exitCode, 0);
            CHECK_CONTAINS(help.out, "Example");
            ++commands;
        }
        QVERIFY(commands >= 15);
    }

    static void evaluatesTheWorkedExample() {
        const Shop shop;
        const auto outcome =
            runCli(shop.folder, {"override", "eval", shop.table, "--load", "47", "--feed", "2000", "--json"});
        QCOMPARE(outcome.json(), (QJsonObject{{"override_pct", 49}, {"feed_mm_min", 980}}));
    }

    static void badInputExitsWith2AndChangesNothing() {
        Shop shop;
        const QString badTable =
            shop.folder.write("bad_table.json", QByteArray("{\n\"max_pct\": 100,\n\"slop\": 3}"));
        const QString badLog = shop.folder.write("bad.csv", QByteArray("time_s,load\n0,1\n1,2\n2,x7\n3,4\n"));
        const QString badProfile =
            shop.folder.write("bad_profile.json", with(shop.machine.profile(), "poll_ms", -1));
        const std::vector<std::pair<QStringList, QString>> cases{
            {{"record", "--machine", shop.profile, "--seconds", "1", "--override", badTable, "--arm"},
             "bad_table.json, line 3, slop"},
            {{"record", "--machine", badProfile, "--seconds", "1"}, "bad_profile.json, line"},
            {{"import", badLog}, R"(bad.csv, line 4, column "load")"},
            {{"import", shop.folder.path("missing.csv")}, "missing.csv"},
            {{"record", "--machine", shop.profile, "--seconds", "nan"}, "--seconds"},
            {{"simulate", "--scenario", "moon"}, "surface"},
            {{"grind"}, "grind"}};
        for (const auto& [arguments, message] : cases) {
            const auto outcome = runCli(shop.folder, arguments);
            QCOMPARE(outcome.exitCode, 2);
            QCOMPARE(outcome.out, "");
            CHECK_CONTAINS(outcome.errors, message);
        }
        QVERIFY(!QFile::exists(shop.folder.workspace()));
        QVERIFY(shop.machine.written().empty());
    }

    static void previewsThenPushes() {
        Shop shop;
        const QStringList push{"push", "--machine", shop.profile, "--json", "--set", "speed=2000"};
        const QJsonValue change = runCli(shop.folder, push).json().value("changes")[0];
        QVERIFY(change["name"] == "speed" && change["old"] == 1500 && change["new"] == 2000);
        QCOMPARE(runCli(shop.folder, push + QStringList{"--set", "depth=5", "--arm"}).exitCode, 3);
        QVERIFY(shop.machine.written().empty());
        QCOMPARE(runCli(shop.folder, push + QStringList{"--arm"}).exitCode, 0);
        QCOMPARE(shop.machine.written(), std::vector{2000});
        QCOMPARE(runCli(shop.folder, {"audit", "--json"}).json().value("writes")[0]["outcome"], "written");
        shop.machine.switchOff();
        QCOMPARE(runCli(shop.folder, push).exitCode, 3);
    }

    static void aSignalInACutLeavesTheLowerOverride() {
        for (const int signal : {SIGINT, SIGTERM, SIGHUP}) {
            Shop shop;
            shop.machine.setTorque(47);
            Program recording(built("sparkout-cli"), shop.armedRecording());
            AWAIT(shop.machine.holding(BenchMachine::FeedOverride) == 49);
            recording.sendSignal(signal);
            const auto outcome = recording.finish();
            QCOMPARE(outcome.exitCode, 0);
            QCOMPARE(shop.machine.holding(BenchMachine::FeedOverride), 49);
            QCOMPARE(outcome.json().value("override_left")["feed_override"], 49);
            QCOMPARE(channelOf(outcome.json(), "wheel_torque")["max"].toDouble(), 47);
        }
    }

    static void finishesTheCutBeforeItStops() {
        Shop shop;
        shop.machine.setTorque(47);
        Program recording(built("sparkout-cli"), shop.armedRecording().replaceInStrings("600", "1")
                                                     << "--finish-cut");
        AWAIT(shop.machine.holding(BenchMachine::Heartbeat) >= 15);
        QCOMPARE(shop.machine.holding(BenchMachine::FeedOverride), 49);
        shop.machine.setTorque(10);
        QVERIFY(recording.finish().json()["override_left"].toObject().isEmpty());
        QCOMPARE(shop.machine.holding(BenchMachine::FeedOverride), 100);
    }

    static void aKillLosesNoWriteAndAtMostASecond() {
        Shop shop;
        Program recording(built("sparkout-cli"), shop.armedRecording());
        // The heartbeat is the station's own clock: ten counts take it at least a second.
        AWAIT(shop.machine.holding(BenchMachine::Heartbeat) >= 5);
        shop.machine.setTorque(33);
        AWAIT(shop.machine.holding(BenchMachine::FeedOverride) == 91);
        const int beats = shop.machine.holding(BenchMachine::Heartbeat);
        AWAIT(shop.machine.holding(BenchMachine::Heartbeat) >= beats + 10);
        shop.machine.change([&recording](BenchMachine::State& state) {
            state.inputs[0] = 470;
            state.onWrite = [&recording](const BenchMachine::Write& write) {
                if (write.address == BenchMachine::FeedOverride && write.value == 49)
                    recording.sendSignal(SIGKILL);
                return true;
            };
        });
        QCOMPARE(recording.finish().exitCode, -1);
        const QJsonObject run =
            runCli(shop.folder, {"runs", "list", "--json"}).json().value("runs")[0].toObject();
        QCOMPARE(run["state"], "interrupted");
        QVERIFY(channelOf(run, "wheel_torque")["max"].toDouble() >= 33);
        const QJsonValue last =
            runCli(shop.folder, {"audit", "--last", "1", "--json"}).json().value("writes")[0];
        QCOMPARE(last["new"], 49);
        QCOMPARE(last["outcome"], "unconfirmed");
    }

    static void recordsTheSimulatorOverBothWires() {
        for (const bool serial : {false, true}) {
            const Folder folder;
            const SerialCable cable(folder);
            const QStringList wire = serial ? QStringList{"--modbus-rtu", cable.farEnd()}
                                            : QStringList{"--modbus-tcp", "127.0.0.1:0"};
            Program simulator(built("sparkout-cli"),
                              QStringList{"simulate", "--scenario", "surface", "--speed", "4",
                                          "--profile-out", folder.path("sim.json")} +
                                  wire);
            CHECK_CONTAINS(simulator.readLine(), "simulated");
            QJsonObject profile = jsonOf(contentsOf(folder.path("sim.json")));
            if (serial)
                profile = with(profile, "link/device", cable.nearEnd());
            const auto outcome = runCli(folder, {"record", "--machine", folder.write("sim.json", profile),
                                                 "--seconds", "2", "--json", "--arm", "--override",
                                                 sourcePath("resources/tables/surface.json")});
            QCOMPARE(outcome.exitCode, 0);
            QVERIFY(channelOf(outcome.json(), "wheel_torque")["max"].toDouble() > 10);
            QVERIFY(channelOf(outcome.json(), "feed_override")["min"].toDouble() < 100);
            QCOMPARE(runCli(folder, {"runs", "export", "1", "--out", folder.path("log.csv")}).exitCode, 0);
            const QByteArrayList lines = contentsOf(folder.path("log.csv")).trimmed().split('\n');
            for (const char* column : {"time_s", "x_direction", "automatic", "cutting", "x_torque",
                                       "override_command", "table_knee_pct"})
                QVERIFY2(lines.front().split(',').contains(column), column);
            CHECK_CONTAINS(lines.back(), ",Surface example,100,");
        }
    }

    static void replaysAnImportedLog() {
        const Shop shop;
        runCli(shop.folder, {"import", shop.folder.write("cut.csv", QByteArray("amps\n3\n3\n4.7\n6\n3\n")),
                             "--rate", "2"});
        const QJsonObject replay =
            runCli(shop.folder, {"override", "replay", shop.table, "--run", "1", "--load-channel", "amps",
                                 "--full-load", "10", "--json"})
                .json();
        CHECK_NEAR(replay["mean_override_pct"].toDouble(), (100 + 100 + 49 + 20 + 100) / 5.0, 1e-9);
        QCOMPARE(replay["min_override_pct"], 20);
        QCOMPARE(replay["slowed_s"], 1);
        CHECK_CONTAINS(replay["notes"][0].toString(), "cannot show the load reacting");
    }

    static void theDemoRunsWithoutADisplay() {
        const Folder folder;
        const QJsonObject result = runCli(folder, {"demo", "--json"}).json();
        QVERIFY(result["programmed"]["overloads"].toInt() > 0);
        QCOMPARE(result["adaptive"]["overloads"], 0);
        QCOMPARE(listRuns(Workspace(folder.workspace())).size(), 2U);
    }

    static void theWindowTakesItsOwnScreenshot() {
        const Folder folder;
        const QStringList common{"--workspace",           folder.workspace(), "--screenshot",
                                 folder.path("shot.png"), "--after",          "0.5"};
        QCOMPARE(Program(built("sparkout"), common + QStringList{"--page", "moon"}).finish().exitCode, 2);
        QCOMPARE(Program(built("sparkout"),
                         common + QStringList{"--demo", "--page", "override", "--size", "1366x768"})
                     .finish()
                     .exitCode,
                 0);
        QCOMPARE(QImage(folder.path("shot.png")).size(), QSize(1366, 768));
    }
};

SPARKOUT_SUITE(CommandLineTest);

}  // namespace sparkout::test

#include "command_line_test.moc"
