#include "runs/files/log_formats.h"
#include "runs/files/tag_columns.h"
#include "runs/files/tag_log.h"
#include "runs/files/time_column.h"

#include <QRegularExpression>

namespace sparkout {
namespace {

std::vector<CellTally> surveyColumns(const LogFile& file, const QString& encoding, const TableLayout& layout,
                                     Progress& progress) {
    RecordStream stream(file, encoding);
    stream.splitAt(layout.delimiter);
    RowFilter rows(file.name, layout);
    std::vector<CellTally> tallies(layout.width);
    for (Record record; stream.next(record);) {
        progress.report(stream.shareRead());
        rows.take(record, [&tallies](const Record& row) {
            for (std::size_t i = 0; i < tallies.size(); ++i)
                tallies[i].add(row.cells[i]);
        });
    }
    return tallies;
}

std::unique_ptr<TextTable> wholeTable(const LogFile& file, const LogOptions& options, Progress& progress) {
    return std::make_unique<TextTable>(decodeText(file.name, file.wholeBytes(), options.encoding),
                                       options.table, progress);
}

class TableLog final : public LogReader {
public:
    /// Reads the rows as they come. `tallies` are those of all rows, or of the head.
    TableLog(std::unique_ptr<RecordStream> stream, const TextTable& head,
             const std::vector<CellTally>& tallies, bool knowsAllRows, const LogOptions& options)
        : name_(head.name()), stream_(std::move(stream)), rows_(std::in_place, name_, head.layout()),
          knowsAllRows_(knowsAllRows) {
        stream_->splitAt(head.layout().delimiter);
        notes_ = chooseColumns(head, tallies, options);
    }

    /// Reads a table that is in memory, from its oldest row.
    TableLog(std::unique_ptr<TextTable> table, const LogOptions& options)
        : name_(table->name()), table_(std::move(table)),
          notes_(table_->notes() + putOldestFirst(*table_, options)) {
        chooseColumns(*table_, table_->tallies(), options);
    }

    std::optional<LogBlock> next() override {
        const std::size_t rows = rowsPerBlock(numbers_.size());
        LogBlock block{.channels = std::vector<Series>(numbers_.size() + states_.size())};
        block.timesS.reserve(rows);
        for (std::size_t i = 0; i < numbers_.size(); ++i)
            block.channels[i].values.reserve(rows);
        if (table_) {
            while (block.timesS.size() < rows && nextRow_ < table_->rowCount()) {
                table_->readRow(nextRow_++, record_);
                addRow(record_, block);
            }
            block.shareRead = static_cast<double>(nextRow_) / static_cast<double>(table_->rowCount());
        } else {
            while (block.timesS.size() < rows && stream_->next(record_))
                rows_->take(record_, [&](const Record& row) { addRow(row, block); });
            block.shareRead = stream_->shareRead();
        }
        return block.timesS.empty() ? std::nullopt : std::optional(std::move(block));
    }

    [[nodiscard]] LogOutline outline() const override {
        LogOutline outline{.format = Text::tr("table"),
                           .skippedColumns = skipped_,
                           .labels = std::vector<QStringList>(numbers_.size()),
                           .notes = (table_ ? QStringList() : QStringList{stream_->note()} + rows_->notes()) +
                                    notes_ + timeNotes(),
                           .began = time_ ? time_->began() : QDateTime(),
                           .endS = lastS_};
        for (const NumberColumn& each : numbers_)
            outline.channels.push_back(
                {columns_[each.index].name, columns_[each.index].unit, rateHz_.value_or(0)});
        for (const StateColumn& each : states_) {
            outline.channels.push_back({.name = columns_[each.index].name, .held = true, .isState = true});
            outline.labels.push_back(each.labels.texts());
            outline.notes += each.labels.notes(columns_[each.index].name);
            outline.notes += doubtsAbout(each);
        }
        QStringList empty;
        for (const std::size_t index : empties_)
            empty.append(inQuotes(columns_[index].name));
        if (!empty.isEmpty())
            outline.notes.append(Text::tr("Columns that are empty, not read: %1.").arg(empty.join(", ")));
        return outline;
    }

private:
    struct NumberColumn {
        std::size_t index = 0;
        DecimalMark mark = DecimalMark::Point;
        bool markIsSure = false;
    };
    struct StateColumn {
        std::size_t index = 0;
        std::optional<std::string> lastCell;
        StateLabels labels;
        qint64 changes = 0;
    };

    /// Returns what it had to assume.
    QStringList chooseColumns(const TextTable& table, const std::vector<CellTally>& tallies,
                              const LogOptions& options) {
        columns_ = columnsOf(table.layout());
        QStringList notes = classifyColumns(columns_, tallies, options.table, table.layout().delimiter);
        rateHz_ = options.rateHz;
        if (!rateHz_)
            time_.emplace(name_, columns_, requireTimeSource(table, options.time), options.time);
        const std::vector<std::size_t> timeColumns = findTimeColumns(table, options.time);
        for (std::size_t i = 0; i < columns_.size(); ++i) {
            if (options.skippedColumns.contains(columns_[i].name))
                skipped_.append(columns_[i].name);
            else if (std::ranges::count(timeColumns, i) == 0)
                addColumn(i, options.table.decimalMark || tallies[i].decimalMark());
        }
        if (numbers_.empty() && !empties_.empty())
            surprise();
        if (numbers_.empty() && states_.empty())
            throw Error({name_}, Text::tr("no column besides the time holds numbers"));
        return notes;
    }

    void addColumn(std::size_t index, bool markIsSure) {
        const TableColumn& column = columns_[index];
        if (column.kind == TableColumn::Kind::Numbers)
            numbers_.push_back({index, column.decimalMark.value_or(DecimalMark::Point), markIsSure});
        else if (column.kind == TableColumn::Kind::Empty)
            empties_.push_back(index);
        else
            states_.push_back({index});
    }

    void surprise() const {
        if (!knowsAllRows_)
            throw FirstRowsMisled();
    }

    [[nodiscard]] double unusualNumber(const NumberColumn& column, const Record& row) const {
        const std::string_view cell = row.cells[column.index];
        if (!column.markIsSure &&
            cell.find(column.mark == DecimalMark::Point ? ',' : '.') != std::string_view::npos)
            surprise();
        try {
            return columns_[column.index].numberIn(cell, name_, row.line);
        } catch (const Error&) {
            surprise();
            throw;
        }
    }

    void addState(StateColumn& column, std::string_view cell, Series& changes) const {
        if (column.lastCell == cell)
            return;
        column.lastCell = cell;
        ++column.changes;
        changes.append(lastS_, column.labels.codeOfCell(cell));
        if (column.labels.overflowed())
            surprise();
    }

    void addRow(const Record& row, LogBlock& block) {
        const double timeS = time_ ? time_->take(row) : static_cast<double>(rowCount_) / rateHz_.value_or(1);
        if (isGap(timeS)) {
            ++timeless_;
            return;
        }
        ++rowCount_;
        block.timesS.push_back(lastS_ = timeS);
        Series* series = block.channels.data();
        for (const NumberColumn& column : numbers_) {
            const auto simple = parseSimpleNumber(row.cells[column.index], column.mark);
            (series++)->values.push_back(simple ? simple->value : unusualNumber(column, row));
        }
        for (StateColumn& column : states_)
            addState(column, row.cells[column.index], *series++);
        for (const std::size_t index : empties_) {
            if (!isGapCell(row.cells[index]))
                surprise();
        }
    }

    [[nodiscard]] QStringList doubtsAbout(const StateColumn& column) const {
        static const QRegularExpression numberWithUnit(R"(^[-+]?\d+([.,]\d+)? ?[^\d\s:/.,-]{1,6}$)");
        const QString name = inQuotes(columns_[column.index].name);
        const QStringList& texts = column.labels.texts();
        if (!texts.isEmpty() && texts.filter(numberWithUnit).size() == texts.size())
            return {Text::tr("Column %1 has a unit in its cells, and was read as text. For numbers, the unit "
                             "belongs in the header.")
                        .arg(name)};
        if (texts.size() > 1 && column.changes == rowCount_ && rowCount_ > 2 * texts.size() - 1)
            return {Text::tr("Column %1 changes in every row. If it names what the row measures, different "
                             "signals are mixed in one channel; --tag-column parts them.")
                        .arg(name)};
        return {};
    }

    [[nodiscard]] QStringList timeNotes() const {
        QStringList notes = time_ ? time_->notes() : QStringList();
        if (timeless_ > 0)
            notes.append(Text::tr("Rows without a time, not read: %1.").arg(timeless_));
        return notes;
    }

    QString name_;
    // The rows come from the stream through the filter, or else from the table.
    std::unique_ptr<RecordStream> stream_;
    std::optional<RowFilter> rows_;
    std::unique_ptr<TextTable> table_;
    std::size_t nextRow_ = 0;
    bool knowsAllRows_ = true;
    std::optional<double> rateHz_;
    std::optional<TimeReader> time_;
    std::vector<TableColumn> columns_;
    std::vector<NumberColumn> numbers_;
    std::vector<StateColumn> states_;
    std::vector<std::size_t> empties_;
    QStringList skipped_;
    QStringList notes_;
    Record record_;
    qint64 rowCount_ = 0;
    qint64 timeless_ = 0;
    double lastS_ = 0;
};

}  // namespace

std::unique_ptr<LogReader> openTableLog(const LogFile& file, const LogOptions& options, Progress& progress,
                                        bool survey) {
    auto stream = std::make_unique<RecordStream>(file, options.encoding);
    Progress unwatched;
    const TextTable head(stream->head(), options.table, unwatched);
    if (const auto tagColumn = findTagColumn(head, options))
        return openTagLog(*wholeTable(file, options, progress), *tagColumn, options, progress);
    if (startsWithNewest(head, options))
        return std::make_unique<TableLog>(wholeTable(file, options, progress), options);
    const bool knowsAllRows = survey || stream->isAllInHead();
    return std::make_unique<TableLog>(std::move(stream), head,
                                      survey ? surveyColumns(file, options.encoding, head.layout(), progress)
                                             : head.tallies(),
                                      knowsAllRows, options);
}

}  // namespace sparkout
