#include "roughness/profile_review.h"
#include "support/files.h"
#include "support/suite.h"

#include <QDir>

namespace sparkout::test {

class ProfileFileTest : public QObject {
    Q_OBJECT

    static QByteArray smd(const QByteArray& xAxis, const QByteArray& data) {
        return QByteArray("ISO 5436 - 1999~shaft~\r\nPRF~ 2~ ISO5436~\r\nCX~ " + xAxis +
                          "\r\nCZ~ A~ 5~ nm~ 1.0e1~ D~\r\n\x03\r\nDATE 1 May\r\n\x03\r\n" + data +
                          "\x03\r\n0\r\n\x03\r\n\x1A")
            .replace('~', '\0');
    }

    static QByteArray nist(const QByteArray& count) {
        return "<?xml version='1.0'?>\n<!DOCTYPE DATA SYSTEM "
               "'data.dtd'>\n<DATA><DATAFILE><UNITS>um</UNITS><NUMPOINTS>" +
               count +
               "</NUMPOINTS><SPACING>2</SPACING>\n<DATA_POINT_VALUES>0.5\n-1\n0.25\n0\n2</"
               "DATA_POINT_VALUES></DATAFILE><UNITS>mm</UNITS></DATA>";
    }

    static void checkReal(const QString& name, const EvaluationSettings& settings, double share,
                          const QMap<QString, double>& expected) {
        const Evaluation evaluation =
            evaluateProfile(name, readProfileFile(realDataPath("profiles/" + name)).profile, settings);
        for (const Figure& figure : listFigures(evaluation.parameters, {})) {
            if (const double wanted = expected.value(figure.key, gap); !isGap(wanted))
                QVERIFY2(std::abs(figure.value / wanted - 1) <= share,
                         qPrintable(name + ' ' + figure.key + ' ' + shown(figure.value)));
        }
    }

private Q_SLOTS:
    static void readsOneProfileInManyForms_data() {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<int>("notes");
        const auto add = [](const char* name, const QByteArray& bytes, int notes = 0) {
            QTest::newRow(name) << bytes << notes;
        };
        add("plain.csv", "x_mm,z_um\n0,0.5\n0.002,-1\n0.004,0.25\n0.006,0\n0.008,2\n");
        add("german.csv", "Weg [µm];Höhe [nm]\n0;500,0\n2;-1000\n4;250\n6;0\n8;2000\n");
        add("words.csv", "Lateral um,Raw Micrometer\n0,0.5\n2,-1\n4,0.25\n6,0\n8,2\n");
        add("backwards.txt", "x z\nmm um\n0.008 2\n0.006 0\n0.004 0.25\n0.002 -1\n0 0.5\n");
        add("no_units.txt", "0\t0.5\r0.002\t-1\r0.004\t0.25\r0.006\t0\r0.008\t2", 2);
        add("metres.txt", "0 5e-7\n2e-6 -1e-6\n4e-6 2.5e-7\n6e-6 0\n8e-6 2e-6\n", 2);
        add("swapped.csv", "z（µm）,x_mm,remark\n0.5,0,a\n-1,0.002,b\n0.25,0.004,c\n0,0.006,d\n2,0.008,e\n");
        add("alone.tx1", "0.008\n5\n0.5\n-1\n0.25\n0\n2\n", 1);
        add("nist.xml", nist("5"));
        add("steps.smd", smd("I~ 5~ mm~ 1.0e0~ D~ 2.0e-3", "50\r\n-100\r\n25\r\n0\r\n200\r\n"));
        add("places.smd", smd("A~ 5~ um~ 1~ D", "0\n2\n4\n6\n8\n50\n-100\n25\n0\n200\n"));
    }
    static void readsOneProfileInManyForms() {
        QFETCH(const QByteArray, bytes);
        QFETCH(const int, notes);
        const ProfileFile file = readProfileFile(Folder().write(QTest::currentDataTag(), bytes));
        CHECK_NEAR(file.profile.stepUm, 2, 1e-9);
        QCOMPARE(file.profile.size(), 5);
        for (std::size_t i = 0; const double heightUm : {0.5, -1.0, 0.25, 0.0, 2.0})
            CHECK_NEAR(file.profile.heightsUm[i++], heightUm, 1e-9);
        QCOMPARE(file.notes.size(), notes);
    }

    static void saysWhatItAssumesAndTakesCorrections() {
        const Folder folder;
        const QString path = folder.write("heights.txt", QByteArray("0,5\n-1,25\n0,25\n0,0\n2,5\n"));
        CHECK_CONTAINS(readProfileFile(path).notes.join(' '), "the step is taken as 0.5 µm");
        QCOMPARE(readProfileFile(path, {.zUnit = "mm", .stepUm = 3}).profile,
                 (Profile{0, 3, {500, -1250, 250, 0, 2500}}));
        const EvaluationSettings plain{.cutoffMm = 0, .samplingLengths = 1};
        CHECK_CONTAINS(
            plausibilityWarnings(evaluateProfile(path, readProfileFile(path, {.zUnit = "mm"}).profile, plain),
                                 plain)
                .join(' '),
            "implausible");
        const ProfileFile uneven =
            readProfileFile(folder.write("uneven.csv", QByteArray("x_um,z_um\n0,0\n1,1\n2,2\n3,3\n12,12\n")));
        QCOMPARE(uneven.profile, (Profile{0, 3, {0, 3, 6, 9, 12}}));
        static_cast<void>(
            folder.write("short.tx3", QByteArray("Cut-off\t0.8mm\nEvaluation length\t0.01mm\n")));
        QCOMPARE(
            readProfileFile(folder.write("short.tx1", QByteArray("10\n5\n1\n2\n3\n4\n5\n"))).profile.stepUm,
            2);
    }

    static void namesThePlaceAndTheCause() {
        const auto read = [](const QString& name, const QByteArray& bytes) {
            return readProfileFile(Folder().write(name, bytes));
        };
        CHECK_REFUSED(read("a.csv", "x,z\n0,1\n1,2\n2,x\n3,1\n4,1\n"), R"(a.csv, line 4, column "z")");
        CHECK_REFUSED(read("a.csv", "x,z\n0,1\n1,2\n2,2\n1,1\n4,1\n"),
                      "a.csv, line 5: the position turns back");
        CHECK_REFUSED(read("a.csv", "i,x,z\n0,1,1\n1,2,2\n"), "--z-column");
        CHECK_REFUSED(read("a.csv", "t (s),z\n0,1\n1,2\n"), "not one of the units");
        QByteArray holed = "x_um,z_um\n";
        for (int i = 0; i < 100; ++i)
            holed += QByteArray::number(i < 50 ? i : i + 30) + ",1\n";
        CHECK_REFUSED(read("a.csv", holed), "the longest hole starts at 49");
        CHECK_REFUSED(read("a.xml", nist("6")), "cut off");
        CHECK_REFUSED(read("a.xml", nist("5").left(170)), "cut off");
        CHECK_REFUSED(read("a.tx1", "10\n9\n1\n2\n3\n4\n5\n"), "a.tx1, line 2: the file is cut off");
        CHECK_REFUSED(read("a.smd", smd("I~ 5~ mm~ 1~ D~ 1", "1\r\n2\r\nx\r\n")), "a.smd, line 10");
        CHECK_REFUSED(read("a.smd", smd("I~ 5~ mm~ 1~ D~ 1", "1\r\n").chopped(12)), "cut off");
    }

    static void meetsThePublishedValues() {
        SKIP_WITHOUT_REAL_DATA();
        const EvaluationSettings asItStands{.cutoffMm = 0, .form = ProfileForm::None};
        checkReal("nist_mill.xml", {0, 0.8, ProfileForm::None, 0.00075, 5.59925}, 0.005,
                  {{"Ra", 0.19942}, {"Rq", 0.24942}, {"Rt", 1.41213}, {"Rsk", -0.11802}, {"Rku", 2.99606}});
        checkReal("nist_sine.xml", asItStands, 0.005,
                  {{"Ra", 0.63663}, {"Rq", 0.70711}, {"Rt", 2}, {"Rku", 1.49998}, {"RSm", 400.006}});
        checkReal("mitutoyo_surftest_R.csv",
                  {0, 0, ProfileForm::None, gap, gap, 4, RoughnessStandard::Iso4287}, 0.005,
                  {{"Ra", 3.308},
                   {"Rq", 3.959},
                   {"Rz", 18.485},
                   {"Rt", 22.233},
                   {"Rsk", -0.144},
                   {"Rku", 2.463},
                   {"RSm", 419.9}});
        checkReal("mitutoyo_surftest.xlsx",
                  {0, 0, ProfileForm::None, gap, gap, 4, RoughnessStandard::Iso4287}, 0.005,
                  {{"Ra", 3.308}, {"Rz", 18.485}});
        const ProfileFile report = readProfileFile(realDataPath("profiles/mitutoyo_surftest.xlsx"));
        QVERIFY(report.isFiltered && report.cutoffMm == 2.5 && report.shortCutoffUm == 8);
        checkReal("dektak.csv", {0, 0, ProfileForm::Line, 0.468, 0.733}, 0.005,
                  {{"Ra", 0.00525}, {"Rq", 0.01143}, {"Rsk", 6.96}, {"Rz", 0.04917}});
        checkReal("periodic_Bu_1_56.csv", asItStands, 0.005,
                  {{"Rz", 29.41122}, {"Ra", 8.244}, {"Rq", 9.068}, {"Rt", 33.765}});
    }

    static void meetsTheComputedValues() {
        SKIP_WITHOUT_REAL_DATA();
        checkReal("nist_mill.xml", {}, 0.002,
                  {{"Ra", 0.1674}, {"Rq", 0.2054}, {"Rz", 0.8983}, {"Rt", 1.0941}});
        checkReal("nist_sine.xml", {}, 0.002, {{"Ra", 0.5968}, {"Rq", 0.6629}, {"Rz", 1.875}});
        checkReal("surfcom_a.tx2", {0, 0, ProfileForm::None, gap, gap, 4}, 0.002,
                  {{"Ra", 3.065}, {"Rq", 5.903}, {"Rz", 14.271}, {"Rt", 35.612}});
        checkReal("surfcom_short.tx2", {0, 0, ProfileForm::None}, 0.002,
                  {{"Ra", 1.234}, {"Rq", 1.966}, {"Rt", 13.708}});
        for (const auto& [name, fromMm, ra, rq, rz] : {std::tuple{"81212-RE-1", 3.0, 0.0751, 0.0946, 0.634},
                                                       {"NU206-RE-1", 3.0, 0.0994, 0.1259, 0.789},
                                                       {"NU2208-IR-1", 7.0, 0.1004, 0.1344, 0.874},
                                                       {"NU206-IR-1", 5.0, 0.1085, 0.1371, 0.834},
                                                       {"NU206-IR-2", 5.0, 0.1632, 0.2039, 1.219}})
            checkReal(QString("bearing_%1.txt").arg(name), {.fromMm = fromMm, .toMm = fromMm + 4}, 0.002,
                      {{"Ra", ra}, {"Rq", rq}, {"Rz", rz}});
    }

    static void filtersAsASurfcomDoes() {
        SKIP_WITHOUT_REAL_DATA();
        for (const QString name : {"profiles/surfcom_a.tx", "profiles/surfcom_short.tx"}) {
            const ProfileFile primary = readProfileFile(realDataPath(name + '1'));
            CHECK_NEAR(primary.profile.stepUm, 0.35605, 1e-5);
            QVERIFY(primary.cutoffMm == 2.5 && primary.shortCutoffUm == 25);
            const Evaluation own = evaluateProfile(name, primary.profile,
                                                   {.cutoffMm = 2.5,
                                                    .fromMm = 1.25,
                                                    .toMm = primary.profile.lengthMm() - 1.25,
                                                    .standard = RoughnessStandard::Iso4287});
            const Profile theirs = readProfileFile(realDataPath(name + '2')).profile;
            double squaresUm2 = 0;
            for (std::size_t i = own.window.first; i < own.window.first + own.window.count; ++i)
                squaresUm2 += std::pow(own.roughnessUm[i] - theirs.heightsUm[i], 2);
            CHECK_NEAR(std::sqrt(squaresUm2 / static_cast<double>(own.window.count)), 0, 0.1);
        }
    }
};

SPARKOUT_SUITE(ProfileFileTest);

}  // namespace sparkout::test

#include "profile_file_test.moc"
