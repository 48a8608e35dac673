#pragma once

#include "common/labels.h"
#include "common/number_box.h"
#include "gui/runs/run_chooser.h"
#include "plots/stacked_plot.h"
#include "plunge/plunge_review.h"

namespace sparkout {

/// Finds sharpness, coolant force and stiffness from a recorded or imported run.
class IdentifyPanel : public QWidget {
    Q_OBJECT

public:
    explicit IdentifyPanel(Workbench& bench);

    /// Gives the gauge's lag, and the work's speed for a run that does not tell it.
    void setJob(const PlungeJob& job) { job_ = job; }

Q_SIGNALS:
    void taken(const sparkout::PlungeFit& fit);

private:
    void showRun();
    void identify();
    void showFits(std::vector<PlungeFit> fits);
    void showFit();

    Workbench& bench_;
    PlungeJob job_;
    RunChooser* run_;
    qint64 shownRunId_ = -1;
    QComboBox* force_;
    QComboBox* diameter_;
    NumberBox* workRpm_;
    QComboBox* part_;
    StackedPlot* plot_;
    Label* verdict_;
    QPushButton* take_;
    std::vector<PlungeFit> fits_;
};

}  // namespace sparkout
