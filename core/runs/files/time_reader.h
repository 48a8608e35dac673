#pragma once

#include "runs/files/log_reader.h"
#include "text/table_column.h"
#include "text/time_text.h"

namespace sparkout {

/// Where a table has its time.
struct TimeSource {
    std::size_t column = 0;
    std::optional<std::size_t> dateColumn;
    std::optional<std::size_t> millisecondColumn;
    long double secondsPerCount = 0;       ///< 0 for dates and clock times.
    std::optional<double> zeroSince1970S;  ///< Of a count that tells the date.
    QString how;
    bool isNewestFirst = false;
};

/// Turns the time cells of a log's rows, in their order, into seconds from the first.
class TimeReader {
public:
    TimeReader(QString name, const std::vector<TableColumn>& columns, TimeSource source, TimeOptions options);

    /// A gap for a row without a time. Throws where the time runs backwards.
    double take(const Record& row);
    /// The same, but the time may run backwards.
    double inAnyOrder(const Record& row);
    double unchecked(const Record& row);
    /// The next row starts another signal. Without a date, it is put on the day nearest to the rows so far.
    void startOver() { startsOver_ = true; }

    [[nodiscard]] QStringList notes() const;
    /// Invalid if the file does not tell, or could mean either of two days.
    [[nodiscard]] QDateTime began() const;

private:
    [[nodiscard]] Error leapAt(const Record& row) const;
    double fromCount(const Record& row);
    double fromStamp(const Record& row);
    [[nodiscard]] std::optional<TimeStamp> stampIn(const Record& row, std::size_t column) const;
    /// Moves `midnightS_` to the stamp's day.
    void followDate(const TimeStamp& stamp, const Record& row);
    /// The same without a date.
    void followClock(double clockS);
    void undoClockChange(double stepS, double clockS, qint64 line);

    QString name_;
    TimeSource source_;
    TimeOptions options_;
    std::vector<TableColumn> columns_;  ///< Without cells.
    std::optional<long double> origin_;
    QDateTime began_;
    double latestS_ = gap;
    qint64 repeats_ = 0;
    QStringList assumptions_;
    // Of clock times.
    std::optional<TimeStamp> lastDate_;
    std::optional<TimeStamp> firstStamp_;
    double midnightS_ = 0;
    double lastClockS_ = gap;
    double lastLocalS_ = gap;
    double lastStepS_ = 0;
    double shiftS_ = 0;
    double changedAtS_ = gap;  ///< The last change of the clock, with the shift.
    double earliestLocalS_ = gap;
    double latestLocalS_ = gap;
    bool startsOver_ = false;
    bool guessedDay_ = false;
};

}  // namespace sparkout
