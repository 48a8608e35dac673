#pragma once

#include "runs/part_review.h"

namespace sparkout {

/// From the machine's state if the run tells it, and else from its load.
[[nodiscard]] PartRule ruleFor(const Database& workspace, const RunInfo& run, const SplitChoice& choice,
                               Progress& progress);

/// With those that are too short to be parts.
[[nodiscard]] std::vector<PartSpan> spansOf(const Database& workspace, const RunInfo& run,
                                            const PartRule& rule, Progress& progress);

}  // namespace sparkout
