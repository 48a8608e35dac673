#include "runs/files/time_column.h"

#include "signal/series.h"

#include <QRegularExpression>

#include <algorithm>
#include <array>
#include <unordered_map>

namespace sparkout {
namespace {

constexpr std::array secondsPerUnit{1.0L, 1e-3L, 1e-6L, 1e-9L, 60.0L, 3600.0L, 86400.0L};

long double firstNumber(const TableColumn& column) {
    for (const std::string_view cell : column.cells) {
        if (const auto value =
                parseNumber<long double>(cell, column.decimalMark.value_or(DecimalMark::Point)))
            return *value;
    }
    return gap;
}

/// The unit in which a count since 1970 falls between 2001 and 2096.
QString epochUnit(long double count) {
    for (std::size_t i = 0; i < 4; ++i) {
        if (const long double seconds = count * secondsPerUnit.at(i); seconds >= 1e9L && seconds < 4e9L)
            return timeUnits().at(static_cast<qsizetype>(i));
    }
    return {};
}

QString unitFromWord(const QString& word) {
    static const QHash<QString, QString> spellings{
        {"sec", "s"},          {"secs", "s"},      {"sek", "s"},           {"sek.", "s"},
        {"sekunden", "s"},     {"second", "s"},    {"seconds", "s"},       {"秒", "s"},
        {"msec", "ms"},        {"millis", "ms"},   {"milliseconds", "ms"}, {"µs", "us"},
        {"μs", "us"},          {"usec", "us"},     {"micros", "us"},       {"microseconds", "us"},
        {"nanoseconds", "ns"}, {"minutes", "min"}, {"mins", "min"},        {"hours", "h"},
        {"hr", "h"},           {"days", "d"}};
    const QString unit = spellings.value(word.toLower(), word.toLower());
    return timeUnits().contains(unit) && word.toLower() != "d" ? unit : QString();  // "D" is a diameter.
}

/// The words of a name, so that "ElapsedTime_ms" gives elapsed, time, ms.
QStringList wordsOf(const QString& name) {
    static const QRegularExpression breaks(R"([\s_./,:-]+|(?<=[a-z])(?=[A-Z]))");
    QStringList words = name.split(breaks, Qt::SkipEmptyParts);
    for (QString& word : words)
        word = word.toLower();
    return words;
}

QString declaredUnit(const TableColumn& column) {
    const QStringList words = wordsOf(column.name);
    return unitFromWord(column.unit.isEmpty() && !words.isEmpty() ? words.back() : column.unit);
}

bool neverFalls(const TextTable& table, const TableColumn& column) {
    std::vector<double> values = table.numbers(column);
    std::erase_if(values, isGap);
    return std::is_sorted(values.begin(), values.end()) && values.front() < values.back();
}

bool isNumericTime(const TextTable& table, const TableColumn& column) {
    static const QRegularExpression sureName(
        "^((raw|rel|relative|elapsed|unix|epoch|sample|log|date)?time(stamp)?(in)?|elapsed|epoch|xvalue|zeit|"
        "zeitstempel|temps|tiempo|tempo|時間|時刻|経過時間|时间)$");
    static const QRegularExpression likelyName("time|stamp|epoch|unix|^ts$");
    QStringList words = wordsOf(column.name);
    const bool hasUnitWord = !words.isEmpty() && !unitFromWord(words.back()).isEmpty();
    if (hasUnitWord)
        words.removeLast();
    const QString stem = words.join(QString());
    if (sureName.match(stem).hasMatch())
        return true;
    if (likelyName.match(stem).hasMatch() && !epochUnit(firstNumber(column)).isEmpty())
        return true;
    // "T" may be a torque and "cycle time" a result, so a weaker name needs the first place and rising
    // values.
    const bool weakName = column.name == "t" || !declaredUnit(column).isEmpty() || stem.contains("time");
    return weakName && &column == &table.columns().front() && neverFalls(table, column);
}

/// A spreadsheet counts days from 1900. As seconds, such a column would be a few seconds long.
bool mayBeSpreadsheetDates(const std::vector<double>& counts) {
    constexpr double year2000 = 36'526;
    constexpr double year2100 = 73'051;
    return counts.size() > 1 && counts.front() > year2000 && counts.back() < year2100 &&
           counts.back() - counts.front() < 10;
}

/// Whatever its name says, this column of a WinCC log counts millionths of a spreadsheet's days.
bool isWinccTime(const TextTable& table, const TableColumn& column) {
    return column.name == "Time_ms" &&
           std::ranges::count(table.columns(), "TimeString", &TableColumn::name) > 0;
}

TimeSource numberSource(const TextTable& table, std::size_t index, const QString& givenUnit) {
    constexpr double spreadsheetZeroS = -25'569 * 86'400.0;
    const TableColumn& column = table.columns()[index];
    if (givenUnit.isEmpty() && isWinccTime(table, column))
        return {.column = index,
                .secondsPerCount = 0.0864L,
                .zeroSince1970S = spreadsheetZeroS,
                .how = Text::tr("in millionths of a day, as WinCC counts")};
    QString unit = givenUnit.isEmpty() ? declaredUnit(column) : givenUnit;
    if (unit.isEmpty() && !column.unit.isEmpty())
        throw Error(table.placeOf(column, 0),
                    Text::tr("%1 is not a known unit of time; give --time-unit").arg(inQuotes(column.unit)));
    const QString sinceEpoch = epochUnit(firstNumber(column));
    if (unit.isEmpty())
        unit = sinceEpoch;
    if (unit.isEmpty() && mayBeSpreadsheetDates(table.numbers(column)))
        throw Error(
            table.placeOf(column, 0),
            Text::tr("these may be seconds or a spreadsheet's dates; give the unit (--time-unit s or d)"));
    return {.column = index,
            .secondsPerCount =
                secondsPerUnit.at(static_cast<std::size_t>(unit.isEmpty() ? 0 : timeUnits().indexOf(unit))),
            .zeroSince1970S = !unit.isEmpty() && unit == sinceEpoch ? std::optional(0.0) : std::nullopt,
            .how = unit.isEmpty()
                       ? Text::tr("which has no unit and was taken as seconds; --time-unit changes that")
                       : Text::tr("in %1").arg(unit)};
}

bool isDateOnly(const TableColumn& column) {
    return column.kind == TableColumn::Kind::Times &&
           std::ranges::none_of(
               column.cells, [](std::string_view cell) { return cell.find(':') != std::string_view::npos; });
}

struct TimeCandidate {
    TimeSource source;
    std::size_t steps = 0;  ///< How often the time moves on.
    double spanS = 0;
    double leastStepS = HUGE_VAL;

    /// On a tie a count wins, because clock texts are rounded.
    [[nodiscard]] std::pair<std::size_t, bool> merit() const { return {steps, source.secondsPerCount > 0}; }
};

TimeCandidate trySource(const TextTable& table, const TimeSource& source, const TimeOptions& options) {
    TimeReader reader(table.name(), table.columns(), source, options);
    TimeCandidate candidate{source};
    double previousS = gap;
    std::size_t stepsBack = 0;
    Record row;
    for (std::size_t i = 0; i < table.rowCount(); ++i) {
        table.readRow(i, row);
        const double timeS = reader.unchecked(row);
        const double stepS = timeS - std::exchange(previousS, timeS);
        stepsBack += stepS < 0 ? 1 : 0;
        if (stepS > 0) {
            ++candidate.steps;
            candidate.leastStepS = std::min(candidate.leastStepS, stepS);
        }
        candidate.spanS = std::fmax(candidate.spanS, std::abs(timeS));
    }
    candidate.source.isNewestFirst = stepsBack > candidate.steps;
    return candidate;
}

bool tagsRunBackwards(const TextTable& table, const TableColumn& tags, const TimeSource& source,
                      const TimeOptions& options) {
    constexpr int sureLead = 1000;
    TimeReader reader(table.name(), table.columns(), source, options);
    std::unordered_map<std::string_view, double> lastS;
    Record record;
    int lead = 0;
    for (std::size_t row = 0; row < table.rowCount() && std::abs(lead) < sureLead; ++row) {
        table.readRow(row, record);
        const double timeS = reader.unchecked(record);
        const double stepS =
            timeS - std::exchange(lastS.try_emplace(tags.cells[row], gap).first->second, timeS);
        lead += (stepS > 0 ? 1 : 0) - (stepS < 0 ? 1 : 0);
    }
    return lead < 0;
}

/// A count whose unit was misread shows against a clock beside it.
void requireAgreement(const TextTable& table, const TimeCandidate& best, const TimeCandidate& clock) {
    if (clock.source.secondsPerCount == 0 && clock.steps > 1 && !best.source.isNewestFirst &&
        std::abs(best.spanS - clock.spanS) > 0.25 * clock.spanS + 2 * clock.leastStepS)
        throw Error(
            {table.name()},
            Text::tr(
                "the same rows take %1 s by column %2, and %3 s by column %4; choose one with --time-column")
                .arg(shown(best.spanS, 4), inQuotes(table.columns()[best.source.column].name),
                     shown(clock.spanS, 4), inQuotes(table.columns()[clock.source.column].name)));
}

/// Of loggers that write whole seconds, and the rest beside them.
std::optional<std::size_t> millisecondColumnOf(const TextTable& table) {
    static const QRegularExpression name("^(ms|msec|millis|millitm|milli.?seconds?)$",
                                         QRegularExpression::CaseInsensitiveOption);
    const std::vector<TableColumn>& columns = table.columns();
    for (std::size_t i = 1; i < columns.size(); ++i) {
        const auto isWholeSecond = [](std::string_view cell) {
            const double secondOfDay = parseTimeStamp(cell).value_or(TimeStamp()).secondOfDay.value_or(0);
            return secondOfDay == std::round(secondOfDay);
        };
        if (columns[i].name.contains(name) && columns[i - 1].kind == TableColumn::Kind::Times &&
            std::ranges::all_of(columns[i - 1].cells, isWholeSecond) &&
            std::ranges::all_of(columns[i].cells, [](std::string_view cell) { return cell.size() <= 3; }))
            return i;
    }
    return std::nullopt;
}

}  // namespace

QStringList timeUnits() {
    return {"s", "ms", "us", "ns", "min", "h", "d"};
}

std::vector<std::size_t> findTimeColumns(const TextTable& table, const TimeOptions& options) {
    std::vector<std::size_t> found;
    const auto milliseconds = millisecondColumnOf(table);
    bool hasChosen = options.column.isEmpty();
    for (std::size_t i = 0; i < table.columns().size(); ++i) {
        const TableColumn& column = table.columns()[i];
        const bool numeric = column.kind == TableColumn::Kind::Numbers;
        if (column.kind == TableColumn::Kind::Times || i == milliseconds ||
            (numeric && (column.name == options.column || isNumericTime(table, column)))) {
            found.push_back(i);
            hasChosen = hasChosen || column.name == options.column;
        }
    }
    if (!hasChosen)
        throw Error({table.name()},
                    Text::tr("there is no column %1 with numbers or times").arg(inQuotes(options.column)));
    return found;
}

std::optional<TimeSource> chooseTimeSource(const TextTable& table, const TimeOptions& options) {
    const std::vector<std::size_t> indices = findTimeColumns(table, options);
    for (const TableColumn& column : table.columns()) {
        if (indices.empty() && column.kind == TableColumn::Kind::Words &&
            wordsOf(column.name).contains("time"))
            throw Error(table.placeOf(column, 0),
                        Text::tr("%1 is not a number or a clock time; --rate reads the rows as evenly spaced")
                            .arg(inQuotes(cellText(column.cells.front()))));
    }
    const auto dates =
        std::ranges::find_if(indices, [&table](std::size_t i) { return isDateOnly(table.columns()[i]); });
    const auto dateColumn = dates != indices.end() ? std::optional(*dates) : std::nullopt;
    const auto milliseconds = millisecondColumnOf(table);
    std::vector<TimeCandidate> candidates;
    for (const std::size_t index : indices) {
        const TableColumn& column = table.columns()[index];
        if (index == milliseconds || (!options.column.isEmpty() && column.name != options.column))
            continue;
        const TimeSource clock{index, dateColumn,   milliseconds == index + 1 ? milliseconds : std::nullopt,
                               0,     std::nullopt, Text::tr("as clock times")};
        candidates.push_back(trySource(
            table,
            column.kind == TableColumn::Kind::Numbers ? numberSource(table, index, options.unit) : clock,
            options));
    }
    std::erase_if(candidates, [&table](const TimeCandidate& candidate) {
        return candidate.spanS == 0 && table.rowCount() > 1;
    });
    if (candidates.empty())
        return std::nullopt;
    const TimeCandidate& best = *std::ranges::max_element(candidates, {}, &TimeCandidate::merit);
    for (const TimeCandidate& other : candidates)
        requireAgreement(table, best, other);
    return best.source;
}

TimeSource requireTimeSource(const TextTable& table, const TimeOptions& options) {
    const auto source = chooseTimeSource(table, options);
    if (!source)
        throw Error({table.name()}, Text::tr("no column tells the time; give the rows per second "
                                             "(--rate), or name the time column (--time-column)"));
    return *source;
}

bool startsWithNewest(const TextTable& table, const LogOptions& options, const TableColumn* tags) {
    try {
        const auto source = chooseTimeSource(table, options.time);
        return source && (tags != nullptr ? tagsRunBackwards(table, *tags, *source, options.time)
                                          : source->isNewestFirst);
    } catch (const Error&) {
        // A rate is the way to read a table whose time is of no use.
        if (!options.rateHz)
            throw;
        return false;
    }
}

QStringList putOldestFirst(TextTable& table, const LogOptions& options, const TableColumn* tags) {
    if (!startsWithNewest(table, options, tags))
        return {};
    table.reverseRows();
    return {Text::tr("The newest row comes first, so the rows were read from the last to the first.")};
}

}  // namespace sparkout
