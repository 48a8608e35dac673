#include "plunge/methods/process_figures.h"

#include "signal/series.h"

#include <cmath>

namespace sparkout {
namespace {

/// Nearer than this to a whole number, the wheel's runout meets the same places of the work turn after turn.
constexpr double lobingRatioDistance = 0.1;

}  // namespace

ProcessFigures processFigures(const PlungeJob& job) {
    const GrindingCut cut = job.roughing();
    const double cuttingN = job.sharpnessNUm > 0 ? job.sharpnessNUm * job.roughUmRev : gap;
    ProcessFigures figures;
    figures.removalRateMm2S = cut.removalRateMm2S();
    figures.chipThicknessUm = cut.chipThicknessUm();
    figures.speedRatio = job.wheel.speedMS / job.workSpeedMS;
    figures.equivalentDiameterMm = cut.equivalentDiameterMm();
    figures.contactLengthMm = std::sqrt(job.roughUmRev / 1000 * figures.equivalentDiameterMm);
    figures.normalForceN = cuttingN + job.coolantForceN;
    figures.powerW = cut.powerW(cuttingN);
    figures.energyJMm3 = cut.energyJMm3(cuttingN);
    figures.dressOverlap = job.wheel.dresserWidthMm / job.wheel.dressLeadMmRev;
    figures.burnEnergyJMm3 = cut.burnEnergyJMm3();
    figures.burnMarginPct = cut.burnMarginPct(cuttingN);
    figures.workRpm = 60 / job.revolutionS();
    figures.rpmRatio = figures.speedRatio * job.work.diameterMm / job.wheel.diameterMm;
    figures.grindsLobes = std::abs(figures.rpmRatio - std::round(figures.rpmRatio)) < lobingRatioDistance;
    return figures;
}

}  // namespace sparkout
