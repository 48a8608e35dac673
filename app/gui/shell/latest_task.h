#pragma once

#include "gui/shell/task_runner.h"

#include <optional>

namespace sparkout {

/// For work that follows the user's every move: a newer piece cancels the one before, whose result is
/// dropped.
class LatestTask {
public:
    LatestTask(const QString& workspacePath, std::function<void(const QString& problem)> onError);

    void start(TaskRunner::Work work);
    void drop() { start({}); }

private:
    void onEnded(const TaskRunner::Finish& finish);

    std::function<void(const QString&)> onError_;
    std::optional<TaskRunner::Work> waiting_;
    TaskRunner runner_;
};

}  // namespace sparkout
