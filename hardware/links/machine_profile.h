#pragma once

#include "links/link_spec.h"
#include "links/stream/stream_spec.h"
#include "machine/machine_points.h"

namespace sparkout {

/// All that Sparkout knows of one machine. A profile that exists has passed every check.
struct MachineProfile : MachinePoints {
    QString note;
    bool simulated = false;
    int pollMs = 0;
    std::vector<StreamSpec> streams;
    double probeRadiusMm = gap;
    int teeth = 1;
    std::optional<int> heartbeatMs;
    bool restoreOnStop = false;  ///< Whatever the load is.
    bool chatterFromArm = false;
    std::shared_ptr<const LinkSpec> link;
    QJsonObject json;  ///< As it was read.

    /// The same for two profiles of one machine.
    [[nodiscard]] QString address() const;
};

/// For a profile that is being made, and may name nothing to read yet.
[[nodiscard]] MachineProfile parseDraftProfile(const DecodedText& text);
[[nodiscard]] MachineProfile parseMachineProfile(const DecodedText& text);
[[nodiscard]] MachineProfile parseMachineProfile(const QString& source, const QJsonObject& json);

/// The same profile with other limits on one signal.
[[nodiscard]] MachineProfile withLimits(const MachineProfile& profile, const QString& signal,
                                        const SignalLimits& limits);

/// The motors, with the wheel first. For a machine that names none, its first few signals.
[[nodiscard]] QStringList mainSignals(const MachineProfile& profile);

}  // namespace sparkout
