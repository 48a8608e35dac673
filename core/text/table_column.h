#pragma once

#include "base/error.h"
#include "text/table_layout.h"

namespace sparkout {

struct TableColumn {
    enum class Kind { Empty, Numbers, Times, Words };

    QString name;  ///< Never empty, and no two alike.
    QString unit;
    Kind kind = Kind::Empty;                 ///< Of most of its cells.
    std::optional<DecimalMark> decimalMark;  ///< Empty where the file leaves it open and it matters.
    std::vector<std::string_view> cells;

    [[nodiscard]] Place placeAt(const QString& file, qint64 line) const;
    /// A gap for an empty cell; an Error for one that is no number.
    template <typename Real = double>
    [[nodiscard]] Real numberIn(std::string_view cell, const QString& file, qint64 line) const;
};

/// What the cells of a column are.
struct CellTally {
    std::size_t numbers = 0;
    std::size_t times = 0;
    std::size_t words = 0;
    std::size_t onlyPoint = 0;  ///< Cells that are numbers only with a decimal point, such as "2.5".
    std::size_t onlyComma = 0;
    std::size_t openComma = 0;  ///< Cells such as "1,250".
    std::size_t openPoint = 0;

    void add(std::string_view cell);
    [[nodiscard]] TableColumn::Kind kind() const;
    [[nodiscard]] std::optional<DecimalMark> decimalMark() const;
};

/// With their names and units.
[[nodiscard]] std::vector<TableColumn> columnsOf(const TableLayout& layout);

/// Sets each column's kind and decimal mark. Returns what it had to assume.
QStringList classifyColumns(std::vector<TableColumn>& columns, const std::vector<CellTally>& tallies,
                            const TableOptions& options, char delimiter);

}  // namespace sparkout
