#include "plunge/plunge_rule.h"

#include "base/error.h"
#include "base/text.h"

namespace sparkout {
namespace {

constexpr double fullFeedWithinPct = 0.5;

auto whatLearningRestsOn(const PlungeJob& job) {
    return std::tuple(job.work.diameterMm, job.workSpeedMS, job.work.widthMm, job.work.internal,
                      job.wheel.diameterMm, job.wheel.speedMS, job.forceFromPower, job.wheel.forceRatio,
                      job.gaugeLagS);
}

}  // namespace

QStringList settingsDrivenBy(const PlungeJob& job) {
    return job.mode == PlungeMode::Rate ? QStringList{"feed_override"} : QStringList();
}

void checkJobFits(const NamedJob& job, const MachinePoints& profile) {
    requireUsable(job.name, job.job);
    const auto require = [&](const QString& field, const QStringList& present, QStringList wanted) {
        wanted.removeIf([&present](const QString& name) { return present.contains(name); });
        if (!wanted.isEmpty())
            throw Error({profile.source, 0, field}, Text::tr("the job %1 needs these, which are not here: %2")
                                                        .arg(inQuotes(job.name), wanted.join(", ")));
    };
    require("signals", profile.signalNames(),
            {"stage", "diameter", "cycle_request", "dress_count",
             job.job.forceFromPower ? "spindle_power" : "infeed_force"});
    QStringList settings = settingsDrivenBy(job.job) + QStringList{"cycle_ticket"};
    for (const auto& [name, unused] : cycleSettings({}))
        settings.append(name);
    require("settings", profile.settingNames(), settings);
    static const QHash<QString, QStringList> units{{"diameter", {"mm"}},
                                                   {"infeed_force", {"N"}},
                                                   {"spindle_power", {"W"}},
                                                   {"slide", {"µm", "μm", "um"}},
                                                   {"work_rpm", {"rpm", "1/min"}}};
    for (const Signal& signal : profile.signals) {
        if (!signal.unit.isEmpty() && !units.value(signal.name, {signal.unit}).contains(signal.unit))
            throw Error({profile.source, 0, "signals." + signal.name},
                        Text::tr("a plunge job reads it in %1, not %2; scale it")
                            .arg(units[signal.name].front(), signal.unit));
    }
}

RunEvent announcementOf(const std::optional<NamedJob>& job) {
    if (!job)
        return {0, Severity::Info, "job", Text::tr("No job.")};
    return {0,
            Severity::Info,
            "job",
            Text::tr("Job %1: %2.").arg(inQuotes(job->name), wordFor(job->job.mode).toLower()),
            {{"name", job->name}, {"version", job->version}, {"job", toJson(job->job)}}};
}

PlungeRule::PlungeRule(const MachinePoints& profile, const NamedJob& job, EventReport report)
    : profile_(profile), report_(std::move(report)), names_(profile.signalNames() + profile.settingNames()),
      job_(job), expected_(job.job) {}

void PlungeRule::use(const NamedJob& job) {
    if (whatLearningRestsOn(job.job) != whatLearningRestsOn(job_.job)) {
        learner_ = {};
        tracker_ = {};
    }
    if (job.job.mode != job_.job.mode || job.job.forceLimitN != job_.job.forceLimitN ||
        job.job.roughUmRev != job_.job.roughUmRev) {
        rate_.onDressed();
        status_.dressWanted = false;
    }
    job_ = job;
    expected_ = learner_.expected(job.job);
}

double PlungeRule::value(const QString& name) const {
    const qsizetype index = names_.indexOf(name);
    return index < 0 ? gap : values_[static_cast<std::size_t>(index)];
}

Wishes PlungeRule::step(const RuleInputs& poll, RuleReadings& readings) {
    const double timeS = poll.timeS;
    armed_ = poll.armed;
    values_.assign(poll.values.begin(), poll.values.end());
    const PlungeInputs inputs{
        timeS,          value("stage"),   value("diameter"), value("infeed_force"), value("spindle_power"),
        value("slide"), value("work_rpm")};
    const PartTracker::Step tracked = tracker_.step(inputs, job_.job.forceFromPower ? job_.job : expected_);
    if (tracked.missed)
        learner_.onPartsMissed();
    if (tracked.finished)
        finishPart(*tracked.finished);
    followDressing();
    const bool idle = inputs.isIn(PlungeStage::Idle, PlungeStage::Idle);
    if (idle) {
        const bool ticketIsOurs =
            value("cycle_ticket") == answeredRequest_ && value("cycle_request") == answeredRequest_;
        status_.running = ticketIsOurs ? std::optional(offered_) : std::nullopt;
    }

    readings.depthUm = tracked.depthUm;
    readings.forceN = tracked.forceN;
    // The size signals are planned for the programmed feed, so no other rule may raise it.
    OverrideWish limit{{"feed_override"}, job_.job.mode == PlungeMode::Rate ? gap : 100, job_.name};
    if (job_.job.mode == PlungeMode::Rate && !isGap(inputs.stage + inputs.diameterMm) &&
        !isGap(job_.job.forceFromPower ? inputs.powerW : inputs.forceN)) {
        // The override is a share of our own cycle's feed. Of the machine's program nothing is known.
        const bool steering = status_.running == PlungeMode::Rate;
        const RateInputs rateInputs{timeS,
                                    tracked.revolutionS,
                                    tracked.forceN,
                                    tracked.depthUm,
                                    steering && inputs.isIn(PlungeStage::Approach, PlungeStage::Rough),
                                    steering && inputs.isIn(PlungeStage::Semi, PlungeStage::SparkOut)};
        limit.atMostPct = rate_.step(rateInputs, expected_,
                                     profile_.settings[profile_.findSetting("feed_override").value()].max);
        readings.targetDepthUm = rate_.state() == RateState::DressWanted ? 0 : rate_.targetUm(expected_);
        limit.why =
            QString("%1: depth %2 of %3 µm")
                .arg(job_.name, shownFixed(tracked.depthUm, 2), shownFixed(readings.targetDepthUm, 2));
        if (rate_.stepsDown() > status_.stepsDown)
            report_(Severity::Info, "rate_step",
                    Text::tr("The force passed its limit, so the depth goes down to %1 µm.")
                        .arg(shown(readings.targetDepthUm, 3)),
                    {});
        if (rate_.state() == RateState::DressWanted)
            wantDress(Text::tr("the force passed its limit at the last step, and the infeed is stopped"));
    }
    status_.rate = rate_.state();
    status_.stepsDown = rate_.stepsDown();
    if (poll.mayPush && (idle || rate_.state() == RateState::DressWanted))
        answerMachine();
    return {limit, std::exchange(push_, {})};
}

void PlungeRule::followDressing() {
    const double count = value("dress_count");
    const double before = isGap(count) ? gap : std::exchange(dressCount_, count);
    if (isGap(before) || before == count)
        return;
    learner_.onDressed();
    rate_.onDressed();
    expected_ = learner_.expected(job_.job);
    afterDress_ = true;
    status_.dressWanted = false;
    status_.partsUntilDress = gap;
    report_(Severity::Info, "dressed", Text::tr("The wheel was dressed."), {});
}

void PlungeRule::finishPart(const MeasuredPart& measured) {
    const PlungeJob& job = job_.job;
    const PlungeFit& fit = measured.fit;
    learner_.learn(fit);
    expected_ = learner_.expected(job);
    PartRecord part{.number = ++parts_,
                    .afterDress = std::exchange(afterDress_, false),
                    .cycle = status_.running ? keyOf(*status_.running) : "machine",
                    .cycleS = measured.cycleS,
                    .diameterMm = measured.diameterMm,
                    .stockLeftUm = job.work.stockLeftUm(measured.diameterMm),
                    .energyJMm3 = measured.energyJMm3,
                    .peakForceN = measured.peakForceN,
                    .depthUm = job.mode == PlungeMode::Rate ? rate_.targetUm(job) : job.roughUmRev,
                    .partsUntilDress = learner_.partsUntilDress(job)};
    if (fit.isGood()) {
        part.sharpnessNUm = fit.sharpnessNUm;
        part.coolantForceN = fit.coolantForceN;
        part.stiffnessNUm = fit.stiffnessNUm;
    }
    status_.sharpnessNUm = part.sharpnessNUm;
    status_.partsUntilDress = part.partsUntilDress;
    report_(fit.isGood() ? Severity::Info : Severity::Warning, "part",
            fit.isGood() ? describePart(part) : describePart(part) + ' ' + describe(fit), toJson(part));
    if (std::abs(part.stockLeftUm) > job.sizeToleranceUm)
        report_(Severity::Warning, "size",
                Text::tr("Part %1 is out of tolerance: %2 µm of stock is left.")
                    .arg(part.number)
                    .arg(shownFixed(part.stockLeftUm, 1)),
                {});
    // If a fresh wheel is over the limit already, dressing after every part would only waste it.
    if (job.mode != PlungeMode::Rate && part.partsUntilDress == 0 && !part.afterDress)
        wantDress(Text::tr("the next part would pass the force limit"));
}

void PlungeRule::wantDress(const QString& cause) {
    const bool machineIsTold = armed_ && profile_.findSetting("dress_request");
    if (!std::exchange(status_.dressWanted, true))
        report_(machineIsTold ? Severity::Warning : Severity::Alarm, "dress_wanted",
                Text::tr("The wheel needs dressing: %1.").arg(cause), {});
}

void PlungeRule::answerMachine() {
    const double request = value("cycle_request");
    if (isGap(request))
        return;
    if (status_.dressWanted && profile_.findSetting("dress_request")) {
        if (std::exchange(dressAskedAtRequest_, request) != request)
            push({{"dress_request", 1}}, "dressing wanted");
    } else if (rate_.state() != RateState::DressWanted && request != answeredRequest_ &&
               request != value("cycle_ticket")) {
        // Once the ticket is in, the machine may start at any moment, so no value is ever changed under it.
        answeredRequest_ = request;
        offerCycle();
    }
}

void PlungeRule::offerCycle() {
    const NextCycle next = learner_.next(
        job_.job, overrideIsShared_ || std::abs(value("feed_override") - 100) > fullFeedWithinPct);
    if (!next.plan) {
        report_(
            Severity::Alarm, "cycle",
            Text::tr(
                "The stock is too small for a cycle at this uncertainty. The machine keeps its own program."),
            {});
        return;
    }
    auto settings = cycleSettings(next.plan->cycle);
    settings.emplace_back("cycle_ticket", answeredRequest_);
    offered_ = next.mode;
    status_.fallback = next.fallback;
    if (!push(settings, keyOf(next.mode) + " cycle"))
        return;
    QString text =
        Text::tr("Next part: %1, %2 s").arg(wordFor(next.mode).toLower(), shownFixed(next.plan->timeS(), 2));
    if (next.fallback != Fallback::None)
        text += Text::tr(", because %1").arg(describe(next.fallback));
    report_(Severity::Info, "cycle", Text::tr("%1.").arg(text),
            {{"cycle", keyOf(next.mode)}, {"time_s", next.plan->timeS()}});
}

bool PlungeRule::push(const std::vector<std::pair<QString, double>>& wanted, const QString& why) {
    std::vector<SettingChange> changes;
    changes.reserve(wanted.size());
    for (const auto& [name, newValue] : wanted)
        changes.push_back(
            {name, newValue, values_[profile_.signals.size() + profile_.findSetting(name).value()]});
    try {
        push_ = {checkPush(profile_, changes), job_.name + ": " + why};
        return true;
    } catch (const Error& error) {
        report_(Severity::Alarm, "push", error.message(), {});
        return false;
    }
}

}  // namespace sparkout
