#include "gui/shell/task_runner.h"

namespace sparkout {

TaskRunner::~TaskRunner() {
    cancel();
    if (thread_)
        thread_->wait();
}

void TaskRunner::start(const QString& title, Work work) {
    if (isBusy())
        throw Error(tr("Wait for this to end, or cancel it: %1").arg(title_));
    title_ = title;
    progress_ = std::make_unique<Progress>();
    thread_.reset(QThread::create([this, work = std::move(work)] {
        try {
            finish_ = work(Workspace(workspacePath_), *progress_);
        } catch (const std::exception&) {
            finish_ = [failure = std::current_exception()] { std::rethrow_exception(failure); };
        }
    }));
    connect(thread_.get(), &QThread::finished, this, [this] {
        thread_->wait();
        thread_.reset();
        Q_EMIT ended(std::exchange(finish_, {}));
    });
    thread_->start(QThread::LowPriority);
    Q_EMIT started();
}

void TaskRunner::cancel() {
    if (progress_)
        progress_->cancel();
}

}  // namespace sparkout
