#pragma once

#include "base/run_records.h"
#include "machine/methods/stage.h"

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

/// The roles that a run was recorded with, or that its channels' names imply.
[[nodiscard]] SignalRoles rolesOfRun(const RunInfo& run);

/// The usual roles, changed by a `roles` object.
[[nodiscard]] SignalRoles readRoles(const JsonReader& json, const QStringList& channels);

[[nodiscard]] QJsonObject toJson(const SignalRoles& roles);

// Each gives the name among these that has the role, or an empty one.
[[nodiscard]] QString vibrationChannelAmong(const QStringList& names);
/// The rotation whose harmonics are forced.
[[nodiscard]] QString speedChannelAmong(const QStringList& names);

[[nodiscard]] QString wordFor(PlungeStage stage);

}  // namespace sparkout
