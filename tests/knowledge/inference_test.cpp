#include "knowledge/files/model_file.h"
#include "knowledge/methods/model_edits.h"
#include "knowledge/model_report.h"
#include "support/files.h"
#include "support/networks.h"
#include "support/suite.h"

#include <numeric>

namespace sparkout::test {

class InferenceTest : public QObject {
    Q_OBJECT

    static std::vector<double> asked(const KnowledgeModel& model, std::size_t target,
                                     const Evidence& evidence = {}) {
        return queryModel("model", model, usableTables("model", model), target, evidence).probabilities;
    }

    static double largestDifference(const std::vector<double>& a, const std::vector<double>& b) {
        return a.size() != b.size() ? HUGE_VAL
                                    : std::inner_product(
                                          a.begin(), a.end(), b.begin(), 0.0,
                                          [](double x, double y) { return std::max(x, y); },
                                          [](double x, double y) { return std::abs(x - y); });
    }

private Q_SLOTS:
    static void equalsEnumeration() {
        std::mt19937 random(1);
        int impossible = 0;
        for (int trial = 0; trial < 400; ++trial) {
            const KnowledgeModel model = randomNetwork(random, 1 + random() % 8);
            const std::size_t target = random() % model.factors.size();
            Evidence evidence;
            for (std::size_t count = random() % 4; count > 0; --count) {
                const std::size_t factor = random() % model.factors.size();
                evidence[factor] = random() % model.factors[factor].states.size();
            }
            std::vector<double> joint = enumerated(model, target, evidence);
            const double sum = std::reduce(joint.begin(), joint.end());
            const Belief belief = infer(model, learnTables(model), target, evidence);
            QCOMPARE(belief.outcome, sum > 0 ? Belief::Outcome::Found : Belief::Outcome::Impossible);
            impossible += sum > 0 ? 0 : 1;
            CHECK_NEAR(belief.evidenceProbability, sum, 1e-12);
            for (std::size_t i = 0; i < belief.probabilities.size() && sum > 0; ++i)
                CHECK_NEAR(belief.probabilities[i], joint[i] / sum, 1e-12);
        }
        QVERIFY(impossible > 10);
    }

    static void meetsThePublishedPosteriors() {
        SKIP_WITHOUT_REAL_DATA();
        const QStringList rows = QString(contentsOf(realDataPath("networks/expected_posteriors.csv")))
                                     .trimmed()
                                     .split('\n')
                                     .mid(1);
        QCOMPARE(rows.size(), 79);
        for (const QString& row : rows) {
            const QStringList cells = row.split(',');
            const KnowledgeModel model = parseModel(readTextFile(realDataPath("networks/" + cells[0]))).model;
            Evidence evidence;
            for (const QString& pair : cells[2].split(';', Qt::SkipEmptyParts)) {
                const std::size_t factor = findFactor(row, model, pair.section('=', 0, 0));
                evidence[factor] = stateFor(row, model.factors[factor], pair.section('=', 1));
            }
            const std::size_t target = findFactor(row, model, cells[1]);
            CHECK_NEAR(asked(model, target, evidence).at(stateFor(row, model.factors[target], cells[4])),
                       cells[5].toDouble(), 1e-6);
        }
    }

    static void aLongChainOfEvidenceDoesNotUnderflow() {
        KnowledgeModel model{{namedFactor("cause", 2)}};
        Evidence evidence;
        for (std::size_t i = 1; i <= 401; ++i) {
            model.factors.push_back(namedFactor("sign" + std::to_string(i), 2, {0}));
            model.factors[i].columns = {{i % 2, {{0.01, 0.99}}}, {1 - i % 2, {{0.03, 0.97}}}};
            evidence[i] = 0;
        }
        CHECK_NEAR(asked(model, 0, evidence)[0], 0.75, 1e-9);
    }

    static void refusesWhatItCannotAnswer() {
        CHECK_REFUSED(asked(gridNetwork(25), 624), "too large");
        KnowledgeModel model{{namedFactor("a", 2), namedFactor("b", 2, {0})}};
        model.factors[1].columns = {{0, {{1, 0}}}, {1, {{1, 0}}}};
        CHECK_REFUSED(asked(model, 0, {{1, 1}}), "impossible");
        model.factors[1].columns[1].probabilities = {0.5, 0.4};
        CHECK_REFUSED(asked(model, 0), "0.9");
        QVERIFY(normalise(model.factors[1].columns[1]));
        CHECK_NEAR(asked(model, 1)[1], 0.5 * 0.4 / 0.9, 1e-12);
    }

    static void numbersFollowFromTheRanges() {
        const Factor ks{.name = "ks", .states = rangesBetween(std::array{100.0, 200.0, 400.0, 500.0})};
        const std::vector probabilities{0.2, 0.5, 0.3};
        CHECK_NEAR(expectedValue(ks, probabilities), 315, 1e-9);
        CHECK_NEAR(expectedValue(ks, probabilities, 1), 300, 1e-9);
        CHECK_NEAR(expectedValue(ks, probabilities, 2), 285 / 0.8, 1e-9);
        CHECK_NEAR(probabilityAbove(ks, probabilities, 350), 0.425, 1e-12);
        CHECK_NEAR(valuePassedWith(ks, probabilities, 0.425), 350, 1e-9);
        QCOMPARE(stateFor("m", ks, "200"), 1);
        QCOMPARE(stateFor("m", ks, "500"), 2);
        CHECK_REFUSED(stateFor("m", ks, "500.1"), "outside");
    }

    static void anArcThatComesAndGoesChangesNoAnswer() {
        std::mt19937 random(2);
        for (int trial = 0; trial < 50; ++trial) {
            KnowledgeModel model = randomNetwork(random, 6);
            const std::vector<double> before = asked(model, 5);
            const std::size_t child = random() % 6;
            model.factors.push_back(namedFactor("new", 3));
            std::vector<std::size_t> parents = model.factors[child].parents;
            parents.push_back(6);
            std::ranges::shuffle(parents, random);
            model = withParents(model, child, parents).value();
            QVERIFY(wouldLoop(model, child, 6));
            CHECK_NEAR(largestDifference(asked(model, 5, {{6, 1}}), before), 0, 1e-12);
            CHECK_NEAR(largestDifference(asked(withoutFactor(model, 6), 5), before), 0, 1e-12);
        }
    }

    static void typedProbabilitiesFollowNewRanges() {
        const KnowledgeModel model{{{.name = "ks",
                                     .states = rangesBetween(std::array{0.0, 10.0, 20.0}),
                                     .columns = {{0, {{0.8, 0.2}}}}}}};
        const KnowledgeModel cut =
            withStates(model, 0, rangesBetween(std::array{0.0, 5.0, 15.0, 20.0})).value();
        CHECK_NEAR(largestDifference(asked(cut, 0), {0.4, 0.5, 0.1}), 0, 1e-12);
    }
};

SPARKOUT_SUITE(InferenceTest);

}  // namespace sparkout::test

#include "inference_test.moc"
