#include "runs/files/log_formats.h"
#include "text/table_column.h"

#include <QRegularExpression>

namespace sparkout {
namespace {

/// LabVIEW's text: a file header, then segments, each with or without a header of its own. The time stands in
/// one column, in one before each channel, or only in the header.
class LvmLog final : public LogReader {
public:
    LvmLog(const LogFile& file, const LogOptions& options)
        : stream_(file, options.encoding), rateHz_(options.rateHz) {
        const QString head = QString::fromUtf8(stream_.head().utf8.left(4096));
        stream_.splitAt(options.table.delimiter.value_or(
            head.contains(QRegularExpression("[\r\n]Separator.Comma")) ? ',' : '\t'));
        mark_ = options.table.decimalMark.value_or(head.contains(QRegularExpression("Decimal_Separator.,"))
                                                       ? DecimalMark::Comma
                                                       : DecimalMark::Point);
        while (tracks_.empty() && stream_.next(row_))
            takeHeaderLine();
        if (tracks_.empty())
            throw Error({file.name, row_.line}, Text::tr("no line with X_Value names the channels"));
    }

    std::optional<LogBlock> next() override {
        LogBlock block{.channels = std::vector<Series>(tracks_.size())};
        std::size_t rows = 0;
        while (rows < rowsPerBlock(tracks_.size()) && stream_.next(row_)) {
            if (isBlankRow(row_))
                continue;
            if (inHeader_ || row_.cells[0] == "Channels" || row_.cells[0] == "X_Value" ||
                row_.cells[0] == "Notes" || row_.cells[0].starts_with("***")) {
                takeHeaderLine();
            } else {
                takeRow(block);
                ++rows;
            }
        }
        block.shareRead = stream_.shareRead();
        return rows == 0 ? std::nullopt : std::optional(std::move(block));
    }

    [[nodiscard]] LogOutline outline() const override {
        LogOutline outline{
            .format = "LabVIEW", .notes = {stream_.note()}, .events = comments_, .began = began_};
        for (const Track& track : tracks_)
            outline.channels.push_back({freeChannelName(outline.channels, track.values.name),
                                        track.values.unit,
                                        rateHz_.value_or(track.stepS > 0 ? 1 / track.stepS : 0)});
        if (restarts_ > 0)
            outline.notes.append(
                Text::tr("Times that a segment starts its time anew, and was put after the one before: %1.")
                    .arg(restarts_));
        if (cutLine_ > 0)
            outline.notes.append(
                Text::tr("Line %1 at the end is cut short, and was not read.").arg(cutLine_));
        return outline;
    }

private:
    struct Track {
        TableColumn values;
        std::size_t column = 0;
        std::size_t timeColumn = 0;
        double stepS = gap;
        qint64 count = 0;
        double lastS = gap;
        double shiftS = 0;
    };

    void takeHeaderLine() {
        const QString key = cellText(row_.cells[0]);
        QStringList& cells = header_[key] = {};
        std::ranges::transform(row_.cells, std::back_inserter(cells), cellText);
        inHeader_ = key != "X_Value" && key != "***End_Special***" &&
                    (key != "***End_of_Header***" || tracks_.empty());
        if (key != "X_Value" || !tracks_.empty())
            return;
        began_ = QDateTime(QDate::fromString(header_["Date"].value(1), "yyyy/MM/dd"),
                           QTime::fromString(header_["Time"].value(1).left(8)), Qt::UTC);
        const QStringList names = header_[key];
        const bool timeEach = names.count("X_Value") > 1;
        commentColumn_ =
            static_cast<std::size_t>(names.contains("Comment") ? names.lastIndexOf("Comment") : names.size());
        for (std::size_t column = 1; column < std::min(commentColumn_, row_.extent());
             column += timeEach ? 2 : 1) {
            const auto at = static_cast<qsizetype>(column);
            tracks_.push_back({{names[at].isEmpty() ? QString("column_%1").arg(at + 1) : names[at],
                                header_["Y_Unit_Label"].value(at), TableColumn::Kind::Numbers, mark_},
                               column,
                               timeEach ? column - 1 : 0,
                               parseTypedNumber(header_["Delta_X"].value(at)).value_or(gap)});
        }
    }

    double timeOf(Track& track) {
        const auto index = static_cast<double>(track.count++);
        if (rateHz_)
            return track.lastS = index / *rateHz_;
        const double statedS = TableColumn{"X_Value", {}, TableColumn::Kind::Numbers, mark_}.numberIn(
            row_.cells[track.timeColumn], stream_.name(), row_.line);
        if (isGap(statedS) && !(track.stepS > 0))
            throw Error(
                {stream_.name(), row_.line},
                Text::tr("neither X_Value nor Delta_X tells the time; give the rows per second (--rate)"));
        if (isGap(statedS))
            return track.lastS = std::fmax(index / (1 / track.stepS), track.lastS);
        originS_ = isGap(originS_) ? statedS : originS_;
        if (statedS - originS_ + track.shiftS < std::fmax(track.lastS, 0)) {
            track.shiftS = std::fmax(track.lastS, 0) + std::fmax(track.stepS, 0) - (statedS - originS_);
            restarts_ += &track == &tracks_.front() ? 1 : 0;
        }
        return track.lastS = std::fmax(statedS - originS_ + track.shiftS, track.lastS);
    }

    void takeRow(LogBlock& block) {
        if (cutLine_ > 0)
            throw Error({stream_.name(), cutLine_},
                        Text::tr("this row has fewer cells than there are channels"));
        if (row_.cells.size() <= tracks_.back().column) {
            cutLine_ = row_.line;
            return;
        }
        for (std::size_t i = 0; i < tracks_.size(); ++i) {
            Track& track = tracks_[i];
            // A channel with a time of its own may end before the others.
            if (track.timeColumn == 0 || !row_.cells[track.timeColumn].empty())
                block.channels[i].append(timeOf(track), track.values.numberIn(row_.cells[track.column],
                                                                              stream_.name(), row_.line));
        }
        if (row_.extent() > commentColumn_ &&
            std::exchange(lastComment_, cellText(row_.cells[commentColumn_])) !=
                cellText(row_.cells[commentColumn_]))
            comments_.push_back({std::fmax(tracks_.front().lastS, 0), Severity::Info, "note", lastComment_});
    }

    RecordStream stream_;
    std::optional<double> rateHz_;
    DecimalMark mark_ = DecimalMark::Point;
    Record row_;
    QHash<QString, QStringList> header_;
    bool inHeader_ = true;
    std::vector<Track> tracks_;
    std::size_t commentColumn_ = 0;
    QString lastComment_;
    std::vector<RunEvent> comments_;
    QDateTime began_;
    double originS_ = gap;
    qint64 restarts_ = 0;
    qint64 cutLine_ = 0;
};

}  // namespace

std::unique_ptr<LogReader> openLvmLog(const LogFile& file, const LogOptions& options) {
    return std::make_unique<LvmLog>(file, options);
}

}  // namespace sparkout
