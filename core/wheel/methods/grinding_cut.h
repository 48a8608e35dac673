#pragma once

namespace sparkout {

/// A grinding wheel, as it is run and dressed.
struct Wheel {
    double diameterMm = 120;
    double speedMS = 80;
    double forceRatio = 0.35;  ///< Tangential over normal.
    double dresserWidthMm = 0.6;
    double dressLeadMmRev = 0.15;
    // The constants u0 and B of the threshold of burn.
    double burnBaseJMm3 = 6.2;
    double burnFactor = 7.2;

    bool operator==(const Wheel&) const = default;
};

/// The surface that is ground.
struct Workpiece {
    double diameterMm = 29;  ///< When finished.
    double widthMm = 20;
    double stockUm = 150;  ///< Radial.
    bool internal = false;

    /// What a gauge reading leaves to be ground; negative for a part that is past its size.
    [[nodiscard]] double stockLeftUm(double gaugeMm) const {
        return (internal ? -500 : 500) * (gaugeMm - diameterMm);
    }

    bool operator==(const Workpiece&) const = default;
};

/// A wheel that plunges into a turning workpiece.
struct GrindingCut {
    Wheel wheel;
    Workpiece work;
    double depthUm = 0;  ///< Per revolution.
    double workSpeedMS = 0;

    /// Q′, in mm³ per mm of width and second.
    [[nodiscard]] double removalRateMm2S() const { return depthUm * workSpeedMS; }
    [[nodiscard]] double chipThicknessUm() const { return removalRateMm2S() / wheel.speedMS; }
    [[nodiscard]] double equivalentDiameterMm() const;
    [[nodiscard]] double revolutionS() const;
    [[nodiscard]] double powerW(double normalForceN) const {
        return wheel.forceRatio * normalForceN * wheel.speedMS;
    }
    [[nodiscard]] double energyJMm3(double normalForceN) const {
        return powerW(normalForceN) / (removalRateMm2S() * work.widthMm);
    }
    /// de^¼ · a^−¾ · vw^−½, in mm and mm/s.
    [[nodiscard]] double burnTerm() const;
    /// The specific energy above which the work burns.
    [[nodiscard]] double burnEnergyJMm3() const { return wheel.burnBaseJMm3 + wheel.burnFactor * burnTerm(); }
    /// Negative where the work would burn.
    [[nodiscard]] double burnMarginPct(double normalForceN) const {
        return 100 * (1 - energyJMm3(normalForceN) / burnEnergyJMm3());
    }
};

}  // namespace sparkout
