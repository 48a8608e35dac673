#include "override/table_settings.h"

#include "base/error.h"
#include "base/text.h"

namespace sparkout {

namespace {

enum class TableNeed { Curve, Used, Unused };

struct TableValue {
    const char* setting;
    double value;
    TableNeed need;
};

std::vector<TableValue> tableValues(const OverrideTable& table) {
    const auto usedIf = [](bool used) { return used ? TableNeed::Used : TableNeed::Unused; };
    const OverrideCurve& curve = table.curve;
    const EntryRule entry = table.entry.value_or(EntryRule{curve.maxPct, 0, 0});
    return {{"table_max_pct", curve.maxPct, TableNeed::Curve},
            {"table_knee_pct", curve.kneePct, TableNeed::Curve},
            {"table_slope", curve.slope, TableNeed::Curve},
            {"table_min_pct", curve.minPct, TableNeed::Curve},
            {"table_exponent", curve.exponent, curve.exponent != 1 ? TableNeed::Curve : TableNeed::Unused},
            {"table_smoothing_s", table.smoothingS, usedIf(table.smoothingS > 0)},
            {"table_recover_pct_s", table.recoverPctS, usedIf(table.recoverPctS > 0)},
            {"table_entry_pct", entry.overridePct, usedIf(table.entry.has_value())},
            {"table_entry_s", entry.timeS, usedIf(entry.timeS > 0)},
            {"table_entry_strokes", static_cast<double>(entry.strokes), usedIf(entry.strokes > 0)},
            {"table_rise_pct", table.contact.risePct, usedIf(table.entry.has_value())}};
}

}  // namespace

bool takesTables(const MachinePoints& profile) {
    return profile.findSetting("table_knee_pct").has_value();
}

std::vector<SettingChange> settingsOfTable(const NamedTable& table, const MachinePoints& profile,
                                           QStringList& notes) {
    if (const auto problem = findProblem(table.table))
        throw Error({table.name, 0, problem->key}, problem->cause);
    if (!table.table.curve.points.empty() || table.table.measure != LoadMeasure::Raw)
        throw Error({table.name},
                    Text::tr("a machine takes only a curve of knee and slope, over the raw torque"));
    std::vector<SettingChange> changes;
    for (const auto& [name, value, need] : tableValues(table.table)) {
        const auto index = profile.findSetting(name);
        if (!index && need == TableNeed::Curve)
            throw Error({profile.source, 0, "settings"},
                        Text::tr("to take the table %1, the machine needs the setting %2")
                            .arg(inQuotes(table.name), name));
        if (!index && need == TableNeed::Used)
            notes.append(Text::tr("The machine has no setting %1, and runs the table without it.").arg(name));
        if (!index)
            continue;
        changes.push_back({name, value});
        if (const double held = profile.settings[*index].nearest(value).value;
            std::abs(held - value) > 1e-6 * std::abs(value))
            notes.append(Text::tr("%1 holds %2 as %3.").arg(name, shown(value), shown(held)));
    }
    return changes;
}

TableComparison compareTable(const NamedTable& table, const MachinePoints& profile,
                             std::span<const double> values) {
    TableComparison comparison;
    comparison.settings = settingsOfTable(table, profile, comparison.notes);
    for (SettingChange& change : comparison.settings) {
        const std::size_t index = profile.findSetting(change.name).value();
        change.oldValue = values[profile.signals.size() + index];
        change.newValue = profile.settings[index].nearest(change.newValue).value;
        comparison.same = comparison.same && change.oldValue == change.newValue;
    }
    return comparison;
}

QString describe(const TableComparison& comparison, const NamedTable& table) {
    QStringList differences;
    for (const SettingChange& change : comparison.settings) {
        if (change.oldValue != change.newValue)
            differences.append(Text::tr("%1 is %2, not %3")
                                   .arg(change.name, shown(change.oldValue), shown(change.newValue)));
    }
    return comparison.same
               ? Text::tr("The machine holds %1.").arg(titleOf(table))
               : Text::tr("The machine does not hold %1: %2.").arg(titleOf(table), differences.join("; "));
}

}  // namespace sparkout
