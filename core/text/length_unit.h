#pragma once

#include <QStringList>

#include <optional>

namespace sparkout {

/// The µm in a unit of length, by its symbol or its English name.
[[nodiscard]] std::optional<double> micronsPer(const QString& unit);
/// The symbols to choose from.
[[nodiscard]] QStringList lengthUnits();
/// The symbol of a unit that `micronsPer` knows.
[[nodiscard]] QString symbolOfLength(double microns);

}  // namespace sparkout
