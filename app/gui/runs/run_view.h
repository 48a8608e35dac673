#pragma once

#include "common/event_list.h"
#include "gui/override/table_replay_panel.h"
#include "gui/runs/run_parts_panel.h"
#include "gui/runs/selection_panel.h"

#include <QListWidget>

namespace sparkout {

/// One stored run: its signals with what is measured on them, and its parts.
class RunView : public QWidget {
    Q_OBJECT

public:
    /// `channels` is filled and followed here, and placed by the page.
    RunView(Workbench& bench, QListWidget* channels);

    void showRun(const RunInfo& run, const std::vector<RunInfo>& listed);

Q_SIGNALS:
    void runWanted(qint64 runId);
    void deleted();

private:
    QLayout* actions();
    void listChannels(const QStringList& ticked);
    [[nodiscard]] QStringList tickedChannels() const;
    void showTicked();
    void showEvents();
    void showParts(const PartSet& set);
    void showPart(const RunPart& part);
    void addNote();
    void save(const QString& ending);

    Workbench& bench_;
    RunInfo run_;
    QListWidget* channels_;
    Label* heading_;
    RunPlot* plot_;
    Label* cursor_;
    EventList* events_;
    Label* facts_;
    SelectionPanel* selection_;
    TableReplayPanel* table_;
    RunPartsPanel* parts_;
    QTabWidget* details_;
    QTabWidget* views_ = nullptr;
};

}  // namespace sparkout
