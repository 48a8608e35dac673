#include "machine/overload_rule.h"

#include "base/text.h"

namespace sparkout {
namespace {

/// Noise may dip under the limit without ending the overload.
constexpr double endedBelowShare = 0.95;
constexpr double pushAgainAfterS = 0.5;
constexpr double crashWithinS = 0.1;

}  // namespace

OverloadRule::OverloadRule(const MachinePoints& machine, EventReport report)
    : machine_(machine), report_(std::move(report)), overSinceS_(machine.signals.size(), gap),
      recent_(machine.signals.size()) {}

void OverloadRule::hear(const QString& kind) {
    chatters_ = kind == "chatter" || (chatters_ && kind != "chatter_cleared");
    burnt_ = burnt_ || kind == "burn";
}

void OverloadRule::watch(std::size_t index, const RuleInputs& inputs) {
    const Signal& signal = machine_.signals[index];
    const double magnitude = std::abs(inputs.values[index]);
    // A meter that is driven past its end reads as a gap, so a gap ends no overload.
    const double share = magnitude / signal.limits.overload.value_or(HUGE_VAL);
    if (!inputs.armed || share < endedBelowShare)
        overSinceS_[index] = gap;
    else if (share >= 1)
        overSinceS_[index] = std::fmin(overSinceS_[index], inputs.timeS);
    if (inputs.timeS - overSinceS_[index] >= signal.overloadS)
        act(signal.overloadAction,
            Text::tr("%1 has been overloaded for %2 s.").arg(signal.name, shown(signal.overloadS)),
            {{"signal", signal.name}});

    auto& recent = recent_[index];
    while (recent.size() > 1 && recent.front().first < inputs.timeS - crashWithinS)
        recent.pop_front();
    double lowest = gap;
    for (const auto& [timeS, earlier] : recent)
        lowest = std::fmin(lowest, earlier);
    if (inputs.armed && magnitude - lowest >= signal.crashRise)
        act(signal.overloadAction,
            Text::tr("%1 has jumped by %2, as in a crash.")
                .arg(signal.name, withUnit(shown(magnitude - lowest, 3), signal.unit)),
            {{"signal", signal.name}});
    recent.emplace_back(inputs.timeS, magnitude);
}

Wishes OverloadRule::step(const RuleInputs& inputs, RuleReadings& /*readings*/) {
    for (std::size_t i = 0; i < overSinceS_.size(); ++i) {
        if (!machine_.signals[i].overloadAction.isEmpty())
            watch(i, inputs);
    }
    if (chatters_ && inputs.armed)
        act(machine_.alarmActions.value("chatter"), Text::tr("The cut chatters."), {{"alarm", "chatter"}});
    if (std::exchange(burnt_, false) && inputs.armed)
        act(machine_.alarmActions.value("burn"), Text::tr("A part may be burnt."), {{"alarm", "burn"}});
    Wishes wishes{.push = nextPush(inputs)};
    if (hasActed())
        wishes.limit = {driven_, holds_ ? 0 : std::numeric_limits<double>::max(), "overload: hold", false,
                        holds_};
    return wishes;
}

void OverloadRule::act(const QString& action, const QString& cause, QJsonObject data) {
    const bool holds = action == holdAction;
    if (action.isEmpty() || (holds ? std::exchange(holds_, true) : flags_.contains(action)))
        return;
    if (!holds) {
        flags_.append(action);
        releasedFlags_.removeAll(action);
    }
    pushedS_ = gap;
    data["action"] = action;
    report_(Severity::Alarm, "overload_action",
            cause + ' ' +
                (holds ? Text::tr("The feed is held until you release it.")
                       : Text::tr("%1 is set until you release it.").arg(action)),
            data);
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
