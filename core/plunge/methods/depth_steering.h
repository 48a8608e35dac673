#pragma once

#include "plunge/methods/cut_model.h"

namespace sparkout {

/// What is expected of the next roughing.
struct SteeredPlant : PlungePlant {
    // How the force shows the deflection. A stiffness of 0 is not known.
    double stiffnessNUm = 0;
    double coolantForceN = 0;
    double loadFilterRev = 0;
    double gapReachUm = 0;  ///< How far a blank's runout may move the gap.
};

/// Finds the feed that holds a true depth of cut in one roughing. The gauge tells the depth a revolution or
/// more too late to steer by, so this steers a model of the cut, and the gauge only corrects the model. Until
/// the gauge is on the work, the force does.
class DepthSteering {
public:
    DepthSteering(const SteeredPlant& plant, double feedUmRev);

    /// Moves on by the time in which `feedUmRev` was asked for. `gaugeDepthUm` may be a gap.
    void follow(double stepRev, double feedUmRev, double gaugeDepthUm, double forceN, double sampleRev);
    [[nodiscard]] double feedUmRev(double wantedDepthUm) const;

private:
    void followForce(double stepRev, double forceN);

    SteeredPlant plant_;
    CutModel model_;
    double timeRev_ = 0;
    double slideUm_ = 0;
    double filteredUm_ = 0;  ///< The deflection, as the force would show it.
    double byForceUm_ = 0;   ///< By how much the force has moved the model.
    double lostShare_ = 0;   ///< Of the feed, that the wheel loses beyond what the model says.
};

}  // namespace sparkout
