#include "text/table_rows.h"

#include "base/text.h"

#include <QRegularExpression>

namespace sparkout {
namespace {

constexpr std::size_t longestFooter = 50;

bool repeatsHeader(const Record& row, const TableLayout& layout) {
    const auto matches = [&row](const QStringList& texts) {
        for (std::size_t i = 0; i < row.cells.size(); ++i) {
            if (cellText(row.cells[i]) != texts.value(static_cast<qsizetype>(i)))
                return false;
        }
        return true;
    };
    return !parseNumber(row.cells[0], DecimalMark::Point) &&
           (matches(layout.headers) || matches(layout.units));
}

/// Words alone, or a spreadsheet's line of totals. At the end of a file that is a footer.
bool mayBeFooter(const Record& row, const TableLayout& layout) {
    static const QRegularExpression total("^(total|sum|mean|average|avg|min|max|count|rows|end)",
                                          QRegularExpression::CaseInsensitiveOption);
    bool hasWord = false;
    for (std::size_t i = 0; i < std::min(row.cells.size(), layout.width); ++i) {
        if (!layout.holdsValues[i] || isGapCell(row.cells[i]))
            continue;
        if (isValueCell(row.cells[i]))
            return hasWord && total.match(cellText(row.cells[0])).hasMatch();
        hasWord = true;
    }
    return hasWord;
}

/// A footer, or one row that is cut short.
bool mayEndTheFile(const Record& row, const TableLayout& layout, std::size_t doubtfulRows) {
    return doubtfulRows < longestFooter &&
           (mayBeFooter(row, layout) || (doubtfulRows == 0 && row.cells.size() < layout.width));
}

}  // namespace

bool RowFilter::isRow(const Record& record) {
    if (record.line < layout_.firstDataLine)
        return false;
    if (isBlankRow(record)) {
        blanks_ += record.cells.size() == layout_.width && record.extent() == 0 && doubtful_.empty() ? 1 : 0;
    } else if (isCommentRow(record) || repeatsHeader(record, layout_)) {
        ++remarks_;
    } else if (mayEndTheFile(record, layout_, doubtful_.size())) {
        for (std::string_view& cell : doubtful_.emplace_back(record).cells)
            cell = doubtfulCells_.emplace_back(cell);
    } else {
        return true;
    }
    return false;
}

const Record& RowFilter::whole(const Record& row) const {
    if (row.cells.size() < layout_.width || row.extent() > layout_.width)
        throw Error({name_, row.line}, Text::tr("this row has %1 cells, but the table has %2 columns")
                                           .arg(row.cells.size())
                                           .arg(layout_.width));
    return row;
}

bool RowFilter::endsCutShort() const {
    return !doubtful_.empty() && doubtful_.back().cells.size() < layout_.width &&
           !mayBeFooter(doubtful_.back(), layout_);
}

QStringList RowFilter::notes() const {
    QStringList notes;
    if (const qint64 preambleLines =
            (layout_.headerLine > 0 ? layout_.headerLine : layout_.firstDataLine) - 1;
        preambleLines > 0)
        notes.append(Text::tr("Lines above the table, not read: %1.").arg(preambleLines));
    if (remarks_ > 0)
        notes.append(Text::tr("Comment lines and repeated headers, not read: %1.").arg(remarks_));
    if (!doubtful_.empty())
        notes.append(
            Text::tr("Lines at the end that are cut short or hold no data, not read: %1, from line %2.")
                .arg(doubtful_.size())
                .arg(doubtful_.front().line));
    return notes;
}

}  // namespace sparkout
