#include "common/grid.h"
#include "common/value_tile.h"
#include "examples/examples.h"
#include "links/profile_edits.h"
#include "programs/window_driver.h"
#include "support/bench_machine.h"
#include "support/fake_agent.h"
#include "support/programs.h"
#include "support/suite.h"
#include "support/watched_connection.h"

#include <QJsonArray>
#include <QLabel>
#include <QPlainTextEdit>

#include <csignal>

namespace sparkout::test {

class CommissioningTest : public QObject {
    Q_OBJECT

    static QJsonObject withTableSettings(QJsonObject profile) {
        for (int address = 4; const QString& name :
                              QStringList{"table_max_pct", "table_knee_pct", "table_slope", "table_min_pct"})
            profile = with(profile, "settings/" + name,
                           QJsonObject{{"table", "holding"},
                                       {"address", address++},
                                       {"type", "uint16"},
                                       {"scale", 0.1},
                                       {"min", 0},
                                       {"max", 120}});
        return profile;
    }

    static void chooseOffered(WindowDriver& user, int row, int column, const QString& text) {
        auto* offered = user.find<QTableWidget>("offered");
        AWAIT(offered->item(row, column) != nullptr && offered->item(row, column)->text() == text);
        offered->setCurrentCell(row, column);
    }

private Q_SLOTS:
    static void everyTemplateIsAProfile() {
        for (const QString& key : profileTemplateKeys())
            QVERIFY(!parseDraftProfile({key, profileTemplate(key)}).link->endpoint().isEmpty());
        CHECK_CONTAINS(parseMachineProfile({"fanuc", profileTemplate("fanuc")}).note, "Untested on hardware");
        CHECK_REFUSED(parseMachineProfile({"agent", profileTemplate("mtconnect")}), "nothing to read");
    }

    static void aRenamedSignalKeepsItsRole() {
        const QJsonObject profile = with(jsonOf(profileTemplate("plc")), "roles/load", "x_torque");
        const ProfilePoint point = pointsOf(profile).at(1);
        QCOMPARE(parseMachineProfile("p", withPointRenamed(profile, point, "table")).roles.load, "table");
        QCOMPARE(parseMachineProfile("p", withoutPoint(profile, point)).roles.load, "");
        CHECK_REFUSED(withPointRenamed(profile, point, "wheel_torque"), "taken");
        QCOMPARE(withSource(point.keys, sourceText(point.keys)), point.keys);
    }

    static void aSensorIsAskedAndItsLinesAreRead() {
        const Folder folder;
        const TcpPeer sensor([](QTcpSocket* socket) {
            QObject::connect(socket, &QIODevice::readyRead, [socket] {
                socket->write(socket->readAll() == "M?\r\n" ? "n: 1500;P: 2,25\r" : "?\r");
            });
        });
        WatchedConnection connection(
            folder,
            with(jsonOf(R"({"link": {"type": "tcp-lines", "host": "127.0.0.1", "columns": 2, "request": "M?"},
            "signals": {"power": {"column": 1, "scale": 1000}}})"),
                 "link/port", sensor.port()));
        AWAIT(connection.latest("power") == 2250);
    }

    static void browsesEveryTypeOnTheCommandLine() {
        const Folder folder;
        BenchMachine machine;
        machine.change([](BenchMachine::State& state) { state.inputs = {0xFFFF, 0, 0x0000, 0x4148}; });
        QCOMPARE(runCli(folder, {"machine", "new", "plc", "--name", "A", "--link",
                                 QString("port=%1").arg(machine.port())})
                     .exitCode,
                 0);
        const Program::Outcome browsed = runCli(
            folder, {"machine", "browse", "--machine", "A", "--table", "input", "--traffic", "--json"});
        const QJsonArray rows = browsed.json().value("rows").toArray();
        QCOMPARE(rows.size(), 16);
        QCOMPARE(rows[0]["cells"][0]["text"], "-1");
        QCOMPARE(rows[0]["cells"][1]["text"], "65535");
        QCOMPARE(rows[2]["cells"][3]["text"], "12.5");
        QCOMPARE(rows[2]["cells"][3]["point"]["word_order"], "low-first");
        CHECK_CONTAINS(browsed.errors, "function 4: 00 00 00 14");
        QCOMPARE(runCli(folder, {"machine", "test", "--machine", "A", "--json"})
                     .json()
                     .value("values")["x_torque"],
                 12.5);
        QVERIFY(machine.written().empty());
        machine.switchOff();
        const Program::Outcome silent = runCli(folder, {"machine", "test", "--machine", "A"});
        QCOMPARE(silent.exitCode, 3);
        CHECK_CONTAINS(silent.errors, "Check the address");
    }

    static void aTableGoesToThePlcAndIsCompared() {
        const Folder folder;
        BenchMachine machine;
        const QString profile = folder.write("plc.json", withTableSettings(machine.profile()));
        const QByteArray curve = R"({"max_pct": 100, "knee_pct": 35, "slope": 2.5, "min_pct": 20)";
        const QString table = folder.write("t.json", curve + '}');
        const auto isHeld = [&] {
            return runCli(folder, {"override", "compare", table, "--machine", profile, "--json"})
                .json()
                .value("same");
        };
        QCOMPARE(isHeld(), false);
        QCOMPARE(runCli(folder, {"override", "push", table, "--machine", profile, "--arm"}).exitCode, 0);
        QCOMPARE(machine.written(), (std::vector{1000, 350, 25, 200}));
        QCOMPARE(isHeld(), true);
        CHECK_CONTAINS(
            runCli(folder, {"override", "push", folder.write("bent.json", curve + R"(, "exponent": 2})"),
                            "--machine", profile, "--arm"})
                .errors,
            "table_exponent");

        WindowDriver user(folder);
        user.bench().connectTo(parseMachineProfile(readTextFile(profile)));
        user.window().openFile(table);
        AWAIT(user.text("onPlc").startsWith("The machine holds t"));
        user.type("knee_pct", "40");
        AWAIT(user.text("onPlc").contains("table_knee_pct is 35, not 40"));
        user.snap("plc-table");
        user.click("arm");
        user.click("confirm");
        AWAIT(user.text("gateState") == "ARMED");
        user.click("pushTable");
        user.click("confirm");
        AWAIT(machine.holding(5) == 400);
    }

    static void recordsSeveralAndOutlastsOneThatIsOff() {
        const Folder folder;
        const BenchMachine first;
        BenchMachine second;
        second.switchOff();
        const QStringList both{"record",      "--json",
                               "--workspace", folder.workspace(),
                               "--machine",   folder.write("a.json", first.profile()),
                               "--machine",   folder.write("b.json", with(second.profile(), "name", "Late"))};
        const Program::Outcome once =
            Program(built("sparkout-cli"), both + QStringList{"--seconds", "1.5"}).finish();
        QCOMPARE(once.exitCode, 3);
        QCOMPARE(once.json().value("runs").toArray().size(), 1);
        CHECK_CONTAINS(
            Program(built("sparkout-cli"), both + QStringList{"--unattended", "--arm"}).finish().errors,
            "--arm is for one machine");

        Program service(built("sparkout-cli"), both + QStringList{"--unattended", "--run-hours", "0.0004"});
        const auto runsOf = [&](const char* name) {
            return runCli(folder, {"runs", "list"}).out.count(name);
        };
        AWAIT(runsOf("Bench") >= 3);
        second.switchOn();
        AWAIT(runsOf("Late") >= 1);
        service.sendSignal(SIGTERM);
        QCOMPARE(service.finish().exitCode, 0);
    }

    static void fromNothingToALiveTraceWithoutJson() {
        const Folder folder;
        BenchMachine machine;
        machine.setTorque(-12.3);
        WindowDriver user(folder);
        user.click("toMachines");
        user.click("newProfile");
        QTest::keyClicks(user.dialog()->focusWidget(), "Grinder 7\r");
        user.type("port", QString::number(machine.port()));
        user.click("testLink");
        chooseOffered(user, 0, 1, "100");
        user.click("addSetting");
        user.type("most", "120");
        user.click("confirm");
        chooseOffered(user, 10, 1, "0");
        user.click("addHeartbeat");
        user.choose("registerTable", "input");
        chooseOffered(user, 0, 0, "-123");
        user.click("addSignal");
        user.click("confirm");
        AWAIT(user.find<Grid>("points")->rowCount() == 3);
        user.typeInCell("points", 0, 5, "0,1");
        user.typeInCell("points", 0, 4, "%");
        AWAIT(user.find<Grid>("points")->textAt(0, 3) == "-12.3");
        user.snap("machines");
        user.openTab("Traffic", "browseTabs");
        CHECK_CONTAINS(user.find<QPlainTextEdit>("traffic")->toPlainText(), "← unit 1, function 4");
        user.snap("traffic");
        QVERIFY(machine.written().empty());
        user.click("connect");
        AWAIT(user.find<ValueTile>("wheel_torque")->value() == "-12.3");
    }

    static void picksADataItemFromAnAgent() {
        const Folder folder;
        const FakeAgent agent;
        WindowDriver user(folder);
        user.click("toMachines");
        user.choose("template", "MTConnect");
        user.click("fromTemplate");
        QTest::keyClick(user.dialog()->focusWidget(), Qt::Key_Return);
        user.type("url", agent.link().value("url").toString());
        user.choose("soundInput", "The default");
        user.click("testLink");
        chooseOffered(user, 0, 0, "41.5");
        user.click("addSignal");
        user.click("confirm");
        AWAIT(user.text("linkVerdict").contains("no sound input"));
        user.snap("agent");
        user.click("connect");
        AWAIT(user.find<ValueTile>("wheel_torque")->value() == "41.5");
    }

    static void eachMachineHasItsOwnArmingAndEscStopsAll() {
        const Folder folder;
        BenchMachine failing;
        WindowDriver user(folder);
        for (const char* scenario : {"surface", "turning"}) {
            user.bench().startVirtual(scenario);
            user.click("arm");
            AWAIT(user.text("gateState") == "ARMED");
        }
        user.bench().connectTo(parseMachineProfile("bench", failing.profile()));
        CHECK_REFUSED(user.bench().connectTo(parseMachineProfile("bench", failing.profile())),
                      "connected already");
        AWAIT(user.text("linkState") == "Link good");
        user.goTo("Machines");
        user.openTab("Overview");
        failing.switchOff();
        AWAIT(user.find("tile Bench")->findChild<QLabel*>("alarms")->text().contains("link is lost"));
        QCOMPARE(user.text("othersArmed"), "Others armed: 2");
        user.snap("overview");
        user.click("disconnectOne");
        const auto& all = user.bench().machine().all();
        QCOMPARE(all.size(), 2);
        QVERIFY(std::ranges::all_of(all, &WatchedMachine::isArmed));
        user.choose("machineInView", all[1]->profile().name);
        user.goTo("Live");
        AWAIT(user.find<ValueTile>("chatterTile")->state() == "Stable");
        QTest::keyClick(&user.window(), Qt::Key_Escape);
        AWAIT(std::ranges::none_of(all, &WatchedMachine::isArmed));
    }
};

SPARKOUT_SUITE(CommissioningTest);

}  // namespace sparkout::test

#include "commissioning_test.moc"
