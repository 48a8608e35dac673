#pragma once

#include "machine/background_work.h"
#include "plunge/plunge_machine.h"
#include "plunge/plunge_report.h"

namespace sparkout {

[[nodiscard]] RunEvent announcementOf(const std::optional<NamedJob>& job);

struct PlungeStatus {
    std::optional<PlungeMode> running;  ///< Empty while the machine has its own program.
    Fallback fallback = Fallback::None;
    RateState rate = RateState::Idle;
    int stepsDown = 0;
    bool dressWanted = false;
    bool withheld = false;      ///< No cycle is sent until the user says so.
    double sharpnessNUm = gap;  ///< Of the last part.
    double partsUntilDress = gap;
    Production own;  ///< Of the machine's program.
    Production sent;
    std::shared_ptr<const Commissioning> known;
};

/// A plunge job on one machine: it measures each part, answers the machine's call for the next cycle, steers
/// the removal rate and asks for dressing. docs/plunge-machines.md has the machine's side.
class PlungeRule final : public Rule {
public:
    PlungeRule(const MachinePoints& machine, const NamedJob& job, const Commissioning& known,
               EventReport report);

    /// What was learned of the wheel carries over, unless it, the work or the way to measure force has
    /// changed.
    void use(const NamedJob& job);
    /// Another rule may lower the feed at any time.
    void shareOverride(bool shared) { overrideIsShared_ = shared; }
    /// The cycles that are not yet sent, and the dressings, take these in place of the job's own.
    void steer(const CutConditions& conditions);
    /// `severity` holds where the machine can be told. Otherwise it is an alarm.
    void wantDress(const QString& cause, Severity severity = Severity::Warning);
    /// The machine gets no answer while a decision is on its way.
    void holdAnswer(bool hold) { holdsAnswer_ = hold; }
    [[nodiscard]] bool isMeasuring() const { return measuring_.has_value(); }
    [[nodiscard]] const PlungePoll& poll() const { return poll_; }
    [[nodiscard]] const PlungeJob& job() const { return job_.job; }
    Wishes step(const RuleInputs& inputs, RuleReadings& readings) override;
    void release() override;
    void finish() override;
    [[nodiscard]] const PlungeStatus& status() const { return status_; }

private:
    /// A part on its way through the fit, which takes longer than a poll.
    struct Measuring {
        PartPolls trace;
        PartRecord record;
        double mostStockLeftUm = gap;
        PlungeJob job;
        std::future<PartFit> fit;
    };

    void onIdle(double timeS);
    void startMeasuring(PartPolls trace, const RuleInputs& inputs);
    void finishMeasuring();
    void judgeSize(const PartRecord& part, const Measuring& measured);
    void withhold(const QString& cause);
    void reportKnown();
    void followWheel();
    void expect();
    [[nodiscard]] OverrideWish steerRate(const PlungeInputs& inputs, const PartTracker::Step& tracked);
    [[nodiscard]] PlungeJob nextJob() const { return steered_ ? job_.job.with(*steered_) : job_.job; }
    [[nodiscard]] std::optional<PushWish> commandGauge(const PlungeInputs& inputs,
                                                       const PartTracker::Step& tracked, bool mayPush);
    [[nodiscard]] PushWish askForDressing();
    [[nodiscard]] std::optional<PushWish> answerMachine(const RuleInputs& inputs);
    [[nodiscard]] std::optional<PushWish> offer(const NextCycle& next);
    [[nodiscard]] OverrideSpan overrideSpan() const;

    const MachinePoints& machine_;
    EventReport report_;
    PlungePoll poll_;
    NamedJob job_;
    PlungeJob expectedJob_;
    SteeredPlant expectedPlant_;
    PartTracker tracker_;
    PlungeLearner learner_;
    RateController rate_;
    PlungeStatus status_;
    bool armed_ = false;
    bool overrideIsShared_ = false;

    int parts_ = 0;
    int partsReported_ = 0;  ///< That the last event on the machine's traits rested on.
    double lastPartEndS_ = gap;
    std::optional<Measuring> measuring_;
    bool partsMissed_ = false;
    bool afterDress_ = false;
    double dressCount_ = gap;
    double dressAskedAtRequest_ = gap;

    std::future<NextCycle> planning_;
    double plannedRequest_ = gap;
    double answeredRequest_ = gap;
    NextCycle offered_;
    PlungeJob offeredJob_;
    std::optional<CutConditions> steered_;
    bool holdsAnswer_ = false;
    double overlapToRestore_ = gap;  ///< What the machine had before a dressing of ours.
    double askedOverlap_ = gap;
    double wheelOverlap_ = gap;
    double cuttingSinceS_ = gap;
    double inCutSinceS_ = gap;
    double gaugeCommandS_ = gap;
    std::optional<PlungeCycle> runningCycle_;
    std::optional<PlungeCycle> failedCycle_;
    int missesInARow_ = 0;
};

}  // namespace sparkout
