#pragma once

#include "base/run_records.h"
#include "store/database.h"

#include <optional>

namespace sparkout {

// What a run is about, and how it is found again.

/// The wheel's torque, or else what looks most like a load. Empty if no channel changes.
[[nodiscard]] QString likelyLoadOf(const RunInfo& run);
/// The channels and state tracks to show first.
[[nodiscard]] QStringList mainChannelsOf(const RunInfo& run);
/// A plunge grinder's `stage` channel, as a state track.
[[nodiscard]] std::optional<ChannelSummary> stageTrackOf(const RunInfo& run);
/// A state's text. Empty for a gap.
[[nodiscard]] QString labelIn(const ChannelSummary& track, double code);
[[nodiscard]] QString titleOf(const RunInfo& run);
/// By the local clock or, of an import, as its file tells it.
[[nodiscard]] QDateTime beginningOf(const RunInfo& run);

struct UsedSetting {
    QString kind;  ///< machine, table, job, advice, calibration or envelope.
    QString name;
    int version = 0;  ///< 0 for one that came from a file.
    double fromS = 0;
};
[[nodiscard]] std::vector<UsedSetting> settingsOf(const RunInfo& run, const std::vector<RunEvent>& events);
[[nodiscard]] QString describe(const UsedSetting& setting);

void addRunNote(const Database& workspace, qint64 runId, double timeS, const QString& text);

/// Texts match in part, whatever their case. What is empty lets every run pass.
struct RunFilter {
    QString machine;               ///< Or the name of an imported file.
    QString job;                   ///< Or a table.
    std::optional<QString> alarm;  ///< Its kind or text. An empty text is any alarm.
    QDate from;
    QDate to;
};
[[nodiscard]] std::vector<RunInfo> findRuns(const Database& workspace, const RunFilter& filter);

}  // namespace sparkout
