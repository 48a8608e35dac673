#include "runs/import_log.h"
#include "runs/part_review.h"
#include "runs/run_facts.h"
#include "runs/run_output.h"
#include "stability/chatter_review.h"
#include "store/audit_log.h"
#include "store/run_writer.h"
#include "store/runs.h"
#include "store/workspace.h"
#include "support/logs.h"
#include "support/programs.h"
#include "support/suite.h"
#include "text/json_document.h"

#include <numbers>

namespace sparkout::test {

class RunReviewTest : public QObject {
    Q_OBJECT

    static QByteArray sineLog() {
        QByteArray text = "time_s,shake (g)\n";
        for (int i = 0; i < 8192; ++i)
            text += QByteArray::number(i / 1024.0, 'g', 17) + ',' +
                    QByteArray::number(1e6 + (i < 4096 ? 3 : 7) * std::sin(2 * std::numbers::pi *
                                                                           (i < 4096 ? 128 : 32) * i / 1024),
                                       'g', 17) +
                    '\n';
        return text;
    }

    static std::vector<LoggedPart> batch() {
        return {{}, {10.1}, {9.9}, {}, {10, 12}, {10, -12}, {12}, {8}, {}};
    }

    Folder folder_;
    Workspace workspace_{folder_.workspace()};
    Progress progress_;

private Q_SLOTS:
    void measuresASineAsItsFormulaSays() {
        const ChannelSummary shake = storeText(workspace_, sineLog()).channels.at(0);
        const SpanStatistics first = statisticsOf(workspace_, shake, {0, 3.9995}, progress_);
        QCOMPARE(first.samples, 4096);
        CHECK_NEAR(first.mean, 1e6, 1e-6);
        CHECK_NEAR(first.deviation, 3 / std::numbers::sqrt2, 1e-6);
        const Series spectrum = spectrumOfSpan(workspace_, shake, {4, 7.9}, progress_);
        CHECK_NEAR(peakFrequencyHz(spectrum), 32, 1e-9);
        CHECK_NEAR(std::ranges::max(spectrum.values), 7, 1e-6);
    }

    void aHeldValueCountsByHowLongItLasts() {
        const RunInfo run = storeText(
            workspace_,
            "2026-02-17T10:00:00Z|load|10\n2026-02-17T10:00:09Z|load|50\n2026-02-17T10:00:20Z|load|0\n");
        CHECK_NEAR(statisticsOf(workspace_, run.channels.at(0), {1, 11}, progress_).mean, 18, 1e-9);
        CHECK_NEAR(run.channels.at(0).mean, 32, 1e-9);
    }

    void findsThePartsThatLeaveTheEnvelope() {
        for (unsigned seed = 1; seed <= 10; ++seed) {
            const PartSet set =
                splitRuns(workspace_, {storeText(workspace_, partsLog(batch(), seed)).id}, {}, progress_);
            QCOMPARE(set.parts.size(), batch().size());
            CHECK_NEAR(set.parts[1].trace.span.fromS, 18, 0.05);
            CHECK_NEAR(set.parts[1].trace.span.lengthS(), 10.1, 0.15);
            QCOMPARE(set.parts[0].stages.at(0).name, "Entry");
            CHECK_NEAR(set.parts[0].stages.at(0).toS, 5.3, 0.6);
            const NamedEnvelope envelope =
                parseEnvelope({"e", jsonText(toJson(envelopeOfParts(set, {0, 1, 2}, 10)))});
            QStringList verdicts;
            for (const RunPart& part : set.parts)
                verdicts.append(verdictOf(part, envelope).section(' ', 0, 0));
            QCOMPARE(verdicts.first(7).join(' '), "Within Within Within Within Above Below Longer");
            QVERIFY(verdicts[7] != "Within" && verdicts[8] == "Within");
            CHECK_NEAR(envelope.envelope.departureOf(set.parts[4].trace).value().sinceContactS, 6, 0.1);
        }
    }

    void theLiveWatchAgreesWithTheReviewAndIsPrompt() {
        const RunInfo run = storeText(workspace_, partsLog(batch()));
        const PartSet set = splitRuns(workspace_, {run.id}, {}, progress_);
        const NamedEnvelope named = envelopeOfParts(set, {0, 1, 2}, 10);
        EnvelopeMonitor monitor(named.rule.levels, named.envelope);
        std::size_t judged = 0;
        const Series load = storedSeries(workspace_, run.id, "load");
        for (std::size_t i = 0; i < load.size(); ++i) {
            if (const auto verdict = monitor.mark(load.timesS[i], load.values[i], gap)) {
                const PartTrace& part = set.parts.at(judged++).trace;
                const auto expected = named.envelope.departureOf(part);
                QCOMPARE(verdict->departure.has_value(), expected.has_value());
                if (expected && expected->kind != Departure::Kind::Shorter)
                    CHECK_NEAR(load.timesS[i], part.span.fromS + expected->sinceContactS, 0.15);
            }
            monitor.add(load.timesS[i], load.values[i]);
        }
        QCOMPARE(judged, set.parts.size());
    }

    void splitsByStateAndCounterAndComparesRuns() {
        const RunInfo run = storeText(workspace_, "time_s,mode,part_count,load\n0,idle,0,1\n1,cut,0,5\n2,"
                                                  "idle,0,1\n3,cut,0,5\n4,idle,1,1\n5,cut,1,6\n7,idle,1,1\n");
        const PartSet strokes =
            splitRuns(workspace_, {run.id}, {.splitBy = "mode=cut", .stagesBy = "mode"}, progress_);
        QCOMPARE(strokes.parts.size(), 2U);
        QCOMPARE(runPartCells(strokes.parts[0]).back(), "cut 1 s, idle 1 s, cut 1 s");
        QCOMPARE(
            splitRuns(workspace_, {run.id}, {.splitBy = "mode=cut", .pauseS = 0.5}, progress_).parts.size(),
            3U);
        CHECK_REFUSED(splitRuns(workspace_, {run.id}, {.splitBy = "mode=run"}, progress_),
                      "It is: idle, cut");
        const PartSet whole = splitRuns(workspace_,
                                        {storeText(workspace_, partsLog({{}, {}})).id,
                                         storeText(workspace_, partsLog({{}, {10, 30}})).id},
                                        {.wholeRuns = true}, progress_);
        CHECK_NEAR(envelopeOfParts(whole, {0}, 10)
                       .envelope.departureOf(whole.parts.at(1).trace)
                       .value()
                       .sinceContactS,
                   20, 0.2);
    }

    static void searchesRuns() {
        const Folder folder;
        const Workspace workspace(folder.workspace());
        storeText(workspace, "time,a\n2026-02-17 23:59:00,1\n2026-02-18 00:01:00,2\n");
        storeText(workspace, "time,a\n2026-03-01 10:00:00,1\n2026-03-01 10:01:00,2\n");
        storeEvent(workspace, 1, {1, Severity::Alarm, "chatter", "Chatter at 900 Hz"});
        storeEvent(workspace, 2, {1, Severity::Info, "job", "", {{"name", "Ölwelle 100%"}, {"version", 3}}});
        const auto found = [&workspace](const RunFilter& filter) {
            QString ids;
            for (const RunInfo& run : findRuns(workspace, filter))
                ids += QString::number(run.id);
            return ids;
        };
        QCOMPARE(found({.machine = "CUT"}), "12");
        QCOMPARE(found({.machine = "%"}), "");
        QCOMPARE(found({.job = "ölw"}), "2");
        QCOMPARE(found({.alarm = ""}), "1");
        QCOMPARE(found({.alarm = "overload"}), "");
        QCOMPARE(found({.from = QDate(2026, 2, 18), .to = QDate(2026, 2, 28)}), "1");
        QCOMPARE(settingsOf(readRun(workspace, 2), readEvents(workspace, 2)).at(0).version, 3);
        deleteRun(workspace, 1);
        QCOMPARE(found({}), "2");
        QCOMPARE(workspace.scalar("SELECT count(*) FROM chunks").toInt(), 1);
    }

    void findsTheWritesOfASpanAmongMany() {
        const RunInfo run = storeText(workspace_, "time_s,a\n0,1\n100,1\n");
        Transaction transaction(workspace_);
        workspace_.run("UPDATE runs SET connection = 'c' WHERE id = ?", {run.id});
        for (int i = 1; i <= 1000; ++i)
            storeAuditEntry(workspace_, "c", {.sequence = i, .whenUtc = run.startedUtc, .timeS = 0.1 * i});
        transaction.commit();
        const RunWrites few = readWritesOfRun(workspace_, run, 10.05, 11.05, 50);
        QVERIFY(few.count == 10 && few.listed.size() == 10 && few.listed.front().sequence == 101);
        const RunWrites all = readWritesOfRun(workspace_, run, 0, 100, 50);
        QVERIFY(all.count == 1000 && all.listed.size() == 50 && all.listed.back().sequence > 950);
    }

    void aRunFileOpensWholeInAnotherWorkspace() {
        const RunInfo run = storeText(workspace_, "time_s,mode,load\n0,=air,0.1\n1,cut,\n2.5,cut,3\n");
        addRunNote(workspace_, run.id, 1, "new wheel");
        writeRun(workspace_, {run.id}, folder_.path("a.sparkrun"), progress_);
        const Folder elsewhere;
        const Workspace other(elsewhere.workspace());
        const RunInfo copy = importLog(other, LogFile::at(folder_.path("a.sparkrun")), {}, progress_);
        writeRun(other, {copy.id}, folder_.path("a.csv"), progress_);
        QCOMPARE(contentsOf(folder_.path("a.csv")), "time_s,load,mode\n0,0.1,'=air\n1,,cut\n2.5,3,cut\n");
        QCOMPARE(readEvents(other, copy.id).at(0).text, "new wheel");
        QVERIFY(copy.channels.size() == 1 && copy.states.size() == 1 && copy.channels[0].max == 3);
        CHECK_REFUSED(writeRun(other, {copy.id}, folder_.path("a.xlsx"), progress_), "its ending must be");
        const QString cut = folder_.write("cut.sparkrun", contentsOf(folder_.path("a.sparkrun")).left(9000));
        CHECK_REFUSED(importLog(other, LogFile::at(cut), {}, progress_), "cut.sparkrun");
        QCOMPARE(listRuns(other).size(), 1U);
    }

    void pausesDoNotChangeTheRate() {
        QByteArray text = "time_s,a\n";
        for (int i = 0; i < 9500; i += i % 2000 == 1499 ? 501 : 1)
            text += QByteArray::number(i / 1000.0) + ',' +
                    QByteArray::number(std::sin(i * std::numbers::pi / 4)) + '\n';
        const RunInfo run =
            importLog(workspace_, LogFile::at(folder_.write("holes.csv", text)), {}, progress_);
        QCOMPARE(writeRun(workspace_, {run.id}, folder_.path("holes.wav"), progress_).rows, 9500);
        CHECK_NEAR(peakFrequencyHz(spectrumOfSpan(workspace_, run.channels.at(0), {0, 9}, progress_)), 125,
                   1e-6);
        CHECK_REFUSED(writeRun(workspace_, {run.id}, folder_.path("holes.csv"), progress_), "imported from");
    }

    void aStreamKeepsItsFrequenciesWhileItsStampsAreBent() {
        Series tone;
        for (int i = 0; i < 8192; ++i)
            tone.append((i - 0.05 * std::min(i, 3000)) / 8192,
                        std::sin(2 * std::numbers::pi * 1000 * i / 8192));
        RunWriter writer(workspace_, {.info = {.name = "bent", .startedUtc = QDateTime::currentDateTimeUtc()},
                                      .channels = {{"sound", "Pa", 8192}}});
        writer.append(0, tone.timesS, tone.values);
        writer.flush(RunState::Complete);
        const RunInfo run = readRun(workspace_, writer.runId());
        CHECK_NEAR(peakFrequencyHz(spectrumOfSpan(workspace_, run.channels.at(0), {0, 0.9}, progress_)), 1000,
                   1e-6);
        QCOMPARE(readVibrationRun(workspace_, run.id, {}).rateHz, 8192);
        writeRun(workspace_, {run.id}, folder_.path("bent.wav"), progress_);
        const Log wav = readLog(LogFile::at(folder_.path("bent.wav")), {}, progress_);
        QCOMPARE(wav.channels.at(0).rateHz, 8192);
        QCOMPARE(wav.timesS.size(), tone.size());
        CHECK_NEAR(wav.values.at(0).at(2001), tone.values[2001], 1e-6);
    }

    void aRangeAsWavReadsBackInScipy() {
        const RunInfo run = storeText(workspace_, "a\n9\n0.5\n-2\n4\n9\n", {.rateHz = 1000});
        writeRun(workspace_, {run.id, {0.001, 0.003}}, folder_.path("a.wav"), progress_);
        const auto read =
            Program(
                debianPython,
                {"-c",
                 "import sys; from scipy.io import wavfile; r, v = wavfile.read(sys.argv[1]); print(r, *v)",
                 folder_.path("a.wav")})
                .finish();
        QCOMPARE(read.out.trimmed(), "1000 0.5 -2.0 4.0");
    }

    static void aReportKeepsUsersTextAsText() {
        const Folder folder;
        const QString note = "<b>bold</b> &amp; %1 (x) \\";
        runCli(folder, {"import", folder.write("<i>shift.csv", partsLog(batch()))});
        runCli(folder, {"runs", "note", "1", note, "--at-s", "20"});
        QCOMPARE(runCli(folder, {"runs", "report", "1", "--out", folder.path("r.pdf")}).exitCode, 0);
        QCOMPARE(runCli(folder, {"advise", sourcePath("resources/setups/boring.json"), "--report",
                                 folder.path("a.pdf")})
                     .exitCode,
                 0);
        const auto textOf = [&folder](const QString& name) {
            return QString::fromUtf8(Program("pdftotext", {"-layout", folder.path(name), "-"}).finish().out)
                .simplified();
        };
        for (const QString& part : {note, QString("Run 1: <i>shift.csv"), QString("Parts, by load")})
            CHECK_CONTAINS(textOf("r.pdf"), part);
        const QJsonObject advice =
            runCli(folder, {"advise", sourcePath("resources/setups/boring.json"), "--json"}).json();
        CHECK_CONTAINS(textOf("a.pdf"), advice["reasons"][0].toString().left(30));
    }
};

SPARKOUT_SUITE(RunReviewTest);

}  // namespace sparkout::test

#include "run_review_test.moc"
