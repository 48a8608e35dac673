#include "text/time_text.h"

#include "text/number_text.h"

#include <QLocale>
#include <QRegularExpression>

namespace sparkout {
namespace {

enum Group { First = 1, Second, Third, Hour, Minute, Seconds, HalfDay, Zone, OffsetHours, OffsetMinutes };

const QRegularExpression& stampPattern() {
    static const QRegularExpression pattern(
        R"(^(?:(\d{1,4}|[A-Za-z]{3,9})[-/. 年](\d{1,2}|[A-Za-z]{3,9})(?:[-/. 月]|, )(\d{1,4})日?(?:$|,? +|[T_]))?)"
        R"((?:(\d{1,3}):(\d\d(?:[.,]\d+)?)(?::(\d\d?(?:[.,]\d+|:\d{3})?))? ?([AaPp][Mm])?)"
        R"( ?(Z|UTC|GMT|([-+]\d\d)(?::?(\d\d))?)?)?$)");
    return pattern;
}

int monthNumber(const QString& text) {
    return text[0].isDigit() ? text.toInt() : QLocale::c().toDate(text.left(3), "MMM").month();
}

void readDate(const QString& first, const QString& second, const QString& third, TimeStamp& stamp) {
    const int year = third.toInt() + (third.size() == 2 ? 2000 : 0);
    if (first[0].isDigit() && first.size() == 4) {
        stamp.dayFirst = stamp.monthFirst = QDate(first.toInt(), monthNumber(second), third.toInt());
    } else if (third.size() == 2 || third.size() == 4) {
        stamp.dayFirst = QDate(year, monthNumber(second), first.toInt());
        stamp.monthFirst = QDate(year, monthNumber(first), second.toInt());
    }
}

std::optional<double> readClock(const QRegularExpressionMatch& match) {
    const auto part = [&match](Group group) {
        return match.captured(group).replace(',', '.').replace(':', '.').toDouble();
    };
    if (part(Minute) >= 60 || part(Seconds) >= 61)
        return std::nullopt;
    if (match.capturedLength(Minute) > 2)  // A fraction there makes it minutes and seconds.
        return match.capturedLength(Seconds) > 0 ? std::nullopt
                                                 : std::optional(60 * part(Hour) + part(Minute));
    int hour = match.captured(Hour).toInt();
    if (match.capturedLength(HalfDay) > 0)
        hour = hour % 12 + (match.captured(HalfDay).toLower() == "pm" ? 12 : 0);
    return 3600 * hour + 60 * part(Minute) + part(Seconds);
}

/// The quick way for the commonest form, such as 2026-02-17T13:05:07.25Z.
std::optional<TimeStamp> parseIsoStamp(std::string_view cell) {
    constexpr std::string_view form = "0000-00-00T00:00:00";
    if (cell.size() < form.size())
        return std::nullopt;
    for (std::size_t i = 0; i < form.size(); ++i) {
        if (form[i] == '0' ? cell[i] < '0' || cell[i] > '9'
                           : cell[i] != form[i] && (form[i] != 'T' || cell[i] != ' '))
            return std::nullopt;
    }
    const auto two = [cell](std::size_t at) { return 10 * (cell[at] - '0') + cell[at + 1] - '0'; };
    const bool utc = cell.ends_with('Z');
    const auto seconds = parseSimpleNumber(cell.substr(17, cell.size() - (utc ? 18 : 17)));
    const QDate date(100 * two(0) + two(2), two(5), two(8));
    if (!seconds || seconds->value >= 61 || two(14) >= 60 || !date.isValid())
        return std::nullopt;
    return TimeStamp{date, date, 3600 * two(11) + 60 * two(14) + seconds->value,
                     utc ? std::optional(0) : std::nullopt};
}

}  // namespace

std::optional<TimeStamp> parseTimeStamp(std::string_view cell) {
    if (cell.size() < 4 || cell.size() > 48)
        return std::nullopt;
    if (const auto iso = parseIsoStamp(cell))
        return iso;
    const auto match =
        stampPattern().match(QString::fromUtf8(cell.data(), static_cast<qsizetype>(cell.size())));
    if (!match.hasMatch())
        return std::nullopt;
    TimeStamp stamp;
    if (match.capturedLength(First) > 0) {
        readDate(match.captured(First), match.captured(Second), match.captured(Third), stamp);
        // Nobody who writes dates with points puts the month first.
        if (stamp.dayFirst.isValid() && cell[static_cast<std::size_t>(match.capturedLength(First))] == '.')
            stamp.monthFirst = stamp.dayFirst;
        if (!stamp.hasDate())
            return std::nullopt;
    }
    if (match.capturedLength(Hour) > 0) {
        stamp.secondOfDay = readClock(match);
        if (!stamp.secondOfDay)
            return std::nullopt;
        const int sign = match.captured(OffsetHours).startsWith('-') ? -1 : 1;
        if (match.capturedLength(Zone) > 0)
            stamp.utcOffsetS = 3600 * match.captured(OffsetHours).toInt() +
                               sign * 60 * match.captured(OffsetMinutes).toInt();
    }
    return stamp.hasDate() || stamp.secondOfDay ? std::optional(stamp) : std::nullopt;
}

}  // namespace sparkout
