#include "override/override_review.h"
#include "runs/export_run.h"
#include "runs/import_log.h"
#include "runs/run_facts.h"
#include "store/runs.h"
#include "store/workspace.h"
#include "support/logs.h"
#include "support/programs.h"
#include "support/suite.h"

#include <map>
#include <random>

namespace sparkout::test {

/// Logs whose rows are not one moment each, from the oldest on.
class LogOrderTest : public QObject {
    Q_OBJECT

    using Numbers = std::vector<double>;

    static QByteArray textOf(const QString& header, QStringList rows, bool newestFirst) {
        if (newestFirst)
            std::ranges::reverse(rows);
        return (header + '\n' + rows.join('\n') + '\n').toUtf8();
    }

    /// Three signals, each logged at random moments of a night.
    static std::map<QString, Series> randomSignals(unsigned seed) {
        std::mt19937 random(seed);
        std::map<QString, Series> byTag;
        for (const char* tag : {"load", "rpm", "研削力"}) {
            for (int timeS = byTag.empty() ? 0 : 1; timeS < 7200;
                 timeS += 1 + static_cast<int>(random() % 300))
                byTag[tag].append(timeS, static_cast<double>(random() % 8000) / 8);
        }
        return byTag;
    }

    static QStringList rowsOf(const std::map<QString, Series>& byTag, const QString& format, bool tagByTag) {
        const QDateTime start(QDate(2026, 1, 2), QTime(23, 0), Qt::UTC);
        std::multimap<double, QString> rows;
        for (const auto& [tag, series] : byTag) {
            for (std::size_t i = 0; i < series.size(); ++i)
                rows.emplace(tagByTag ? 0 : series.timesS[i],
                             tag + ',' + start.addSecs(std::lround(series.timesS[i])).toString(format) + ',' +
                                 QString::number(series.values[i]));
        }
        QStringList texts;
        for (const auto& row : rows)
            texts.append(row.second);
        return texts;
    }

    Folder folder_;
    Workspace workspace_{folder_.workspace()};

private Q_SLOTS:
    static void theNewestRowMayComeFirst() {
        // It crosses midnight, and is longer than the first rows from which the columns are told.
        const QDateTime start(QDate(2026, 1, 2), QTime(22, 0), Qt::UTC);
        for (const char* format :
             {"yyyy-MM-dd HH:mm:ss", "MM/dd/yyyy HH:mm:ss", "dd/MM/yyyy HH:mm:ss", "HH:mm:ss"}) {
            QStringList rows;
            Numbers counts;
            for (int i = 0; i < 20'000; ++i) {
                rows.append(start.addSecs(i).toString(format) + ',' + QString::number(i));
                counts.push_back(i);
            }
            const Log log = logOf(textOf("time,count", rows, true));
            QCOMPARE(log.timesS, counts);
            QCOMPARE(log.values.at(0), counts);
            CHECK_CONTAINS(log.notes.join(' '), "newest row comes first");
        }
    }

    static void aReversedLogKeepsItsLinesAndItsClockChange() {
        CHECK_REFUSED(logOf("time_s,a\n5,1\n4,1\n3,x1\n2,1\n1,1\n"), R"(line 4, column "a")");
        CHECK_REFUSED(logOf("time_s,a\n5,1\n4,1\n1,1\n2,1\n0,1\n"), "line 4");
        QCOMPARE(logOf("time,a\n02:00:01,1\n02:00:00,1\n02:59:59,1\n02:59:58,1\n").timesS,
                 (Numbers{0, 1, 2, 3}));
        QCOMPARE(logOf("time_s,a\n2,7\n1,8\n", {.rateHz = 1}).values.at(0), (Numbers{8, 7}));
    }

    void everyOrderOfATagLogGivesItsSignals() {
        for (unsigned seed = 0; seed < 24; ++seed) {
            const std::map<QString, Series> byTag = randomSignals(seed);
            const QStringList formats{"yyyy-MM-ddTHH:mm:ssZ", "MM/dd/yyyy HH:mm:ss", "HH:mm:ss"};
            const RunInfo run = storeText(
                workspace_, textOf("TagName,Timestamp,Value",
                                   rowsOf(byTag, formats[seed % 3], (seed & 1U) != 0), (seed & 2U) != 0));
            QCOMPARE(run.channels.size(), byTag.size());
            for (const auto& entry : byTag) {
                const Series stored = storedSeries(workspace_, run.id, entry.first);
                QCOMPARE(stored.timesS, entry.second.timesS);
                QCOMPARE(stored.values, entry.second.values);
            }
        }
    }

    void readsUnitsQualitiesAndStates() {
        const RunInfo run = storeText(workspace_, "time,tag,value,unit,quality\n"
                                                  "2026-01-02 08:00:01,load,20,%,Good\n"
                                                  "2026-01-02 08:00:00,mode,AUTO,,Good\n"
                                                  "2026-01-02 08:00:02,load,I/O Timeout,%,BAD_COMM\n"
                                                  "2026-01-02 08:00:03,load,22,%,Good\n"
                                                  "2026-01-02 08:00:03,,5,,Good\n"
                                                  "2026-01-02 08:00:04,mode,JOG,,Good\n");
        const Series load = storedSeries(workspace_, run.id, "load");
        QCOMPARE(load.timesS, (Numbers{1, 2, 3}));
        QVERIFY(load.values[0] == 20 && isGap(load.values[1]) && load.values[2] == 22);
        QCOMPARE(findChannel(run, "load").unit, "%");
        QCOMPARE(run.states.at(0).labels, (QStringList{"AUTO", "JOG"}));
        QCOMPARE(run.details["logged"].toString(), "2026-01-02T08:00:00");
        CHECK_CONTAINS(notesOf(run), "bad quality, read as gaps: 1");
        CHECK_CONTAINS(notesOf(run), "without a time or a tag, not read: 1");
    }

    void readsAWinccRingBuffer() {
        // Day 46024 is 2 January 2026, and 0.5 s is 5.787 millionths of a day.
        const RunInfo run = storeText(workspace_, R"("VarName";"TimeString";"VarValue";"Validity";"Time_ms"
"load";"02.01.2026 12:00:01";23,5;1;46024500017,3611
"load";"02.01.2026 12:00:00";20,5;1;46024500000
"rpm";"02.01.2026 12:00:00";3000;1;46024500000
"load";"02.01.2026 12:00:00";0;0;46024500005,787
"load";"02.01.2026 12:00:01";22,5;1;46024500011,5741
"$RT_COUNT$";2;;;;
)");
        const Series load = storedSeries(workspace_, run.id, "load");
        QCOMPARE(load.size(), 4U);
        for (std::size_t i = 0; i < load.size(); ++i)
            QVERIFY(std::abs(load.timesS[i] - 0.5 * static_cast<double>(i)) < 1e-4);
        QVERIFY(load.values[0] == 20.5 && isGap(load.values[1]) && load.values[3] == 23.5);
        QCOMPARE(run.channels.size(), 2U);
        QCOMPARE(run.details["logged"].toString(), "2026-01-02T12:00:00");
        CHECK_CONTAINS(notesOf(run), "steps back, put in the order of time: 1");
    }

    void aNamedTagColumnPartsEveryOtherColumn() {
        const QByteArray axes =
            "time_s,axis,load (%),position (mm)\n0,X,1,10\n0,Z,2,20\n1,X,3,30\n1,Z,4,40\n";
        const RunInfo run = storeText(workspace_, axes, {.tagColumn = "axis"});
        QCOMPARE(storedSeries(workspace_, run.id, "Z_position").values, (Numbers{20, 40}));
        QCOMPARE(findChannel(run, "X_load").unit, "%");
        const RunInfo some =
            storeText(workspace_, axes, {.skippedColumns = {"position", "X"}, .tagColumn = "axis"});
        QCOMPARE(some.channels.size(), 1U);
        QCOMPARE(storedSeries(workspace_, some.id, "Z").values, (Numbers{2, 4}));
        const RunInfo even = storeText(workspace_, "tag,value\na,1\nb,2\na,3\nb,4\n", {.rateHz = 4});
        QCOMPARE(storedSeries(workspace_, even.id, "b").timesS, (Numbers{0, 0.25}));
    }

    void takesOutOnlyATrueClockChange() {
        for (const char* day : {"2026-06-14", "2026-03-08", "2026-03-10"}) {
            QStringList hours;
            for (int hour = 0; hour < 8; ++hour)
                hours.append(QString("%1 0%2:00:00,1").arg(day).arg(hour));
            for (const bool newestFirst : {false, true})
                QCOMPARE(logOf(textOf("time,a", hours, newestFirst)).timesS.back(), 7 * 3600);
        }
        QCOMPARE(logOf("time,a\n2026-06-14 00:59:59,1\n2026-06-14 02:00:00,1\n").timesS.back(), 3601);
        // One tag lags behind the other, at the end of summer time and at midnight.
        for (const char* rows :
             {"02:59:58,a,1\n02:00:00,a,2\n02:59:59,b,3\n02:00:01,a,4\n02:00:02,b,5\n",
              "23:59:58,a,1\n00:00:00,a,2\n23:59:59,b,3\n00:00:01,a,4\n00:00:02,b,5\n",
              "23:59:59,b,3\n00:00:02,b,5\n23:59:58,a,1\n00:00:00,a,2\n00:00:01,a,4\n",
              "00:00:00,c,0\n23:59:58,a,1\n00:00:00,a,2\n00:00:01,a,4\n23:59:59,b,3\n00:00:02,b,5\n"}) {
            const RunInfo run = storeText(workspace_, QByteArray("time,tag,value\n") + rows);
            QCOMPARE(storedSeries(workspace_, run.id, "a").timesS, (Numbers{0, 2, 3}));
            QCOMPARE(storedSeries(workspace_, run.id, "b").timesS, (Numbers{1, 4}));
        }
    }

    void aLaggingTagDoesNotTurnTheLogRound() {
        QStringList rows;
        for (int i = 0; i < 10; ++i) {
            const QTime now = QTime(2, 59, 55).addSecs(i < 5 ? i : i - 3600);
            const QTime before = QTime(2, 59, 53).addSecs(i < 7 ? i : i - 3600);
            rows << now.toString() + ",a,1" << before.toString() + ",b,2";
        }
        for (const bool newestFirst : {false, true})
            QCOMPARE(storeText(workspace_, textOf("time,tag,value", rows, newestFirst)).durationS, 11);
    }

    void readsTheHabitsOfHistorians() {
        const RunInfo run = storeText(workspace_,
                                      "ID;Date;Time;Millitm;Tagname;Value;Status\n"
                                      "1;01.01.1970;00:00:00;0;103;0;Good\n"
                                      "2;20.03.2026;08:00:00;100;101;20,5;Good\n"
                                      "3;20.03.2026;08:00:00;350;102;1.250;Good\n"
                                      "4;20.03.2026;08:00:00;600;101;Shutdown;Good\n"
                                      "5;20.03.2026;08:00:01;100;101;0;Bad\n"
                                      "6;20.03.2026;08:00:02;100;101;21,5;Good\n",
                                      {.skippedColumns = {"ID", "104"}});
        QCOMPARE(channelNames(run), (QStringList{"101", "102", "103"}));
        QCOMPARE(storedSeries(workspace_, run.id, "101").timesS, (Numbers{0, 0.5, 1, 2}));
        QCOMPARE(findChannel(run, "101").min, 20.5);
        QCOMPARE(run.details["logged"].toString(), "2026-03-20T08:00:00");
        for (const char* note : {R"("Shutdown", read as gaps: 1)", "put at its start: 1", R"(no tag "104")",
                                 R"(In column "102", the mark)"})
            CHECK_CONTAINS(notesOf(run), note);
    }

    void aLogOfChangesIsReviewedAsTheSameSignalPolled() {
        const RunInfo changes = storeText(
            workspace_, "time_s,tag,value\n0,load,5\n10,load,80\n11,load,5\n50,load,80\n60,rpm,1\n");
        QByteArray text = "time_s,load\n";
        for (int i = 0; i <= 6000; ++i)
            text += QByteArray::number(i / 100.0) + ((i >= 1000 && i < 1100) || i >= 5000 ? ",80\n" : ",5\n");
        Progress progress;
        const auto summaryOf = [&](qint64 runId) {
            return replayRun(workspace_, {runId, "load"}, {.smoothingS = 0.1, .recoverPctS = 50}, progress)
                .summary;
        };
        const OverrideSummary polled = summaryOf(storeText(workspace_, text).id);
        const OverrideSummary held = summaryOf(changes.id);
        QVERIFY(polled.slowedS > 11 && std::abs(held.slowedS - polled.slowedS) < 0.05);
        QVERIFY(std::abs(held.meanPct - polled.meanPct) < 0.05);

        const QString path = folder_.path("range.csv");
        exportCsv(workspace_, {changes.id, {10.5, 20}, {"load"}}, path, progress);
        QCOMPARE(contentsOf(path).replace('\r', ""), "time_s,load\n10.5,80\n11,5\n");
    }

    void aProposalWeighsChangesByHowLongTheyLast() {
        // The cut holds 40 % for a minute in a few rows. A flurry at 60 % has more rows, but lasts a second.
        QStringList idle;
        for (int i = 0; i < 40; ++i)
            idle.append(QString("%1,load,%2").arg(i).arg(5 + 0.1 * (i % 2)));
        QStringList rows = idle + QStringList{"40,load,40"};
        for (int i = 0; i < 20; ++i)
            rows.append(QString("%1,load,%2").arg(100 + 0.05 * i).arg(60 + 0.1 * (i % 2)));
        rows << "101,load,5"
             << "110,load,5.1";
        Progress progress;
        const auto proposalFrom = [&](const QStringList& logged) {
            return proposeFromRun(
                workspace_, {storeText(workspace_, textOf("time_s,tag,value", logged, false)).id, "load"},
                progress);
        };
        CHECK_NEAR(proposalFrom(rows).heavyPct, 40, 0.01);
        CHECK_REFUSED(proposalFrom(idle), "no cutting above its noise");
    }

    void anEventBesideASignalIsNoTag() {
        const RunInfo run = storeText(workspace_, "time_s,load,name,value\n0,1,dress,5\n1,2,,\n2,3,size,7\n");
        QCOMPARE(storedSeries(workspace_, run.id, "load").values, (Numbers{1, 2, 3}));
    }

    void refusesWhatATagLogCannotMean() {
        CHECK_REFUSED(storeText(workspace_, "time_s,tag,value,unit\n0,x,1,mm\n1,x,2,in\n"),
                      R"(line 3, column "unit": the unit of "x" changes from "mm" to "in")");
        CHECK_REFUSED(storeText(workspace_, "time_s,tag,value\n0,x,1\n1,x,1.2.3\n2,x,3\n3,x,4\n"),
                      R"(line 3, column "x": "1.2.3" is not a number)");
        CHECK_REFUSED(storeText(workspace_, "time_s,a\n0,1\n1,2\n", {.tagColumn = "b"}), R"(no column "b")");
        QStringList rows;
        for (int i = 0; i < 5000; ++i)
            rows.append(QString("%1,t%1,1").arg(i));
        CHECK_REFUSED(storeText(workspace_, textOf("time_s,tag,value", rows, false)),
                      "more than 4096 channels");
    }
};

SPARKOUT_SUITE(LogOrderTest);

}  // namespace sparkout::test

#include "log_order_test.moc"
