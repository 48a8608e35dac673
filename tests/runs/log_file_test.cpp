#include "support/files.h"
#include "support/logs.h"
#include "support/suite.h"

#include <QStringEncoder>

#include <random>

namespace sparkout::test {

class LogFileTest : public QObject {
    Q_OBJECT

    using Numbers = std::vector<double>;

    static Numbers column(const Log& log, const QString& name) {
        const auto index = std::ranges::find(log.channels, name, &ChannelInfo::name) - log.channels.begin();
        return log.values.at(static_cast<std::size_t>(index));
    }

private Q_SLOTS:
    static void readsOneLogInManyForms_data() {
        QTest::addColumn<QByteArray>("bytes");
        const auto add = [](const char* name, const QByteArray& bytes) { QTest::newRow(name) << bytes; };
        add("plain", "time_s,load\n0,20.66\n0.5,-1\n1,1500\n");
        add("no last line end", "time_s,load\r\n0,20.66\r\n0.5,-1\r\n1,1.5E+03");
        add("old Mac", "time_s,load\r0,20.66\r0.5,-1\r1,1500\r");
        add("German", "\xEF\xBB\xBFtime_s;load\n0;20,66\n0,5;-1\n1;1.500,0\n");
        add("quoted commas", "time_s,load\n0,\"20,66\"\n\"0,5\",-1\n1,1500\n");
        add("tabs", "time_s\tload\n0\t20.66\n0.5\t-1\n1\t1500\n\n\n");
        add("blanks", "time_s   load\n 0    20.66\n 0.5  -1\n 1    1500\n");
        add("preamble", "Period;7\nMachine;\"A;B\"\n\ntime_s;load\n0;20.66\n0.5;-1\n1;1500\n");
        add("milliseconds", "Time (ms),load\n1000,20.66\n1500,-1\n2000,1500\n");
        add("midnight", "time,load\n23:59:59.5,20.66\n00:00:00.0,-1\n00:00:00.5,1500\n");
        add("daylight saving gap",
            "time,load\n2026-03-29 02:30:00.0,20.66\n2026-03-29 02:30:00.5,-1\n2026-03-29 02:30:01.0,1500\n");
        add("row of units", "time_s,load\ns,w\n0,20.66\n0.5,-1\n1,1500\n");
        add("UTF-16", QStringEncoder(QStringEncoder::Utf16LE, QStringEncoder::Flag::WriteBom)(
                          u"time_s\tload\n0\t20.66\n0.5\t-1\n1\t1500\n"));
    }
    static void readsOneLogInManyForms() {
        QFETCH(const QByteArray, bytes);
        QLocale::setDefault(QLocale::German);
        const Log log = logOf(bytes);
        QLocale::setDefault(QLocale::c());
        QCOMPARE(log.channels.size(), 1U);
        QCOMPARE(log.timesS, (Numbers{0, 0.5, 1}));
        QCOMPARE(column(log, "load"), (Numbers{20.66, -1, 1500}));
    }

    static void theQuickNumberParserRoundsAsTheLibraryDoes() {
        std::mt19937_64 random(1);
        for (int i = 0; i < 100'000; ++i) {
            std::string cell = std::to_string(random()).substr(0, 1 + random() % 14);
            cell.insert(cell.begin() + static_cast<std::ptrdiff_t>(random() % cell.size()), '.');
            QVERIFY(parseSimpleNumber(cell).value().value == QByteArray::fromStdString(cell).toDouble());
        }
    }

    static void saysWhenAMarkWasTakenForThousands() {
        CHECK_CONTAINS(logOf("time_s;rpm\n0;1.250\n0,5;1.300\n").notes.join(' '), "thousands");
        CHECK_CONTAINS(logOf("time_s;load\n0;1,250\n1;1,300\n").notes.join(' '), "decimal mark");
        QVERIFY(!logOf("time_s,load\n0,1.250\n1,1.300\n").notes.join(' ').contains("--decimal"));
    }

    static void keepsNamesInAnyEncoding() {
        QCOMPARE(logOf("time_s,\x8C\xA4\x8D\xED\n0,1\n1,2\n").channels.at(0).name, "研削");
        QCOMPARE(logOf("time_s,Gr\xF6\xDF"
                       "e\n0,1\n1,2\n")
                     .channels.at(0)
                     .name,
                 "Größe");
        QCOMPARE(logOf("time_s,\"load, wheel\"\n0,1\n1,2\n").channels.at(0).name, "load, wheel");
    }

    static void aMissingValueIsAGap() {
        const Numbers load = column(logOf("time_s,load,feed\n0,1,5\n1,,5\n2,#N/A,5\n3,4,5\n"), "load");
        QVERIFY(isGap(load.at(1)) && isGap(load.at(2)));
        QCOMPARE(load.at(3), 4);
    }

    static void namesFilePlaceAndCause() {
        CHECK_REFUSED(logOf("time_s;load\n0;1\n1;2\n2;1,2,3\n3;4\n"),
                      R"(cut.csv, line 4, column "load": "1,2,3" is not a number)");
        CHECK_REFUSED(logOf("time_s,load\n0,1\n2,2\n1,3\n3,3\n"), "cut.csv, line 4");
        CHECK_REFUSED(logOf("time_s,load\n#DIV/0!,1\n1,2\n2,3\n"), R"(line 2, column "time_s": "#DIV/0!")");
        CHECK_REFUSED(logOf("time_s,load\n0 s,1\n1 s,2\n"), R"(line 2, column "time_s": "0 s")");
        CHECK_REFUSED(logOf("a,b\n1,2\n3,4\n"), "cut.csv: no column tells the time");
        for (const QByteArray& bytes :
             {QByteArray(), QByteArray("time_s,load\n"), QByteArray("PK\3\4\0\0\0\1", 8)})
            CHECK_REFUSED(logOf(bytes), "cut.csv");
    }

    static void asksWhetherNumbersAreSpreadsheetDates() {
        const QByteArray bytes = "timestamp,load\n46070.5,1\n46070.75,2\n";
        CHECK_REFUSED(logOf(bytes), "--time-unit s or d");
        QCOMPARE(logOf(bytes, {.time = {.unit = "d"}}).timesS, (Numbers{0, 21'600}));
    }

    static void aGivenRateSpacesTheRows() {
        QCOMPARE(logOf("a,b\n1,2\n3,4\n5,6\n", {.rateHz = 250}).timesS, (Numbers{0, 0.004, 0.008}));
    }

    static void anyDamageIsRefusedOrGivesAWholeLog() {
        std::mt19937 random(5);
        const QByteArray alphabet("\"\n\r;,. -e:0\0\xFF", 13);
        for (int i = 0; i < 3000; ++i) {
            QByteArray bytes = "Rate;5\n\ntime_s;load;\"feed\"\n0;1,5;7\n0,1;2,5;8\n0,2;3,5;9\n0,3;4;10\n";
            for (int hit = 0; hit <= i % 4; ++hit)
                bytes[static_cast<qsizetype>(random() % 60)] =
                    alphabet[static_cast<qsizetype>(random() % 13)];
            try {
                const Log log = logOf(bytes);
                QVERIFY(std::ranges::is_sorted(log.timesS));
                for (const Numbers& values : log.values)
                    QCOMPARE(values.size(), log.timesS.size());
            } catch (const Error& error) {
                CHECK_CONTAINS(error.message(), "cut.csv");
            }
        }
    }

    // The expected figures are from Python's csv module.
    static void readsRealLogs_data() {
        QTest::addColumn<QString>("file");
        QTest::addColumn<double>("rateHz");
        QTest::addColumn<QString>("channel");
        QTest::addColumn<int>("rows");
        QTest::addColumn<double>("durationS");
        QTest::addColumn<double>("sum");
        QTest::newRow("cut_3") << "saw_load/cut_3.csv" << 0.0 << "Machine.IMotor:REAL" << 1450 << 144.901
                               << 53435.5078;
        QTest::newRow("cut_B") << "saw_load/cut_B.csv" << 0.0 << "Machine.IMotor:REAL" << 1493 << 149.201
                               << 53444.8768;
        QTest::newRow("cut_D") << "saw_load/cut_D.csv" << 0.0 << "Machine.IMotor:REAL" << 1248 << 124.701
                               << 47359.1382;
        QTest::newRow("experiment_01") << "umich_mill/experiment_01.csv" << 10.0 << "S1_CurrentFeedback"
                                       << 1055 << 105.400 << 21636.8166;
        QTest::newRow("case03_run08")
            << "nasa_mill/case03_run08.csv" << 250.0 << "smcDC" << 9000 << 35.996 << 42107.3558;
    }
    static void readsRealLogs() {
        SKIP_WITHOUT_REAL_DATA();
        QFETCH(const QString, file);
        QFETCH(const double, rateHz);
        QFETCH(const QString, channel);
        QFETCH(const int, rows);
        QFETCH(const double, durationS);
        QFETCH(const double, sum);
        const Log log = logOf(contentsOf(realDataPath("runs/" + file)),
                              {.rateHz = rateHz > 0 ? std::optional(rateHz) : std::nullopt});
        const Numbers values = column(log, channel);
        QCOMPARE(std::ssize(values), rows);
        CHECK_NEAR(log.timesS.back(), durationS, 0.02);
        CHECK_NEAR(std::reduce(values.begin(), values.end()), sum, 1e-3);
    }
};

SPARKOUT_SUITE(LogFileTest);

}  // namespace sparkout::test

#include "log_file_test.moc"
