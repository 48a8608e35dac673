#pragma once

#include "runs/files/log_reader.h"

#include <functional>

namespace sparkout {

/// Opens a log in whatever format it has, and hands its reader to `use`. If that finds a table's first rows
/// to be misleading, `use` is left by an exception and called once more.
void withLog(const LogFile& file, const LogOptions& options, Progress& progress,
             const std::function<void(LogReader&)>& use);

/// The numbers of a whole log, in memory.
struct Log {
    std::vector<ChannelInfo> channels;
    std::vector<double> timesS;
    std::vector<std::vector<double>> values;  ///< Per channel, one for each time.
    QStringList notes;
};

/// Throws for a log whose channels do not share their times.
[[nodiscard]] Log readLog(const LogFile& file, const LogOptions& options, Progress& progress);

/// What logs of one source have in common: the names of their columns.
[[nodiscard]] QString shapeOf(const LogFile& file);

}  // namespace sparkout
