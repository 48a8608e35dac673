#include "simulator/cylindrical/polled_sensors.h"

namespace sparkout::simulator {
namespace {

constexpr double fingerBounceUm = 40;
/// The drive reports its load in this many steps up to the rated power.
constexpr double driveLoadSteps = 2000;
/// A closed valve drips, which also keeps the lags clear of denormal numbers.
constexpr double dripFlow = 1e-6;

}  // namespace

PolledSensors::PolledSensors(const CylindricalSetup& setup, std::uint64_t seed)
    : setup_(&setup), seed_(seed), dice_(seed, Dice::Sensors, -1), gaugeShare_(lagShare(setup.gauge.filterS)),
      forceShare_(lagShare(setup.forceSensor.filterS)), powerShare_(lagShare(setup.spindle.filterS)),
      coolantShare_(lagShare(setup.spindle.coolantLagS, setup.control.scanMs * stepS)),
      warmingShare_(lagShare(setup.spindle.warmUpS, setup.control.scanMs * stepS)),
      coldExtraW_(setup.spindle.coldExtraW), idleW_(setup.spindle.idleW + coldExtraW_), powerW_(idleW_) {
    scan(false, false);
}

void PolledSensors::scan(bool gaugeWanted, bool coolantOn) {
    const CylindricalSetup::Gauge& gauge = setup_->gauge;
    if (swungIn_ != (gaugeWanted ? 1 : 0))
        swungIn_ = std::clamp(
            swungIn_ + (gaugeWanted ? 1 : -1) * setup_->control.scanMs * stepS / gauge.swingS, 0.0, 1.0);
    nonsenseUm_ = 0;
    if (swungIn_ < 1) {
        // The fingers meet the work late in the swing, and bounce on it.
        const double offShare = 1 - swungIn_ * swungIn_;
        nonsenseUm_ = offShare * (gauge.parkedUm - gaugeUm_ + swungIn_ * fingerBounceUm * dice_.noise());
    }
    constexpr double stepUm = 500 * PlungeRegisters::gaugeStepMm;
    shownStockUm_ =
        stepUm * std::rint((gaugeUm_ + nonsenseUm_ + gauge.noiseUm * dice_.noise()) * (1 / stepUm));

    // The noise is drawn with or without a sensor, so that the other readings are the same.
    const CylindricalSetup::ForceSensor& sensor = setup_->forceSensor;
    const double sensedN = sensor.gain * forceN_ + sensor.zeroN + sensor.noiseN * dice_.noise();
    shownForceN_ = sensor.fitted ? sensedN : 0;

    coolantFlow_ += ((coolantOn ? 1 : dripFlow) - coolantFlow_) * coolantShare_;
    if (coldExtraW_ > 1e-6)
        coldExtraW_ -= coldExtraW_ * warmingShare_;
    idleW_ = setup_->spindle.idleW + coldExtraW_ + setup_->spindle.coolantDragW * coolantFlow_;
    noisyPowerW_ = powerW_ + setup_->spindle.noiseW * dice_.noise();
}

double PolledSensors::shownPowerW() const {
    const double stepW = setup_->job.ratedPowerW / driveLoadSteps;
    return stepW * std::rint(noisyPowerW_ / stepW);
}

}  // namespace sparkout::simulator
