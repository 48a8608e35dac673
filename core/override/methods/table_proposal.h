#pragma once

#include "override/methods/load_meter.h"

namespace sparkout {

struct TableProposal {
    OverrideTable table;
    double idlePct = 0;                 ///< Load with the wheel in air.
    double heavyPct = 0;                ///< Load that 95 % of the cutting stayed under.
    double heavyOverridePct = 0;        ///< The override that the run had at that load.
    std::optional<LoadResponse> meter;  ///< If the run tells it.
};

/// A table that would run a good run's heavy cuts at the feed they had, and slow down for anything heavier.
/// `overridesPct` has one value per load sample, or is empty for a run at 100 %.
/// There is no proposal if the load shows no cutting above its own noise. With `isHeld`, a value that repeats
/// was not measured again, and so tells nothing of that noise.
[[nodiscard]] std::optional<TableProposal>
proposeTable(const Series& loadPct, const std::vector<double>& overridesPct, bool isHeld = false);

}  // namespace sparkout
