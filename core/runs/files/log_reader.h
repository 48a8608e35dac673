#pragma once

#include "base/progress.h"
#include "base/run_records.h"
#include "signal/series.h"
#include "text/table_layout.h"

#include <QHash>

#include <span>
#include <utility>

namespace sparkout {

enum class DateOrder { DayFirst, MonthFirst };

struct TimeOptions {
    QString column;  ///< Empty to find it.
    QString unit;    ///< Of a column of numbers: one of `timeUnits()`. Empty to take it from the file.
    std::optional<DateOrder> dateOrder;
    bool ignoresClockChanges = false;
};

struct LogOptions {
    QString encoding;
    TableOptions table;
    TimeOptions time;
    std::optional<double> rateHz;  ///< Spaces the rows evenly, whatever time the file has.
    QStringList skippedColumns;
    QString tagColumn;  ///< It names the signal of each row. Empty to find it, if there is one.
    QString sheet;
    QString devicesPath;  ///< An MTConnect device model, for the units.
    QString device;
};

/// A log on disk or in memory. It can be read more than once.
struct LogFile {
    QString name;
    std::optional<QByteArray> bytes;

    /// What a pipe gives is kept in memory.
    [[nodiscard]] static LogFile at(const QString& path);
    [[nodiscard]] std::unique_ptr<QIODevice> open() const;
    [[nodiscard]] QByteArray wholeBytes() const;
};

struct LogOutline {
    QString format;
    std::vector<ChannelInfo> channels;
    QStringList skippedColumns;  ///< Those that the reader left out itself.
    // The rest is whole only once the log has been read to its end.
    std::vector<QStringList> labels;  ///< Per channel, or none at all.
    QStringList notes;                ///< What was assumed or passed over.
    std::vector<RunEvent> events;
    QDateTime began;  ///< As the file tells it, with no time zone applied. Invalid if it does not.
    double endS = 0;  ///< Where that may be later than the last sample.
};

struct LogBlock {
    std::vector<double> timesS;
    std::vector<Series> channels;  ///< One without times of its own has a value for each of those above.
    double shareRead = 1;

    [[nodiscard]] std::span<const double> timesOf(std::size_t channel) const {
        const Series& series = channels[channel];
        return series.timesS.size() == series.size() ? series.timesS : timesS;
    }
};

/// One format of logs. It gives the samples block by block, so that a file need not fit into memory.
class LogReader {
public:
    LogReader() = default;
    Q_DISABLE_COPY_MOVE(LogReader)
    virtual ~LogReader() = default;

    /// Empty at the end. Times count from 0 and never fall.
    [[nodiscard]] virtual std::optional<LogBlock> next() = 0;
    [[nodiscard]] virtual LogOutline outline() const = 0;
};

/// A log that was read to its end in memory, and is one block.
class WholeLog final : public LogReader {
public:
    WholeLog(LogOutline outline, LogBlock block) : outline_(std::move(outline)), block_(std::move(block)) {}

    std::optional<LogBlock> next() override { return std::exchange(block_, std::nullopt); }
    [[nodiscard]] LogOutline outline() const override { return outline_; }

private:
    LogOutline outline_;
    std::optional<LogBlock> block_;
};

/// Where a log of changes begins, given the stamps of each item in order. Such a log first tells each item's
/// last value, whose stamp may be months old or the zero of some clock. A gap if there are no stamps.
[[nodiscard]] double startOfChangesS(const std::vector<std::vector<double>>& stampsS);

/// The first name, or that with a number added, that no channel has.
[[nodiscard]] QString freeChannelName(const std::vector<ChannelInfo>& channels, const QString& name);

/// The texts of a state track, in the order in which they came.
class StateLabels {
public:
    static constexpr qsizetype most = 10'000;

    /// A gap for a new text beyond the limit.
    double codeOf(const QString& text);
    /// A gap for an empty cell alone: "None" and "Unavailable" are states like any other.
    double codeOfCell(std::string_view cell);
    [[nodiscard]] const QStringList& texts() const { return texts_; }
    [[nodiscard]] bool overflowed() const { return beyond_ > 0; }
    [[nodiscard]] QStringList notes(const QString& channel) const;

private:
    QStringList texts_;
    QHash<QString, double> codes_;
    qint64 beyond_ = 0;
};

}  // namespace sparkout
