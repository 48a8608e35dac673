#pragma once

#include "machine/machine_points.h"
#include "plunge/files/plunge_job_file.h"
#include "plunge/methods/part_tracker.h"

#include <span>

// The names by which a job knows a plunge grinder's signals and settings.
namespace sparkout {

/// Throws if the job is impossible, or needs a signal or setting that the machine lacks.
void checkJobFits(const NamedJob& job, const MachinePoints& machine);
[[nodiscard]] QStringList settingsDrivenBy(const PlungeJob& job);

/// The values of a cycle by the names of the machine's settings that take them.
[[nodiscard]] std::vector<std::pair<QString, double>> cycleSettings(const PlungeCycle& cycle);

/// One poll, by name.
class PlungePoll {
public:
    explicit PlungePoll(const MachinePoints& machine)
        : machine_(machine), names_(machine.signalNames() + machine.settingNames()) {}

    void take(std::span<const double> values) { values_.assign(values.begin(), values.end()); }
    /// A gap for one that the machine lacks.
    [[nodiscard]] double operator[](const QString& name) const;
    [[nodiscard]] PlungeInputs inputs(double timeS) const;
    [[nodiscard]] PlungeCycle heldCycle() const;
    /// Throws if a value is outside the machine's limits.
    [[nodiscard]] std::vector<SettingChange>
    changesTo(const std::vector<std::pair<QString, double>>& wanted) const;

private:
    const MachinePoints& machine_;
    QStringList names_;
    std::vector<double> values_;
};

}  // namespace sparkout
