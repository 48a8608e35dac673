#include "roughness/methods/probe_locus.h"
#include "roughness/methods/profile_filter.h"
#include "roughness/profile_review.h"
#include "signal/statistics.h"
#include "support/suite.h"

#include <numbers>
#include <random>

namespace sparkout::test {

class RoughnessTest : public QObject {
    Q_OBJECT

    static Profile shaped(double stepUm, double lengthMm, const std::function<double(double)>& heightAt) {
        Profile profile{0, stepUm};
        while (profile.lengthMm() < lengthMm - 1e-9)
            profile.heightsUm.push_back(heightAt(1000 * profile.lengthMm()));
        return profile;
    }

    static double wave(double xUm, double lengthUm) {
        return std::sin(2 * std::numbers::pi * xUm / lengthUm + 0.1);
    }

    /// The highest that any point or any straight piece holds the probe, tried one by one.
    static double restingPlainlyUm(const Profile& profile, std::size_t at, double radiusUm) {
        const std::vector<double>& z = profile.heightsUm;
        double highestUm = -1e300;
        for (std::size_t i = 0; i < z.size(); ++i) {
            const double offUm = (static_cast<double>(i) - static_cast<double>(at)) * profile.stepUm;
            if (std::abs(offUm) <= radiusUm)
                highestUm = std::max(highestUm, z[i] + std::sqrt(radiusUm * radiusUm - offUm * offUm));
            if (i + 1 == z.size())
                break;
            const double angle = std::atan2(z[i + 1] - z[i], profile.stepUm);
            const double touchUm = radiusUm * std::sin(angle);
            if (touchUm >= offUm && touchUm <= offUm + profile.stepUm)
                highestUm = std::max(highestUm,
                                     z[i] + (touchUm - offUm) * std::tan(angle) + radiusUm * std::cos(angle));
        }
        return highestUm - radiusUm;
    }

    static std::vector<CalibrationPoint> pointsOn(const std::function<double(double)>& labOf, int count,
                                                  double noise, std::mt19937& random) {
        std::vector<CalibrationPoint> points;
        for (int i = 0; i < count; ++i) {
            const double probeUm = std::uniform_real_distribution(0.1, 1.0)(random);
            points.push_back({labOf(probeUm) * (1 + noise * std::normal_distribution()(random)),
                              {probeUm, 0, std::vector(ProbeReading::bandCount, probeUm / 2)}});
        }
        return points;
    }

private Q_SLOTS:
    static void aSineHasItsClosedForms() {
        const RoughnessParameters found =
            evaluateProfile("sine", shaped(0.5, 5.6, [](double x) { return 2 * wave(x, 100) + 0.01 * x; }),
                            {})
                .parameters;
        CHECK_NEAR(found.ra, 4 / std::numbers::pi, 1e-3);
        CHECK_NEAR(found.rq, std::numbers::sqrt2, 1e-3);
        for (const double heightUm : {found.rz, found.rt, found.rzJis, 2 * found.rp, 2 * found.rv})
            CHECK_NEAR(heightUm, 4, 1e-3);
        CHECK_NEAR(found.rsk, 0, 1e-3);
        CHECK_NEAR(found.rku, 1.5, 1e-3);
        CHECK_NEAR(found.rsm, 100, 0.01);
    }

    static void aTriangleWaveIsAllCore() {
        const std::vector<double> curveUm = materialRatioCurve(
            shaped(0.1, 1, [](double x) { return std::abs(std::fmod(x, 200) - 100) / 50; }).heightsUm);
        CHECK_NEAR(curveUm[curveUm.size() / 4], 1.5, 0.003);
        CHECK_NEAR(coreRoughness(curveUm).rk, 2, 0.01);
        CHECK_NEAR(coreRoughness(curveUm).rpk, 0, 0.02);
    }

    static void theFilterEqualsAPlainConvolution() {
        std::mt19937 random(1);
        const Profile profile =
            shaped(2, 210, [&](double x) { return std::normal_distribution()(random) + x * x / 1e8; });
        const std::vector<double> meanUm = gaussianMeanLine(profile, 800);
        const double widthUm = std::sqrt(std::numbers::ln2 / std::numbers::pi) * 800;
        for (std::size_t at = 400; at < 104'000; at += 248) {
            double sumUm = 0;
            for (std::size_t i = at - 400; i <= at + 400; ++i)
                sumUm += profile.heightsUm[i] * 2 / widthUm *
                         std::exp(-std::numbers::pi *
                                  std::pow(1000 * (profile.xMm(i) - profile.xMm(at)) / widthUm, 2));
            CHECK_NEAR(meanUm[at], sumUm, 1e-4);
        }
        const Profile atCutoff = shaped(1, 5.6, [](double x) { return wave(x, 800); });
        CHECK_NEAR(evaluateProfile("sine", atCutoff, {}).parameters.rt, 1, 1e-3);
    }

    static void theLocusEqualsBruteForce() {
        std::mt19937 random(2);
        const auto scale = [&](double low, double high) {
            return std::pow(10, std::uniform_real_distribution(low, high)(random));
        };
        for (int trial = 0; trial < 400; ++trial) {
            const double radiusUm = scale(-0.5, 4.5);
            const double roughUm = scale(-3, 2);
            const double slope = trial % 3 == 0 ? scale(-3, 1) * (trial % 2 == 0 ? 1 : -1) : 0;
            Profile profile{0, scale(-1, 1)};
            for (std::size_t count = 2 + random() % 200; profile.size() < count;) {
                const double noiseUm = std::normal_distribution()(random) * (random() % 30 == 0 ? 50 : 1);
                profile.heightsUm.push_back(roughUm * (trial % 4 == 0 ? std::round(noiseUm) : noiseUm) +
                                            slope * 1000 * profile.lengthMm());
            }
            const Profile locus = probeLocus(profile, radiusUm / 1000);
            for (std::size_t i = 0; i < profile.size(); ++i)
                CHECK_NEAR(locus.heightsUm[i], restingPlainlyUm(profile, i, radiusUm), 1e-5);
        }
    }

    static void choosesTheModelThatMadeTheData() {
        std::mt19937 random(3);
        const auto straight = fitAllModels(pointsOn([](double um) { return 0.1 + 2 * um; }, 8, 0, random));
        QCOMPARE(bestFit(straight).model(), CalibrationModel::Linear);
        CHECK_NEAR(bestFit(straight).errorPct(), 0, 1e-6);
        CHECK_NEAR(bestFit(straight).estimate({2}).valueUm, 4.1, 1e-6);
        QVERIFY(!bestFit(straight).estimate({2}).inRange);
        QCOMPARE(bestFit(fitAllModels(pointsOn([](double um) { return 0.5 + um * um * um; }, 12, 0, random)))
                     .model(),
                 CalibrationModel::Cubic);
        auto points = pointsOn([](double um) { return um; }, 20, 0.01, random);
        for (CalibrationPoint& point : points) {
            const double fineShare = std::uniform_real_distribution(0.3, 1.0)(random);
            point.probe.bandsUm.back() *= fineShare;
            point.labUm *= fineShare;
        }
        QCOMPARE(bestFit(fitAllModels(points)).model(), CalibrationModel::Spectral);
    }

    static void theIntervalHoldsNewValues() {
        std::mt19937 random(4);
        const auto labOf = [](double um) { return 0.1 + 1.5 * um; };
        std::vector<double> heldPct;
        for (int trial = 0; trial < 150; ++trial) {
            const auto fits = fitAllModels(pointsOn(labOf, 4 + trial % 12, 0.08, random));
            for (const CalibrationPoint& point : pointsOn(labOf, 10, 0.08, random)) {
                const RoughnessEstimate estimate = bestFit(fits).estimate(point.probe);
                heldPct.push_back(point.labUm >= estimate.lowUm && point.labUm <= estimate.highUm ? 100 : 0);
            }
        }
        CHECK_NEAR(meanOf(heldPct), 96, 3);
    }

    static void mapsAKnownSurfaceFromAcceleration() {
        const double wheelRadS = 2 * std::numbers::pi * 200;
        for (const double travelMmS : {4.0, -4.0}) {
            // The rpm is told 0.3 % wrong, so the strips must be lined up.
            HelicalTrace trace{
                .rateHz = 10'000, .wheelHz = 200.6, .workHz = 4.4, .startMm = 10, .travelMmS = travelMmS};
            for (int i = 0; i < 15'000; ++i) {
                const double timeS = i / trace.rateHz;
                const double marksUm = 0.3 * std::sin(wheelRadS * timeS);
                const double finerUm = 0.2 * std::sin(3 * wheelRadS * timeS + 1);
                trace.arm.push_back(-wheelRadS * wheelRadS * (marksUm + 9 * finerUm) +
                                    5e5 * std::sin(2 * std::numbers::pi * 300 * timeS));
                trace.gaugeUm.push_back(0.5 * wave(1000 * (10 + travelMmS * timeS), 250) + marksUm + finerUm -
                                        40 * timeS + wave(timeS, 1 / 4.4));
            }
            const SurfaceMap map = mapSurface(trace);
            CHECK_NEAR(map.spacingUm, 19.94, 0.01);
            const std::size_t middle = map.strips() / 2;
            CHECK_NEAR(
                deviationOf(
                    std::span(map.heightsUm).subspan(middle * SurfaceMap::columns, SurfaceMap::columns)),
                0.2577, 0.005);
            const Profile line = map.axialLine(7);
            const auto marksAt = [&](std::size_t strip) {
                return line.heightsUm[strip] - 0.5 * wave(1000 * line.xMm(strip) + map.spacingUm / 2, 250);
            };
            for (std::size_t strip = 40; strip + 40 < map.strips(); ++strip)
                CHECK_NEAR(marksAt(strip), marksAt(middle), 0.08);
        }
    }

    static void refusesWithTheCause() {
        const Profile profile = shaped(1, 1.2, [](double x) { return wave(x, 100); });
        CHECK_REFUSED(evaluateProfile("a.smd", profile, {}),
                      "a.smd: the profile is too short for a cut-off of 0.8 mm");
        CHECK_REFUSED(evaluateProfile("a.smd", profile, {.cutoffMm = 0.25, .fromMm = 0.3, .toMm = 2}),
                      "outside the profile");
        CHECK_REFUSED(evaluateProfile("a.smd", profile, {.cutoffMm = 0.25, .fromMm = 0.6, .toMm = 0.3}),
                      "window is too short");
        NamedCalibration calibration{"gauge", {{.cutoffMm = 0.25}}};
        QStringList notes;
        for (const double heightUm : {0.2, 0.5, 1.0}) {
            CHECK_REFUSED(fitCalibration(calibration), "gauge: too few profiles");
            calibration.calibration.samples.push_back(
                measureSample("sine", shaped(1, 1.2, [&](double x) { return heightUm * wave(x, 100); }), {},
                              calibration.calibration.setup, notes));
        }
        QCOMPARE(parseCalibration({"gauge.json", jsonText(toJson(calibration.calibration))}), calibration);
        CHECK_REFUSED(checkProbeRadius(calibration, 2),
                      "made for a probe radius of 1.5 mm, and this probe has 2 mm");
        CHECK_REFUSED(checkFitsGauge(calibration, 1.5), "plain traces");
        calibration.calibration.model = CalibrationModel::Cubic;
        CHECK_REFUSED(fitCalibration(calibration), "the cubic model needs at least 5");
    }
};

SPARKOUT_SUITE(RoughnessTest);

}  // namespace sparkout::test

#include "roughness_test.moc"
