#include "examples/examples.h"
#include "override/methods/table_proposal.h"
#include "support/stepped_plc.h"
#include "support/suite.h"

#include <numbers>
#include <random>

namespace sparkout::test {

class HuntingTest : public QObject {
    Q_OBJECT

    /// A cut whose load grows with the override, behind a meter that is late.
    struct SlowCut {
        SteppedPlc plc;
        double loadPerOverride = 0.8;
        double exponent = 1;
        double noisePct = 0;
        Series shownPct;
        std::vector<double> overridesPct;

        SlowCut(const OverrideTable& table, double delayS, double lagS)
            : plc(table), onTheWay_(static_cast<std::size_t>(std::lround(delayS / 0.02)), 10) {
            plc.scan = [=, this] {
                overridesPct.push_back(plc.overridePct);
                onTheWay_.push_back(10 + 100 * loadPerOverride * std::pow(plc.overridePct / 100, exponent));
                meterPct_ += (onTheWay_.front() - meterPct_) * -std::expm1(-0.02 / lagS);
                onTheWay_.pop_front();
                shownPct.append(plc.timeS, meterPct_ + noisePct * std::normal_distribution()(random_));
                plc.loadRaw = 10 * shownPct.values.back();
            };
            plc.station().arm(ArmFor::Control);
        }

        double swingOver(double seconds) {
            const auto from = std::ssize(overridesPct);
            plc.run(seconds);
            const auto [lowest, highest] =
                std::minmax_element(overridesPct.begin() + from, overridesPct.end());
            return *highest - *lowest;
        }

    private:
        std::deque<double> onTheWay_;
        double meterPct_ = 10;
        std::mt19937 random_{1};
    };

    static OverrideTable shipped() {
        OverrideTable table = exampleTable("surface").table;
        table.entry.reset();
        return table;
    }

private Q_SLOTS:
    static void isCalmWithinSixSecondsOnTheSameCurve() {
        for (const OverrideTable& table :
             {OverrideTable(), shipped(),
              OverrideTable{.curve = {.slope = 8}, .smoothingS = 0.1, .recoverPctS = 50}}) {
            SlowCut cut(table, 0.2, 0.2);
            cut.plc.run(1.5);
            QVERIFY(cut.swingOver(1.5) > 15);
            cut.plc.run(3);
            CHECK_NEAR(cut.swingOver(20), 0, 9);
            CHECK_CONTAINS(cut.plc.eventsOf("hunting"), "is now calmed");
            CHECK_NEAR(cut.plc.overridePct, table.curve.at(10 + 0.8 * cut.plc.overridePct),
                       2 + table.curve.slope);

            cut.loadPerOverride = 0;
            cut.plc.run(3.5);
            QCOMPARE(cut.plc.overridePct, 100);
            cut.plc.scan = {};
            cut.plc.loadRaw = 1500;
            cut.plc.run(0.06);
            QCOMPARE(cut.plc.overridePct, 20);
        }
    }

    static void calmsAnyMeterAndCut() {
        std::mt19937 random(7);
        const auto between = [&random](double low, double high) {
            return std::uniform_real_distribution(low, high)(random);
        };
        for (int trial = 0; trial < 200; ++trial) {
            SlowCut cut({.curve = {.kneePct = between(20, 40), .slope = between(2, 5)},
                         .smoothingS = between(0, 0.2),
                         .recoverPctS = trial % 2 * 60.0},
                        between(0.05, 0.5), between(0.03, 0.4));
            cut.loadPerOverride = between(0.4, 1.2);
            cut.exponent = between(0.7, 1.1);
            cut.noisePct = between(0, 0.2);
            cut.plc.run(15);
            const double swingPct = cut.swingOver(10);
            QVERIFY2(swingPct < 10, qPrintable(QString("trial %1: %2").arg(trial).arg(swingPct)));
        }
    }

    static void aWorkpieceThatSwingsTheLoadIsNoHunting() {
        for (const double periodS : {0.5, 1.2, 3.0}) {
            SteppedPlc plc;
            plc.scan = [&] {
                plc.loadRaw = 350 + 150 * std::sin(2 * std::numbers::pi * plc.timeS / periodS);
            };
            plc.station().arm(ArmFor::Control);
            plc.run(30);
            plc.written.clear();
            plc.run(periodS);
            QVERIFY(std::ranges::max(plc.written) == 100 && plc.eventsOf("hunting").isEmpty());
        }
    }

    static void theHuntingGainIsThatOfTheClosedForm() {
        // With equal delay and lag, the phase is half a turn where x + atan(x) = π.
        CHECK_NEAR(huntingGain({0.2, 0.2}, 0), std::hypot(1, 2.028758), 1e-4);
        CHECK_NEAR(huntingGain({0.5, 0}, 0), 1, 1e-9);
    }

    static void measuresTheMeterAndWarnsOfASteepTable() {
        SlowCut cut({}, 0.3, 0.1);
        cut.noisePct = 0.3;
        cut.plc.run(8);
        const LoadResponse meter = cut.plc.status.loadMeter.value();
        CHECK_NEAR(meter.delayS + meter.lagS, 0.4, 0.05);
        CHECK_NEAR(meter.loadPerOverride, 0.8, 0.08);
        CHECK_CONTAINS(cut.plc.eventsOf("slow_meter"), "may hunt");
        QCOMPARE(warningOfHunting({.curve = {.slope = 1}}, meter), "");
    }

    static void aProposalIsCalmWithoutDamping() {
        for (const bool knobTurned : {false, true}) {
            const double delayS = knobTurned ? 0.5 : 0.2;
            SlowCut good({.curve = {.slope = 0}}, delayS, 0.2);
            good.loadPerOverride = 0;
            good.plc.run(2);
            good.loadPerOverride = 0.5;
            for (const double knobPct : {100, 70, 100}) {
                good.plc.overridePct = knobTurned ? knobPct : 100;
                good.plc.run(6);
            }
            const TableProposal proposal = proposeTable(good.shownPct, good.overridesPct).value();
            QCOMPARE(proposal.meter.has_value(), knobTurned);
            good.plc.station().stopControl();
            good.plc.poll();
            SlowCut heavier(proposal.table, delayS, 0.2);
            heavier.loadPerOverride = 0.6;
            heavier.plc.run(10);
            CHECK_NEAR(heavier.swingOver(5), 0, 5);
            QCOMPARE(heavier.plc.eventsOf("hunting"), "");
        }
    }
};

SPARKOUT_SUITE(HuntingTest);

}  // namespace sparkout::test

#include "hunting_test.moc"
