#include "simulator/plunge_cnc.h"

#include <algorithm>

namespace sparkout::simulator {
namespace {

constexpr double changePartS = 1.5;
constexpr double dressingS = 2;
constexpr double airGapUm = 40;
constexpr double retractedUm = 300;
constexpr double servoLagS = 0.003;
constexpr double contactHeardAfterS = 0.002;

constexpr double gaugeLagS = 0.004;
constexpr double gaugeNoiseUm = 0.03;
constexpr double thrustLagS = 0.005;
constexpr double thrustNoiseN = 1;
constexpr double powerLagS = 0.02;
constexpr double idlePowerShare = 0.08;
constexpr double powerNoiseShare = 0.002;
/// One reading in fifty is a spike of up to a third of the drive's range.
constexpr double spikeChance = 0.02;

}  // namespace

PlungeCnc::PlungeCnc(const PlungeSetup& setup, std::uint64_t seed, int mostParts)
    : setup_(setup), mostParts_(mostParts), contact_(setup_, seed), noise_(~seed), stageLeftS_(changePartS),
      commandUm_(-setup.stockUm - retractedUm), slideUm_(commandUm_), gaugeUm_(-contact_.justGroundUm()) {
    if (setup.gaugeTravelMmS > 0)
        traveller_.emplace(setup_, contact_, seed);
    holdings()[FeedOverride] = fullOverrideRaw;
    measure();
}

void PlungeCnc::step() {
    PlungeState& plunge = state_.plunge;
    state_.timeS = static_cast<double>(++steps_) * stepS;
    stageLeftS_ -= stepS;
    watchHeartbeat(safeOverrideRaw);
    if (state_.cutting)
        run_.feed(commandUm_, plunge.stage, stepS / contact_.revolutionS(), holdings()[FeedOverride]);
    else
        waitOrStart();
    slideUm_ += (commandUm_ - slideUm_) * stepS / servoLagS;
    contact_.step(slideUm_);
    if (traveller_)
        traveller_->step(state_.timeS, samples());
    if (state_.cutting && (plunge.sinceContactRev >= 0 || contact_.depthUm() > 0)) {
        plunge.sinceContactRev = std::max(plunge.sinceContactRev, 0.0) + stepS / contact_.revolutionS();
        cutS_ += stepS;
    }
    plunge.depthUm = contact_.depthUm();
    plunge.forceN = contact_.forceN();
    plunge.sharpnessNUm = contact_.sharpnessNUm();
    state_.wheelTorquePct = 100 * (idlePowerShare + contact_.powerW() / setup_.ratedPowerW);
    state_.peakTorquePct = std::max(state_.peakTorquePct, state_.wheelTorquePct);
    measure();
    if (state_.cutting)
        switchStages();
}

void PlungeCnc::enter(PlungeState::Stage stage, double forS) {
    state_.plunge.stage = stage;
    stageLeftS_ = forS;
    run_.begin(stage);
    state_.cutting = stage >= PlungeState::Approach && stage <= PlungeState::SparkOut;
    if (traveller_)
        state_.plunge.stylusUm =
            std::make_shared<const std::vector<double>>(traveller_->surface().stylusUm());
    if (traveller_ && stage >= PlungeState::Rough && stage != PlungeState::Dressing)
        traveller_->startStroke();
    if (!state_.cutting) {
        commandUm_ = slideUm_ = -setup_.stockUm - retractedUm;
        state_.plunge.sinceContactRev = -1;
    }
}

void PlungeCnc::callForCycle() {
    request_ = request_ % highestRequest + 1;
    enter(PlungeState::Idle, changePartS);
}

void PlungeCnc::waitOrStart() {
    if (state_.plunge.stage == PlungeState::Gauging) {
        if (stageLeftS_ <= 0)
            finishPart();
    } else if (state_.plunge.stage == PlungeState::Dressing) {
        if (stageLeftS_ > 0)
            return;
        contact_.dress();
        if (traveller_)
            traveller_->surface().dress();
        ++state_.plunge.dressings;
        partsOnWheel_ = 0;
        holdings()[DressRequest] = 0;
        callForCycle();
    } else if (mostParts_ > 0 && state_.parts >= mostParts_) {
        return;
    } else if (holdings()[DressRequest] != 0 ||
               (!pcIsInCharge() && partsOnWheel_ >= setup_.ownPartsPerDress)) {
        enter(PlungeState::Dressing, dressingS);
    } else if (stageLeftS_ < changePartS / 2 && std::exchange(blankWanted_, false)) {
        contact_.loadBlank();
        if (traveller_)
            traveller_->surface().loadBlank(contact_.removedMm3());
    } else if (stageLeftS_ <= 0) {
        startCycle();
    }
}

void PlungeCnc::startCycle() {
    state_.plunge.pushedCycle = holdings()[CycleTicket] == request_;
    run_ = {state_.plunge.pushedCycle ? cycleIn(holdings()) : setup_.ownCycle};
    state_.plunge.compensated = run_.cycle.movesUm[0] > 0;
    // The rapid ends a fixed gap before the surface that the gauge feels.
    commandUm_ = -gaugeUm_ - contact_.wheelFaceUm() - airGapUm;
    enter(PlungeState::Approach);
}

void PlungeCnc::switchStages() {
    const PlungeState& plunge = state_.plunge;
    const double shownStockUm = (setup_.internal ? -500 : 500) * (diameterReadingMm_ - setup_.diameterMm);
    if (holdings()[DressRequest] != 0) {
        enter(PlungeState::Dressing, dressingS);
    } else if (plunge.stage == PlungeState::Approach) {
        if (plunge.sinceContactRev * contact_.revolutionS() >= contactHeardAfterS)
            enter(PlungeState::Rough);
    } else if (plunge.stage == PlungeState::SparkOut) {
        if (stageLeftS_ <= 0)
            endSparkOut();
    } else if (shownStockUm <= run_.signalUm(plunge.stage)) {
        enter(static_cast<PlungeState::Stage>(plunge.stage + 1),
              run_.cycle.sparkOutRev * contact_.revolutionS());
    }
}

void PlungeCnc::endSparkOut() {
    const auto [lowestUm, highestUm] = std::ranges::minmax(contact_.surfaceUm());
    state_.plunge.leastStockLeftUm = -highestUm;
    state_.plunge.mostStockLeftUm = -lowestUm;
    state_.plunge.stepUm = contact_.depthUm();
    state_.lastPartS = std::exchange(cutS_, 0);
    if (traveller_)
        enter(PlungeState::Gauging, TravellingGauge::strokeMm / setup_.gaugeTravelMmS);
    else
        finishPart();
}

void PlungeCnc::finishPart() {
    ++state_.parts;
    ++partsOnWheel_;
    blankWanted_ = true;
    callForCycle();
}

void PlungeCnc::measure() {
    const auto spike = [this](double range) {
        std::uniform_real_distribution<double> share;
        return share(noise_) < spikeChance ? range / 3 * share(noise_) : 0;
    };
    gaugeUm_ += (-contact_.justGroundUm() - gaugeUm_) * stepS / gaugeLagS;
    const double diameterMm =
        setup_.diameterMm + (setup_.internal ? -1 : 1) * (gaugeUm_ + gaugeNoiseUm * normal_(noise_)) / 500;
    diameterReadingMm_ = gaugeStepMm * std::round(diameterMm / gaugeStepMm);
    thrustN_ += (contact_.forceN() - thrustN_) * stepS / thrustLagS;
    thrustReadingN_ = thrustN_ + thrustNoiseN * normal_(noise_) +
                      spike(setup_.ratedPowerW / setup_.wheelSpeedMS / PlungeContact::forceRatio);
    powerW_ += (contact_.powerW() - powerW_) * stepS / powerLagS;
    powerReadingW_ = powerW_ + setup_.ratedPowerW * (idlePowerShare + powerNoiseShare * normal_(noise_));
}

MachineModel::Registers PlungeCnc::inputs() const {
    return plungeInputs({.powerW = powerReadingW_,
                         .ratedPowerW = setup_.ratedPowerW,
                         .forceN = thrustReadingN_,
                         .diameterMm = diameterReadingMm_,
                         .slideUm = slideUm_,
                         .revolutionS = contact_.revolutionS(),
                         .gaugePositionMm = traveller_ ? traveller_->positionMm() : 0,
                         .wheelHz = traveller_ ? traveller_->wheelHz() : 0,
                         .request = request_,
                         .watchdogTripped = watchdogTripped()},
                        state_);
}

QJsonObject PlungeCnc::points() const {
    return plungePoints({.probeRadiusMm = traveller_ ? setup_.probeRadiusMm : 0});
}

QJsonObject PlungeCnc::streamProfile() const {
    return traveller_ ? GaugeHead::streamProfile() : QJsonObject();
}

}  // namespace sparkout::simulator
