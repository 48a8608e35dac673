#pragma once

#include "job/advice_report.h"
#include "knowledge/cut_learning.h"
#include "station/connection.h"
#include "store/database.h"

namespace sparkout {

/// Learns each cut of a connected machine. With a job, it also pushes the next step of the advice between
/// parts, for as long as the machine is armed. It lives in the thread that reads the connection, and tells
/// what it does through the run's events.
class AdviceLoop {
public:
    /// Throws if the machine cannot teach the model, or cannot take the job's advice.
    AdviceLoop(Connection& connection, const Database& workspace, NamedModel model, CutMapping mapping,
               std::optional<NamedSetup> job = {});

    void take(const Frame& frame);
    /// Whether a cut chattered narrows what is believed of the modes.
    void take(const RunEvent& event);
    /// Moves a pending advice or push on. Call it many times a second.
    void attend();

    [[nodiscard]] const NamedModel& model() const { return model_; }
    [[nodiscard]] const std::optional<NamedSetup>& job() const { return job_; }
    [[nodiscard]] std::size_t cutCount() const { return cuts_.size(); }
    /// Adds this run's cuts to a model, which may have been edited since.
    [[nodiscard]] LearnedCuts teach(const KnowledgeModel& model, const LearningOptions& options = {}) const;
    /// What it did last.
    [[nodiscard]] const QString& news() const { return news_; }

private:
    void learn(const SteadyCut& cut);
    void addTestCut(bool chattered);
    void pushStep(const Condition& step, const Frame& now);
    void tell(Severity severity, const QString& kind, const QString& text, const QJsonObject& data = {});

    Connection& connection_;
    const Database& workspace_;
    NamedModel model_;
    CutMapping mapping_;
    std::optional<NamedSetup> job_;
    std::vector<ChannelInfo> channels_;
    RunInfo run_;
    CutTracker tracker_;
    std::vector<SteadyCut> cuts_;
    QString news_;

    std::size_t pause_ = 0;  ///< The channel that tells when a push may come.
    bool pauseIsZero_ = true;
    std::optional<CutPoint> cutAt_;  ///< What the machine was set to when the present or last cut began.
    bool paused_ = true;
    bool chatters_ = false;
    bool chatteredInCut_ = false;
    bool stepIsDue_ = false;
    CutPoint stepFrom_;
    std::future<std::optional<Condition>> step_;
};

}  // namespace sparkout
