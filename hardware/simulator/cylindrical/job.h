#pragma once

#include <QString>

#include <numbers>
#include <vector>

namespace sparkout::simulator {

/// A job as its drawing, wheel label and a handbook give it. No grinder has quite these values.
struct CylindricalJob {
    QString name;
    QString material;
    double diameterMm = 0;
    double widthMm = 0;
    double stockUm = 0;          ///< On the radius, as is the size tolerance.
    double sizeToleranceUm = 1;  ///< To either side.
    double formToleranceUm = 1;
    double mostRaUm = 0;

    QString wheelMarking;
    bool cbn = false;
    double wheelDiameterMm = 0;
    double wheelSpeedMS = 0;
    double ratedPowerW = 0;
    double workRpm = 0;
    double dressOverlap = 4;
    double roughUmRev = 0;
    double fineUmRev = 0;

    double stiffnessNUm = 0;
    double sharpnessNUm = 0;  ///< Normal force over depth in roughing, without the coolant's.
    double forceRatio = 0;
    double coolantForceN = 0;
    double grindingRatio = 0;
    double wheelLifeParts = 0;  ///< Until the wheel is dull, and chatter is near.
    double gritCoverUm = 0;     ///< See `Grit`; at the job's overlap and work speed.

    double gaugeTravelMmS = 0;
    double gaugeStrokeMm = 2;
    double probeRadiusMm = 1.5;

    [[nodiscard]] double workSpeedMS() const { return std::numbers::pi * diameterMm * workRpm / 60'000; }
    /// Of a new wheel.
    [[nodiscard]] double wheelRpm() const {
        return 60'000 * wheelSpeedMS / (std::numbers::pi * wheelDiameterMm);
    }
    [[nodiscard]] double volumeMm3() const {
        return std::numbers::pi * diameterMm * widthMm * stockUm / 1000;
    }
};

/// The first is the scenario's own.
[[nodiscard]] const std::vector<CylindricalJob>& cylindricalJobs();

/// Throws an Error if there is no such job.
[[nodiscard]] const CylindricalJob& cylindricalJob(std::size_t index);

}  // namespace sparkout::simulator
