#include "runs/files/time_reader.h"

#include <array>

namespace sparkout {
namespace {

constexpr double hourS = 3600;
constexpr double dayS = 24 * hourS;
constexpr double longestLogS = 1e12;
/// How far a stamp may lag behind those around it.
constexpr double latestStampS = 120;

/// So that 1.1 less 1.0 is 0.1.
double inWholeNanoseconds(long double timeS) {
    return std::abs(timeS) < 9e6L ? static_cast<double>(std::llrint(static_cast<double>(timeS * 1e9L))) / 1e9
                                  : static_cast<double>(timeS);
}

/// North or south of the equator.
bool mayStartSummerTime(const QDate& date) {
    const int month = date.month();
    return date.dayOfWeek() == Qt::Sunday && (month == 3 || month == 4 || month == 9 || month == 10);
}

QDate dateIn(const TimeStamp& stamp, DateOrder order) {
    return order == DateOrder::DayFirst ? stamp.dayFirst : stamp.monthFirst;
}

/// Invalid if it could be either of two.
QDate sureDateOf(const TimeStamp& stamp, std::optional<DateOrder> order) {
    if (stamp.dayFirst.isValid() && stamp.monthFirst.isValid() && stamp.dayFirst != stamp.monthFirst)
        return order ? dateIn(stamp, *order) : QDate();
    return stamp.dayFirst.isValid() ? stamp.dayFirst : stamp.monthFirst;
}

}  // namespace

TimeReader::TimeReader(QString name, const std::vector<TableColumn>& columns, TimeSource source,
                       TimeOptions options)
    : name_(std::move(name)), source_(std::move(source)), options_(std::move(options)) {
    for (const TableColumn& column : columns)
        columns_.push_back({column.name, column.unit, column.kind, column.decimalMark});
}

double TimeReader::fromCount(const Record& row) {
    const TableColumn& column = columns_[source_.column];
    const std::string_view cell = row.cells[source_.column];
    if (origin_ == 0 && source_.secondsPerCount == 1) {
        const auto simple = parseSimpleNumber(cell, column.decimalMark.value_or(DecimalMark::Point));
        return simple ? simple->value : column.numberIn(cell, name_, row.line);
    }
    const auto count = column.numberIn<long double>(cell, name_, row.line);
    if (std::isnan(count))
        return gap;
    if (!origin_ && source_.zeroSince1970S)
        began_ = QDateTime::fromMSecsSinceEpoch(
            std::llround(1000 * (*source_.zeroSince1970S + count * source_.secondsPerCount)), Qt::UTC);
    origin_ = origin_.value_or(count);
    // Subtracting first keeps the digits that an epoch count would lose.
    return inWholeNanoseconds((count - *origin_) * source_.secondsPerCount);
}

std::optional<TimeStamp> TimeReader::stampIn(const Record& row, std::size_t column) const {
    const auto stamp = parseTimeStamp(row.cells[column]);
    if (!stamp && !isGapCell(row.cells[column]))
        throw Error(columns_[column].placeAt(name_, row.line),
                    Text::tr("%1 is not a date or time").arg(inQuotes(cellText(row.cells[column]))));
    return stamp;
}

void TimeReader::followDate(const TimeStamp& stamp, const Record& row) {
    const TimeStamp last = std::exchange(lastDate_, stamp).value_or(stamp);
    if (stamp.dayFirst == last.dayFirst && stamp.monthFirst == last.monthFirst)
        return;
    const auto daysIn = [&](DateOrder order) {
        const bool exist = dateIn(last, order).isValid() && dateIn(stamp, order).isValid();
        return exist ? static_cast<double>(dateIn(last, order).daysTo(dateIn(stamp, order))) : gap;
    };
    const double dayFirst = daysIn(DateOrder::DayFirst);
    const double monthFirst = daysIn(DateOrder::MonthFirst);
    // Until the date changes, its order does not matter. Then the one that exists and leaps less is taken.
    if (!options_.dateOrder && dayFirst != monthFirst) {
        const auto leap = [](double days) { return std::pair(days < 0, std::abs(days)); };
        const bool months = isGap(dayFirst) || (!isGap(monthFirst) && leap(monthFirst) < leap(dayFirst));
        options_.dateOrder = months ? DateOrder::MonthFirst : DateOrder::DayFirst;
        if (!isGap(dayFirst + monthFirst))
            assumptions_.append(
                months ? Text::tr("The dates were read with the month first; --date-order changes that.")
                       : Text::tr("The dates were read with the day first; --date-order changes that."));
    }
    const double days = options_.dateOrder == DateOrder::MonthFirst ? monthFirst : dayFirst;
    const std::size_t column = source_.dateColumn.value_or(source_.column);
    if (isGap(days))
        throw Error(columns_[column].placeAt(name_, row.line),
                    Text::tr("%1 and the date before it do not both exist in this order of day and month; "
                             "see --date-order")
                        .arg(inQuotes(cellText(row.cells[column]))));
    midnightS_ += dayS * days;
}

void TimeReader::followClock(double clockS) {
    if (std::exchange(startsOver_, false) && origin_) {
        const auto distanceS = [&](double midnightS) {
            return std::max({earliestLocalS_ - midnightS - clockS, midnightS + clockS - latestLocalS_, 0.0});
        };
        constexpr std::array midnightsS{0.0, dayS, -dayS};
        midnightS_ = *std::ranges::min_element(midnightsS, {}, distanceS);
        guessedDay_ = true;
    } else if (clockS < lastClockS_ - dayS / 2) {
        midnightS_ += dayS;
    } else if (midnightS_ > 0 && clockS > lastClockS_ + dayS - latestStampS) {
        midnightS_ -= dayS;
    }
    earliestLocalS_ = std::fmin(earliestLocalS_, midnightS_ + clockS);
    latestLocalS_ = std::fmax(latestLocalS_, midnightS_ + clockS);
}

void TimeReader::undoClockChange(double stepS, double clockS, qint64 line) {
    const double hours = stepS < 0 ? -1 : 1;
    const double trueStepS = stepS - hours * hourS;
    const double sinceChangeS = std::abs(lastLocalS_ + shiftS_ - hours * hourS - changedAtS_);
    if (sinceChangeS < latestStampS && std::abs(trueStepS) < latestStampS) {
        shiftS_ -= hours * hourS;  // Stamps from both sides of the change are mixed.
        return;
    }
    const bool mayGoForward =
        !lastDate_ || mayStartSummerTime(lastDate_->dayFirst) || mayStartSummerTime(lastDate_->monthFirst);
    // Summer time starts and ends at a full hour of the night. An hour forward could also be a pause.
    const bool atFullHour = std::fmod(clockS, hourS) < trueStepS - 1e-6 && clockS < 5 * hourS;
    const bool fits = hours < 0 ? trueStepS < hourS / 2 : mayGoForward && trueStepS <= 3 * lastStepS_ + 1;
    const bool changedTonight = sinceChangeS < dayS / 2;
    if (!options_.ignoresClockChanges && atFullHour && fits && !changedTonight) {
        shiftS_ -= hours * hourS;
        changedAtS_ = lastLocalS_ + shiftS_;
        assumptions_.append(Text::tr("The jump of an hour at line %1 was read as a change of the clock, and "
                                     "taken out; --clock-change ignore leaves it.")
                                .arg(line));
    } else if (stepS > 0) {
        lastStepS_ = stepS;
    }
}

double TimeReader::fromStamp(const Record& row) {
    const auto clock = stampIn(row, source_.column);
    if (!clock)
        return gap;
    const auto date = source_.dateColumn ? stampIn(row, *source_.dateColumn) : clock;
    const auto& extra = source_.millisecondColumn;
    const double clockS =
        clock->secondOfDay.value_or(0) +
        (extra ? std::fmax(columns_[*extra].numberIn(row.cells[*extra], name_, row.line), 0) / 1000 : 0);
    if (date && date->hasDate())
        followDate(*date, row);
    else
        followClock(clockS);
    lastClockS_ = clockS;
    const double localS = midnightS_ + clockS;
    if (const double stepS = localS - std::exchange(lastLocalS_, localS); !clock->utcOffsetS && !isGap(stepS))
        undoClockChange(stepS, clockS, row.line);
    const long double timeS =
        static_cast<long double>(midnightS_ + shiftS_ - clock->utcOffsetS.value_or(0)) + clockS;
    if (!origin_ && lastDate_)
        firstStamp_ = TimeStamp{lastDate_->dayFirst, lastDate_->monthFirst, clockS};
    origin_ = origin_.value_or(timeS);
    return inWholeNanoseconds(timeS - *origin_);
}

double TimeReader::unchecked(const Record& row) {
    return source_.secondsPerCount > 0 ? fromCount(row) : fromStamp(row);
}

Error TimeReader::leapAt(const Record& row) const {
    return {columns_[source_.column].placeAt(name_, row.line),
            Text::tr("the time runs backwards or leaps at %1; --rate reads the rows as evenly spaced, "
                     "and --tag-column reads a log with a row for each signal")
                .arg(inQuotes(cellText(row.cells[source_.column])))};
}

double TimeReader::inAnyOrder(const Record& row) {
    const double timeS = unchecked(row);
    if (std::abs(timeS) > longestLogS)
        throw leapAt(row);
    return timeS;
}

double TimeReader::take(const Record& row) {
    const double timeS = inAnyOrder(row);
    if (timeS < latestS_)
        throw leapAt(row);
    repeats_ += timeS == latestS_ ? 1 : 0;
    latestS_ = isGap(timeS) ? latestS_ : timeS;
    return timeS;
}

QDateTime TimeReader::began() const {
    return firstStamp_ ? sureDateOf(*firstStamp_, options_.dateOrder)
                             .startOfDay(Qt::UTC)
                             .addMSecs(std::llround(1000 * firstStamp_->secondOfDay.value_or(0)))
                       : began_;
}

QStringList TimeReader::notes() const {
    QStringList all{
        Text::tr("Time comes from column %1, %2.").arg(inQuotes(columns_[source_.column].name), source_.how)};
    if (repeats_ > 0)
        all.append(
            Text::tr("Rows that repeat the time before them: %1; --rate spaces rows evenly.").arg(repeats_));
    if (guessedDay_)
        all.append(
            Text::tr("The times have no date, so each tag starts on the day nearest to the tags before it."));
    if (firstStamp_ && !began().isValid())
        all.append(Text::tr("The date could have its day or its month first, so the run is listed under the "
                            "day of its import; --date-order settles it."));
    return all + assumptions_;
}

}  // namespace sparkout
