#pragma once

#include "wheel/methods/burn.h"

namespace sparkout {

enum class PlungeMode { Compensated, Conventional, Rate };

/// A plunge grinding job. Depths and stock are radial. docs/plunge.md explains each value.
struct PlungeJob {
    Workpiece work;
    Wheel wheel;
    double workSpeedMS = 0.4;

    PlungeMode mode = PlungeMode::Compensated;
    double roughUmRev = 21;
    double semiUmRev = 0;  ///< 0 is automatic.
    double fineUmRev = 1;
    bool backOff = true;

    double minFineStockUm = 3;
    double fineTolerancePct = 20;
    double stepUm = 0.2;  ///< The depth at which spark-out may end, which stays on the part as a step.
    double sizeToleranceUm = 1;
    double formToleranceUm = 0;  ///< 0 is the size tolerance.
    double runoutUm = 0;         ///< Of the blank, for a plan made without a machine.

    double stiffnessNUm = 4.4;
    double sharpnessNUm = 8.75;
    double lagRatio = 0;  ///< α/K, in place of the two above, which may then be 0 for unknown.
    double coolantForceN = 0;
    double uncertaintyPct = 2;  ///< Of the sharpness.
    bool fitStiffness = true;
    double stiffnessErrorPct = 20;  ///< Allowed for on a machine, until the stiffness has been fitted.
    double gaugeLagS = 0;
    bool forceFromPower = false;

    double forceLimitN = 0;  ///< 0 is none.

    double rateStepUmRev = 0;  ///< 0 is automatic.
    int rateSteps = 2;
    bool rateContinuous = false;
    double rateWaitRev = 4;
    double contactForceN = 5;

    std::vector<BurnSample> burnSamples;

    [[nodiscard]] double revolutionS() const { return roughing().revolutionS(); }
    [[nodiscard]] double lagRev() const { return lagRatio > 0 ? lagRatio : sharpnessNUm / stiffnessNUm; }
    [[nodiscard]] double formLimitUm() const {
        return formToleranceUm > 0 ? formToleranceUm : sizeToleranceUm;
    }
    [[nodiscard]] double semiDepthUm() const {
        return semiUmRev > 0 ? semiUmRev : fineUmRev + (roughUmRev - fineUmRev) / 5;
    }
    [[nodiscard]] double rateStepUm() const { return rateStepUmRev > 0 ? rateStepUmRev : 0.15 * roughUmRev; }
    /// The lowest roughing depth that the mode will use.
    [[nodiscard]] double lowestRoughUm() const {
        return roughUmRev - (mode == PlungeMode::Rate ? rateSteps * rateStepUm() : 0);
    }
    [[nodiscard]] GrindingCut roughing() const { return {wheel, work, roughUmRev, workSpeedMS}; }

    bool operator==(const PlungeJob&) const = default;
};

}  // namespace sparkout
