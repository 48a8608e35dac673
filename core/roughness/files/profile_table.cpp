#include "roughness/files/raw_profile.h"
#include "text/length_unit.h"
#include "text/text_table.h"

#include <QRegularExpression>

#include <future>

namespace sparkout {

namespace {

/// From "z (µm)", "z_um" or "Raw Micrometer".
std::optional<double> micronsOfColumn(const TextTable& table, const TableColumn& column,
                                      const QString& chosenUnit) {
    static const QRegularExpression separators(R"([\s_/,:]+)");
    if (!column.unit.isEmpty() && chosenUnit.isEmpty())
        return micronsOrFail({table.name(), 0, Text::tr("column %1").arg(inQuotes(column.name))},
                             column.unit);
    return micronsPer(column.unit.isEmpty() ? column.name.split(separators).back() : column.unit);
}

bool isPositionName(const QString& name) {
    return name.contains(
        QRegularExpression(R"(^(x(\b|_)|pos|dist|lateral))", QRegularExpression::CaseInsensitiveOption));
}

std::vector<const TableColumn*> chooseColumns(const TextTable& table, const ProfileOptions& options) {
    std::vector<const TableColumn*> numeric;
    QStringList names;
    const TableColumn* words = nullptr;
    for (const TableColumn& column : table.columns()) {
        if (column.kind == TableColumn::Kind::Numbers) {
            numeric.push_back(&column);
            names.append(column.name);
        } else if (column.kind != TableColumn::Kind::Empty) {
            words = &column;
        }
    }
    if (options.xColumn.isEmpty() && options.zColumn.isEmpty() && numeric.size() <= 2) {
        if (words != nullptr && numeric.size() < 2)
            throw Error(
                table.placeOf(*words, 0),
                Text::tr(
                    "this is no column of numbers; name the ones to read with --x-column and --z-column"));
        if (numeric.size() == 2 && isPositionName(names[1]) && !isPositionName(names[0]))
            std::swap(numeric[0], numeric[1]);
        if (numeric.empty() || (numeric.size() == 1 && isPositionName(names[0])))
            throw Error({table.name()}, Text::tr("there is no column of heights"));
        return numeric;
    }
    std::vector<const TableColumn*> chosen;
    for (const QString& name : options.xColumn.isEmpty() ? QStringList{options.zColumn}
                                                         : QStringList{options.xColumn, options.zColumn}) {
        if (!names.contains(name))
            throw Error(
                {table.name()},
                Text::tr("a profile has one or two columns; choose among %1 with --x-column and --z-column")
                    .arg(names.join(", ")));
        chosen.push_back(numeric[static_cast<std::size_t>(names.indexOf(name))]);
    }
    return chosen;
}

/// Lines such as "-0,125", which could also be two whole numbers. As positions, the first would have to rise.
bool isColumnOfDecimalCommas(const QByteArray& text) {
    static const QRegularExpression decimal(R"(^\s*(-?\d+)(,\d+)?\s*$)");
    const QStringList lines = QString::fromUtf8(text.left(1000)).split(QRegularExpression("[\r\n]+"));
    QSet<QString> wholeParts;
    for (const QString& line : lines.first(lines.size() - 1)) {
        const auto match = decimal.match(line);
        if (!match.hasMatch())
            return false;
        wholeParts.insert(match.captured(1));
    }
    return text.left(1000).contains(',') && wholeParts.size() < lines.size() - 1;
}

}  // namespace

RawProfile readProfileTable(const DecodedText& text, const ProfileOptions& options) {
    Progress progress;
    TableOptions tableOptions{.decimalMark = options.decimalMark};
    if (isColumnOfDecimalCommas(text.utf8))
        tableOptions = {'\t', DecimalMark::Comma};
    const auto table = std::make_shared<const TextTable>(text, tableOptions, progress);
    const std::vector<const TableColumn*> columns = chooseColumns(*table, options);
    auto positions = std::async(std::launch::async, [&] {
        return columns.size() == 2 ? table->numbers(*columns.front()) : std::vector<double>();
    });
    RawProfile raw{
        .z = table->numbers(*columns.back()),
        .zMicrons = micronsOfColumn(*table, *columns.back(), options.zUnit),
        .lineOfPoint =
            [table](std::size_t row) { return table->placeOf(table->columns().front(), row).line; },
        .file = {.path = text.name, .notes = table->notes()}};
    raw.file.notes.removeIf([](const QString& note) { return note.contains("--encoding"); });
    if (columns.size() == 1 && raw.z.size() > 2 && raw.z[1] == static_cast<double>(raw.z.size() - 2))
        return readSurfcom(text.name);
    if (columns.size() == 2) {
        raw.x = positions.get();
        raw.xMicrons = micronsOfColumn(*table, *columns.front(), options.xUnit);
    }
    return raw;
}

}  // namespace sparkout
