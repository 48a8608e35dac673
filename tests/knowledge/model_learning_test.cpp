#include "examples/examples.h"
#include "knowledge/cut_learning.h"
#include "knowledge/methods/model_edits.h"
#include "knowledge/model_report.h"
#include "support/files.h"
#include "support/networks.h"
#include "support/suite.h"

#include <numbers>

namespace sparkout::test {

class ModelLearningTest : public QObject {
    Q_OBJECT

    static KnowledgeModel workedPrior() {
        KnowledgeModel model{{namedFactor("wear", 4)}};
        model.factors[0].columns[0].probabilities = {0.1, 0.2, 0.2, 0.5};
        return model;
    }

    static CutTable tableOf(const QByteArray& text) { return readCutTable({"cuts.csv", text}); }

    /// 100 cuts, of which 80 are in the last state.
    static CutTable workedCuts() {
        return tableOf("wear\n" + QByteArray("s0\n").repeated(5) + QByteArray("s1\ns2\ns2\n").repeated(5) +
                       QByteArray("s3\n").repeated(80));
    }

    static double lastShare(const LearningOptions& options) {
        return learnTable(learnCuts(workedPrior(), workedCuts(), {}, options).model, 0).posterior.back();
    }

    static LearnedCuts taughtStarter(const QByteArray& text, CutMapping mapping = {}) {
        mapping.given["material"] = "tool steel";
        return learnCuts(findModel(nullptr, "turning-starter").model, tableOf(text), mapping);
    }

    static double firstKs(const QByteArray& text, const CutMapping& mapping = {}) {
        return std::get<double>(taughtStarter(text, mapping).model.readingsOf(4).at(0));
    }

private Q_SLOTS:
    static void theWorkedUpdatesHold() {
        CHECK_NEAR(lastShare({.priorCount = 10}), 0.7727, 5e-5);
        CHECK_NEAR(lastShare({.priorCount = 1000}), 0.5273, 5e-5);
        CHECK_NEAR(lastShare({.priorCount = 10, .weight = 100}), 580.0 / 1100, 1e-12);
        CHECK_NEAR(lastShare({.weight = 3, .rule = LearningRule::RelativeWeight}), 230.0 / 400, 1e-12);
        CHECK_NEAR(lastShare({.rule = LearningRule::Likelihood}), 0.8, 1e-12);
    }

    static void theNumeratorIsTheNextPrior() {
        const KnowledgeModel first = learnCuts(workedPrior(), workedCuts(), {}).model;
        const CutTable more = tableOf("wear\ns3\ns0\ns0\n");
        CHECK_NEAR(learnTable(learnCuts(first, more, {}).model, 0).posterior.back(), 86.0 / 113, 1e-12);
        CHECK_NEAR(learnTable(learnCuts(first, more, {}, {.weight = 0.1}).model, 0).posterior.back(),
                   9.5 / 14, 1e-12);
    }

    static void aColumnWithoutCutsKeepsItsPrior() {
        KnowledgeModel model{{namedFactor("tool", 2), namedFactor("wear", 2, {0})}};
        model.factors[1].columns[1].probabilities = {0.25, 0.75};
        for (const LearningRule rule : {LearningRule::RelativeWeight, LearningRule::Likelihood}) {
            const LearnedTable table =
                learnTable(learnCuts(model, tableOf("tool,wear\ns0,s1\n"), {}, {.rule = rule}).model, 1);
            QCOMPARE(table.cutsByColumn, (std::vector{1, 0}));
            QCOMPARE(table.posterior[3], 0.75);
        }
    }

    static void ksFollowsFromForcePowerOrCurrent() {
        CHECK_NEAR(firstKs("ap,vc,feed,force (kN)\n0.5,120,0.2,0.15\n"), 1500, 1e-6);
        CHECK_NEAR(firstKs("ap,vc,feed,Fx,Fy\n0.5,120,0.2,90,120\n", {{{"force", "Fx+Fy"}}}), 1500, 1e-6);
        // 600 W at 2 m/s are 300 N along the cut.
        CHECK_NEAR(firstKs("ap,vc,feed,power\n0.5,120,0.2,700\n",
                           {.given = {{"idle", "100"}, {"thrust_ratio", "0.4"}}}),
                   1200, 1e-6);
        CHECK_NEAR(firstKs("ap,rpm,diameter,feed,current\n0.5,1000,40,0.2,3\n",
                           {.given = {{"idle", "1"}, {"scale", "300"}, {"thrust_ratio", "0.4"}}}),
                   0.4 * 600 / (std::numbers::pi * 40 / 60) / 0.1, 1e-5);
        CHECK_REFUSED(firstKs("ap,vc,feed,current\n0.5,120,0.2,3\n"), "scale");
        CHECK_REFUSED(firstKs("ap,vc,ks\n0.5,120,1000\n"), "nothing tells feed");
        CHECK_REFUSED(firstKs("ap,vc,feed,ks\n0.5,120,0.2,900\n0.5,120,0.2,9OO\n0.5,120,0.2,800\n"),
                      "line 3");
    }

    static void aCutCountsOnce() {
        const QByteArray text =
            "cut,ap,vc,feed,ks\nA,0.5,120,0.2,1000\nA,0.5,120,0.2,1100\nB,0.5,120,0.2,1000\n";
        const LearnedCuts first = taughtStarter(text);
        QCOMPARE(first.added, 2);
        QCOMPARE(firstKs(text), 1050);
        const LearnedCuts again =
            learnCuts(first.model, readCutTable({"copy.csv", text + "C,1,120,0.2,900\n"}),
                      {.given = {{"material", "tool steel"}}});
        QCOMPARE(again.known, 2);
        QCOMPARE(again.added, 1);
    }

    static void aCutOutsideCountsOnceARangeHoldsIt() {
        const LearnedCuts learned = taughtStarter("ap,vc,feed,ks\n8,120,0.2,1000\n");
        CHECK_CONTAINS(learned.notes.join(' '), "outside every range");
        QCOMPARE(std::ranges::max(learnTable(learned.model, 4).cutsByColumn), 0);
        const KnowledgeModel wider =
            withStates(learned.model, 1, rangesBetween(std::array{0.1, 1.0, 10.0})).value();
        QCOMPARE(std::ranges::max(learnTable(wider, 4).cutsByColumn), 1);
    }

    static void eachMethodCutsItsOwnEdges() {
        const std::vector<double> numbers{1, 2, 3, 4, 5, 6, 7, 16};
        const std::vector<std::size_t> classes{0, 0, 1, 1, 1, 1, 1, 1};
        const auto middle = [&](IntervalMethod method) {
            return proposeEdges(method, 2, {1, 16}, numbers, classes).at(1);
        };
        CHECK_NEAR(middle(IntervalMethod::EqualWidth), 8.5, 1e-9);
        CHECK_NEAR(middle(IntervalMethod::EqualRatio), 4, 1e-9);
        CHECK_NEAR(middle(IntervalMethod::EqualFrequency), 4.5, 0.49);
        CHECK_NEAR(middle(IntervalMethod::MutualInformation), 2.5, 0.49);
    }

    static void theLawFindsItsExponents() {
        std::mt19937 random(4);
        QByteArray text = "ap,feed,ks\n";
        for (int i = 0; i < 200; ++i) {
            const double depthMm = 0.25 * (1 + i % 8);
            const double feedMm = 0.05 * (1 + i % 5);
            const double ks = 900 * std::pow(depthMm, -0.4) * std::pow(feedMm, -0.2) *
                              std::exp(0.02 * std::normal_distribution()(random));
            text += QString("%1,%2,%3\n").arg(depthMm).arg(feedMm).arg(ks).toUtf8();
        }
        const FittedModel fitted = fitModel(tableOf(text), {}, {"ks", {"ap", "feed"}});
        const PowerLaw law = learnTable(fitted.model, 2).law.value();
        CHECK_NEAR(law.terms[0].exponent, -0.4, 0.03);
        CHECK_NEAR(law.terms[1].exponent, -0.2, 0.03);
        CHECK_NEAR(law.scatter, 0.02, 0.005);
        QCOMPARE(fitted.error.settings, 40);
        QVERIFY(fitted.error.errorPct < 2 && fitted.error.constantErrorPct > 15);
    }

    static void predictsHeldOutSettingsOfRealCuts() {
        SKIP_WITHOUT_REAL_DATA();
        const FittedModel fitted =
            fitModel(readCutTable(readTextFile(realDataPath("cutting/h13_turning_exp1.csv"))),
                     {{{"force", "Fy"}}}, {"ks", {"ap", "vc", "feed"}});
        QCOMPARE(fitted.error.settings, 18);
        QVERIFY2(fitted.error.errorPct < 6, qPrintable(describe(fitted)));
        CHECK_NEAR(fitted.error.constantErrorPct, 31, 2);
    }

    static void aCutEndsWhenItsSettingChanges() {
        CutTracker tracker(0, {1});
        std::vector<double> forces;
        for (int ms = 0; ms < 6000; ms += 10) {
            const bool cutting = (ms >= 1000 && ms < 4000) || (ms >= 5000 && ms < 5200);
            const double depth = ms < 2500 ? 1 : 2;
            if (const auto cut = tracker.step(
                    ms / 1e3, std::array{cutting ? 1.0 : 0.0, depth, ms == 2000 ? 1e4 : 50 * depth}))
                forces.push_back(cut->medians[2]);
        }
        QCOMPARE(forces, (std::vector{50.0, 100.0}));
    }
};

SPARKOUT_SUITE(ModelLearningTest);

}  // namespace sparkout::test

#include "model_learning_test.moc"
