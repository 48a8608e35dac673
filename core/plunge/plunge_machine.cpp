#include "plunge/plunge_machine.h"

#include "base/error.h"

namespace sparkout {
namespace {

constexpr std::array<std::pair<const char*, double PlungeCycle::*>, 10> cycleValues{
    {{"cycle_rough_um_rev", &PlungeCycle::roughUmRev},
     {"cycle_semi_um_rev", &PlungeCycle::semiUmRev},
     {"cycle_fine_um_rev", &PlungeCycle::fineUmRev},
     {"cycle_rough_end_um", &PlungeCycle::roughEndUm},
     {"cycle_semi_end_um", &PlungeCycle::semiEndUm},
     {"cycle_fine_end_um", &PlungeCycle::fineEndUm},
     {"cycle_entry_um", &PlungeCycle::entryUm},
     {"cycle_relief_um", &PlungeCycle::reliefUm},
     {"cycle_back_off_um", &PlungeCycle::backOffUm},
     {"cycle_spark_out_rev", &PlungeCycle::sparkOutRev}}};

}  // namespace

QStringList settingsDrivenBy(const PlungeJob& job) {
    return job.mode == PlungeMode::Rate ? QStringList{"feed_override"} : QStringList();
}

void checkJobFits(const NamedJob& job, const MachinePoints& machine) {
    requireUsable(job.name, job.job);
    const auto require = [&](const QString& field, const QStringList& present, QStringList wanted) {
        wanted.removeIf([&present](const QString& name) { return present.contains(name); });
        if (!wanted.isEmpty())
            throw Error({machine.source, 0, field}, Text::tr("the job %1 needs these, which are not here: %2")
                                                        .arg(inQuotes(job.name), wanted.join(", ")));
    };
    const bool fromPower = job.job.forceFromPower || machine.signalNames().contains("spindle_power");
    require(
        "signals", machine.signalNames(),
        {"stage", "diameter", "cycle_request", "dress_count", fromPower ? "spindle_power" : "infeed_force"});
    QStringList settings = settingsDrivenBy(job.job) + QStringList{"cycle_ticket"};
    for (const auto& [name, unused] : cycleSettings({}))
        settings.append(name);
    require("settings", machine.settingNames(), settings);
    if (job.job.mode == PlungeMode::Rate && job.job.rateSample == RateSample::Stroke &&
        machine.roles.directions.isEmpty())
        require("signals", {}, {"z_direction"});
    if (job.job.adapt.on && job.job.adapt.workRpm.isGiven() && machine.findSetting("cycle_work_rpm"))
        require("signals", machine.signalNames(), {"work_rpm"});
    for (const QString flag : {"gauge_in", "part_verdict"}) {
        if (const auto index = machine.findSetting(flag);
            index &&
            (machine.settings[*index].min > 0 || machine.settings[*index].max < (flag == "gauge_in" ? 1 : 2)))
            throw Error({machine.source, 0, "settings." + flag},
                        Text::tr("its limits are too narrow for what a job sends"));
    }
    static const QHash<QString, QStringList> units{{"diameter", {"mm"}},
                                                   {"infeed_force", {"N"}},
                                                   {"spindle_power", {"W"}},
                                                   {"slide", {"µm", "μm", "um"}},
                                                   {"work_rpm", {"rpm", "1/min"}}};
    for (const Signal& signal : machine.signals) {
        if (!signal.unit.isEmpty() && !units.value(signal.name, {signal.unit}).contains(signal.unit))
            throw Error({machine.source, 0, "signals." + signal.name},
                        Text::tr("a plunge job reads it in %1, not %2; scale it")
                            .arg(units[signal.name].front(), signal.unit));
    }
}

std::vector<std::pair<QString, double>> cycleSettings(const PlungeCycle& cycle) {
    std::vector<std::pair<QString, double>> settings;
    settings.reserve(cycleValues.size());
    for (const auto& [name, value] : cycleValues)
        settings.emplace_back(name, cycle.*value);
    return settings;
}

double PlungePoll::operator[](const QString& name) const {
    const qsizetype index = names_.indexOf(name);
    return index < 0 ? gap : values_[static_cast<std::size_t>(index)];
}

PlungeInputs PlungePoll::inputs(double timeS) const {
    const PlungePoll& poll = *this;
    return {timeS,
            poll["stage"],
            poll["diameter"],
            poll["infeed_force"],
            poll["spindle_power"],
            poll["slide"],
            poll["work_rpm"],
            poll["feed_override"],
            poll[machine_.roles.directions.value(0)]};
}

PlungeCycle PlungePoll::heldCycle() const {
    PlungeCycle cycle;
    for (const auto& [name, value] : cycleValues)
        cycle.*value = (*this)[name];
    return cycle;
}

std::vector<SettingChange>
PlungePoll::changesTo(const std::vector<std::pair<QString, double>>& wanted) const {
    std::vector<SettingChange> changes;
    changes.reserve(wanted.size());
    for (const auto& [name, value] : wanted)
        changes.push_back(
            {name, value, values_[machine_.signals.size() + machine_.findSetting(name).value()]});
    return checkPush(machine_, changes);
}

}  // namespace sparkout
