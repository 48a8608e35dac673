#pragma once

#include "simulator/virtual_grinder.h"
#include "station/connection.h"

#include <QObject>
#include <QSet>

namespace sparkout {

/// One connected machine, with what the window keeps of it while another is in view.
class WatchedMachine : public QObject {
    Q_OBJECT

public:
    static constexpr double historyS = 60;

    /// `grinder` is null for a real machine.
    WatchedMachine(const QString& workspacePath, const MachineProfile& profile,
                   const ConnectionOptions& options, std::unique_ptr<simulator::VirtualGrinder> grinder);

    void takeNews();
    /// Restores the machine, and ends the run.
    void close();

    [[nodiscard]] Connection& connection() { return connection_; }
    [[nodiscard]] const MachineProfile& profile() const { return connection_.profile(); }
    [[nodiscard]] bool isVirtual() const { return grinder_ != nullptr; }
    [[nodiscard]] bool isReplay() const { return connection_.playback() != nullptr; }
    [[nodiscard]] bool isArmed() const { return status_.station.gate != WriteGate::State::ReadOnly; }
    [[nodiscard]] std::optional<CutContext> chatterContext() const {
        return connection_.analyst().chatterContext();
    }

    // All as of the latest news.
    [[nodiscard]] const ConnectionStatus& status() const { return status_; }
    [[nodiscard]] const QStringList& channels() const { return channels_; }
    /// A gap for a channel that the machine lacks, and while the link is down.
    [[nodiscard]] double latest(const QString& channel) const;
    [[nodiscard]] Series recent(const QString& channel, double spanS) const;
    [[nodiscard]] const std::deque<RunEvent>& events() const { return events_; }
    /// Without their maps.
    [[nodiscard]] const std::vector<RoughnessRecord>& parts() const { return parts_; }
    [[nodiscard]] const std::deque<ChatterState>& newChatter() const { return newChatter_; }
    /// Empty while no signal comes.
    [[nodiscard]] std::optional<ChatterState> chatter() const;
    /// Since they were last cleared.
    [[nodiscard]] int alarmCount() const { return alarmCount_; }
    [[nodiscard]] const QString& lastAlarm() const { return lastAlarm_; }
    /// Since the alarms were last acknowledged.
    [[nodiscard]] bool wasOverloaded(const QString& signal) const { return overloaded_.contains(signal); }
    void clearAlarms() {
        alarmCount_ = 0;
        overloaded_.clear();
    }

Q_SIGNALS:
    void polled(const sparkout::Frame& frame);
    void estimated(const sparkout::RoughnessRecord& record);
    void happened(const sparkout::RunEvent& event);
    void updated();
    void closing();

private:
    void takeResults();

    std::unique_ptr<simulator::VirtualGrinder> grinder_;
    Connection connection_;  ///< After the grinder, so that it is closed first.
    ConnectionStatus status_;
    QStringList channels_;
    std::deque<SharedFrame> history_;
    std::deque<RunEvent> events_;
    std::vector<RoughnessRecord> parts_;
    std::deque<ChatterState> newChatter_;
    ChatterState chatter_;
    int alarmCount_ = 0;
    QString lastAlarm_;
    QSet<QString> overloaded_;
};

}  // namespace sparkout
