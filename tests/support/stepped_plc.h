#pragma once

#include "station/station.h"

#include <deque>

namespace sparkout::test {

/// A whole station on a PLC that lives in the test. Time passes only in `poll`, by 20 ms each.
class SteppedPlc {
public:
    /// `edits` go into the profile, by their paths.
    explicit SteppedPlc(const OverrideTable& table = {}, const QJsonObject& edits = {});
    Q_DISABLE_COPY_MOVE(SteppedPlc)
    ~SteppedPlc() = default;

    /// Answers one poll, and then all that the station asks before its next.
    void poll();
    void run(double seconds);
    /// Answers what the station has asked besides its poll.
    void serve();
    [[nodiscard]] QString eventsOf(const QString& kind) const { return events_.value(kind).join(' '); }
    [[nodiscard]] bool isArmed() const { return status.gate != WriteGate::State::ReadOnly; }
    [[nodiscard]] Station& station() { return *station_; }

    double timeS = 0;
    double loadRaw = 100;  ///< In tenths of a percent.
    bool automatic = true;
    bool lives = true;  ///< Its life counter counts.
    double overridePct = 100;
    bool showsOverride = true;
    double retract = 0;
    std::vector<double> written;  ///< To the override.
    std::function<void()> scan;   ///< Runs before each poll.
    /// Sees each write to the override before it is taken. False refuses it.
    std::function<bool(double pct)> onWrite;
    StationStatus status;

private:
    class Link;
    class Spec;

    [[nodiscard]] double shownOverridePct() const { return showsOverride ? overridePct : gap; }

    double life_ = 0;
    MachineLink* link_ = nullptr;
    MachineLink::PollDone polled_;
    std::deque<std::function<void()>> requests_;
    QHash<QString, QStringList> events_;
    std::unique_ptr<Station> station_;
};

}  // namespace sparkout::test
