#pragma once

#include "machine/rule.h"
#include "override/methods/override_controller.h"

namespace sparkout {

/// Throws if the table needs a signal or setting that the machine lacks.
void checkTableFits(const NamedTable& table, const MachineProfile& profile);

/// Load-adaptive feed on one machine.
class TableControl final : public Control {
public:
    TableControl(const MachineProfile& profile, const NamedTable& table, ControlReport report);

    /// What was learned of the machine carries over.
    void setTable(const NamedTable& table);
    ControlStep step(double timeS, std::span<const double> values) override;

private:
    void warnOfWiring();

    const MachineProfile& profile_;
    ControlReport report_;
    QString name_;
    OverrideController controller_;
    ControlWiring wiring_;
    bool wiringChecked_ = false;
    bool signWarned_ = false;
};

}  // namespace sparkout
