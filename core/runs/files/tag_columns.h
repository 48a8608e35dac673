#pragma once

#include "runs/files/log_reader.h"
#include "text/text_table.h"

namespace sparkout {

// Historians and operator panels write a row for each value, with the name of its signal, the tag, beside it.

enum class TagRole { Other, Tag, Value, Unit, Quality };

[[nodiscard]] TagRole roleByName(const TableColumn& column);

/// Makers number the qualities differently, so only WinCC's codes are understood.
[[nodiscard]] bool tellsQuality(const TableColumn& column);
[[nodiscard]] bool isBadQuality(std::string_view cell);

/// The column that the options name, or one named like a tag beside one named like a value.
[[nodiscard]] std::optional<std::size_t> findTagColumn(const TextTable& table, const LogOptions& options);

}  // namespace sparkout
