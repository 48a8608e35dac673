#pragma once

#include <numbers>
#include <vector>

namespace sparkout {

enum class PlungeMode { Compensated, Conventional, Rate };

/// A part that was inspected for burn, and how it was ground.
struct BurnSample {
    double depthUm = 0;
    double workSpeedMS = 0;
    double energyJMm3 = 0;
    bool burnt = false;

    bool operator==(const BurnSample&) const = default;
};

/// A plunge grinding job. Depths and stock are radial. docs/plunge.md explains each value.
struct PlungeJob {
    double diameterMm = 29;  ///< When finished.
    double workSpeedMS = 0.4;
    double stockUm = 150;
    double widthMm = 20;
    bool internal = false;

    PlungeMode mode = PlungeMode::Compensated;
    double roughUmRev = 21;
    double semiUmRev = 0;  ///< 0 is automatic.
    double fineUmRev = 1;
    bool backOff = true;

    double minFineStockUm = 3;
    double fineTolerancePct = 20;
    double stepUm = 0.2;  ///< The depth at which spark-out may end, which stays on the part as a step.
    double sizeToleranceUm = 1;

    double stiffnessNUm = 4.4;
    double sharpnessNUm = 8.75;
    double coolantForceN = 0;
    double uncertaintyPct = 2;  ///< Of the sharpness.
    bool fitStiffness = true;
    double stiffnessErrorPct = 20;  ///< Allowed for on a machine, until the stiffness has been fitted.
    double gaugeLagS = 0;
    bool forceFromPower = false;

    double wheelDiameterMm = 120;
    double wheelSpeedMS = 80;
    double forceRatio = 0.35;  ///< Tangential over normal.
    double dresserWidthMm = 0.6;
    double dressLeadMmRev = 0.15;
    double forceLimitN = 0;  ///< 0 is none.

    double rateStepUmRev = 0;  ///< 0 is automatic.
    int rateSteps = 2;
    bool rateContinuous = false;
    double rateWaitRev = 4;
    double contactForceN = 5;

    double burnBaseJMm3 = 6.2;
    double burnFactor = 7.2;
    std::vector<BurnSample> burnSamples;

    [[nodiscard]] double revolutionS() const { return std::numbers::pi * diameterMm / (1000 * workSpeedMS); }
    [[nodiscard]] double semiDepthUm() const {
        return semiUmRev > 0 ? semiUmRev : fineUmRev + (roughUmRev - fineUmRev) / 5;
    }
    [[nodiscard]] double rateStepUm() const { return rateStepUmRev > 0 ? rateStepUmRev : 0.15 * roughUmRev; }
    /// The lowest roughing depth that the mode will use.
    [[nodiscard]] double lowestRoughUm() const {
        return roughUmRev - (mode == PlungeMode::Rate ? rateSteps * rateStepUm() : 0);
    }
    /// What a gauge reading leaves to be ground; negative for a part that is past its size.
    [[nodiscard]] double stockLeftUm(double gaugeMm) const {
        return (internal ? -500 : 500) * (gaugeMm - diameterMm);
    }

    bool operator==(const PlungeJob&) const = default;
};

}  // namespace sparkout
