#pragma once

#include "common/grid.h"
#include "gui/shell/workbench.h"

#include <QUndoStack>

namespace sparkout {

/// Every signal of the connected machine, with its limits to edit. A change acts at once, and is saved in the
/// profile.
class LimitsPanel : public QWidget {
    Q_OBJECT

public:
    explicit LimitsPanel(Workbench& bench);

private:
    void showSignals();
    void edit(const std::vector<Grid::Cell>& cells);
    void apply(const std::vector<SignalLimits>& limits);

    Workbench& bench_;
    Grid* grid_;
    QUndoStack steps_;
};

}  // namespace sparkout
