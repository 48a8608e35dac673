#pragma once

#include "common/labels.h"
#include "gui/runs/run_chooser.h"
#include "plunge/part_trend.h"

namespace sparkout {

/// The parts of a run, which may still be growing, and the forecast of the next dressing.
class PartsPanel : public QWidget {
    Q_OBJECT

public:
    explicit PartsPanel(Workbench& bench);

private:
    void showRun();

    Workbench& bench_;
    RunChooser* run_;
    PartTrend* trend_;
    Label* forecast_;
    std::vector<PartRecord>
        liveParts_;  ///< Of the run being recorded, which the workspace has a little later.
};

}  // namespace sparkout
