#include "wheel/methods/process_figures.h"

#include "wheel/methods/burn.h"

#include <cmath>

namespace sparkout {
namespace {

/// Nearer than this to a whole number, the wheel's runout meets the same places of the work turn after turn.
constexpr double lobingRatioDistance = 0.1;

}  // namespace

double equivalentDiameterMm(const PlungeJob& job) {
    return job.wheelDiameterMm * job.diameterMm /
           (job.diameterMm + (job.internal ? -1 : 1) * job.wheelDiameterMm);
}

ProcessFigures processFigures(const PlungeJob& job) {
    ProcessFigures figures;
    figures.removalRateMm2S = job.roughUmRev * job.workSpeedMS;
    figures.chipThicknessUm = figures.removalRateMm2S / job.wheelSpeedMS;
    figures.speedRatio = job.wheelSpeedMS / job.workSpeedMS;
    figures.equivalentDiameterMm = equivalentDiameterMm(job);
    figures.contactLengthMm = std::sqrt(job.roughUmRev / 1000 * figures.equivalentDiameterMm);
    figures.normalForceN = job.sharpnessNUm * job.roughUmRev + job.coolantForceN;
    figures.powerW = job.forceRatio * job.sharpnessNUm * job.roughUmRev * job.wheelSpeedMS;
    figures.energyJMm3 = figures.powerW / (figures.removalRateMm2S * job.widthMm);
    figures.dressOverlap = job.dresserWidthMm / job.dressLeadMmRev;
    figures.burnEnergyJMm3 = burnEnergyJMm3(job, job.roughUmRev, job.workSpeedMS);
    figures.burnMarginPct = 100 * (1 - figures.energyJMm3 / figures.burnEnergyJMm3);
    figures.workRpm = 60 / job.revolutionS();
    figures.rpmRatio = figures.speedRatio * job.diameterMm / job.wheelDiameterMm;
    figures.grindsLobes = std::abs(figures.rpmRatio - std::round(figures.rpmRatio)) < lobingRatioDistance;
    return figures;
}

}  // namespace sparkout
