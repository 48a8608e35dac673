#include "station/write_gate.h"

#include "base/error.h"
#include "base/text.h"

#include <algorithm>

namespace sparkout {
namespace {

constexpr int failuresUntilFault = 3;
constexpr double contradictionUntilFaultS = 1;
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
    QString contradiction;
    for (Override& item : overrides_) {
        // A PLC may lag or round. One that stays at some other value is not listening, or someone else
        // writes.
        const double value = settingValues[item.setting];
        if (!(std::abs(value - item.sent) >= 1))
            item.contradictedSinceS = gap;
        else if (isGap(item.contradictedSinceS) || value != held_[item.setting])
            item.contradictedSinceS = timeS;
        else if (timeS - item.contradictedSinceS > contradictionUntilFaultS)
            contradiction = Text::tr("%1 stays at %2 although %3 was written")
                                .arg(settingOf(item).name, shown(value), shown(item.sent));
    }
    held_.assign(settingValues.begin(), settingValues.end());
    if (!contradiction.isEmpty() && state_ == State::Armed)
        abandon(contradiction, false);
}

double WriteGate::presentPct(const Override& item) const {
    return (item.inFlight > 0 || isGap(held_[item.setting])) && !isGap(item.sent) ? item.sent
                                                                                  : held_[item.setting];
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
        taken.push_back({setting, held_[setting]});
        found.append(name + " = " + shown(held_[setting]));
    }
    claim_.emplace(link_.profile());
    overrides_ = taken;
    if (purpose == ArmFor::Control && link_.profile().heartbeatMs)
        heartbeat_ = Heartbeat();
    ++arming_;
    state_ = State::Armed;
    fault_.clear();
    report_(Severity::Info, "armed",
            found.isEmpty() ? Text::tr("Armed.") : Text::tr("Armed. Found %1.").arg(found.join(", ")));
}

void WriteGate::command(std::span<const OverrideWish> wishes) {
    if (heartbeat_ && !heartbeat_->arrived)  // The machine could not yet tell if this PC died.
        return;
    for (std::size_t i = 0; state_ == State::Armed && i < overrides_.size(); ++i) {
        const Override& item = overrides_[i];
        const Setting& setting = settingOf(item);
        const double wantedPct = std::clamp(std::max(wishes[i].atMostPct, 0.0), setting.min, setting.max);
        const WireValue value = setting.clamped(wantedPct);
        const double heldPct = isGap(held_[item.setting]) ? item.sent : held_[item.setting];
        const bool nearEnough = setting.isWithinLimits(heldPct) &&
                                std::abs(wantedPct - heldPct) <
                                    deadBandSteps * std::max(setting.resolution(), finestOverrideStepPct);
        // While a write is under way this one is dropped: the next poll supersedes it anyway.
        if (item.inFlight == 0 && value.value != heldPct && !nearEnough)
            send(i, value, wishes[i].why);
    }
}

void WriteGate::fallToSafe() {
    for (std::size_t i = 0; state_ == State::Armed && i < overrides_.size(); ++i) {
        const Override& item = overrides_[i];
        const WireValue safe = settingOf(item).clamped(settingOf(item).safe);
        if (!(presentPct(item) <= safe.value))
            send(i, safe, "safe value: stale input");
    }
}

void WriteGate::send(std::size_t index, WireValue value, const QString& why) {
    Override& item = overrides_[index];
    item.sent = value.value;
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
            written.sent = gap;
            if (++written.failuresInARow >= failuresUntilFault && state_ == State::Armed)
                abandon(Text::tr("writing %1 fails (%2)").arg(settingOf(written).name, result.problem), true);
        });
}

void WriteGate::beatIfDue(double timeS) {
    if (state_ != State::Armed || !heartbeat_ || heartbeat_->inFlight || timeS < heartbeat_->dueS)
        return;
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
        why.isEmpty() ? "push" : why,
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

void WriteGate::restoreFrom(std::size_t index, int triesLeft) {
    if (index == overrides_.size())
        return finishStop();
    const Override& item = overrides_[index];
    link_.write(item.setting, isGap(item.sent) ? held_[item.setting] : item.sent,
                settingOf(item).nearest(item.found), "restore on stop",
                [this, index, triesLeft, arming = arming_](const WriteResult& result) {
                    if (arming != arming_)
                        return;
                    const Override& restored = overrides_[index];
                    if (result.outcome == WriteOutcome::Written) {
                        held_[restored.setting] = restored.found;
                    } else if (triesLeft > 1) {
                        return restoreFrom(index, triesLeft - 1);
                    } else {
                        restoreFailed_ = true;
                        fault_ = Text::tr("%1 could not be restored to %2 (%3); it last read %4")
                                     .arg(settingOf(restored).name, shown(restored.found), result.problem,
                                          shown(held_[restored.setting]));
                        report_(Severity::Alarm, "write_failed", fault_ + '.');
                    }
                    restoreFrom(index + 1, failuresUntilFault);
                });
}

void WriteGate::finishStop() {
    const auto finish = [this, arming = arming_](const WriteResult& released) {
        if (arming != arming_)
            return;
        if (released.outcome != WriteOutcome::Written)
            report_(Severity::Warning, "write_failed",
                    Text::tr("The heartbeat could not be released (%1), so the machine's watchdog will act.")
                        .arg(released.problem));
        const bool restored = !overrides_.empty() && !restoreFailed_;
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
        const WireValue safe = settingOf(item).clamped(settingOf(item).safe);
        text += ' ' + Text::tr("%1 last read %2.").arg(settingOf(item).name, shown(held_[item.setting]));
        // An override that was never touched is still the machine's own.
        if (trySafe && item.touched && !(presentPct(item) <= safe.value)) {
            send(i, safe, "safe value: control gave up");
            text += ' ' + Text::tr("Its safe value, %1, was sent.").arg(shown(safe.value));
        }
    }
    fault_ = cause;
    report_(Severity::Alarm, "write_failed", text);
    becomeReadOnly();
}

void WriteGate::onLinkLost() {
    if (state_ != State::ReadOnly) {
        QString text = Text::tr("Disarmed, because the link was lost.");
        for (const Override& item : overrides_)
            text += ' ' + Text::tr("%1 was left at about %2, not restored to %3.")
                              .arg(settingOf(item).name,
                                   shown(isGap(held_[item.setting]) ? item.sent : held_[item.setting]),
                                   shown(item.found));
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
