#pragma once

#include "machine/rule.h"
#include "plunge/files/plunge_job_file.h"
#include "plunge/plunge_report.h"

namespace sparkout {

/// Throws if the job is impossible, or needs a signal or setting that the machine lacks.
void checkJobFits(const NamedJob& job, const MachinePoints& profile);
[[nodiscard]] QStringList settingsDrivenBy(const PlungeJob& job);

[[nodiscard]] RunEvent announcementOf(const std::optional<NamedJob>& job);

struct PlungeStatus {
    std::optional<PlungeMode> running;  ///< Empty while the machine has its own program.
    Fallback fallback = Fallback::None;
    RateState rate = RateState::Idle;
    int stepsDown = 0;
    bool dressWanted = false;
    double sharpnessNUm = gap;  ///< Of the last part.
    double partsUntilDress = gap;
};

/// A plunge job on one machine: it measures each part, answers the machine's call for the next cycle, steers
/// the removal rate and asks for dressing. docs/plunge-machines.md has the machine's side.
class PlungeRule final : public Rule {
public:
    PlungeRule(const MachinePoints& profile, const NamedJob& job, EventReport report);

    /// What was learned carries over, unless the wheel, the work or the way to measure force has changed.
    void use(const NamedJob& job);
    /// Another rule may lower the feed at any time.
    void shareOverride(bool shared) { overrideIsShared_ = shared; }
    Wishes step(const RuleInputs& poll, RuleReadings& readings) override;
    [[nodiscard]] const PlungeStatus& status() const { return status_; }

private:
    /// Of the present poll; a gap for one that the machine lacks.
    [[nodiscard]] double value(const QString& name) const;
    void followDressing();
    void finishPart(const MeasuredPart& measured);
    void wantDress(const QString& cause);
    void answerMachine();
    void offerCycle();
    /// Returns false if the gate would not take it.
    bool push(const std::vector<std::pair<QString, double>>& wanted, const QString& why);

    const MachinePoints& profile_;
    EventReport report_;
    QStringList names_;  ///< Of the signals and then the settings.
    std::vector<double> values_;
    NamedJob job_;
    PlungeJob expected_;
    PartTracker tracker_;
    PlungeLearner learner_;
    RateController rate_;
    PlungeStatus status_;
    std::optional<PushWish> push_;
    bool armed_ = false;
    bool overrideIsShared_ = false;
    int parts_ = 0;
    bool afterDress_ = false;
    double dressCount_ = gap;
    double answeredRequest_ = gap;
    double dressAskedAtRequest_ = gap;
    PlungeMode offered_ = PlungeMode::Conventional;
};

}  // namespace sparkout
