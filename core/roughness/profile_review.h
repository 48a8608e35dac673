#pragma once

#include "base/progress.h"
#include "roughness/roughness_report.h"
#include "store/database.h"

// Stylus profiles, and the calibrations that are made from them.
namespace sparkout {

/// Throws if the window does not fit the profile, or the profile the cut-off. `source` names it in the
/// message.
[[nodiscard]] Evaluation evaluateProfile(const QString& source, Profile profile,
                                         const EvaluationSettings& settings);

/// Rolls the probe over a profile. `notes` gets what makes its result doubtful.
[[nodiscard]] CalibrationSample measureSample(const QString& name, const Profile& profile,
                                              const ProfileSource& source, const ProbeSetup& setup,
                                              QStringList& notes);
/// The same from its file. It replaces an earlier sample of that file and window.
void addProfile(Calibration& calibration, ProfileSource source, QStringList& notes);
/// Measures every sample again from its file.
[[nodiscard]] Calibration withSetup(const Calibration& calibration, const ProbeSetup& setup,
                                    Progress& progress);

struct TraceEstimate {
    ProbeReading probe;
    RoughnessEstimate estimate;
};
/// From an axial trace by the probe, of a part at rest.
[[nodiscard]] TraceEstimate estimateFromTrace(const ProfileFile& trace, const NamedCalibration& calibration,
                                              double fromMm, double toMm);

[[nodiscard]] std::vector<NamedCalibration> storedCalibrations(const Database& workspace);
[[nodiscard]] std::optional<NamedCalibration> findStoredCalibration(const Database& workspace,
                                                                    const QString& name);
/// Returns it with its version.
NamedCalibration storeCalibration(const Database& workspace, const QString& name,
                                  const Calibration& calibration);

}  // namespace sparkout
