#include "override/table_rule.h"

#include "base/error.h"
#include "base/text.h"

namespace sparkout {
namespace {

/// No noise or braking takes a wheel's torque this far below zero in a cut.
constexpr double reversedTorquePct = -15;

}  // namespace

void checkTableFits(const NamedTable& table, const MachineProfile& profile) {
    const auto refuse = [&](const QString& field, const QString& cause) {
        throw Error({profile.source, 0, field},
                    Text::tr("the table %1 does not fit: %2").arg(inQuotes(table.name), cause));
    };
    if (const auto problem = findProblem(table.table))
        throw Error({table.name, 0, problem->key}, problem->cause);
    if (profile.roles.load.isEmpty())
        refuse("signals", Text::tr("there is no signal wheel_torque, and roles.load names no other"));
    if (const QStringList missing = missingContactSignals(table.table, profile.signalNames());
        !missing.isEmpty())
        refuse("signals",
               Text::tr("its contact.signals has %1, which is not here").arg(inQuotes(missing.front())));
    for (const QString& axis : toStringList(table.table.axes)) {
        const auto index = profile.findSetting(axis);
        if (!index)
            refuse("settings", Text::tr("it drives %1, which is not here").arg(inQuotes(axis)));
        if (profile.settings[index.value()].min < 0)
            refuse("settings." + axis, Text::tr("the minimum of an override must not be negative"));
    }
}

TableControl::TableControl(const MachineProfile& profile, const NamedTable& table, ControlReport report)
    : profile_(profile), report_(std::move(report)), controller_(table.table) {
    setTable(table);
}

void TableControl::setTable(const NamedTable& table) {
    name_ = table.name;
    controller_.setTable(table.table);
    wiring_ = wireControl(profile_.roles, table.table, profile_.signalNames());
    wiringChecked_ = signWarned_ = false;
}

void TableControl::warnOfWiring() {
    if (controller_.table().entry && wiring_.contactTorques.empty())
        report_(Severity::Warning, "no_contact_signal",
                Text::tr("Entry control cannot act: the profile has no other motor to show contact."), {});
    if (const Signal& load = profile_.signals[wiring_.wheelTorque];
        !load.unit.isEmpty() && !load.unit.contains('%'))
        report_(Severity::Warning, "load_unit",
                Text::tr("The table reads %1 as percent, but it is in %2. Scale it in the profile.")
                    .arg(load.name, load.unit),
                {});
}

ControlStep TableControl::step(double timeS, std::span<const double> values) {
    if (!std::exchange(wiringChecked_, true))
        warnOfWiring();
    const auto decision = controller_.step(wiring_.inputs(timeS, values));
    if (!decision)
        return {};
    if (decision->loadPct < reversedTorquePct && !std::exchange(signWarned_, true))
        report_(Severity::Alarm, "negative_load",
                Text::tr("The load is negative, which the table takes as light. If the wheel cuts, set the "
                         "table's measure to absolute."),
                {});
    return {.hasInputs = true,
            .overridePct = decision->overridePct,
            .why = QString(decision->entering ? "%1: entry, load %2 %" : "%1: load %2 %")
                       .arg(name_, shownFixed(decision->loadPct, 1)),
            .loadPct = decision->loadPct,
            .touching = decision->touching ? 1.0 : 0.0,
            .entering = decision->entering ? 1.0 : 0.0};
}

}  // namespace sparkout
