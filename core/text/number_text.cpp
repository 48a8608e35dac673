#include "text/number_text.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <string>

namespace sparkout {
namespace {

constexpr std::size_t longestNumber = 80;

bool equalsWord(std::string_view cell, std::string_view lowerCaseWord) {
    return cell.size() == lowerCaseWord.size() &&
           qstrnicmp(cell.data(), lowerCaseWord.data(), cell.size()) == 0;
}

/// Turns full-width digits, the true minus sign and no-break spaces into their plain forms.
std::string plainCharacters(std::string_view cell) {
    if (std::all_of(cell.begin(), cell.end(), [](char c) { return static_cast<unsigned char>(c) < 0x80; }))
        return std::string(cell);
    return QString::fromUtf8(cell.data(), static_cast<qsizetype>(cell.size()))
        .normalized(QString::NormalizationForm_KC)
        .replace(QChar(0x2212), '-')
        .replace(QChar(0x2019), '\'')
        .trimmed()
        .toStdString();
}

/// Removes the separators from "12,345,678". They must stand before every third digit, and not after a lone
/// 0.
bool removeGrouping(std::string& number, char decimalMark) {
    const std::size_t first = number.starts_with('-') ? 1 : 0;
    const std::size_t separator = number.find_first_not_of("0123456789", first);
    const std::size_t end = std::min(number.find(decimalMark), number.size());
    if (separator >= end || std::string_view(".,' ").find(number[separator]) == std::string_view::npos)
        return true;
    if (separator == first || separator - first > 3 || number[first] == '0' || (end - separator) % 4 != 0)
        return false;
    const char groupMark = number[separator];
    for (std::size_t i = separator; i < end; ++i) {
        if ((i - separator) % 4 == 0 ? number[i] != groupMark : number[i] < '0' || number[i] > '9')
            return false;
    }
    for (std::size_t i = end; i > separator; i -= 4)
        number.erase(i - 4, 1);
    return true;
}

template <typename Real>
std::optional<Real> parsePlain(std::string_view text) {
    Real value = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
    if (error != std::errc() || end != text.data() + text.size() || !std::isfinite(value))
        return std::nullopt;
    return value;
}

}  // namespace

template <typename Real>
std::optional<Real> parseNumber(std::string_view cell, DecimalMark mark) {
    if (cell.empty() || cell.size() > longestNumber)
        return std::nullopt;
    if (const auto simple = parseSimpleNumber(cell, mark))
        return static_cast<Real>(simple->digits) /
               static_cast<Real>(powersOfTen.at(static_cast<std::size_t>(simple->decimals)));
    if (const auto pointed = parseSimpleNumber(cell); pointed && !pointed->mayBeGrouped)
        return std::nullopt;
    if (mark == DecimalMark::Point) {
        if (const auto plain = parsePlain<Real>(cell))
            return plain;
    }
    if (equalsWord(cell, "true") || equalsWord(cell, "false"))
        return equalsWord(cell, "true") ? 1 : 0;

    std::string number = plainCharacters(cell);
    if (number.ends_with('%'))
        number.erase(number.find_last_not_of(" %") + 1);
    if (number.starts_with('+') && !number.starts_with("+-"))
        number.erase(0, 1);
    if (!removeGrouping(number, mark == DecimalMark::Point ? '.' : ','))
        return std::nullopt;
    if (mark == DecimalMark::Comma) {
        if (number.find('.') != std::string::npos)
            return std::nullopt;
        std::replace(number.begin(), number.end(), ',', '.');
    }
    return parsePlain<Real>(number);
}

template std::optional<double> parseNumber(std::string_view cell, DecimalMark mark);
template std::optional<long double> parseNumber(std::string_view cell, DecimalMark mark);

std::optional<double> parseTypedNumber(const QString& text) {
    const bool commaIsLast = text.lastIndexOf(',') > text.lastIndexOf('.');
    return parseNumber(text.trimmed().toStdString(), commaIsLast ? DecimalMark::Comma : DecimalMark::Point);
}

bool isGapCell(std::string_view cell) {
    using namespace std::string_view_literals;
    constexpr std::array words{"nan"sv,  "-nan"sv, "na"sv, "n/a"sv, "#n/a"sv, "#nv"sv,        "null"sv,
                               "none"sv, "-"sv,    "--"sv, "inf"sv, "-inf"sv, "unavailable"sv};
    return cell.empty() ||
           std::any_of(words.begin(), words.end(), [cell](auto word) { return equalsWord(cell, word); });
}

}  // namespace sparkout
