#pragma once

#include "common/labels.h"
#include "gui/shell/workbench.h"

namespace sparkout {

/// What the job has decided after the last part, and Push for a decision that is only recommended.
class DecisionBar : public QWidget {
    Q_OBJECT

public:
    explicit DecisionBar(Workbench& bench);

private:
    void showState();

    Workbench& bench_;
    Label* words_;
    QPushButton* push_;
    std::shared_ptr<const PartOutcome> shown_;
};

}  // namespace sparkout
