#pragma once

#include "plunge/files/plunge_job_file.h"
#include "roughness/roughness_report.h"
#include "store/database.h"

namespace sparkout {

/// What a job takes from the calibration and the stability setup that it names.
struct JobLinks {
    std::optional<NamedCalibration> calibration;
    double stableNUm = gap;  ///< The sharpness up to which every speed is stable.
};

/// Throws if one of them cannot be found, or does not suit the job.
[[nodiscard]] JobLinks linksOf(const Database& workspace, const std::optional<NamedJob>& job);
/// The watch with the job's calibration and Ra limit, where the user has chosen none.
[[nodiscard]] RoughnessWatch watchFor(RoughnessWatch chosen, const std::optional<NamedJob>& job,
                                      const JobLinks& links);

}  // namespace sparkout
