#pragma once

#include "machine/machine_points.h"
#include "override/files/override_table_file.h"

#include <span>

namespace sparkout {

// An override table on a PLC that runs the curve itself.

[[nodiscard]] bool takesTables(const MachinePoints& profile);

/// The table as that machine's settings. Throws if the machine would run another curve. `notes` gets what
/// else it cannot take.
[[nodiscard]] std::vector<SettingChange> settingsOfTable(const NamedTable& table,
                                                         const MachinePoints& profile, QStringList& notes);

struct TableComparison {
    std::vector<SettingChange> settings;  ///< The old values are the machine's.
    bool same = true;
    QStringList notes;
};

/// `values` are those of a frame. A value is the same if the wire could carry it no better.
[[nodiscard]] TableComparison compareTable(const NamedTable& table, const MachinePoints& profile,
                                           std::span<const double> values);
[[nodiscard]] QString describe(const TableComparison& comparison, const NamedTable& table);

}  // namespace sparkout
