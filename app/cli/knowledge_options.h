#pragma once

#include "cli/command.h"
#include "knowledge/cut_mapping.h"
#include "knowledge/files/model_file.h"

// What the commands on knowledge models share.

namespace sparkout::cli {

[[nodiscard]] QCommandLineOption normaliseOption();
/// From a file, the workspace or the starting models, with `--normalise` applied.
[[nodiscard]] NamedModel loadModel(const Invocation& call, const QString& fileOrName);
/// Throws if a changed model would have nowhere to go.
void requirePlaceFor(const Invocation& call, const QString& fileOrName);
/// To `--out`, or else to the workspace as a new version. Adds where it went to the result.
void keepModel(const Invocation& call, const NamedModel& named, Result& result);

/// The values of a repeated option of the form NAME=VALUE.
[[nodiscard]] QMap<QString, QString> pairsOf(const Invocation& call, const QString& option);
[[nodiscard]] QList<QCommandLineOption> mappingOptions();
[[nodiscard]] CutMapping readMapping(const Invocation& call);

}  // namespace sparkout::cli
