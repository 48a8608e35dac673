#pragma once

#include "runs/files/log_reader.h"
#include "text/text_table.h"

namespace sparkout {

/// Makes a channel of each tag. The rows may be in the order of time, either way, or tag by tag.
[[nodiscard]] std::unique_ptr<LogReader> openTagLog(TextTable& table, std::size_t tagColumn,
                                                    const LogOptions& options, Progress& progress);

}  // namespace sparkout
