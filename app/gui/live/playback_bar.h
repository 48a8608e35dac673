#pragma once

#include "common/labels.h"
#include "gui/shell/live_machine.h"

#include <QComboBox>
#include <QProgressBar>
#include <QPushButton>

namespace sparkout {

/// The speed and the place of a replay. It is hidden for a live machine.
class PlaybackBar : public QWidget {
    Q_OBJECT

public:
    explicit PlaybackBar(LiveMachine& machine);

private:
    void showState();
    void applySpeed();

    LiveMachine& machine_;
    QPushButton* pause_;
    QComboBox* speed_;
    QProgressBar* progress_;
    Label* place_;
};

}  // namespace sparkout
