#pragma once

#include "text/number_text.h"
#include "text/record_scanner.h"
#include "text/text_file.h"

#include <QStringList>

namespace sparkout {

/// What the user may settle where a file is ambiguous. Everything left empty is worked out from the file.
struct TableOptions {
    std::optional<char> delimiter;  ///< A blank stands for any run of blanks.
    std::optional<DecimalMark> decimalMark;
    qint64 headerLine = 0;
    bool mayHoldWordsOnly = false;
};

/// Where the table stands in a text, found from its first rows.
struct TableLayout {
    char delimiter = ',';
    std::size_t width = 0;
    qint64 firstDataLine = 0;
    qint64 headerLine = 0;          ///< 0 if there is no header.
    QStringList headers;            ///< One per column, some perhaps empty.
    QStringList units;              ///< The same, from a row of units.
    std::vector<bool> holdsValues;  ///< Per column: numbers or times, rather than words.
};

[[nodiscard]] TableLayout findLayout(const DecodedText& text, const TableOptions& options);

/// A number with either decimal mark, a date or a time.
[[nodiscard]] bool isValueCell(std::string_view cell);

/// A row with nothing in it, or only a ruled line.
[[nodiscard]] bool isBlankRow(const Record& record);

[[nodiscard]] bool isCommentRow(const Record& record);

}  // namespace sparkout
