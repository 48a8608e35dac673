#pragma once

#include "gui/shell/watched_machine.h"

#include <QTimer>

namespace sparkout {

/// The connected machines, and the one of them that the pages show. It takes what is new about 30 times a
/// second.
class LiveMachine : public QObject {
    Q_OBJECT

public:
    explicit LiveMachine(QString workspacePath);

    // These bring the new machine into view. They throw if it is connected already.
    void connectTo(const MachineProfile& profile, const StationOptions& options,
                   const RoughnessWatch& watch = {});
    void startVirtual(const QString& scenario, const StationOptions& options, const RoughnessWatch& watch);
    /// Takes the place of an earlier replay.
    void play(const ConnectionOptions& options);
    /// Throws if a machine of that name or address is connected.
    void requireFree(const MachineProfile& profile) const;

    [[nodiscard]] const std::vector<std::unique_ptr<WatchedMachine>>& all() const { return all_; }
    void bringIntoView(WatchedMachine& machine);
    /// Restores the machine, and ends its run.
    void close(WatchedMachine& machine);
    void closeAll();
    /// Of every machine, in view or not.
    void stopControl();

    // The rest is about the machine in view.
    [[nodiscard]] bool isConnected() const { return inView_ != nullptr; }
    [[nodiscard]] bool isVirtual() const { return isConnected() && inView_->isVirtual(); }
    [[nodiscard]] bool isArmed() const { return isConnected() && inView_->isArmed(); }
    /// Null unless it is a replay.
    [[nodiscard]] Playback* playback() const { return isConnected() ? connection().playback() : nullptr; }
    /// Throws if there is none.
    [[nodiscard]] WatchedMachine& inView() const;
    [[nodiscard]] Connection& connection() const { return inView().connection(); }
    [[nodiscard]] const MachineProfile& profile() const { return inView().profile(); }
    /// As of the latest tick.
    [[nodiscard]] const ConnectionStatus& status() const {
        return isConnected() ? inView_->status() : unconnected_;
    }
    /// The channel that holds a setting's value.
    [[nodiscard]] QString channelOfSetting(const QString& setting) const;
    /// The setting that the table in use drives, or else the usual one. Empty if the machine has none.
    [[nodiscard]] QString overrideSetting() const;
    /// Whether the table or job in use asks for an override.
    [[nodiscard]] bool drivesOverride() const;
    [[nodiscard]] double latest(const QString& channel) const {
        return isConnected() ? inView_->latest(channel) : gap;
    }
    [[nodiscard]] Series recent(const QString& channel, double spanS) const {
        return isConnected() ? inView_->recent(channel, spanS) : Series();
    }

Q_SIGNALS:
    void listChanged();
    void happenedAt(const sparkout::WatchedMachine& machine, const sparkout::RunEvent& event);
    /// Another machine is in view, or none.
    void connectionChanged();
    void ticked();
    void estimated(const sparkout::RoughnessRecord& record);
    void happened(const sparkout::RunEvent& event);

private:
    void add(const MachineProfile& profile, const ConnectionOptions& options,
             std::unique_ptr<simulator::VirtualGrinder> grinder);

    QString workspacePath_;
    std::vector<std::unique_ptr<WatchedMachine>> all_;
    WatchedMachine* inView_ = nullptr;
    ConnectionStatus unconnected_;
    QTimer tick_;
};

}  // namespace sparkout
