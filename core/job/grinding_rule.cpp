#include "job/grinding_rule.h"

#include "base/error.h"

namespace sparkout {
namespace {

/// The share of a part change that the fast signals may take.
constexpr double longestWaitForFindingsS = 0.4;
constexpr double leastFeedShare = 0.25;
constexpr std::size_t rememberedParts = 200;
/// Below this load, the ratio of power and load is too coarse to give the rated power.
constexpr double tellingLoadPct = 15;
constexpr double slowedBelowPct = 99.5;

/// What the job wants, as far as the machine's setting takes it.
ValueRange withinSetting(const MachinePoints& machine, const QString& name, const ValueRange& wanted,
                         double own) {
    const auto index = machine.findSetting(name);
    // A machine without any setting is a replay, which shows what the job's ranges would give.
    if (!wanted.isGiven() || (!index && !machine.settings.empty()))
        return {own, own};
    if (!index)
        return wanted;
    const Setting& setting = machine.settings[*index];
    return {setting.clamped(wanted.least).value, setting.clamped(wanted.most).value};
}

}  // namespace

GrindingRule::GrindingRule(const MachinePoints& machine, const NamedJob& job, MachineMemory memory,
                           EventReport report)
    : machine_(machine), report_(std::move(report)),
      plunge_(machine, job, memory.known,
              [this](Severity severity, const QString& kind, const QString& text, const QJsonObject& data) {
                  report_(severity, kind, text, data);
                  onPlungeEvent(kind, data);
              }),
      earlier_(std::move(memory.outcomes)), wheel_(job.job), overlap_(job.job.conditions().dressOverlap),
      expectsRa_(job.job.raLimitUm > 0 && machine.signalNames().contains("gauge_x")) {
    recall();
}

void GrindingRule::use(const NamedJob& job) {
    plunge_.use(job);
    finishDeciding();
    pending_.reset();
    plunge_.holdAnswer(false);
    recommends_ = false;
    recall();
}

void GrindingRule::recall() {
    const PlungeJob& job = plunge_.job();
    wheel_ = WheelKnowledge(job);
    int lastNumber = 0;
    for (const PartOutcome& outcome : earlier_) {
        if (outcome.pairing != pairingOf(job))
            continue;
        if (std::exchange(lastNumber, outcome.part.number) + 1 != outcome.part.number)
            wheel_.onBreak();
        if (outcome.found.age == 0)
            wheel_.onDressed();
        wheel_.learn(outcome.found);
    }
    if (!latest_ || latest_->pairing != pairingOf(job))
        wheel_.onBreak();
    else if (age_ == 0)
        wheel_.onDressed();

    conditions_ = job.conditions();
    if (!job.adapt.acts())
        return;
    const Freedom free = freedom();
    conditions_.roughUmRev = std::min(conditions_.roughUmRev, free.roughUmRev.most);
    conditions_.workRpm = std::min(conditions_.workRpm, free.workRpm.most);
    plunge_.steer(conditions_);
    if (job.adapt.workRpm.isGiven() && !machine_.settings.empty() && !machine_.findSetting("cycle_work_rpm"))
        report_(Severity::Warning, "job",
                Text::tr("The machine has no setting cycle_work_rpm, so the work speed stays."), {});
}

MachineMemory GrindingRule::memory() const {
    return {*plunge_.status().known, earlier_};
}

void GrindingRule::onPlungeEvent(const QString& kind, const QJsonObject& data) {
    if (kind == "part" && plunge_.job().mode != PlungeMode::Rate) {
        pending_ = partFromJson(data);
        plunge_.holdAnswer(plunge_.job().adapt.acts());
    } else if (kind == "dressed") {
        wheel_.onDressed();
        age_ = 0;
        overlap_ = data["overlap"].toDouble();
        recommends_ = false;
    } else if (kind == "parts_missed") {
        fallBack();
    }
}

void GrindingRule::fallBack() {
    pending_.reset();
    finishDeciding();
    plunge_.holdAnswer(false);
    recommends_ = false;
    wheel_.onBreak();
    const CutConditions own = plunge_.job().conditions();
    if (conditions_.roughUmRev <= own.roughUmRev && conditions_.workRpm <= own.workRpm)
        return;
    conditions_.roughUmRev = std::min(conditions_.roughUmRev, own.roughUmRev);
    conditions_.workRpm = std::min(conditions_.workRpm, own.workRpm);
    plunge_.steer(conditions_);
}

void GrindingRule::hear(const RunEvent& event) {
    if (event.kind == cutVibrationEventKind) {
        expectsVibration_ = true;
        found_.found.vibration = event.data["level"].toDouble(gap);
        found_.found.chatterAlarm = event.data["alarm"].toBool();
    }
    if (event.kind != "roughness" || !event.data["of_part"].toBool() || event.data["parameter"] != "Ra")
        return;
    found_.found.raUm = event.data["value_um"].toDouble(gap);
    found_.raLowUm = event.data["low_um"].toDouble(gap);
    found_.raHighUm = event.data["high_um"].toDouble(gap);
    found_.found.raDeviation = std::log(found_.raHighUm / found_.raLowUm) / 4;
    expectsRa_ = !isGap(found_.found.raUm);
    // It came too late for this decision, but not for the next.
    if (!pending_ && !plunge_.isMeasuring() && deciding_.part.number > 0 && isGap(deciding_.found.raUm)) {
        deciding_.found.raUm = std::exchange(found_.found.raUm, gap);
        deciding_.found.raDeviation = found_.found.raDeviation;
        wheel_.learnRoughness(deciding_.found);
    }
}

void GrindingRule::followStage(double timeS) {
    const PlungePoll& poll = plunge_.poll();
    if (const double loadPct = poll[machine_.roles.load]; loadPct > tellingLoadPct)
        ratedPowerW_ = 100 * poll["spindle_power"] / loadPct;
    const double stage = poll["stage"];
    if (stage >= static_cast<int>(PlungeStage::Rough) && stage <= static_cast<int>(PlungeStage::SparkOut))
        slowed_ = slowed_ || poll["feed_override"] < slowedBelowPct;
    if (isGap(stage) || stage == stage_)
        return;
    if (stage_ == static_cast<int>(PlungeStage::Dressing))
        dressingS_ = timeS - stageFromS_;
    stage_ = stage;
    stageFromS_ = timeS;
}

bool GrindingRule::hasFindings(double timeS) const {
    if (stage_ == static_cast<int>(PlungeStage::Gauging))
        return false;
    const bool lacks =
        (expectsRa_ && isGap(found_.raHighUm)) || (expectsVibration_ && isGap(found_.found.vibration));
    return !lacks || stage_ != static_cast<int>(PlungeStage::Idle) ||
           timeS - stageFromS_ >= longestWaitForFindingsS;
}

double GrindingRule::powerLimitW() const {
    if (plunge_.job().powerLimitW > 0)
        return plunge_.job().powerLimitW;
    double limitW = gap;
    for (const Signal& signal : machine_.signals) {
        const double limit = signal.limits.warning.value_or(signal.limits.overload.value_or(gap));
        if (signal.name == "spindle_power")
            limitW = std::fmin(limitW, limit);
        else if (signal.name == machine_.roles.load)
            limitW = std::fmin(limitW, limit * ratedPowerW_ / 100);
    }
    return isGap(limitW) ? 0 : limitW;
}

Freedom GrindingRule::freedom() const {
    const PlungeJob& job = plunge_.job();
    const CutConditions own = job.conditions();
    const Adaptation adapt = job.adapt.on ? job.adapt : Adaptation();
    const ValueRange falling{std::max(leastFeedShare * own.roughUmRev, own.fineUmRev), own.roughUmRev};
    const double wheelRpm = latest_ || pending_ ? plunge_.poll()["wheel_rpm"] : gap;
    return {withinSetting(machine_, "cycle_rough_um_rev",
                          adapt.roughUmRev.isGiven() ? adapt.roughUmRev : falling, own.roughUmRev),
            withinSetting(machine_, "cycle_work_rpm", adapt.workRpm, own.workRpm),
            withinSetting(machine_, "dress_overlap", adapt.dressOverlap, own.dressOverlap),
            powerLimitW(),
            wheelRpm > 0 ? wheelRpm : processFigures(job).rpmRatio * own.workRpm,
            dressingS_,
            stableNUm_};
}

void GrindingRule::startDeciding(const RuleInputs& inputs) {
    finishDeciding();
    const PlungeJob& job = plunge_.job();
    Freedom free = freedom();
    // What a person has slowed is not made up for by more feed or speed.
    if (std::exchange(slowed_, false)) {
        free.roughUmRev.most =
            std::clamp(conditions_.roughUmRev, free.roughUmRev.least, free.roughUmRev.most);
        free.workRpm.most = std::clamp(conditions_.workRpm, free.workRpm.least, free.workRpm.most);
    }
    PartOutcome& outcome = deciding_ = std::exchange(found_, {});
    const PartRecord& part = outcome.part = std::exchange(pending_, std::nullopt).value();
    expectsRa_ = !isGap(outcome.found.raUm);
    expectsVibration_ = !isGap(outcome.found.vibration);
    const bool ours = part.cycle != ownProgramKey;
    outcome.pairing = pairingOf(job);
    outcome.before = conditions_;
    PartFindings& found = outcome.found;
    found.ground = {part.trueDepthUm, ours ? part.fineUmRev : job.fineUmRev, part.workRpm,
                    ours && conditions_.backOff, overlap_};
    found.age = age_++;
    found.cuttingPowerW = part.cuttingPowerW;
    found.cuttingForceN = part.cuttingForceN;
    found.idlePowerW = part.idlePowerW;
    found.coolantPowerW = part.coolantPowerW;
    found.inTolerance = std::abs(part.stockLeftUm) <= job.sizeToleranceUm && part.formUm <= job.formLimitUm();
    wheel_.learn(found);
    outcome.chatterIndex = wheel_.chatterIndex();
    outcome.wearPctPart = 100 * wheel_.wearPerPart();
    outcome.coolantShare = wheel_.coolantShare();
    outcome.jumpPct = 100 * std::expm1(wheel_.jump());
    judge(outcome, job);
    decision_ = inBackground(
        inputs, [job, free, wheel = wheel_, found] { return decideNextPart(job, free, wheel, found); });
}

void GrindingRule::apply(const Decision& decision) {
    conditions_ = decision.next;
    plunge_.steer(conditions_);
    if (decision.dress && age_ > 0)
        plunge_.wantDress(wordFor(decision.lifeBound), Severity::Info);
}

void GrindingRule::finishDeciding() {
    if (!decision_.valid())
        return;
    plunge_.holdAnswer(pending_ && plunge_.job().adapt.acts());
    PartOutcome& outcome = deciding_;
    const PlungeJob& job = plunge_.job();
    outcome.decision = decision_.get();
    outcome.applied = job.adapt.acts() && armed_;
    latest_ = std::make_shared<const PartOutcome>(outcome);
    recommends_ = !outcome.applied && !describeChanges(outcome).isEmpty();
    verdictIsDue_ = true;
    earlier_.push_back(outcome);
    if (earlier_.size() > rememberedParts)
        earlier_.erase(earlier_.begin());

    report_(job.adapt.on || job.raLimitUm > 0 ? severityOf(outcome) : Severity::Info, decisionEventKind,
            describe(outcome), toJson(outcome));
    if (outcome.applied)
        apply(outcome.decision);
}

void GrindingRule::takeRecommendation(int afterPart) {
    if (!armed_)
        throw Error(Text::tr("The machine is read-only. Arm it to push."), Error::Kind::Machine);
    if (!recommends_ || latest_->part.number != afterPart || pending_ || decision_.valid() ||
        plunge_.isMeasuring())
        throw Error(Text::tr("The recommendation is out of date. The next comes with the next part."));
    recommends_ = false;
    report_(Severity::Info, "decision_taken",
            Text::tr("Pushed with the next cycle: %1.").arg(describeChanges(*latest_)),
            {{"part", latest_->part.number}});
    apply(latest_->decision);
}

std::optional<PushWish> GrindingRule::tellVerdict() {
    std::vector<std::pair<QString, double>> settings;
    // The ticket comes last, so the control can tell this part's verdict from one that was left there.
    for (const auto& [name, value] : {std::pair{"part_ra_um", std::fmax(latest_->found.raUm, 0)},
                                      {"part_verdict", static_cast<double>(latest_->verdict)},
                                      {"part_ticket", plunge_.poll()["cycle_request"]}}) {
        if (const auto index = machine_.findSetting(name); index && !isGap(value))
            settings.emplace_back(name, machine_.settings[*index].clamped(value).value);
    }
    if (settings.empty())
        return std::nullopt;
    return PushWish{plunge_.poll().changesTo(settings), "job: verdict"};
}

Wishes GrindingRule::step(const RuleInputs& inputs, RuleReadings& readings) {
    // What was decided while it only watched is fresher than what it last sent.
    if (!std::exchange(armed_, inputs.armed) && armed_ && recommends_ && plunge_.job().adapt.acts()) {
        recommends_ = false;
        apply(latest_->decision);
    }
    const bool tellsVerdict =
        verdictIsDue_ && inputs.mayPush && stage_ == static_cast<int>(PlungeStage::Idle);
    RuleInputs forPlunge = inputs;
    forPlunge.mayPush = inputs.mayPush && !tellsVerdict;
    Wishes wishes = plunge_.step(forPlunge, readings);
    if (tellsVerdict)
        wishes.push = tellVerdict();
    followStage(inputs.timeS);
    verdictIsDue_ = verdictIsDue_ && !tellsVerdict && stage_ == static_cast<int>(PlungeStage::Idle);
    if (pending_ && hasFindings(inputs.timeS))
        startDeciding(inputs);
    if (isDone(decision_))
        finishDeciding();
    return wishes;
}

void GrindingRule::finish() {
    plunge_.finish();
    armed_ = false;
    if (pending_)
        startDeciding({.timeWaits = true});
    finishDeciding();
}

}  // namespace sparkout
