#pragma once

#include "common/grid.h"
#include "common/labels.h"
#include "gui/runs/run_chooser.h"
#include "job/part_outcome.h"

namespace sparkout {

/// Each part of a run with the decision that followed: as it was made, or as another job would have made it.
class DecisionsPanel : public QWidget {
    Q_OBJECT

public:
    /// `job` gives the one in view.
    DecisionsPanel(Workbench& bench, std::function<NamedJob()> job);

private:
    void showRun();
    void replay();
    void showOutcomes(std::vector<PartOutcome> outcomes, const QString& source);
    void showChosen();

    Workbench& bench_;
    std::function<NamedJob()> job_;
    RunChooser* run_;
    Label* source_;
    Grid* parts_;
    Label* words_;
    std::vector<PartOutcome> outcomes_;
};

}  // namespace sparkout
