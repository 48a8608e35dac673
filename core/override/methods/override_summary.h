#pragma once

#include "signal/series.h"

namespace sparkout {

struct OverrideSummary {
    double meanPct = gap;  ///< Weighted by time.
    double minPct = gap;
    double slowedS = 0;   ///< Below the programmed feed.
    double decidedS = 0;  ///< All the time that is not a gap.
};

/// Each override holds until the next sample. For evenly spaced samples the mean is their plain mean.
[[nodiscard]] OverrideSummary summariseOverride(const Series& overridePct);

}  // namespace sparkout
