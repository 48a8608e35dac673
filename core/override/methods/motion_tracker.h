#pragma once

#include "override/methods/control_inputs.h"
#include "override/methods/override_table.h"
#include "signal/filters.h"

namespace sparkout {

/// What the axes' movement means for the torque of their motors.
struct Motion {
    bool strokeReversed = false;  ///< True for one step.
    bool crossReversed = false;   ///< True for one step, when any other axis turns round.
    bool mayFakeContact = false;  ///< Inertia may be raising the torque.
    bool steady = true;           ///< Inertia is neither raising nor lowering it.
    int strokeTravel = 0;         ///< The latest direction of the stroke that was not 0.
};

/// Follows reversals and changes of speed with whatever the machine reports: axis directions and true feed if
/// it can, or else the sign of the table torque and the override that was asked for.
class MotionTracker {
public:
    Motion step(const ControlInputs& inputs, double stepS, double askedOverridePct, const ContactRule& rule);

private:
    struct Axis {
        int direction = 0;
        int lastTravel = 0;  ///< The latest direction that was not 0.

        bool turnsRound(int newDirection);
    };

    void followSpeed(const ControlInputs& inputs, double stepS, double askedOverridePct, double settleS);
    void disturb(double forS, bool mayFakeContact);

    std::vector<Axis> axes_;
    LowPass recentFeed_;
    LowPass recentOverride_;
    double fakeLeftS_ = 0;
    double unsteadyLeftS_ = 0;
};

}  // namespace sparkout
