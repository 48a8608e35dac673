#pragma once

#include "roughness/files/profile_file.h"
#include "roughness/methods/calibration_fit.h"
#include "text/json_document.h"

#include <memory>

namespace sparkout {

/// Where a calibration's profile came from, so that it can be measured again for another probe.
struct ProfileSource {
    QString file;
    ProfileOptions options;
    std::optional<double> fromMm;
    std::optional<double> toMm;

    bool operator==(const ProfileSource&) const = default;
};

struct CalibrationSample {
    QString name;
    CalibrationPoint point;
    ProfileSource source;  ///< Without a file for the lab value of a ground part.
    // A short stretch of the profile and of the probe's path over it, to be shown.
    Profile excerpt;
    std::vector<double> pathUm;

    bool operator==(const CalibrationSample&) const = default;
};

/// The samples are stored, and the fit follows from them.
struct Calibration {
    ProbeSetup setup;
    std::optional<CalibrationModel> model;  ///< Empty for the best one.
    std::vector<CalibrationSample> samples;

    bool operator==(const Calibration&) const = default;
};

struct NamedCalibration {
    QString name;
    Calibration calibration;
    int version = 0;  ///< In the workspace's library; 0 for one that came from a file.

    bool operator==(const NamedCalibration&) const = default;
};

[[nodiscard]] std::optional<KeyProblem> findProblem(const ProbeSetup& setup);
[[nodiscard]] NamedCalibration parseCalibration(const DecodedText& text);
[[nodiscard]] QJsonObject toJson(const Calibration& calibration);
[[nodiscard]] QString titleOf(const NamedCalibration& calibration);

[[nodiscard]] QStringList calibrationModelKeys();
[[nodiscard]] QString keyOf(CalibrationModel model);
[[nodiscard]] QString keyOf(CalibratedParameter parameter);

struct CalibrationFits {
    std::vector<CalibrationFit> all;
    CalibrationFit chosen;
};
/// Throws if the samples are too few or too alike.
[[nodiscard]] CalibrationFits fitCalibration(const NamedCalibration& calibration);
/// Throws if a probe of this radius is not the calibration's.
void checkProbeRadius(const NamedCalibration& calibration, double radiusMm);
/// Throws if it cannot serve a travelling gauge with this probe, whose radius may be a gap.
void checkFitsGauge(const NamedCalibration& calibration, double radiusMm);

}  // namespace sparkout
