#include "benchmarks/benchmarks.h"
#include "common/grid.h"
#include "gui/runs/run_plot.h"
#include "gui/shell/main_window.h"
#include "runs/import_log.h"
#include "signal/statistics.h"
#include "store/run_writer.h"
#include "store/runs.h"
#include "support/logs.h"
#include "support/programs.h"

#include <QElapsedTimer>
#include <QTest>

#include <malloc.h>
#include <random>

namespace sparkout::test {
namespace {

constexpr qint64 longRunSamples = 1'000'000'000;
constexpr qint64 spikeSample = 617'283'945;
constexpr double longRunRateHz = 32'000;
constexpr double spikeValue = 0.875;

/// A time, and eight noisy signals with three decimals.
QString writeLongLog(const Folder& folder, int rows) {
    OutputFile file(folder.path("long.csv"));
    QByteArray text = "time_s,c1,c2,c3,c4,c5,c6,c7,c8\n";
    std::mt19937 random(1);
    std::normal_distribution noise(0.0, 3.0);
    for (int row = 0; row < rows; ++row) {
        text += QByteArray::number(row / 1000.0, 'f', 3);
        for (int column = 1; column <= 8; ++column)
            text += ',' + QByteArray::number(10 * column + 20 * std::sin(row * 1e-4 * column) + noise(random),
                                             'f', 3);
        text += '\n';
        if (text.size() > 1 << 20)
            file.write(std::exchange(text, {}));
    }
    file.write(text);
    file.commit();
    return folder.path("long.csv");
}

/// A shift of 16-bit noise, after a small run to switch to.
void storeBillionSamples(const Folder& folder) {
    const Workspace workspace(folder.workspace());
    storeText(workspace, "time_s,load\n0,1\n1,2\n");
    RunWriter writer(
        workspace,
        {.info = {.name = "shift", .imported = true, .startedUtc = QDateTime::currentDateTimeUtc()},
         .channels = {{"vibration", "g", longRunRateHz}}});
    std::minstd_rand random(1);
    Series block{std::vector<double>(1'000'000), std::vector<double>(1'000'000)};
    for (qint64 sample = 0; sample < longRunSamples;) {
        for (std::size_t i = 0; i < block.size(); ++i, ++sample) {
            block.timesS[i] = static_cast<double>(sample) / longRunRateHz;
            block.values[i] =
                sample == spikeSample ? spikeValue : (static_cast<double>(random() % 16'384) - 8192) / 32'768;
        }
        Transaction transaction(workspace);
        writer.append(0, block.timesS, block.values);
        transaction.commit();
    }
    writer.flush(RunState::Complete);
}

/// Or the peak would be that of a benchmark before this one.
void forgetPeakMemory() {
    malloc_trim(0);
    if (QFile reset("/proc/self/clear_refs"); reset.open(QIODevice::WriteOnly))
        reset.write("5");
}

}  // namespace

void benchmarkImport() {
    printHeader("Importing a log of 9 columns", {"Rows", "File (MB)", "Program", "Time (s)", "Speed / peer's",
                                                 "Peak memory (MB)", "Mean of c1"});
    for (const int rows : {1'000'000, 10'000'000}) {
        const Folder folder;
        const QString path = writeLongLog(folder, rows);
        const QStringList start{QString::number(rows),
                                shownFixed(static_cast<double>(QFileInfo(path).size()) / 1e6, 0)};
        Program::Outcome own;
        // The whole process, each time into a new workspace.
        int attempt = 0;
        const double ownS = quickestS([&] {
            own = Program("/usr/bin/time", {"-f", "\n%M", built("sparkout-cli"), "import", path, "--json",
                                            "--workspace", folder.path(QString::number(++attempt))})
                      .finish();
        });
        const QJsonObject result = own.json();
        const QJsonObject peer =
            rows > 1'000'000
                ? QJsonObject()
                : Program(debianPython, {sourcePath("tests/peers/read_csv_speed.py"), path}).finish().json();
        if (!peer.isEmpty())
            printRow(start + QStringList{"Peer: pandas " + peer["version"].toString() + ", reading only",
                                         shownFixed(peer["seconds"].toDouble(), 2), "1.0", "",
                                         shown(peer["mean"].toDouble(), 9)});
        printRow(start + QStringList{"`sparkout-cli import`, from start to end", shownFixed(ownS, 2),
                                     shownFixed(peer["seconds"].toDouble(gap) / ownS, 2),
                                     shownFixed(own.errors.trimmed().section('\n', -1).toDouble() / 1024, 0),
                                     shown(result["channels"][0]["mean"].toDouble(), 9)});
        if (peer.isEmpty())
            continue;
        // As the peer is timed: without the start of its program.
        const double withinS = quickestS([&] {
            Progress progress;
            importLog(Workspace(folder.path(QString::number(++attempt))), LogFile::at(path), {}, progress);
        });
        printRow(start + QStringList{"The same within a running program", shownFixed(withinS, 2),
                                     shownFixed(peer["seconds"].toDouble() / withinS, 2), "", ""});
    }
}

void benchmarkLongRun() {
    forgetPeakMemory();
    const Folder folder;
    storeBillionSamples(folder);
    Workbench bench(folder.workspace());
    MainWindow window(bench);
    window.resize(1366, 768);
    window.show();
    QCoreApplication::processEvents();
    auto* plot = window.findChild<RunPlot*>();
    const auto timedMs = [](const std::function<void()>& action) {
        QElapsedTimer stopwatch;
        stopwatch.start();
        action();
        // The first pass draws the plot, and the second puts it on the screen.
        QCoreApplication::processEvents();
        QCoreApplication::processEvents();
        return 1e-6 * static_cast<double>(stopwatch.nsecsElapsed());
    };
    const double openMs = timedMs([&window] { window.showPage("runs"); });
    std::vector<double> redrawsMs;
    int missed = 0;
    std::mt19937 random(1);
    const double spikeS = spikeSample / longRunRateHz;
    for (int zoom = 0; zoom < 56; ++zoom) {
        const double widthS = longRunSamples / longRunRateHz / std::pow(1.4, zoom);
        for (int pan = 0; pan < 5; ++pan) {
            const double fromS = spikeS - widthS * std::uniform_real_distribution(0.01, 0.99)(random);
            redrawsMs.push_back(timedMs([&] { plot->zoomTo({fromS, fromS + widthS}); }));
            bool found = false;
            missed +=
                plot->graph(0)->getValueRange(found, QCP::sdBoth, plot->visibleRange()).upper == spikeValue
                    ? 0
                    : 1;
        }
    }
    auto* list = window.findChild<Grid*>("runList");
    std::vector<double> heapsMb;
    for (int i = 0; i < 110; ++i) {
        for (const int row : {1, 0})
            timedMs([&] { list->selectRow(row); });
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
        heapsMb.push_back(static_cast<double>(mallinfo2().uordblks + mallinfo2().hblkhd) / 1e6);
    }
    printHeader("A run of a billion samples in the window", {"Figure", "Value"});
    printRow({"Opening and drawing it (ms)", shownFixed(openMs, 0)});
    printRow({QString("Redraw after each of %1 zooms and pans: median, slowest (ms)").arg(redrawsMs.size()),
              shownFixed(quantile(redrawsMs, 0.5), 1) + ", " + shownFixed(std::ranges::max(redrawsMs), 1)});
    printRow({"Views that miss the one-sample spike", QString::number(missed)});
    printRow(
        {"Peak memory of the process (MB)",
         shownFixed(
             QString(contentsOf("/proc/self/status")).section("VmHWM:", 1).section("kB", 0, 0).toDouble() /
                 1024,
             0)});
    printRow({"Heap after opening and closing it 10 and 110 times (MB)",
              shownFixed(heapsMb.at(9), 2) + ", " + shownFixed(heapsMb.back(), 2)});
}

}  // namespace sparkout::test
