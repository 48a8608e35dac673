#pragma once

#include "plunge/methods/plunge_job.h"

namespace sparkout {

/// Of a job's roughing.
struct ProcessFigures {
    double removalRateMm2S = 0;  ///< Q′, in mm³ per mm of width and second.
    double chipThicknessUm = 0;
    double speedRatio = 0;
    double equivalentDiameterMm = 0;
    double contactLengthMm = 0;
    double normalForceN = 0;
    double powerW = 0;
    double energyJMm3 = 0;
    double dressOverlap = 0;
    double burnEnergyJMm3 = 0;
    double burnMarginPct = 0;  ///< Negative where the work would burn.
    double workRpm = 0;
    double rpmRatio = 0;
    bool grindsLobes = false;  ///< The rpm ratio is near a whole number.
};

[[nodiscard]] ProcessFigures processFigures(const PlungeJob& job);

}  // namespace sparkout
