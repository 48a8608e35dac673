#include "machine/arbiter.h"

#include <algorithm>

namespace sparkout {

bool Verdict::hasInputs() const {
    return std::ranges::none_of(overrides, isGap, &OverrideWish::atMostPct);
}

Verdict arbitrate(std::span<Rule* const> rules, const QStringList& drivenSettings, RuleInputs inputs) {
    Verdict verdict{std::vector<OverrideWish>(static_cast<std::size_t>(drivenSettings.size()))};
    for (Rule* rule : rules) {
        Wishes wishes = rule->step(inputs, verdict.readings);
        for (qsizetype i = 0; OverrideWish & won : verdict.overrides) {
            const double wishedPct = wishes.limit.atMostPct;
            if (!wishes.limit.settings.contains(drivenSettings[i++]))
                continue;
            const bool mayRaise = won.mayRaise && wishes.limit.mayRaise;
            const bool holds = won.holds || wishes.limit.holds;
            if (won.settings.isEmpty() || isGap(wishedPct) || wishedPct < won.atMostPct)
                won = wishes.limit;
            won.mayRaise = mayRaise;
            won.holds = holds;
        }
        if (wishes.push && std::exchange(inputs.mayPush, false))
            verdict.push = std::move(wishes.push);
    }
    return verdict;
}

}  // namespace sparkout
