#include "text/table_layout.h"

#include "base/error.h"
#include "base/text.h"
#include "text/time_text.h"

#include <QRegularExpression>

#include <algorithm>
#include <map>
#include <span>

namespace sparkout {
namespace {

constexpr std::size_t sampledRows = 1000;
constexpr std::size_t mostColumns = 4096;

/// The first rows of a text, split by one candidate delimiter.
struct Sample {
    char delimiter = ',';
    std::vector<Record> rows;
    std::size_t width = 0;  ///< The commonest among the later rows that hold a value.
    std::vector<bool> holdsValues;
    double valueShare = 0;
};

void refuseLongRows(const DecodedText& text) {
    const std::string_view all(text.utf8.constData(), static_cast<std::size_t>(text.utf8.size()));
    for (std::size_t at = 0; at + RecordScanner::longestRowBytes < all.size();) {
        const std::size_t lineEnd = all.substr(at, RecordScanner::longestRowBytes).find_last_of("\r\n");
        if (lineEnd == std::string_view::npos)
            throw rowTooLong({text.name, 1 + std::ranges::count(all.substr(0, at), '\n')});
        at += lineEnd + 1;
    }
}

void findValueColumns(Sample& sample, std::span<const std::size_t> askedRows) {
    double allValues = 0;
    double allFilled = 0;
    for (std::size_t column = 0; column < sample.width; ++column) {
        int values = 0;
        int filled = 0;
        for (const std::size_t i : askedRows) {
            const auto& cells = sample.rows[i].cells;
            if (cells.size() == sample.width && !isGapCell(cells[column])) {
                ++filled;
                values += isValueCell(cells[column]) ? 1 : 0;
            }
        }
        sample.holdsValues.push_back(values > 0 && 2 * values >= filled);
        allValues += values;
        allFilled += filled;
    }
    sample.valueShare = allValues / std::max(allFilled, 1.0);
}

Sample takeSample(const DecodedText& text, char delimiter, qint64 fromLine) {
    Sample sample{.delimiter = delimiter};
    RecordScanner scanner({text.utf8.data(), static_cast<std::size_t>(text.utf8.size())}, delimiter);
    std::vector<std::size_t> valued;
    for (Record row; sample.rows.size() < sampledRows && scanner.next(row);) {
        if (row.line < fromLine || isBlankRow(row))
            continue;
        if (row.cells.size() > mostColumns && delimiter != ' ')
            throw Error({text.name, row.line}, Text::tr("there are more than %1 columns").arg(mostColumns));
        if (!isCommentRow(row) && std::any_of(row.cells.begin(), row.cells.end(), isValueCell))
            valued.push_back(sample.rows.size());
        sample.rows.push_back(row);
    }
    // A preamble may hold numbers too, so in a long file only the later rows are asked.
    const auto later = std::span(valued).subspan(valued.size() > 6 ? valued.size() / 2 : 0);
    std::map<std::size_t, std::size_t> rowsOfWidth;
    for (const std::size_t i : later) {
        const std::size_t width = sample.rows[i].cells.size();
        const std::size_t count = ++rowsOfWidth[width];
        if (count > rowsOfWidth[sample.width] || (count == rowsOfWidth[sample.width] && later.size() > 2))
            sample.width = width;
    }
    findValueColumns(sample, later);
    return sample;
}

/// "1,5" under a header of one word is a decimal comma, not two columns.
bool isOneColumnOfDecimals(const Sample& commas, const Sample& blanks) {
    const auto firstValue = std::find_if(commas.rows.begin(), commas.rows.end(),
                                         [](const Record& row) { return isValueCell(row.cells[0]); });
    return blanks.width == 1 && blanks.valueShare == 1 && firstValue != commas.rows.begin() &&
           (firstValue - 1)->cells.size() == 1;
}

Sample chooseDelimiter(const DecodedText& text, const TableOptions& options) {
    if (options.delimiter)
        return takeSample(text, *options.delimiter, options.headerLine);
    Sample commas = takeSample(text, ',', options.headerLine);
    for (const char delimiter : {'\t', ';', '|'}) {
        // In a comma file these stand only in remarks, which do not split the header alike.
        Sample sample = takeSample(text, delimiter, options.headerLine);
        const auto alike = std::count_if(sample.rows.begin(), sample.rows.end(),
                                         [&](const Record& row) { return row.cells.size() == sample.width; });
        if (sample.width > 1 && (sample.valueShare >= commas.valueShare ||
                                 2 * static_cast<std::size_t>(alike) > sample.rows.size()))
            return sample;
    }
    Sample blanks = takeSample(text, ' ', options.headerLine);
    if (isOneColumnOfDecimals(commas, blanks))
        return takeSample(text, '\t', options.headerLine);
    const bool blanksAreBetter = blanks.width > 1 && blanks.valueShare > commas.valueShare &&
                                 (commas.width < 2 || blanks.valueShare == 1);
    return blanksAreBetter ? blanks : commas;
}

struct RowCount {
    std::size_t values = 0;
    std::size_t words = 0;
};

RowCount countCells(const Record& row, const std::vector<bool>& holdsValues) {
    RowCount count;
    for (std::size_t i = 0; i < std::min(row.cells.size(), holdsValues.size()); ++i) {
        if (holdsValues[i] && !isGapCell(row.cells[i]))
            ++(isValueCell(row.cells[i]) ? count.values : count.words);
    }
    return count;
}

/// Finds a row that is surely data, then steps back over damaged or sparse ones. Those must be read and
/// reported, not taken for a preamble.
std::size_t findFirstDataRow(const Sample& sample) {
    std::size_t best = sample.rows.size();
    std::size_t bestValues = 0;
    for (std::size_t i = 0; i < sample.rows.size() && 2 * bestValues <= sample.width; ++i) {
        const RowCount count = countCells(sample.rows[i], sample.holdsValues);
        if (sample.rows[i].cells.size() == sample.width && count.words == 0 && count.values > bestValues) {
            best = i;
            bestValues = count.values;
        }
    }
    for (; best > 0; --best) {
        const Record& row = sample.rows[best - 1];
        const RowCount count = countCells(row, sample.holdsValues);
        if (count.words > count.values || isCommentRow(row))
            break;
    }
    return best;
}

QStringList headerCells(const Record& row, char delimiter) {
    QStringList cells;
    for (const std::string_view cell : std::span(row.cells).first(row.extent())) {
        const QString text = cellText(cell);
        const bool isUnit = text.startsWith('(') || text.startsWith('[');
        if (delimiter == ' ' && isUnit && !cells.isEmpty() && cells.back().back().isLetterOrNumber())
            cells.back() += ' ' + text;
        else if (delimiter != ' ' || text != "#")
            cells.append(text);
    }
    if (isCommentRow(row) && !cells.isEmpty() && cells.front().startsWith('#'))
        cells.front() = cells.front().sliced(1).trimmed();
    return cells;
}

bool looksLikeUnits(const QStringList& cells) {
    static const QRegularExpression unit(
        R"(^(?:[(\[].*[)\]]|[-1$€¥]?|%.*|°.*|.{1,6}/.{1,6}|[kmµμun]?(?:s|m|A|V|W|N|Nm|Hz|Pa|g|Wh)|[mu]?secs?|seconds|sek\.?|min|h|rpm|)"
        R"(RPM|deg|degC|bar|dB|pct|percent|in|hh:mm:ss.*)$)",
        QRegularExpression::CaseInsensitiveOption);
    const auto units = std::count_if(cells.begin(), cells.end(),
                                     [](const QString& cell) { return unit.match(cell).hasMatch(); });
    return 2 * units > cells.size();
}

void readHeader(const DecodedText& text, const Sample& sample, std::size_t firstData, TableLayout& layout) {
    const auto cellsOf = [&](std::size_t row) { return headerCells(sample.rows[row], sample.delimiter); };
    const auto width = static_cast<qsizetype>(sample.width);
    std::size_t row = firstData - 1;
    while (row > 0 && isCommentRow(sample.rows[row]) && cellsOf(row).size() != width)
        --row;
    if (row > 0 && looksLikeUnits(cellsOf(row)) && cellsOf(row - 1).size() >= cellsOf(row).size() &&
        countCells(sample.rows[row - 1], sample.holdsValues).values == 0)
        layout.units = cellsOf(row--);
    const QStringList headers = cellsOf(row);
    if (width > 1 && (headers.size() == 1 || (isCommentRow(sample.rows[row]) && headers.size() != width)))
        return;  // A title.
    const auto lastValued = std::find(sample.holdsValues.rbegin(), sample.holdsValues.rend(), true);
    const bool tooFew = headers.size() < sample.holdsValues.rend() - lastValued &&
                        sample.rows[row].cells.size() < sample.width;
    if (headers.size() > width || tooFew)
        throw Error(
            {text.name, sample.rows[row].line},
            Text::tr("the header has %1 names but the rows have %2 cells; a name or number that holds "
                     "the delimiter must be in quotes (or give --delimiter or --header-line)")
                .arg(headers.size())
                .arg(width));
    layout.headers = headers;
    layout.headerLine = sample.rows[row].line;
}

/// Without numbers to go by, the header is the first row that is as wide as the last.
Sample sampleOfWords(const DecodedText& text, const TableOptions& options) {
    Sample widest;
    for (const char delimiter : {'\t', ';', '|', ','}) {
        Sample sample = takeSample(text, options.delimiter.value_or(delimiter), options.headerLine);
        sample.width = sample.rows.empty() ? 0 : sample.rows.back().cells.size();
        if (sample.width > widest.width)
            widest = std::move(sample);
    }
    widest.holdsValues.assign(widest.width, false);
    return widest;
}

}  // namespace

bool isValueCell(std::string_view cell) {
    return parseNumber(cell, DecimalMark::Point) || parseNumber(cell, DecimalMark::Comma) ||
           parseTimeStamp(cell);
}

bool isBlankRow(const Record& record) {
    return std::all_of(record.cells.begin(), record.cells.end(), [](std::string_view cell) {
        return cell.empty() || (cell.size() > 2 && cell.find_first_not_of("-=_ ") == std::string_view::npos);
    });
}

bool isCommentRow(const Record& record) {
    const std::string_view first = record.cells[0];
    // A spreadsheet's #DIV/0! or #NAME? is a damaged value, which must be reported.
    const bool isErrorCell =
        (first.ends_with('!') || first.ends_with('?')) && first.find(' ') == std::string_view::npos;
    return first.starts_with('#') && !isGapCell(first) && !isErrorCell;
}

TableLayout findLayout(const DecodedText& text, const TableOptions& options) {
    refuseLongRows(text);
    Sample sample = chooseDelimiter(text, options);
    const bool wordsOnly = options.mayHoldWordsOnly && std::ranges::count(sample.holdsValues, true) == 0;
    if (wordsOnly)
        sample = sampleOfWords(text, options);
    if (sample.rows.empty())
        throw Error({text.name}, options.headerLine > 0 ? Text::tr("the file ends before the header line")
                                                        : Text::tr("the file is empty"));
    std::size_t firstData = findFirstDataRow(sample);
    if (wordsOnly)
        firstData = static_cast<std::size_t>(
            std::ranges::find_if(sample.rows,
                                 [&sample](const Record& row) {
                                     return row.cells.size() == sample.width && !isCommentRow(row);
                                 }) -
            sample.rows.begin() + 1);
    else if (options.headerLine > 0)
        firstData =
            sample.rows.size() > 1 && looksLikeUnits(headerCells(sample.rows[1], sample.delimiter)) ? 2 : 1;
    if (sample.width == 0 || firstData >= sample.rows.size())
        throw Error({text.name, sample.rows.back().line},
                    Text::tr("no row of numbers was found up to this line"));

    TableLayout layout{.delimiter = sample.delimiter,
                       .width = sample.width,
                       .firstDataLine = sample.rows[firstData].line,
                       .holdsValues = sample.holdsValues};
    if (firstData > 0)
        readHeader(text, sample, firstData, layout);
    layout.headers.resize(static_cast<qsizetype>(layout.width));
    layout.units.resize(static_cast<qsizetype>(layout.width));
    return layout;
}

}  // namespace sparkout
