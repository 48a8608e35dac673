#include "machine/methods/reading_checks.h"
#include "support/stepped_plc.h"
#include "support/suite.h"

#include <QJsonArray>

#include <random>

namespace sparkout::test {

/// The operator wins, and doubt slows. The default table gives 100 % up to a load of 30 %, and 49 % at 47 %.
class OperatorTest : public QObject {
    Q_OBJECT

    static void armAt(SteppedPlc& plc, double loadPct) {
        plc.loadRaw = 10 * loadPct;
        plc.station().arm(ArmFor::Control);
        plc.run(1);
    }

    static void stop(SteppedPlc& plc) {
        plc.station().stopControl();
        plc.run(0.1);
    }

    /// One random life of a machine. Returns what the first write that was too high did wrong.
    class Sequence {
    public:
        explicit Sequence(unsigned seed) : random_(seed) {
            plc_.onWrite = [this](double pct) {
                judge(pct);
                return pick(25) > 0;
            };
        }

        void run() {
            for (int step = 0; step < 14 && wrong.isEmpty(); ++step) {
                happen();
                for (int polls = 1 + pick(6); polls > 0; --polls) {
                    seenLoadRaw_ = plc_.loadRaw;
                    seenAutomatic_ = plc_.automatic;
                    plc_.poll();
                }
            }
        }

        QString wrong;
        int raises = 0;

    private:
        int pick(int count) { return static_cast<int>(random_() % static_cast<unsigned>(count)); }

        void judge(double pct) {
            if (pct <= plc_.overridePct)
                return;
            ++raises;
            const double loadPct = seenLoadRaw_ / 10;
            const double allowedPct = std::clamp(100 - 3 * (std::abs(loadPct) - 30), 20.0, 100.0);
            if (!(loadPct >= -100 && loadPct <= 200) || !seenAutomatic_ || stalled_ ||
                pct > allowedPct + 0.5 || pct > knobPct_)
                wrong = QString("%1 over %2 at %3 s: load %4, knob %5")
                            .arg(pct)
                            .arg(plc_.overridePct)
                            .arg(plc_.timeS)
                            .arg(loadPct)
                            .arg(knobPct_);
        }

        void turnKnob() {
            // A register cannot tell a turn to the value that it holds, or held a moment ago.
            const double pct = 10.0 * pick(11);
            const double polledPct = plc_.status.latest->values[3];
            if (std::abs(pct - plc_.overridePct) < 1 || pct == polledPct || plc_.timeS - turnedS_ < 0.5)
                return;
            plc_.overridePct = knobPct_ = pct;
            turnedS_ = plc_.timeS;
        }

        void arm() {
            if (plc_.isArmed())
                return;
            knobPct_ = plc_.overridePct <= 50 ? plc_.overridePct : 100;
            stalled_ = false;
            plc_.station().arm(ArmFor::Control);
        }

        void happen() {
            const int what = pick(20);
            if (what < 8) {
                plc_.loadRaw = pick(2) == 0 ? 100 : 100 + pick(500);
            } else if (what < 10) {
                plc_.loadRaw =
                    std::array{-32768.0, 32767.0, -900.0, 2500.0, gap}.at(static_cast<std::size_t>(pick(5)));
            } else if (what < 12) {
                turnKnob();
            } else if (what == 12) {
                plc_.automatic = pick(3) > 0;
            } else if (what == 13) {
                plc_.timeS += 0.8 + pick(3);
                plc_.overridePct = std::min(plc_.overridePct, 20.0 * pick(4));
                stalled_ = true;
            } else if (what == 14) {
                plc_.station().stopControl();
            } else if (what == 15) {
                plc_.station().stopAfterCut();
            } else {
                arm();
            }
        }

        std::mt19937 random_;
        SteppedPlc plc_;
        double knobPct_ = 100;
        double turnedS_ = -1;
        double seenLoadRaw_ = 100;
        bool seenAutomatic_ = true;
        bool stalled_ = false;
    };

private Q_SLOTS:
    static void aKnobThatIsTurnedDownIsACeiling() {
        for (const double knobPct : {0, 30, 40, 50, 60}) {
            SteppedPlc plc;
            armAt(plc, 47);
            plc.overridePct = knobPct;
            plc.run(1);
            QCOMPARE(plc.overridePct, std::min(knobPct, 49.0));
            plc.loadRaw = 100;
            plc.run(1);
            QCOMPARE(plc.overridePct, knobPct);
            CHECK_CONTAINS(plc.eventsOf("operator"), "will not go above it");
            stop(plc);
            QCOMPARE(plc.overridePct, knobPct);
        }
    }

    static void aKnobThatIsTurnedUpAgainEndsTheCeiling() {
        SteppedPlc plc;
        armAt(plc, 47);
        for (const double knobPct : {0, 100}) {
            plc.overridePct = knobPct;
            plc.run(0.5);
        }
        QCOMPARE(plc.overridePct, 49);
        QVERIFY(isGap(plc.status.ceilingPct));
    }

    static void aKnobOnItsWayDownIsNotTakenForRounding() {
        SteppedPlc plc;
        plc.loadRaw = 470;
        plc.station().arm(ArmFor::Control);
        while (plc.written.empty())
            plc.poll();
        for (const double detentPct : {40, 30}) {
            plc.overridePct = detentPct;
            plc.run(0.06);
        }
        plc.loadRaw = 100;
        plc.run(2);
        QCOMPARE(plc.overridePct, 30);
    }

    static void aLowValueOnArmingIsACeilingUntilItIsLifted() {
        for (const double foundPct : {0, 10, 50}) {
            SteppedPlc plc;
            plc.overridePct = foundPct;
            plc.poll();
            armAt(plc, 10);
            QVERIFY(plc.written.empty());
            plc.station().liftFoundCeiling();
            plc.run(0.1);
            QCOMPARE(plc.overridePct, 100);
        }
    }

    static void manualModeIsNeverRaised() {
        SteppedPlc plc;
        plc.overridePct = 70;
        plc.automatic = false;
        plc.poll();
        armAt(plc, 10);
        QVERIFY(plc.written.empty());
    }

    static void aPlcThatCopiesTheKnobIsNotFought() {
        for (const int pollsPerScan : {1, 3}) {
            SteppedPlc plc;
            int polls = 0;
            plc.scan = [&] {
                plc.loadRaw = 470 + 10 * (polls % 3);
                plc.overridePct = ++polls % pollsPerScan == 0 ? 100 : plc.overridePct;
            };
            armAt(plc, 47);
            plc.run(5);
            QVERIFY(!plc.isArmed() && plc.written.size() < 12);
        }
    }

    static void aPlcThatRoundsIsNoOperator() {
        for (const double offsetPct : {0, 5, 9}) {
            SteppedPlc plc;
            std::mt19937 random(1);
            double loadRaw = 460;
            plc.scan = [&] {
                plc.loadRaw = loadRaw + static_cast<double>(random() % 20);
                plc.overridePct = 10 * std::floor((plc.overridePct + offsetPct) / 10);
            };
            armAt(plc, 47);
            plc.run(5);
            QVERIFY(plc.isArmed() && plc.written.size() < 50 && plc.overridePct >= 40 &&
                    plc.overridePct <= 50);
            loadRaw = 100;
            plc.run(1);
            QCOMPARE(plc.overridePct, 100);
            QCOMPARE(plc.eventsOf("operator"), "");
        }
    }

    static void aStopGivesBackOnlyWhatTheLoadAllows() {
        for (const auto& [loadRaw, leftPct] : {std::pair{470.0, 49}, {900.0, 20}, {gap, 20}}) {
            SteppedPlc plc;
            armAt(plc, 47);
            plc.loadRaw = loadRaw;
            plc.run(0.3);
            stop(plc);
            QCOMPARE(plc.overridePct, leftPct);
            QCOMPARE(plc.status.leftLowerPct["feed_override"], leftPct);
        }
        SteppedPlc restoring({}, {{"restore_on_stop", true}});
        armAt(restoring, 47);
        stop(restoring);
        QCOMPARE(restoring.overridePct, 100);
    }

    static void stopsAfterTheCut() {
        SteppedPlc plc;
        armAt(plc, 47);
        plc.station().stopAfterCut();
        plc.run(2);
        QVERIFY(plc.isArmed());
        plc.loadRaw = 100;
        plc.run(0.5);
        QVERIFY(!plc.isArmed() && plc.overridePct == 100 && plc.status.leftLowerPct.isEmpty());
    }

    static void aReadingThatCannotBeTrueIsStale() {
        for (const double loadRaw : {-32768, 32767, -1010, 2010, 0}) {
            SteppedPlc plc({}, loadRaw > 30'000
                                   ? QJsonObject{{"signals/wheel_torque/valid", QJsonArray{-1e4, 1e4}}}
                                   : QJsonObject());
            armAt(plc, 10);
            plc.run(1);
            plc.loadRaw = loadRaw;
            plc.run(0.3);
            QVERIFY(plc.status.inputStale && plc.overridePct == 20);
            CHECK_CONTAINS(plc.eventsOf("bad_reading"), "wheel_torque is not trusted");
        }
    }

    static void aNoisyLoadThatFreezesIsStaleAndAQuietOneIsNot() {
        for (const bool noisy : {false, true}) {
            SteppedPlc plc;
            std::mt19937 random(2);
            plc.scan = [&] { plc.loadRaw = 100 + static_cast<double>(noisy ? random() % 20 : 0); };
            armAt(plc, 10);
            plc.scan = {};
            plc.run(1.9);
            QVERIFY(!plc.status.inputStale);
            plc.run(0.4);
            QCOMPARE(plc.status.inputStale, noisy);
        }
    }

    static void recoversSlowlyAfterThePlcStoodStill() {
        SteppedPlc plc({.recoverPctS = 20});
        armAt(plc, 10);
        plc.lives = false;
        plc.run(2.3);
        QCOMPARE(plc.overridePct, 20);
        plc.lives = true;
        plc.run(1.1);
        CHECK_NEAR(plc.overridePct, 40, 2);
    }

    static void aNegativeLoadCountsByItsMagnitude() {
        SteppedPlc plc({.smoothingS = 0.5});
        armAt(plc, 47);
        plc.run(3);
        plc.written.clear();
        plc.loadRaw = -900;
        plc.run(3);
        QVERIFY(plc.overridePct == 20 && std::ranges::max(plc.written) <= 49);
    }

    static void anOverloadHoldsTheFeedUntilItIsReleased() {
        SteppedPlc plc({}, {{"signals/wheel_torque/overload_action", "hold"}});
        armAt(plc, 10);
        plc.loadRaw = 1500;
        plc.run(0.9);
        QCOMPARE(plc.overridePct, 20);
        plc.loadRaw = 32767;  // The meter is driven past its end.
        plc.run(0.2);
        QCOMPARE(plc.overridePct, 0);
        plc.loadRaw = 100;
        plc.run(3);
        QVERIFY(plc.overridePct == 0 && plc.status.waitsForRelease());
        plc.station().release();
        plc.run(0.1);
        QCOMPARE(plc.overridePct, 100);
    }

    static void anOverloadSetsASettingForThePlc() {
        SteppedPlc plc({}, {{"signals/wheel_torque/overload_action", "retract"},
                            {"signals/wheel_torque/overload_s", 0.5}});
        armAt(plc, 150);
        plc.loadRaw = 100;
        plc.run(1);
        QVERIFY(plc.retract == 1 && plc.overridePct == 20);
        plc.station().release();
        plc.run(1);
        QVERIFY(plc.retract == 0 && plc.overridePct == 100);
        CHECK_REFUSED(SteppedPlc({}, {{"signals/wheel_torque/overload_action", "feed_override"}}),
                      "overload_action");
    }

    static void aCrashLikeRiseActsAtOnce() {
        SteppedPlc plc(
            {}, {{"signals/wheel_torque/overload_action", "hold"}, {"signals/wheel_torque/crash_rise", 30}});
        armAt(plc, 10);
        for (; plc.loadRaw < 600; plc.poll())
            plc.loadRaw += 40;
        QCOMPARE(plc.overridePct, 20);
        plc.loadRaw += 310;
        plc.poll();
        QCOMPARE(plc.overridePct, 0);
        CHECK_CONTAINS(plc.eventsOf("overload_action"), "as in a crash");
    }

    static void chatterAndBurnTakeTheirActions() {
        SteppedPlc plc({}, {{"chatter_action", "hold"}, {"burn_action", "retract"}});
        armAt(plc, 10);
        for (const char* kind : {"chatter", "burn"})
            plc.station().hear({.kind = kind});
        plc.run(0.2);
        QVERIFY(plc.overridePct == 0 && plc.retract == 1);
        plc.station().release();
        plc.run(1);
        QVERIFY(plc.overridePct == 0 && plc.retract == 0);
        plc.station().hear({.kind = "chatter_cleared"});
        plc.station().release();
        plc.run(1);
        QCOMPARE(plc.overridePct, 100);
        CHECK_REFUSED(SteppedPlc({}, {{"burn_action", "stop"}}), "burn_action");
    }

    static void aDeadMeterStaysDeadAfterArmingAgain() {
        SteppedPlc plc;
        armAt(plc, 10);
        plc.run(1);
        plc.loadRaw = 0;
        plc.run(1);
        plc.station().stopAfterCut();
        plc.run(2);
        QVERIFY(!plc.isArmed());
        armAt(plc, 0);
        plc.station().release();
        plc.station().liftFoundCeiling();
        plc.run(1);
        QCOMPARE(plc.overridePct, 20);
    }

    static void anOverrideThatCannotBeReadIsNotWrittenBlind() {
        for (const bool stops : {false, true}) {
            SteppedPlc plc({.curve = {.maxPct = 120}});
            armAt(plc, 10);
            plc.showsOverride = false;
            plc.overridePct = 0;
            plc.loadRaw = stops ? 470 : gap;
            plc.run(stops ? 0.04 : 0.5);
            stop(plc);
            QCOMPARE(plc.overridePct, 0);
            CHECK_CONTAINS(plc.status.fault, "cannot be read");
        }
    }

    static void tellsAFastSensorThatIsDeadOrClipped() {
        using enum SensorWatch::Health;
        for (const auto& [steps, health] :
             {std::pair{0, Dead}, {2, Sound}, {101, Sound}, {2000, Sound}, {3000, Clipped}}) {
            SensorWatch watch(10'000);
            for (int i = 0; i < 5000; ++i)
                watch.add(std::clamp(std::round(steps * std::sin(0.0377 * i)), -2048.0, 2047.0));
            QCOMPARE(watch.health(), health);
        }
    }

    static void aStallOrASilenceDisarms() {
        for (const auto& [silentS, leftPct] : {std::pair{2.0, 20}, {0.8, 0}}) {
            SteppedPlc plc;
            armAt(plc, 10);
            plc.timeS += silentS;
            plc.overridePct = leftPct;
            plc.run(1);
            QVERIFY(!plc.isArmed() && plc.written.empty());
        }
    }

    static void noWriteExceedsTheOperatorAndTheLastTrustedLoad() {
        int raises = 0;
        for (unsigned seed = 0; seed < 10'000; ++seed) {
            Sequence sequence(seed);
            sequence.run();
            QVERIFY2(sequence.wrong.isEmpty(), qPrintable(QString("seed %1: ").arg(seed) + sequence.wrong));
            raises += sequence.raises;
        }
        QVERIFY2(raises > 1000, qPrintable(QString::number(raises)));
    }
};

SPARKOUT_SUITE(OperatorTest);

}  // namespace sparkout::test

#include "operator_test.moc"
