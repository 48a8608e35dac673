#include "common/display_units.h"
#include "common/grid.h"
#include "common/number_box.h"
#include "common/value_tile.h"
#include "gui/shell/language.h"
#include "override/table_library.h"
#include "plots/stacked_plot.h"
#include "plunge/plunge_review.h"
#include "programs/window_driver.h"
#include "runs/run_output.h"
#include "stability/setup_library.h"
#include "support/logs.h"
#include "support/programs.h"
#include "support/suite.h"

#include <QApplication>
#include <QDialog>
#include <QDir>
#include <QMenu>
#include <QSettings>

namespace sparkout::test {

class FirstUseTest : public QObject {
    Q_OBJECT

    /// Calls `look` with each tab of each page in view.
    static void visitAll(WindowDriver& user, const std::function<void(const QString&)>& look) {
        auto* pages = user.find<QListWidget>("pages");
        for (int page = 0; page < pages->count(); ++page) {
            QTest::keyClick(&user.window(), static_cast<Qt::Key>(Qt::Key_1 + page), Qt::ControlModifier);
            const auto all = user.window().findChildren<QTabWidget*>("tabs");
            const auto tabs = std::ranges::find_if(all, &QWidget::isVisible);
            for (int tab = 0; tab < (tabs != all.end() ? (*tabs)->count() : 1); ++tab) {
                if (tabs != all.end())
                    (*tabs)->setCurrentIndex(tab);
                QTest::qWait(50);
                look(QString("%1-%2").arg(pages->currentRow() + 1).arg(tab + 1));
            }
        }
    }

    QFont font_ = QApplication::font();

private Q_SLOTS:
    void cleanup() {
        speak("en");
        QApplication::setFont(font_);
        showLengthsInInches(false);
    }

    static void everyPageFitsASmallScreenAndCanBeTabbedThrough_data() {
        QTest::addColumn<QString>("language");
        QTest::newRow("en") << "en";
        QTest::newRow("ja") << "ja";
    }
    static void everyPageFitsASmallScreenAndCanBeTabbedThrough() {
        QFETCH(const QString, language);
        speak(language);
        const Folder folder;
        WindowDriver user(folder);
        user.click("startPlunge");
        AWAIT(user.bench().machine().status().recorder.runId != 0);
        user.window().activateWindow();
        QVERIFY(QTest::qWaitForWindowActive(&user.window()));
        QSet<QString> seen;
        QStringList faults;
        visitAll(user, [&](const QString& place) {
            seen.insert(place);
            user.snap(language + '-' + place);
            if (const QSize least = user.window().minimumSizeHint();
                least.width() > 1366 || least.height() > 740)
                faults.append(QString("%1 needs %2x%3").arg(place).arg(least.width()).arg(least.height()));
            QSet<QWidget*> reached;
            for (int i = 0; i < 120; ++i) {
                QTest::keyClick(QApplication::focusWidget() != nullptr ? QApplication::focusWidget()
                                                                       : &user.window(),
                                Qt::Key_Tab);
                reached.insert(QApplication::focusWidget());
            }
            for (QPushButton* each : user.window().findChildren<QPushButton*>()) {
                if (each->isVisible() && each->isEnabled() && !reached.contains(each))
                    faults.append(place + " hides from the keyboard: " + each->text());
            }
        });
        QCOMPARE(faults.mid(0, 5).join("; "), "");
        QVERIFY(seen.contains("8-5"));
    }

    static void speaksJapaneseInTheWindowAndInAReport() {
        speak("ja");
        const Folder folder;
        WindowDriver user(folder);
        QCOMPARE(user.text("gateState"), "読取り専用");
        CHECK_REFUSED(logOf("time_s,a\n0,1\n1,x\n2,3\n"), "は数値ではありません");
        Progress progress;
        writeRun(user.bench().workspace(), {storeText(user.bench().workspace(), partsLog({{}, {}})).id},
                 folder.path("r.pdf"), progress);
        CHECK_CONTAINS(QString::fromUtf8(Program("pdftotext", {folder.path("r.pdf"), "-"}).finish().out)
                           .normalized(QString::NormalizationForm_KC),
                       "信号");
        if (!qEnvironmentVariableIsEmpty("SPARKOUT_TEST_SHOTS"))
            QFile::copy(folder.path("r.pdf"), qEnvironmentVariable("SPARKOUT_TEST_SHOTS") + "/ja.pdf");
    }

    static void inchesChangeWhatIsShownAndNotWhatIsStored() {
        showLengthsInInches(true);
        const Folder folder;
        WindowDriver user(folder);
        user.goTo("Plunge");
        const QString name = user.find<QComboBox>("item")->currentText();
        const PlungeJob before = findStoredJob(user.bench().workspace(), name).value().job;
        auto* stock = user.find<NumberBox>("stock_um");
        CHECK_NEAR(stock->text().section(' ', 0, 0).toDouble(), before.work.stockUm / 0.0254, 0.01);
        QTest::keyClick(stock, Qt::Key_Return);
        user.type("diameter_mm", "1.5");
        user.click("save");
        const PlungeJob after = findStoredJob(user.bench().workspace(), name).value().job;
        QCOMPARE(after.work.diameterMm, 38.1);
        QVERIFY(after.work.stockUm == before.work.stockUm);
        user.snap("inches");

        user.goTo("Stability");
        auto* bands = user.find<Grid>("bands");
        QCOMPARE(bands->horizontalHeaderItem(1)->text(), "To (in)");
        QCOMPARE(bands->textAt(1, 1), "0.02638");
        bands->item(0, 1)->setText("0,02");
        user.click("save");
        const LobeSetup saved =
            findStoredSetup(user.bench().workspace(), user.find<QComboBox>("item")->currentText())
                .value()
                .setup;
        QCOMPARE(saved.bands.at(0).toMm, 0.508);
        QCOMPARE(saved.bands.at(1).toMm, 0.67);
        QCOMPARE(scaledNumbers("-0.254 to 29.0007", 1 / 25.4), "-0.01 to 1.14176");

        StackedPlot plot(false);
        plot.setLanes("Position (mm)", {{"µm"}});
        plot.setRange(0, 50.8);
        plot.replot();
        const QCPAxis* axis = plot.axisRect()->axis(QCPAxis::atBottom);
        QCOMPARE(axis->label(), "Position (in)");
        CHECK_NEAR(axis->tickVector().back(), 25.4 * axis->tickVectorLabels().back().toDouble(), 1e-9);
    }

    static void emptyTabsOfferAnExample() {
        const Folder folder;
        WindowDriver user(folder);
        user.goTo("Stability");
        user.find<QTabWidget>("tabs")->setCurrentIndex(1);
        user.click("exampleAdvice");
        AWAIT(user.find<Grid>("ranked")->rowCount() > 0);
        user.snap("example-advice");
        user.find<QTabWidget>("tabs")->setCurrentIndex(3);
        user.click("exampleRecording");
        AWAIT(user.text("verdict").startsWith("Chatter at 5"));
        user.snap("example-chatter");
    }

    static void remembersLayoutAndRecentFiles() {
        QSettings().clear();
        const Folder folder;
        {
            WindowDriver user(folder);
            user.window().openFile(folder.write("R&D.json", toJson(OverrideTable())));
            user.goTo("Knowledge");
            user.window().saveLayout();
        }
        WindowDriver user(folder);
        user.window().restoreLayout();
        QVERIFY(user.find("knowledge")->isVisible());
        auto* recent = user.window().findChild<QMenu*>("recentFiles");
        Q_EMIT recent->aboutToShow();
        recent->actions().at(0)->trigger();
        QCOMPARE(user.find<QComboBox>("item")->currentText(), "R&D");
    }

    static void whatIsBeingTypedIsNeverLost() {
        const Folder folder;
        WindowDriver user(folder);
        user.goTo("Override");
        user.window().activateWindow();
        QVERIFY(QTest::qWaitForWindowActive(&user.window()));
        auto* knee = user.find<NumberBox>("knee_pct");
        const auto typeOnly = [knee](const QString& text) {
            knee->setFocus();
            knee->selectAll();
            QTest::keyClicks(knee, text);
        };
        const auto storedKnee = [&user, name = user.find<QComboBox>("item")->currentText()] {
            return findStoredTable(user.bench().workspace(), name).value().table.curve.kneePct;
        };
        typeOnly("31");
        QTest::keyClick(knee, Qt::Key_S, Qt::ControlModifier);
        AWAIT(storedKnee() == 31);
        user.type("knee_pct", "25");
        AWAIT(user.find("save")->isEnabled());
        QTest::keyClick(knee, Qt::Key_Z, Qt::ControlModifier);
        AWAIT(knee->value() == 31);
        user.type("knee_pct", "30 mm");
        AWAIT(user.message().contains("was not taken"));
        QCOMPARE(knee->value(), 31);
        typeOnly("37");
        QVERIFY(!user.window().close());
        user.click("saveAndClose");
        AWAIT(!user.window().isVisible());
        QCOMPARE(storedKnee(), 37);
    }

    static void noMetricNumberStandsUnderAnInchUnit() {
        showLengthsInInches(true);
        ValueTile tile("Roughness", "µm");
        tile.showValue("Ra 0.508", "Under 1.27 µm", Tone::Good, "0.254 to 2.54 µm at 9 N/µm and 3 mm³/s");
        QStringList texts;
        for (const QLabel* label : tile.findChildren<QLabel*>())
            texts.append(label->text());
        for (const char* text : {"Ra 20.00", "Under 50 µin", "10 to 100 µin at 9 N/µm and 3 mm³/s"})
            QVERIFY2(texts.contains(text), qPrintable(texts.join('|')));
    }

    static void closingAndDisconnectingAskWhileArmed() {
        const Folder folder;
        WindowDriver user(folder);
        user.click("startDemo");
        user.click("arm");
        AWAIT(user.text("gateState") == "ARMED");
        user.click("disconnect");
        QVERIFY(user.bench().machine().isArmed());
        qobject_cast<QDialog*>(user.find("confirm")->window())->reject();
        QVERIFY(!user.window().close());
        user.click("confirm");
        AWAIT(!user.window().isVisible() && !user.bench().machine().isConnected());
    }

    static void anInstalledCopyRunsTheDemo() {
        const Folder folder;
        const QString build = QFileInfo(built("sparkout")).dir().filePath("..");
        QCOMPARE(Program("cmake", {"--install", build, "--prefix", folder.path("usr")}).finish().exitCode, 0);
        QCOMPARE(Program("desktop-file-validate", {folder.path("usr/share/applications/sparkout.desktop")})
                     .finish()
                     .exitCode,
                 0);
        const QStringList demo{"--demo",       "--language",        "ja", "--workspace", folder.workspace(),
                               "--screenshot", folder.path("a.png")};
        QCOMPARE(Program(folder.path("usr/bin/sparkout"), demo).finish().exitCode, 0);
        QCOMPARE(QImage(folder.path("a.png")).width(), 1366);
        const QString manual =
            Program("zcat", {folder.path("usr/share/man/man1/sparkout-cli.1.gz")}).finish().out;
        for (const QString& line :
             QString(Program(folder.path("usr/bin/sparkout-cli"), {"--help"}).finish().out)
                 .section("Commands:\n", 1)
                 .section("\n\n", 0, 0)
                 .split('\n'))
            CHECK_CONTAINS(manual, line.trimmed().section(' ', 0, 0));
    }
};

SPARKOUT_SUITE(FirstUseTest);

}  // namespace sparkout::test

#include "first_use_test.moc"
