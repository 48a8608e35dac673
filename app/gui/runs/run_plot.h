#pragma once

#include "gui/shell/workbench.h"
#include "runs/review_plot.h"
#include "runs/span_review.h"

namespace sparkout {

/// Channels of a stored run, one lane each, read anew for whatever is in view.
class RunPlot : public ReviewPlot {
    Q_OBJECT

public:
    explicit RunPlot(Workbench& bench);

    /// Shows all of it, with no replay and no parts.
    void showRun(const RunInfo& run);
    void showEvents(const std::vector<RunEvent>& events);
    /// Channels and state tracks.
    void showChannels(const QStringList& names);
    void showReplay(const Series& overridePct, const QString& tableTitle);
    void showParts(const Timeline::Track& parts);

    [[nodiscard]] const std::vector<ChannelSummary>& channels() const { return channels_; }
    /// The selection, or else all.
    [[nodiscard]] TimeSpan chosenSpan() const;
    /// The time, the values and the marks there.
    [[nodiscard]] QString describeCursor() const;

private:
    void layOutLanes();
    void loadView();
    [[nodiscard]] std::vector<Timeline::Mark> writeMarks(const QCPRange& view) const;

    Workbench& bench_;
    RunInfo run_;
    std::vector<Timeline::Mark> events_;
    std::vector<ChannelSummary> channels_;
    std::vector<ChannelSummary> tracks_;
    Timeline::Track parts_;
    Series replayPct_;
    QString replayTitle_;
};

}  // namespace sparkout
