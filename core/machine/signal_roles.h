#pragma once

#include "override/files/override_table_file.h"
#include "override/methods/control_inputs.h"

#include <QStringList>

namespace sparkout {

class JsonReader;

/// Which of a machine's or a run's channels mean what. An empty name is a role that nothing fills.
struct SignalRoles {
    QString load;  ///< Wheel torque.
    QStringList otherMotors;
    QStringList directions;  ///< The stroke axis is first.
    QString feed;
    QString automatic;
    QString cutting;
};

/// The roles that the usual names imply: `wheel_torque`, `*_torque`, `*_direction`, `feed`, `automatic`,
/// `cutting`.
[[nodiscard]] SignalRoles rolesByName(const QStringList& channels);

/// The usual roles, changed by a `roles` object.
[[nodiscard]] SignalRoles readRoles(const JsonReader& json, const QStringList& channels);

[[nodiscard]] QJsonObject toJson(const SignalRoles& roles);

/// The motors on which a table looks for contact and which `channels` lacks.
[[nodiscard]] QStringList missingContactSignals(const OverrideTable& table, const QStringList& channels);

/// `roles.load` must be among `channels`. Other names that are not are left unwired.
[[nodiscard]] ControlWiring wireControl(const SignalRoles& roles, const OverrideTable& table,
                                        const QStringList& channels);

// Each gives the name among these that has the role, or an empty one.
[[nodiscard]] QString vibrationChannelAmong(const QStringList& names);
/// The rotation whose harmonics are forced.
[[nodiscard]] QString speedChannelAmong(const QStringList& names);

}  // namespace sparkout
