#include "links/modbus/framing.h"
#include "links/modbus/pdu.h"
#include "support/programs.h"
#include "support/suite.h"
#include "support/watched_connection.h"

#include <QElapsedTimer>
#include <QSerialPort>

namespace sparkout::test {

/// Serial lines as they are in a shop: with an adapter that echoes, and a device that is deaf after it
/// answers.
class TwoWireTest : public QObject {
    Q_OBJECT

    /// Stands between Sparkout and pymodbus.
    class Adapter {
    public:
        Adapter(const QString& toPc, const QString& toDevice, bool echoes, int deafMs)
            : pc_(toPc), device_(toDevice) {
            pc_.open(QIODevice::ReadWrite);
            device_.open(QIODevice::ReadWrite);
            sinceAnswer_.start();
            connect(&pc_, &QIODevice::readyRead, [=, this] {
                const QByteArray bytes = pc_.readAll();
                if (echoes)
                    pc_.write(bytes);
                if (sinceAnswer_.elapsed() >= deafMs)
                    device_.write(bytes);
            });
            connect(&device_, &QIODevice::readyRead, [this] {
                pc_.write(device_.readAll());
                pc_.flush();
                sinceAnswer_.start();
            });
        }

    private:
        QSerialPort pc_;
        QSerialPort device_;
        QElapsedTimer sinceAnswer_;
    };

private Q_SLOTS:
    static void wrapsTheStandardsExample() {
        modbus::Framing framing(true, 0x11);
        QCOMPARE(framing.wrap(modbus::readRequest(modbus::Table::Holding, 0x6B, 3)).toHex(),
                 "1103006b00037687");
        const QByteArray line = QByteArray::fromHex("1103006b00037687"
                                                    "00"
                                                    "110306ae415652434049ad");
        for (const char byte : line.chopped(1))
            QVERIFY(!framing.take(QByteArray(1, byte)));
        QCOMPARE(modbus::wordsOf(framing.take(line.last(1)).value()),
                 (std::vector<quint16>{0xAE41, 0x5652, 0x4340}));
        static_cast<void>(framing.wrap(modbus::readRequest(modbus::Table::Holding, 0x6B, 3)));
        QVERIFY(!framing.take(QByteArray(line).replace('\x52', '\x53')).value().isValid());
    }

    static void anEchoIsNoProofOfAWrite() {
        modbus::Framing framing(true, 0x11);
        QVERIFY(!framing.take(framing.wrap(modbus::readRequest(modbus::Table::Holding, 0, 1))));
        const QByteArray write =
            framing.wrap(QModbusRequest(QModbusPdu::WriteSingleRegister, QByteArray::fromHex("00010003")));
        QVERIFY(!framing.take(write));
        QVERIFY(framing.take(write).value().isValid());
    }

    static void readsAndWritesWithNoOption() {
        for (const auto& [echoes, deafMs] : {std::pair{true, 0}, {false, 10}, {true, 20}}) {
            const Folder nearFolder;
            const Folder farFolder;
            const SerialCable near(nearFolder);
            const SerialCable far(farFolder);
            PymodbusDevice device("rtu", far.farEnd());
            device.ask("set input 300 222");
            const Adapter adapter(near.farEnd(), far.nearEnd(), echoes, deafMs);
            WatchedConnection connection(nearFolder, with(jsonOf(R"({"poll_ms": 50,
                "link": {"type": "modbus-rtu", "baud": 115200},
                "signals": {"a": {"table": "input", "address": 300, "type": "uint16"}},
                "settings": {"b": {"table": "holding", "address": 1, "type": "uint16", "function": 6, "min": 0, "max": 9}}})"),
                                                          "link/device", near.nearEnd()));
            AWAIT(connection.latest("a") == 222 && connection.latest("b") == 0 &&
                  connection.values("a").size() > 10);
            connection.arm();
            std::future<PushResult> pushed = connection.push(connection.preview({{"b", 7}}));
            AWAIT(pushed.wait_for(std::chrono::seconds(0)) == std::future_status::ready);
            QCOMPARE(pushed.get().outcome, PushResult::Outcome::Done);
            QCOMPARE(connection.events("link_lost"), QStringList());
        }
    }
};

SPARKOUT_SUITE(TwoWireTest);

}  // namespace sparkout::test

#include "two_wire_test.moc"
