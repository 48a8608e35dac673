#include "runs/files/tag_log.h"

#include "runs/files/tag_columns.h"
#include "runs/files/time_column.h"

#include <map>
#include <unordered_map>

namespace sparkout {
namespace {

constexpr std::size_t mostTagChannels = 4096;
/// Such as "I/O Timeout". With a digit in it, it may be a damaged number.
bool isStatusText(std::string_view cell) {
    return cell.find_first_of("0123456789") == std::string_view::npos && !isGapCell(cell) &&
           !isValueCell(cell);
}

/// Sorts a table's rows into channels.
class TagSorter {
public:
    TagSorter(TextTable& table, std::size_t tagColumn, const LogOptions& options, Progress& progress)
        : table_(&table), tags_(&table.columns()[tagColumn]),
          rateHz_(options.rateHz), outline_{.format = Text::tr("tag log"), .notes = table.notesOnLines()} {
        outline_.notes.append(Text::tr("Column %1 names the signal of each row.").arg(inQuotes(tags_->name)));
        dropClosingRow();
        outline_.notes += putOldestFirst(table, options, tags_);
        chooseColumns(options);
        groupRows();
        if (rateHz_)
            outline_.notes.append(Text::tr(
                "With a rate, each tag starts at 0, so tags with different counts of values drift apart."));
        else
            readTimes(options.time, progress);
        for (auto& [tag, rows] : rowsOfTag_) {
            if (!options.skippedColumns.contains(tag))
                addTag(tag, rows);
        }
        readTracks(options.table, progress);
        noteAbsent(options.skippedColumns);
        noteCounts();
    }

    [[nodiscard]] std::unique_ptr<LogReader> takeLog() {
        return std::make_unique<WholeLog>(std::move(outline_), std::move(block_));
    }

private:
    using Rows = std::vector<std::size_t>;
    struct Track {
        const TableColumn* column = nullptr;
        const Rows* rows = nullptr;
        CellTally tally;
    };

    /// WinCC ends a log with its count of lines, in the place of a time.
    void dropClosingRow() {
        const auto found = std::ranges::find(tags_->cells, "$RT_COUNT$");
        if (found != tags_->cells.end() && table_->rowCount() > 1) {
            table_->removeRow(static_cast<std::size_t>(found - tags_->cells.begin()));
            ++unusable_;
        }
    }

    void chooseColumns(const LogOptions& options) {
        const std::vector<std::size_t> timeColumns = findTimeColumns(*table_, options.time);
        for (std::size_t i = 0; const TableColumn& column : table_->columns()) {
            const TagRole role = roleByName(column);
            if (std::ranges::count(timeColumns, i++) > 0 || &column == tags_)
                continue;
            if (options.skippedColumns.contains(column.name))
                outline_.skippedColumns.append(column.name);
            else if (role == TagRole::Unit && units_ == nullptr)
                units_ = &column;
            else if (tellsQuality(column) && qualities_ == nullptr)
                qualities_ = &column;
            else if (column.kind != TableColumn::Kind::Empty)
                values_.insert(role == TagRole::Value ? values_.begin() : values_.end(), &column);
        }
        for (const TableColumn* column : values_) {
            if (roleByName(*column) == TagRole::Quality)
                outline_.notes.append(
                    Text::tr("The codes in column %1 differ by maker, so no value was taken as bad.")
                        .arg(inQuotes(column->name)));
        }
        if (values_.empty())
            throw Error({table_->name()}, Text::tr("no column besides the time holds numbers"));
    }

    void groupRows() {
        std::unordered_map<std::string_view, Rows*> known;
        for (std::size_t row = 0; row < table_->rowCount(); ++row) {
            const std::string_view cell = tags_->cells[row];
            if (cell.empty()) {
                ++unusable_;
                continue;
            }
            Rows*& rows = known[cell];
            if (rows == nullptr)
                rows = &rowsOfTag_[cellText(cell).normalized(QString::NormalizationForm_C)];
            if (known.size() * values_.size() > mostTagChannels)
                throw Error(table_->placeOf(*tags_, row),
                            Text::tr("the tags make more than %1 channels").arg(mostTagChannels));
            rows->push_back(row);
        }
    }

    void readTimes(TimeOptions options, Progress& progress) {
        const bool isTagByTag =
            rowsOfTag_.size() > 1 && std::ranges::all_of(rowsOfTag_, [](const auto& entry) {
                return entry.second.back() - entry.second.front() + 1 == entry.second.size();
            });
        // A tag that is logged seldom would miss the change, and end up an hour from the others.
        options.ignoresClockChanges = options.ignoresClockChanges || isTagByTag;
        TimeReader reader(table_->name(), table_->columns(), requireTimeSource(*table_, options), options);
        Record record;
        for (std::size_t row = 0; row < table_->rowCount(); ++row) {
            progress.report(static_cast<double>(row) / static_cast<double>(table_->rowCount()));
            if (isTagByTag && row > 0 && tags_->cells[row] != tags_->cells[row - 1])
                reader.startOver();
            table_->readRow(row, record);
            timesS_.push_back(reader.inAnyOrder(record));
        }
        std::vector<std::vector<double>> stampsS;
        for (const auto& [tag, rows] : rowsOfTag_) {
            std::vector<double>& stamps = stampsS.emplace_back();
            for (const std::size_t row : rows) {
                if (!isGap(timesS_[row]))
                    stamps.push_back(timesS_[row]);
            }
            std::ranges::sort(stamps);
        }
        const double startS = startOfChangesS(stampsS);
        const double firstS = isGap(startS) ? 0 : startS;
        for (double& timeS : timesS_) {
            stale_ += timeS < firstS ? 1 : 0;
            if (!isGap(timeS) && (firstS != 0 || timeS < 0))
                timeS = std::round(std::max(timeS - firstS, 0.0) * 1e6) / 1e6;
        }
        outline_.began = reader.began().addMSecs(std::llround(1000 * firstS));
        outline_.notes += reader.notes();
    }

    void putInOrder(Rows& rows) {
        const auto timeOf = [this](std::size_t row) { return timesS_[row]; };
        unusable_ +=
            static_cast<qint64>(std::erase_if(rows, [&](std::size_t row) { return isGap(timeOf(row)); }));
        for (std::size_t i = 1; i < rows.size(); ++i)
            backwards_ += timeOf(rows[i]) < timeOf(rows[i - 1]) ? 1 : 0;
        std::ranges::stable_sort(rows, {}, timeOf);
        for (std::size_t i = 1; i < rows.size(); ++i)
            repeats_ += timeOf(rows[i]) == timeOf(rows[i - 1]) ? 1 : 0;
    }

    [[nodiscard]] QString unitOf(const QString& tag, const Rows& rows) const {
        std::string_view unit;
        for (const std::size_t row : rows) {
            const std::string_view cell = units_->cells[row];
            if (!cell.empty() && !unit.empty() && cell != unit)
                throw Error(table_->placeOf(*units_, row),
                            Text::tr("the unit of %1 changes from %2 to %3")
                                .arg(inQuotes(tag), inQuotes(cellText(unit)), inQuotes(cellText(cell))));
            unit = cell.empty() ? unit : cell;
        }
        return cellText(unit);
    }

    [[nodiscard]] bool isBad(std::size_t row) const {
        return qualities_ != nullptr && isBadQuality(qualities_->cells[row]);
    }

    [[nodiscard]] std::string_view cellAt(const TableColumn& column, std::size_t row) const {
        return isBad(row) ? std::string_view() : column.cells[row];
    }

    /// Adds a track for each column in which the tag has values.
    void addTag(const QString& tag, Rows& rows) {
        if (!rateHz_)
            putInOrder(rows);
        bad_ += std::ranges::count_if(rows, [this](std::size_t row) { return isBad(row); });
        for (const TableColumn* column : values_) {
            const bool isMain =
                column == values_.front() && (values_.size() == 1 || roleByName(*column) == TagRole::Value);
            CellTally tally;
            for (const std::size_t row : rows)
                tally.add(cellAt(*column, row));
            if (rows.empty() || (!isMain && tally.kind() == TableColumn::Kind::Empty))
                continue;
            const bool isState = tally.words + tally.times > tally.numbers;
            outline_.channels.push_back(
                {.name = freeChannelName(outline_.channels, isMain ? tag : tag + '_' + column->name),
                 .unit = isMain && units_ != nullptr ? unitOf(tag, rows) : column->unit,
                 .rateHz = isState ? 0 : rateHz_.value_or(0),
                 .held = isState || !rateHz_,
                 .isState = isState});
            tracks_.push_back({column, &rows, tally});
        }
    }

    /// Each track has a decimal mark of its own, as it would with a column of its own.
    void readTracks(const TableOptions& options, Progress& progress) {
        std::vector<TableColumn> columns;
        std::vector<CellTally> tallies;
        for (const Track& track : tracks_) {
            columns.push_back({outline_.channels[tallies.size()].name});
            tallies.push_back(track.tally);
        }
        outline_.notes += classifyColumns(columns, tallies, options, table_->layout().delimiter);
        for (std::size_t i = 0; i < tracks_.size(); ++i) {
            progress.report(static_cast<double>(i) / static_cast<double>(tracks_.size()));
            readTrack(tracks_[i], columns[i], outline_.channels[i].isState);
        }
    }

    void readTrack(const Track& track, const TableColumn& numbers, bool isState) {
        Series& series = block_.channels.emplace_back();
        StateLabels labels;
        for (double count = 0; const std::size_t row : *track.rows) {
            const double timeS = rateHz_ ? count++ / *rateHz_ : timesS_[row];
            const std::string_view cell = cellAt(*track.column, row);
            outline_.endS = std::max(outline_.endS, timeS);
            if (isState) {
                if (const double code = labels.codeOfCell(cell);
                    series.empty() || code != series.values.back())
                    series.append(timeS, code);
            } else if (track.tally.words > 0 && isStatusText(cell)) {
                firstStatus_ = statuses_++ == 0 ? cellText(cell) : firstStatus_;
                series.append(timeS, gap);
            } else {
                series.append(timeS, numbers.numberIn(cell, table_->name(), table_->lineOf(row)));
            }
        }
        outline_.labels.push_back(labels.texts());
        outline_.notes += labels.notes(numbers.name);
    }

    /// The next file of this shape may lack a tag, so that is no error.
    void noteAbsent(const QStringList& skipped) {
        for (const QString& name : skipped) {
            if (outline_.skippedColumns.contains(name) ||
                std::ranges::count(outline_.channels, name, &ChannelInfo::name) > 0)
                continue;
            outline_.skippedColumns.append(name);
            if (!rowsOfTag_.contains(name))
                outline_.notes.append(Text::tr("There is no tag %1 to leave out.").arg(inQuotes(name)));
        }
    }

    void noteCounts() {
        if (statuses_ > 0)
            outline_.notes.append(Text::tr("Words among a tag's numbers, such as %1, read as gaps: %2.")
                                      .arg(inQuotes(firstStatus_), QString::number(statuses_)));
        for (const auto& [count, note] :
             {std::pair{unusable_, Text::tr("Rows without a time or a tag, not read: %1.")},
              {bad_, Text::tr("Values of bad quality, read as gaps: %1.")},
              {backwards_, Text::tr("Values whose stamp steps back, put in the order of time: %1.")},
              {repeats_, Text::tr("Values that repeat the time of their tag's last one: %1.")},
              {stale_, Text::tr("Values with a stamp from before the log began, put at its start: %1.")}}) {
            if (count > 0)
                outline_.notes.append(note.arg(count));
        }
    }

    TextTable* table_;
    const TableColumn* tags_;
    const TableColumn* units_ = nullptr;
    const TableColumn* qualities_ = nullptr;
    std::vector<const TableColumn*> values_;
    std::optional<double> rateHz_;
    std::map<QString, Rows> rowsOfTag_;
    std::vector<Track> tracks_;   ///< One for each channel of the outline.
    std::vector<double> timesS_;  ///< Per row.
    qint64 unusable_ = 0;
    qint64 bad_ = 0;
    qint64 backwards_ = 0;
    qint64 repeats_ = 0;
    qint64 stale_ = 0;
    qint64 statuses_ = 0;
    QString firstStatus_;
    LogOutline outline_;
    LogBlock block_;
};

}  // namespace

std::unique_ptr<LogReader> openTagLog(TextTable& table, std::size_t tagColumn, const LogOptions& options,
                                      Progress& progress) {
    return TagSorter(table, tagColumn, options, progress).takeLog();
}

}  // namespace sparkout
