#include "stability/chatter_review.h"
#include "stability/stability_report.h"
#include "support/chatter_figures.h"
#include "support/files.h"
#include "support/suite.h"

#include <QtEndian>

#include <numbers>
#include <random>

namespace sparkout::test {

class ChatterTest : public QObject {
    Q_OBJECT

    static double line(double turns) { return std::sin(2 * std::numbers::pi * turns); }

    /// Three seconds of `signal` over a little noise.
    static VibrationRecording recorded(const std::function<double(double)>& signal) {
        std::mt19937 random(1);
        VibrationRecording recording{"made", 10'000};
        for (int i = 0; i < 30'000; ++i)
            recording.samples.append(i / 1e4, signal(i / 1e4) + 0.1 * std::normal_distribution()(random));
        return recording;
    }

    static double cutterAt(double turns) {
        return line(4 * turns) + 0.5 * line(8 * turns) + 0.2 * line(3 * turns) + 0.2 * line(5 * turns);
    }

    static ChatterState judged(const VibrationRecording& recording, double rpm,
                               const std::optional<GoodCut>& good = {}) {
        Progress progress;
        return worstSustained(detectChatter(recording, rpm, good, progress));
    }

    static VibrationRecording real(const QByteArray& name) {
        QStringList notes;
        return readVibrationFile(realDataPath("runs/" + name), {}, {}, notes);
    }

private Q_SLOTS:
    static void aLineOffTheHarmonicsIsChatterAndOneOnThemIsNot() {
        std::mt19937 random(2);
        for (int trial = 0; trial < 15; ++trial) {
            const double hz = std::uniform_real_distribution(30.0, 200.0)(random);
            const double chatterHz = hz * (static_cast<double>(6 + random() % 10) +
                                           std::uniform_real_distribution(0.3, 0.7)(random));
            QCOMPARE(
                judged(recorded([&](double t) { return cutterAt(hz * t) + 2 * line(11 * hz * t); }), 60 * hz)
                    .verdict,
                ChatterVerdict::Stable);
            const ChatterState found =
                judged(recorded([&](double t) { return cutterAt(hz * t) + line(chatterHz * t); }), 60 * hz);
            QCOMPARE(found.verdict, ChatterVerdict::Chatter);
            CHECK_NEAR(found.frequencyHz, chatterHz, 0.2);
        }
    }

    static void aLoudLineOnAHighHarmonicMayBeChance() {
        VibrationRecording recording = recorded([](double t) { return line(900 * t); });
        recording.teeth = 6;
        QCOMPARE(judged(recording, 60 * 900.0 / 33).verdict, ChatterVerdict::Unsure);
        QCOMPARE(judged(recording, 60 * 900.0 / 30).verdict, ChatterVerdict::Stable);
    }

    static void followsAChangingSpeed() {
        const ChatterState found =
            judged(recorded([](double t) { return cutterAt(100 * t + t * t * std::min(t, 1.0)); }), 6000);
        QVERIFY(found.verdict == ChatterVerdict::Stable && !found.alarm);
        CHECK_NEAR(60 * judged(recorded([](double t) { return cutterAt(111 * t); }), 6000).rotationHz, 6660,
                   5);
    }

    static void ignoresHumKnocksAndSilence() {
        Progress progress;
        const GoodCut good =
            learnGoodCut(recorded([](double t) { return 0.1 * cutterAt(77 * t); }), gap, progress);
        const auto hum = [](double t) { return 3 * line(50 * t) + line(100 * t) + line(150 * t); };
        const auto knock = [](double t) { return t > 1 && t < 1.03 ? 50 * line(900 * t) : 0; };
        for (const auto& signal : std::vector<std::function<double(double)>>{hum, knock}) {
            QCOMPARE(judged(recorded(signal), 4620).verdict, ChatterVerdict::Stable);
            QCOMPARE(judged(recorded(signal), 4620, good).verdict, ChatterVerdict::Stable);
        }
        VibrationRecording silent = recorded(hum);
        std::ranges::fill(silent.samples.values, 0.5);
        QCOMPARE(toJson(judged(silent, 4620), {}).value("verdict"), "unsure");
        CHECK_REFUSED(learnGoodCut(silent, gap, progress), "silent");
        QCOMPARE(judged(recorded(hum), 400).verdict, ChatterVerdict::Unsure);
    }

    static void namesForcedVibrationAndAdvises() {
        const ChatterState forced = judged(
            recorded([](double t) { return 5 * line(212 * t) + line(424 * t); }), 12'720, GoodCut{0.3});
        CHECK_CONTAINS(describe(forced, {.grinding = true}), "Forced vibration at 212 Hz, harmonic 1");
        CHECK_CONTAINS(describe(forced, {.grinding = true}), "Balance or dress");
        QCOMPARE(speedsToTryRpm(900, 1656, 6), (std::vector{1500.0, 1800.0, 2250.0}));
        CHECK_CONTAINS(
            describe(ChatterState{.verdict = ChatterVerdict::Chatter, .frequencyHz = 900, .rotationHz = 7},
                     {}),
            "No nearby speed will help");
    }

    static void readsWavFilesAndSaysWhenOneIsCutOff() {
        const QByteArray head =
            QByteArray::fromHex("52494646 00000000 57415645 666d7420 10000000 0100 0200 401f0000 00000000 "
                                "0600 1800 4c495354 01000000 0000 64617461 18000000");
        const QByteArray wav =
            head + QByteArray::fromHex("000000 000040 000000 0000c0 010000 000020 000000 000000");
        const Folder folder;
        QStringList notes;
        const VibrationRecording read = readVibrationFile(folder.write("a.wav", wav), {}, {}, notes);
        QCOMPARE(read.samples.values, (std::vector{0.5, -0.5, 0.25, 0.0}));
        CHECK_NEAR(read.rateHz, 8000, 1e-6);
        QCOMPARE(readVibrationFile(folder.write("a.wav", wav.chopped(6)), {}, {}, notes).samples.size(), 3);
        CHECK_CONTAINS(notes.join(' '), "cut off");
        CHECK_REFUSED(readVibrationFile(folder.write("a.wav", wav.left(30)), {}, {}, notes), "cut off");
        CHECK_REFUSED(judged(read, 1000), "too short");
    }

    static void theSimulatorChattersAboveTheComputedLimitOnly() {
        for (const auto& [scenario, rpm, forS] : {std::tuple{"turning", 2100.0, 10.0},
                                                  {"turning", 4700.0, 10.0},
                                                  {"plunge-chatter", 600.0, 40.0}}) {
            QVERIFY(vibrationGrowth(scenario, rpm, 0.9, forS) < 5);
            QVERIFY(vibrationGrowth(scenario, rpm, 1.1, forS) > 10);
        }
    }

    static void alarmsSoonOnSimulatedChatter() {
        const ChatterOutcome outcome = runChatterTrial({.seed = 21, .rpm = 2600, .stableS = 20});
        QCOMPARE(outcome.falseAlarms, 0);
        QVERIFY(outcome.delayS < 0.2);
        CHECK_NEAR(outcome.alarm.frequencyHz, 520, 20);
    }

    static void findsChatterAtTheTopOfALobe() {
        CHECK_NEAR(runChatterTrial({.seed = 22, .rpm = 3850}).alarm.frequencyHz, 508, 5);
    }

    static void aRingingStableCutRaisesNoAlarmWithoutAReference() {
        const ChatterOutcome outcome =
            runChatterTrial({.seed = 23, .rpm = 2910, .stableS = 20, .learn = false});
        QCOMPARE(outcome.falseAlarms, 0);
        QVERIFY(outcome.delayS < 1);
    }

    static void labelsTheRealRecordings() {
        SKIP_WITHOUT_REAL_DATA();
        Progress progress;
        const GoodCut turning = learnGoodCut(real("turning_chatter/s_425_005.wav"), gap, progress);
        const GoodCut milling = learnGoodCut(real("milling_sound/stable_4490rpm.wav"), gap, progress);
        const QList<QByteArray> rows =
            contentsOf(realDataPath("runs/labels.csv")).trimmed().split('\n').mid(1);
        QCOMPARE(rows.size(), 19);
        for (const QByteArray& row : rows) {
            const QList<QByteArray> cells = row.trimmed().split(',');
            const double rpm = cells[1].isEmpty() ? 3000 : cells[1].toDouble();
            const QString label = cells[4] == "idle" ? "stable" : cells[4];
            const bool turned = row.startsWith("turning");
            QCOMPARE(cells[0] + keyOf(judged(real(cells[0]), rpm, turned ? turning : milling).verdict),
                     cells[0] + label);
            QCOMPARE(cells[0] + keyOf(judged(real(cells[0]), rpm).verdict),
                     cells[0] + (turned ? "unsure" : label));
        }
        // Its speed is stepped from 6000 to 6900 rpm, and its lines move with it.
        QVERIFY(!judged(real("hurco_accel/EBI_T25_0p125IN_6000RPMto6900RPM.csv"), 6000).alarm);
    }
};

SPARKOUT_SUITE(ChatterTest);

}  // namespace sparkout::test

#include "chatter_test.moc"
