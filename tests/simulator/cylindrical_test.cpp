#include "simulator/virtual_grinder.h"
#include "support/best_conventional.h"
#include "support/suite.h"

#include <QtEndian>

#include <complex>
#include <numeric>

namespace sparkout::test {

class CylindricalTest : public QObject {
    Q_OBJECT

    using Cnc = simulator::CylindricalCnc;
    using Setup = simulator::CylindricalSetup;
    using Part = simulator::PartRecord;
    using enum simulator::PlungeState::Stage;

    static Setup drawn(std::uint64_t seed, std::size_t job = 0) {
        return drawCylindrical(simulator::cylindricalJob(job), seed);
    }

    /// Without heat, wear, unbalance or scatter, so that closed forms hold.
    static Setup plain() {
        Setup setup = drawn(1);
        setup.job.stockUm = 400;
        setup.blanks = {.stockSpread = 0, .runoutUm = 0, .hardnessSigma = 0};
        setup.wheel = {.lifeMm3 = 1e9, .grindingRatio = 1e9, .dressSpread = 0};
        setup.heat.bulkShare = setup.structure.unbalanceUm = setup.gauge.noiseUm = 0;
        setup.ownCycle = {{7, 2, 0.7}, {150, 40, 2}, {}, 40};
        return setup;
    }

    template <typename Condition>
    static void runUntil(Cnc& cnc, const Condition& done) {
        while (!done() && cnc.truth().timeS < 5000)
            cnc.step();
    }
    static void runTo(Cnc& cnc, simulator::PlungeState::Stage stage) {
        runUntil(cnc, [&] { return cnc.truth().plunge.stage == stage; });
    }
    static void runFor(Cnc& cnc, double seconds) {
        const double endS = cnc.truth().timeS + seconds;
        runUntil(cnc, [&] { return cnc.truth().timeS >= endS; });
    }
    static Part nextPart(Cnc& cnc) {
        const int before = cnc.truth().parts;
        runUntil(cnc, [&] { return cnc.truth().parts > before; });
        return cnc.finished().at(static_cast<std::size_t>(before));
    }

    static double int32At(const Cnc& cnc, std::size_t address) {
        return static_cast<qint32>(static_cast<quint32>(cnc.inputs().at(address)) << 16U |
                                   cnc.inputs().at(address + 1));
    }
    static double shownStockUm(const Cnc& cnc) {
        return 500 * (int32At(cnc, Cnc::Diameter) / 10'000 - cnc.setup().job.diameterMm);
    }

    /// The amplitude of one line of the vibration channel, over the next half second.
    static double vibrationAt(Cnc cnc, double hz) {
        QByteArray rows;
        cnc.streamInto(&rows);
        runFor(cnc, 0.6);
        std::complex<double> sum;
        for (qsizetype row = 1000; row < 6000; ++row)
            sum += 0.001 * qFromLittleEndian<qint32>(rows.constData() + 12 * row + 8) *
                   std::polar(1.0, 2 * std::numbers::pi * hz * static_cast<double>(row) / 10'000);
        return std::abs(sum) / 2500;
    }

private Q_SLOTS:
    static void theGaugeIsHalfARevolutionAndAFilterLate() {
        for (const int fingerDeg : {60, 90, 120}) {
            Setup setup = plain();
            setup.gauge.fingersDeg = {fingerDeg, fingerDeg + 180};
            Cnc cnc(setup, 1, 1);
            runTo(cnc, Rough);
            QCOMPARE_GT(std::abs(shownStockUm(cnc) - 400), 10);
            runTo(cnc, Semi);
            const double lateRev = (fingerDeg + 90) / 360.0 + setup.gauge.filterS / 0.3;
            // The place under the wheel has half a feed less stock than the mean.
            CHECK_NEAR(shownStockUm(cnc) - (cnc.zone().work().meanStockUm() - 3.5), 7 * lateRev, 0.1);
        }
    }

    static void theGaugeIsBlindToEccentricity() {
        Setup setup = plain();
        setup.blanks.runoutUm = 30;
        Cnc cnc(setup, 1, 1);
        std::vector<double> sizesUm;
        for (int step = 0; step < 300; ++step, cnc.step())
            sizesUm.push_back(cnc.sensors().sizeUm(cnc.zone()));
        // Of all the runout it sees only the ovality, which is the difference of two crossed diameters.
        const auto& ringUm = cnc.zone().work().stockUm();
        double ovalityUm = 0;
        for (std::size_t i = 0; i < 45; ++i)
            ovalityUm = std::max(
                ovalityUm,
                std::abs(ringUm.at(i) + ringUm.at(i + 90) - ringUm.at(i + 45) - ringUm.at(i + 135)) / 2);
        CHECK_NEAR(std::ranges::max(sizesUm) - std::ranges::min(sizesUm), ovalityUm, 0.05);
        QCOMPARE_LT(ovalityUm, (std::ranges::max(ringUm) - std::ranges::min(ringUm)) / 3);
    }

    static void forceIsAPowerOfDepthAboveAThreshold() {
        const Setup setup = plain();
        Cnc cnc(setup, 1, 1);
        for (const auto& [next, depthUm] : {std::pair(Semi, 7.0), {Fine, 2.0}, {SparkOut, 0.7}}) {
            runTo(cnc, next);
            const double cuttingN = (setup.cut.sharpnessNUm * 7 - setup.cut.thresholdN) *
                                    std::pow(depthUm / 7, setup.cut.exponent);
            CHECK_NEAR(cnc.truth().plunge.depthUm, depthUm, 0.01);
            CHECK_NEAR(cnc.truth().plunge.forceN, cuttingN + setup.cut.thresholdN + setup.cut.coolantForceN,
                       0.2);
        }
    }

    static void sparkOutLeavesTheThresholdsDeflection() {
        const Setup setup = plain();
        Cnc cnc(setup, 1, 1);
        runTo(cnc, SparkOut);
        runFor(cnc, 11);
        CHECK_NEAR(cnc.headUm() + cnc.zone().work().meanStockUm(),
                   (setup.cut.thresholdN + setup.cut.coolantForceN) / setup.cut.stiffnessNUm, 0.02);
    }

    static void backlashEatsARetreatThatTheSlideSignalShows() {
        Setup setup = plain();
        setup.control.backlashUm = 1.5;
        setup.control.loopGainPerS = 20;
        setup.ownCycle.movesUm[2] = 4;
        Cnc cnc(setup, 1, 1);
        runTo(cnc, SparkOut);
        const double slideUm = int32At(cnc, Cnc::Slide) / 10;
        const double headUm = cnc.headUm();
        runFor(cnc, 2);
        const double followingErrorUm = 0.7 / 0.3 / 20;
        CHECK_NEAR(slideUm - int32At(cnc, Cnc::Slide) / 10, 4 - followingErrorUm, 0.1);
        CHECK_NEAR(headUm - cnc.headUm(), 4 - followingErrorUm - 1.5, 0.02);
    }

    static void registersChangeOnlyOnScans() {
        Cnc cnc(drawn(2), 2, 1);
        for (int step = 1; step < 20'000; ++step) {
            const Cnc::Registers before = cnc.inputs();
            cnc.step();
            QVERIFY(step % cnc.setup().control.scanMs == 0 || cnc.inputs() == before);
        }
    }

    static void theGaugeSeesAWarmPart() {
        Setup setup = plain();
        setup.heat = {.bulkShare = 0.02, .coolingS = 1e9};
        Cnc cnc(setup, 1, 1);
        double energyJ = 0;
        for (; cnc.truth().plunge.stage != Gauging; cnc.step())
            energyJ += cnc.zone().powerW() * simulator::stepS;
        const double shownUm = shownStockUm(cnc);
        const Part part = nextPart(cnc);
        const double riseK = 0.02 * energyJ / (7810 * 485 * std::numbers::pi * 0.02 * 0.02 * 0.065);
        CHECK_NEAR((part.meanStockUm - part.coldStockUm) / (11.5 * 0.02 * riseK), 1, 0.03);
        CHECK_NEAR(shownUm, part.meanStockUm, 0.05);
    }

    static void theSurfaceHeatsAsTheHandbookSays() {
        // The handbook's example: Ø50 at 400 mm/s, 5 µm/rev and 40 J/mm³, of which 65 % go into the work.
        Setup setup = plain();
        setup.job.diameterMm = 50;
        setup.job.workRpm = 152.8;
        setup.job.roughUmRev = setup.ownCycle.feedsUmRev[0] = 5;
        setup.cut.thresholdN = 0;
        setup.cut.sharpnessNUm = 40 * 2 * 25.0 / 45 / setup.cut.forceRatio / 5;
        setup.heat.surfaceShare = 0.65;
        Cnc cnc(setup, 1, 1);
        QVERIFY(!nextPart(cnc).burnt);
        CHECK_NEAR(cnc.zone().hottestK(), 364, 4);
    }

    static void burnIsHarmlessWhereItIsGroundOff() {
        Setup setup = plain();
        setup.cut.sharpnessNUm = 40;
        setup.heat.surfaceShare = 0.8;
        Cnc careful(setup, 1, 1);
        QVERIFY(!nextPart(careful).burnt);
        QCOMPARE_GT(careful.zone().hottestK(), 750);
        setup.ownCycle.signalsUm = {30, 30, 30};
        Cnc hasty(setup, 1, 1);
        QVERIFY(nextPart(hasty).burnt);
    }

    static void aDressedWheelIsSmallerAndTurnsFaster() {
        Cnc cnc(plain(), 1, 0);
        QCOMPARE(cnc.inputs()[Cnc::WheelRpm], 1719);
        while (cnc.truth().plunge.dressings < 50) {
            cnc.holdings()[Cnc::DressRequest] = 1;
            cnc.step();
        }
        CHECK_NEAR(cnc.inputs()[Cnc::WheelRpm], 45 * 60 / (std::numbers::pi * (0.5 - 50 * 0.000'08)), 0.5);
    }

    static void theWorkTurnsAtTheSpeedThatIsSet() {
        Cnc cnc(plain(), 1, 1);
        cnc.holdings()[Cnc::WorkSpeed] = 2137;
        runTo(cnc, Rough);
        runFor(cnc, 5);
        QCOMPARE(cnc.inputs()[Cnc::WorkRpm], 2137);
        const double fromS = cnc.truth().timeS;
        const double fromUm = cnc.zone().work().meanStockUm();
        runFor(cnc, 4);
        CHECK_NEAR((fromUm - cnc.zone().work().meanStockUm()) / 7 / (cnc.truth().timeS - fromS) * 60, 213.7,
                   0.15);
    }

    static void aFinerDressingGrindsSmootherWithMoreForce() {
        const auto dressedWith = [](quint16 overlapRaw) {
            Cnc cnc(plain(), 1, 1);
            cnc.holdings()[Cnc::DressOverlap] = overlapRaw;
            cnc.holdings()[Cnc::DressRequest] = 1;
            runTo(cnc, Semi);
            const double forceN = cnc.truth().plunge.forceN;
            return std::pair(forceN, nextPart(cnc).raUm);
        };
        const auto [coarseN, coarseRaUm] = dressedWith(200);
        const auto [fineN, fineRaUm] = dressedWith(800);
        QCOMPARE_GT(fineN, 1.25 * coarseN);
        QCOMPARE_LT(fineRaUm, 0.7 * coarseRaUm);
    }

    static void aWheelSharpensThenDullsAndChattersUntilItIsDressed() {
        Setup setup = drawn(3);
        setup.ownPartsPerDress = 1000;
        const double chatterHz = setup.structure.modeHz * (1 + setup.structure.dampingRatio);
        Cnc cnc(setup, 3, 0);
        const auto shakeInRoughing = [&] {
            runTo(cnc, Rough);
            runFor(cnc, 2.5);
            return vibrationAt(cnc, chatterHz);
        };
        const double freshDullness = cnc.zone().wheel().dullness();
        const double quietMS2 = shakeInRoughing();
        QVERIFY(!nextPart(cnc).chattered);
        QCOMPARE_LT(cnc.truth().dullness, freshDullness);
        while (!nextPart(cnc).chattered)
            QCOMPARE_LT(cnc.truth().parts, 60);
        QCOMPARE_GT(cnc.truth().dullness, freshDullness);
        QCOMPARE_GT(shakeInRoughing(), 5 * quietMS2);
        nextPart(cnc);
        cnc.holdings()[Cnc::DressRequest] = 1;
        QCOMPARE_LT(shakeInRoughing(), 2 * quietMS2);
        QVERIFY(nextPart(cnc).good());
    }

    static void itsOwnProgramMakesGoodParts() {
        for (std::size_t job = 0; job < simulator::cylindricalJobs().size(); ++job) {
            for (std::uint64_t seed = 1; seed <= 8; ++seed) {
                Cnc cnc(drawn(seed, job), seed, 0);
                while (cnc.truth().plunge.dressings == 0 && cnc.truth().parts < 100)
                    QVERIFY2(nextPart(cnc).good(), qPrintable(QString("job %1, seed %2").arg(job).arg(seed)));
                QCOMPARE(cnc.truth().parts, cnc.setup().ownPartsPerDress + 1);
            }
        }
    }

    static void aDressingInMidCutVoidsTheTicketAndKeepsThePart() {
        Cnc cnc(drawn(4), 4, 1);
        pushCycle(cnc, cnc.setup().ownCycle);
        runTo(cnc, Semi);
        QVERIFY(cnc.truth().plunge.pushedCycle);
        cnc.holdings()[Cnc::DressRequest] = 1;
        const Part part = nextPart(cnc);
        QVERIFY(part.good() && !part.pushedCycle);
        QCOMPARE(cnc.inputs()[Cnc::DressCount], 1);
    }

    static void theStreamChangesNothingAndItsSurfaceHasTheTrueRa() {
        for (const std::size_t job : {0U, 1U}) {
            Cnc silent(drawn(5, job), 5, 1);
            Cnc heard = silent;
            QByteArray rows;
            heard.streamInto(&rows);
            while (silent.truth().parts == 0) {
                silent.step();
                heard.step();
                QVERIFY(silent.inputs() == heard.inputs());
            }
            QVERIFY(silent.finished() == heard.finished());
            QCOMPARE(rows.size(), 120 * std::lround(1000 * heard.truth().timeS));
            const std::vector<double>& heightsUm = *heard.truth().plunge.stylusUm;
            const auto count = static_cast<double>(heightsUm.size());
            const double meanUm = std::reduce(heightsUm.begin(), heightsUm.end()) / count;
            double raUm = 0;
            for (const double heightUm : heightsUm)
                raUm += std::abs(heightUm - meanUm) / count;
            CHECK_NEAR(raUm / heard.finished()[0].raUm, 1, 0.15);
        }
    }

    static void theProfileHasTheReleasedPoints() {
        const QJsonObject released = simulator::VirtualGrinder({.scenario = "finish"}).profile();
        const QJsonObject with =
            simulator::VirtualGrinder({.scenario = "cylindrical", .forceSensor = true}).profile();
        for (const char* group : {"signals", "settings"}) {
            for (const QString& name : released[group].toObject().keys()) {
                for (const char* key : {"table", "address", "type", "scale", "unit"})
                    QCOMPARE(with[group][name][key], released[group][name][key]);
            }
        }
        const QJsonObject without =
            simulator::VirtualGrinder({.scenario = "cylindrical", .forceSensor = false}).profile();
        QVERIFY(without["signals"]["infeed_force"].isUndefined());
        CHECK_REFUSED(simulator::VirtualGrinder({.scenario = "cylindrical", .job = 99}), "no job 99");
    }

    static void theSearchBeatsTheOwnProgramAtTheQualityAsked() {
        const ConventionalBatch batch{
            .setup = drawn(6, 2), .seed = 6, .from = 2, .to = 5, .dressBefore = {4}};
        const Quality quality{
            .leastFineStockUm = 3, .mostDepthBeforeSparkOutUm = 1.2, .mostDepthAtRetractUm = 0.2};
        const ConventionalBest best = bestConventional(batch, quality).value_or(ConventionalBest{});
        QVERIFY(best.meanCutS > 0);
        const std::vector<Part> parts = grindBatch(batch, best.cycle);
        const std::vector<Part> ownParts = grindBatch(batch, batch.setup.ownCycle);
        double meanS = 0;
        for (std::size_t i = 1; i < parts.size(); ++i) {
            QVERIFY(quality.isMetBy(parts[i]) && parts[i].pushedCycle);
            QCOMPARE_LT(parts[i].cutS, 0.8 * ownParts[i].cutS);
            meanS += parts[i].cutS / 4;
        }
        CHECK_NEAR(meanS, best.meanCutS, 1e-9);
        QVERIFY(!bestConventional(batch, {.formToleranceUm = 1e-4}));
    }
};

SPARKOUT_SUITE(CylindricalTest);

}  // namespace sparkout::test

#include "cylindrical_test.moc"
