#include "runs/import_log.h"
#include "runs/run_facts.h"
#include "store/runs.h"
#include "store/samples.h"
#include "store/workspace.h"
#include "support/logs.h"
#include "support/programs.h"
#include "support/suite.h"

#include <QStringEncoder>

namespace sparkout::test {

class LogImportTest : public QObject {
    Q_OBJECT

    using Numbers = std::vector<double>;

    /// Far longer than the first rows from which the columns are told.
    static QByteArray longLog(const QByteArray& header, const std::function<QByteArray(int)>& cellsOf) {
        QByteArray text = header + "\r\n";
        for (int row = 0; row < 60'000; ++row)
            text += QByteArray::number(row) + ';' + cellsOf(row) + "\r\n";
        return text;
    }

    static RunInfo importReal(const Database& workspace, const QString& file,
                              const LogOptions& options = {}) {
        Progress progress;
        return importLog(workspace, LogFile::at(realDataPath("runs/" + file)), options, progress);
    }

    Folder folder_;
    Workspace workspace_{folder_.workspace()};

private Q_SLOTS:
    void aLongLogGivesTheSameInEveryEncoding() {
        const QString text = longLog("time_s;load;工程", [](int row) {
            return QByteArray::number(row % 97) + ",5;" + (row % 2 == 0 ? "荒研削" : "\"仕上げ;\r\n研削\"");
        });
        for (const char* encoding : {"UTF-8", "UTF-16LE", "UTF-16BE", "Shift_JIS"}) {
            const RunInfo run =
                storeText(workspace_, QStringEncoder(encoding, QStringEncoder::Flag::WriteBom)(text));
            QCOMPARE(run.channels.at(0).samples, 60'000);
            QCOMPARE(run.channels.at(0).max, 96.5);
            QCOMPARE(run.states.at(0).name, "工程");
            QCOMPARE(run.states.at(0).samples, 60'000);
            QCOMPARE(run.states.at(0).labels, (QStringList{"荒研削", "仕上げ; 研削"}));
        }
    }

    void laterRowsOverruleTheFirst() {
        const std::size_t before = listRuns(workspace_).size();
        const RunInfo run =
            storeText(workspace_,
                      longLog("time_s;late;whole", [](int row) { return row < 59'000 ? ";0" : "7;1,250"; }));
        QCOMPARE(findChannel(run, "late").samples, 1000);
        QCOMPARE(findChannel(run, "whole").max, 1.25);
        QCOMPARE(listRuns(workspace_).size(), before + 1);
    }

    void aFaultFarDownIsNamedAndLeavesNothing() {
        const QVariant chunks = workspace_.scalar("SELECT count(*) FROM chunks");
        CHECK_REFUSED(storeText(workspace_, longLog("time_s;load",
                                                    [](int row) { return row == 55'555 ? "1.2.3" : "1.5"; })),
                      "cut.csv, line 55557, column \"load\"");
        QCOMPARE(workspace_.scalar("SELECT count(*) FROM chunks"), chunks);
    }

    void refusesWhatIsBeyondTheLimits() {
        const QByteArray longLine(5 << 20, 'x');
        CHECK_REFUSED(storeText(workspace_, "time_s,a\n0,1\n" + longLine + "\n1,2\n"),
                      "line 3: this line is longer");
        CHECK_REFUSED(storeText(workspace_, longLog("time_s;a", [](int) { return "1"; }) + longLine),
                      "line 60002: this line is longer");
        CHECK_REFUSED(storeText(workspace_, QByteArray("1,").repeated(5000)), "more than 4096 columns");
        CHECK_REFUSED(storeText(workspace_, "<?xml version='1.0'?>" + QByteArray("<a>").repeated(1000)),
                      "nested more than 100");
    }

    static void readsTimeInManyForms_data() {
        QTest::addColumn<QString>("header");
        QTest::addColumn<QStringList>("stamps");
        const auto add = [](const char* name, const char* header, const QStringList& stamps) {
            QTest::newRow(name) << header << stamps;
        };
        add("epoch ms", "timestamp", {"1771372799000", "1771372800000", "1771372801000"});
        add("epoch ns", "timestamp", {"1771372799000000001", "1771372800000000001", "1771372801000000001"});
        add("offsets", "time",
            {"2026-10-25T02:59:59+02:00", "2026-10-25T02:00:00+01:00", "2026-10-25T01:00:01Z"});
        add("day first", "date,time", {"01/02/2026,23:59:59", "02/02/2026,00:00:00", "02/02/2026,00:00:01"});
        add("month first", "date,time",
            {"01/02/2026,11:59:59 PM", "01/03/2026,12:00:00 AM", "01/03/2026,12:00:01 AM"});
        add("milliseconds apart", "time,ms", {"08:00:00,500", "08:00:01,500", "08:00:02,500"});
        add("milliseconds after a colon", "time", {"08:00:00:100", "08:00:01:100", "08:00:02:100"});
        add("new year", "time", {"31.12.2026 23:59:59", "01.01.2027 00:00:00", "01.01.2027 00:00:01"});
        add("summer time ends", "time",
            {"2026-10-25 02:59:59", "2026-10-25 02:00:00", "2026-10-25 02:00:01"});
        add("summer time starts", "time",
            {"2026-03-29 01:59:58", "2026-03-29 01:59:59", "2026-03-29 03:00:00"});
    }
    static void readsTimeInManyForms() {
        QFETCH(const QString, header);
        QFETCH(const QStringList, stamps);
        QCOMPARE(logOf((header + ",load\n" + stamps.join(",1\n") + ",1\n").toUtf8()).timesS,
                 (Numbers{0, 1, 2}));
    }

    static void saysWhatItAssumedOfDatesAndClocks() {
        const QByteArray dates = "time,a\n01/02/2026 23:00,1\n02/02/2026 23:00,1\n";
        CHECK_CONTAINS(logOf(dates).notes.join(' '), "day first; --date-order");
        QCOMPARE(logOf(dates, {.time = {.dateOrder = DateOrder::MonthFirst}}).timesS.back(), 31 * 86'400);
        const QByteArray spring = "time,a\n2026-03-29 01:59:59,1\n2026-03-29 03:00:00,1\n";
        CHECK_CONTAINS(logOf(spring).notes.join(' '), "line 3 was read as a change of the clock");
        QCOMPARE(logOf(spring, {.time = {.ignoresClockChanges = true}}).timesS.back(), 3601);
        QCOMPARE(logOf(QByteArray(spring).replace("03-29", "03-30")).timesS.back(), 3601);
    }

    void namesWhatCouldBeMisread() {
        CHECK_REFUSED(logOf("clock,time_ms,a\n08:00:00,0,1\n08:00:01,11,1\n08:00:02,23,1\n08:00:03,35,1\n08:"
                            "00:04,46,1\n"),
                      "--time-column");
        QCOMPARE(logOf("time,ms,a\n08:00:00,0,1\n08:00:00,250,1\n").timesS.back(), 0.25);
        QCOMPARE(logOf("Time,Load\nmsec,%\n0,1\n500,2\n").timesS.back(), 0.5);
        QCOMPARE(logOf("time_s;dia;load\n0;29.001;10,5\n1;29.002;11,5\n",
                       {.table = {.decimalMark = DecimalMark::Point}})
                     .values,
                 (std::vector<Numbers>{{29.001, 29.002}, {10.5, 11.5}}));
        QCOMPARE(beginningOf(storeText(workspace_, "time,a\n04.03.2026 08:00:00,1\n04.03.2026 08:00:01,1\n"))
                     .date(),
                 QDate(2026, 3, 4));
        for (const auto& [text, note] :
             {std::pair{"Zeit;Drehzahl\n0;950\n1;1.200\n", "1.250 was read as a decimal mark"},
              {"time,a\n3/4/2026 08:00:00,1\n3/4/2026 08:00:01,1\n", "--date-order"},
              {"time_s,what,reading\n0,load,20\n0,rpm,3000\n1,load,21\n1,rpm,3000\n", "signals are mixed"},
              {"time_s,a,power\n0,1,1.5 kW\n1,1,2 kW\n", "unit in its cells"},
              {"time_s,a\n0,1\n1,9.9E37\n", "overload"}})
            CHECK_CONTAINS(notesOf(storeText(workspace_, text)), note);
    }

    void textsBecomeAStateTrack() {
        const RunInfo run =
            storeText(workspace_, "time_s,mode,load\n0,air,1\n1,cut,2\n2,cut,3\n3,,4\n4,air,5\n");
        QCOMPARE(storedSeries(workspace_, run.id, "mode").timesS, (Numbers{0, 1, 3, 4}));
        QStringList seen;
        forEachRow(workspace_, {run.channels.at(0).id, run.states.at(0).id},
                   [&](double /*timeS*/, std::span<const double> row) {
                       seen.append(labelIn(run.states[0], row[1]));
                   });
        QCOMPARE(seen.join(' '), "air cut cut  air");
    }

    void readsAWorkbookOfAnotherProgram() {
        const QString path = folder_.path("log.xlsx");
        QCOMPARE(Program(debianPython, {sourcePath("tests/peers/write_workbook.py"), path}).finish().exitCode,
                 0);
        const RunInfo run = storeText(workspace_, contentsOf(path));
        const Series force = storedSeries(workspace_, run.id, "研削");
        QCOMPARE(force.timesS, (Numbers{0, 0.5, 1, 1.5}));
        QVERIFY(force.values[0] == 20.66 && isGap(force.values[1]) && force.values[2] == -1e-3);
        QCOMPARE(findChannel(run, "Load").max, 21);
        QCOMPARE(run.states.at(0).labels.at(1), "say \"fine\"");
        QCOMPARE(beginningOf(run).date(), QDate(2026, 2, 17));
        CHECK_CONTAINS(notesOf(run), "only \"Log\" was read");
        CHECK_REFUSED(logOf(contentsOf(path), {.sheet = "Data"}), "there are: Cover, Log");
        CHECK_REFUSED(logOf(contentsOf(path).chopped(100)), "damaged or cut off");
    }

    void readsLabViewSegments() {
        const QByteArray segment = "\t\nChannels\t2\nY_Unit_Label\tN\tV\nDelta_X\t0,5\t0,5\n***End_of_Header*"
                                   "**\nX_Value\tFx\tU\tComment\n0\t1,5\t2\n0,5\t2,5\t3\tdressed\n";
        const QByteArray text =
            "LabVIEW Measurement\t\nSeparator\tTab\nDecimal_Separator\t,\n***End_of_Header***\n" + segment +
            segment;
        for (const QByteArray& form :
             {text, QByteArray(text).replace("\n0\t", "\n\t").replace("\n0,5\t", "\n\t")}) {
            const RunInfo run = storeText(workspace_, form);
            QCOMPARE(findChannel(run, "U").unit, "V");
            QCOMPARE(storedSeries(workspace_, run.id, "Fx").timesS, (Numbers{0, 0.5, 1, 1.5}));
            QCOMPARE(storedSeries(workspace_, run.id, "Fx").values, (Numbers{1.5, 2.5, 1.5, 2.5}));
            QCOMPARE(readEvents(workspace_, run.id).at(0).text, "dressed");
        }
    }

    void readsEachKindOfShdrLine() {
        const RunInfo run = storeText(
            workspace_, "2025-01-01T00:00:00Z|program|O12\n"
                        "2026-02-17T10:00:00Z|load|5|pos|1 2 3|exec|READY\n"
                        "2026-02-17T10:00:02Z|load|UNAVAILABLE\n"
                        "2026-02-17T10:00:01Z|load|40|exec|ACTIVE\n"
                        "2020-01-01T00:00:00Z|@ASSET@|7|Tool|--multiline--A\n<a>|</a>\n--multiline--A\n"
                        "2026-02-17T10:00:03Z|servo|Fault|E5|||Too hot\n"
                        "2026-02-17T10:00:04Z|shake|3|10|1 2 4\n");
        QCOMPARE(run.durationS, 4);
        QCOMPARE(storedSeries(workspace_, run.id, "load").timesS, (Numbers{0, 1, 2}));
        QCOMPARE(sampleNear(workspace_, findChannel(run, "load"), 1.9), 40);
        QCOMPARE(findChannel(run, "pos_z").max, 3);
        QCOMPARE(storedSeries(workspace_, run.id, "shake").timesS, (Numbers{3.8, 3.9, 4}));
        QCOMPARE(findTrack(run, "exec").labels, (QStringList{"READY", "ACTIVE"}));
        QCOMPARE(readEvents(workspace_, run.id).at(0).text, "servo: E5 Too hot");
        for (const char* counted : {"commands, not read: 3", "order of time: 1", "at its start: 1"})
            CHECK_CONTAINS(notesOf(run), counted);
    }

    static void remembersOptionsAndImportsAFolder() {
        const Folder folder;
        const Folder logs;
        QCOMPARE(runCli(folder, {"import", logs.write("a.csv", "amps,volts\n1,2\n3,4\n"), "--rate", "4",
                                 "--remember"})
                     .exitCode,
                 0);
        QVERIFY(!logs.write("b.csv", "amps,volts\n1,2\n3,4\n5,6\n").isEmpty() &&
                !logs.write("other.csv", "x,y\n1,2\n").isEmpty() && !logs.write("notes.md", "-").isEmpty());
        const auto outcome = runCli(folder, {"import", logs.path(""), "--json"});
        const QJsonObject json = outcome.json();
        QCOMPARE(outcome.exitCode, 2);
        QCOMPARE(json["runs"][1]["duration_s"], 0.5);
        CHECK_CONTAINS(outcome.errors, "remembered for files of this shape: --rate 4.");
        CHECK_CONTAINS(json["failures"][0].toString(), "other.csv: no column tells the time");
        CHECK_CONTAINS(json["passed_over"][0].toString(), "notes.md");
        QCOMPARE(listRuns(Workspace(folder.workspace())).size(), 3U);
    }

    // The expected figures are from awk.
    void opensEveryRealRecording() {
        SKIP_WITHOUT_REAL_DATA();
        Progress progress;
        const ImportResult timed =
            importAll(workspace_,
                      {realDataPath("runs/hurco_accel"), realDataPath("runs/milling_sound"),
                       realDataPath("runs/saw_load"), realDataPath("runs/turning_chatter")},
                      {}, progress);
        QCOMPARE(timed.failures, QStringList());
        QCOMPARE(timed.runs.size(), 23U);
        const RunInfo force = importReal(workspace_, "turning_force/f416_a100.lvm");
        QCOMPARE(findChannel(force, "Fz").samples, 55000);
        CHECK_NEAR(findChannel(force, "Fz").mean, 539.5601, 1e-3);
        QVERIFY(findTrack(importReal(workspace_, "umich_mill/experiment_01.csv", {.rateHz = 10}),
                          "Machining_Process")
                    .labels.contains("Layer 1 Up"));
        const RunInfo mazak = importReal(workspace_, "mtconnect/Mazak01-20170613-20170614.txt",
                                         {.devicesPath = realDataPath("runs/mtconnect/nist_Devices.xml")});
        QCOMPARE(findChannel(mazak, "Sload").samples, 407);
        QCOMPARE(findChannel(mazak, "Sload").unit, "%");
        QVERIFY(mazak.durationS < 2 * 3600);
        QCOMPARE(findChannel(importReal(workspace_, "mtconnect/okuma.txt"), "S1load").samples, 158);
        QCOMPARE(findChannel(importReal(workspace_, "mtconnect/qdr_input417.xml"), "S1load").samples, 9);
        for (const char* file : {"Mazak03-20180416-20180417.txt", "qdr_input390.xml"})
            QVERIFY(!importReal(workspace_, QString("mtconnect/") + file).channels.empty());
        CHECK_REFUSED(importReal(workspace_, "mtconnect/okuma_Devices.xml"), "--devices");
    }
};

SPARKOUT_SUITE(LogImportTest);

}  // namespace sparkout::test

#include "log_import_test.moc"
