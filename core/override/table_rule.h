#pragma once

#include "machine/methods/reading_checks.h"
#include "machine/rule.h"
#include "override/files/override_table_file.h"
#include "override/methods/load_meter.h"
#include "override/methods/override_controller.h"

namespace sparkout {

/// The motors on which a table looks for contact and which `channels` lacks.
[[nodiscard]] QStringList missingContactSignals(const OverrideTable& table, const QStringList& channels);

/// `roles.load` must be among `channels`. Other names that are not are left unwired.
[[nodiscard]] ControlWiring wireControl(const SignalRoles& roles, const OverrideTable& table,
                                        const QStringList& channels);

/// Throws if the table needs a signal or setting that the machine lacks.
void checkTableFits(const NamedTable& table, const MachinePoints& profile);

/// Empty if the table is calm with this meter.
[[nodiscard]] QString warningOfHunting(const OverrideTable& table, const LoadResponse& meter);

[[nodiscard]] RunEvent announcementOf(const std::optional<NamedTable>& table);

/// Load-adaptive feed on one machine.
class TableRule final : public Rule {
public:
    TableRule(const MachinePoints& profile, const NamedTable& table, EventReport report);

    /// What was learned of the machine carries over.
    void use(const NamedTable& table);
    Wishes step(const RuleInputs& inputs, RuleReadings& readings) override;

    [[nodiscard]] const std::optional<LoadResponse>& meter() const { return meter_.measured(); }

private:
    void warnOfWiring();
    void watchLoop(const ControlInputs& inputs, double heldPct, bool armed);
    [[nodiscard]] bool loadIsMissing(const ControlInputs& inputs);

    const MachinePoints& profile_;
    EventReport report_;
    QString name_;
    QStringList axes_;
    OverrideController controller_;
    ControlWiring wiring_;
    IdleWatch idle_;
    double missingS_ = gap;  ///< When the load last was.
    LoadMeterWatch meter_;
    bool meterTold_ = false;
    bool huntTold_ = false;
    bool wiringChecked_ = false;
    bool signWarned_ = false;
};

}  // namespace sparkout
