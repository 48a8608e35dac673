#pragma once

#include "stability/files/frf_file.h"

namespace sparkout {

[[nodiscard]] FrfFile readUff(const QString& path, const QByteArray& bytes);
[[nodiscard]] FrfFile readFrfTable(const QString& path, const QByteArray& bytes);

/// Takes the kind and the scale from a unit such as "(m/s)/N", "g/N" or "µm/N".
void readFrfUnit(const QString& unit, MeasuredFunction& function);
/// Adds what a name such as "Receptance" says of the kind.
void readFrfName(const QString& name, MeasuredFunction& function);
void stateKind(FrfKind kind, MeasuredFunction& function);

}  // namespace sparkout
