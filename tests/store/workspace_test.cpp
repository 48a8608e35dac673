#include "override/table_library.h"
#include "runs/import_log.h"
#include "runs/run_output.h"
#include "store/chunk.h"
#include "store/library.h"
#include "store/run_writer.h"
#include "store/runs.h"
#include "store/samples.h"
#include "store/workspace.h"
#include "support/files.h"
#include "support/logs.h"
#include "support/suite.h"

#include <random>

namespace sparkout::test {

class WorkspaceTest : public QObject {
    Q_OBJECT

    /// Stores it in pieces of uneven length, as a recorder does.
    static qint64 storeInPieces(const Database& workspace, const Series& series, std::mt19937& random) {
        Transaction transaction(workspace);
        RunWriter writer(workspace, {.info = {.name = "run", .startedUtc = QDateTime::currentDateTimeUtc()},
                                     .channels = {{"load", "%"}}});
        for (std::size_t from = 0; from < series.size();) {
            const std::size_t count = std::min<std::size_t>(1 + random() % 3000, series.size() - from);
            writer.append(0, std::span(series.timesS).subspan(from, count),
                          std::span(series.values).subspan(from, count));
            from += count;
            writer.flush(from < series.size() ? RunState::Recording : RunState::Complete);
        }
        transaction.commit();
        return writer.runId();
    }

private Q_SLOTS:
    static void keepsEverySampleAndEveryExtreme() {
        const Folder folder;
        const Workspace workspace(folder.workspace());
        std::mt19937 random(6);
        std::normal_distribution noise;
        Series series;
        for (int i = 0; i < 300'000; ++i)
            series.append(i * 0.01, noise(random));
        const qint64 runId = storeInPieces(workspace, series, random);
        const Series stored = storedSeries(workspace, runId, "load");
        QVERIFY(stored.timesS == series.timesS && stored.values == series.values);

        const ChannelSummary channel = readRun(workspace, runId).channels.at(0);
        QCOMPARE(channel.max, std::ranges::max(series.values));
        CHECK_NEAR(channel.mean, std::reduce(series.values.begin(), series.values.end()) / 300'000, 1e-12);
        for (int i = 0; i < 60; ++i) {
            const std::size_t count = 300'000U >> (i % 12);
            const std::size_t from = random() % (series.size() - count + 1);
            const Series view = readExtremes(workspace, channel.id, series.timesS[from],
                                             series.timesS[from + count - 1], 200);
            QVERIFY(view.size() <= 3 * 200 + 2);
            QVERIFY(std::ranges::is_sorted(view.timesS));
            // A group of the pyramid may straddle an edge of the view, so the outermost column is left out.
            const auto inner =
                std::span(series.values).subspan(from + count / 200, count - 2 * (count / 200));
            QVERIFY(std::ranges::max(view.values) >= std::ranges::max(inner));
            QVERIFY(std::ranges::min(view.values) <= std::ranges::min(inner));
        }
    }

    static void aDropoutOfOneSampleShowsInTheWholeRun() {
        const Folder folder;
        const Workspace workspace(folder.workspace());
        Series series;
        for (int i = 0; i < 100'000; ++i)
            series.append(i, i == 54'321 ? gap : 7);
        std::mt19937 random(7);
        const ChannelSummary channel =
            readRun(workspace, storeInPieces(workspace, series, random)).channels.at(0);
        QCOMPARE(channel.samples, 99'999);
        QCOMPARE(channel.min, 7);
        QCOMPARE(std::ranges::count_if(readExtremes(workspace, channel.id, 0, 1e5, 100).values, isGap), 1);
    }

    static void keepsEveryVersionOfATableUnderAnyName() {
        const Folder folder;
        const Workspace workspace(folder.workspace());
        const QString name = "'; DROP TABLE runs; -- 研削 ?";
        QCOMPARE(storeTable(workspace, name, {}).version, 1);
        QCOMPARE(storeTable(workspace, name, {}).version, 1);
        QCOMPARE(storeTable(workspace, name, {.smoothingS = 1}).version, 2);
        CHECK_REFUSED(storeTable(workspace, name, {.curve = {.slope = -1}}), "slope");
        QCOMPARE(storedTables(workspace), (std::vector<NamedTable>{{name, {.smoothingS = 1}, 2}}));
        Library::overrideTables(workspace).remove(name);
        QVERIFY(storedTables(workspace).empty());
        QCOMPARE(workspace.scalar("SELECT count(body) FROM library_items").toInt(), 2);
    }

    static void leavesOtherFilesUntouched() {
        const Folder folder;
        const QString text = folder.write("notes.txt", QByteArray(2000, 'x'));
        Database(folder.path("other.db")).run("CREATE TABLE t (x)");
        Workspace(folder.path("newer.db")).run("PRAGMA user_version = 999");
        for (const auto& [name, cause] : {std::pair{"notes.txt", "notes.txt"},
                                          {"other.db", "another program"},
                                          {"newer.db", "newer Sparkout"}}) {
            const QString path = folder.path(name);
            const QByteArray before = contentsOf(path);
            CHECK_REFUSED(Workspace(path), cause);
            QCOMPARE(contentsOf(path), before);
        }
    }

    static void packsAnyValuesWithoutLoss() {
        std::mt19937_64 random(3);
        for (int i = 0; i < 2000; ++i) {
            const double divisor = std::array{1.0, 100.0, 32768.0, 1e6, 3.0}.at(random() % 5);
            const std::uint64_t reach = std::uint64_t{1} << (random() % 60);
            std::vector<double> values(1 + random() % 200);
            for (double& value : values)
                value = (static_cast<double>(random() % reach) - 77) / divisor;
            const QByteArray packed = packValues(values);
            QVERIFY(unpackValues(packed) == values);
            QVERIFY(divisor == 3 || reach > 64 || packed.size() <= 56 + std::ssize(values));
            QVERIFY(packed.size() % 2 == 0 || unpackValues(packed.chopped(2)).empty());
        }
        QVERIFY(isGap(unpackValues(packValues(std::vector(50, gap))).at(49)));
        std::vector<double> wide(100);
        for (std::size_t i = 0; i < wide.size(); i += 2)
            wide[i] = 100'000;
        QCOMPARE(packValues(wide).at(0), 3);
        QVERIFY(unpackValues(packValues(wide)) == wide);
    }

    static void aCancelledImportLeavesNothing() {
        const Folder folder;
        const Workspace workspace(folder.workspace());
        Progress progress;
        progress.cancel();
        CHECK_REFUSED(importLog(workspace, {"cut.csv", "time_s,load\n0,1\n1,2\n"}, {}, progress),
                      "Cancelled");
        QVERIFY(listRuns(workspace).empty());
        QCOMPARE(workspace.scalar("SELECT count(*) FROM channels").toInt(), 0);
    }

    static void exportsExactNumbersAndInertText() {
        const Folder folder;
        const Workspace workspace(folder.workspace());
        const RunInfo run =
            storeText(workspace, "time_s;=cmd|x;\"a,\"\"b\"\n0;0.30000000000000004;1\n0.25;;-2e-9\n");
        Progress progress;
        QCOMPARE(writeRun(workspace, {run.id}, folder.path("out.csv"), progress).rows, 2);
        QCOMPARE(contentsOf(folder.path("out.csv")),
                 "time_s,'=cmd|x,\"a,\"\"b\"\n0,0.30000000000000004,1\n0.25,,-2e-09\n");
        CHECK_REFUSED(writeRun(workspace, {run.id}, folder.workspace(), progress), "the workspace itself");
    }
};

SPARKOUT_SUITE(WorkspaceTest);

}  // namespace sparkout::test

#include "workspace_test.moc"
