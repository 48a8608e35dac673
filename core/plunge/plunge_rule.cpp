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
/// A longer pause between two parts is a break, and no time of the job.
constexpr double longestPauseS = 60;

/// The job as this machine can run it.
NamedJob withSensorsOf(const MachinePoints& machine, NamedJob job) {
    job.job.forceFromPower = job.job.forceFromPower || !machine.signalNames().contains("infeed_force");
    return job;
}

/// Beside the polls, unless time waits for the rule.
template <typename Work>
auto inBackground(const RuleInputs& inputs, Work work) {
    return std::async(inputs.timeWaits ? std::launch::deferred : std::launch::async, std::move(work));
}

template <typename Result>
bool isDone(const std::future<Result>& work) {
    return work.valid() && work.wait_for(std::chrono::seconds(0)) != std::future_status::timeout;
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
    if (inputs.mayPush && !measuring_ && (idle || rate_.state() == RateState::DressWanted))
        wishes.push = answerMachine(inputs);
    return wishes;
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
         inputs.isIn(PlungeStage::Rough, PlungeStage::Rough)},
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
    }
    if (dressed) {
        learner_.onDressed();
        rate_.onDressed();
        afterDress_ = true;
        status_.dressWanted = false;
        status_.partsUntilDress = gap;
        report_(Severity::Info, "dressed", Text::tr("The wheel was dressed."), {});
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
    auto fit = inBackground(
        inputs, [learner = learner_, trace, job = job_.job] { return learner.measure(trace, job); });
    measuring_ = {std::move(trace), record, offered_.mostStockLeftUm, std::move(fit)};
}

void PlungeRule::finishMeasuring() {
    if (!measuring_)
        return;
    Measuring measured = *std::exchange(measuring_, std::nullopt);
    const PlungeJob& job = job_.job;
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
    if (std::has_single_bit(static_cast<unsigned>(parts_)))
        reportKnown();
    // If a fresh wheel is over the limit already, dressing after every part would only waste it.
    if (job.mode != PlungeMode::Rate && part.partsUntilDress == 0 && !part.afterDress)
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

void PlungeRule::wantDress(const QString& cause) {
    const bool machineIsTold = armed_ && machine_.findSetting("dress_request");
    if (!std::exchange(status_.dressWanted, true))
        report_(machineIsTold ? Severity::Warning : Severity::Alarm, "dress_wanted",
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

std::optional<PushWish> PlungeRule::answerMachine(const RuleInputs& inputs) {
    const double request = poll_["cycle_request"];
    if (isGap(request))
        return std::nullopt;
    try {
        if (status_.dressWanted && machine_.findSetting("dress_request")) {
            if (std::exchange(dressAskedAtRequest_, request) == request)
                return std::nullopt;
            return PushWish{poll_.changesTo({{"dress_request", 1}}), job_.name + ": dressing wanted"};
        }
        // Once the ticket is in, the machine may start at any moment, so no value is ever changed under it.
        if (status_.withheld || rate_.state() == RateState::DressWanted || request == answeredRequest_ ||
            request == poll_["cycle_ticket"])
            return std::nullopt;
        if (std::exchange(plannedRequest_, request) != request || !planning_.valid())
            planning_ = inBackground(inputs, [learner = learner_, job = job_.job, span = overrideSpan()] {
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
    static_cast<void>(poll_.changesTo({{"cycle_rough_um_rev", job_.job.roughUmRev}}));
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
    settings.emplace_back("cycle_ticket", answeredRequest_);
    PushWish push{poll_.changesTo(settings), job_.name + ": " + keyOf(next.mode) + " cycle"};
    offered_ = next;
    status_.fallback = next.fallback;
    report_(Severity::Info, "cycle", describe(next, job_.job),
            {{"cycle", keyOf(next.mode)}, {"time_s", next.plan->timeS()}});
    return push;
}

}  // namespace sparkout
