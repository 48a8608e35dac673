#include "signal/statistics.h"
#include "stability/files/frf_file.h"
#include "stability/methods/modal_fit.h"
#include "support/files.h"
#include "support/suite.h"

#include <numbers>
#include <random>

namespace sparkout::test {

class FrfTest : public QObject {
    Q_OBJECT

    static Frf complianceIn(const QString& path, const FrfChoice& choice = {}) {
        QStringList notes;
        return complianceOf(readFrfFile(path), choice, notes);
    }

    static double rmsMissPct(const Frf& found, const std::function<std::complex<double>(double)>& truthAt) {
        double miss = 0;
        double power = 0;
        for (std::size_t i = 0; i < found.size(); ++i) {
            miss += std::norm(found.values[i] - truthAt(found.frequenciesHz[i]));
            power += std::norm(truthAt(found.frequenciesHz[i]));
        }
        return 100 * std::sqrt(miss / power);
    }

    static QByteArray uff(const QByteArray& unit) {
        return "    -1\n    58\nTool\nNONE\nNONE\nNONE\nNONE\n    4 0 0 0 NONE 0 0 NONE 0 0\n         5      "
               "   5         1  1.00000E+02  1.00000E+02  0.0\n"
               "        18 0 0 0 NONE Hz\n         0 0 0 0 " +
               unit +
               "\n         0 0 0 0 NONE NONE\n         0 0 0 0 NONE NONE\n"
               " 1.00000E+00-2.00000E-001 1.0D+00 0 1 0\n 1 0 1 0\n    -1\n";
    }

    /// A mode struck three times, with a sensor that faces the other way. The second hit bounces.
    static QByteArray tapRecord(const Mode& mode) {
        constexpr double stepS = 1e-6;
        const double radS = 2 * std::numbers::pi * mode.frequencyHz;
        std::mt19937 random(1);
        QByteArray csv = "time_s,accel (g),force (N)\n";
        double atUm = 0;
        double speedUmS = 0;
        for (int step = 0; step < 1'500'000; ++step) {
            double forceN = 0;
            for (const auto& [hitS, peakN] :
                 {std::pair{0.05, 200.0}, {0.55, 150.0}, {0.556, 60.0}, {1.05, 240.0}})
                forceN += std::abs(step * stepS - hitS) < 1e-3
                              ? peakN * std::exp(-std::pow((step * stepS - hitS) / 2e-4, 2))
                              : 0;
            const double pushUmS2 =
                radS * radS * (forceN / mode.stiffnessNUm - atUm) - 2 * mode.dampingRatio * radS * speedUmS;
            speedUmS += pushUmS2 * stepS;
            atUm += speedUmS * stepS;
            if (step % 50 == 0)
                csv += QString("%1,%2,%3\n")
                           .arg(step * stepS, 0, 'f', 5)
                           .arg(-pushUmS2 / 9.80665e6 + 0.001 * std::normal_distribution()(random))
                           .arg(forceN + 3)
                           .toUtf8();
        }
        return csv;
    }

private Q_SLOTS:
    static void fitsTheModesThatMadeAnFrf() {
        std::mt19937 random(1);
        const auto between = [&](double low, double high) {
            return std::uniform_real_distribution(low, high)(random);
        };
        for (int trial = 0; trial < 12; ++trial) {
            Structure truth;
            for (int i = 0; i <= trial % 3; ++i)
                truth.modes.push_back({between(400, 700) + 600 * i, between(0.01, 0.05), between(10, 40)});
            Frf frf;
            for (int hz = 0; hz <= 3000; hz += 2)
                frf.append(hz, truth.at(hz) * (1 + between(-0.01, 0.01)));
            const ModalFit fit = fitModes(frf, 0);
            QCOMPARE(fit.modes.size(), truth.modes.size());
            for (std::size_t i = 0; const Mode& mode : truth.modes) {
                CHECK_NEAR(fit.modes[i].frequencyHz, mode.frequencyHz, 0.3);
                CHECK_NEAR(fit.modes[i].dampingRatio, mode.dampingRatio, 0.01 * mode.dampingRatio);
                CHECK_NEAR(fit.modes[i++].stiffnessNUm, mode.stiffnessNUm, 0.01 * mode.stiffnessNUm);
            }
        }
    }

    static void convertsEachKindAndAsksWhenUnclear() {
        const Folder folder;
        const double radS = 200 * std::numbers::pi;
        const std::complex first(1.0, -0.2);
        for (const auto& [unit, factor] : {std::pair{"NONE um/N", std::complex(1.0)},
                                           {"NONE (mm/s)/N", 1e3 / std::complex(0.0, radS)},
                                           {"NONE g/N", std::complex(-9.80665e6 / radS / radS)}})
            CHECK_NEAR(
                std::abs(complianceIn(folder.write("a.uff", uff(unit)), {.bandHz = {{0, 1e4}}}).values[0] -
                         factor * first),
                0, 1e-9);
        CHECK_REFUSED(complianceIn(folder.write("a.uff", uff("NONE NONE"))), "does not tell its kind");
        CHECK_REFUSED(complianceIn(folder.write("a.uff", uff("Receptance (m/s)/N"))), "labels disagree");
        QCOMPARE(readFrfFile(folder.write("a.csv", QByteArray("imag,real,freq\n1,2,3\n4,5,6\n")))
                     .functions[0]
                     .data,
                 (Frf{{3, 6}, {{2, 1}, {5, 4}}}));
        const Frf polar = complianceIn(folder.write(
            "a.csv", QByteArray("Hz;Magnitude (µm/N);Phase (deg)\n1;2;0\n2;2;-90\n3;2;0\n4;2;0\n5;2;0\n")));
        CHECK_NEAR(std::abs(polar.values[1] - std::complex(0.0, -2.0)), 0, 1e-9);
    }

    static void saysWhenAFileIsCutOffOrATimeRecord() {
        const Folder folder;
        const QByteArray whole = uff("NONE m/N");
        for (qsizetype size = 14; size < whole.size() - 8; size += 3)
            CHECK_REFUSED(readFrfFile(folder.write("a.uff", whole.left(size))), "cut off");
        const QByteArray table = "100\t1.5e-007\t-1e-008\n200\t1.6e-007\t-2e-008\n300\t1.7e-007\t-3e-"
                                 "008\n400\t1.8e-007\t-4.5e-008\n";
        for (const qsizetype lost : {2, 6, 11, 15})
            CHECK_REFUSED(readFrfFile(folder.write("a.txt", table.chopped(lost))), "cut off");
        CHECK_REFUSED(complianceIn(folder.write("a.txt", QByteArray("0 0 1\n2e-5 9 2\n4e-5 0 3\n"))),
                      "a time record, not an FRF");
    }

    static void averagesTapsAndLeavesOutADoubleHit() {
        const Mode mode{800, 0.02, 10};
        QStringList notes;
        const TapResult taps = analyseTapFiles({Folder().write("taps.csv", tapRecord(mode))}, notes);
        QVERIFY(taps.hits.size() == 3 && taps.hits[0].used && !taps.hits[1].used && taps.hits[2].used);
        CHECK_CONTAINS(notes.join(' '), "a double hit at 0.550 s, left out");
        QVERIFY(taps.signTurned && quantile(taps.coherence, 0.5) > 0.99);
        CHECK_NEAR(rmsMissPct(taps.compliance.within(200, 2000), [&mode](double hz) { return mode.at(hz); }),
                   0, 1);
    }

    static void readsATapInItsOwnUnits() {
        const QByteArray record = tapRecord({});
        const auto staticUmN = [&record](const QByteArray& header) {
            QStringList notes;
            return analyseTapFiles({Folder().write("taps.csv", header + record.mid(record.indexOf('\n')))},
                                   notes)
                .compliance.at(100)
                .real();
        };
        CHECK_NEAR(staticUmN("time_s,accel_g,force_n"), Mode().at(100).real(), 0.001);
        CHECK_NEAR(1000 * staticUmN("time_s,accel (g),force (kN)"), Mode().at(100).real(), 0.001);
        CHECK_REFUSED(staticUmN("time_s,accel (V),force (N)"), "must be an acceleration");
        CHECK_REFUSED(staticUmN("time_s,accel (g),force_v"), "must be a force");
    }

    static void readsTheRealFiles() {
        SKIP_WITHOUT_REAL_DATA();
        const auto dataOf = [](const QString& name) {
            return readFrfFile(realDataPath("frf/" + name)).functions.at(0).data;
        };
        for (const QString name : {"case3_ascii", "case3_binary", "case8_ascii", "case8_binary"}) {
            const Frf frf = dataOf("dataset58_" + name + ".unv");
            QCOMPARE(frf.size(), 801);
            CHECK_NEAR(frf.frequenciesHz.back(), name.contains('3') ? 200 : 1000, 1e-3);
            CHECK_NEAR(std::abs(frf.values.back() - std::complex(5.12874e-5, -4.26921e-5)), 0, 1e-10);
        }
        QCOMPARE(dataOf("dataset58_FRF.unv").size(), 1600);
        CHECK_NEAR(std::abs(dataOf("dataset58_FRF.unv").at(544)), 10.249, 1e-3);
        QCOMPARE(dataOf("dataset58_coh.unv").values[0].real(), 0.369221);
        QCOMPARE(dataOf("dataset58_time.unv").values[123].real(), 114.833);
        QCOMPARE(dataOf("dataset58_nospacing.uff").values.back().real(), -5.48363e-4);
        QCOMPARE(dataOf("non_ascii_header.uff").values.back().imag(), 2.93363);
        QCOMPARE(dataOf("altintas_X.frf").values[0].real(), 2.046378967945e-07);
    }

    static void fitsTheRealToolAndRebuildsItsFrfFromATap() {
        SKIP_WITHOUT_REAL_DATA();
        const Frf published = complianceIn(realDataPath("frf/tool_frf_H11.txt"));
        const std::vector<Mode> modes = fitModes(published, 0).modes;
        QCOMPARE(modes.size(), 3);
        for (std::size_t i = 0; const double hz : {1074, 1961, 2617})
            CHECK_NEAR(modes[i++].frequencyHz, hz, 0.01 * hz);
        QStringList notes;
        const Frf tapped =
            analyseTapFiles({realDataPath("frf/tool_tap_time.txt")}, notes).compliance.within(500, 3000);
        CHECK_NEAR(tapped.frequenciesHz.back(), 3000, 2.1);
        CHECK_NEAR(rmsMissPct(tapped, [&published](double hz) { return published.at(hz); }), 0, 5);
    }
};

SPARKOUT_SUITE(FrfTest);

}  // namespace sparkout::test

#include "frf_test.moc"
