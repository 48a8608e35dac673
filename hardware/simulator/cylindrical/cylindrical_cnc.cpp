#include "simulator/cylindrical/cylindrical_cnc.h"

namespace sparkout::simulator {
namespace {

constexpr double changeBlankS = 1.5;
/// The gauge is out during the approach, so the rapid must end clear of the biggest blank and its runout.
constexpr double rapidClearanceUm = 45;
constexpr double retractUm = 400;
constexpr double rapidUmS = 2000;
constexpr double hearingS = 0.002;
constexpr std::pair workSpeedShares{0.5, 1.5};
constexpr std::pair overlapLimits{1.0, 10.0};

}  // namespace

CylindricalCnc::CylindricalCnc(const CylindricalSetup& setup, std::uint64_t seed, int mostParts)
    : setup_(std::make_shared<CylindricalSetup>(setup)), seed_(seed), mostParts_(mostParts),
      zone_(*setup_, seed), sensors_(*setup_, seed),
      carriage_(setup.job.widthMm, setup.job.gaugeStrokeMm, setup.job.gaugeTravelMmS),
      stepsToScan_(setup.control.scanMs), stageLeftS_(changeBlankS), revPerStep_(stepS / zone_.revolutionS()),
      servoShare_(lagShare(1 / setup.control.loopGainPerS)),
      rapidEndUm_(-setup.job.stockUm * (1 + setup.blanks.stockSpread) - rapidClearanceUm),
      commandUm_(rapidEndUm_ - retractUm), motorUm_(commandUm_), headUm_(commandUm_),
      shownSlideUm_(commandUm_), shownGaugeMm_(carriage_.positionMm()) {
    holdings()[FeedOverride] = fullOverrideRaw;
    holdings()[WorkSpeed] = asInt16(setup.job.workRpm / workSpeedUnitRpm);
    holdings()[DressOverlap] = asInt16(setup.job.dressOverlap / overlapUnit);
    state_.plunge.finished = std::make_shared<std::vector<PartRecord>>();
}

void CylindricalCnc::step() {
    PlungeState& plunge = state_.plunge;
    state_.timeS = static_cast<double>(++steps_) * stepS;
    moveSlide();
    zone_.step(headUm_, sensors_.coolantFlow());
    sensors_.step(zone_);
    carriage_.step();
    if (state_.cutting && (plunge.sinceContactRev >= 0 || zone_.touching())) {
        plunge.sinceContactRev = std::max(plunge.sinceContactRev, 0.0) + revPerStep_;
        part_.cutS += stepS;
    }
    plunge.depthUm = zone_.depthUm();
    plunge.forceN = zone_.forceN();
    if (samples() != nullptr)
        fastChannels().step(state_.timeS, zone_, sensors_, carriage_.positionMm(), *samples());
    if (--stepsToScan_ == 0)
        scan();
}

void CylindricalCnc::stepScan() {
    for (int left = stepsToScan_; left > 0; --left)
        step();
}

void CylindricalCnc::moveSlide() {
    if (state_.plunge.stage == PlungeState::Approach && commandUm_ < rapidEndUm_)
        commandUm_ = std::min(commandUm_ + rapidUmS * stepS, rapidEndUm_);
    else if (state_.cutting)
        run_.feed(commandUm_, state_.plunge.stage, revPerStep_, overrideRaw_);
    motorUm_ += (commandUm_ - motorUm_) * servoShare_;
    // Friction holds the head while the screw crosses its play.
    headUm_ = std::clamp(headUm_, motorUm_ - setup_->control.backlashUm, motorUm_);
}

void CylindricalCnc::scan() {
    const PlungeState::Stage stage = state_.plunge.stage;
    stepsToScan_ = setup_->control.scanMs;
    stageLeftS_ -= stepsToScan_ * stepS;
    watchHeartbeat(safeOverrideRaw);
    overrideRaw_ = holdings()[FeedOverride];
    sensors_.scan(zone_.skinIsOff() && (state_.cutting || stage == PlungeState::Gauging),
                  stage != PlungeState::Idle);
    shownSlideUm_ = motorUm_;
    shownGaugeMm_ = carriage_.positionMm();
    if (state_.cutting)
        switchStages();
    else
        waitOrStart();

    state_.plunge.sharpnessNUm = zone_.sharpnessNUm();
    state_.dullness = zone_.wheel().dullness();
    state_.removedMm3 = zone_.wheel().removedMm3();
    state_.vibrationMS2 = headVibrationMS2(*setup_, zone_);
    state_.wheelTorquePct = 100 * (sensors_.idleW() + zone_.powerW()) / setup_->job.ratedPowerW;
    state_.peakTorquePct = std::max(state_.peakTorquePct, state_.wheelTorquePct);
}

void CylindricalCnc::enter(PlungeState::Stage stage, double forS) {
    PlungeState& plunge = state_.plunge;
    plunge.stage = stage;
    stageLeftS_ = forS;
    run_.begin(stage);
    state_.cutting = stage >= PlungeState::Approach && stage <= PlungeState::SparkOut;
    plunge.stylusUm = nullptr;
    if (keepsStylus_ || samples() != nullptr)
        plunge.stylusUm =
            std::make_shared<const std::vector<double>>(fastChannels().surface(zone_).stylusUm());
    if (stage >= PlungeState::Rough && stage != PlungeState::Dressing)
        carriage_.startStroke();
    if (!state_.cutting) {
        commandUm_ = rapidEndUm_ - retractUm;
        plunge.sinceContactRev = -1;
    }
}

FastChannels& CylindricalCnc::fastChannels() {
    return fast_ ? *fast_ : fast_.emplace(*setup_, seed_);
}

void CylindricalCnc::callForCycle() {
    request_ = request_ % highestRequest + 1;
    enter(PlungeState::Idle, changeBlankS);
}

void CylindricalCnc::waitOrStart() {
    if (state_.plunge.stage == PlungeState::Gauging) {
        if (stageLeftS_ <= 0)
            finishPart();
    } else if (state_.plunge.stage == PlungeState::Dressing) {
        if (stageLeftS_ > 0)
            return;
        zone_.dress(overlap_);
        ++state_.plunge.dressings;
        partsOnWheel_ = 0;
        holdings()[DressRequest] = 0;
        callForCycle();
    } else if (mostParts_ > 0 && state_.parts >= mostParts_) {
        return;
    } else if (holdings()[DressRequest] != 0 ||
               (!pcIsInCharge() && partsOnWheel_ >= setup_->ownPartsPerDress)) {
        startDressing();
    } else if (stageLeftS_ <= 0) {
        startCycle();
    }
}

void CylindricalCnc::startDressing() {
    overlap_ = std::clamp(holdings()[DressOverlap] * overlapUnit, overlapLimits.first, overlapLimits.second);
    enter(PlungeState::Dressing, zone_.wheel().dressingS(overlap_));
}

void CylindricalCnc::startCycle() {
    PlungeState& plunge = state_.plunge;
    // After a dressing in mid-cut, the same part goes on.
    if (std::exchange(blankWanted_, false)) {
        const bool ticketed = holdings()[CycleTicket] == request_ && holdings()[CycleWorkSpeed] > 0;
        const double jobRpm = setup_->job.workRpm;
        zone_.loadBlank(state_.parts,
                        std::clamp(holdings()[ticketed ? CycleWorkSpeed : WorkSpeed] * workSpeedUnitRpm,
                                   workSpeedShares.first * jobRpm, workSpeedShares.second * jobRpm));
        sensors_.startPart(state_.parts);
        revPerStep_ = stepS / zone_.revolutionS();
        part_ = {};
    }
    part_.pushedCycle = plunge.pushedCycle = holdings()[CycleTicket] == request_;
    run_ = {plunge.pushedCycle ? cycleIn(holdings()) : setup_->ownCycle};
    part_.compensated = plunge.compensated = run_.cycle.movesUm[0] > 0;
    enter(PlungeState::Approach);
}

void CylindricalCnc::switchStages() {
    const PlungeState::Stage stage = state_.plunge.stage;
    if (holdings()[DressRequest] != 0) {
        startDressing();
    } else if (stage == PlungeState::Approach) {
        if (state_.plunge.sinceContactRev * zone_.revolutionS() >= hearingS)
            enter(PlungeState::Rough);
    } else if (stage == PlungeState::SparkOut) {
        if (stageLeftS_ <= 0)
            endSparkOut();
    } else if (sensors_.swungIn() == 1 && sensors_.shownStockUm() <= run_.signalUm(stage)) {
        if (stage == PlungeState::Semi)
            fineFromUm_ = zone_.work().meanStockUm();
        if (stage == PlungeState::Fine) {
            part_.fineStockUm = fineStockUm();
            part_.depthBeforeSparkOutUm = zone_.work().revolutionDepthUm();
        }
        enter(static_cast<PlungeState::Stage>(stage + 1), run_.cycle.sparkOutRev * zone_.revolutionS());
    }
}

void CylindricalCnc::endSparkOut() {
    zone_.inspect(part_);
    state_.plunge.leastStockLeftUm = part_.leastStockUm;
    state_.plunge.mostStockLeftUm = part_.mostStockUm;
    state_.plunge.stepUm = zone_.depthUm();
    state_.lastPartS = part_.cutS;
    enter(PlungeState::Gauging, setup_->job.gaugeStrokeMm / setup_->job.gaugeTravelMmS);
}

void CylindricalCnc::finishPart() {
    part_.finishedAtS = state_.timeS;
    auto parts = std::make_shared<std::vector<PartRecord>>(finished());
    parts->push_back(part_);
    state_.plunge.finished = std::move(parts);
    ++state_.parts;
    ++partsOnWheel_;
    blankWanted_ = true;
    callForCycle();
}

MachineModel::Registers CylindricalCnc::inputs() const {
    Registers registers = plungeInputs({.powerW = sensors_.shownPowerW(),
                                        .ratedPowerW = setup_->job.ratedPowerW,
                                        .forceN = sensors_.shownForceN(),
                                        .diameterMm = setup_->job.diameterMm + sensors_.shownStockUm() / 500,
                                        .slideUm = shownSlideUm_,
                                        .revolutionS = zone_.revolutionS(),
                                        .gaugePositionMm = shownGaugeMm_,
                                        .wheelHz = zone_.wheel().hz(),
                                        .request = request_,
                                        .watchdogTripped = watchdogTripped()},
                                       state_);
    registers[Cutting] = state_.cutting && state_.plunge.stage != PlungeState::Approach ? 1 : 0;
    return registers;
}

QJsonObject CylindricalCnc::points() const {
    const CylindricalJob& job = setup_->job;
    QJsonObject points = plungePoints({.forceSensor = setup_->forceSensor.fitted,
                                       .probeRadiusMm = job.probeRadiusMm,
                                       .mostMoveUm = 500,
                                       .mostSparkOutRev = 200});
    QJsonObject signals = points["signals"].toObject();
    signals["cutting"] = inputPoint(Cutting, "uint16");
    points["signals"] = signals;
    QJsonObject settings = points["settings"].toObject();
    const auto add = [&](const QString& name, int address, double least, double most,
                         const QJsonObject& more) {
        QJsonObject point = holdingPoint(address, "uint16", most, more);
        point["min"] = least;
        settings[name] = point;
    };
    add("work_speed_rpm", WorkSpeed, std::ceil(workSpeedShares.first * job.workRpm),
        std::floor(workSpeedShares.second * job.workRpm), {{"scale", workSpeedUnitRpm}, {"unit", "rpm"}});
    add("dress_overlap", DressOverlap, overlapLimits.first, overlapLimits.second, {{"scale", overlapUnit}});
    add("cycle_work_rpm", CycleWorkSpeed, 0, std::floor(workSpeedShares.second * job.workRpm),
        {{"scale", workSpeedUnitRpm}, {"unit", "rpm"}});
    add("part_ra_um", PartRa, 0, 60, {{"scale", 0.001}, {"unit", "µm"}});
    add("part_verdict", PartVerdict, 0, 2, {});
    add("part_ticket", PartTicket, 0, highestRequest, {});
    points["settings"] = settings;
    return points;
}

}  // namespace sparkout::simulator
