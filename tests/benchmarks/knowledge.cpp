#include "base/text.h"
#include "benchmarks/benchmarks.h"
#include "examples/examples.h"
#include "job/advice_report.h"
#include "knowledge/cut_learning.h"
#include "knowledge/model_report.h"
#include "knowledge/table_view.h"
#include "signal/statistics.h"
#include "support/advice_figures.h"
#include "support/chatter_figures.h"
#include "support/files.h"
#include "support/networks.h"

#include <QCoreApplication>

namespace sparkout::test {

namespace {

void printTime(const QString& title, double timeS) {
    printRow({title, shown(1000 * timeS, 3)});
}

void benchmarkLiverQueries() {
    const KnowledgeModel model = parseModel(readTextFile(realDataPath("networks/hepar2.bif"))).model;
    const std::vector<LearnedTable> tables = learnTables(model);
    std::mt19937 random(1);
    for (const std::size_t known : {3, 30}) {
        std::vector<double> timesS;
        for (std::size_t target = 0; target < model.factors.size(); ++target) {
            Evidence evidence;
            while (evidence.size() < known)
                evidence[random() % model.factors.size()] = random() % 2;
            timesS.push_back(quickestS([&] { static_cast<void>(infer(model, tables, target, evidence)); }));
        }
        printTime(QString("The slowest query on hepar2, with %1 factors known").arg(known),
                  std::ranges::max(timesS));
    }
}

void benchmarkTableEdit(KnowledgeModel model) {
    TableView view;
    view.resize(1200, 600);
    view.show();
    const std::size_t cells = model.columnCount(4) * model.factors[4].states.size();
    printTime(
        QString("An edit of a table of %1 cells, until it is drawn").arg(cells), quickestS([&] {
            model.factors[4].weight += 1;
            view.showModel(std::make_shared<const ShownModel>(ShownModel{"m", model, learnTables(model), 4}));
            QCoreApplication::processEvents();
            view.repaint();
        }));
}

void printLoopRow(const QString& title, LoopTrial trial) {
    std::vector<double> sharesPct;
    int reached = 0;
    std::ptrdiff_t chattered = 0;
    for (trial.seed = firstBenchSeed(); sharesPct.size() < 10; ++trial.seed) {
        const std::vector<LoopCut> cuts = runAdviceTrial(trial);
        double best = 0;
        for (const LoopCut& cut : cuts)
            best = std::max(best, cut.chattered ? 0 : cut.shareOfBest);
        sharesPct.push_back(100 * best);
        reached += best >= 0.9 ? 1 : 0;
        chattered += std::ranges::count(cuts, true, &LoopCut::chattered);
    }
    printRow({title, shown(trial.priorFactor),
              trial.knowledge == LoopTrial::Knowledge::Model ? shown(trial.riskPct) : shown(gap),
              spreadOf(sharesPct, 0), QString::number(reached), QString::number(chattered)});
}

void printRiskRow(RiskTrial trial) {
    constexpr std::uint64_t machines = 200;
    const std::uint64_t first = 30'000 + firstBenchSeed();
    std::vector<double> statedPct;
    std::vector<double> chatteredPct;
    std::vector<double> firstPct;
    for (trial.seed = first; trial.seed < first + machines; ++trial.seed) {
        std::vector<RiskedCut> cuts = runRiskTrial(trial);
        // Where another limit binds, the stated chance is lower.
        std::erase_if(cuts, [](const RiskedCut& cut) { return cut.statedChance < 0.04; });
        for (const RiskedCut& cut : cuts) {
            statedPct.push_back(100 * cut.statedChance);
            chatteredPct.push_back(cut.chattered ? 100 : 0);
        }
        if (!cuts.empty())
            firstPct.push_back(cuts.front().chattered ? 100 : 0);
    }
    printRow({trial.grinding ? "Grinders" : "Lathes",
              trial.modesAreExact ? "stated as exact" : "default errors", QString::number(statedPct.size()),
              shownFixed(meanOf(statedPct), 1), shownFixed(meanOf(chatteredPct), 1),
              shownFixed(meanOf(firstPct), 1)});
}

}  // namespace

void benchmarkKnowledge() {
    printHeader("Knowledge models", {"Work", "Time (ms)"});
    const bool hasData = !realDataPath("networks").isEmpty();
    if (hasData)
        benchmarkLiverQueries();
    const KnowledgeModel grid = gridNetwork(25);
    printTime("Refusing a grid of 625 factors",
              quickestS([&] { static_cast<void>(infer(grid, learnTables(grid), 624, {})); }));
    const NamedModel starter = findModel(nullptr, "turning-starter");
    const NamedSetup job{"job", setupOfScenario("boring")};
    printTime("Advice at 2001 speeds, with its tables and chart",
              quickestS([&] { static_cast<void>(adviserFor(job, starter).advise()); }));
    benchmarkTableEdit(starter.model);
    if (!hasData)
        return;
    printHeader("Thrust Ks of H13 steel, with each setting held out",
                {"Cuts", "Settings", "Model's error (%)", "One constant's (%)"});
    for (const auto& [name, parents] :
         {std::pair<QString, QStringList>{"h13_turning_exp1.csv", {"ap", "vc", "feed"}},
          {"h13_turning_exp2.csv", {"ap", "feed", "TCond"}}}) {
        const HeldOutError error = fitModel(readCutTable(readTextFile(realDataPath("cutting/" + name))),
                                            {{{"force", "Fy"}}}, {"ks", parents})
                                       .error;
        printRow({name, QString::number(error.settings), shownFixed(error.errorPct, 1),
                  shownFixed(error.constantErrorPct, 1)});
    }
}

void benchmarkAdviceLoop() {
    using Knowledge = LoopTrial::Knowledge;
    printHeader("Simulated: 10 advised cuts on each of 10 seeds",
                {"Ks from", "Prior / truth", "Risk set (%)", "Best stable cut (% of the true best)",
                 "Seeds at 90 %", "Cuts of 100 that chattered"});
    for (const double factor : {0.6, 1.4}) {
        for (const double riskPct : {5, 20})
            printLoopRow("the model", {.priorFactor = factor, .riskPct = riskPct});
        printLoopRow("the model, with modes stated as exact", {.priorFactor = factor, .modesAreExact = true});
        printLoopRow("one constant", {.priorFactor = factor, .knowledge = Knowledge::ConstantKs});
        printLoopRow("the mean of the cuts",
                     {.priorFactor = factor, .knowledge = Knowledge::LearnedConstantKs});
    }
}

void benchmarkAdviceRisk() {
    printHeader("Simulated: 10 advised cuts on each of 200 machines, at a risk of 5 %",
                {"Machines", "Modes", "Cuts stated at 4 to 5 %", "Stated (%)", "Chattered (%)",
                 "Of each machine's first (%)"});
    for (const bool grinding : {false, true}) {
        for (const bool exact : {false, true})
            printRiskRow({.grinding = grinding, .modesAreExact = exact});
    }
}

}  // namespace sparkout::test
