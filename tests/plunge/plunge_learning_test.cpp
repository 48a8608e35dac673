#include "plunge/methods/power_identification.h"
#include "plunge/plunge_review.h"
#include "signal/interpolation.h"
#include "support/logs.h"
#include "support/plunge_model.h"
#include "support/suite.h"

#include <random>

namespace sparkout::test {

class PlungeLearningTest : public QObject {
    Q_OBJECT

    struct Truth {
        double sharpnessNUm = 8.75;
        double coolantN = 12;
        double stiffnessNUm = 4.4;
        double revolutionS = 0.2278;
        bool internal = false;
    };

    /// A conventional cycle, with noise, a spike in every twentieth force, and a gauge in steps of 0.1 µm.
    static PlungeSignals measured(const Truth& truth, unsigned seed) {
        const auto slideUm = [&](double timeS) {
            const double rev = timeS / truth.revolutionS;
            return 21 * std::min(rev, 5.0) + 5 * std::clamp(rev - 5, 0.0, 6.0) +
                   std::clamp(rev - 11, 0.0, 6.0);
        };
        const PlainPlunge part = grindPlainly(slideUm, 22 * truth.revolutionS, truth.revolutionS,
                                              truth.sharpnessNUm, truth.stiffnessNUm);
        std::mt19937 random(seed);
        std::normal_distribution<double> noise;
        PlungeSignals signals;
        for (std::size_t i = 0; i < part.depthUm.size(); i += 11) {
            const double diameterMm = 29.3 + (truth.internal ? 1 : -1) * part.removedUm.values[i] / 500;
            signals.append(part.depthUm.timesS[i],
                           truth.sharpnessNUm * part.depthUm.values[i] + truth.coolantN + 2 * noise(random) +
                               (random() % 20 == 0 ? 300 : 0),
                           std::round(diameterMm * 1e4) / 1e4, part.slideUm.values[i]);
        }
        return signals;
    }

    static void teach(PlungeLearner& learner, double sharpnessNUm, FitProblem problem = FitProblem::None) {
        Estimate traits = learner.known().traits;
        traits.values[trait::Exponent] = 1;
        std::ranges::transform(traits.covariance, traits.covariance.begin(),
                               [](double cell) { return cell / 100; });
        learner.learn({.problem = problem,
                       .blankStockUm = 150,
                       .traits = traits,
                       .plant = {.lagRev = sharpnessNUm / 5},
                       .logLagDeviation = 0.005,
                       .runoutUm = 1,
                       .sharpnessNUm = sharpnessNUm,
                       .coolantForceN = 10},
                      {}, {});
    }

    /// A plain plunge with these feeds and lengths in revolutions, as a slow power meter shows it.
    static Series metered(const Truth& truth, const std::vector<std::pair<double, double>>& stages,
                          double filterS, unsigned seed) {
        const auto slideUm = [&](double timeS) {
            double um = 0;
            for (double rev = timeS / truth.revolutionS; const auto& [feedUm, lengthRev] : stages)
                um += feedUm * std::clamp(std::exchange(rev, rev - lengthRev), 0.0, lengthRev);
            return um;
        };
        double endS = 0;
        for (const auto& stage : stages)
            endS += stage.second * truth.revolutionS;
        const Series depthUm =
            grindPlainly(slideUm, endS, truth.revolutionS, truth.sharpnessNUm, truth.stiffnessNUm).depthUm;
        std::mt19937 random(seed);
        std::normal_distribution<double> noise;
        Series power;
        double shownW = 0;
        for (int ms = -1000; ms < 1000 * endS + 1000; ++ms) {
            const double cutW = 200 * valueAt(depthUm.timesS, depthUm.values, ms / 1000.0, 1);
            shownW += ((isGap(cutW) ? 0 : cutW) - shownW) * (1 - std::exp(-0.001 / filterS));
            if (ms % 10 == 0)
                power.append(1 + ms / 1000.0, 900 - 0.01 * ms + shownW + 20 * noise(random));
        }
        return power;
    }

private Q_SLOTS:
    static void findsSharpnessThroughSpikesAndSteps() {
        std::mt19937 random(1);
        const auto between = [&](double low, double high) {
            return std::uniform_real_distribution(low, high)(random);
        };
        for (unsigned seed = 0; seed < 25; ++seed) {
            const Truth truth{between(4, 15), between(0, 30), between(3, 20), between(0.1, 0.8),
                              seed % 2 == 1};
            const PlungeFit fit = identifyPlunge(measured(truth, seed), truth.revolutionS, 0);
            QVERIFY(fit.isGood());
            CHECK_NEAR(fit.sharpnessNUm, truth.sharpnessNUm, 0.01 * truth.sharpnessNUm);
            CHECK_NEAR(fit.coolantForceN, truth.coolantN, 1);
            CHECK_NEAR(fit.stiffnessNUm, truth.stiffnessNUm, 0.02 * truth.stiffnessNUm);
        }
    }

    static void saysWhyThereIsNoFit() {
        PlungeSignals signals = measured({}, 1);
        for (double& forceN : signals.forceN)
            forceN = -forceN;
        QCOMPARE(identifyPlunge(signals, 0.2278, 0).problem, FitProblem::NotRising);
        std::ranges::shuffle(signals.forceN, std::mt19937(1));
        QVERIFY(!identifyPlunge(signals, 0.2278, 0).isGood());
        for (std::size_t i = 0; i < signals.timesS.size(); ++i)
            signals.diameterMm[i] = 29 - 0.01 * signals.timesS[i];
        QCOMPARE(identifyPlunge(signals, 0.2278, 0).problem, FitProblem::OneDepth);
        QCOMPARE(identifyPlunge({}, 0.2278, 0).problem, FitProblem::TooLittleCutting);
    }

    static void identifiesEachPartOfALogInItsOwnUnits() {
        QByteArray csv = "time (s);Force (kN);Diameter (um)\n";
        for (const int part : {0, 1}) {
            const PlungeSignals signals = measured({.sharpnessNUm = 8.0 + part}, 2);
            for (std::size_t i = 0; i < signals.timesS.size(); ++i)
                csv += QString("%1;%2;%3\n")
                           .arg(6 * part + signals.timesS[i], 0, 'f', 5)
                           .arg(signals.forceN[i] / 1000, 0, 'f', 5)
                           .arg(1000 * signals.diameterMm[i], 0, 'f', 1)
                           .toUtf8();
        }
        const auto fits = identifyLog("log", logOf(csv), {.workRpm = 60 / 0.2278});
        QCOMPARE(fits.size(), 2);
        CHECK_NEAR(fits[0].sharpnessNUm, 8, 0.08);
        CHECK_NEAR(fits[1].sharpnessNUm, 9, 0.09);
        const Log bySuffix = logOf(QByteArray(csv).replace("Diameter (um)", "gauge_um"));
        CHECK_NEAR(
            identifyLog("log", bySuffix, {.diameter = "gauge_um", .workRpm = 60 / 0.2278})[0].sharpnessNUm, 8,
            0.08);
        CHECK_REFUSED(identifyLog("log", logOf(csv), {}), "--work-rpm");
        CHECK_REFUSED(identifyLog("log", logOf(csv.replace("kN", "A")), {.workRpm = 263}), "its unit");
    }

    static void findsSharpnessAndStiffnessBehindATwoFingerGauge() {
        PlungeSignals signals = measured({}, 3);
        const PlungeSignals ideal = signals;
        for (std::size_t i = 0; i < signals.timesS.size(); ++i) {
            const auto fingerMm = [&](double behindRev) {
                return valueAt(ideal.timesS, ideal.diameterMm,
                               std::max(ideal.timesS[i] - 0.2278 * behindRev - 0.03, 0.0), 1);
            };
            signals.diameterMm[i] = signals.timesS[i] < 0.4 ? 31 : (fingerMm(0.25) + fingerMm(0.75)) / 2;
        }
        const PlungeFit fit = identifyPlunge(splitIntoParts(signals, 0.2278).back(), 0.2278, 0);
        CHECK_NEAR(fit.sharpnessNUm, 8.75, 0.2);
        CHECK_NEAR(fit.stiffnessNUm, 4.4, 0.2);
        CHECK_NEAR(fit.forceLagS, -0.1439, 0.2278 / 6);
    }

    static void findsTheRatioFromPowerAlone() {
        const auto identified = [](const Series& power, double revolutionS) {
            return identifyFromPower(power, revolutionS, [](double) {});
        };
        const PlungeFit worked = identified(metered({}, {{21, 8}, {0, 10}}, 0.06, 1), 0.2278).at(0);
        CHECK_NEAR(worked.lagRev, 1.989, 0.02);
        CHECK_NEAR(worked.timeConstantS(), 0.559, 0.006);
        CHECK_NEAR(worked.powerFilterS, 0.06, 0.02);
        std::mt19937 random(2);
        const auto between = [&](double low, double high) {
            return std::uniform_real_distribution(low, high)(random);
        };
        for (unsigned seed = 0; seed < 12; ++seed) {
            const Truth truth{between(4, 15), 0, between(3, 10), between(0.12, 0.6)};
            const std::vector<std::pair<double, double>> stages{{20, between(5, 12)},
                                                                {5, seed % 3 > 1 ? between(4, 7) : 0},
                                                                {1, seed % 3 > 0 ? between(4, 7) : 0},
                                                                {0, between(4, 10)}};
            const PlungeFit fit =
                identified(metered(truth, stages, between(0.02, 0.2), seed), truth.revolutionS).at(0);
            QVERIFY(fit.isGood());
            CHECK_NEAR(fit.lagRev * truth.stiffnessNUm / truth.sharpnessNUm, 1, 0.05);
        }
        const std::vector<PlungeFit> ofNoise = identified(metered({}, {{0, 30}}, 0.06, 1), 0.2278);
        QVERIFY(std::ranges::none_of(ofNoise, &PlungeFit::isGood));
    }

    static void fallsBackAndSaysWhy() {
        const PlungeJob job;
        PlungeLearner learner(job);
        QCOMPARE(learner.next(job).fallback, Fallback::FirstPart);
        teach(learner, 10);
        const NextCycle next = learner.next(job);
        QCOMPARE(next.mode, PlungeMode::Compensated);
        CHECK_NEAR(next.plan.value().cycle.entryUm, 10.0 * 21 / 5, 1e-9);
        QCOMPARE(learner.next(job, {0.8, 1}).fallback, Fallback::Overridden);
        for (const auto& [sharpnessNUm, problem] :
             {std::pair{20, FitProblem::None}, {10, FitProblem::OffModel}}) {
            PlungeLearner copy = learner;
            teach(copy, sharpnessNUm, problem);
            QCOMPARE(copy.next(job).fallback, Fallback::PoorFit);
        }
        learner.onDressed();
        QCOMPARE(learner.next(job).fallback, Fallback::Dressed);
        QCOMPARE(learner.next(job).plan.value().cycle.entryUm, 0);
    }

    static void forecastsTheDressing() {
        PlungeLearner learner({});
        for (const double sharpnessNUm : {8.0, 8.1, 8.2, 8.3})
            teach(learner, sharpnessNUm);
        // The limit allows 8.95 N/µm, which leaves the parts at 8.4 to 8.9.
        QCOMPARE(learner.partsUntilDress({.roughUmRev = 20, .forceLimitN = 189}), 6);
        QVERIFY(isGap(learner.partsUntilDress({})));
    }

    static void stepsDownWaitsAndThenAsksForDressing() {
        const PlungeJob job{.mode = PlungeMode::Rate,
                            .roughUmRev = 10,
                            .forceLimitN = 100,
                            .rateStepUmRev = 2,
                            .rateWaitRev = 4};
        RateController control;
        double timeS = 0;
        const auto run = [&](double forS, double forceN, bool roughing = true) {
            double overridePct = gap;
            for (auto polls = std::lround(forS / 0.01); polls > 0; --polls)
                overridePct = control.step({timeS += 0.01, 0.25, forceN, gap, roughing, false, forceN > 0},
                                           job, {{.stockUm = 1000, .lagRev = 0.01}}, 200);
            return overridePct;
        };
        run(1, 0);
        QCOMPARE(control.state(), RateState::Approach);
        run(1, 90);
        run(0.02, 900);
        CHECK_NEAR(run(0.5, 90), 100, 0.5);
        run(0.9, 110);
        QCOMPARE(control.targetUm(job), 8);
        run(0.5, 110);
        QCOMPARE(control.targetUm(job), 6);
        QCOMPARE(run(1, 0, false), 100);
        CHECK_NEAR(run(1.5, 90), 60, 0.5);
        QCOMPARE(run(0.1, 110), 0);
        QCOMPARE(control.state(), RateState::DressWanted);
        control.onDressed();
        QCOMPARE(control.targetUm(job), 10);
    }
};

SPARKOUT_SUITE(PlungeLearningTest);

}  // namespace sparkout::test

#include "plunge_learning_test.moc"
