#pragma once

#include "machine/point.h"
#include "machine/signal_roles.h"
#include "signal/series.h"

#include <QMap>

namespace sparkout {

/// What can be read from a machine and written to it, whatever the link.
struct MachinePoints {
    QString name;
    QString source;  ///< The file or library item, for messages.
    std::vector<Signal> signals;
    std::vector<Setting> settings;
    SignalRoles roles;
    QString lifeCounter;                  ///< A signal that the PLC keeps changing, if there is one.
    QMap<QString, QString> alarmActions;  ///< By the kind of alarm, as a signal's `overloadAction`.

    [[nodiscard]] std::optional<std::size_t> findSetting(const QString& settingName) const;
    [[nodiscard]] QStringList signalNames() const;
    [[nodiscard]] QStringList settingNames() const;
    /// It reports its stage and its gauge.
    [[nodiscard]] bool isPlungeGrinder() const;
};

struct SettingChange {
    QString name;
    double newValue = gap;
    double oldValue = gap;   ///< As the preview showed it.
    double heldValue = gap;  ///< After the push; a gap if it could not be read.
};

/// Refuses the whole push if one value is not writable or outside its limits. Otherwise returns the changes
/// with each new value as the machine would hold it.
[[nodiscard]] std::vector<SettingChange> checkPush(const MachinePoints& profile,
                                                   std::vector<SettingChange> changes);

}  // namespace sparkout
