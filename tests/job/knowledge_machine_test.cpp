#include "common/grid.h"
#include "knowledge/model_library.h"
#include "knowledge/probability_grid.h"
#include "knowledge/range_histogram.h"
#include "programs/window_driver.h"
#include "support/programs.h"
#include "support/suite.h"

#include <QApplication>
#include <QClipboard>
#include <QJsonArray>
#include <QListWidget>

namespace sparkout::test {

class KnowledgeMachineTest : public QObject {
    Q_OBJECT

    static QString writeCuts(const Folder& folder) {
        QByteArray text = "ap,vc,feed,Fy\n";
        for (int i = 0; i < 60; ++i) {
            const double depthMm = 0.2 + 0.013 * i;
            text += QString("%1,%2,0.1,%3\n")
                        .arg(depthMm)
                        .arg(200 + 50 * (i % 3))
                        .arg(90 * std::sqrt(depthMm))
                        .toUtf8();
        }
        return folder.write("cuts.csv", text);
    }

    static double liveValue(WindowDriver& user, const QString& signal) {
        const LiveMachine& machine = user.bench().machine();
        const SharedFrame frame = machine.status().station.latest;
        return frame ? frame->values.at(
                           static_cast<std::size_t>(machine.profile().signalNames().indexOf(signal)))
                     : gap;
    }

    static void paste(WindowDriver& user, int row, const QString& text) {
        auto* table = user.find<ProbabilityGrid>("table");
        table->setCurrentIndex(table->cells()->index(row, 0));
        QApplication::clipboard()->setText(text);
        QTest::keyClick(table, Qt::Key_V, Qt::ControlModifier);
        QCoreApplication::processEvents();
    }

    static void arm(WindowDriver& user) {
        user.click("arm");
        AWAIT(user.bench().machine().isArmed());
    }

private Q_SLOTS:
    static void fitsLearnsAndAsksOnTheCommandLine() {
        const Folder folder;
        const QString cuts = writeCuts(folder);
        const QString model = folder.path("model.json");
        const QJsonObject fit = runCli(folder, {"model", "fit", cuts, "--child", "ks", "--parents", "ap,vc",
                                                "--column", "force=Fy", "--out", model, "--json"})
                                    .json();
        QVERIFY(fit["error_pct"].toDouble(100) < 5 && fit["constant_error_pct"].toDouble() > 15);
        const auto query = [&](const QString& evidence) {
            return runCli(folder,
                          {"model", "query", model, "--target", "ks", "--evidence", evidence, "--json"});
        };
        CHECK_NEAR(query("ap=0.49").json().value("expected").toDouble(), 900 / 0.7, 80);
        QCOMPARE(query("ap=7").exitCode, 2);
        const QStringList learn{"model",    "learn",   "turning-starter",     "--data", cuts, "--column",
                                "force=Fy", "--given", "material=tool steel", "--json"};
        QCOMPARE(runCli(folder, learn).json().value("learned"), 60);
        QCOMPARE(runCli(folder, learn).json().value("learned"), 0);
    }

    static void advisesAndPushesOnTheCommandLine() {
        const Folder folder;
        const QString profile = folder.path("lathe.json");
        Program lathe(built("sparkout-cli"), {"simulate", "--scenario", "boring", "--modbus-tcp",
                                              "127.0.0.1:0", "--profile-out", profile});
        lathe.readLine();
        const QStringList advise{"advise", sourcePath("resources/setups/boring.json"), "--machine", profile,
                                 "--json"};
        const QJsonObject preview = runCli(folder, advise).json();
        QCOMPARE(preview["written"], false);
        CHECK_CONTAINS(preview["large_step"].toString(), "large step");
        const QJsonValue step =
            runCli(folder, advise + QStringList{"--first-step"}).json().value("changes")[0];
        QVERIFY(step["new"].toDouble() <= 1.2 * step["old"].toDouble() &&
                step["new"] == preview["first_step"]["rpm"]);
        const QJsonObject pushed = runCli(folder, advise + QStringList{"--arm"}).json();
        QVERIFY(pushed["written"].toBool() && pushed["chatter_probability"].toDouble(1) <= 0.05);
        QCOMPARE(pushed["changes"][1]["held"], pushed["depth_mm"]);
        const QJsonObject back =
            runCli(folder, {"push", "--machine", profile, "--back", "--arm", "--json"}).json();
        QCOMPARE(back["changes"][0]["held"], pushed["changes"][1]["old"]);
        CHECK_CONTAINS(runCli(folder, {"audit"}).out, "advice");

        const QJsonObject looped =
            runCli(folder, advise + QStringList{"--automatic", "--arm", "--seconds", "12"}).json();
        QVERIFY(looped["learned"].toInt() >= 1);
        CHECK_CONTAINS(runCli(folder, {"runs", "show", "1"}).out, "Sending the next part's advice");
        const QJsonObject again =
            runCli(folder, {"model", "learn", "turning-starter", "--run", "1", "--given",
                            "material=tool steel", "--given", "feed=0.1", "--given", "diameter=20", "--json"})
                .json();
        QCOMPARE(again["already_known"], looped["learned"]);
    }

    static void advisesAGrinderAndRemembersItsChatter() {
        const Folder folder;
        const QString profile = folder.path("grinder.json");
        Program grinder(built("sparkout-cli"), {"simulate", "--scenario", "plunge-chatter", "--modbus-tcp",
                                                "127.0.0.1:0", "--profile-out", profile});
        grinder.readLine();
        const QString setup = sourcePath("resources/setups/plunge-chatter.json");
        const QStringList advise{"advise", setup, "--machine", profile, "--json"};
        const QJsonObject pushed = runCli(folder, advise + QStringList{"--arm"}).json();
        QCOMPARE(pushed["changes"][1]["name"], "infeed_um");
        CHECK_NEAR(pushed["changes"][1]["held"].toDouble(), 1000 * pushed["depth_mm"].toDouble(), 1e-6);

        const QString asWidth =
            folder.write("width.json", contentsOf(setup).replace("infeed_um", "width_mm"));
        CHECK_CONTAINS(runCli(folder, {"advise", asWidth, "--machine", profile}).errors, "it is a width");

        QCOMPARE(
            runCli(folder, {"push", "--machine", profile, "width_mm=20", "speed_rpm=400", "--arm"}).exitCode,
            0);
        CHECK_CONTAINS(runCli(folder, advise).errors, "a width of 20 mm");
        CHECK_CONTAINS(runCli(folder, {"record", "--machine", profile, "--seconds", "8"}).errors, "Chatter");
        QCOMPARE(runCli(folder, {"push", "--machine", profile, "width_mm=2", "--arm"}).exitCode, 0);
        AWAIT(runCli(folder, advise).errors.contains("a width of 2 mm"));
        CHECK_CONTAINS(runCli(folder, advise).out, "and 1 that chattered");
    }

    static void anEditedTableEndsUpOnTheMachine() {
        const Folder folder;
        WindowDriver user(folder);
        user.bench().startVirtual("boring");
        user.window().openFile(folder.write("mine.json", QByteArray(R"({"factors": [
            {"name": "material", "states": ["tool steel"]},
            {"name": "ks", "role": "ks", "parents": ["material"], "edges": [1000, 2000, 3000, 4000]}]})")));
        user.openTab("Table");
        paste(user, 0, "0\n0.5\n0\n");
        CHECK_CONTAINS(user.text("modelState"), "cannot be used");
        user.snap("table-bad");
        user.click("normalise");
        user.click("save");
        QCOMPARE(findStoredModel(user.bench().workspace(), "mine")
                     .value()
                     .model.factors[1]
                     .columns.at(0)
                     .probabilities,
                 (std::vector{0.0, 1.0, 0.0}));

        user.goTo("Stability");
        user.openTab("Advice");
        user.choose("item", "Virtual boring");
        user.choose("model", "mine");
        CHECK_CONTAINS(user.text("reasons"), "to pass 2950");
        const double rpm = user.find<Grid>("ranked")->textAt(0, 0).toDouble();
        const double depthMm = user.find<Grid>("ranked")->textAt(0, 1).toDouble();
        user.click("pushAdvice");
        CHECK_CONTAINS(user.message(), "read-only");
        arm(user);
        const double rpmBefore = liveValue(user, "spindle_rpm");
        user.click("pushAdvice");
        user.snap("advice-large-step");
        user.click("wholeStep");
        user.snap("advice-push");
        user.click("confirm");
        AWAIT(liveValue(user, "cutting") == 1 && std::abs(liveValue(user, "spindle_rpm") - rpm) < 2 &&
              std::abs(liveValue(user, "depth") - depthMm) < 1e-6);
        user.click("goBack");
        user.click("confirm");
        AWAIT(std::abs(liveValue(user, "spindle_rpm") - rpmBefore) < 2);
    }

    static void appliesAdviceBetweenPartsAndKeepsWhatItLearned() {
        const Folder folder;
        WindowDriver user(folder);
        user.bench().startVirtual("boring");
        user.goTo("Stability");
        user.openTab("Advice");
        user.choose("item", "Virtual boring");
        arm(user);
        const double rpmBefore = liveValue(user, "spindle_rpm");
        user.click("automatic");
        user.click("confirm");
        AWAIT(liveValue(user, "cutting") == 1 && liveValue(user, "spindle_rpm") > rpmBefore + 100);
        QVERIFY(liveValue(user, "spindle_rpm") <= 1.2 * rpmBefore + 2);
        user.snap("advice");
        user.click("automatic");
        QVERIFY(findStoredModel(user.bench().workspace(), "turning-starter").value().model.cutCount() >= 1);
    }

    static void editsTeachesAndRestoresAModel() {
        const Folder folder;
        WindowDriver user(folder);
        user.bench().startVirtual("boring");
        user.goTo("Knowledge");
        user.snap("network");
        user.click("addFactor");
        user.type("factorName", "coolant");
        user.choose("factor", "ks");
        user.find<QListWidget>("parents")->item(5)->setCheckState(Qt::Checked);
        user.openTab("Table");
        user.type("filter", "tool steel; depth=0.5; feed=0.1");
        CHECK_CONTAINS(user.text("columnCount"), "8 of 10752");

        user.window().openFile(writeCuts(folder));
        user.choose("column force", "Fy");
        user.type("constant material", "tool steel");
        user.type("constant coolant", "state 1");
        user.snap("learn");
        user.click("learn");
        AWAIT(user.message().contains("New cuts learned: 60"));
        user.click("save");
        user.openTab("Table");
        user.snap("table");
        user.openTab("Power law");
        user.snap("law");

        user.choose("factor", "depth");
        user.openTab("Ranges");
        user.choose("method", "Equal width");
        user.type("rangeCount", "2");
        user.click("propose");
        auto* histogram = user.find<RangeHistogram>("histogram");
        histogram->replot();
        QTest::mousePress(histogram, Qt::LeftButton, {}, histogram->pixelOf(3.05));
        QTest::mouseMove(histogram, histogram->pixelOf(0.6));
        QTest::mouseRelease(histogram, Qt::LeftButton, {}, histogram->pixelOf(0.6));
        user.snap("ranges");
        user.click("save");
        CHECK_NEAR(findStoredModel(user.bench().workspace(), "turning-starter")
                       .value()
                       .model.factors[1]
                       .states[1]
                       .range.value()
                       .from,
                   0.6, 0.02);
        user.click("undo");
        user.click("undo");

        user.openTab("Query");
        user.type("evidence material", "tool steel");
        user.type("evidence depth", "0.5");
        CHECK_CONTAINS(user.text("numbers ks"), "N/mm²");
        user.snap("query");
        user.type("evidence depth", "50");
        CHECK_CONTAINS(user.text("queryVerdict"), "outside");

        user.openTab("Versions");
        user.find<Grid>("versions")->selectRow(2);
        user.snap("versions");
        user.click("restore");
        user.click("save");
        const NamedModel restored = findStoredModel(user.bench().workspace(), "turning-starter").value();
        QVERIFY(restored.version == 4 && restored.model.cutCount() == 0);
    }
};

SPARKOUT_SUITE(KnowledgeMachineTest);

}  // namespace sparkout::test

#include "knowledge_machine_test.moc"
