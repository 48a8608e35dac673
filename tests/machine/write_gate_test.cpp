#include "store/audit_log.h"
#include "support/bench_machine.h"
#include "support/suite.h"
#include "support/watched_connection.h"

#include <QModbusTcpServer>
#include <QNetworkProxy>
#include <QScopeGuard>
#include <QTcpServer>
#include <QThread>

namespace sparkout::test {

/// The rules of docs/safety.md, seen from the machine's side.
class WriteGateTest : public QObject {
    Q_OBJECT

    using Machine = BenchMachine;

    struct Rig {
        Folder folder;
        Machine machine;
        WatchedConnection connection;

        explicit Rig(const OverrideTable& table = {})
            : connection(folder, machine.profile(), {.table = NamedTable{"rough", table}}) {
            if (!QTest::qWaitFor([this] { return connection.latest("speed") == 1500; }, 30'000))
                throw Error("The bench machine does not answer.");
        }

        int overridePct() { return machine.holding(Machine::FeedOverride); }
        void onWrite(const std::function<bool(Machine::Write&)>& rule) {
            machine.change([&rule](Machine::State& state) { state.onWrite = rule; });
        }
        PushResult pushSpeedAndDepth() {
            connection.arm();
            return connection.push(connection.preview({{"speed", 2000}, {"depth", 0.8}})).get();
        }
    };

    /// It takes no read of more than two registers, and is busy for the first tries of each override.
    class FussyDevice final : public QModbusTcpServer {
    public:
        FussyDevice() {
            setServerAddress(1);
            setMap({{QModbusDataUnit::InputRegisters, {QModbusDataUnit::InputRegisters, 0, 16}},
                    {QModbusDataUnit::HoldingRegisters, {QModbusDataUnit::HoldingRegisters, 0, 16}}});
            setData(QModbusDataUnit::InputRegisters, 0, 470);
            setData({QModbusDataUnit::HoldingRegisters, 0, {100, 1500, 50}});
            setConnectionParameter(NetworkAddressParameter, "127.0.0.1");
            setConnectionParameter(NetworkPortParameter, 0);
            connectDevice();
        }

        [[nodiscard]] QJsonObject profile() const {
            return with(Machine().profile(), "link/port", findChild<QTcpServer*>()->serverPort());
        }

    protected:
        QModbusResponse processRequest(const QModbusPdu& request) override {
            quint16 address = 0;
            quint16 count = 0;
            request.decodeData(&address, &count);
            if (count > 2)
                return refusal(request, QModbusPdu::IllegalDataValue);
            if (request.functionCode() == QModbusPdu::WriteMultipleRegisters && address == 0 &&
                ++tries_ % 5 != 0)
                return refusal(request, QModbusPdu::ServerDeviceBusy);
            return QModbusTcpServer::processRequest(request);
        }

    private:
        static QModbusResponse refusal(const QModbusPdu& request, QModbusPdu::ExceptionCode code) {
            QModbusResponse response;
            response.setFunctionCode(static_cast<QModbusPdu::FunctionCode>(request.functionCode() | 0x80));
            response.setData(QByteArray(1, static_cast<char>(code)));
            return response;
        }

        int tries_ = 0;
    };

private Q_SLOTS:
    static void copesWithShortReadsABusyDeviceAndAProxy() {
        const Folder folder;
        const FussyDevice device;
        const QJsonObject profile = device.profile();
        QNetworkProxy::setApplicationProxy(
            {QNetworkProxy::Socks5Proxy, "127.0.0.1", static_cast<quint16>(Machine().port())});
        const auto noProxy = qScopeGuard([] { QNetworkProxy::setApplicationProxy({}); });
        WatchedConnection connection(folder, profile, {.table = NamedTable{"rough"}});
        AWAIT(connection.latest("depth") == 0.5);
        connection.arm();
        AWAIT(connection.latest("feed_override") == 49);
        connection.stopControl();
        AWAIT(!connection.isArmed());
        QCOMPARE(connection.status().station.fault, "");
    }

    static void explainsAnAddressThatCountsFromOne() {
        const Folder folder;
        const FussyDevice device;
        const WatchedConnection connection(folder, with(device.profile(), "settings/speed/address", 40'002));
        AWAIT(connection.status().station.link.problem.contains("address 1 of the table holding"));
    }

    static void goesBackFromAPushThatALostLinkTore() {
        Rig rig;
        rig.onWrite([](Machine::Write& write) {
            QThread::msleep(write.address == Machine::Depth ? 600 : 0);
            return true;
        });
        rig.connection.close();
        WatchedConnection hasty(rig.folder, with(rig.machine.profile(), "link/timeout_ms", 100));
        AWAIT(hasty.latest("speed") == 1500);
        hasty.arm(ArmFor::OnePush);
        QVERIFY(hasty.push(hasty.preview({{"speed", 2000}, {"depth", 0.8}})).get().outcome !=
                PushResult::Outcome::Done);
        hasty.close();
        const auto back = beforeLastPush(Workspace(rig.folder.workspace()), "Bench");
        QVERIFY(back.size() == 2 && back[0].newValue == 0.5 && back[1].newValue == 1500);
    }

    static void writesNothingUntilArmed() {
        Rig rig;
        rig.machine.setTorque(47);
        AWAIT(std::abs(rig.connection.latest("override_command") - 49) < 1e-9);
        CHECK_REFUSED(rig.connection.push(rig.connection.preview({{"speed", 2000}})), "read-only");
        rig.connection.close();
        QVERIFY(rig.machine.written().empty());
    }

    static void aLostLinkDisarms() {
        Rig rig;
        rig.machine.setTorque(47);
        rig.connection.arm();
        AWAIT(rig.connection.latest("feed_override") == 49);
        rig.machine.switchOff();
        AWAIT(!rig.connection.isArmed());
        CHECK_CONTAINS(rig.connection.events("disarmed").join(' '), "left at about 49, not restored to 100");
        CHECK_REFUSED(rig.connection.arm(), "not answering");
        const std::size_t writes = rig.machine.written().size();
        rig.machine.setTorque(10);
        rig.machine.switchOn();
        AWAIT(rig.connection.latest("override_command") == 100);
        rig.connection.close();
        QCOMPARE(rig.machine.written().size(), writes);
    }

    static void clampsTheControllerToTheProfile() {
        Rig rig({.curve = {.maxPct = 200, .slope = 10, .minPct = 0}});
        rig.connection.arm();
        AWAIT(rig.overridePct() == 120);
        rig.machine.setTorque(90);
        AWAIT(rig.overridePct() == 10);
    }

    static void refusesAWholePushForOneBadValue() {
        Rig rig;
        rig.connection.arm();
        for (const double depth : {1.01, 0.0, -0.5, gap, std::numeric_limits<double>::infinity()})
            CHECK_REFUSED(rig.connection.push({{"speed", 2000, 1500}, {"depth", depth, 0.5}}),
                          "outside the limits");
        CHECK_REFUSED(rig.connection.push({{"speed", 2000, 1500}, {"cycle_start", 1, 0}}),
                      "names no setting");
        CHECK_REFUSED(rig.connection.push({{"feed_override", 50, 100}}), "table is driving");
        QVERIFY(rig.machine.written(Machine::Speed).empty());
    }

    static void refusesAPushWhosePreviewIsOutOfDate() {
        Rig rig;
        rig.connection.arm();
        const auto previewed = rig.connection.preview({{"speed", 2000}});
        rig.machine.change([](Machine::State& state) { state.holdings[Machine::Speed] = 900; });
        QCOMPARE(rig.connection.push(previewed).get().outcome, PushResult::Outcome::Refused);
        QVERIFY(rig.machine.written(Machine::Speed).empty());
    }

    static void restoresAPushThatIsPartlyRefused() {
        Rig rig;
        rig.onWrite([](Machine::Write& write) { return write.address != Machine::Depth; });
        QCOMPARE(rig.pushSpeedAndDepth().outcome, PushResult::Outcome::Restored);
        QCOMPARE(rig.machine.written(Machine::Speed), (std::vector{2000, 1500}));
    }

    static void restoresAPushThatReadsBackWrong() {
        Rig rig;
        rig.onWrite([](Machine::Write& write) {
            write.value = write.address == Machine::Depth ? std::min(write.value, 60) : write.value;
            return true;
        });
        CHECK_CONTAINS(rig.pushSpeedAndDepth().message, "reads back as 0.6, not 0.8");
        QCOMPARE(rig.machine.holding(Machine::Speed), 1500);
        QCOMPARE(rig.machine.holding(Machine::Depth), 50);
    }

    static void saysWhatTheMachineHoldsIfItCannotRestore() {
        Rig rig;
        rig.onWrite(
            [](Machine::Write& write) { return write.address != Machine::Depth && write.value != 1500; });
        const PushResult result = rig.pushSpeedAndDepth();
        QCOMPARE(result.outcome, PushResult::Outcome::NotRestored);
        CHECK_CONTAINS(result.message, "speed = 2000 (it was 1500); depth = 0.5 (it was 0.5)");
    }

    static void aStaleInputSendsTheSafeValue() {
        Rig rig;
        rig.connection.arm();
        rig.machine.change([](Machine::State& state) { state.inputsFail = true; });
        AWAIT(rig.overridePct() == 15);
        CHECK_CONTAINS(rig.connection.events("stale").join(' '), "safe value");
        rig.machine.change([](Machine::State& state) { state.inputsFail = false; });
        AWAIT(rig.overridePct() == 100);
    }

    static void theSafeValueNeverSpeedsTheFeedUp() {
        Rig rig({.curve = {.minPct = 10}});
        rig.machine.setTorque(90);
        AWAIT(rig.connection.latest("override_command") == 10);
        rig.connection.arm();
        AWAIT(rig.connection.latest("feed_override") == 10);
        rig.machine.change([](Machine::State& state) { state.inputsFail = true; });
        AWAIT(rig.connection.status().station.inputStale);
        rig.connection.close();
        QCOMPARE(rig.machine.written(Machine::FeedOverride), std::vector{10});
    }

    static void withoutItsHeartbeatNoOverrideIsSent() {
        Rig rig;
        rig.onWrite([](Machine::Write& write) { return write.address != Machine::Heartbeat; });
        rig.machine.setTorque(47);
        rig.connection.arm();
        AWAIT(!rig.connection.isArmed());
        rig.connection.close();
        QVERIFY(rig.machine.written(Machine::FeedOverride).empty());
    }

    static void oneMachineHasOneController() {
        Rig rig;
        WatchedConnection second(rig.folder, rig.machine.profile(), {.table = NamedTable{"second"}});
        AWAIT(second.latest("speed") == 1500);
        rig.connection.arm();
        CHECK_REFUSED(second.arm(), "another Sparkout");
        rig.connection.close();
        second.arm();
        QVERIFY(second.isArmed());
    }

    static void warnsOfALoadThatTheTableMisreads() {
        const Folder folder;
        Machine machine;
        machine.setTorque(-60);
        WatchedConnection connection(folder, with(machine.profile(), "signals/wheel_torque/unit", "Nm"));
        AWAIT(connection.values("wheel_torque").size() > 8);
        connection.useTable(NamedTable{"rough"});
        AWAIT(!connection.events("negative_load").isEmpty());
        CHECK_CONTAINS(connection.events("load_unit").join(' '), "it is in Nm");
        QVERIFY(connection.events("stale").isEmpty());
    }

    static void aStopInAirRestoresWhatArmingFound() {
        Rig rig;
        rig.machine.change([](Machine::State& state) { state.holdings[Machine::FeedOverride] = 85; });
        rig.machine.setTorque(47);
        AWAIT(rig.connection.latest("feed_override") == 85);
        rig.connection.arm();
        AWAIT(rig.overridePct() == 49 && rig.machine.holding(Machine::Heartbeat) > 3);
        rig.machine.setTorque(10);
        AWAIT(rig.connection.latest("feed_override") == 100);
        rig.connection.stopControl();
        AWAIT(!rig.connection.isArmed());
        QCOMPARE(rig.overridePct(), 85);
        QCOMPARE(rig.machine.holding(Machine::Heartbeat), 0);
    }

    static void aHeartbeatThatSomeoneElseAdvancesRefusesControl() {
        Rig rig;
        rig.machine.setTorque(47);
        quint16 count = 0;
        const auto beat = [&] {
            rig.machine.change([&](Machine::State& state) { state.holdings[Machine::Heartbeat] = ++count; });
        };
        beat();
        rig.connection.arm();
        AWAIT((beat(), !rig.connection.isArmed()));
        CHECK_CONTAINS(rig.connection.status().station.fault, "another Sparkout");
        QVERIFY(rig.machine.written().empty());
        rig.connection.arm();  // The count stands still now, as a controller that died leaves it.
        AWAIT(rig.overridePct() == 49);
    }

    static void aValueThatThePlcClampsAScanLaterFailsThePush() {
        Rig rig;
        // The write of the depth stands for the next scan.
        rig.machine.change([](Machine::State& state) {
            state.onWrite = [&state](const Machine::Write& write) {
                if (write.address == Machine::Depth)
                    state.holdings[Machine::Speed] = std::min<quint16>(state.holdings[Machine::Speed], 1800);
                return true;
            };
        });
        CHECK_CONTAINS(rig.pushSpeedAndDepth().message, "reads back as 1800, not 2000");
        QCOMPARE(rig.machine.holding(Machine::Speed), 1500);
        QCOMPARE(rig.machine.holding(Machine::Depth), 50);
    }

    static void givesUpOnAMachineThatRefusesTheOverride() {
        Rig rig;
        rig.onWrite([](Machine::Write& write) { return write.address != Machine::FeedOverride; });
        rig.machine.setTorque(47);
        rig.connection.arm();
        AWAIT(!rig.connection.isArmed());
        CHECK_CONTAINS(rig.connection.status().station.fault, "writing feed_override fails");
    }

    static void auditsEveryWriteWithItsOutcome() {
        Rig rig;
        rig.onWrite([](Machine::Write& write) { return write.address != Machine::Depth; });
        rig.pushSpeedAndDepth();
        rig.machine.setTorque(47);
        AWAIT(rig.overridePct() == 49);
        rig.connection.useTable(NamedTable{"quick", {.curve = {.maxPct = 110, .kneePct = 50}}});
        AWAIT(rig.overridePct() == 110);
        rig.connection.close();
        QStringList lines;
        std::size_t overrideWrites = 0;
        for (const AuditEntry& entry : readAuditLog(Workspace(rig.folder.workspace()), 100)) {
            QVERIFY(entry.machine == "Bench" && entry.who.contains('@') && entry.whenUtc.isValid());
            lines.append(QString("%1 %2>%3 %4, %5")
                             .arg(entry.setting)
                             .arg(entry.oldValue)
                             .arg(entry.newValue)
                             .arg(keyOf(entry.outcome), entry.why));
            overrideWrites += entry.setting == "feed_override" ? 1 : 0;
        }
        QCOMPARE(overrideWrites, rig.machine.written(Machine::FeedOverride).size());
        for (const char* line : {"speed 1500>2000 written, push", "depth 0.5>0.8 refused, push",
                                 "speed 2000>1500 written, restore", ">49 written, rough: load 47.0 %",
                                 "feed_override 110>100 written, restore on stop"})
            CHECK_CONTAINS(lines.join('\n'), line);
    }

    static void raisesOneAlarmForEachLimit() {
        Rig rig;
        for (const auto& [torquePct, kind] :
             {std::pair{60, "warning"}, {75, "overload"}, {10, "limit_cleared"}}) {
            rig.machine.setTorque(torquePct);
            const QString wanted = kind;
            AWAIT(!rig.connection.events(wanted).isEmpty());
        }
        QCOMPARE(rig.connection.events("overload"),
                 QStringList{"Overload: wheel_torque is 75 %, limit 70 %."});
    }

    static void switchesTablesWhileArmed() {
        Rig rig;
        rig.machine.setTorque(40);
        rig.connection.arm();
        AWAIT(rig.overridePct() == 70);
        rig.connection.useTable(NamedTable{"fine", {.curve = {.slope = 5}}});
        AWAIT(rig.overridePct() == 50);
        CHECK_REFUSED(rig.connection.useTable(NamedTable{"other", {.axes = {"speed"}}}),
                      "Stop control first");
    }
};

SPARKOUT_SUITE(WriteGateTest);

}  // namespace sparkout::test

#include "write_gate_test.moc"
