#pragma once

#include "common/grid.h"
#include "common/labels.h"
#include "gui/shell/workbench.h"

namespace sparkout {

/// What the parts have shown of the connected machine, with how sure each value is.
class TraitsPanel : public QWidget {
    Q_OBJECT

public:
    explicit TraitsPanel(const LiveMachine& machine);

private:
    void showKnown();

    const LiveMachine& machine_;
    Label* summary_;
    Grid* traits_;
    std::shared_ptr<const Commissioning> shown_;
};

}  // namespace sparkout
