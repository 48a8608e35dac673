#include "plunge/methods/depth_steering.h"

#include "signal/filters.h"
#include "signal/series.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace sparkout {
namespace {

constexpr int steeringStepsPerRev = 24;
/// A missing deflection is made up within this.
constexpr double horizonRev = 0.5;
// The shares of the gauge's surprise that one revolution takes up, as deflection and as wear.
constexpr double deflectionGain = 0.55;
constexpr double forceGain = 0.8;
constexpr double wearGain = 0.2;
constexpr double mostWearShare = 0.3;
/// A gauge that is further than this share from the model is stuck or off the work, and must not add feed.
constexpr double believedShare = 0.45;

}  // namespace

DepthSteering::DepthSteering(const SteeredPlant& plant, double feedUmRev)
    : plant_(plant), model_(plant, steeringStepsPerRev, feedUmRev) {}

void DepthSteering::follow(double stepRev, double feedUmRev, double gaugeDepthUm, double forceN,
                           double sampleRev) {
    timeRev_ += stepRev;
    slideUm_ += stepRev * feedUmRev * (1 - lostShare_);
    while (model_.nextRev() <= timeRev_)
        model_.advance(slideUm_ - (timeRev_ - model_.nextRev()) * feedUmRev);
    const double expectedUm = isGap(sampleRev) ? gap
                                               : (model_.at(timeRev_, &CycleStep::shownUm) -
                                                  model_.at(timeRev_ - sampleRev, &CycleStep::shownUm)) /
                                                     sampleRev;
    const double surpriseUm = gaugeDepthUm - expectedUm;
    filteredUm_ = std::lerp(filteredUm_, std::max(model_.steps().back().bentUm, 0.0),
                            lagShare(stepRev, plant_.loadFilterRev));
    if (timeRev_ < 0.5 + sampleRev + plant_.fingerRev + plant_.secondFingerShare ||
        !(surpriseUm > -believedShare * expectedUm))
        return followForce(stepRev, forceN);
    // A longer sample is later, and must be followed more slowly.
    const double takenUm =
        stepRev * std::min(surpriseUm, believedShare * expectedUm) / std::max(sampleRev / 2, 1.0);
    slideUm_ += deflectionGain * takenUm * (1 + plant_.exponent * plant_.lagRev);
    lostShare_ =
        std::clamp(lostShare_ - wearGain * takenUm / plant_.referenceUm, -mostWearShare, mostWearShare);
}

void DepthSteering::followForce(double stepRev, double forceN) {
    const double surpriseUm = (forceN - plant_.coolantForceN) / plant_.stiffnessNUm - filteredUm_;
    if (isGap(surpriseUm) || timeRev_ < 1)
        return;
    const double wasUm = std::exchange(byForceUm_, std::clamp(byForceUm_ + forceGain * stepRev * surpriseUm,
                                                              -plant_.gapReachUm, plant_.gapReachUm));
    slideUm_ += (byForceUm_ - wasUm) * (1 + 1 / plant_.lagRev);
    filteredUm_ += byForceUm_ - wasUm;
}

double DepthSteering::feedUmRev(double wantedDepthUm) const {
    const CycleStep& now = model_.steps().back();
    const double steadyUmRev = wantedDepthUm * (1 + plant_.wearShare);
    // Where the slide would stand now, had it long been cutting at that depth.
    const double steadyUm =
        plant_.gapUm + now.meanRemovedUm * (1 + plant_.wearShare) + wantedDepthUm / 2 +
        plant_.deflectionUm(wantedDepthUm) +
        steadyUmRev * (plant_.servoRev + timeRev_ - now.timeRev - 0.5 / steeringStepsPerRev);
    return (steadyUmRev + (steadyUm - slideUm_) / (horizonRev + plant_.lagRev / 4)) / (1 - lostShare_);
}

}  // namespace sparkout
