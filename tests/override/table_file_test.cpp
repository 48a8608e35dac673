#include "override/files/override_table_file.h"
#include "support/files.h"
#include "support/suite.h"
#include "text/json_document.h"

#include <random>

namespace sparkout::test {

class TableFileTest : public QObject {
    Q_OBJECT

    static NamedTable parse(const QByteArray& bytes) {
        return parseOverrideTable(decodeText("rough.json", bytes));
    }

    static constexpr const char* manualExample =
        R"({"max_pct": 100, "knee_pct": 30, "slope": 3, "min_pct": 20,
 "entry_pct": 60, "entry_s": 1.0, "contact": {"signals": ["x_torque"], "rise_pct": 5}})";

private Q_SLOTS:
    static void readsTheExample() {
        const OverrideTable expected{.entry = EntryRule{60, 1}, .contact = {{"x_torque"}, 5}};
        QCOMPARE(parse(manualExample), (NamedTable{"rough", expected}));
        QCOMPARE(parse(QByteArray("\xEF\xBB\xBF") + manualExample).table, expected);
    }

    static void namesFilePlaceAndCause_data() {
        QTest::addColumn<QString>("from");
        QTest::addColumn<QString>("to");
        QTest::addColumn<QString>("message");
        QTest::newRow("typo") << "knee_pct"
                              << "kne_pct"
                              << "rough.json, line 1, kne_pct: ";
        QTest::newRow("inner typo") << "rise_pct"
                                    << "rise"
                                    << "rough.json, line 2, contact.rise: ";
        QTest::newRow("text") << "3,"
                              << R"("3",)"
                              << "rough.json, line 1, slope: ";
        QTest::newRow("rising") << "3,"
                                << "-3,"
                                << "slope: a negative slope";
        QTest::newRow("min above max") << "20,"
                                       << "120,"
                                       << "min_pct: the minimum, 120 %, is above";
        QTest::newRow("negative") << "20,"
                                  << "-1,"
                                  << "min_pct: -1 is not between 0 and 100";
        QTest::newRow("entry") << "60"
                               << "5"
                               << "line 2, entry_pct: 5 is not between 20 and 100";
        QTest::newRow("twice") << R"("slope")"
                               << R"("slope": 1, "slope")"
                               << "rough.json, line 1, slope: ";
        QTest::newRow("syntax") << "1.0,"
                                << "1,0,"
                                << "rough.json, line 2";
        QTest::newRow("newer") << R"("slope")"
                               << R"("version": 2, "slope")"
                               << "version: ";
        QTest::newRow("points") << R"("knee_pct": 30, "slope": 3)"
                                << R"("points": [[10, 50], [20, 60]])"
                                << "rises at point 2";
    }
    static void namesFilePlaceAndCause() {
        QFETCH(const QString, from);
        QFETCH(const QString, to);
        QFETCH(const QString, message);
        CHECK_REFUSED(parse(QString(manualExample).replace(from, to).toUtf8()), message);
    }

    static void guessesNoCodePage() {
        CHECK_REFUSED(parse("{\n\"name\": \"\xC1\xEE\"}"), "rough.json, line 2: this is not UTF-8");
    }

    static void readsBackWhatItWrites() {
        std::mt19937 random(3);
        const auto upTo = [&random](double high) {
            return std::uniform_real_distribution(0.1, high)(random);
        };
        for (int i = 0; i < 200; ++i) {
            OverrideTable table{{100 + upTo(50), upTo(80), upTo(9), upTo(40), upTo(3)},
                                static_cast<LoadMeasure>(i % 4),
                                upTo(1),
                                upTo(1),
                                upTo(99),
                                EntryRule{50 + upTo(9), upTo(3), i % 3},
                                {{"a \"b\"", "研削"}, upTo(9), upTo(1)},
                                {"x", "y"}};
            if (i % 2 == 0)
                table.curve = {.points = {{upTo(9), 90}, {10 + upTo(9), upTo(90)}}};
            QCOMPARE(parse(jsonText(toJson(table))).table, table);
        }
    }

    static void anyDamageIsRefusedOrGivesAUsableTable() {
        std::mt19937 random(4);
        int refused = 0;
        for (int i = 0; i < 3000; ++i) {
            QByteArray bytes = manualExample;
            bytes[static_cast<qsizetype>(random() % static_cast<unsigned>(bytes.size()))] =
                static_cast<char>(random());
            try {
                QVERIFY(!findProblem(parse(bytes).table));
            } catch (const Error& error) {
                CHECK_CONTAINS(error.message(), "rough.json");
                ++refused;
            }
        }
        QVERIFY(refused > 2000);
    }
};

SPARKOUT_SUITE(TableFileTest);

}  // namespace sparkout::test

#include "table_file_test.moc"
