#pragma once

#include "base/progress.h"
#include "text/table_column.h"
#include "text/table_rows.h"

namespace sparkout {

/// The one table reader: delimited text as loggers and spreadsheets save it. No row is left out without a
/// note.
class TextTable {
public:
    TextTable(DecodedText text, const TableOptions& options, Progress& progress);
    Q_DISABLE_COPY_MOVE(TextTable)
    ~TextTable() = default;

    [[nodiscard]] const QString& name() const { return text_.name; }
    [[nodiscard]] const std::vector<TableColumn>& columns() const { return columns_; }
    [[nodiscard]] std::size_t rowCount() const { return lineOfRow_.size(); }
    [[nodiscard]] const TableLayout& layout() const { return rows_.layout(); }
    [[nodiscard]] const std::vector<CellTally>& tallies() const { return tallies_; }
    [[nodiscard]] bool endsCutShort() const { return rows_.endsCutShort(); }
    /// What was assumed or passed over.
    [[nodiscard]] const QStringList& notes() const { return notes_; }

    /// The same without what was assumed of the numbers.
    [[nodiscard]] QStringList notesOnLines() const { return QStringList{text_.note} + rows_.notes(); }

    /// A gap for an empty cell; an Error for one that is no number.
    [[nodiscard]] std::vector<double> numbers(const TableColumn& column) const;

    /// Fills `record`, whose cells last as long as the table.
    void readRow(std::size_t row, Record& record) const;
    void reverseRows();
    void removeRow(std::size_t row);

    [[nodiscard]] qint64 lineOf(std::size_t row) const { return lineOfRow_[row]; }
    [[nodiscard]] Place placeOf(const TableColumn& column, std::size_t row) const;

private:
    DecodedText text_;  ///< The cells point into it.
    RowFilter rows_;
    std::vector<TableColumn> columns_;
    std::vector<CellTally> tallies_;
    std::vector<qint64> lineOfRow_;
    QStringList notes_;
};

}  // namespace sparkout
