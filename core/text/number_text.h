#pragma once

#include <QString>

#include <array>
#include <optional>
#include <string_view>

// Numbers as loggers and spreadsheets write them. The system's locale plays no part.
namespace sparkout {

enum class DecimalMark { Point, Comma };

struct SimpleNumber {
    double value = 0;
    int decimals = 0;
    bool mayBeGrouped = false;  ///< Such as "1.250".
    std::int64_t digits = 0;    ///< The number without its mark.
};

/// Up to 15 digits and their power of ten are exact doubles, so one division rounds correctly.
inline constexpr std::array powersOfTen{1e0, 1e1, 1e2,  1e3,  1e4,  1e5,  1e6, 1e7,
                                        1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14};

/// The quick way for most cells: a minus, up to 15 digits, and a decimal mark.
[[nodiscard]] inline std::optional<SimpleNumber> parseSimpleNumber(std::string_view cell,
                                                                   DecimalMark mark = DecimalMark::Point) {
    const char markCharacter = mark == DecimalMark::Point ? '.' : ',';
    const bool negative = cell.starts_with('-');
    cell.remove_prefix(negative ? 1 : 0);
    if (cell.empty() || cell.size() > powersOfTen.size())
        return std::nullopt;
    std::int64_t digits = 0;
    std::size_t decimals = 0;
    for (std::size_t i = 0; i < cell.size(); ++i) {
        if (cell[i] >= '0' && cell[i] <= '9')
            digits = 10 * digits + (cell[i] - '0');
        else if (cell[i] == markCharacter && decimals == 0 && i + 1 < cell.size())
            decimals = cell.size() - 1 - i;
        else
            return std::nullopt;
    }
    digits = negative ? -digits : digits;
    return SimpleNumber{static_cast<double>(digits) / powersOfTen[decimals], static_cast<int>(decimals),
                        decimals == 3 && cell.size() > 4 && cell.size() <= 7 && cell[0] != '0', digits};
}

/// Takes exponents, groups of three digits, a trailing percent sign, full-width digits, and true and false.
/// `Real` is double, or long double for epoch counts in nanoseconds.
template <typename Real = double>
[[nodiscard]] std::optional<Real> parseNumber(std::string_view cell, DecimalMark mark);

/// A number that a person typed or pasted, with either decimal mark. One that could be read both ways, such
/// as "1,250", is read with a decimal mark.
[[nodiscard]] std::optional<double> parseTypedNumber(const QString& text);

/// An empty cell, or a word for a missing value such as NaN or #N/A.
[[nodiscard]] bool isGapCell(std::string_view cell);

}  // namespace sparkout
