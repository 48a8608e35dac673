#include "signal/series.h"
#include "stability/files/lobe_setup_file.h"
#include "stability/methods/floquet.h"
#include "stability/methods/milling_forces.h"
#include "stability/methods/stability_chart.h"
#include "support/files.h"
#include "support/suite.h"

#include <numbers>
#include <random>

namespace sparkout::test {

class StabilityTest : public QObject {
    Q_OBJECT

    static double limitAtMm(const LobeSetup& setup, double rpm) { return checkCut(setup, {rpm, 1}).limitMm; }

    /// Mills in small time steps, and gives the vibration's growth over the second half of the run.
    static double plainMillingGrowth(const LobeSetup& setup, double rpm, double depthMm) {
        constexpr std::size_t steps = 1500;
        constexpr std::size_t periods = 300;
        const double stepS = 60 / rpm / setup.teeth / steps;
        const std::array modes{setup.structures[LobeSetup::ToolX].modes[0],
                               setup.structures[LobeSetup::ToolY].modes[0]};
        const double arcRad = std::acos(1 - 2 * setup.immersion);
        std::array<double, 2> at{1, 1};
        std::array<double, 2> speed{};
        std::vector<std::array<double, 2>> past(steps);
        std::array<double, 2> peaks{};
        for (std::size_t step = 0; step < periods * steps; ++step) {
            const auto before = std::exchange(past[step % steps], at);
            std::array<double, 2> force{};
            for (std::size_t tooth = 0; tooth < static_cast<std::size_t>(setup.teeth); ++tooth) {
                const double angle =
                    2 * std::numbers::pi / setup.teeth *
                    (static_cast<double>(tooth) + (static_cast<double>(step % steps) + 0.5) / steps);
                const double intoArc = setup.downMilling ? std::numbers::pi - angle : angle;
                const double chip =
                    intoArc > 0 && intoArc < arcRad
                        ? (at[0] - before[0]) * std::sin(angle) + (at[1] - before[1]) * std::cos(angle)
                        : 0;
                const double tangential = setup.ksNMm2 * depthMm / 1000 * chip;
                force[0] -= tangential * (std::cos(angle) + setup.knOverKt * std::sin(angle));
                force[1] += tangential * (std::sin(angle) - setup.knOverKt * std::cos(angle));
            }
            for (std::size_t axis = 0; axis < 2; ++axis) {
                const Mode& mode = modes.at(axis);
                const double radS = 2 * std::numbers::pi * mode.frequencyHz;
                speed.at(axis) += stepS * (radS * radS * (force.at(axis) / mode.stiffnessNUm - at.at(axis)) -
                                           2 * mode.dampingRatio * radS * speed.at(axis));
                at.at(axis) += stepS * speed.at(axis);
            }
            if (step / steps % (periods / 2) >= periods / 3)
                peaks.at(2 * step / (periods * steps)) += at[0] * at[0] + at[1] * at[1];
        }
        return peaks[1] / peaks[0];
    }

private Q_SLOTS:
    static void oneModeBottomsAtItsClosedForm() {
        std::mt19937 random(1);
        const auto between = [&](double low, double high) {
            return std::uniform_real_distribution(low, high)(random);
        };
        for (int i = 0; i < 50; ++i) {
            const Mode mode{between(50, 3000), between(0.003, 0.2), between(1, 200)};
            const LobeSetup setup{.structures = {Structure{{mode}}}};
            const double lowestMm =
                2000 * mode.stiffnessNUm * mode.dampingRatio * (1 + mode.dampingRatio) / setup.ksNMm2;
            const double ratio = std::sqrt(1 + 2 * mode.dampingRatio);
            const double rpm =
                60 * mode.frequencyHz * ratio / (i % 20 + 1 - std::atan(1 / ratio) / std::numbers::pi);
            CHECK_NEAR(limitAtMm(setup, rpm), lowestMm, 1e-4 * lowestMm);
            CHECK_NEAR(limitMm(stabilityChart(setup, {rpm}).everySpeedNUm, setup.ksNMm2), lowestMm,
                       1e-4 * lowestMm);
            CHECK_NEAR(checkCut(setup, {rpm, 1}).chatterHz, mode.frequencyHz * ratio,
                       1e-3 * mode.frequencyHz);
        }
    }

    static void toolAndWorkAddUpAndTheContactSoftens() {
        const double aloneMm = limitAtMm({}, 2000);
        CHECK_NEAR(limitAtMm({.structures = {Structure{{Mode()}}, Structure{{Mode()}}}}, 2000), aloneMm / 2,
                   1e-6);
        LobeSetup grinding{
            .process = CuttingProcess::Grinding, .contactStiffnessNUm = 5, .wearStiffnessNUm = 10};
        CHECK_NEAR(stabilityChart(grinding, {300}).everySpeedNUm, 0.5 / (1 / (80 * 0.03 * 1.03) - 0.2 - 0.05),
                   1e-3);
        grinding.contactStiffnessNUm = 2;
        QVERIFY(isGap(limitAtMm(grinding, 300)));
    }

    static void aDepthIsJudgedInItsOwnBand() {
        const LobeSetup setup{.bands = {{0.3, 0.5, 2000}, {0.5, 0.67, 1400}, {0.67, 0.8, 1000}}};
        using Depths = std::vector<std::pair<double, double>>;
        QCOMPARE(stableDepthsMm(setup, 0.875), (Depths{{0, 0.4375}, {0.5, 0.625}, {0.67, 0.875}}));
        QCOMPARE(stableDepthsMm(setup, 1.5), (Depths{{0, 1.5}}));
        CHECK_NEAR(checkCut(setup, {2000, 0.55}).limitMm, limitAtMm({}, 2000) * 2000 / 1400, 1e-9);
    }

    static void theTimeDomainAgreesWithPlainMillingInTwoDirections() {
        std::mt19937 random(2);
        const auto between = [&](double low, double high) {
            return std::uniform_real_distribution(low, high)(random);
        };
        for (int i = 0; i < 10; ++i) {
            const LobeSetup setup{.process = CuttingProcess::Milling,
                                  .structures = {Structure{{{between(500, 1200), 0.02, between(3, 9)}}},
                                                 {},
                                                 Structure{{{between(500, 1200), 0.03, between(3, 9)}}}},
                                  .ksNMm2 = 800,
                                  .maxDepthMm = 100,
                                  .timeDomain = true,
                                  .teeth = 1 + i % 5,
                                  .immersion = between(0.05, 1),
                                  .downMilling = i % 2 == 0};
            const double rpm = between(3000, 15'000);
            const double foundMm = limitAtMm(setup, rpm);
            QVERIFY(plainMillingGrowth(setup, rpm, 0.97 * foundMm) < 1);
            QVERIFY(plainMillingGrowth(setup, rpm, 1.03 * foundMm) > 1);
        }
    }

    static void bothMethodsAgreeWhereTheForceIsSteady() {
        LobeSetup slot{
            .process = CuttingProcess::Milling,
            .structures = {Structure{{{700, 0.02, 8}, {1500, 0.03, 20}}}, {}, Structure{{{800, 0.03, 6}}}},
            .teeth = 4};
        for (const double rpm : {900, 2500, 7000, 11'000}) {
            slot.timeDomain = false;
            const double zeroOrderMm = limitAtMm(slot, rpm);
            slot.timeDomain = true;
            CHECK_NEAR(limitAtMm(slot, rpm), zeroOrderMm, 0.003 * zeroOrderMm);
        }
    }

    static void meetsTheExpectedLobes() {
        SKIP_WITHOUT_REAL_DATA();
        const QByteArray oneMode =
            R"("process": "milling", "method": "time-domain", "teeth": 2, "direction": "down", "kt_n_mm2": 600, "kn_n_mm2": 200,
            "x": {"modes": [{"frequency_hz": 922, "damping_ratio": 0.011, "stiffness_n_um": 1.34005}]}, )";
        const QMap<QByteArray, QByteArray> cases{
            {"milling_1dof_down_aD1", oneMode + R"("immersion": 1)"},
            {"milling_1dof_down_aD0.05", oneMode + R"("immersion": 0.05)"},
            {"milling_altintas_half_down",
             R"("process": "milling", "teeth": 2, "direction": "down", "immersion": 0.5, "kt_n_mm2": 1319.4, "kn_n_mm2": 788.8,
                "x": {"frf": "altintas_X.frf"}, "y": {"frf": "altintas_Y.frf"})"},
            {"turning_two_mode",
             R"("process": "turning", "ks_n_mm2": 1000, "x": {"modes": [{"frequency_hz": 250, "damping_ratio": 0.012, "stiffness_n_um": 301.33},
                {"frequency_hz": 150, "damping_ratio": 0.01, "stiffness_n_um": 426}]})"}};
        const QList<QByteArray> rows =
            contentsOf(realDataPath("frf/expected_lobes.csv")).trimmed().split('\n').mid(1);
        QCOMPARE(rows.size(), 27);
        for (const QByteArray& row : rows) {
            const QList<QByteArray> cells = row.split(',');
            const LobeSetup setup = parseLobeSetup({realDataPath("frf") + "/setup.json",
                                                    '{' + cases[cells[0]] + ", \"rpm\": [" + cells[1] + "]}"})
                                        .setup;
            CHECK_NEAR(limitAtMm(setup, setup.fromRpm), cells[2].toDouble(), 0.01 * cells[2].toDouble());
        }
    }

    static void refitsToTestCuts() {
        LobeSetup setup{.ksNMm2 = 1300};
        for (int i = 0; i < 12; ++i) {
            const double rpm = 2000 + 137 * i;
            setup.testCuts.push_back({{rpm, limitAtMm({}, rpm) * (i % 2 == 0 ? 1.07 : 0.93)}, i % 2 == 0});
        }
        const TestCutFit fit = fitToTestCuts(setup);
        QVERIFY(fit.wrongBefore == 6 && fit.wrongAfter == 0);
        for (const TestCut& cut : setup.testCuts)
            QCOMPARE(checkCut(fit.setup, cut.point).chatters, cut.chattered);
        QCOMPARE(fitToTestCuts({.testCuts = setup.testCuts}).ksFactor, 1);
    }

    static void aSetupReadsBackAndNamesItsFaults() {
        const LobeSetup setup{
            .structures = {Structure{{Mode()}}, Structure{{}, {{100, 200, 300}, {{1, 0}, {-1, -1}, {0, 0}}}}},
            .bands = {{0, 1, 900}, {1, 2, 800}},
            .powerKw = 6,
            .check = CutPoint{2000, 1},
            .testCuts = {{{1500, 1}, true}}};
        QCOMPARE(parseLobeSetup({"s.json", jsonText(toJson(setup))}).setup, setup);
        CHECK_NEAR(powerLimitMm(setup, 600), 6000 / (2.5 * 0.1 * 50 * std::numbers::pi * 10), 1e-9);
        const auto read = [&](const QByteArray& from, const QByteArray& to) {
            return parseLobeSetup({"s.json", jsonText(toJson(setup)).replace(from, to)});
        };
        CHECK_REFUSED(read("0.03", "3"), "x.modes[0].damping_ratio: 3 is not between");
        CHECK_REFUSED(read("power_kw", "power"), "unknown key");
        CHECK_REFUSED(requireUsable("s", {.bands = {{0, 1, 900}, {1.5, 2, 800}}}),
                      "must start where the one before ends");
        const auto measured = [](int toHz, double sign) {
            Frf frf;
            for (int hz = 100; hz <= toHz; ++hz)
                frf.append(hz, sign * Mode().at(hz));
            return LobeSetup{.structures = {Structure{{}, frf}}};
        };
        for (const int toHz : {490, 510})
            CHECK_REFUSED(requireUsable("s", measured(toHz, 1)), "within a resonance");
        CHECK_REFUSED(requireUsable("s", measured(900, -1)), "wrong sign");
        QVERIFY(!findProblem(measured(600, 1)));
        CHECK_REFUSED(requireUsable("s", {.structures = {}}), "rigid");
        CHECK_REFUSED(
            requireUsable("s", {.process = CuttingProcess::Milling, .fromRpm = 10, .timeDomain = true}),
            "too many waves");
    }
};

SPARKOUT_SUITE(StabilityTest);

}  // namespace sparkout::test

#include "stability_test.moc"
