#pragma once

#include "examples/simulated_comparison.h"

namespace sparkout::test {

/// What a simulated part took, from the grinder's true state.
struct JobFigures {
    simulator::GrinderState truth;
    /// The most turns that the table's speed made within one second of one stroke, each by over 3 % of the
    /// programmed feed. A hump in the stock makes one, and entry makes two; a hunting loop makes many.
    int mostTurnsPerSecond = 0;
};

[[nodiscard]] JobFigures grindWithTable(const QString& scenario, std::uint64_t seed,
                                        const OverrideTable& table);

}  // namespace sparkout::test
