#pragma once

#include "simulator/cylindrical/grinding_zone.h"
#include "simulator/plunge_registers.h"

namespace sparkout::simulator {

/// The gauge, force sensor and spindle drive as the PLC reads them. Their filters run all the time, and
/// their readings change on scans.
class PolledSensors {
public:
    /// `setup` must outlive it and its copies.
    PolledSensors(const CylindricalSetup& setup, std::uint64_t seed);

    /// Gives each part noise of its own, which earlier parts do not change.
    void startPart(int number) { dice_ = Dice(seed_, Dice::Sensors, number); }

    void step(const GrindingZone& zone) {
        gaugeUm_ += (sizeUm(zone) - gaugeUm_) * gaugeShare_;
        forceN_ += (zone.forceN() - forceN_) * forceShare_;
        powerW_ += (zone.powerW() + idleW_ - powerW_) * powerShare_;
    }
    void scan(bool gaugeWanted, bool coolantOn);

    /// The mean warm stock under the two fingers, before any filter.
    [[nodiscard]] double sizeUm(const GrindingZone& zone) const {
        return (zone.fingerUm(setup_->gauge.fingersDeg[0]) + zone.fingerUm(setup_->gauge.fingersDeg[1])) / 2;
    }
    /// From 0 while the gauge is parked to 1 once it rests on the work.
    [[nodiscard]] double swungIn() const { return swungIn_; }
    /// What the gauge shows beyond the truth until then.
    [[nodiscard]] double nonsenseUm() const { return nonsenseUm_; }
    [[nodiscard]] double coolantFlow() const { return coolantFlow_; }
    [[nodiscard]] double idleW() const { return idleW_; }

    [[nodiscard]] double shownStockUm() const { return shownStockUm_; }
    [[nodiscard]] double shownForceN() const { return shownForceN_; }
    [[nodiscard]] double shownPowerW() const;

private:
    const CylindricalSetup* setup_;
    std::uint64_t seed_;
    Dice dice_;
    // How much of the way each lag goes in one step, or in one scan.
    double gaugeShare_;
    double forceShare_;
    double powerShare_;
    double coolantShare_;
    double warmingShare_;

    double swungIn_ = 0;
    double nonsenseUm_ = 0;
    double coolantFlow_ = 0;
    double coldExtraW_;
    double idleW_;
    double gaugeUm_ = 0;
    double forceN_ = 0;
    double powerW_;
    double shownStockUm_ = 0;
    double shownForceN_ = 0;
    double noisyPowerW_ = 0;
};

/// How much of the way a first-order lag goes in `overS`.
[[nodiscard]] inline double lagShare(double lagS, double overS = stepS) {
    return -std::expm1(-overS / lagS);
}

}  // namespace sparkout::simulator
