#include "text/csv_writer.h"

#include "signal/series.h"

#include <QRegularExpression>

#include <array>
#include <charconv>

namespace sparkout {

QString inertInSpreadsheets(const QString& text) {
    static const QRegularExpression formula(R"(^\s*[=+\-@]|^[\t\r])");
    return formula.match(text).hasMatch() ? '\'' + text : text;
}

void CsvWriter::addText(const QString& text) {
    static const QRegularExpression needsQuotes(R"([",;\t\r\n])");
    QString cell = inertInSpreadsheets(text);
    if (cell.contains(needsQuotes))
        cell = '"' + cell.replace("\"", "\"\"") + '"';
    row_ += cell.toUtf8() + ',';
}

void CsvWriter::addNumber(double value) {
    if (!isGap(value)) {
        std::array<char, 32> digits{};
        const char* end = std::to_chars(digits.begin(), digits.end(), value).ptr;
        row_.append(digits.data(), end - digits.data());
    }
    row_ += ',';
}

void CsvWriter::endRow() {
    row_.chop(1);
    row_ += '\n';
    file_.write(row_);
    row_.resize(0);
}

}  // namespace sparkout
