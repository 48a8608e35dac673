#pragma once

#include "base/progress.h"
#include "roughness/roughness_report.h"
#include "store/database.h"

// The roughness of the parts in a run.
namespace sparkout {

/// As it was estimated while the run was recorded, with the lab values that were entered since.
[[nodiscard]] std::vector<RoughnessRecord> recordedRoughness(const Database& workspace, qint64 runId);
/// The same, estimated anew from the run's samples. The maps are left out.
[[nodiscard]] std::vector<RoughnessRecord> reviewRoughness(const Database& workspace, qint64 runId,
                                                           const RoughnessWatch& watch, Progress& progress);
/// Throws if the samples give none.
[[nodiscard]] std::shared_ptr<const SurfaceMap> mapOfTrace(const Database& workspace, qint64 runId,
                                                           const TracePlace& place);

/// The result of a finished part. Throws if there is none.
[[nodiscard]] const RoughnessRecord& recordOfPart(const std::vector<RoughnessRecord>& records, int part);
/// Keeps it with the run. A later value for the same part takes its place.
void enterLabValue(const Database& workspace, qint64 runId, const RoughnessRecord& part, double labUm);
/// The oldest first.
[[nodiscard]] std::vector<LabValue> labValuesOf(const Database& workspace, qint64 runId);
/// The calibration with a part's lab value as one more sample.
[[nodiscard]] Calibration refinedBy(const Database& workspace, qint64 runId, const RoughnessRecord& part,
                                    const NamedCalibration& calibration);

}  // namespace sparkout
