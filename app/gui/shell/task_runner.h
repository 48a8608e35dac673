#pragma once

#include "base/progress.h"
#include "store/workspace.h"

#include <QThread>

#include <functional>

namespace sparkout {

/// Runs long work off the window's thread, one piece at a time.
class TaskRunner : public QObject {
    Q_OBJECT

public:
    /// Runs in the window's thread once the work is done.
    using Finish = std::function<void()>;
    /// Runs in a thread of its own, so it must touch no widget.
    using Work = std::function<Finish(const Workspace&, Progress&)>;

    explicit TaskRunner(QString workspacePath) : workspacePath_(std::move(workspacePath)) {}
    Q_DISABLE_COPY_MOVE(TaskRunner)
    ~TaskRunner() override;

    /// Throws while other work runs. An Error of the work is thrown again by its `Finish`.
    void start(const QString& title, Work work);
    void cancel();

    [[nodiscard]] bool isBusy() const { return thread_ != nullptr; }
    [[nodiscard]] const QString& title() const { return title_; }
    [[nodiscard]] double share() const { return progress_ ? progress_->share() : 0; }

Q_SIGNALS:
    void started();
    void ended(const sparkout::TaskRunner::Finish& finish);

private:
    QString workspacePath_;
    QString title_;
    std::unique_ptr<Progress> progress_;
    std::unique_ptr<QThread> thread_;
    Finish finish_;
};

}  // namespace sparkout
