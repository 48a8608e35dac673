#pragma once

#include "common/layouts.h"
#include "common/theme.h"
#include "gui/shell/live_machine.h"
#include "gui/shell/task_runner.h"

namespace sparkout {

class LiveLearning;
class PlantLink;

/// What all pages share: the workspace, the machine, long work and messages to the user.
class Workbench : public QObject {
    Q_OBJECT

public:
    /// Puts the example tables and jobs into a workspace that never had any.
    explicit Workbench(const QString& workspacePath);
    Q_DISABLE_COPY_MOVE(Workbench)
    ~Workbench() override;

    [[nodiscard]] const Workspace& workspace() const { return workspace_; }
    [[nodiscard]] LiveMachine& machine() { return machine_; }
    [[nodiscard]] LiveLearning& learning() { return *learning_; }
    [[nodiscard]] PlantLink& plant() { return *plant_; }
    [[nodiscard]] TaskRunner& tasks() { return tasks_; }

    /// Does what the user asked for, and shows why if it fails. Returns whether it worked.
    bool attempt(const std::function<void()>& action);
    /// The same for what the user did not ask for: an earlier message stays.
    bool quietly(const std::function<void()>& action);
    void warn(const QString& text) { Q_EMIT told(text, Tone::Warning); }
    /// A button whose action is attempted.
    [[nodiscard]] QPushButton* actionButton(const QString& name, const QString& text,
                                            std::function<void()> action);

    /// Connects read-only, and shows the Live page.
    void connectTo(const MachineProfile& profile);
    void startVirtual(const QString& scenario);
    /// The example for the virtual gauge, which is made and saved when it is first needed.
    NamedCalibration virtualCalibration(const QString& scenario);

Q_SIGNALS:
    void told(const QString& text, sparkout::Tone tone);
    /// The user has asked for something else, so an earlier message is out of date.
    void attempting();
    void pageWanted(const QString& name);
    void setupWanted(const QString& name);
    /// The saved tables or jobs.
    void controlsChanged();
    void calibrationsChanged();
    void profilesChanged();

private:
    void tellOfEvent(const WatchedMachine& machine, const RunEvent& event);

    Workspace workspace_;
    LiveMachine machine_;
    TaskRunner tasks_;
    std::unique_ptr<LiveLearning> learning_;
    std::unique_ptr<PlantLink> plant_;
};

}  // namespace sparkout
