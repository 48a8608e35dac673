#include "station/write_gate.h"

#include "base/error.h"
#include "base/text.h"

#include <algorithm>

namespace sparkout {
namespace {

constexpr int failuresUntilFault = 3;
/// Another Sparkout may beat more slowly than we would.
constexpr double leastListeningS = 0.3;
constexpr int highestHeartbeat = 32767;  // It fits a signed register too.
constexpr double finestOverrideStepPct = 0.1;
/// More than half a step, so that noise on a rounding edge does not write at every poll.
constexpr double deadBandSteps = 0.75;

}  // namespace

WriteGate::WriteGate(const MachineProfile& profile, MachineLink& link, AuditSink audit, Report report)
    : link_(profile, link, std::move(audit)), report_(std::move(report)),
      held_(profile.settings.size(), gap) {}

const Setting& WriteGate::settingOf(const Override& item) const {
    return link_.profile().settings[item.setting];
}

void WriteGate::observe(std::span<const double> settingValues, double timeS) {
    held_.assign(settingValues.begin(), settingValues.end());
    polledS_ = timeS;
    for (std::size_t i = 0; state_ == State::Armed && i < overrides_.size(); ++i) {
        if (const QString cause = takeReading(overrides_[i], held_[overrides_[i].setting]); !cause.isEmpty())
            abandon(cause, false);
    }
}

QString WriteGate::takeReading(Override& item, double pct) {
    const QString& name = settingOf(item).name;
    switch (item.watch.observe(pct, polledS_)) {
    case OverrideWatch::Finding::Operator:
        if (isGap(item.watch.ceilingPct()))
            report_(Severity::Info, "operator",
                    Text::tr("%1 was set to %2 at the machine. There is no ceiling.")
                        .arg(name, shown(item.watch.ownPct())));
        else
            report_(Severity::Warning, "operator",
                    Text::tr("%1 was set to %2 at the machine. Sparkout will not go above it.")
                        .arg(name, shown(item.watch.ownPct())));
        break;
    case OverrideWatch::Finding::Rounds:
        report_(Severity::Info, "override_steps",
                Text::tr("The machine rounds %1 to steps of %2, so only such steps are sent.")
                    .arg(name, shown(item.watch.stepPct())));
        break;
    case OverrideWatch::Finding::Overwritten:
        return Text::tr("the machine keeps putting %1 back to %2; give Sparkout a register of its own")
            .arg(name, shown(pct));
    case OverrideWatch::Finding::Ignored:
        return Text::tr("%1 stays at %2 although %3 was written")
            .arg(name, shown(pct), shown(item.watch.presentPct()));
    case OverrideWatch::Finding::None:
        break;
    }
    return {};
}

double WriteGate::ceilingPct() const {
    double pct = gap;
    for (const Override& item : overrides_)
        pct = std::fmin(pct, item.watch.ceilingPct());
    return pct;
}

bool WriteGate::seesOverrides() const {
    return std::ranges::none_of(overrides_,
                                [this](const Override& item) { return isGap(held_[item.setting]); });
}

bool WriteGate::hasFoundCeiling() const {
    return std::ranges::any_of(overrides_, &OverrideWatch::hasFoundCeiling, &Override::watch);
}

void WriteGate::liftFoundCeilings() {
    if (hasFoundCeiling())
        report_(Severity::Info, "ceiling_lifted", Text::tr("The ceiling that arming found is lifted."));
    for (Override& item : overrides_)
        item.watch.liftFoundCeiling(settingOf(item).clamped(100).value);
}

void WriteGate::arm(ArmFor purpose, const std::vector<std::size_t>& overrides) {
    if (state_ == State::Armed)
        return;
    if (state_ == State::Stopping || pushing_)
        throw Error(Text::tr("Not armed: the last stop is still under way."), Error::Kind::Machine);
    std::vector<Override> taken;
    QStringList found;
    for (const std::size_t setting : overrides) {
        const QString& name = link_.profile().settings[setting].name;
        if (!(held_[setting] >= 0))
            throw Error(Text::tr("Not armed: %1 reads as %2, which could not be restored afterwards.")
                            .arg(name, isGap(held_[setting]) ? Text::tr("no value") : shown(held_[setting])),
                        Error::Kind::Machine);
        taken.push_back({setting, {held_[setting], link_.profile().settings[setting].min}});
        found.append(name + " = " + shown(held_[setting]));
    }
    claim_.emplace(link_.profile());
    overrides_ = taken;
    if (purpose == ArmFor::Control && link_.profile().heartbeatMs)
        heartbeat_ = Heartbeat();
    ++arming_;
    state_ = State::Armed;
    fault_.clear();
    leftLowerPct_.clear();
    forOnePush_ = purpose == ArmFor::OnePush;
    report_(Severity::Info, "armed",
            found.isEmpty() ? Text::tr("Armed.") : Text::tr("Armed. Found %1.").arg(found.join(", ")));
    for (const Override& item : overrides_) {
        if (item.watch.hasFoundCeiling())
            report_(
                Severity::Warning, "operator",
                Text::tr("%1 is only %2. Sparkout will not go above it until it is raised at the machine.")
                    .arg(settingOf(item).name, shown(item.watch.ownPct())));
    }
}

WireValue WriteGate::valueFor(const Override& item, double wantedPct, bool mayRaise) const {
    const Setting& setting = settingOf(item);
    const double presentPct = item.watch.presentPct();
    const double allowedPct = item.watch.allowedPct(std::max({wantedPct, setting.min, 0.0}), polledS_);
    const WireValue value = setting.clamped(allowedPct);
    // The profile's least value must not lift an override that someone has set lower still.
    if (value.value > presentPct &&
        (!mayRaise || allowedPct <= presentPct || value.value > item.watch.ceilingPct()))
        return setting.nearest(presentPct);
    return value;
}

void WriteGate::command(std::span<const OverrideWish> wishes, bool trusted) {
    for (std::size_t i = 0; state_ == State::Armed && i < overrides_.size(); ++i) {
        Override& item = overrides_[i];
        item.wish = wishes[i];
        item.wish.atMostPct = trusted ? item.wish.atMostPct : gap;
        // Before its first heartbeat the machine could not tell if this PC died. And while a write is under
        // way this one is dropped: the next poll supersedes it anyway.
        if ((heartbeat_ && !heartbeat_->arrived) || item.inFlight > 0)
            continue;
        const Setting& setting = settingOf(item);
        const double presentPct = item.watch.presentPct();
        if (item.wish.holds && presentPct > setting.nearest(0).value)
            send(i, setting.nearest(0), "overload: hold");
        if (item.wish.holds || !trusted)
            continue;
        const WireValue value = valueFor(item, item.wish.atMostPct, item.wish.mayRaise);
        const bool nearEnough =
            setting.isWithinLimits(presentPct) && !(presentPct > item.watch.ceilingPct()) &&
            std::abs(std::clamp(item.wish.atMostPct, setting.min, setting.max) - presentPct) <
                deadBandSteps * std::max(setting.resolution(), finestOverrideStepPct);
        if (value.value != presentPct && !nearEnough)
            send(i, value, item.wish.why);
    }
}

void WriteGate::fallToSafe() {
    if (heartbeat_ && !heartbeat_->isOurs)
        return;
    for (std::size_t i = 0; state_ == State::Armed && i < overrides_.size(); ++i) {
        Override& item = overrides_[i];
        item.wish.atMostPct = gap;
        if (item.watch.presentPct() > settingOf(item).safeValue().value)
            lowerToSafe(i, "safe value: stale input");
    }
}

void WriteGate::lowerToSafe(std::size_t index, const QString& why) {
    if (std::exchange(overrides_[index].checking, true))
        return;
    // The polls may be what is stale, and the operator may have gone below the safe value since.
    const std::size_t setting = overrides_[index].setting;
    link_.read(setting, [this, index, setting, why, arming = arming_](double pct) {
        const WireValue safe = link_.profile().settings[setting].safeValue();
        if (arming != arming_) {
            if (pct > safe.value && state_ == State::ReadOnly)
                link_.write(setting, pct, safe, why, [](const WriteResult& /*inTheAuditLog*/) {});
            return;
        }
        Override& item = overrides_[index];
        item.checking = false;
        item.unreadInARow = isGap(pct) ? item.unreadInARow + 1 : 0;
        // Once the heartbeat stops, the machine's watchdog lowers what cannot be read from here.
        const QString cause = item.unreadInARow >= failuresUntilFault
                                  ? Text::tr("%1 cannot be read").arg(settingOf(item).name)
                                  : takeReading(item, pct);
        if (!cause.isEmpty() && state_ == State::Armed)
            abandon(cause, false);
        else if (!isGap(pct) && item.watch.presentPct() > safe.value)
            send(index, safe, why);
    });
}

void WriteGate::send(std::size_t index, WireValue value, const QString& why) {
    Override& item = overrides_[index];
    item.watch.onSent(value.value, polledS_);
    item.touched = true;
    ++item.inFlight;
    link_.write(
        item.setting, held_[item.setting], value, why,
        [this, index, value, arming = arming_](const WriteResult& result) {
            if (arming != arming_)
                return;
            Override& written = overrides_[index];
            --written.inFlight;
            if (result.outcome == WriteOutcome::Written) {
                held_[written.setting] = value.value;
                written.failuresInARow = 0;
                return;
            }
            written.watch.onFailed();
            if (++written.failuresInARow >= failuresUntilFault && state_ == State::Armed)
                abandon(Text::tr("writing %1 fails (%2)").arg(settingOf(written).name, result.problem), true);
        });
}

void WriteGate::listenForOtherBeats() {
    heartbeat_.value().inFlight = true;
    link_.readBeat([this, arming = arming_](double count) {
        if (arming != arming_ || !heartbeat_)
            return;
        heartbeat_->inFlight = false;
        const double before = std::exchange(heartbeat_->foundCount, count);
        const double periodS = link_.profile().heartbeatMs.value_or(0) / 1000.0;
        if (!(count > 0) || count == before)
            heartbeat_->isOurs = true;
        else if (isGap(before))  // A count is also what a controller that died has left.
            heartbeat_->dueS = polledS_ + std::max(2.5 * periodS, leastListeningS);
        else if (state_ == State::Armed)
            abandon(Text::tr("another Sparkout is in control: its heartbeat counts"), false);
        beatIfDue(polledS_);
    });
}

void WriteGate::beatIfDue(double timeS) {
    if (state_ != State::Armed || !heartbeat_ || heartbeat_->inFlight || timeS < heartbeat_->dueS)
        return;
    if (!heartbeat_->isOurs)
        return listenForOtherBeats();
    const int oldCount = std::exchange(heartbeat_->count, heartbeat_->count % highestHeartbeat + 1);
    heartbeat_->dueS = timeS + link_.profile().heartbeatMs.value_or(0) / 1000.0;
    heartbeat_->inFlight = true;
    link_.beat(oldCount, heartbeat_->count, oldCount == 0 ? "heartbeat starts" : "",
               [this, arming = arming_](const WriteResult& result) {
                   if (arming != arming_ || !heartbeat_)
                       return;
                   heartbeat_->inFlight = false;
                   heartbeat_->arrived = heartbeat_->arrived || result.outcome == WriteOutcome::Written;
                   int& failures = heartbeat_->failuresInARow;
                   failures = result.outcome == WriteOutcome::Written ? 0 : failures + 1;
                   if (failures >= failuresUntilFault && state_ == State::Armed)
                       abandon(Text::tr("writing the heartbeat fails (%1)").arg(result.problem), true);
               });
}

void WriteGate::push(std::vector<SettingChange> changes, PushDone done, const QString& why) {
    changes = checkPush(link_.profile(), changes);
    if (state_ != State::Armed || pushing_)
        throw Error(pushing_ ? Text::tr("Another push is under way.")
                             : Text::tr("The machine is read-only. Arm it to push."),
                    Error::Kind::Machine);
    for (const Override& item : overrides_) {
        const QString& name = settingOf(item).name;
        if (std::any_of(changes.begin(), changes.end(),
                        [&name](auto& change) { return change.name == name; }))
            throw Error(Text::tr("The push is refused: the override table is driving %1.").arg(name),
                        Error::Kind::Machine);
    }
    pushing_ = true;
    runPush(
        link_, std::move(changes), [this, arming = arming_] { return arming == arming_; },
        why.isEmpty() ? "push" : why, why.isEmpty() || forOnePush_,
        [this, routine = !why.isEmpty(), done = std::move(done)](const PushResult& result) {
            pushing_ = false;
            if (!routine || result.outcome != PushResult::Outcome::Done)
                report_(result.outcome == PushResult::Outcome::Done ? Severity::Info : Severity::Alarm,
                        "push", Text::tr("Push: %1").arg(result.message));
            done(result);
            if (state_ == State::Stopping)
                restoreFrom(0, failuresUntilFault);
            else if (state_ == State::ReadOnly)
                becomeReadOnly();
        });
}

void WriteGate::stop(std::function<void()> done) {
    if (state_ == State::ReadOnly && !pushing_)
        return done();
    waitingForStop_.push_back(std::move(done));
    if (state_ != State::Armed)
        return;
    state_ = State::Stopping;
    restoreFailed_ = false;
    if (!pushing_)
        restoreFrom(0, failuresUntilFault);
}

WireValue WriteGate::valueOnStop(const Override& item) const {
    const double ownPct = item.watch.ownPct();
    const double presentPct = item.watch.presentPct();
    const OverrideWish& wish = item.wish;
    const bool mayRaise = wish.mayRaise && !isGap(wish.atMostPct);
    if (ownPct <= presentPct || (mayRaise && wish.atMostPct >= ownPct) ||
        (link_.profile().restoreOnStop && !wish.holds))
        return settingOf(item).nearest(ownPct);
    return mayRaise && wish.atMostPct > presentPct ? valueFor(item, wish.atMostPct, true)
                                                   : settingOf(item).nearest(presentPct);
}

void WriteGate::restoreFrom(std::size_t index, int triesLeft) {
    if (index == overrides_.size())
        return finishStop();
    link_.read(overrides_[index].setting, [this, index, triesLeft, arming = arming_](double pct) {
        if (arming != arming_)
            return;
        Override& item = overrides_[index];
        if (isGap(pct))
            return item.touched ? onRestoreFailed(index, triesLeft, Text::tr("it cannot be read"))
                                : restoreFrom(index + 1, failuresUntilFault);
        takeReading(item, pct);
        const WireValue value = valueOnStop(item);
        if (value.value == item.watch.presentPct())
            return onRestored(index, value.value);
        link_.write(item.setting, item.watch.presentPct(), value, "restore on stop",
                    [this, index, triesLeft, arming, value](const WriteResult& result) {
                        if (arming != arming_)
                            return;
                        if (result.outcome == WriteOutcome::Written)
                            return onRestored(index, value.value);
                        Override& failed = overrides_[index];
                        failed.watch.onSent(value.value, polledS_);
                        failed.watch.onFailed();
                        onRestoreFailed(index, triesLeft, result.problem);
                    });
    });
}

void WriteGate::onRestoreFailed(std::size_t index, int triesLeft, const QString& problem) {
    if (triesLeft > 1)
        return restoreFrom(index, triesLeft - 1);
    const Override& item = overrides_[index];
    restoreFailed_ = true;
    fault_ = Text::tr("%1 could not be restored to %2 (%3); it last read %4")
                 .arg(settingOf(item).name, shown(item.watch.ownPct()), problem, shown(item.watch.heldPct()));
    report_(Severity::Alarm, "write_failed", fault_ + '.');
    restoreFrom(index + 1, failuresUntilFault);
}

void WriteGate::onRestored(std::size_t index, double pct) {
    const Override& item = overrides_[index];
    held_[item.setting] = pct;
    if (pct < item.watch.ownPct()) {
        leftLowerPct_[settingOf(item).name] = pct;
        report_(Severity::Warning, "override_left",
                Text::tr(
                    "%1 is left at %2, because it is not safe to go back to %3 now. Raise it at the machine.")
                    .arg(settingOf(item).name, shown(pct), shown(item.watch.ownPct())));
    }
    restoreFrom(index + 1, failuresUntilFault);
}

void WriteGate::finishStop() {
    const auto finish = [this, arming = arming_](const WriteResult& released) {
        if (arming != arming_)
            return;
        if (released.outcome != WriteOutcome::Written)
            report_(Severity::Warning, "write_failed",
                    Text::tr("The heartbeat could not be released (%1), so the machine's watchdog will act.")
                        .arg(released.problem));
        const bool restored = !overrides_.empty() && !restoreFailed_ && leftLowerPct_.isEmpty();
        report_(Severity::Info, "disarmed",
                restored ? Text::tr("Control stopped, and the override restored. Read-only.")
                         : Text::tr("Read-only."));
        becomeReadOnly();
    };
    // A count of 0 tells the machine that the PC left on purpose. After a failed restore its watchdog should
    // act.
    if (heartbeat_ && heartbeat_->count > 0 && !restoreFailed_)
        link_.beat(heartbeat_->count, 0, "heartbeat released", finish);
    else
        finish({WriteOutcome::Written});
}

void WriteGate::abandon(const QString& cause, bool trySafe) {
    QString text = Text::tr("Disarmed: %1.").arg(cause);
    for (std::size_t i = 0; i < overrides_.size(); ++i) {
        const Override& item = overrides_[i];
        const WireValue safe = settingOf(item).safeValue();
        text += ' ' + Text::tr("%1 last read %2.").arg(settingOf(item).name, shown(item.watch.heldPct()));
        // An override that was never touched is still the machine's own.
        if (trySafe && item.touched && item.watch.presentPct() > safe.value) {
            lowerToSafe(i, "safe value: control gave up");
            text += ' ' +
                    Text::tr("If it is still above its safe value, %1, that is sent.").arg(shown(safe.value));
        }
    }
    fault_ = cause;
    report_(Severity::Alarm, "write_failed", text);
    becomeReadOnly();
}

void WriteGate::onSilence(double silentS) {
    if (state_ != State::Armed || (overrides_.empty() && !heartbeat_))
        return;
    abandon(Text::tr("nothing was read from the machine for %1 s").arg(shownFixed(silentS, 1)), true);
}

void WriteGate::onLinkLost() {
    if (state_ != State::ReadOnly) {
        QString text = Text::tr("Disarmed, because the link was lost.");
        for (const Override& item : overrides_)
            text += ' ' + Text::tr("%1 was left at about %2, not restored to %3.")
                              .arg(settingOf(item).name, shown(item.watch.presentPct()),
                                   shown(item.watch.ownPct()));
        report_(Severity::Alarm, "disarmed", text);
        becomeReadOnly();
    }
    std::fill(held_.begin(), held_.end(), gap);
}

void WriteGate::becomeReadOnly() {
    state_ = State::ReadOnly;
    ++arming_;
    overrides_.clear();
    heartbeat_.reset();
    claim_.reset();
    if (pushing_)
        return;  // The push will come back here when it ends.
    for (const auto& done : std::exchange(waitingForStop_, {}))
        done();
}

}  // namespace sparkout
