#include "gui/shell/latest_task.h"

namespace sparkout {

LatestTask::LatestTask(const QString& workspacePath, std::function<void(const QString&)> onError)
    : onError_(std::move(onError)), runner_(workspacePath) {
    QObject::connect(&runner_, &TaskRunner::ended,
                     [this](const TaskRunner::Finish& finish) { onEnded(finish); });
}

void LatestTask::start(TaskRunner::Work work) {
    if (runner_.isBusy()) {
        runner_.cancel();
        waiting_ = std::move(work);
    } else if (work) {
        runner_.start({}, std::move(work));
    }
}

void LatestTask::onEnded(const TaskRunner::Finish& finish) {
    if (auto newer = std::exchange(waiting_, std::nullopt))
        return start(std::move(*newer));
    try {
        finish();
    } catch (const Error& error) {
        onError_(error.message());
    } catch (const std::bad_alloc&) {
        onError_(Text::tr("There is not enough memory for this."));
    }
}

}  // namespace sparkout
