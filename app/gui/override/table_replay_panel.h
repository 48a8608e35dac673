#pragma once

#include "common/labels.h"
#include "gui/override/load_chooser.h"
#include "gui/shell/workbench.h"

namespace sparkout {

/// Runs a saved table over a whole run at once.
class TableReplayPanel : public QWidget {
    Q_OBJECT

public:
    explicit TableReplayPanel(Workbench& bench);

    void showRun(const RunInfo& run);

Q_SIGNALS:
    void replayed(const sparkout::Replay& replay, const QString& tableTitle);

private:
    void listTables();
    void replay();

    Workbench& bench_;
    qint64 runId_ = 0;
    QComboBox* table_;
    std::vector<NamedTable> tables_;
    LoadChooser* load_;
    Label* result_;
    Label* notes_;
};

}  // namespace sparkout
