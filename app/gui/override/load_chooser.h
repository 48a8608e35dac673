#pragma once

#include "common/number_box.h"
#include "override/override_review.h"

#include <QComboBox>

namespace sparkout {

/// Chooses the channel of a run that stands for wheel torque, and its value at full load.
class LoadChooser : public QWidget {
    Q_OBJECT

public:
    LoadChooser();

    void showRun(const RunInfo& run);
    /// Throws if no channel is chosen.
    [[nodiscard]] LoadChoice choice() const;

private:
    RunInfo run_;
    QComboBox* channel_;
    NumberBox* fullLoad_;
};

}  // namespace sparkout
