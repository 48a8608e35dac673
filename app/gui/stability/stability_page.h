#pragma once

#include "gui/shell/page.h"
#include "gui/stability/chart_panel.h"
#include "gui/stability/frf_panel.h"
#include "gui/stability/recording_panel.h"

namespace sparkout {

/// Stability charts, the FRFs that they come from, and chatter in recordings.
class StabilityPage : public Page {
    Q_OBJECT

public:
    explicit StabilityPage(Workbench& bench);

    /// Delimited text is an FRF, or a recording while that tab is in view.
    void openFile(const QString& path) override;

private:
    ChartPanel* chart_;
    FrfPanel* frf_;
    RecordingPanel* recording_;
    QTabWidget* tabs_;
};

}  // namespace sparkout
