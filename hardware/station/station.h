#pragma once

#include "job/machine_rules.h"
#include "machine/arbiter.h"
#include "machine/trusted_readings.h"
#include "station/frame.h"
#include "station/playback.h"
#include "station/poller.h"
#include "station/stream_reader.h"
#include "station/write_gate.h"

namespace sparkout {

struct StationStatus : RuleStatus {
    double timeS = 0;
    LinkHealth link;
    QString streamProblem;  ///< Why one of the streams brings no samples.
    WriteGate::State gate = WriteGate::State::ReadOnly;
    bool inputStale = false;
    double ceilingPct = gap;       ///< That the operator has set on an override.
    bool ceilingWasFound = false;  ///< On arming, so that the user may lift it.
    bool stopsAfterCut = false;
    QMap<QString, double> leftLowerPct;  ///< The overrides that the last stop could not give back.
    QString fault;  ///< Why arming was refused at the start, or why the machine would not take a write.
    SharedFrame latest;
    std::vector<LoadLevel> levels;  ///< Per signal.
};

struct StationOptions {
    std::optional<NamedTable> table;
    std::optional<NamedJob> job;
    /// The user's wish to arm as soon as the machine answers. It holds for the first answer only.
    std::optional<ArmFor> armAtStart;
    Clock steppedClock;                  ///< For a simulator that runs faster than real time.
    std::shared_ptr<Playback> playback;  ///< Takes the place of the link and the streams.
    /// Of the machine. A connection takes it from the workspace if it is not given.
    std::optional<Commissioning> known;
    std::vector<PartOutcome> earlierParts;
    double stableNUm = gap;  ///< A connection takes it from the job's stability setup.
};

/// Where a station's results go. All are called in its thread, and none may wait.
struct StationOutputs {
    std::function<void(const SharedFrame&)> frame;
    std::function<void(const SharedBlock&)> block;
    std::function<void(const RunEvent&)> event;
    std::function<void(const StationStatus&)> status;
    AuditSink audit;
    std::function<bool()> keepsUp;  ///< A replay waits while this is false.
    std::function<void()> catchUp;  ///< Waits for the work on the fast signals, where time waits too.
};

/// One connected machine: polls it, watches its limits, runs the rules and feeds the write gate.
/// It lives in one thread, and touches neither the disk nor the window.
class Station {
public:
    Station(MachineProfile profile, const StationOptions& options, StationOutputs outputs);

    /// Takes effect from the next poll. With no rule, an armed station only pushes.
    void useRules(const RuleChoice& choice);
    [[nodiscard]] const RuleChoice& ruleChoice() const { return rules_.choice(); }
    void setLimits(const QString& signal, const SignalLimits& limits);
    void arm(ArmFor purpose);
    /// Ends whatever a rule holds back until the user says so.
    void release();
    void takeRecommendation(int afterPart);
    void liftFoundCeiling();
    /// Tells the rules what was found in the fast signals.
    void hear(const RunEvent& event) { rules_.hear(event); }
    void stopControl();
    /// Stops once no rule sees a cut, when the override can be given back whole.
    void stopAfterCut();
    void push(std::vector<SettingChange> changes, PushDone done, const QString& why);
    void readSetting(std::size_t setting, const std::function<void(double value)>& done);
    /// Stops control and polling. The station may be destroyed once `done` has returned.
    void shutDown(std::function<void()> done);

private:
    [[nodiscard]] EventReport reporter();
    void onPolled(double timeS, std::vector<double> values);
    void onLinkState(LinkHealth::State was);
    void armAtStart();
    void watchLimits(double timeS, const std::vector<double>& values);
    void watchReadProblems();
    void drive(double timeS, const Verdict& verdict);
    void supervise();
    void watchSilence();
    void stopIfCutIsOver(double timeS, const Verdict& verdict);
    [[nodiscard]] bool isOverdue(double inputTimeS) const;
    void emitFrame(double timeS, std::vector<double> values, const Verdict& verdict);
    void report(Severity severity, const QString& kind, const QString& text, const QJsonObject& data = {});
    void publishStatus();

    MachineProfile profile_;
    StationOutputs outputs_;
    MachineRules rules_;  ///< Before all that reports.
    std::shared_ptr<Playback> playback_;
    std::unique_ptr<MachineLink> link_;
    WriteGate gate_;
    Poller poller_;
    std::vector<std::unique_ptr<StreamReader>> streams_;
    QTimer supervision_;
    std::optional<ArmFor> armAtStart_;
    TrustedReadings trusted_;

    std::vector<RunEvent> announcements_;  ///< They wait for the first poll that the rules see.
    QStringList drivenNames_;
    std::vector<std::size_t> driven_;  ///< The settings that take the rules' overrides.
    std::vector<LimitMonitor> monitors_;
    bool grindsPlunges_;
    bool timeWaits_;
    StationStatus status_;
    double lastInputS_ = 0;
    double lastHeardS_ = gap;
    double lastInCutS_ = gap;
    int goodPollsInARow_ = 0;
    double lastReadProblemS_ = gap;
};

}  // namespace sparkout
