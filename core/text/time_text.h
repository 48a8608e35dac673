#pragma once

#include <QDate>

#include <optional>
#include <string_view>

namespace sparkout {

/// A date, a time of day, or both. No time zone of the system plays a part.
struct TimeStamp {
    QDate dayFirst;    ///< Invalid if the cell has no date, or none when read day first.
    QDate monthFirst;  ///< Differs from `dayFirst` only for a date such as 01/02/2026.
    std::optional<double> secondOfDay;
    std::optional<int> utcOffsetS;  ///< Empty for a local time.

    [[nodiscard]] bool hasDate() const { return dayFirst.isValid() || monthFirst.isValid(); }
};

/// Reads ISO 8601, 2026/02/17, 17.02.2026, 02/17/2026 and 17-Feb-2026, each with or without a time, and
/// times alone such as 13:05:07.25, 1:05:07 PM or a spreadsheet's 05:07.2.
[[nodiscard]] std::optional<TimeStamp> parseTimeStamp(std::string_view cell);

}  // namespace sparkout
