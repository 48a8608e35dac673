#pragma once

#include "base/run_records.h"
#include "store/database.h"

namespace sparkout {

/// Oldest first.
[[nodiscard]] std::vector<RunInfo> listRuns(const Database& database);
[[nodiscard]] RunInfo readRun(const Database& database, qint64 runId);
/// The latest first.
[[nodiscard]] std::vector<qint64> latestRunsNamed(const Database& database, const QString& name, int count);
/// With `kinds`, only those.
[[nodiscard]] std::vector<RunEvent> readEvents(const Database& database, qint64 runId,
                                               const QStringList& kinds = {});
void storeEvent(const Database& database, qint64 runId, const RunEvent& event);
void setRunDetails(const Database& database, qint64 runId, const QJsonObject& details);
/// Its writes stay in the audit log.
void deleteRun(const Database& database, qint64 runId);

/// The channel that a user means by a name. Case, a unit in brackets and a `:TYPE` ending may differ, as long
/// as only one channel fits.
[[nodiscard]] const ChannelSummary& findChannel(const RunInfo& run, const QString& name);

/// A channel or a state track.
[[nodiscard]] const ChannelSummary& findTrack(const RunInfo& run, const QString& name);
[[nodiscard]] QStringList channelNames(const RunInfo& run);

}  // namespace sparkout
