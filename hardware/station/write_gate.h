#pragma once

#include "machine/methods/override_watch.h"
#include "machine/rule.h"
#include "station/machine_claim.h"
#include "station/push.h"

#include <QMap>

#include <span>

namespace sparkout {

enum class ArmFor {
    Control,  ///< With the heartbeat.
    OnePush,  ///< Without it, so that a script's push cannot reset a watchdog that has tripped.
};

/// Every write to a machine passes here. docs/safety.md gives the rules that it keeps.
class WriteGate {
public:
    enum class State { ReadOnly, Armed, Stopping };
    using Report = std::function<void(Severity, const QString& kind, const QString& text)>;

    WriteGate(const MachineProfile& profile, MachineLink& link, AuditSink audit, Report report);

    [[nodiscard]] State state() const { return state_; }
    /// Why the machine last would not take the gate's writes. Empty if it always did.
    [[nodiscard]] const QString& fault() const { return fault_; }

    /// The overrides that the last stop could not give back, and where it left them.
    [[nodiscard]] const QMap<QString, double>& leftLowerPct() const { return leftLowerPct_; }
    /// The lowest ceiling on an override, or a gap.
    [[nodiscard]] double ceilingPct() const;
    [[nodiscard]] bool hasFoundCeiling() const;
    /// If not, even a step down may be a step up from where the knob has gone unseen.
    [[nodiscard]] bool seesOverrides() const;
    void liftFoundCeilings();

    /// Takes the settings as the latest poll found them.
    void observe(std::span<const double> settingValues, double timeS);

    /// `overrides` are the settings that `command` drives. Throws if one of them could not be restored later.
    void arm(ArmFor purpose, const std::vector<std::size_t>& overrides);
    /// Sends each override's value, clamped, unless the machine has it already. Does nothing unless armed.
    /// Of wishes that are not `trusted`, only a hold is sent.
    void command(std::span<const OverrideWish> wishes, bool trusted);
    /// Never raises an override: without its input, a controller must not speed a machine up.
    void fallToSafe();
    void beatIfDue(double timeS);
    /// A push that gives its `why` is one of many, and is reported only if it fails.
    void push(std::vector<SettingChange> changes, PushDone done, const QString& why = {});
    [[nodiscard]] bool mayPush() const {
        return state_ == State::Armed && !pushing_ && (!heartbeat_ || heartbeat_->isOurs);
    }

    /// A normal stop: waits for a push, restores what the last wishes allow of what arming found, and
    /// releases the heartbeat.
    void stop(std::function<void()> done);
    void onLinkLost();
    /// The machine may have restarted, or its watchdog have acted, unseen.
    void onSilence(double silentS);

private:
    struct Override {
        std::size_t setting = 0;
        OverrideWatch watch;
        OverrideWish wish;  ///< The latest.
        bool touched = false;
        bool checking = false;  ///< A read is under way, before the safe value is sent.
        int inFlight = 0;
        int unreadInARow = 0;
        int failuresInARow = 0;
    };

    [[nodiscard]] const Setting& settingOf(const Override& item) const;
    /// Returns why control cannot go on, if so.
    QString takeReading(Override& item, double pct);
    [[nodiscard]] WireValue valueFor(const Override& item, double wantedPct, bool mayRaise) const;
    [[nodiscard]] WireValue valueOnStop(const Override& item) const;
    void send(std::size_t index, WireValue value, const QString& why);
    void lowerToSafe(std::size_t index, const QString& why);
    void listenForOtherBeats();

    void abandon(const QString& cause, bool trySafe);
    void restoreFrom(std::size_t index, int triesLeft);
    void onRestoreFailed(std::size_t index, int triesLeft, const QString& problem);
    void onRestored(std::size_t index, double pct);
    void finishStop();
    void becomeReadOnly();

    AuditedLink link_;
    Report report_;
    State state_ = State::ReadOnly;
    QString fault_;
    std::vector<double> held_;
    double polledS_ = 0;
    bool forOnePush_ = false;
    QMap<QString, double> leftLowerPct_;
    std::vector<Override> overrides_;
    int arming_ =
        0;  ///< Changes with each arming and disarming, so that a late answer finds that it is void.
    bool pushing_ = false;
    bool restoreFailed_ = false;
    std::vector<std::function<void()>> waitingForStop_;

    struct Heartbeat {
        int count = 0;
        double dueS = 0;
        bool inFlight = false;
        bool arrived = false;
        bool isOurs = false;  ///< Nobody else advances it.
        double foundCount = gap;
        int failuresInARow = 0;
    };
    std::optional<Heartbeat> heartbeat_;
    std::optional<MachineClaim> claim_;
};

}  // namespace sparkout
