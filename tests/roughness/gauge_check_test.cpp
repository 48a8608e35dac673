#include "examples/examples.h"
#include "examples/simulated_profiles.h"
#include "roughness/methods/gauge_arm.h"
#include "roughness/methods/lab_correction.h"
#include "roughness/roughness_review.h"
#include "signal/statistics.h"
#include "support/files.h"
#include "support/gauge_figures.h"
#include "support/loop_figures.h"
#include "support/suite.h"

#include <numbers>
#include <random>

namespace sparkout::test {

class GaugeCheckTest : public QObject {
    Q_OBJECT

    /// Marks that repeat with the wheel, as an arm of this resonance would feel them. Each is a closed form.
    static HelicalTrace traceThrough(double armHz, double dampingRatio, std::uint32_t seed) {
        HelicalTrace trace{.rateHz = 10'000,
                           .wheelHz = 60,
                           .travelMmS = 2,
                           .arm = std::vector<double>(15'000),
                           .gaugeUm = std::vector<double>(15'000)};
        std::mt19937 random(seed);
        std::uniform_real_distribution share;
        for (int harmonic = 1; harmonic <= 75; ++harmonic) {
            for (int tone = 0; tone < 12; ++tone) {
                const double hz = 60 * harmonic + 30 * (share(random) - 0.5);
                const double radS = 2 * std::numbers::pi * hz;
                const std::complex<double> response =
                    1.0 / std::complex(1 - std::pow(hz / armHz, 2), 2 * dampingRatio * hz / armHz);
                const double phase = 2 * std::numbers::pi * share(random) + std::arg(response);
                const double size =
                    0.03 / (1 + std::pow(harmonic / 10.0, 2)) * radS * radS * std::abs(response);
                for (double i = 0; double& value : trace.arm)
                    value += size * std::sin(radS * i++ / trace.rateHz + phase);
            }
        }
        return trace;
    }

    static QStringList problemsWith(const std::function<void(std::vector<double>&)>& fault) {
        const auto falsify = [&fault](const QString& name, std::vector<double>& samples) {
            if (name == "gauge_arm")
                fault(samples);
        };
        QStringList problems;
        for (const RunEvent& event : grindInLoop({.seed = 7,
                                     .parts = 2,
                                     .prepare = [&](DirectBatch& batch) {
                                         batch.fastSensor = falsify;
                                     }}).roughness) {
            if (event.data["stage"] == "gauging" && !event.data["of_part"].toBool())
                problems.append(event.data["value_um"].toDouble(gap) > 0 ? "estimated"
                                                                         : event.data["problem"].toString());
        }
        problems.removeDuplicates();
        return problems;
    }

    static CalibrationFit doublingFit() {
        std::vector<CalibrationPoint> points;
        points.reserve(12);
        for (int i = 0; i < 12; ++i)
            points.push_back({(0.2 + 0.1 * i) * (i % 2 == 0 ? 1.04 : 0.96), {0.1 + 0.05 * i}});
        return {points, CalibrationModel::Linear};
    }

private Q_SLOTS:
    static void measuresTheArmAndTakesItOut() {
        for (const auto& [armHz, dampingRatio] : {std::pair{500.0, 0.05}, {900.0, 0.1}, {1500.0, 0.04}}) {
            const HelicalTrace rigid = traceThrough(1e9, 0, 4);
            const HelicalTrace ringing = traceThrough(armHz, dampingRatio, 4);
            QVERIFY(isGap(measureArm(rigid).hz));
            const ArmResponse arm = measureArm(ringing);
            CHECK_NEAR(arm.hz, armHz, 0.04 * armHz);
            const double trueUm = deviationOf(mapSurface(rigid).heightsUm);
            QVERIFY(deviationOf(mapSurface(ringing).heightsUm) > 1.2 * trueUm);
            CHECK_NEAR(deviationOf(mapSurface(ringing, arm).heightsUm), trueUm, 0.08 * trueUm);
        }
    }

    static void aFaultySensorGivesNoEstimate() {
        std::mt19937 random(1);
        std::normal_distribution noise(0.0, 0.005);
        double timeS = 0;
        QCOMPARE(problemsWith([](std::vector<double>& /*samples*/) {}), QStringList{"estimated"});
        QCOMPARE(problemsWith([&](std::vector<double>& samples) {
                     for (double& sample : samples)
                         sample =
                             noise(random) + 0.01 * std::sin(2 * std::numbers::pi * 50 * (timeS += 1e-4));
                 }),
                 QStringList{"dead"});
        QCOMPARE(problemsWith([](std::vector<double>& samples) {
                     for (double& sample : samples)
                         sample = std::clamp(sample, -0.3, 0.3);
                 }),
                 QStringList{"clipped"});
        QCOMPARE(problemsWith([&](std::vector<double>& samples) {
                     for (double& sample : samples)
                         sample += random() % 500 == 0 ? 200 + 4000 * noise(random) : 0;
                 }),
                 QStringList{"bouncing"});
    }

    static void labValuesCorrectItAndTypingErrorsDoNot() {
        const CalibrationFit fit = doublingFit();
        const ProbeReading reading{0.3};
        const RoughnessEstimate before = estimateLive(fit, reading, {}).estimate;
        QCOMPARE(before.valueUm, fit.estimate(reading).valueUm);
        std::vector<CalibrationPoint> labs(6, {1.25 * before.valueUm, reading});
        const RoughnessEstimate after = estimateLive(fit, reading, labs).estimate;
        CHECK_NEAR(after.valueUm / before.valueUm, 1.25, 0.02);
        QVERIFY(after.highUm / after.lowUm < 0.85 * before.highUm / before.lowUm);
        for (const double slip : {0.1, 0.4, 10.0}) {
            const std::vector<CalibrationPoint> one{{slip * before.valueUm, reading}};
            QCOMPARE(estimateLive(fit, reading, one).correctionPct, 0);
        }
    }

    static void aCurveThatFlattensDoesNotPassRoughParts() {
        std::vector<CalibrationPoint> points;
        for (const double probeUm : {0.1, 0.15, 0.2, 0.25, 0.3})
            points.push_back({0.4 - 2 * std::pow(probeUm - 0.3, 2), {probeUm}});
        QVERIFY(CalibrationFit(points, CalibrationModel::Quadratic).estimate({0.9}).valueUm > 0.95);
    }

    static void theNextRunStartsFromTheLabValues() {
        const Folder folder;
        const RoughnessWatch watch{exampleCalibration()};
        const auto firstOf = [&] {
            return gaugeBatch(folder.workspace(), 31, 3, watch).back().record.result;
        };
        const TraceResult before = firstOf();
        for (const RoughnessRecord& record : recordedRoughness(Workspace(folder.workspace()), 1)) {
            if (record.result.ofPart)
                enterLabValue(Workspace(folder.workspace()), 1, record, 1.3 * record.result.estimate.valueUm);
        }
        const TraceResult after = firstOf();
        QVERIFY(after.correctionPct > 15 && after.correctionPct < 30);
        CHECK_NEAR(after.estimate.valueUm / before.estimate.valueUm, 1 + after.correctionPct / 100, 0.03);
    }
};

SPARKOUT_SUITE(GaugeCheckTest);

}  // namespace sparkout::test

#include "gauge_check_test.moc"
