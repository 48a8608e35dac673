#include "examples/examples.h"
#include "job/advice_report.h"
#include "support/advice_figures.h"
#include "support/chatter_figures.h"
#include "support/suite.h"

#include <numbers>
#include <random>

namespace sparkout::test {

class AdviceTest : public QObject {
    Q_OBJECT

    static constexpr double lowestLimitNMm = 2 * 20'000 * 0.03 * 1.03;

    /// One mode, at a speed so low that the limit is that of the lobes' bottoms.
    static NamedSetup slowJob() {
        return {"job",
                {.structures = {Structure{{Mode{500, 0.03, 20}}}},
                 .listedRpm = {50},
                 .advice = {.frequencyErrorPct = 0, .dampingErrorPct = 0, .stiffnessErrorPct = 0}}};
    }

    /// Ks is even between two values in each of two bands of depth.
    static NamedModel bandedModel(std::size_t shallowKs, std::size_t deepKs) {
        KnowledgeModel model{
            {{"depth", "mm", FactorRole::Depth, rangesBetween(std::array{0.1, 0.8, 3.0})},
             {"ks", "N/mm²", FactorRole::Ks, rangesBetween(std::array{500.0, 1000.0, 2000.0}), {0}}}};
        for (std::size_t column = 0; const std::size_t state : {shallowKs, deepKs})
            model.factors[1].columns[column++].probabilities = {state == 0 ? 1.0 : 0, state == 1 ? 1.0 : 0};
        return {"model", model};
    }

    static Condition best(const NamedSetup& job, const NamedModel& model, const PushRange& range = {}) {
        return adviserFor(job, model, range).advise().ranked.at(0);
    }

private Q_SLOTS:
    static void theDepthIsTheLimitAtTheAcceptedRisk() {
        NamedSetup job = slowJob();
        for (const double riskPct : {1, 10, 40}) {
            job.setup.advice.riskPct = riskPct;
            const Condition found = best(job, bandedModel(1, 1));
            CHECK_NEAR(found.point.depthMm, lowestLimitNMm / (2000 - 10 * riskPct), 0.002);
            CHECK_NEAR(100 * found.chatterProbability, riskPct - 0.2, 0.2);
            CHECK_NEAR(found.removalMm3S, found.point.depthMm * 0.1 * std::numbers::pi * 50 * 50 / 60, 1e-9);
            QCOMPARE(found.limit, CutLimit::Chatter);
        }
    }

    static void aDeeperBandMayBeStableWhereAShallowerIsNot() {
        const Adviser adviser = adviserFor(slowJob(), bandedModel(1, 0));
        QCOMPARE(adviser.judge(CutPoint{50, 0.75}).limit, CutLimit::Chatter);
        CHECK_NEAR(adviser.advise().ranked.at(0).point.depthMm, lowestLimitNMm / 975, 0.011);
    }

    static void namesTheLimitThatBinds() {
        NamedSetup job = slowJob();
        const NamedModel model = bandedModel(1, 1);
        const Condition held = best(job, model, {.depthMm = {0, 0.5}, .depthResolutionMm = 0.04});
        QCOMPARE(held.point.depthMm, 0.48);
        QCOMPARE(held.limit, CutLimit::Depth);
        job.setup.advice.forceLimitN = 78;
        CHECK_NEAR(best(job, model).point.depthMm, 78 / 0.1 / 1950, 0.0011);
        QCOMPARE(best(job, model).limit, CutLimit::Force);
        job.setup.powerKw = 0.01;
        CHECK_NEAR(2.5 * best(job, model).removalMm3S, 10, 0.04);
        QCOMPARE(best(job, model).limit, CutLimit::Power);
        job.setup.advice.forceLimitN = 1;
        const Adviser blocked = adviserFor(job, model);
        QVERIFY(blocked.advise().ranked.empty());
        CHECK_CONTAINS(describeBlocks(blocked, blocked.advise()), "the force limit, 1 N");
    }

    static void noConditionBeatsTheAdvice() {
        std::mt19937 random(5);
        const NamedModel model = findModel(nullptr, "turning-starter");
        NamedSetup job{"job", setupOfScenario("boring")};
        job.setup.speedCount = 60;
        job.setup.structures[0].modes[0].stiffnessNUm = 20;
        for (int trial = 0; trial < 5; ++trial) {
            job.setup.advice.riskPct = std::uniform_real_distribution(1.0, 30.0)(random);
            job.setup.structures[0].modes[0].frequencyHz =
                std::uniform_real_distribution(300.0, 500.0)(random);
            const Adviser adviser = adviserFor(job, model);
            double most = 0;
            for (std::size_t i = 0; i < 60 * std::size_t{1000}; ++i) {
                const Condition cut = adviser.judge(i / 1000, static_cast<double>(1 + i % 1000) / 200);
                most = std::max(most, cut.limit == CutLimit::None ? cut.removalMm3S : 0);
            }
            const Condition found = adviser.advise().ranked.at(0);
            CHECK_NEAR(found.removalMm3S / most, 1, 0.025);
            QVERIFY(100 * found.chatterProbability <= job.setup.advice.riskPct + 1e-9);
        }
    }

    static void grindingKeepsForceRoughnessAndBurn() {
        NamedSetup job{"job", setupOfScenario("plunge-chatter")};
        const NamedModel model = findModel(nullptr, "grinding-starter");
        const Condition cut = best(job, model);
        QVERIFY(cut.forceN <= 120 && cut.raUm <= 0.6 && cut.burnMarginPct >= 0);
        job.setup.advice.work.widthMm = 3;
        job.setup.advice.wheel.burnFactor = 1000;
        job.setup.advice.forceLimitN = 0;
        job.setup.advice.raLimitUm = 0.5;
        const Condition smooth = best(job, model);
        QCOMPARE(smooth.limit, CutLimit::Roughness);
        CHECK_NEAR(smooth.removalMm3S / 3 / 80, 0.1, 0.001);
        job.setup.advice.wheel.burnFactor = job.setup.advice.wheel.burnBaseJMm3 = 0.1;
        const Adviser burning = adviserFor(job, model);
        CHECK_CONTAINS(describeBlocks(burning, burning.advise()), "burn");
        CHECK_REFUSED(adviserFor(job, bandedModel(0, 0)), "no model of grinding");
    }

    static void aStepIsLimitedAndAvoidsKnownChatter() {
        NamedSetup job{"job", setupOfScenario("boring")};
        const NamedModel model = findModel(nullptr, "turning-starter");
        const CutPoint step = adviserFor(job, model).stepFrom({3700, 0.1}).value().point;
        QVERIFY(step.rpm > 3700 && step.rpm <= 1.2 * 3700 && step.depthMm <= 0.15);
        const CutPoint first = best(job, model).point;
        job.setup.testCuts.push_back({first, true});
        const Adviser wiser = adviserFor(job, model);
        QVERIFY(wiser.judge(first).limit != CutLimit::None && wiser.judge(first).chatterProbability > 0.8);
        QVERIFY(wiser.advise().ranked.empty() ||
                wiser.advise().ranked.front().removalMm3S < wiser.judge(first).removalMm3S);
    }

    static void theChanceIsThatOfDrawnMachines() {
        const NamedSetup job{
            "job", {.structures = {Structure{{Mode{500, 0.03, 8}}}}, .fromRpm = 4000, .toRpm = 5500}};
        const Adviser adviser = adviserFor(job, bandedModel(1, 1));
        std::mt19937 random(3);
        std::normal_distribution normal;
        for (const CutPoint& point : {CutPoint{5030, 0.5}, {5090, 0.7}, {4600, 0.3}, {4300, 0.6}}) {
            constexpr int draws = 3000;
            double chattered = 0;
            for (int draw = 0; draw < draws; ++draw) {
                LobeSetup drawn = job.setup;
                drawn.structures[0].modes = {{500 * std::exp(0.01 * normal(random)),
                                              0.03 * std::exp(0.15 * normal(random)),
                                              8 * std::exp(0.1 * normal(random))}};
                drawn.ksNMm2 = std::uniform_real_distribution(1000.0, 2000.0)(random);
                chattered += checkCut(drawn, point).chatters ? 1 : 0;
            }
            CHECK_NEAR(adviser.judge(point).chatterProbability, chattered / draws, 0.025);
        }
    }

    static void cutsNarrowTheModes() {
        NamedSetup job = slowJob();
        job.setup.advice.stiffnessErrorPct = 30;
        const NamedModel model{"model", {{{"ks", {}, FactorRole::Ks, {{"the one", 1000}}}}}};
        const double doubtfulMm = best(job, model).point.depthMm;
        CHECK_NEAR(doubtfulMm, lowestLimitNMm / 1000 * std::exp(-1.645 * 0.3), 0.05);
        job.setup.testCuts = {{{70, 1.5}, false}, {{90, 1.5}, false}};
        QVERIFY(best(job, model).point.depthMm > 1.35 && best(job, model).point.depthMm < 1.6);
        // Chatter where it was all but ruled out is believed all the same.
        job.setup.testCuts = {{{70, 0.25}, true}};
        QVERIFY(adviserFor(job, model).judge(CutPoint{50, 0.27}).chatterProbability > 0.8);
    }

    static void aStatedRiskComesTrue() {
        double cuts = 0;
        double chattered = 0;
        for (std::uint64_t seed = 1; seed <= 30; ++seed) {
            for (const RiskedCut& cut : runRiskTrial({.seed = seed, .grinding = seed % 2 == 0, .cuts = 6})) {
                ++cuts;
                chattered += cut.chattered ? 1 : 0;
            }
        }
        QVERIFY(cuts > 120 && chattered > 0 && chattered < 0.1 * cuts);
    }

    static void processDampingLiftsTheSlowLobes() {
        LobeSetup setup = slowJob().setup;
        setup.processDampingNMm = 40;
        // One mode, at the bottom of its lobes, with the flank's damper as more damping of its own.
        const double speedMmS = std::numbers::pi * setup.diameterMm * 50 / 60;
        double limitMm = 0;
        for (int round = 0; round < 100; ++round) {
            const double ratio = 0.03 + 40 * limitMm / speedMmS * 2 * std::numbers::pi * 500 / (2 * 20'000);
            limitMm = 2 * 20'000 * ratio * (1 + ratio) / setup.ksNMm2;
        }
        QVERIFY(limitMm > 1.5 * lowestLimitNMm / setup.ksNMm2);
        CHECK_NEAR(checkCut(setup, {50, 1}).limitMm, limitMm, 0.01 * limitMm);
        QCOMPARE(parseLobeSetup({"setup", jsonText(toJson(setup))}).setup.processDampingNMm, 40);
    }

    static void ranksOnlyTheTopsOfLobes() {
        NamedSetup job{"job", setupOfScenario("boring")};
        job.setup.advice.given.clear();
        const Advice advice = adviserFor(job, bandedModel(1, 1)).advise();
        QCOMPARE(advice.ranked.size(), 5);
        // A lobe peaks where a revolution holds nearly a whole number of the mode's waves.
        for (const Condition& ranked : advice.ranked)
            QVERIFY(ranked.point.rpm == 5500 ||
                    std::abs(std::remainder(500 * 60 / ranked.point.rpm, 1)) < 0.15);
    }

    static void warnsOfALargeStep() {
        const Adviser adviser =
            adviserFor({"job", setupOfScenario("boring")}, findModel(nullptr, "turning-starter"));
        CHECK_CONTAINS(describeLargeStep(adviser, {3500, 0.1}, {3500, 0.9}), "9 times as deep");
        CHECK_CONTAINS(describeLargeStep(adviser, {3500, 0.1}, {5000, 0.1}), "large step");
        QVERIFY(describeLargeStep(adviser, {3500, 0.1}, {4200, 0.15}).isEmpty());
    }

    static void theLoopImprovesOnAWrongPrior() {
        for (const double priorFactor : {0.6, 1.4}) {
            const std::vector<LoopCut> cuts =
                runAdviceTrial({.seed = 21, .priorFactor = priorFactor, .modesAreExact = true});
            QVERIFY(cuts.front().shareOfBest < 0.3 && cuts.back().shareOfBest > 0.75);
            QCOMPARE(std::ranges::count(cuts, true, &LoopCut::chattered), 0);
        }
    }
};

SPARKOUT_SUITE(AdviceTest);

}  // namespace sparkout::test

#include "advice_test.moc"
#include "text/json_document.h"
