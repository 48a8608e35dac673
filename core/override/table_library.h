#pragma once

#include "override/files/override_table_file.h"
#include "store/database.h"

namespace sparkout {

/// The latest version of each override table in the workspace, by name.
[[nodiscard]] std::vector<NamedTable> storedTables(const Database& workspace);

[[nodiscard]] std::optional<NamedTable> findStoredTable(const Database& workspace, const QString& name);

/// Refuses a table that could not be used. Returns it with its version.
NamedTable storeTable(const Database& workspace, const QString& name, const OverrideTable& table);

}  // namespace sparkout
