#pragma once

#include "wheel/methods/burn.h"

#include <algorithm>
#include <cstdint>
#include <string>

namespace sparkout {

enum class PlungeMode { Compensated, Conventional, Rate };

/// Over what the gauge's change is taken, to give the true depth.
enum class RateSample : std::uint8_t { Revolution, Stroke, Time };

/// Both ends are 0 if there is none.
struct ValueRange {
    double least = 0;
    double most = 0;

    [[nodiscard]] bool isGiven() const { return least != 0 || most != 0; }
    bool operator==(const ValueRange&) const = default;
};

/// How far each part may change how the next is ground. docs/job.md explains each value.
struct Adaptation {
    bool on = false;
    bool confirm = false;
    double burnMarginPct = 8;
    ValueRange roughUmRev;
    ValueRange workRpm;
    ValueRange dressOverlap;

    [[nodiscard]] bool acts() const { return on && !confirm; }
    bool operator==(const Adaptation&) const = default;
};

/// What may differ from one part of a job to the next.
struct CutConditions {
    double roughUmRev = 0;
    double fineUmRev = 0;
    double workRpm = 0;
    bool backOff = true;  ///< Without it, spark-out lasts until the deflection has faded.
    double dressOverlap = 0;

    bool operator==(const CutConditions&) const = default;
};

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
    RateSample rateSample = RateSample::Revolution;
    double rateWaitRev = 4;
    double contactForceN = 5;
    double rateSampleS = 0.5;

    double raLimitUm = 0;    ///< 0 is none.
    double powerLimitW = 0;  ///< With the idle power. 0 is the machine's own warning limit.
    std::string material;
    std::string wheelName;
    // Each is a file, or a name in the workspace.
    std::string calibration;
    std::string stability;
    std::string model;  ///< The knowledge model in the workspace that learns from its parts.
    Adaptation adapt;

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

    [[nodiscard]] CutConditions conditions() const {
        return {roughUmRev, fineUmRev, 60 / revolutionS(), backOff,
                wheel.dresserWidthMm / wheel.dressLeadMmRev};
    }
    [[nodiscard]] PlungeJob with(const CutConditions& other) const {
        PlungeJob job = *this;
        job.roughUmRev = other.roughUmRev;
        job.fineUmRev = other.fineUmRev;
        job.semiUmRev = semiUmRev > 0 ? std::clamp(semiUmRev, other.fineUmRev, other.roughUmRev) : 0;
        job.workSpeedMS *= other.workRpm / conditions().workRpm;
        job.backOff = other.backOff;
        job.wheel.dressLeadMmRev *= conditions().dressOverlap / other.dressOverlap;
        return job;
    }

    bool operator==(const PlungeJob&) const = default;
};

}  // namespace sparkout
