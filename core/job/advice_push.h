#pragma once

#include "job/methods/advice.h"
#include "machine/machine_points.h"

#include <span>

// Advice as the settings of one machine.

namespace sparkout {

/// Throws if the machine lacks the job's settings for speed and depth.
[[nodiscard]] PushRange pushRangeOf(const MachinePoints& profile, const AdviceJob& job);
[[nodiscard]] std::vector<SettingChange> changesFor(const MachinePoints& profile, const AdviceJob& job,
                                                    const CutPoint& point);
/// The speed and depth that the machine is set to. `values` are those of a frame.
[[nodiscard]] CutPoint heldPointOf(const MachinePoints& profile, const AdviceJob& job,
                                   std::span<const double> values);
/// A machine that is sent whole cycles takes no single feed, which would spoil their size signals.
[[nodiscard]] bool takesCyclesOnly(const MachinePoints& profile, const AdviceJob& job);
/// Gives a grinding job the width that the machine tells, and says so if it differs.
QString takeWidth(LobeSetup& job, const MachinePoints& profile, std::span<const double> values);
/// For the audit log.
[[nodiscard]] QString whyOfAdvice(const QString& job, const QString& model, const Condition& condition);

}  // namespace sparkout
