#pragma once

#include "runs/files/time_reader.h"
#include "text/text_table.h"

namespace sparkout {

[[nodiscard]] QStringList timeUnits();

/// The columns that tell the time, and so are no channels.
[[nodiscard]] std::vector<std::size_t> findTimeColumns(const TextTable& table, const TimeOptions& options);

/// The finest time that those columns give. A sample period in a preamble is never trusted.
[[nodiscard]] std::optional<TimeSource> chooseTimeSource(const TextTable& table, const TimeOptions& options);
/// The same, or an Error that names the options.
[[nodiscard]] TimeSource requireTimeSource(const TextTable& table, const TimeOptions& options);

/// With `tags`, each row is compared with the last one of its tag, because tags may lag behind each other.
[[nodiscard]] bool startsWithNewest(const TextTable& table, const LogOptions& options,
                                    const TableColumn* tags = nullptr);
/// Reverses the rows if the newest comes first, and says so.
[[nodiscard]] QStringList putOldestFirst(TextTable& table, const LogOptions& options,
                                         const TableColumn* tags = nullptr);

}  // namespace sparkout
