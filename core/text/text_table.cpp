#include "text/text_table.h"

#include <algorithm>
#include <future>

namespace sparkout {
namespace {

void reserveRows(const QByteArray& text, std::vector<TableColumn>& columns, std::vector<qint64>& lineOfRow) {
    const auto mostRows = static_cast<std::size_t>(std::min<qsizetype>(
        std::count(text.begin(), text.end(), '\n') + 1, text.size() / std::ssize(columns)));
    lineOfRow.reserve(mostRows);
    for (TableColumn& column : columns)
        column.cells.reserve(mostRows);
}

std::vector<CellTally> tallyColumns(const std::vector<TableColumn>& columns, Progress& progress) {
    std::vector<CellTally> tallies(columns.size());
    // A second thread takes every other column.
    const auto tallyFrom = [&](std::size_t first) {
        for (std::size_t i = first; i < columns.size(); i += 2) {
            progress.report(0.3 + 0.3 * static_cast<double>(i) / static_cast<double>(columns.size()));
            CellTally tally;
            for (const std::string_view cell : columns[i].cells)
                tally.add(cell);
            tallies[i] = tally;
        }
    };
    auto others = std::async(std::launch::async, tallyFrom, 1);
    tallyFrom(0);
    others.get();
    return tallies;
}

}  // namespace

TextTable::TextTable(DecodedText text, const TableOptions& options, Progress& progress)
    : text_(std::move(text)), rows_(text_.name, findLayout(text_, options)),
      columns_(columnsOf(rows_.layout())) {
    reserveRows(text_.utf8, columns_, lineOfRow_);
    RecordScanner scanner({text_.utf8.constData(), static_cast<std::size_t>(text_.utf8.size())},
                          rows_.layout().delimiter);
    for (Record record; scanner.next(record);) {
        progress.report(0.3 * scanner.shareRead());
        rows_.take(record, [this](const Record& row) {
            lineOfRow_.push_back(row.line);
            for (std::size_t i = 0; i < columns_.size(); ++i)
                columns_[i].cells.push_back(row.cells[i]);
        });
    }
    if (lineOfRow_.empty())
        throw Error({text_.name, rows_.layout().firstDataLine}, Text::tr("there is no whole row of numbers"));
    tallies_ = tallyColumns(columns_, progress);
    notes_ = notesOnLines() + classifyColumns(columns_, tallies_, options, rows_.layout().delimiter);
    notes_.removeAll(QString());
}

void TextTable::readRow(std::size_t row, Record& record) const {
    record.line = lineOfRow_[row];
    record.cells.resize(columns_.size());
    for (std::size_t i = 0; i < columns_.size(); ++i)
        record.cells[i] = columns_[i].cells[row];
}

void TextTable::reverseRows() {
    std::ranges::reverse(lineOfRow_);
    for (TableColumn& column : columns_)
        std::ranges::reverse(column.cells);
}

void TextTable::removeRow(std::size_t row) {
    const auto offset = static_cast<std::ptrdiff_t>(row);
    lineOfRow_.erase(lineOfRow_.begin() + offset);
    for (TableColumn& column : columns_)
        column.cells.erase(column.cells.begin() + offset);
}

Place TextTable::placeOf(const TableColumn& column, std::size_t row) const {
    return column.placeAt(text_.name, lineOfRow_[row]);
}

std::vector<double> TextTable::numbers(const TableColumn& column) const {
    std::vector<double> values;
    values.reserve(rowCount());
    for (const std::string_view cell : column.cells)
        values.push_back(column.numberIn(cell, text_.name, lineOfRow_[values.size()]));
    return values;
}

}  // namespace sparkout
