#pragma once

#include "common/grid.h"
#include "plots/stacked_plot.h"
#include "plunge/methods/plunge_planner.h"

namespace sparkout {

/// The conventional and the compensated cycle of a job, on one time axis and stage by stage.
class CycleView : public QWidget {
    Q_OBJECT

public:
    CycleView();

    void showPlans(const PlungeJob& job, const CyclePlan& conventional, const CyclePlan& compensated);
    void clear();

private:
    StackedPlot* plot_;
    Grid* stages_;
};

}  // namespace sparkout
