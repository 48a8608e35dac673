#include "examples/examples.h"
#include "links/machine_profile.h"
#include "override/methods/override_table.h"
#include "support/files.h"
#include "support/structured_text.h"
#include "support/suite.h"

namespace sparkout::test {

/// Runs the machine's side as the manual lists it, on the registers of the template that it is for.
class ListingTest : public QObject {
    Q_OBJECT

    struct Rig {
        QString key;
        MachineProfile profile = parseMachineProfile({key, profileTemplate(key)});
        std::array<quint16, 64> holdings{};
        ListedPlc plc{key == "fanuc" ? "docs/fanuc.md" : "docs/safety.md", "heartbeat", holdings};

        quint16& at(const QJsonValue& point) {
            return holdings.at(static_cast<std::size_t>(point["address"].toInt()));
        }
        quint16& overrideRaw() { return at(std::as_const(profile.json)["settings"]["feed_override"]); }
        quint16& heartbeat() { return at(profile.json.value("heartbeat")); }
        void send(double pct) { overrideRaw() = static_cast<quint16>(profile.settings[0].clamped(pct).raw); }

        /// The override that the control then feeds with.
        double run(int scans, bool pcIsAlive) {
            plc.set("scanTime", 8);
            for (int i = 0; i < scans; ++i) {
                heartbeat() += pcIsAlive && i % 12 == 0 ? 1 : 0;
                plc.scan();
            }
            if (key != "fanuc")
                return plc.get("feedOverride");
            // Each bit of G12 that is low adds its weight, but all of them low stop the feed.
            const auto bits = static_cast<unsigned>(plc.get("G12"));
            return bits == 0 ? 0 : ~bits & 0xFFU;
        }
    };

private Q_SLOTS:
    static void theKnobAlwaysActs() {
        for (const char* key : {"plc", "fanuc"}) {
            Rig rig{key};
            rig.plc.set("knobPct", 80);
            QCOMPARE(rig.run(200, false), 80);
            for (const int knobPct : {0, 10, 50, 100, 150, 200}) {
                for (const int sentPct : {0, 20, 50, 100}) {
                    rig.plc.set("knobPct", knobPct);
                    rig.send(sentPct);
                    QCOMPARE(rig.run(30, true), knobPct * sentPct / 100);
                }
            }
        }
    }

    static void aDeadPcNeverLeavesMoreFeed() {
        for (const char* key : {"plc", "fanuc"}) {
            for (int sentPct = 0; sentPct <= 100; sentPct += 5) {
                Rig rig{key};
                rig.plc.set("knobPct", 100);
                rig.send(sentPct);
                QCOMPARE(rig.run(200, true), sentPct);
                QCOMPARE(rig.run(100, false), sentPct);
                QCOMPARE(rig.run(30, false), std::min(sentPct, 20));
                QCOMPARE(rig.profile.settings[0].valueOf(rig.overrideRaw()), std::min(sentPct, 20));
                QCOMPARE(rig.run(30, true), std::min(sentPct, 20));
            }
        }
    }

    static void theResetButtonActsOnlyWithoutAPc() {
        for (const char* key : {"plc", "fanuc"}) {
            Rig rig{key};
            rig.plc.set("knobPct", 100);
            rig.send(40);
            rig.run(20, true);
            rig.plc.set("resetButton", 1);
            QCOMPARE(rig.run(50, true), 40);
            QCOMPARE(rig.run(200, false), 100);
        }
    }

    static void invertedBitsAtAllZerosAreNoFeed() {
        Rig rig{"fanuc"};
        rig.plc.set("knobPct", 100);
        rig.overrideRaw() = 0;
        QCOMPARE(rig.run(5, true), 0);
        QCOMPARE(rig.profile.settings[0].valueOf(0), 0);
        QCOMPARE(rig.profile.settings[0].valueOf(0xFF), 0);
        QCOMPARE(rig.profile.settings[0].nearest(255).raw, 1);
    }

    static void thePlcsOwnCurveIsTheTable() {
        ListedPlc plc("docs/modbus.md", "table_knee_pct", {});
        const OverrideCurve curve{.maxPct = 110, .kneePct = 25, .slope = 2.5, .minPct = 15};
        plc.set("maxPct", curve.maxPct);
        plc.set("kneePct", curve.kneePct);
        plc.set("slope", curve.slope);
        plc.set("minPct", curve.minPct);
        for (int torquePct = -10; torquePct < 120; ++torquePct) {
            plc.set("torquePct", torquePct);
            plc.scan();
            CHECK_NEAR(plc.get("adaptivePct"), curve.at(torquePct), 1e-9);
        }
    }
};

SPARKOUT_SUITE(ListingTest);

}  // namespace sparkout::test

#include "listing_test.moc"
