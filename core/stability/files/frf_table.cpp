#include "signal/series.h"
#include "stability/files/frf_readers.h"
#include "text/text_table.h"

#include <QRegularExpression>

#include <numbers>
#include <span>

namespace sparkout {

namespace {

/// A first column without a name that steps by less than this holds seconds, not Hz.
constexpr double widestTimeStepS = 0.002;
constexpr double cutNumberFactor = 1000;

/// CutPro's files have their labels after the numbers of the first row.
QStringList takeTrailingLabels(QByteArray& text) {
    static const QRegularExpression labelled(R"(^((?:\s*[-+.\deE]+\t){3})(Freq[^\r\n]*))");
    const auto match = labelled.match(QString::fromUtf8(text.left(300)));
    if (match.hasMatch())
        text.remove(match.capturedStart(2), match.captured(2).toUtf8().size());
    return match.captured(2).split('\t');
}

std::vector<double> wholeNumbers(const TextTable& table, const TableColumn& column) {
    std::vector<double> numbers = table.numbers(column);
    if (const auto hole = std::ranges::find_if(numbers, isGap); hole != numbers.end())
        throw Error(table.placeOf(column, static_cast<std::size_t>(hole - numbers.begin())),
                    hole + 1 == numbers.end() ? Text::tr("the file is cut off")
                                              : Text::tr("a number is missing"));
    return numbers;
}

/// The axis first and the imaginary part after the real one, where their names tell them.
std::vector<const TableColumn*> columnsInOrder(const TextTable& table) {
    if (table.columns()[0].kind == TableColumn::Kind::Words)
        static_cast<void>(table.numbers(table.columns()[0]));  // Throws, with the place.
    std::vector<const TableColumn*> columns;
    for (const TableColumn& column : table.columns()) {
        if (column.kind == TableColumn::Kind::Numbers)
            columns.push_back(&column);
    }
    const auto rankOf = [](const TableColumn* column) {
        for (int rank = 0; const char* start : {"^(freq|hz|time)", "^(re|mag|ampl)", "^(im|phase)", "^coh"}) {
            if (column->name.contains(QRegularExpression(start, QRegularExpression::CaseInsensitiveOption)))
                return rank;
            ++rank;
        }
        return -1;
    };
    if (std::ranges::none_of(columns, [&](const TableColumn* column) { return rankOf(column) < 0; }))
        std::ranges::stable_sort(columns, {}, rankOf);
    return columns;
}

/// "5.5e-009" that lost its end is still a number, but a far larger one.
void refuseCutNumber(const TextTable& table, const TableColumn& column, const std::vector<double>& numbers) {
    const auto before =
        std::span(numbers).first(numbers.size() - 1).last(std::min<std::size_t>(numbers.size() - 1, 20));
    if (!before.empty() && std::ranges::all_of(before, [&](double value) {
            return std::abs(numbers.back()) > cutNumberFactor * std::abs(value);
        }))
        throw Error(table.placeOf(column, numbers.size() - 1),
                    Text::tr("the file is cut off within this number"));
}

MeasuredFunction responseOf(const std::vector<const TableColumn*>& columns,
                            const std::vector<std::vector<double>>& numbers, const QStringList& labels) {
    MeasuredFunction function;
    const TableColumn& first = *columns[1];
    readFrfName(first.name, function);
    readFrfUnit(first.unit.isEmpty() ? labels.value(3) : first.unit, function);
    const QString secondName = columns[2]->name + ' ' + columns[2]->unit;
    const bool polar = secondName.contains("phase", Qt::CaseInsensitive);
    const double radiansPerUnit =
        secondName.contains("rad", Qt::CaseInsensitive) ? 1 : std::numbers::pi / 180;
    const bool decibels = first.unit.startsWith("dB");
    const double hzPerUnit =
        QHash<QString, double>{{"kHz", 1000}, {"rad/s", 0.5 / std::numbers::pi}}.value(columns[0]->unit, 1);
    for (std::size_t i = 0; i < numbers[0].size(); ++i) {
        const double size = decibels ? std::pow(10, numbers[1][i] / 20) : numbers[1][i];
        function.data.append(hzPerUnit * numbers[0][i],
                             polar ? size * std::polar(1.0, radiansPerUnit * numbers[2][i])
                                   : std::complex(size, numbers[2][i]));
    }
    return function;
}

}  // namespace

FrfFile readFrfTable(const QString& path, const QByteArray& bytes) {
    DecodedText text = decodeText(path, bytes);
    const QStringList labels = takeTrailingLabels(text.utf8);
    const bool endsInMidLine = !text.utf8.endsWith('\n') && !text.utf8.endsWith('\r');
    Progress progress;
    const TextTable table(std::move(text), {}, progress);
    if (endsInMidLine && table.endsCutShort())
        throw Error({path, table.placeOf(table.columns()[0], table.rowCount() - 1).line + 1},
                    Text::tr("the file is cut off"));
    const std::vector<const TableColumn*> columns = columnsInOrder(table);
    std::vector<std::vector<double>> numbers(columns.size());
    std::ranges::transform(columns, numbers.begin(),
                           [&table](const TableColumn* column) { return wholeNumbers(table, *column); });
    if (columns.size() < 2 || table.rowCount() < 2)
        throw Error({path}, Text::tr("an FRF has rows of frequency, real part and imaginary part"));
    if (endsInMidLine)
        refuseCutNumber(table, *columns.back(), numbers.back());

    FrfFile file{path, {}, table.notes()};
    const QString axis = columns[0]->name + ' ' + columns[0]->unit;
    const bool isTime = axis.contains(QRegularExpression(R"(^t\b|time|zeit|[_ ]m?s\b)",
                                                         QRegularExpression::CaseInsensitiveOption)) ||
                        (!axis.contains("hz", Qt::CaseInsensitive) &&
                         numbers[0].back() - numbers[0].front() <
                             widestTimeStepS * static_cast<double>(table.rowCount() - 1));
    if (!isTime && columns.size() < 3)
        throw Error({path}, Text::tr("an FRF has three columns: frequency, real part and imaginary part"));
    if (!isTime)
        file.functions.push_back(responseOf(columns, numbers, labels));
    const double secondsPerUnit = axis.contains(QRegularExpression(R"([_ ]ms\b)")) ? 0.001 : 1;
    for (std::size_t i = 1; i < columns.size() && isTime; ++i) {
        MeasuredFunction& record = file.functions.emplace_back(
            MeasuredFunction{columns[i]->name, MeasuredFunction::Type::TimeRecord});
        record.isForce = columns[i]->name.contains(
            QRegularExpression("force|hammer", QRegularExpression::CaseInsensitiveOption));
        const QString suffix =
            QRegularExpression("_(g|k?n|lbf?|m?v)$", QRegularExpression::CaseInsensitiveOption)
                .match(columns[i]->name)
                .captured(1);
        readFrfUnit(columns[i]->unit.isEmpty() ? suffix : columns[i]->unit, record);
        for (std::size_t row = 0; row < table.rowCount(); ++row)
            record.data.append(secondsPerUnit * numbers[0][row], numbers[i][row]);
    }
    return file;
}

}  // namespace sparkout
