#include "override/table_rule.h"

#include "base/error.h"
#include "base/text.h"

namespace sparkout {
namespace {

/// No noise or braking takes a wheel's torque this far below zero in a cut.
constexpr double reversedTorquePct = -15;
constexpr double missingQuietS = 5;
/// From here on a loop rings, and a slightly heavier cut makes it hunt.
constexpr double ringingGainShare = 0.7;

}  // namespace

QStringList missingContactSignals(const OverrideTable& table, const QStringList& channels) {
    QStringList missing = table.entry ? toStringList(table.contact.signals) : QStringList();
    missing.removeIf([&channels](const QString& name) { return channels.contains(name); });
    return missing;
}

ControlWiring wireControl(const SignalRoles& roles, const OverrideTable& table, const QStringList& channels) {
    const auto one = [&channels](const QString& name) {
        const qsizetype index = channels.indexOf(name);
        return index < 0 ? std::nullopt : std::optional(static_cast<std::size_t>(index));
    };
    const auto many = [&one](const QStringList& names) {
        std::vector<std::size_t> indices;
        for (const QString& name : names) {
            if (const auto index = one(name))
                indices.push_back(*index);
        }
        return indices;
    };
    ControlWiring wiring{.wheelTorque = one(roles.load).value(),
                         .directions = many(roles.directions),
                         .feed = one(roles.feed),
                         .automatic = one(roles.automatic),
                         .cutting = one(roles.cutting)};
    // Without entry control the other motors are no control input, and a gap in them stops nothing.
    if (table.entry)
        wiring.contactTorques =
            many(table.contact.signals.empty() ? roles.otherMotors : toStringList(table.contact.signals));
    return wiring;
}

void checkTableFits(const NamedTable& table, const MachinePoints& profile) {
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

QString warningOfHunting(const OverrideTable& table, const LoadResponse& meter) {
    const double share = shareOfHuntingGain(table, meter);
    if (!(share > ringingGainShare))
        return {};
    return Text::tr("The load was measured to answer %1 s late. With that, this table may hunt: make it at "
                    "most %2 % as steep.")
        .arg(shownFixed(meter.delayS + meter.lagS, 2), shownFixed(100 * ringingGainShare / share, 0));
}

RunEvent announcementOf(const std::optional<NamedTable>& table) {
    if (!table)
        return {0, Severity::Info, "table", Text::tr("No table.")};
    return {0,
            Severity::Info,
            "table",
            Text::tr("Table %1: %2.").arg(inQuotes(table->name), describeTable(table->table)),
            {{"name", table->name}, {"version", table->version}, {"table", toJson(table->table)}}};
}

TableRule::TableRule(const MachinePoints& profile, const NamedTable& table, EventReport report)
    : profile_(profile), report_(std::move(report)), controller_(table.table) {
    use(table);
}

void TableRule::use(const NamedTable& table) {
    name_ = table.name;
    axes_ = toStringList(table.table.axes);
    controller_.setTable(table.table);
    wiring_ = wireControl(profile_.roles, table.table, profile_.signalNames());
    wiringChecked_ = signWarned_ = meterTold_ = false;
}

void TableRule::warnOfWiring() {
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

bool TableRule::loadIsMissing(const ControlInputs& inputs) {
    const OverrideTable& table = controller_.table();
    const double torquePct = inputs.wheelTorquePct;
    const bool light = steadyLoadPct(table.measure, std::abs(torquePct)) < table.curve.kneePct;
    if (!idle_.isMissing(torquePct, light, inputs.timeS))
        return false;
    if (!(inputs.timeS - std::exchange(missingS_, inputs.timeS) < missingQuietS))
        report_(Severity::Warning, "bad_reading",
                Text::tr("%1 is not trusted: %2.")
                    .arg(profile_.roles.load, Text::tr("it is far below the load of the free wheel")),
                {{"signal", profile_.roles.load}});
    return true;
}

void TableRule::watchLoop(const ControlInputs& inputs, double heldPct, bool armed) {
    if (meter_.add(inputs.timeS, inputs.wheelTorquePct, heldPct) && !meterTold_) {
        const LoadResponse meter = meter_.measured().value_or(LoadResponse());
        const QString warning = warningOfHunting(controller_.table(), meter);
        meterTold_ = !warning.isEmpty();
        if (meterTold_)
            report_(Severity::Warning, "slow_meter", warning,
                    {{"delay_s", meter.delayS}, {"lag_s", meter.lagS}});
    }
    const std::optional<Hunt>& hunt = controller_.calmedHunt();
    if (!std::exchange(huntTold_, hunt.has_value()) && hunt && armed)
        report_(Severity::Warning, "hunting",
                Text::tr("The feed was hunting by %1 points every %2 s, and is now calmed: it rises in "
                         "steps. A flatter table would not need that.")
                    .arg(shownFixed(hunt->swingPct, 0), shownFixed(hunt->periodS, 1)),
                {{"swing_pct", hunt->swingPct}, {"period_s", hunt->periodS}});
}

Wishes TableRule::step(const RuleInputs& inputs, RuleReadings& readings) {
    if (!std::exchange(wiringChecked_, true))
        warnOfWiring();
    const double heldPct =
        inputs.values[profile_.signals.size() + profile_.findSetting(axes_.front()).value()];
    if (inputs.heldBack)
        controller_.resumeFrom(heldPct);
    const ControlInputs wired = wiring_.inputs(inputs.timeS, inputs.values);
    const auto decision = loadIsMissing(wired) ? std::nullopt : controller_.step(wired);
    watchLoop(wired, heldPct, inputs.armed);
    if (!decision)
        return {{axes_}};
    if (decision->loadPct < reversedTorquePct && !std::exchange(signWarned_, true))
        report_(Severity::Warning, "negative_load",
                Text::tr("The load is negative, and counts by its magnitude. If the wheel cuts, set the "
                         "table's measure to absolute."),
                {});
    readings.inCut =
        readings.inCut || decision->overridePct < std::min(controller_.table().curve.maxPct, 100.0);
    readings.loadPct = decision->loadPct;
    readings.touching = decision->touching ? 1 : 0;
    readings.entering = decision->entering ? 1 : 0;
    return {{axes_, decision->overridePct,
             QString(decision->entering ? "%1: entry, load %2 %" : "%1: load %2 %")
                 .arg(name_, shownFixed(decision->loadPct, 1)),
             wired.automatic}};
}

}  // namespace sparkout
