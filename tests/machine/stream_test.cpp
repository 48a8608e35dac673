#include "links/stream/sample_decoder.h"
#include "simulator/stream_server.h"
#include "store/runs.h"
#include "support/bench_machine.h"
#include "support/logs.h"
#include "support/programs.h"
#include "support/suite.h"
#include "support/watched_connection.h"

#include <QFile>

#include <random>

namespace sparkout::test {

class StreamTest : public QObject {
    Q_OBJECT

    /// Column 1 of two, fed in pieces of random length.
    static std::vector<double> decoded(StreamSpec spec, const QByteArray& bytes) {
        spec.columns = 2;
        spec.channels = {{"sound", {}, 1, 2, 1}};
        SampleDecoder decoder(spec);
        std::mt19937 random(1);
        std::vector<double> values;
        for (qsizetype at = 0, count = 0; at < bytes.size(); at += count) {
            count = 1 + static_cast<qsizetype>(random() % 7);
            std::ranges::transform(decoder.decode(bytes.mid(at, count)).front(), std::back_inserter(values),
                                   [](double value) { return isGap(value) ? -99 : (value - 1) / 2; });
        }
        return values;
    }

    static QJsonObject streamed(const BenchMachine& machine, const QJsonObject& link) {
        QJsonObject stream = jsonOf(
            R"({"format": "lines", "rate_hz": 1000, "columns": 1, "channels": {"sound": {"column": 0}}})");
        stream["link"] = link;
        return with(machine.profile(), "streams", QJsonObject{{"mic", stream}});
    }

private Q_SLOTS:
    static void decodesEveryFormat() {
        using Format = StreamSpec::Format;
        using Values = std::vector<double>;
        const auto hex = QByteArray::fromHex;
        QCOMPARE(decoded({.format = Format::Int16}, hex("0000 feff 0000 0001 00")), (Values{-2, 256}));
        QCOMPARE(decoded({.format = Format::Int24, .bigEndian = true}, hex("000000 fffffe 000000 010000")),
                 (Values{-2, 65536}));
        QCOMPARE(decoded({.format = Format::Int32}, hex("00000000 00000080")), (Values{-2147483648.0}));
        QCOMPARE(decoded({.format = Format::Float32}, hex("00000000 0000c03f 00000000 0000c07f")),
                 (Values{1.5, -99}));
        QCOMPARE(decoded({}, "a,b\r\n0,1.5\r\n0;2,5\n0 3\n0,x\n7\n0\t4\n0,5"),
                 (Values{1.5, 2.5, 3, -99, -99, 4}));
        QCOMPARE(decoded({.wire = SerialLine()}, "0,234\n0,1234\n"), Values{1234});
        // It starts in mid-row, and the third row has lost a byte.
        QCOMPARE(decoded({.format = Format::Int16, .sync = hex("a55a")},
                         hex("0900 a55a00000100 a55a00000200 a55a000003 a55a00000400 a55a")),
                 (Values{1, 2, -99, 4}));
    }

    static void theClockFollowsADriftingDeviceThroughJitterAndStalls() {
        for (const double trueHz : {999.0, 1000.0, 1001.0}) {
            std::mt19937 random(2);
            StreamClock clock(1000);
            double arrivedS = 0;
            double endS = 0;
            for (int block = 0; block < 20'000; ++block) {
                const double takenS = 5 + 10 * block / trueHz;
                const double stallS = block == 9000 ? 2.8 : 0;
                arrivedS = std::max(arrivedS + 1e-4, takenS + 10 / trueHz + stallS +
                                                         std::exponential_distribution(200.0)(random));
                const StreamClock::Stamp stamp = clock.stamp(10, arrivedS).value();
                QVERIFY(stamp.startS >= endS - 1e-9 && stamp.skippedS == 0);
                endS = stamp.startS + 10 * stamp.stepS;
                if (block > 200)
                    CHECK_NEAR(stamp.startS, takenS,
                               0.01);  // 2 ms are let be; the stall and the memory hide 7 s of drift.
            }
        }
    }

    static void theClockNoticesLossAndAWrongRate() {
        StreamClock clock(1000);
        double skippedS = 0;
        for (int block = 0; block < 1000; ++block)
            skippedS += clock.stamp(10, 0.01 * (block + 1) + (block >= 300 ? 0.5 : 0)).value().skippedS;
        CHECK_NEAR(skippedS, 0.5, 0.001);
        QVERIFY(!clock.stamp(500, 10.51));
    }

    static void recordsBesideThePollsAndComesBack() {
        const Folder folder;
        const BenchMachine machine;
        auto server = std::make_unique<simulator::StreamServer>("127.0.0.1", 0);
        const int port = server->port();
        WatchedConnection connection(
            folder, streamed(machine, {{"type", "tcp"}, {"host", "127.0.0.1"}, {"port", port}}));
        AWAIT(connection.isUp() && server->hasClients());
        const double sentS = connection.status().station.timeS;
        server->send("1\n2\n3\n");
        AWAIT(connection.events("stream_up").size() == 1);
        const double heardS = connection.status().station.timeS;
        server.reset();
        AWAIT(!connection.status().station.streamProblem.isEmpty());
        QVERIFY(connection.isUp());
        server = std::make_unique<simulator::StreamServer>("127.0.0.1", port);
        AWAIT(server->hasClients());
        server->send("4\n");
        AWAIT(connection.events("stream_up").size() == 2);
        connection.close();
        const Series sound = storedSeries(Workspace(folder.workspace()), 1, "sound");
        QCOMPARE(sound.size(), 5);
        QVERIFY(sound.values[2] == 3 && isGap(sound.values[3]) && sound.values[4] == 4);
        CHECK_NEAR(sound.timesS[2] - sound.timesS[0], 0.002, 1e-9);
        QVERIFY(sound.timesS[2] > sentS - 0.005 && sound.timesS[2] < heardS + 0.05 &&
                sound.timesS[4] > heardS + 0.4);
    }

    static void readsASerialLineAndSurvivesUnplugging() {
        const Folder folder;
        const BenchMachine machine;
        SerialCable cable(folder);
        WatchedConnection connection(folder,
                                     streamed(machine, {{"type", "serial"}, {"device", cable.nearEnd()}}));
        QFile device(cable.farEnd());
        QVERIFY(device.open(QIODevice::WriteOnly | QIODevice::Unbuffered));
        AWAIT(device.write("7\n") == 2 && !connection.events("stream_up").isEmpty());
        cable.unplug();
        AWAIT(!connection.events("stream_lost").isEmpty());
        connection.close();
        QCOMPARE(findChannel(readRun(Workspace(folder.workspace()), 1), "sound").max, 7);
    }

    static void refusesABadStream() {
        const BenchMachine machine;
        const QJsonObject good = streamed(machine, {{"type", "tcp"}, {"host", "127.0.0.1"}, {"port", 9}});
        const auto read = [&](const QString& path, const QJsonValue& value) {
            return parseMachineProfile("m.json", with(good, "streams/mic/" + path, value));
        };
        CHECK_REFUSED(read("rate_hz", 0), "streams.mic.rate_hz");
        CHECK_REFUSED(read("channels/sound/column", 1), "from 0 to 0");
        CHECK_REFUSED(read("channels/wheel_torque", QJsonObject{{"column", 0}}), "this name is taken");
        CHECK_REFUSED(gaugeSignalsOf(read("channels/gauge_arm", QJsonObject{{"column", 0}})),
                      "needs a channel gauge_diameter");
    }
};

SPARKOUT_SUITE(StreamTest);

}  // namespace sparkout::test

#include "stream_test.moc"
