#pragma once

#include "knowledge/methods/intervals.h"
#include "signal/series.h"

namespace sparkout {

struct HeldOutError {
    std::size_t settings = 0;
    /// The mean miss of the expected value or, for a child with names, the share of cuts given a wrong one.
    double errorPct = gap;
    double constantErrorPct = gap;  ///< The same for one answer to all settings.
};

/// Gives states to the factors of a model that has only names, arcs and cuts, and a power law to a child with
/// positive numbers. A parent with at most `mostRanges` different numbers gets a range round each.
void shapeFromCuts(KnowledgeModel& model, std::size_t child, IntervalMethod method, std::size_t mostRanges);

/// Predicts each setting of the parents from a table that has learned none of its cuts.
[[nodiscard]] HeldOutError heldOutError(const KnowledgeModel& model, std::size_t child);

struct HeldOutComparison {
    std::size_t cuts = 0;
    double currentErrorPct = gap;
    double retrainedErrorPct = gap;
};

/// Holds two models of one shape against the cuts that only `retrained` has learned. It predicts each of them
/// from a table that has learned no new cut of that setting, so that neither model has seen it.
[[nodiscard]] HeldOutComparison compareOnNewCuts(const KnowledgeModel& current,
                                                 const KnowledgeModel& retrained, std::size_t child);

}  // namespace sparkout
