#pragma once

#include "machine/rule.h"

namespace sparkout {

/// Holds the feed, or tells the PLC, once a signal with an `overload_action` has been overloaded for too
/// long.
class OverloadRule final : public Rule {
public:
    OverloadRule(const MachinePoints& machine, EventReport report);

    /// The overrides that other rules have taken over.
    void hold(const QStringList& drivenSettings) { driven_ = drivenSettings; }
    Wishes step(const RuleInputs& inputs, RuleReadings& readings) override;
    void release() override;
    [[nodiscard]] bool hasActed() const { return holds_ || !flags_.isEmpty(); }

private:
    void act(const Signal& signal);
    [[nodiscard]] std::optional<PushWish> nextPush(const RuleInputs& inputs);

    const MachinePoints& machine_;
    EventReport report_;
    QStringList driven_;
    std::vector<double> overSinceS_;  ///< Per signal.
    bool holds_ = false;
    QStringList flags_;          ///< The settings that are to be 1.
    QStringList releasedFlags_;  ///< And those that are to go back to 0.
    double pushedS_ = gap;
};

}  // namespace sparkout
