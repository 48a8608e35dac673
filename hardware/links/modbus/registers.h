#pragma once

#include "machine/point.h"

#include <QStringList>

#include <span>
#include <vector>

namespace sparkout::modbus {

/// The values are the function codes that read each table.
enum class Table { Coil = 1, Discrete = 2, Holding = 3, Input = 4 };

enum class Type { Int16, UInt16, Int32, UInt32, Float32, Float64, Bool };

[[nodiscard]] inline bool holdsBits(Table table) {
    return table == Table::Coil || table == Table::Discrete;
}

// As a profile names them, in the order of the enumerations.
[[nodiscard]] inline QStringList tableKeys() {
    return {"coil", "discrete", "holding", "input"};
}
[[nodiscard]] inline QStringList typeKeys() {
    return {"int16", "uint16", "int32", "uint32", "float32", "float64", "bool"};
}

/// Where one point is in a Modbus device.
struct Location {
    QString name;
    Table table = Table::Input;
    int address = 0;
    Type type = Type::UInt16;
    bool lowWordFirst = false;
    std::optional<int> bit;    ///< One bit of a register.
    bool writeSingle = false;  ///< Function 6 instead of 16.

    [[nodiscard]] int wordCount() const;
    [[nodiscard]] int end() const { return address + wordCount(); }
    [[nodiscard]] RawFormat format() const;

    /// A coil or discrete input is one word of 0 or 1. The host's byte order plays no part.
    [[nodiscard]] double decode(std::span<const quint16> words) const;
    /// `raw` must fit `format()`.
    [[nodiscard]] std::vector<quint16> encode(double raw) const;
};

}  // namespace sparkout::modbus
