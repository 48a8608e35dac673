#include "simulator/cylindrical/dressed_wheel.h"

#include "simulator/cylindrical/dice.h"

#include <algorithm>
#include <cmath>

namespace sparkout::simulator {
namespace {

constexpr double aluminaDressMm = 0.04;
constexpr double cbnDressMm = 0.004;
constexpr double dresserWidthMm = 0.28;
constexpr double dresserApproachS = 1;
/// Shares of its life: the debris of dressing is shed within the first, and the nominal force holds at the
/// second.
constexpr double runningInLife = 0.04;
constexpr double runInLife = 0.15;
constexpr double dressedLobesUm = 0.01;
constexpr double mostLobesUm = 2;

/// Flats grow ever more slowly, because the dullest grains break.
double flatsAt(double life) {
    return 1.5 * life / (1 + 0.5 * life);
}

}  // namespace

DressedWheel::DressedWheel(const CylindricalSetup& setup, std::uint64_t seed)
    : setup_(&setup), seed_(seed), diameterMm_(setup.job.wheelDiameterMm) {
    renew(setup.job.dressOverlap);
}

void DressedWheel::dress(double overlap) {
    const CylindricalJob& job = setup_->job;
    ++dressings_;
    diameterMm_ -= 2 * ((job.cbn ? cbnDressMm : aluminaDressMm) + wornUm_ / 1000);
    // A wheel that is used up is changed for a new one.
    if (diameterMm_ < (job.cbn ? 0.92 : 0.7) * job.wheelDiameterMm)
        diameterMm_ = job.wheelDiameterMm;
    renew(overlap);
}

void DressedWheel::renew(double overlap) {
    const CylindricalJob& job = setup_->job;
    Dice dice(seed_, Dice::Dressing, dressings_);
    const double fineness = setup_->wheel.dresserWidening * overlap / job.dressOverlap;
    // A dressing that comes out blunt also grinds smoother.
    const double bluntness = dice.aboutOne(setup_->wheel.dressSpread);
    const double coverUm = job.gritCoverUm * dice.aboutOne(0.06) / bluntness / std::sqrt(fineness);
    dressedDullness_ = bluntness * std::pow(fineness, 0.25);
    lifeMm3_ = setup_->wheel.lifeMm3 * dice.aboutOne(0.1) * diameterMm_ / job.wheelDiameterMm;
    hz_ = 1000 * job.wheelSpeedMS / (std::numbers::pi * diameterMm_);
    grit_ = {.coverUm = coverUm,
             .arcUm = 1e6 * job.workSpeedMS() / hz_,
             .equivalentDiameterUm = 1000 * diameterMm_ * job.diameterMm / (diameterMm_ + job.diameterMm),
             .halfLifeMm3 = 0.7 * lifeMm3_};
    removedMm3_ = wornUm_ = 0;
    lobesUm_ = dressedLobesUm;
    wear(0, 0);
}

double DressedWheel::dressingS(double overlap) const {
    return dresserApproachS + setup_->job.widthMm / (dresserWidthMm / overlap * hz_);
}

void DressedWheel::wear(double volumeMm3, double chatterUm) {
    const CylindricalSetup::Wheel& wheel = setup_->wheel;
    removedMm3_ += volumeMm3;
    wornUm_ +=
        1000 * volumeMm3 / (wheel.grindingRatio * std::numbers::pi * diameterMm_ * setup_->job.widthMm);
    const double life = removedMm3_ / lifeMm3_;
    dullness_ = dressedDullness_ * (1 + wheel.freshExtra * std::exp(-life / runningInLife) +
                                    wheel.dulling * (flatsAt(life) - flatsAt(runInLife)));
    lobesUm_ +=
        (wheel.lobeGrowth * lobesUm_ + chatterUm / 2) * (1 - lobesUm_ / mostLobesUm) * volumeMm3 / lifeMm3_;
}

std::uint64_t DressedWheel::grainSeed() const {
    return Dice(seed_, Dice::Grains, dressings_).next();
}

}  // namespace sparkout::simulator
