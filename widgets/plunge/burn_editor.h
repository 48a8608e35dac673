#pragma once

#include "common/grid.h"
#include "plots/stacked_plot.h"
#include "plunge/methods/plunge_job.h"

namespace sparkout {

/// A job's inspected parts, as a table and against its burn threshold.
class BurnEditor : public QWidget {
    Q_OBJECT

public:
    BurnEditor();

    void showJob(const PlungeJob& job);
    /// One that was ground at the job's roughing conditions.
    void addPart();
    void removeSelected();

Q_SIGNALS:
    void edited(const sparkout::PlungeJob& job);
    /// An entry could not be read, and changed nothing.
    void refused(const QString& cause);

private:
    void editCells(const std::vector<Grid::Cell>& cells);
    void showThreshold();
    [[nodiscard]] BurnSample atRoughing() const;

    PlungeJob job_;
    StackedPlot* plot_;
    Grid* parts_;
};

}  // namespace sparkout
