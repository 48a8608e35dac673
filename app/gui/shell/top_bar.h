#pragma once

#include "common/choices.h"
#include "common/labels.h"
#include "gui/machine/machine_badges.h"
#include "gui/shell/workbench.h"

namespace sparkout {

/// Always in view: the machine, its link, recording and arming, and Stop control.
class TopBar : public QWidget {
    Q_OBJECT

public:
    explicit TopBar(Workbench& bench);

protected:
    /// Esc stops control from any window of the program, dialogs included.
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void arm();
    void showState();
    void listMachines();

    Workbench& bench_;
    Label* machine_;
    Badge* simulated_;
    QComboBox* choice_;
    Badge* others_;
    MachineBadges* badges_;
    QPushButton* acknowledge_;
    QPushButton* release_;
    QPushButton* lift_;
    QPushButton* afterCut_;
    QPushButton* arm_;
    QPushButton* stop_;
    QPushButton* disconnect_;
    bool escapeIsTaken_ = false;  ///< By a pop-up or a dialog.
};

}  // namespace sparkout
