#pragma once

#include "machine/rule.h"

#include <deque>

namespace sparkout {

/// Holds the feed, or tells the PLC, once a signal with an `overload_action` has been overloaded for too long
/// or rises as in a crash, and at an alarm that the profile gives an action.
class OverloadRule final : public Rule {
public:
    OverloadRule(const MachinePoints& machine, EventReport report);

    /// The overrides that other rules have taken over.
    void hold(const QStringList& drivenSettings) { driven_ = drivenSettings; }
    Wishes step(const RuleInputs& inputs, RuleReadings& readings) override;
    void release() override;
    /// Takes note of each event of the machine.
    void hear(const QString& kind);
    [[nodiscard]] bool hasActed() const { return holds_ || !flags_.isEmpty(); }

private:
    void watch(std::size_t index, const RuleInputs& inputs);
    void act(const QString& action, const QString& cause, QJsonObject data);
    [[nodiscard]] std::optional<PushWish> nextPush(const RuleInputs& inputs);

    const MachinePoints& machine_;
    EventReport report_;
    QStringList driven_;
    std::vector<double> overSinceS_;                             ///< Per signal.
    std::vector<std::deque<std::pair<double, double>>> recent_;  ///< Per signal: times and magnitudes.
    bool chatters_ = false;
    bool burnt_ = false;
    bool holds_ = false;
    QStringList flags_;          ///< The settings that are to be 1.
    QStringList releasedFlags_;  ///< And those that are to go back to 0.
    double pushedS_ = gap;
};

}  // namespace sparkout
