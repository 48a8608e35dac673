#pragma once

#include "override/methods/motion_tracker.h"

namespace sparkout {

/// Tells when the wheel touches the work, from a rise or fall of the other motors' torque over their
/// free-running level. That level is learned for each direction of the stroke.
class ContactDetector {
public:
    /// Returns true in the step in which a contact begins. A reversal ends a contact.
    bool step(std::span<const double> torquesPct, double stepS, const Motion& motion,
              const ContactRule& rule);

    [[nodiscard]] bool touching() const { return touching_; }

private:
    struct Motor {
        LowPass level;
        std::optional<double> freePct;        ///< In the present direction.
        std::optional<double> freeBeforePct;  ///< In the other one.
        std::optional<double> lowestPct;      ///< Of this stroke.

        void reverse(bool sameSense);
        void learn(double levelPct, double stepS, bool runningFree);
    };

    std::vector<Motor> motors_;
    bool touching_ = false;
    double againstS_ = 0;  ///< How long the torques have contradicted `touching_`.
};

}  // namespace sparkout
