#pragma once

#include "gui/shell/task_runner.h"

#include <QWidget>

namespace sparkout {

/// The progress of long work, with its Cancel button. It hides while there is none.
class TaskBar : public QWidget {
    Q_OBJECT

public:
    explicit TaskBar(TaskRunner& tasks);
};

}  // namespace sparkout
