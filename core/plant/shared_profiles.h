#pragma once

#include "plant/outbox.h"
#include "roughness/files/calibration_file.h"

namespace sparkout {

/// Each sample, with its stylus profile if its file is still what was measured.
void queueProfiles(const Database& workspace, const NamedCalibration& calibration);

/// The calibration with every sample that the plant has for its name. A profile that was taken for another
/// probe is measured anew. `notes` gets what could not be used.
[[nodiscard]] Calibration withPlantProfiles(const Plant& plant, const NamedCalibration& calibration,
                                            QStringList& notes, Progress& progress);

}  // namespace sparkout
