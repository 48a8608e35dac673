#include "machine/methods/limit_monitor.h"
#include "override/methods/override_controller.h"
#include "override/methods/override_summary.h"
#include "override/methods/table_proposal.h"
#include "support/suite.h"

#include <random>

namespace sparkout::test {

class OverrideControlTest : public QObject {
    Q_OBJECT

    static constexpr double pollS = 0.01;

    /// Holds the inputs for a while, and gives the lowest and the last override.
    struct Rig {
        OverrideController controller;
        ControlInputs inputs{
            .wheelTorquePct = 6, .contactTorquesPct = {12}, .directions = {1}, .feedMmMin = 2000};
        double lowestPct = 1000;

        double hold(double forS) {
            double lastPct = gap;
            for (long i = std::lround(forS / pollS); i > 0; --i) {
                inputs.timeS += pollS;
                lastPct = controller.step(inputs).value_or(OverrideDecision{gap, gap}).overridePct;
                lowestPct = std::min(lowestPct, lastPct);
            }
            return lastPct;
        }

        /// Turns the table round, with the inertia torque that it takes.
        void reverse() {
            const double direction = -inputs.directions[0];
            inputs.directions = {direction};
            inputs.contactTorquesPct = {35 * direction};
            hold(0.15);
            inputs.contactTorquesPct = {12 * direction};
            hold(1);
        }

        double cut(double forS) {
            inputs.contactTorquesPct = {20 * inputs.directions[0]};
            const double lastPct = hold(forS);
            inputs.contactTorquesPct = {12 * inputs.directions[0]};
            return lastPct;
        }
    };

    static Rig rigWith(const OverrideTable& table) { return {OverrideController(table)}; }

private Q_SLOTS:
    static void givesTheWorkedValues() {
        const OverrideCurve curve;
        for (const auto& [torquePct, feedMmMin] :
             {std::pair{30, 2000}, {31, 1940}, {47, 980}, {60, 400}, {-5, 2000}})
            CHECK_NEAR(2000 * curve.at(torquePct) / 100, feedMmMin, 1e-9);
    }

    static void interpolatesPointsAndBends() {
        const OverrideCurve points{.points = {{20, 100}, {40, 60}, {80, 10}}};
        QCOMPARE(points.at(0), 100);
        QCOMPARE(points.at(30), 80);
        QCOMPARE(points.at(60), 35);
        QCOMPARE(points.at(90), 20);  // The minimum holds.
        const OverrideCurve bent{.slope = 2, .exponent = 2};
        QCOMPARE(bent.at(50), 100 - 80 * 0.25);
    }

    static void noCurveRisesOrLeavesItsLimits() {
        std::mt19937 random(1);
        const auto between = [&random](double low, double high) {
            return std::uniform_real_distribution(low, high)(random);
        };
        for (int i = 0; i < 500; ++i) {
            const OverrideCurve curve{between(60, 150), between(-10, 80), between(0, 20), between(0, 60),
                                      between(0.1, 5)};
            for (int loadPct = -50; loadPct < 200; ++loadPct) {
                QVERIFY(curve.at(loadPct + 1) <= curve.at(loadPct));
                QVERIFY(curve.at(loadPct) >= curve.minPct && curve.at(loadPct) <= curve.maxPct);
            }
        }
    }

    static void measuresTheLoadAsChosen() {
        using enum LoadMeasure;
        for (const auto& [measure, expectedPct] :
             {std::pair{Raw, 20.0}, {Absolute, 20}, {Squared, 82}, {SumOfSquares, 82}}) {
            Rig rig = rigWith({.measure = measure});
            rig.inputs.wheelTorquePct = -60;
            CHECK_NEAR(rig.hold(1), expectedPct, 1e-9);
        }
    }

    static void smoothsWithItsTimeConstantAtAnyPollRate() {
        for (const int steps : {2, 20, 500}) {
            OverrideController controller({.smoothingS = 0.2});
            double loadPct = controller.step({.wheelTorquePct = 0}).value().loadPct;
            for (int i = 1; i <= steps; ++i)
                loadPct = controller.step({.timeS = 0.2 * i / steps, .wheelTorquePct = 50}).value().loadPct;
            CHECK_NEAR(loadPct, 50 * (1 - std::exp(-1)), 1e-9);
        }
    }

    static void fallsAtOnceAndRecoversAtItsRate() {
        Rig rig = rigWith({.recoverPctS = 40});
        rig.hold(1);
        rig.inputs.wheelTorquePct = 60;
        QCOMPARE(rig.hold(pollS), 20);
        rig.inputs.wheelTorquePct = 6;
        CHECK_NEAR(rig.hold(0.5), 40, 1e-6);
    }

    static void decidesNothingOnAGapAndRecovers() {
        Rig rig = rigWith({.smoothingS = 0.1});
        for (const double bad : {gap, std::numeric_limits<double>::infinity(), 1e200}) {
            rig.inputs.wheelTorquePct = bad;
            QVERIFY(isGap(rig.hold(0.1)));
            rig.inputs.wheelTorquePct = 47;
            CHECK_NEAR(rig.hold(3), 49, 1e-6);
        }
    }

    static void holdsForTheEntryTimeAfterEachContact() {
        Rig rig = rigWith({.entry = EntryRule{60, 1}});
        QCOMPARE(rig.hold(2), 100);
        for (int stroke = 0; stroke < 3; ++stroke) {
            QCOMPARE(rig.cut(0.2), 60);
            QCOMPARE(rig.cut(0.7), 60);
            QCOMPARE(rig.cut(0.4), 100);
            rig.hold(0.5);
            rig.reverse();
        }
    }

    static void seesContactAsAFallOfTorque() {
        for (const auto& [sense, fallsForwards, fallsBackwards] :
             {std::tuple{ContactSense::Fall, true, true},
              {ContactSense::FallForwards, true, false},
              {ContactSense::FallBackwards, false, true}}) {
            Rig rig = rigWith({.entry = EntryRule{60, 1}, .contact = {.sense = sense}});
            QCOMPARE(rig.hold(2), 100);
            for (int stroke = 0; stroke < 4; ++stroke) {
                const double direction = rig.inputs.directions[0];
                rig.inputs.contactTorquesPct = {direction *
                                                ((direction > 0 ? fallsForwards : fallsBackwards) ? 4 : 20)};
                QCOMPARE(rig.hold(0.2), 60);
                rig.inputs.contactTorquesPct = {direction * 12};
                QCOMPARE(rig.hold(2), 100);
                rig.lowestPct = 100;
                rig.reverse();
                QCOMPARE(rig.lowestPct, 100);
            }
        }
    }

    static void aLowerCurveWinsOverEntry() {
        Rig rig = rigWith({.entry = EntryRule{60, 1}});
        rig.hold(2);
        rig.inputs.wheelTorquePct = 47;
        CHECK_NEAR(rig.cut(0.3), 49, 1e-9);
    }

    static void aReversalIsNoContact() {
        Rig rig = rigWith({.entry = EntryRule{60, 1}});
        rig.hold(2);
        for (int stroke = 0; stroke < 4; ++stroke)
            rig.reverse();
        QCOMPARE(rig.lowestPct, 100);
    }

    static void holdsForWholeStrokes() {
        Rig rig = rigWith({.entry = EntryRule{60, 0, 2}});
        rig.hold(2);
        for (const double expectedPct : {60, 60, 100, 100}) {
            QCOMPARE(rig.cut(3), expectedPct);
            rig.hold(0.5);
            rig.reverse();
        }
    }

    static void neverSpeedsUpAManualFeed() {
        Rig rig = rigWith({.curve = {.maxPct = 150}});
        QCOMPARE(rig.hold(0.1), 150);
        rig.inputs.automatic = false;
        QCOMPARE(rig.hold(pollS), 100);
    }

    static void oneNoisyOverloadIsOneAlarm() {
        LimitMonitor monitor;
        const SignalLimits limits{55, 70};
        QCOMPARE(monitor.step(-56, 0, limits), LoadLevel::Warning);
        for (int i = 1; i < 200; ++i)
            QCOMPARE(monitor.step(i % 2 == 1 ? 70.5 : 69.5, i * pollS, limits), LoadLevel::Overload);
        QCOMPARE(monitor.step(gap, 50, limits), LoadLevel::Overload);
        monitor.step(10, 51, limits);
        QCOMPARE(monitor.step(10, 60, limits), LoadLevel::Normal);
    }

    static void summarisesByTimeAndLeavesGapsOut() {
        const OverrideSummary summary = summariseOverride({{0, 3, 4, 10, 11}, {100, 40, gap, 100, 100}});
        QCOMPARE(summary.meanPct, (300.0 + 40 + 100 + 100) / 6);
        QCOMPARE(summary.minPct, 40);
        QCOMPARE(summary.slowedS, 1);
        QCOMPARE(summary.decidedS, 5);
    }

    static void proposesACurveThroughTheHeavyCut() {
        std::mt19937 random(2);
        std::normal_distribution noise(0.0, 0.3);
        Series cuts;
        Series air;
        for (int i = 0; i < 4000; ++i) {
            cuts.append(i * pollS, (i / 500 % 2 == 0 ? 6 : 42) + noise(random));
            air.append(i * pollS, 6 + noise(random));
        }
        const TableProposal proposal = proposeTable(cuts, std::vector<double>(4000, 70)).value();
        CHECK_NEAR(proposal.idlePct, 6, 0.3);
        CHECK_NEAR(proposal.table.curve.at(42), 70, 1);
        QCOMPARE(proposal.table.curve.at(6), 100);
        // Half the gain of 2.25 at which a usual meter hunts.
        CHECK_NEAR(proposal.table.curve.slope, 1.125 * 70 / 36, 0.1);
        QVERIFY(!proposeTable(air, {}));
    }
};

SPARKOUT_SUITE(OverrideControlTest);

}  // namespace sparkout::test

#include "override_control_test.moc"
