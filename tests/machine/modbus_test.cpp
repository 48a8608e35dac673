#include "support/programs.h"
#include "support/suite.h"
#include "support/watched_connection.h"

namespace sparkout::test {

/// Every test runs against pymodbus twice: over TCP, and over a serial line.
class ModbusTest : public QObject {
    Q_OBJECT

    struct Line {
        Folder folder;
        std::optional<SerialCable> cable;
        std::optional<PymodbusDevice> device;
        int port = 0;

        Line() {
            QFETCH_GLOBAL(const bool, serial);
            if (serial)
                cable.emplace(folder);
            startDevice();
        }

        void startDevice() {
            device.emplace(cable ? "rtu" : "tcp", cable ? cable->farEnd() : QString::number(port));
            port = device->port();
        }

        QString ask(const QByteArray& command) { return device.value().ask(command); }

        [[nodiscard]] QJsonObject profile(const QByteArray& points, int timeoutMs = 3000) const {
            const QJsonObject link =
                cable ? QJsonObject{{"type", "modbus-rtu"}, {"device", cable->nearEnd()}, {"baud", 115200}}
                      : QJsonObject{{"type", "modbus-tcp"}, {"host", "127.0.0.1"}, {"port", port}};
            return with(with(jsonOf(points), "link", link), "link/timeout_ms", timeoutMs);
        }
    };

    static constexpr const char* twoFarRegisters = R"({"signals": {
        "a": {"table": "input", "address": 0, "type": "uint16"}, "b": {"table": "input", "address": 300, "type": "uint16"}}})";

private Q_SLOTS:
    static void initTestCase_data() {
        QTest::addColumn<bool>("serial");
        QTest::newRow("tcp") << false;
        QTest::newRow("rtu") << true;
    }

    static void readsEveryTypeAndGathersNeighbours() {
        Line line;
        for (const char* command : {"set input 0 0xFF85 0xFFFF 0xFFFE 0x0004", "float input 4 12.5 low-first",
                                    "float input 8 -0.375 high-first", "set coil 3 1", "set discrete 9 1"})
            line.ask(command);
        WatchedConnection connection(line.folder, line.profile(R"({"signals": {
            "int16": {"table": "input", "address": 0, "type": "int16", "scale": 0.1, "offset": 2},
            "int32": {"table": "input", "address": 1, "type": "int32"},
            "uint32": {"table": "input", "address": 1, "type": "uint32", "word_order": "low-first"},
            "bit": {"table": "input", "address": 3, "bit": 2},
            "low": {"table": "input", "address": 4, "type": "float32", "word_order": "low-first"},
            "high": {"table": "input", "address": 8, "type": "float32"},
            "coil": {"table": "coil", "address": 3}, "off": {"table": "coil", "address": 4},
            "discrete": {"table": "discrete", "address": 9}}})"));
        AWAIT(connection.latest("low") == 12.5);
        for (const auto& [name, value] : {std::pair{"int16", -10.3},
                                          {"int32", -2},
                                          {"uint32", 0xFFFEFFFF},
                                          {"bit", 1},
                                          {"high", -0.375},
                                          {"coil", 1},
                                          {"off", 0},
                                          {"discrete", 1}})
            CHECK_NEAR(connection.latest(name), value, 1e-9);
        QCOMPARE(line.ask("requests"), "1:3+2 2:9+1 4:0+10");
    }

    static void readsRoundAHoleInTheMap() {
        Line line;
        line.ask("hole 2");
        line.ask("set input 0 11 0 0 0 22");
        WatchedConnection connection(line.folder,
                                     with(line.profile(twoFarRegisters), "signals/b/address", 4));
        AWAIT(connection.latest("b") == 22);
        QCOMPARE(connection.latest("a"), 11);
    }

    static void writesWithFunction16UnlessTold() {
        Line line;
        WatchedConnection connection(line.folder, line.profile(R"({"settings": {
            "a": {"table": "holding", "address": 0, "type": "uint16", "min": 0, "max": 120, "encoding": "inverted-8bit"},
            "b": {"table": "holding", "address": 1, "type": "int16", "min": -9, "max": 9, "scale": 0.5, "function": 6},
            "c": {"table": "holding", "address": 2, "type": "float32", "word_order": "low-first", "min": 0, "max": 20}}})"));
        AWAIT(connection.latest("c") == 0);
        connection.arm();
        const PushResult result =
            connection.push(connection.preview({{"a", 49}, {"b", -1.5}, {"c", 12.5}})).get();
        QCOMPARE(result.outcome, PushResult::Outcome::Done);
        QCOMPARE(line.ask("get holding 0 4"), QString("%1 65533 0 %2").arg(0xCE).arg(0x4148));
        for (const char* request : {"16:0+1", "6:1+1", "16:2+2"})
            CHECK_CONTAINS(line.ask("requests"), request);
    }

    static void aLateReplyIsNeverTakenForTheNext() {
        Line line;
        line.ask("set input 0 111");
        line.ask("set input 300 222");
        WatchedConnection connection(line.folder, line.profile(twoFarRegisters, 200));
        // The reply comes just after the timeout, during the pause, and long after it.
        for (const char* lateS : {"0.22", "0.28", "0.35", "0.45", "0.9"}) {
            AWAIT(connection.latest("a") == 111 && connection.latest("b") == 222);
            const auto gaps = [&connection] {
                return std::ranges::count_if(connection.values("a"), isGap) +
                       std::ranges::count_if(connection.values("b"), isGap);
            };
            const auto before = gaps();
            line.ask(QByteArray("late 4 ") + lateS);
            AWAIT(gaps() > before);
            const std::size_t polls = connection.values("a").size();
            AWAIT(connection.values("a").size() > polls + 10);
        }
        for (const double a : connection.values("a"))
            QVERIFY(isGap(a) || a == 111);
        for (const double b : connection.values("b"))
            QVERIFY(isGap(b) || b == 222);
    }

    static void comesBackReadOnlyAfterBeingUnplugged() {
        Line line;
        line.ask("set input 0 111");
        WatchedConnection connection(line.folder, line.profile(twoFarRegisters));
        AWAIT(connection.latest("a") == 111);
        connection.arm();
        if (line.cable)
            line.cable->unplug();
        line.device.reset();
        AWAIT(!connection.isUp() && !connection.isArmed());
        AWAIT(isGap(connection.latest("a")));
        QTest::qWait(1200);  // Long enough for tries to reopen, and for a flood of errors.
        QCOMPARE(connection.events("link_lost").size(), 1);

        if (line.cable)
            line.cable->plug();
        line.startDevice();
        line.ask("set input 0 333");
        AWAIT(connection.latest("a") == 333);
        QVERIFY(!connection.isArmed());
        QVERIFY(connection.status().station.link.reconnects >= 1);
    }
};

SPARKOUT_SUITE(ModbusTest);

}  // namespace sparkout::test

#include "modbus_test.moc"
