#pragma once

#include "text/table_layout.h"

#include <deque>
#include <string>

namespace sparkout {

/// Tells a table's rows from the other lines of its file, and counts those.
class RowFilter {
public:
    RowFilter(QString name, TableLayout layout) : name_(std::move(name)), layout_(std::move(layout)) {}

    /// Hands the rows that are now sure to `add`, each with a cell for every column.
    template <typename Add>
    void take(const Record& record, Add add) {
        if (isPlainRow(record)) {
            add(record);
        } else if (isRow(record)) {
            // With one column, or a delimiter in it, an empty row is a row of gaps if data follows.
            for (; blanks_ > 0; --blanks_)
                add({record.line - blanks_, std::vector<std::string_view>(layout_.width)});
            for (const Record& earlier : std::exchange(doubtful_, {}))
                add(whole(earlier));
            add(whole(record));
        }
    }

    [[nodiscard]] const TableLayout& layout() const { return layout_; }
    // Both hold once all is taken.
    [[nodiscard]] bool endsCutShort() const;
    [[nodiscard]] QStringList notes() const;

private:
    /// The usual case, which is asked first: it starts with a value, and no rows are held back before it.
    [[nodiscard]] bool isPlainRow(const Record& record) const {
        return blanks_ == 0 && doubtful_.empty() && record.cells.size() == layout_.width &&
               record.line >= layout_.firstDataLine && layout_.holdsValues[0] &&
               (parseSimpleNumber(record.cells[0]) ||
                parseSimpleNumber(record.cells[0], DecimalMark::Comma) || isValueCell(record.cells[0]));
    }
    bool isRow(const Record& record);
    [[nodiscard]] const Record& whole(const Record& row) const;

    QString name_;
    TableLayout layout_;
    std::vector<Record> doubtful_;  ///< Harmless at the end of the file, and an error before more data.
    std::deque<std::string> doubtfulCells_;  ///< They may outlive the piece of text that they came in.
    qint64 remarks_ = 0;
    qint64 blanks_ = 0;
};

}  // namespace sparkout
