#include "base/text.h"
#include "benchmarks/benchmarks.h"
#include "examples/examples.h"
#include "knowledge/cut_learning.h"
#include "knowledge/model_library.h"
#include "store/workspace.h"
#include "support/plant_server.h"

#include <QElapsedTimer>

namespace sparkout::test {

void benchmarkPlant() {
    const PlantServer server;
    const Folder sender;
    const Folder receiver;
    server.join(sender, "sender");
    server.join(receiver, "receiver");
    const KnowledgeModel starter = findModel(nullptr, "turning-starter").model;
    storeModel(Workspace(sender.workspace()), "steel", starter);
    runCli(sender, {"library", "publish", "model", "steel"});
    runCli(receiver, {"library", "take", "model", "steel"});
    storeModel(Workspace(sender.workspace()), "steel",
               learnCuts(starter, readCutTable({"cuts.csv", turningCuts(100'000, 1)}), {}).model);

    printHeader("100,000 observations through PostgreSQL, with TLS on loopback",
                {"Command", "Observations", "Time (s)"});
    const auto measure = [](const Folder& folder, const QStringList& arguments, const char* key) {
        QElapsedTimer stopwatch;
        stopwatch.start();
        const int count = runCli(folder, arguments + QStringList{"--json"}).json().value(key).toInt();
        printRow({arguments.join(' '), QString::number(count),
                  shownFixed(static_cast<double>(stopwatch.elapsed()) / 1000, 1)});
    };
    measure(sender, {"library", "sync"}, "contributed");
    measure(receiver, {"library", "retrain", "model", "steel", "--save"}, "added");
}

}  // namespace sparkout::test
