#pragma once

#include "base/run_records.h"
#include "cli/command.h"
#include "plunge/plunge_report.h"
#include "roughness/roughness_report.h"

#include <QJsonArray>

// The forms of output that several commands share.
namespace sparkout::cli {

[[nodiscard]] QString alignColumns(const std::vector<QStringList>& rows);

[[nodiscard]] QJsonObject toJson(const RunInfo& run);
[[nodiscard]] QJsonObject toJson(const RunEvent& event);

/// A run with its channels, in both forms.
[[nodiscard]] Result runResult(const RunInfo& run);

[[nodiscard]] QString describeEvent(const RunEvent& event);

/// A library item that has been saved. Its name and version are added to `json`.
[[nodiscard]] Result savedResult(const QString& name, int version, QJsonObject json);
/// Each under its key.
[[nodiscard]] Result figuresResult(const std::vector<Figure>& figures);
/// The parts of a plunge run, with the forecast after the last.
[[nodiscard]] Result partsResult(const std::vector<PartRecord>& parts);
[[nodiscard]] Result roughnessResult(const std::vector<RoughnessRecord>& records);
/// Tells each note, and adds them to the JSON.
void addNotes(Result& result, const QStringList& notes);

}  // namespace sparkout::cli
