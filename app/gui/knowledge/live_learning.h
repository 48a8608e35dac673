#pragma once

#include "gui/shell/live_machine.h"
#include "station/advice_loop.h"
#include "store/workspace.h"

#include <QElapsedTimer>

namespace sparkout {

/// Teaches a saved model the cuts of a connected machine and, with a job, applies its advice. What was
/// learned is saved now and then, and when it stops. It goes on while another machine is in view.
class LiveLearning : public QObject {
    Q_OBJECT

public:
    LiveLearning(const Workspace& workspace, LiveMachine& machine);

    // These are about the machine in view.
    /// In place of any earlier one. With a job, the machine must be armed, and disarming stops it.
    void start(const QString& modelName, const CutMapping& mapping,
               const std::optional<NamedSetup>& job = {});
    void stop();
    /// Null while it is off.
    [[nodiscard]] const AdviceLoop* loop() const;
    [[nodiscard]] bool appliesAdvice() const { return loop() != nullptr && loop()->job(); }
    [[nodiscard]] QString describeState() const;

    /// Stops the advice of any machine that was started with another state of this job.
    void noticeJob(const NamedSetup& job);

Q_SIGNALS:
    /// It started, stopped, learned or advised.
    void changed();
    void saved();
    void warned(const QString& text);

private:
    struct Lesson {
        std::unique_ptr<AdviceLoop> loop;
        std::optional<NamedSetup> job;  ///< As it was at the start.
        QElapsedTimer sinceSave;
        QString shownNews;
    };

    void attend(WatchedMachine* machine);
    void stopAt(WatchedMachine* machine);
    void save(Lesson& lesson);

    const Workspace& workspace_;
    LiveMachine& machine_;
    std::map<WatchedMachine*, Lesson> lessons_;
};

}  // namespace sparkout
