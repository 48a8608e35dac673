#include "simulator/cylindrical/own_program.h"

#include "simulator/cylindrical/cylindrical_cnc.h"

#include <cmath>

namespace sparkout::simulator {
namespace {

constexpr int mostSetterTrials = 10;
/// The share of each tolerance that trial parts may use.
constexpr double setterSizeShare = 0.65;
constexpr double setterFormShare = 0.75;
constexpr double setterRaShare = 0.9;

/// Each stage is long enough to settle, even on a wheel that is due for dressing.
StoredCycle carefulCycle(const CylindricalSetup& setup, double fineUmRev) {
    const CylindricalJob& job = setup.job;
    const auto bendUm = [&](double depthUm) {
        return 1.25 * setup.cut.sharpnessNUm * job.roughUmRev / setup.cut.stiffnessNUm *
               std::pow(depthUm / job.roughUmRev, setup.cut.exponent);
    };
    const double lateS = setup.gauge.filterS + 1 / setup.control.loopGainPerS + setup.control.scanMs * stepS;
    const double lateRev = 1 + lateS * job.workRpm / 60;
    const double semiUmRev = job.roughUmRev / 3;
    const double fineEndUm = 0.6 * bendUm(fineUmRev) + 0.5 * fineUmRev * lateRev;
    const double semiEndUm =
        fineEndUm + bendUm(semiUmRev) + 1.5 * bendUm(fineUmRev) + semiUmRev * lateRev + 3 * fineUmRev;
    const double roughEndUm = semiEndUm + bendUm(job.roughUmRev) + job.roughUmRev * lateRev;
    return {.feedsUmRev = {job.roughUmRev, semiUmRev, fineUmRev},
            .signalsUm = {roughEndUm, semiEndUm, fineEndUm},
            .sparkOutRev = std::ceil(3 + 1.5 * bendUm(fineUmRev) / fineUmRev)};
}

/// One wheel life after a dressing that came out sharp, and one after a dressing that came out blunt.
std::vector<PartRecord> grindTrialParts(const CylindricalSetup& setup, std::uint64_t seed) {
    std::vector<PartRecord> parts;
    for (const double side : {-1.0, 1.0}) {
        CylindricalSetup trial = setup;
        trial.cut.sharpnessNUm *= 1 + side * setup.wheel.dressSpread;
        trial.structure.chatterMargin /= 1 + 2 * setup.wheel.dressSpread;
        trial.wheel.lifeMm3 *= 0.85;
        trial.wheel.dressSpread = 0;
        CylindricalCnc machine(trial, seed++, setup.ownPartsPerDress);
        while (machine.truth().parts < setup.ownPartsPerDress)
            machine.step();
        parts.insert(parts.end(), machine.finished().begin(), machine.finished().end());
    }
    return parts;
}

}  // namespace

void setUpOwnProgram(CylindricalSetup& setup, std::uint64_t trialSeed) {
    const CylindricalJob& job = setup.job;
    setup.ownCycle = carefulCycle(setup, job.fineUmRev);
    setup.ownPartsPerDress = std::max(1, static_cast<int>(0.4 * setup.wheel.lifeMm3 / job.volumeMm3()));
    for (int trial = 1; trial <= mostSetterTrials; ++trial) {
        const std::vector<PartRecord> parts = grindTrialParts(setup, trialSeed);
        const auto [least, most] = std::ranges::minmax(parts, {}, &PartRecord::meanStockUm);
        const double middleUm = (least.meanStockUm + most.meanStockUm) / 2;
        const bool scatters = most.meanStockUm - middleUm > setterSizeShare * job.sizeToleranceUm ||
                              std::ranges::max(parts, {}, &PartRecord::roundnessUm).roundnessUm >
                                  setterFormShare * job.formToleranceUm;
        const bool wornOut = std::ranges::any_of(parts, [&](const PartRecord& part) {
            return part.burnt || part.chattered || part.raUm > setterRaShare * job.mostRaUm;
        });
        for (double& signalUm : setup.ownCycle.signalsUm)
            signalUm -= middleUm;
        if (trial == mostSetterTrials || (!scatters && !wornOut))
            return;
        if (wornOut) {
            setup.ownPartsPerDress = std::max(1, setup.ownPartsPerDress * 3 / 4);
            setup.ownCycle.signalsUm[0] *= 1.2;
        } else {
            setup.ownCycle = carefulCycle(setup, 0.7 * setup.ownCycle.feedsUmRev[2]);
        }
    }
}

}  // namespace sparkout::simulator
