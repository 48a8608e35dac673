#include "common/value_tile.h"
#include "examples/simulated_profiles.h"
#include "programs/window_driver.h"
#include "roughness/profile_plot.h"
#include "roughness/profile_review.h"
#include "roughness/roughness_review.h"
#include "roughness/surface_map_view.h"
#include "support/gauge_figures.h"
#include "support/programs.h"
#include "support/suite.h"

#include <QJsonArray>
#include <QMimeData>

namespace sparkout::test {

class RoughnessMachineTest : public QObject {
    Q_OBJECT

    Folder shared_;
    QStringList profiles_;
    QString calibration_ = shared_.path("gauge.json");

private Q_SLOTS:
    void initTestCase() {
        for (const auto& file : runCli(shared_, {"roughness", "simulate", "--out", shared_.path("lab"),
                                                 "--parts", "20", "--seed", "77", "--json"})
                                    .json()
                                    .value("files")
                                    .toArray())
            profiles_.append(file.toString());
        const auto made =
            runCli(shared_, QStringList{"roughness", "calibrate", "--probe-radius-mm", "1.5", "--travel-mm-s",
                                        "4", "--wheel-rpm", "12732", "--out", calibration_, "--json"} +
                                profiles_);
        QVERIFY2(made.json().value("error_pct").toDouble(100) < 12, made.out);
    }

    void estimatesLiveAndTheSameFromTheRun() {
        const Folder folder;
        const RoughnessWatch watch{parseCalibration(readTextFile(calibration_)), 0.1};
        const std::vector<GaugedTrace> live = gaugeBatch(folder.workspace(), 31, 6, watch);
        std::vector<GaugedTrace> parts;
        std::ranges::copy_if(live, std::back_inserter(parts),
                             [](const GaugedTrace& trace) { return trace.record.result.ofPart; });
        QCOMPARE(parts.size(), 6);
        for (const GaugedTrace& part : parts) {
            CHECK_NEAR(part.record.result.estimate.valueUm, part.trueUm, 0.25 * part.trueUm);
            QCOMPARE(part.record.severity(), Severity::Alarm);
        }
        QVERIFY(parts[4].record.result.place.partOnWheel == 5 &&
                parts[5].record.result.place.partOnWheel == 1);
        // The surface follows wear, and depth and spark-out.
        QVERIFY(parts[4].trueUm > parts[0].trueUm);
        QVERIFY(live.front().record.result.place.stage == PlungeStage::Rough &&
                live.front().trueUm > parts[0].trueUm);

        Progress progress;
        const auto again = reviewRoughness(Workspace(folder.workspace()), 1, watch, progress);
        QCOMPARE(again.size(), live.size());
        for (std::size_t i = 0; i < live.size(); ++i)
            CHECK_NEAR(again[i].result.estimate.valueUm, live[i].record.result.estimate.valueUm, 0.002);

        const auto lab = runCli(folder, {"roughness", "lab", "--run", "1", "--part", "2", "--value-um", "0.5",
                                         "--calibration", calibration_, "--refine"});
        QVERIFY2(lab.exitCode == 0, qPrintable(lab.errors));
        QCOMPARE(
            runCli(folder, {"roughness", "parts", "--run", "1", "--json"}).json().value("parts")[1]["lab_um"],
            0.5);
        const QJsonValue added =
            runCli(folder, {"roughness", "show", "gauge", "--json"}).json().value("samples")[20];
        CHECK_NEAR(added["probe_um"].toDouble(), parts[1].record.result.probe.valueUm, 0.002);
        QCOMPARE(
            runCli(folder, {"roughness", "map", "--run", "1", "--part", "2", "--out", folder.path("map.csv")})
                .exitCode,
            0);
        CHECK_NEAR(static_cast<double>(contentsOf(folder.path("map.csv")).count('\n')), 6000 / 18.85, 6);
    }

    void estimatesAPlainTraceOnTheCommandLine() {
        const Folder folder;
        QStringList others = profiles_;
        const QString heldOut = others.takeAt(7);
        const QString trace = folder.path("trace.csv");
        QCOMPARE(runCli(folder,
                        QStringList{"roughness", "calibrate", "--probe-radius-mm", "1.5", "--name", "plain"} +
                            others)
                     .exitCode,
                 0);
        QCOMPARE(runCli(folder, {"roughness", "locus", heldOut, "--probe-radius-mm", "1.5", "--out", trace})
                     .exitCode,
                 0);
        const double labUm =
            runCli(folder, {"roughness", "params", heldOut, "--json"}).json().value("Ra").toDouble();
        const QJsonObject estimate =
            runCli(folder, {"roughness", "estimate", trace, "--calibration", "plain", "--json"}).json();
        QVERIFY(estimate["Ra_low"].toDouble() < labUm && labUm < estimate["Ra_high"].toDouble());
        CHECK_NEAR(estimate["probe_um"].toDouble(),
                   runCli(folder, {"roughness", "params", heldOut, "--probe-radius-mm", "1.5", "--json"})
                       .json()
                       .value("Ra")
                       .toDouble(),
                   1e-5);
        CHECK_CONTAINS(runCli(folder, {"roughness", "estimate", trace, "--calibration", "plain",
                                       "--probe-radius-mm", "2"})
                           .errors,
                       "probe radius of 1.5 mm");
        const auto few = runCli(folder, {"roughness", "calibrate", heldOut, others[0], heldOut,
                                         "--probe-radius-mm", "1", "--out", folder.path("few.json")});
        QVERIFY(few.exitCode == 2 && !QFile::exists(folder.path("few.json")));
        CHECK_CONTAINS(few.errors, "too few profiles");
    }

    void evaluatesAndCalibratesInTheWindow() {
        const Folder folder;
        WindowDriver user(folder);
        user.goTo("Roughness");
        user.click("openProfileFile");
        user.chooseFile(profiles_.front());
        auto* plot = user.find<ProfilePlot>("profilePlot");
        plot->replot();
        const auto pixelAt = [&](double xMm) {
            return QPoint(
                static_cast<int>(std::lround(plot->axisRect(0)->axis(QCPAxis::atBottom)->coordToPixel(xMm))),
                100);
        };
        QTest::mousePress(plot, Qt::LeftButton, {}, pixelAt(0.8));
        QTest::mouseMove(plot, pixelAt(2.4));
        QTest::mouseRelease(plot, Qt::LeftButton, {}, pixelAt(2.4));
        CHECK_CONTAINS(user.text("method"), "2.400 to 4.798 mm, sampling lengths: 3");
        const double raUm =
            evaluateProfile({}, readProfileFile(profiles_.front()).profile, {.fromMm = 2.4}).parameters.ra;
        QCOMPARE(user.find<Grid>("figures")->textAt(0, 1), shown(raUm, 4));
        user.snap("profile");
        user.choose("zUnit", "mm");
        CHECK_CONTAINS(user.text("notes"), "implausible");
        user.type("cutoffMm", "8");
        CHECK_CONTAINS(user.text("method"), "too short");

        QMimeData files;
        QList<QUrl> urls;
        for (const QString& path : profiles_)
            urls.append(QUrl::fromLocalFile(path));
        files.setUrls(urls);
        QDragEnterEvent enter({400, 400}, Qt::CopyAction, &files, Qt::LeftButton, {});
        QDropEvent drop({400, 400}, Qt::CopyAction, &files, Qt::LeftButton, {});
        QCoreApplication::sendEvent(&user.window(), &enter);
        QCoreApplication::sendEvent(&user.window(), &drop);
        AWAIT(user.find<Grid>("samples")->rowCount() == 20 && !user.bench().tasks().isBusy());
        const QString probeBefore = user.find<Grid>("samples")->textAt(0, 2);
        user.type("probe_radius_mm", "3");
        AWAIT(user.find<Grid>("samples")->textAt(0, 2).toDouble() < probeBefore.toDouble());
        user.snap("calibration");
        user.click("save");
        const NamedCalibration saved = findStoredCalibration(user.bench().workspace(), "Gauge").value();
        QVERIFY(saved.version == 2 && saved.calibration.setup.radiusMm == 3);
    }

    static void alarmsLiveAndTakesALabValueInTheWindow() {
        const Folder folder;
        WindowDriver user(folder);
        user.bench().startVirtual(finishScenario);
        user.type("tolerance", "0.1");
        AWAIT(user.find<ValueTile>("roughnessTile")->state() == "TOO ROUGH");
        QVERIFY(user.find<SurfaceMapView>("surfaceMap")->hasMap());
        user.snap("roughness-live");
        user.click("disconnect");
        user.goTo("Roughness");
        user.openTab("Parts");
        AWAIT(user.find<SurfaceMapView>("surfaceMap")->hasMap());
        user.typeInCell("traces", user.find<Grid>("traces")->rowCount() - 1, 5, "0,6");
        AWAIT(user.text("labState").contains("miss the lab"));
        user.click("refine");
        AWAIT(user.message().contains("(v2), with 31 samples"));
        user.snap("roughness-parts");
    }
};

SPARKOUT_SUITE(RoughnessMachineTest);

}  // namespace sparkout::test

#include "roughness_machine_test.moc"
