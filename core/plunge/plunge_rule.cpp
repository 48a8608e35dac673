#include "plunge/plunge_rule.h"

#include "base/error.h"
#include "plunge/commissioning_report.h"
#include "plunge/files/commissioning_file.h"

#include <bit>

namespace sparkout {
namespace {

constexpr double fullFeedWithinPct = 0.5;
constexpr double leastPlannedOverrideShare = 0.3;
constexpr int missesUntilWithheld = 2;
constexpr double commandAgainAfterS = 0.25;
/// Of the stock, as fed since contact.
constexpr double latestGaugeInShare = 0.3;
/// A longer pause between two parts is a break, and no time of the job.
constexpr double longestPauseS = 60;

/// The job as this machine can run it.
NamedJob withSensorsOf(const MachinePoints& machine, NamedJob job) {
    job.job.forceFromPower = job.job.forceFromPower || !machine.signalNames().contains("infeed_force");
    return job;
}

}  // namespace

RunEvent announcementOf(const std::optional<NamedJob>& job) {
    if (!job)
        return {0, Severity::Info, "job", Text::tr("No job.")};
    return {0,
            Severity::Info,
            "job",
            Text::tr("Job %1: %2.").arg(inQuotes(job->name), wordFor(job->job.mode).toLower()),
            {{"name", job->name}, {"version", job->version}, {"job", toJson(job->job)}}};
}

PlungeRule::PlungeRule(const MachinePoints& machine, const NamedJob& job, const Commissioning& known,
                       EventReport report)
    : machine_(machine), report_(std::move(report)), poll_(machine), job_(withSensorsOf(machine, job)),
      learner_(job_.job, known) {
    partsReported_ = known.parts;
    expect();
}

void PlungeRule::use(const NamedJob& job) {
    finishMeasuring();
    planning_ = {};
    const PlungeJob was = std::exchange(job_, withSensorsOf(machine_, job)).job;
    steered_.reset();
    if (!learner_.known().isOf(job_.job)) {
        learner_ = PlungeLearner(job_.job, learner_.known());
        tracker_ = {};
        status_.own = status_.sent = {};
    }
    if (job.job.mode != was.mode || job.job.forceLimitN != was.forceLimitN ||
        job.job.roughUmRev != was.roughUmRev) {
        rate_.onDressed();
        status_.dressWanted = false;
    }
    expect();
}

void PlungeRule::steer(const CutConditions& conditions) {
    if (std::exchange(steered_, conditions) != conditions)
        planning_ = {};
}

void PlungeRule::expect() {
    expectedJob_ = job_.job;

    if (!job_.job.forceFromPower && !isGap(learner_.coolantForceN()))
        expectedJob_.coolantForceN = learner_.coolantForceN();
    expectedPlant_ = learner_.steered(job_.job);
    status_.known = std::make_shared<const Commissioning>(learner_.known());
}

Wishes PlungeRule::step(const RuleInputs& inputs, RuleReadings& readings) {
    if (inputs.armed && !armed_)
        release();
    armed_ = inputs.armed;
    poll_.take(inputs.values);
    const PlungeInputs polled = poll_.inputs(inputs.timeS);
    PartTracker::Step tracked = tracker_.step(polled, expectedJob_);
    partsMissed_ = partsMissed_ || tracked.missed;
    if (tracked.finished)
        startMeasuring(std::move(*tracked.finished), inputs);
    if (measuring_ && isDone(measuring_->fit))
        finishMeasuring();
    if (!measuring_)
        followWheel();
    const bool idle = polled.isIn(PlungeStage::Idle, PlungeStage::Idle);
    if (idle)
        onIdle(inputs.timeS);

    readings.depthUm = tracked.depthUm;
    readings.forceN = tracked.forceN;
    readings.inCut = readings.inCut || polled.isIn(PlungeStage::Approach, PlungeStage::SparkOut);
    // The size signals are planned for the programmed feed, so no other rule may raise it.
    Wishes wishes{{{"feed_override"}, 100, job_.name}};
    if (job_.job.mode == PlungeMode::Rate) {
        wishes.limit = steerRate(polled, tracked);
        readings.targetDepthUm = rate_.state() == RateState::DressWanted ? 0 : rate_.targetUm(job_.job);
    }
    status_.rate = rate_.state();
    status_.stepsDown = rate_.stepsDown();
    wishes.push = commandGauge(polled, tracked, inputs.mayPush);
    if (inputs.mayPush && !wishes.push && !measuring_ && !holdsAnswer_ &&
        (idle || rate_.state() == RateState::DressWanted))
        wishes.push = answerMachine(inputs);
    return wishes;
}

std::optional<PushWish> PlungeRule::commandGauge(const PlungeInputs& inputs, const PartTracker::Step& tracked,
                                                 bool mayPush) {
    const double held = poll_["gauge_in"];
    const bool inCut = inputs.isIn(PlungeStage::Rough, PlungeStage::SparkOut);
    cuttingSinceS_ = inCut && tracked.forceN > expectedJob_.coolantForceN + job_.job.contactForceN
                         ? std::fmin(cuttingSinceS_, inputs.timeS)
                         : gap;
    // Once the force has held for a whole revolution, the skin is off all round.
    const bool skinIsOff = inputs.timeS - cuttingSinceS_ >= tracked.revolutionS;
    // A force that never comes must not leave the cut without its gauge.
    inCutSinceS_ = inCut ? std::fmin(inCutSinceS_, inputs.timeS) : gap;
    const double fedUm = expectedJob_.roughUmRev * (inputs.timeS - inCutSinceS_) / tracked.revolutionS;
    const bool wanted = skinIsOff || fedUm >= latestGaugeInShare * job_.job.work.stockUm;
    const bool changes =
        wanted ? held == 0 : held == 1 && inputs.isIn(PlungeStage::Idle, PlungeStage::Approach);
    if (!changes || !mayPush || !machine_.findSetting("gauge_in") ||
        inputs.timeS - gaugeCommandS_ < commandAgainAfterS)
        return std::nullopt;
    gaugeCommandS_ = inputs.timeS;
    return PushWish{poll_.changesTo({{"gauge_in", wanted ? 1 : 0}}), job_.name + ": gauge"};
}

void PlungeRule::onIdle(double timeS) {
    lastPartEndS_ = isGap(lastPartEndS_) ? timeS : lastPartEndS_;
    const bool hasTicket = poll_["cycle_ticket"] == poll_["cycle_request"];
    runningCycle_ = hasTicket ? std::optional(poll_.heldCycle()) : std::nullopt;
    status_.running =
        hasTicket && poll_["cycle_request"] == answeredRequest_ ? std::optional(offered_.mode) : std::nullopt;
}

OverrideWish PlungeRule::steerRate(const PlungeInputs& inputs, const PartTracker::Step& tracked) {
    if (isGap(inputs.stage + inputs.diameterMm + (job_.job.forceFromPower ? inputs.powerW : inputs.forceN)))
        return {{"feed_override"}};
    // The override is a share of our own cycle's feed. Of the machine's program nothing is known.
    const bool steering = status_.running == PlungeMode::Rate;
    const double overridePct = rate_.step(
        {inputs.timeS, tracked.revolutionS, tracked.forceN, tracked.depthUm,
         steering && inputs.isIn(PlungeStage::Approach, PlungeStage::Rough),
         steering && inputs.isIn(PlungeStage::Semi, PlungeStage::SparkOut),
         inputs.isIn(PlungeStage::Rough, PlungeStage::Rough), tracked.sampleS / tracked.revolutionS},
        expectedJob_, expectedPlant_, machine_.settings[machine_.findSetting("feed_override").value()].max);
    const double targetUm = rate_.targetUm(job_.job);
    if (rate_.stepsDown() > status_.stepsDown)
        report_(
            Severity::Info, "rate_step",
            Text::tr("The force passed its limit, so the depth goes down to %1 µm.").arg(shown(targetUm, 3)),
            {});
    if (rate_.state() == RateState::DressWanted)
        wantDress(Text::tr("the force passed its limit at the last step, and the infeed is stopped"));
    return {{"feed_override"},
            overridePct,
            QString("%1: depth %2 of %3 µm")
                .arg(job_.name, shownFixed(tracked.depthUm, 2), shownFixed(targetUm, 2))};
}

void PlungeRule::followWheel() {
    const double count = poll_["dress_count"];
    const double before = isGap(count) ? gap : std::exchange(dressCount_, count);
    const bool dressed = !isGap(before) && before != count;
    if (!dressed && !partsMissed_)
        return;
    planning_ = {};
    if (std::exchange(partsMissed_, false)) {
        learner_.onPartsMissed();
        lastPartEndS_ = gap;
        if (parts_ > 0)
            report_(Severity::Info, "parts_missed",
                    Text::tr("The wheel may have ground parts that were not seen."), {});
    }
    if (dressed) {
        const double ownOverlap = job_.job.conditions().dressOverlap;
        const double overlap = isGap(askedOverlap_) ? ownOverlap : std::exchange(askedOverlap_, gap);
        learner_.onDressed(overlap / (isGap(wheelOverlap_) ? ownOverlap : wheelOverlap_));
        wheelOverlap_ = overlap;
        rate_.onDressed();
        afterDress_ = true;
        status_.dressWanted = false;
        status_.partsUntilDress = gap;
        report_(Severity::Info, "dressed", Text::tr("The wheel was dressed."), {{"overlap", overlap}});
    }
    expect();
}

void PlungeRule::startMeasuring(PartPolls trace, const RuleInputs& inputs) {
    finishMeasuring();
    planning_ = {};
    trace.cycle = runningCycle_;
    const double sinceLastS = inputs.timeS - std::exchange(lastPartEndS_, inputs.timeS);
    const PartRecord record{.number = ++parts_,
                            .afterDress = std::exchange(afterDress_, false),
                            .cycle = status_.running ? keyOf(*status_.running) : ownProgramKey,
                            .depthUm =
                                job_.job.mode == PlungeMode::Rate
                                    ? rate_.targetUm(job_.job)
                                    : runningCycle_.value_or(PlungeCycle{job_.job.roughUmRev}).roughUmRev,
                            .plannedS = status_.running ? offered_.plan.value().timeS() : gap,
                            .periodS = std::min(sinceLastS, trace.cycleS + longestPauseS)};
    const PlungeJob& job = status_.running ? offeredJob_ : job_.job;
    auto fit = inBackground(inputs, [learner = learner_, trace, job] { return learner.measure(trace, job); });
    measuring_ = {std::move(trace), record, offered_.mostStockLeftUm, job, std::move(fit)};
}

void PlungeRule::finishMeasuring() {
    if (!measuring_)
        return;
    Measuring measured = *std::exchange(measuring_, std::nullopt);
    const PlungeJob& job = measured.job;
    const PartFit fit = measured.fit.get();
    learner_.learn(fit, measured.trace, job);
    expect();
    PartRecord part = withResults(measured.record, measured.trace, fit, job);
    part.partsUntilDress = learner_.partsUntilDress(job);
    status_.sharpnessNUm = part.sharpnessNUm;
    status_.partsUntilDress = part.partsUntilDress;
    (part.cycle == ownProgramKey ? status_.own : status_.sent).add(part, job);
    report_(fit.isGood() ? Severity::Info : Severity::Warning, "part",
            fit.isGood() ? describePart(part) : describePart(part) + ' ' + describe(PlungeFit{fit.problem}),
            toJson(part));
    judgeSize(part, measured);
    if (part.formUm > job.formLimitUm())
        report_(Severity::Warning, "form",
                Text::tr("Part %1 may be out of round: about %2 µm is left of its runout and spiral.")
                    .arg(part.number)
                    .arg(shownFixed(part.formUm, 1)),
                {});
    // The default constants suit few jobs, so only a job or a machine that relies on them is alarmed.
    if (part.burnMarginPct < 0 && (job.adapt.on || machine_.alarmActions.contains("burn")))
        report_(Severity::Alarm, "burn",
                Text::tr("Part %1 may be burnt: its roughing was %2 % over the threshold.")
                    .arg(part.number)
                    .arg(shownFixed(-part.burnMarginPct, 1)),
                {{"part", part.number}});
    if (std::has_single_bit(static_cast<unsigned>(parts_)))
        reportKnown();
    // If a fresh wheel is over the limit already, dressing after every part would only waste it.
    if (job.mode != PlungeMode::Rate && !job.adapt.acts() && part.partsUntilDress == 0 && !part.afterDress)
        wantDress(Text::tr("the next part would pass the force limit"));
}

void PlungeRule::judgeSize(const PartRecord& part, const Measuring& measured) {
    const bool ours = part.cycle != ownProgramKey;
    const double toleranceUm = job_.job.sizeToleranceUm;
    if (std::abs(part.stockLeftUm) <= toleranceUm) {
        missesInARow_ = ours ? 0 : missesInARow_;
        return;
    }
    // A first part keeps stock on purpose, so that tells nothing against the model.
    const bool foreseen = ours && status_.sent.parts == 1 && measured.mostStockLeftUm > toleranceUm &&
                          part.stockLeftUm > 0 && part.stockLeftUm < measured.mostStockLeftUm + toleranceUm;
    report_(ours ? Severity::Alarm : Severity::Warning, "size", describeMiss(part, foreseen),
            {{"part", part.number}, {"stock_left_um", part.stockLeftUm}});
    if (!ours)
        return;
    failedCycle_ = measured.trace.cycle;
    if (!foreseen && ++missesInARow_ >= missesUntilWithheld)
        withhold(Text::tr("two parts in a row were out of tolerance"));
}

void PlungeRule::withhold(const QString& cause) {
    if (!std::exchange(status_.withheld, true))
        report_(Severity::Alarm, "cycles_withheld",
                Text::tr("No more cycles are sent, because %1. The machine runs its own program. Check gauge "
                         "and job, and then press Release or arm again.")
                    .arg(cause),
                {});
}

void PlungeRule::release() {
    missesInARow_ = 0;
    if (std::exchange(status_.withheld, false))
        report_(Severity::Info, "cycles_resumed", Text::tr("Cycles are sent again."), {});
}

void PlungeRule::reportKnown() {
    const Commissioning& known = learner_.known();
    if (std::exchange(partsReported_, known.parts) != known.parts)
        report_(Severity::Info, commissioningEventKind, describe(known), toJson(known));
}

void PlungeRule::finish() {
    finishMeasuring();
    reportKnown();
}

void PlungeRule::wantDress(const QString& cause, Severity severity) {
    const bool machineIsTold = armed_ && machine_.findSetting("dress_request");
    if (!std::exchange(status_.dressWanted, true))
        report_(machineIsTold ? severity : Severity::Alarm, "dress_wanted",
                Text::tr("The wheel needs dressing: %1.").arg(cause), {});
}

OverrideSpan PlungeRule::overrideSpan() const {
    const double heldPct = poll_["feed_override"];
    if (overrideIsShared_)
        return {leastPlannedOverrideShare, 1};
    if (job_.job.mode == PlungeMode::Rate || !(std::abs(heldPct - 100) > fullFeedWithinPct))
        return {};
    // Whoever set it may put it back at any time.
    return {std::clamp(heldPct / 100, leastPlannedOverrideShare, 1.0), std::max(heldPct / 100, 1.0)};
}

PushWish PlungeRule::askForDressing() {
    std::vector<std::pair<QString, double>> settings;
    if (steered_ && job_.job.adapt.dressOverlap.isGiven() && machine_.findSetting("dress_overlap")) {
        overlapToRestore_ = isGap(overlapToRestore_) ? poll_["dress_overlap"] : overlapToRestore_;
        askedOverlap_ = steered_->dressOverlap;
        settings.emplace_back("dress_overlap", askedOverlap_);
    }
    settings.emplace_back("dress_request", 1);
    return {poll_.changesTo(settings), job_.name + ": dressing wanted"};
}

std::optional<PushWish> PlungeRule::answerMachine(const RuleInputs& inputs) {
    const double request = poll_["cycle_request"];
    if (isGap(request))
        return std::nullopt;
    try {
        if (status_.dressWanted && machine_.findSetting("dress_request")) {
            if (std::exchange(dressAskedAtRequest_, request) == request)
                return std::nullopt;
            return askForDressing();
        }
        // Once the ticket is in, the machine may start at any moment, so no value is ever changed under it.
        if (status_.withheld || rate_.state() == RateState::DressWanted || request == answeredRequest_ ||
            request == poll_["cycle_ticket"])
            return std::nullopt;
        if (std::exchange(plannedRequest_, request) != request || !planning_.valid())
            planning_ = inBackground(inputs, [learner = learner_, job = nextJob(), span = overrideSpan()] {
                return learner.next(job, span);
            });
        if (!isDone(planning_))
            return std::nullopt;
        answeredRequest_ = request;
        return offer(planning_.get());
    } catch (const Error& error) {
        report_(Severity::Alarm, "push", error.message(), {});
        return std::nullopt;
    }
}

std::optional<PushWish> PlungeRule::offer(const NextCycle& next) {
    // A job that the machine's limits forbid is refused at once, also where this one cycle would be gentler.
    const PlungeJob job = nextJob();
    static_cast<void>(poll_.changesTo({{"cycle_rough_um_rev", job.roughUmRev}}));
    if (!next.plan) {
        report_(
            Severity::Alarm, "cycle",
            Text::tr(
                "The stock is too small for a cycle at this uncertainty. The machine keeps its own program."),
            {});
        return std::nullopt;
    }
    auto settings = cycleSettings(next.plan->cycle);
    if (failedCycle_ && std::ranges::equal(poll_.changesTo(settings), cycleSettings(*failedCycle_), {},
                                           &SettingChange::newValue, &std::pair<QString, double>::second)) {
        withhold(Text::tr("no better cycle is known than one that failed"));
        return std::nullopt;
    }
    if (machine_.findSetting("cycle_work_rpm"))
        settings.emplace_back("cycle_work_rpm",
                              steered_ && job_.job.adapt.workRpm.isGiven() ? steered_->workRpm : 0);
    // The machine's own program was set up with its own dressing.
    if (!isGap(overlapToRestore_))
        settings.emplace_back("dress_overlap", std::exchange(overlapToRestore_, gap));
    settings.emplace_back("cycle_ticket", answeredRequest_);
    PushWish push{poll_.changesTo(settings), job_.name + ": " + keyOf(next.mode) + " cycle"};
    offered_ = next;
    offeredJob_ = job;
    expectedJob_.roughUmRev = std::max(job.roughUmRev, job_.job.roughUmRev);
    status_.fallback = next.fallback;
    report_(Severity::Info, "cycle", describe(next, job),
            {{"cycle", keyOf(next.mode)}, {"time_s", next.plan->timeS()}});
    return push;
}

}  // namespace sparkout
