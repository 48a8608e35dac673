#pragma once

#include "common/grid.h"
#include "common/labels.h"
#include "gui/runs/run_plot.h"
#include "gui/shell/latest_task.h"

#include <QComboBox>

namespace sparkout {

/// The statistics and the spectrum of what is selected in a run's plot.
class SelectionPanel : public QWidget {
    Q_OBJECT

public:
    SelectionPanel(Workbench& bench, const RunPlot& plot);

    void showSelection();

protected:
    void showEvent(QShowEvent* event) override;

private:
    void measure();
    void showResults(const std::vector<SpanStatistics>& statistics, const Series& spectrum,
                     const QString& unit);

    const RunPlot& plot_;

    Label* span_;
    Grid* statistics_;
    QComboBox* channel_;
    Label* peak_;
    StackedPlot* spectrum_;
    LatestTask task_;
};

}  // namespace sparkout
