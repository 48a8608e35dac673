#include "machine/overload_rule.h"

#include "base/text.h"

namespace sparkout {
namespace {

/// Noise may dip under the limit without ending the overload.
constexpr double endedBelowShare = 0.95;
constexpr double pushAgainAfterS = 0.5;

}  // namespace

OverloadRule::OverloadRule(const MachinePoints& machine, EventReport report)
    : machine_(machine), report_(std::move(report)), overSinceS_(machine.signals.size(), gap) {}

Wishes OverloadRule::step(const RuleInputs& inputs, RuleReadings& /*readings*/) {
    for (std::size_t i = 0; i < overSinceS_.size(); ++i) {
        const Signal& signal = machine_.signals[i];
        if (signal.overloadAction.isEmpty())
            continue;
        // A meter that is driven past its end reads as a gap, so a gap ends no overload.
        const double share = std::abs(inputs.values[i]) / signal.limits.overload.value_or(HUGE_VAL);
        if (!inputs.armed || share < endedBelowShare)
            overSinceS_[i] = gap;
        else if (share >= 1)
            overSinceS_[i] = std::fmin(overSinceS_[i], inputs.timeS);
        if (inputs.timeS - overSinceS_[i] >= signal.overloadS)
            act(signal);
    }
    Wishes wishes{.push = nextPush(inputs)};
    if (hasActed())
        wishes.limit = {driven_, holds_ ? 0 : std::numeric_limits<double>::max(), "overload: hold", false,
                        holds_};
    return wishes;
}

void OverloadRule::act(const Signal& signal) {
    const bool holds = signal.overloadAction == holdAction;
    if (holds ? std::exchange(holds_, true) : flags_.contains(signal.overloadAction))
        return;
    if (!holds) {
        flags_.append(signal.overloadAction);
        releasedFlags_.removeAll(signal.overloadAction);
    }
    pushedS_ = gap;
    report_(Severity::Alarm, "overload_action",
            holds ? Text::tr("%1 has been overloaded for %2 s. The feed is held until you release it.")
                        .arg(signal.name, shown(signal.overloadS))
                  : Text::tr("%1 has been overloaded for %2 s. %3 is set until you release it.")
                        .arg(signal.name, shown(signal.overloadS), signal.overloadAction),
            {{"signal", signal.name}, {"action", signal.overloadAction}});
}

std::optional<PushWish> OverloadRule::nextPush(const RuleInputs& inputs) {
    if ((!hasActed() && releasedFlags_.isEmpty()) || !inputs.mayPush ||
        inputs.timeS - pushedS_ < pushAgainAfterS)
        return std::nullopt;
    const auto heldBy = [&](const QString& name) {
        return inputs.values[machine_.signals.size() + machine_.findSetting(name).value()];
    };
    releasedFlags_.removeIf([&](const QString& name) { return heldBy(name) == 0; });
    PushWish push{.why = hasActed() ? "overload: action" : "overload: released"};
    for (const QString& name : flags_ + releasedFlags_) {
        if (const double value = flags_.contains(name) ? 1 : 0; std::abs(heldBy(name) - value) > 0)
            push.changes.push_back({name, value, heldBy(name)});
    }
    // With no rule on the override there is only the push, and that keeps to the setting's limits.
    if (const auto feed = machine_.findSetting("feed_override"); feed && holds_ && driven_.isEmpty()) {
        const Setting& setting = machine_.settings[*feed];
        if (const double leastPct = setting.clamped(0).value; heldBy(setting.name) > leastPct)
            push.changes.push_back({setting.name, leastPct, heldBy(setting.name)});
    }
    if (push.changes.empty())
        return std::nullopt;
    pushedS_ = inputs.timeS;
    return push;
}

void OverloadRule::release() {
    if (hasActed())
        report_(Severity::Info, "overload_released", Text::tr("The overload action is released."), {});
    holds_ = false;
    releasedFlags_ += std::exchange(flags_, {});
    std::ranges::fill(overSinceS_, gap);
}

}  // namespace sparkout
