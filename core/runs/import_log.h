#pragma once

#include "runs/files/log_file.h"
#include "store/database.h"

namespace sparkout {

/// Stores a log or a run file as a run. A failed or cancelled import leaves the workspace as it was.
RunInfo importLog(const Database& workspace, const LogFile& file, const LogOptions& options,
                  Progress& progress);

struct ImportResult {
    std::vector<RunInfo> runs;
    QStringList failures;    ///< One message for each file that could not be read.
    QStringList passedOver;  ///< Files in a folder that are no logs, by their names.
};

/// Files, and folders with all below them. A file that fails leaves nothing and stops no other; cancelling
/// takes all back.
ImportResult importAll(const Database& workspace, const QStringList& paths, const LogOptions& options,
                       Progress& progress);

// Options for files of one shape. An import without options of its own takes them, and says so.
void rememberOptions(const Database& workspace, const LogFile& file, const LogOptions& options);
[[nodiscard]] LogOptions rememberedOptions(const Database& workspace, const LogFile& file);

/// The first samples, as they would be stored.
struct LogPreview {
    LogOutline outline;
    std::vector<QStringList> rows;  ///< The time, and then each channel.
};
[[nodiscard]] LogPreview previewLog(const LogFile& file, const LogOptions& options, Progress& progress);

/// What an import assumed or passed over, and whether samples were removed since.
[[nodiscard]] QStringList importNotes(const RunInfo& run);

}  // namespace sparkout
