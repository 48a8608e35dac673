#pragma once

#include "common/grid.h"
#include "gui/shell/workbench.h"

namespace sparkout {

/// The settings of the connected machine, with new values to push.
class SettingsPanel : public QWidget {
    Q_OBJECT

public:
    explicit SettingsPanel(Workbench& bench);

private:
    void showSettings();
    void push();

    Workbench& bench_;
    Grid* grid_;
    QHash<int, QString> typedByRow_;
};

}  // namespace sparkout
