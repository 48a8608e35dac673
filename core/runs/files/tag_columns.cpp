#include "runs/files/tag_columns.h"

#include <QRegularExpression>

namespace sparkout {
namespace {

bool startsWithWord(std::string_view cell, std::string_view word) {
    return cell.size() >= word.size() && qstrnicmp(cell.data(), word.data(), word.size()) == 0;
}

}  // namespace

TagRole roleByName(const TableColumn& column) {
    // A group for each role, in their order.
    static const QRegularExpression names(
        R"(^(?:((?:tag|var|variable|signal|channel|item|point|parameter|sensor)[ _]?(?:name)?|name|タグ名?|信号名?))"
        R"(|((?:var|tag)?[ _]?value|wert|valeur|値)|(units?|engineering[ _]?units|einheit|単位))"
        R"(|((?:data)?[ _]?quality|validity|品質))$)",
        QRegularExpression::CaseInsensitiveOption);
    return static_cast<TagRole>(std::max(names.match(column.name).lastCapturedIndex(), 0));
}

bool tellsQuality(const TableColumn& column) {
    if (column.name.compare("status", Qt::CaseInsensitive) == 0)
        return std::ranges::any_of(column.cells, [](std::string_view cell) {
            return startsWithWord(cell, "good") || startsWithWord(cell, "bad");
        });
    return roleByName(column) == TagRole::Quality &&
           (column.kind != TableColumn::Kind::Numbers || column.name == "Validity");
}

bool isBadQuality(std::string_view cell) {
    return cell == "0" || startsWithWord(cell, "bad");
}

std::optional<std::size_t> findTagColumn(const TextTable& table, const LogOptions& options) {
    const std::vector<TableColumn>& columns = table.columns();
    if (!options.tagColumn.isEmpty()) {
        const auto named = std::ranges::find(columns, options.tagColumn, &TableColumn::name);
        if (named == columns.end())
            throw Error({table.name()}, Text::tr("there is no column %1").arg(inQuotes(options.tagColumn)));
        return static_cast<std::size_t>(named - columns.begin());
    }
    // A name that a quarter of the rows lack is that of an event.
    const auto tags = std::ranges::find_if(columns, [&](const TableColumn& column) {
        return roleByName(column) == TagRole::Tag && !options.skippedColumns.contains(column.name) &&
               (column.kind == TableColumn::Kind::Words ||
                column.name.startsWith("tag", Qt::CaseInsensitive)) &&
               4 * std::ranges::count(column.cells, std::string_view()) < std::ssize(column.cells);
    });
    if (tags == columns.end() || std::ranges::count(columns, TagRole::Value, roleByName) != 1)
        return std::nullopt;
    return static_cast<std::size_t>(tags - columns.begin());
}

}  // namespace sparkout
