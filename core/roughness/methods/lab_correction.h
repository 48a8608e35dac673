#pragma once

#include "roughness/methods/calibration_fit.h"

#include <span>

namespace sparkout {

struct CorrectedEstimate {
    RoughnessEstimate estimate;
    double correctionPct = 0;
};

/// A real gauge sees a turning part otherwise than a ball that is rolled over a stylus profile. So its
/// interval is wider than the calibration's, until parts that it has traced come back from the lab and
/// correct it. `labs` are those parts, the oldest first.
[[nodiscard]] CorrectedEstimate estimateLive(const CalibrationFit& fit, const ProbeReading& reading,
                                             std::span<const CalibrationPoint> labs);

}  // namespace sparkout
