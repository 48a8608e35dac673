#include "examples/examples.h"
#include "knowledge/cut_learning.h"
#include "knowledge/model_library.h"
#include "knowledge/model_report.h"
#include "store/workspace.h"
#include "support/files.h"
#include "support/networks.h"
#include "support/suite.h"

namespace sparkout::test {

class ModelFileTest : public QObject {
    Q_OBJECT

    static KnowledgeModel parsed(const QByteArray& text) { return parseModel({"m.txt", text}).model; }

    static KnowledgeModel writtenAndRead(const KnowledgeModel& model, const QString& ending) {
        const Folder folder;
        writeModelFile(folder.path("m." + ending), {"m", model});
        return parseModel(readTextFile(folder.path("m." + ending))).model;
    }

    static QByteArray bif(const QByteArray& table) {
        return "network n {}\nvariable a { type discrete [2] { x, y }; }\n"
               "variable b { type discrete [2] { u, v }; }\nprobability (a) { table 0.3, 0.7; }\n" +
               table;
    }

    static KnowledgeModel taughtStarter() {
        return learnCuts(findModel(nullptr, "turning-starter").model,
                         readCutTable({"cuts.csv", "ap,vc,feed,ks\n0.5,200,0.1,1234\n1.2,200,0.1,1000\n"}),
                         {.given = {{"material", "tool steel"}}})
            .model;
    }

private Q_SLOTS:
    static void everyFormatKeepsTheTables() {
        std::mt19937 random(3);
        for (int trial = 0; trial < 30; ++trial) {
            KnowledgeModel model = randomNetwork(random, 6);
            model.factors[1].name = "砥石 <\"a\" & {b}>; //";
            model.factors[2].states.front().name = "0,5 | (x) */";
            const KnowledgeModel read =
                writtenAndRead(model, QStringList{"json", "bif", "xmlbif"}.at(trial % 3));
            for (std::size_t i = 0; i < model.factors.size(); ++i) {
                QCOMPARE(read.factors.at(i).name, model.factors[i].name);
                QVERIFY(read.factors[i].states == model.factors[i].states);
                QCOMPARE(read.factors[i].parents, model.factors[i].parents);
                const std::vector<double> posterior = learnTable(read, i).posterior;
                for (std::size_t cell = 0; const double expected : learnTable(model, i).posterior)
                    CHECK_NEAR(posterior.at(cell++), expected, 1e-12);
            }
        }
    }

    static void itsOwnFormatKeepsLawAndCuts() {
        const KnowledgeModel model = taughtStarter();
        QVERIFY(writtenAndRead(model, "json") == model);
        QVERIFY(writtenAndRead(model, "bif").withRole(FactorRole::Ks));
    }

    static void eachFormatHasItsOwnOrderOfCells() {
        for (
            const QByteArray& text : QList<QByteArray>{
                bif("probability (b | a) { (y) 0.4, 0.6; default 0.1, 0.9; }"),
                bif("probability (b | a) { table 0.1, 0.4, 0.9, 0.6; }"),
                R"(net {} node a { states = ("x" "y"); } node b { states = ("u" "v"); } % remark
                    potential (a) { data = (3 7); } potential (b | a) { data = ((0.1 0.9) (0.4 0.6)); })",
                R"(<smile><nodes><cpt id="a"><state id="x"/><state id="y"/><probabilities>0.3 0.7</probabilities>
                    </cpt><cpt id="b"><state id="u"/><state id="v"/><parents>a</parents>
                    <probabilities>0.1 0.9 0.4 0.6</probabilities></cpt></nodes></smile>)"}) {
            const KnowledgeModel model = parsed(text);
            CHECK_NEAR(infer(model, learnTables(model), 1, {}).probabilities.at(0), 0.31, 1e-12);
        }
    }

    static void aFaultIsNamedWithItsPlace() {
        CHECK_REFUSED(parsed(bif("probability (b | c) { table 1, 0, 1, 0; }")), "line 5");
        CHECK_REFUSED(parsed(bif("probability (b | a) { table 1, 0, 1; }")), "line 5");
        CHECK_REFUSED(parsed(bif("probability (b | a) { (x) 1, 0; }")), "line 5");
        CHECK_REFUSED(parsed(bif("probability (b | a) { table 1, 0, nan, 1; }")), "nan");
        CHECK_REFUSED(parsed(bif("probability (b | a) { table 1, 0")), "line 5");
        CHECK_REFUSED(parsed(bif("")), "\"b\"");
        CHECK_REFUSED(parsed("net {} continuous node heat {}"), "continuous");
        CHECK_REFUSED(parsed(R"(<smile><nodes><utility id="gain"/></nodes></smile>)"), "utility");
        CHECK_REFUSED(parsed(R"({"factors": [{"name": "a", "states": ["x"], "parent": []}]})"), "parent");
        CHECK_REFUSED(parsed(R"({"factors": [{"name": "a", "states": ["x"], "parents": ["b"]},
                                             {"name": "b", "states": ["x"], "parents": ["a"]}]})"),
                      "loop");
    }

    static void everyVersionIsKept() {
        const Folder folder;
        const Workspace workspace(folder.workspace());
        const KnowledgeModel first = findModel(nullptr, "turning-starter").model;
        QCOMPARE(storeModel(workspace, "bar", first), 1);
        QCOMPARE(storeModel(workspace, "bar", taughtStarter()), 2);
        QVERIFY(findStoredModel(workspace, "bar@1").value().model == first);
        QCOMPARE(findStoredModel(workspace, "bar").value().model.cutCount(), 2);
        QVERIFY(describeChanges(first, first).isEmpty());
        CHECK_CONTAINS(describeChanges(first, taughtStarter()).join('\n'), "ks");
    }
};

SPARKOUT_SUITE(ModelFileTest);

}  // namespace sparkout::test

#include "model_file_test.moc"
