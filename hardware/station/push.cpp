#include "station/push.h"

#include "base/error.h"
#include "base/text.h"
#include "store/audit_log.h"

#include <QTimer>

#include <algorithm>

namespace sparkout {
namespace {

// A PLC may show a written value only after its next scan.
constexpr int readBackTries = 4;
constexpr int readBackPauseMs = 40;
/// Or it may take the value, and put it right a scan later.
constexpr int settleMs = 60;
/// Writes that lie further apart belong to different pushes.
constexpr int longestWriteMs = 1500;
constexpr int searchedWrites = 20'000;

class PushRun : public std::enable_shared_from_this<PushRun> {
public:
    PushRun(AuditedLink& link, std::vector<SettingChange> changes, std::function<bool()> mayWrite,
            QString why, bool settles, PushDone done)
        : link_(link), changes_(std::move(changes)), mayWrite_(std::move(mayWrite)), why_(std::move(why)),
          settles_(settles), done_(std::move(done)) {}

    void checkOldFrom(std::size_t i) {
        if (i == changes_.size())
            return writeFrom(0);
        link_.read(settingIndex(i), [self = shared_from_this(), i](double value) {
            SettingChange& change = self->changes_[i];
            change.heldValue = value;
            if (value == change.oldValue)
                return self->checkOldFrom(i + 1);
            self->finish(
                PushResult::Outcome::Refused,
                (isGap(value)
                     ? Text::tr("Nothing was written: %1 cannot be read, so it could not be restored.")
                     : Text::tr("Nothing was written: %1 has changed since the preview."))
                    .arg(change.name));
        });
    }

private:
    using Step = std::function<void(const QString& problem)>;

    [[nodiscard]] std::size_t settingIndex(std::size_t i) const {
        return link_.profile().findSetting(changes_[i].name).value();
    }
    [[nodiscard]] const Setting& setting(std::size_t i) const {
        return link_.profile().settings[settingIndex(i)];
    }

    void writeFrom(std::size_t i) {
        if (i == changes_.size() && settles_)
            return QTimer::singleShot(settleMs, [self = shared_from_this()] { self->confirmFrom(0); });
        if (i == changes_.size())
            return confirmFrom(i);
        put(i, changes_[i].newValue, why_, [self = shared_from_this(), i](const QString& problem) {
            if (problem.isEmpty())
                return self->writeFrom(i + 1);
            self->fail(i, problem, i + 1);
        });
    }

    void confirmFrom(std::size_t i) {
        if (i == changes_.size())
            return finish(PushResult::Outcome::Done, Text::tr("Written and read back."));
        if (!mayWrite_())
            return fail(i, Text::tr("the machine is no longer armed"), changes_.size());
        readBack(i, changes_[i].newValue, 1, [self = shared_from_this(), i](const QString& problem) {
            problem.isEmpty() ? self->confirmFrom(i + 1) : self->fail(i, problem, self->changes_.size());
        });
    }

    void fail(std::size_t i, const QString& problem, std::size_t written) {
        failure_ = Text::tr("The push failed at %1: %2.").arg(changes_[i].name, problem);
        restoreBefore(written);
    }

    void restoreBefore(std::size_t end) {
        if (end == 0)
            return reportFailure();
        const SettingChange& change = changes_[end - 1];
        if (change.heldValue == change.oldValue || (change.oldValue < 0 && setting(end - 1).min >= 0))
            return restoreBefore(end - 1);
        put(end - 1, change.oldValue, "restore after a failed push",
            [self = shared_from_this(), end](const QString& /*problem*/) { self->restoreBefore(end - 1); });
    }

    void put(std::size_t i, double value, const QString& why, const Step& then) {
        if (!mayWrite_())
            return then(Text::tr("the machine is no longer armed"));
        link_.write(settingIndex(i), changes_[i].heldValue, setting(i).nearest(value), why,
                    [self = shared_from_this(), i, value, then](const WriteResult& result) {
                        if (result.outcome == WriteOutcome::NotSent)
                            return then(result.problem);
                        const bool written = result.outcome == WriteOutcome::Written;
                        self->readBack(
                            i, value, written ? readBackTries : 1, [result, then](const QString& problem) {
                                then(result.outcome == WriteOutcome::Written ? problem : result.problem);
                            });
                    });
    }

    void readBack(std::size_t i, double expected, int triesLeft, const Step& then) {
        link_.read(settingIndex(i), [self = shared_from_this(), i, expected, triesLeft, then](double value) {
            self->changes_[i].heldValue = value;
            if (value == expected)
                return then({});
            if (triesLeft > 1)
                return QTimer::singleShot(readBackPauseMs,
                                          [=] { self->readBack(i, expected, triesLeft - 1, then); });
            then(isGap(value) ? Text::tr("it could not be read back")
                              : Text::tr("it reads back as %1, not %2").arg(shown(value), shown(expected)));
        });
    }

    void reportFailure() {
        const auto isRestored = [](const SettingChange& change) {
            return change.heldValue == change.oldValue;
        };
        if (std::all_of(changes_.begin(), changes_.end(), isRestored))
            return finish(PushResult::Outcome::Restored,
                          failure_ + ' ' + Text::tr("The machine holds its old values."));
        QStringList held;
        for (const SettingChange& change : changes_)
            held.append(isGap(change.heldValue)
                            ? Text::tr("%1 is unknown (it was %2, and %3 was sent)")
                                  .arg(change.name, shown(change.oldValue), shown(change.newValue))
                            : Text::tr("%1 = %2 (it was %3)")
                                  .arg(change.name, shown(change.heldValue), shown(change.oldValue)));
        finish(PushResult::Outcome::NotRestored,
               failure_ + ' ' +
                   Text::tr("The old values could NOT be restored. The machine now holds: %1.")
                       .arg(held.join("; ")));
    }

    void finish(PushResult::Outcome outcome, const QString& message) { done_({outcome, changes_, message}); }

    AuditedLink& link_;
    std::vector<SettingChange> changes_;
    std::function<bool()> mayWrite_;
    QString why_;
    bool settles_;
    PushDone done_;
    QString failure_;
};

}  // namespace

void runPush(AuditedLink& link, std::vector<SettingChange> changes, std::function<bool()> mayWrite,
             const QString& why, bool settles, PushDone done) {
    std::make_shared<PushRun>(link, std::move(changes), std::move(mayWrite), why, settles, std::move(done))
        ->checkOldFrom(0);
}

std::vector<SettingChange> beforeLastPush(const Database& workspace, const QString& machine) {
    const std::vector<AuditEntry> log = readAuditLog(workspace, searchedWrites);
    std::vector<SettingChange> changes;
    const AuditEntry* later = nullptr;
    for (std::size_t left = log.size(); left > 0; --left) {
        const AuditEntry* entry = &log[left - 1];
        if (entry->machine != machine || (entry->why != "push" && !entry->why.startsWith("advice")))
            continue;
        if (later != nullptr && (entry->why != later->why || entry->sequence + 1 != later->sequence ||
                                 entry->whenUtc.msecsTo(later->whenUtc) > longestWriteMs ||
                                 std::ranges::count(changes, entry->setting, &SettingChange::name) > 0))
            break;
        // A push that a lost link has torn could not restore itself, so it needs this most.
        if (entry->outcome == WriteOutcome::Refused)
            throw Error(Text::tr("The last push to %1 failed, so there is nothing to go back from.")
                            .arg(inQuotes(machine)));
        changes.push_back({entry->setting, entry->oldValue});
        later = entry;
    }
    if (changes.empty())
        throw Error(Text::tr("The audit log has no push to %1 to go back from.").arg(inQuotes(machine)));
    return changes;
}

}  // namespace sparkout
