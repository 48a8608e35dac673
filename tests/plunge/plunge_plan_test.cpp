#include "plunge/files/nc_program.h"
#include "plunge/plunge_review.h"
#include "signal/interpolation.h"
#include "support/plunge_model.h"
#include "support/programs.h"
#include "support/suite.h"

#include <QRegularExpression>

#include <random>

namespace sparkout::test {

class PlungePlanTest : public QObject {
    Q_OBJECT

    static Series pathOf(const CyclePlan& plan) {
        Series path;
        for (const CycleStep& corner : plan.corners())
            path.append(corner.timeRev * plan.revolutionS, corner.slideUm);
        return path;
    }

    static PlainPlunge follow(const CyclePlan& plan, const PlungeJob& job) {
        const Series path = pathOf(plan);
        return grindPlainly([&](double timeS) { return valueAt(path.timesS, path.values, timeS, 1e9); },
                            plan.timeS() - 1e-9, job.revolutionS(), job.sharpnessNUm, job.stiffnessNUm);
    }

    static double at(const Series& series, double timeS) {
        return valueAt(series.timesS, series.values, timeS, 1);
    }

    /// The radius in mm against time, from the calls that LinuxCNC's interpreter makes.
    static Series interpret(const QByteArray& program) {
        const Folder folder;
        const auto outcome = Program("rs274", {"-g", "-v", folder.write("parameters.var", QByteArray()),
                                               folder.write("cycle.ngc", program)})
                                 .finish();
        if (outcome.exitCode != 0 || !outcome.out.contains("PROGRAM_END"))
            throw Error(outcome.errors + outcome.out);
        Series moves;
        double feedMmMin = 0;
        for (const auto& call :
             QRegularExpression(R"((STRAIGHT_TRAVERSE|STRAIGHT_FEED|SET_FEED_RATE|DWELL)\(([-\d.]+))")
                 .globalMatch(outcome.out)) {
            const double value = call.captured(2).toDouble();
            if (call.captured(1) == "SET_FEED_RATE")
                feedMmMin = value;
            else if (call.captured(1) == "DWELL")
                moves.append(moves.timesS.back() + value, moves.values.back());
            else if (call.captured(1) == "STRAIGHT_FEED")
                moves.append(moves.timesS.back() + 60 * std::abs(value - moves.values.back()) / feedMmMin,
                             value);
            else if (moves.empty())
                moves.append(0, value);
        }
        return moves;
    }

private Q_SLOTS:
    static void meetsTheWorkedTimes() {
        for (const auto& [stiffnessNUm, conventionalS, compensatedS, backedOffS] :
             {std::array{4.4, 5.16, 3.18, 2.47}, std::array{13.8, 3.15, 2.69, 2.46}}) {
            PlungeJob job{.stiffnessNUm = stiffnessNUm, .uncertaintyPct = 0};
            const CyclePair plans = planBothCycles("job", job);
            CHECK_NEAR(plans.conventional.timeS(), 0.99 * conventionalS, 0.01 * conventionalS);
            CHECK_NEAR(plans.compensated.timeS(), backedOffS, 0.02);
            job.backOff = false;
            CHECK_NEAR(planCompensated(job).value().timeS(), compensatedS, 0.03);
        }
    }

    static void everyPlanMeetsItsQualityOnAPlainModel() {
        std::mt19937 random(3);
        const auto between = [&](double low, double high) {
            return std::uniform_real_distribution(low, high)(random);
        };
        for (int i = 0; i < 15; ++i) {
            const double diameterMm = between(10, 200);
            const double workSpeedMS = between(0.2, 1);
            const PlungeJob job{.work = {.diameterMm = diameterMm, .stockUm = between(150, 400)},
                                .workSpeedMS = workSpeedMS,
                                .roughUmRev = between(8, 25),
                                .fineUmRev = between(0.5, 2),
                                .backOff = i % 2 == 0,
                                .stiffnessNUm = between(3, 30),
                                .sharpnessNUm = between(3, 12)};
            const CyclePair plans = planBothCycles("job", job);
            for (const CyclePlan* plan : {&plans.conventional, &plans.compensated}) {
                const PlainPlunge part = follow(*plan, job);
                CHECK_NEAR(part.meanRemovedUm, job.work.stockUm, 0.1);
                QVERIFY(part.depthUm.values.back() < 1.05 * job.stepUm);
                QVERIFY(std::ranges::max(part.depthUm.values) < 1.001 * job.roughUmRev);
                CHECK_NEAR(at(part.depthUm, plan->timeS() - plan->stageS(3) - 0.003 * job.revolutionS()),
                           job.fineUmRev, 0.21 * job.fineUmRev);
            }
            CHECK_NEAR(at(follow(plans.compensated, job).depthUm, job.revolutionS()), job.roughUmRev,
                       0.01 * job.roughUmRev);
        }
    }

    static void uncertaintyBuysFineStock() {
        const auto lastFineUm = [](double uncertaintyPct) {
            const CyclePlan plan = planCompensated({.uncertaintyPct = uncertaintyPct}).value();
            return runCycle(plan.cycle, {150, 8.75 / 0.9 / 4.4}, 200).lastFineDepthUm;
        };
        QVERIFY(lastFineUm(0) > 1.7);
        QVERIFY(lastFineUm(12) < 1.2);
    }

    static void linuxCncMakesThePlannedMoves() {
        for (const bool internal : {false, true}) {
            const PlungeJob job{
                .work = {.internal = internal}, .wheel = {.diameterMm = 20}, .coolantForceN = 11};
            const CyclePair plans = planBothCycles("job", job);
            for (const auto& [plan, diameterMode] : {std::pair{plans.compensated, true},
                                                     {plans.compensated, false},
                                                     {plans.conventional, true}}) {
                const Series moves = interpret(
                    ncProgram({"a) G0 X0 (MSG,\nM3", job}, plan, {NcDialect::LinuxCnc, diameterMode}));
                const Series path = pathOf(plan);
                QCOMPARE(moves.size(), path.size() + 1);  // The approach comes first.
                for (std::size_t i = 0; i < path.size(); ++i) {
                    const double stockMm = (job.work.stockUm - 2.5 - path.values[i]) / 1000;
                    CHECK_NEAR(moves.values[i + 1], 14.5 + (internal ? -stockMm : stockMm), 0.00006);
                    // The interpreter prints a tenth of a µm, which is 23 ms at the fine feed.
                    CHECK_NEAR(moves.timesS[i + 1] - moves.timesS[1], path.timesS[i], 0.05);
                }
            }
        }
    }

    static void fanucFeedsPerRevolution() {
        const PlungeJob job;
        const CyclePlan plan = planCompensated(job).value();
        const QString program = ncProgram({"shaft", job}, plan, {NcDialect::Fanuc, true});
        QVERIFY(program.startsWith("%\nO0001\n") && program.endsWith("M30\n%\n"));
        CHECK_CONTAINS(program, "G99");
        CHECK_CONTAINS(program, "G01 X29.3000 F0.02100\n");
        // 21 µm of depth and 8.75 × 21 / 4.4 µm of deflection, in one revolution.
        CHECK_CONTAINS(program, "G01 X29.1745 F0.0627");
    }

    static void givesTheProcessFigures() {
        PlungeJob job;
        const ProcessFigures figures = processFigures(job);
        CHECK_NEAR(figures.removalRateMm2S, 8.4, 1e-9);
        CHECK_NEAR(figures.chipThicknessUm, 0.105, 1e-9);
        CHECK_NEAR(figures.speedRatio, 200, 1e-9);
        CHECK_NEAR(figures.equivalentDiameterMm, 23.3557, 1e-4);
        CHECK_NEAR(figures.contactLengthMm, 0.70034, 1e-5);
        CHECK_NEAR(figures.energyJMm3, 30.625, 1e-9);
        CHECK_NEAR(figures.burnEnergyJMm3, 6.2 + 7.2 * 2.19836 * 18.1274 / 20, 1e-3);
        QVERIFY(!figures.grindsLobes);
        job.wheel.speedMS = 48 * 0.4 * 120 / 29;
        CHECK_CONTAINS(processWarnings(job).join(' '), "48 lobes");
        CHECK_NEAR(
            (GrindingCut{{.diameterMm = 32}, {.diameterMm = 40, .internal = true}}.equivalentDiameterMm()),
            160, 1e-9);
    }

    static void fitsTheBurnThreshold() {
        const Wheel truth{.burnBaseJMm3 = 15, .burnFactor = 11};
        PlungeJob job;
        CHECK_REFUSED(fitBurn(job), "one burnt and one sound");
        std::mt19937 random(5);
        std::uniform_real_distribution<double> share;
        for (int i = 0; i < 200; ++i) {
            const double depthUm = 4 + 30 * share(random);
            const double speedMS = 0.2 + share(random);
            const double factor = 0.7 + 0.6 * share(random);
            job.burnSamples.push_back({depthUm, speedMS,
                                       factor * GrindingCut{truth, {}, depthUm, speedMS}.burnEnergyJMm3(),
                                       factor > 1});
        }
        const BurnFit fit = fitBurn(job);
        QCOMPARE(fit.burntCalledSound + fit.soundCalledBurnt, 0);
        CHECK_NEAR(fit.baseJMm3, 15, 1.5);
        CHECK_NEAR(fit.factor, 11, 0.6);
        CHECK_REFUSED(
            readBurnTable({"burn.csv", "depth_um,work_speed_m_s,energy_j_mm3,burnt\n5,1,30,1\n5,1,20,2\n"}),
            R"(burn.csv, line 3, column "burnt")");
    }

    static void refusesAnImpossibleJobWithItsCause() {
        const auto read = [](const QString& key, const QJsonValue& value) {
            return parsePlungeJob({"job.json", jsonText(with(toJson(PlungeJob()), key, value))});
        };
        CHECK_REFUSED(read("stock_um", 0), "stock_um: there is no stock");
        CHECK_REFUSED(read("stiffness_n_um", 0), "stiffness_n_um: it must be above 0");
        CHECK_REFUSED(read("fine_um_rev", 22), "is above the rough one");
        CHECK_REFUSED(read("stifness", 1), "stifness");
        CHECK_REFUSED(read("internal", true), "does not fit into the bore");
        CHECK_REFUSED(read("mode", "rate"), "needs a force limit");
        CHECK_REFUSED(read("stiffness_n_um", 0.0044), "check the units");
        const PlungeJob odd{
            .mode = PlungeMode::Rate, .backOff = false, .forceLimitN = 99, .burnSamples = {{1, 2, 3, true}}};
        QCOMPARE(parsePlungeJob({"job.json", jsonText(toJson(odd))}).job, odd);
    }
};

SPARKOUT_SUITE(PlungePlanTest);

}  // namespace sparkout::test

#include "plunge_plan_test.moc"
