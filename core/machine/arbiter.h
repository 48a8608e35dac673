#pragma once

#include "machine/rule.h"

namespace sparkout {

/// The most cautious of what all rules wish after one poll.
struct Verdict {
    /// For each driven setting, the wish that won. Its value is a gap if any rule for it has no inputs.
    std::vector<OverrideWish> overrides;
    std::optional<PushWish> push;
    RuleReadings readings;

    [[nodiscard]] bool hasInputs() const;
};

/// Steps every rule. Only one may push at a time, and an earlier one goes first.
[[nodiscard]] Verdict arbitrate(std::span<Rule* const> rules, const QStringList& drivenSettings,
                                RuleInputs inputs);

}  // namespace sparkout
