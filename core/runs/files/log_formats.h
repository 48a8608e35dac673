#pragma once

#include "runs/files/record_stream.h"

namespace sparkout {

// The reader of each format. `openLog` chooses among them.

/// A table's columns are told from its first rows. This says that later rows contradict them.
class FirstRowsMisled : public std::exception {};

/// With `survey`, the whole file is first read once to tell the columns.
[[nodiscard]] std::unique_ptr<LogReader> openTableLog(const LogFile& file, const LogOptions& options,
                                                      Progress& progress, bool survey);
[[nodiscard]] std::unique_ptr<LogReader> openLvmLog(const LogFile& file, const LogOptions& options);
[[nodiscard]] std::unique_ptr<LogReader> openWavLog(const LogFile& file, const LogOptions& options);
[[nodiscard]] bool startsAsShdr(const QByteArray& text);
[[nodiscard]] std::unique_ptr<LogReader> openShdrLog(const LogFile& file, const LogOptions& options,
                                                     Progress& progress);
[[nodiscard]] std::unique_ptr<LogReader> openAgentLog(const LogFile& file, const LogOptions& options);

/// The count of rows that make a block of about a megabyte.
[[nodiscard]] inline std::size_t rowsPerBlock(std::size_t channels) {
    return std::max<std::size_t>(64, (std::size_t{1} << 17U) / (channels + 1));
}

}  // namespace sparkout
