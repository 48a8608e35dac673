#pragma once

#include "override/methods/contact_detector.h"
#include "override/methods/hunt_damper.h"

namespace sparkout {

struct OverrideDecision {
    double loadPct = 0;  ///< After the measure and the smoothing: what the curve read.
    double overridePct = 0;
    bool touching = false;
    bool entering = false;  ///< The entry hold is on, whether or not the curve is lower still.
};

/// Load-adaptive feed override with entry control. A step function of its inputs and the time in them.
class OverrideController {
public:
    explicit OverrideController(OverrideTable table);

    /// Switches tables while running. What was learned of the machine, and a hold that is on, carry over.
    void setTable(OverrideTable table);
    [[nodiscard]] const OverrideTable& table() const { return table_; }

    /// Something else holds the override here, so it recovers from there.
    void resumeFrom(double overridePct);

    /// No decision is made on a gap in a torque.
    std::optional<OverrideDecision> step(const ControlInputs& inputs);
    [[nodiscard]] const std::optional<Hunt>& calmedHunt() const { return damper_.calmed(); }

private:
    double loadPct(double torquePct, double stepS);
    bool followEntry(const ControlInputs& inputs, const Motion& motion, double stepS);

    OverrideTable table_;
    WindowMean squares_;
    LowPass smoothed_;
    MotionTracker motion_;
    ContactDetector contact_;
    HuntDamper damper_;
    std::optional<double> lastTimeS_;
    std::optional<double> lastOverridePct_;
    std::optional<double> contactTimeS_;
    std::optional<int> strokesInPass_;  ///< Reversals since the pass's first contact; empty before it.
    bool touchedInStroke_ = false;
};

}  // namespace sparkout
