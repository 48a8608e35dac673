#pragma once

#include "text/text_file.h"

namespace sparkout {

/// Text that a spreadsheet would run as a formula gets an apostrophe in front.
[[nodiscard]] QString inertInSpreadsheets(const QString& text);

/// Writes UTF-8 CSV with commas and decimal points. The file appears, whole, on `commit`.
class CsvWriter {
public:
    explicit CsvWriter(const QString& path) : file_(path) {}

    /// Quoted where needed, and inert in spreadsheets.
    void addText(const QString& text);
    /// With the fewest digits that read back as the same value. A gap is an empty cell.
    void addNumber(double value);
    void endRow();
    void commit() { file_.commit(); }

private:
    OutputFile file_;
    QByteArray row_;  ///< Every cell in it ends with a comma.
};

}  // namespace sparkout
