#pragma once

#include "override/methods/override_table.h"
#include "text/json_keys.h"

#include <QJsonObject>

namespace sparkout {

struct NamedTable {
    QString name;
    OverrideTable table;
    int version = 0;  ///< In the workspace's library; 0 for a table that came from a file.

    bool operator==(const NamedTable&) const = default;
};

// The keys of every table, of one without points, of its entry control, and under `contact`.
[[nodiscard]] Keys<OverrideTable> tableKeys();
[[nodiscard]] Keys<OverrideCurve> kneeKeys();
[[nodiscard]] Keys<EntryRule> entryKeys();
[[nodiscard]] Keys<ContactRule> contactKeys();

/// The first reason why a table must not be used. The file reader and the editor share it.
[[nodiscard]] std::optional<KeyProblem> findProblem(const OverrideTable& table);

/// The table is named by its `name` key, or else after the file.
[[nodiscard]] NamedTable parseOverrideTable(const DecodedText& text);

[[nodiscard]] QJsonObject toJson(const OverrideTable& table);

/// One line of the main values, for logs.
[[nodiscard]] QString describeTable(const OverrideTable& table);

/// The name with the version, if it has one.
[[nodiscard]] QString titleOf(const NamedTable& table);

}  // namespace sparkout
