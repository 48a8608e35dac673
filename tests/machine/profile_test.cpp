#include "examples/examples.h"
#include "links/machine_profile.h"
#include "links/modbus/read_plan.h"
#include "support/files.h"
#include "support/suite.h"

#include <random>

namespace sparkout::test {

class ProfileTest : public QObject {
    Q_OBJECT

    static MachineProfile changed(const QString& path, const QJsonValue& value) {
        return parseMachineProfile("grinder.json", with(jsonOf(profileTemplate("plc")), path, value));
    }

private Q_SLOTS:
    static void namesFilePlaceAndCause_data() {
        QTest::addColumn<QJsonValue>("value");
        QTest::addColumn<QString>("cause");
        const auto add = [](const char* path, const QJsonValue& value, const QString& cause) {
            QTest::newRow(path) << value << cause;
        };
        add("pol_ms", 10, "poll_ms");
        add("poll_ms", 0, "0");
        add("link/type", "profibus", "modbus-tcp");
        add("link/port", 70000, "65535");
        add("link/host", "10.0.0.1:502", "its own key");
        add("signals/wheel_torque/type", "int15", "int16");
        add("signals/wheel_torque/scale", 0, "must not be 0");
        add("signals/wheel_torque/warning", 99, "above the overload");
        add("signals/x_torque/address", 65535, "65534");
        add("settings/feed_override/table", "input", "can be written");
        add("settings/feed_override/safe", 130, "not between the limits");
        add("settings/feed_override/max", 70000, "holds only 0 to 65535");
        add("settings/feed_override/function", 5, "16 or 6");
        add("heartbeat/address", 0, "already written");
        add("roles/load", "spindle", "no signal");
    }
    static void namesFilePlaceAndCause() {
        QFETCH(const QJsonValue, value);
        QFETCH(const QString, cause);
        const QString path = QTest::currentDataTag();
        for (const QString& part :
             {QString("grinder.json, line "), QString(path).replace('/', '.') + ": ", cause})
            CHECK_REFUSED(changed(path, value), part);
    }

    static void aSettingNeedsItsLimits() {
        CHECK_REFUSED(changed("settings/feed_override/max", QJsonValue::Undefined), "max");
    }

    static void anOverrideIsNeverNegative() {
        QCOMPARE(changed("settings/feed_override/min", -50).settings.at(0).clamped(-10).value, 0);
    }

    static void sendsInvertedBits() {
        const Setting setting = changed("settings/feed_override/encoding", "inverted-8bit").settings.at(0);
        QCOMPARE(setting.clamped(49).raw, 0xCE);
        QCOMPARE(setting.valueOf(0xCE), 49);
    }

    static void roundingNeverPassesALimit() {
        std::mt19937 random(8);
        const auto between = [&random](double low, double high) {
            return std::uniform_real_distribution(low, high)(random);
        };
        for (int i = 0; i < 20'000; ++i) {
            Setting setting{{.scale = (i % 2 == 0 ? 1 : -1) * between(0.05, 3),
                             .offset = between(-9, 9),
                             .format = {-32768, 32767}},
                            between(0, 20),
                            between(30, 120)};
            const double wanted = between(-50, 200);
            const WireValue sent = setting.clamped(wanted);
            QCOMPARE(sent.raw, std::round(sent.raw));
            const double atMachine = sent.raw * setting.scale + setting.offset;
            QVERIFY(atMachine >= setting.min - 1e-9 && atMachine <= setting.max + 1e-9);
            CHECK_NEAR(atMachine, std::clamp(wanted, setting.min, setting.max), std::abs(setting.scale));
        }
    }

    static void everyPointIsReadWholeInOneLegalRequest() {
        using namespace modbus;
        std::mt19937 random(9);
        for (int i = 0; i < 300; ++i) {
            std::vector<Location> locations;
            std::vector<std::size_t> points;
            for (std::size_t point = 0; point < 60; ++point) {
                locations.push_back({.table = random() % 2 == 0 ? Table::Input : Table::Holding,
                                     .address = static_cast<int>(random() % 400),
                                     .type = static_cast<Type>(random() % 6)});
                points.push_back(point);
            }
            std::vector<std::size_t> read;
            for (const ReadBlock& block : planReads(locations, points, i % 40)) {
                QVERIFY(block.count <= 125);
                for (const std::size_t point : block.points) {
                    const Location& at = locations[point];
                    QVERIFY(at.table == block.table && at.address >= block.address &&
                            at.end() <= block.address + block.count);
                    read.push_back(point);
                }
            }
            QVERIFY(std::ranges::is_permutation(read, points));
        }
    }
};

SPARKOUT_SUITE(ProfileTest);

}  // namespace sparkout::test

#include "profile_test.moc"
