#include "text/table_column.h"

#include "base/text.h"
#include "signal/series.h"
#include "text/time_text.h"

#include <QRegularExpression>
#include <QSet>

namespace sparkout {
namespace {

QStringList notesOnAssumedMark(const TableColumn& column, const CellTally& own, const CellTally& file,
                               char delimiter) {
    const bool comma = column.decimalMark == DecimalMark::Comma;
    if ((comma ? own.openPoint : own.openComma) > 0)
        return {Text::tr("In column %1, the mark in numbers such as %2 was read as parting the thousands; "
                         "--decimal changes that.")
                    .arg(inQuotes(column.name), comma ? "1.250" : "1,250")};
    if (own.openPoint > 0 && !comma && delimiter == ';' && !file.decimalMark())
        return {Text::tr("In column %1, the point in numbers such as 1.250 was read as a decimal mark; "
                         "--decimal changes that.")
                    .arg(inQuotes(column.name))};
    if (own.openComma > 0 && !file.decimalMark())
        return {Text::tr("In column %1, the comma was read as a decimal mark; --decimal changes that.")
                    .arg(inQuotes(column.name))};
    return {};
}

}  // namespace

Place TableColumn::placeAt(const QString& file, qint64 line) const {
    return {file, line, Text::tr("column %1").arg(inQuotes(name))};
}

template <typename Real>
Real TableColumn::numberIn(std::string_view cell, const QString& file, qint64 line) const {
    if (!decimalMark && cell.find(',') != std::string_view::npos)
        throw Error(placeAt(file, line),
                    Text::tr("the comma in %1 may be a decimal mark or part the thousands; settle it with "
                             "--decimal comma or --decimal point")
                        .arg(inQuotes(cellText(cell))));
    const auto value = parseNumber<Real>(cell, decimalMark.value_or(DecimalMark::Point));
    if (!value && !isGapCell(cell))
        throw Error(placeAt(file, line), Text::tr("%1 is not a number").arg(inQuotes(cellText(cell))));
    return value.value_or(gap);
}

template double TableColumn::numberIn(std::string_view cell, const QString& file, qint64 line) const;
template long double TableColumn::numberIn(std::string_view cell, const QString& file, qint64 line) const;

void CellTally::add(std::string_view cell) {
    if (const auto simple = parseSimpleNumber(cell)) {
        ++numbers;
        if (simple->decimals > 0)
            ++(simple->mayBeGrouped ? openPoint : onlyPoint);
        return;
    }
    const bool withPoint = parseNumber(cell, DecimalMark::Point).has_value();
    const bool hasMark = cell.find_first_of(".,") != std::string_view::npos;
    const bool withComma = hasMark ? parseNumber(cell, DecimalMark::Comma).has_value() : withPoint;
    if (withPoint != withComma)
        ++(withPoint ? onlyPoint : onlyComma);
    else if (withPoint && cell.find(',') != std::string_view::npos)
        ++openComma;
    else if (withPoint && hasMark)
        ++openPoint;
    if (withPoint || withComma)
        ++numbers;
    else if (!isGapCell(cell))
        ++(parseTimeStamp(cell) ? times : words);
}

TableColumn::Kind CellTally::kind() const {
    if (words > numbers + times)
        return TableColumn::Kind::Words;
    if (numbers + times == 0)
        return TableColumn::Kind::Empty;
    return numbers >= times ? TableColumn::Kind::Numbers : TableColumn::Kind::Times;
}

std::optional<DecimalMark> CellTally::decimalMark() const {
    if (onlyPoint + onlyComma == 0)
        return std::nullopt;
    return onlyComma > onlyPoint ? DecimalMark::Comma : DecimalMark::Point;
}

std::vector<TableColumn> columnsOf(const TableLayout& layout) {
    static const QRegularExpression nameAndUnit(R"(^(.+?) ?[(\[]([^()\[\]]*[^()\[\]\d][^()\[\]]*)[)\]]$)");
    static const QRegularExpression brackets(R"(^[(\[]|[)\]]$|^-$)");
    std::vector<TableColumn> columns;
    QSet<QString> taken;
    for (qsizetype i = 0; i < layout.headers.size(); ++i) {
        const QString header =
            layout.headers[i].isEmpty() ? QString("column_%1").arg(i + 1) : layout.headers[i];
        TableColumn column{.name = header, .unit = QString(layout.units[i]).remove(brackets)};
        if (const auto match = nameAndUnit.match(QString(header).replace(u'（', '(').replace(u'）', ')'));
            match.hasMatch() && column.unit.isEmpty()) {
            column.name = taken.contains(match.captured(1)) ? header : match.captured(1);
            column.unit = match.captured(2);
        }
        for (int copy = 2; taken.contains(column.name); ++copy)
            column.name = header + '_' + QString::number(copy);
        taken.insert(column.name);
        columns.push_back(column);
    }
    return columns;
}

QStringList classifyColumns(std::vector<TableColumn>& columns, const std::vector<CellTally>& tallies,
                            const TableOptions& options, char delimiter) {
    CellTally file;
    for (std::size_t i = 0; i < columns.size(); ++i) {
        columns[i].kind = tallies[i].kind();
        file.onlyPoint += tallies[i].onlyPoint;
        file.onlyComma += tallies[i].onlyComma;
    }
    QStringList notes;
    for (std::size_t i = 0; i < columns.size(); ++i) {
        auto& mark = columns[i].decimalMark;
        mark.reset();
        for (const auto& evidence : {tallies[i].decimalMark(), options.decimalMark, file.decimalMark()})
            mark = mark ? mark : evidence;
        // Semicolons are what spreadsheets write where the comma is the decimal mark.
        if (!mark && (tallies[i].openComma == 0 || delimiter == ';'))
            mark = tallies[i].openComma == 0 ? DecimalMark::Point : DecimalMark::Comma;
        if (mark && !options.decimalMark && !tallies[i].decimalMark())
            notes += notesOnAssumedMark(columns[i], tallies[i], file, delimiter);
    }
    return notes;
}

}  // namespace sparkout
