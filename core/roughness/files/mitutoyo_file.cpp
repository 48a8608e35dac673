#include "base/text.h"
#include "roughness/files/raw_profile.h"
#include "text/record_scanner.h"

#include <QHash>
#include <QRegularExpression>

namespace sparkout {
namespace {

// Columns B, E and F.
constexpr std::size_t mitutoyoSettings = 1;
constexpr std::size_t mitutoyoPositions = 4;
constexpr std::size_t mitutoyoHeights = 5;

}  // namespace

std::optional<RawProfile> readMitutoyo(const Workbook& workbook) {
    if (!workbook.sheetNames().contains("DATA"))
        return std::nullopt;
    const DecodedText sheet = workbook.text("DATA");
    std::vector<Record> rows;
    QHash<QString, QString> settings;
    RecordScanner scanner({sheet.utf8.constData(), static_cast<std::size_t>(sheet.utf8.size())}, '\t');
    for (Record row; scanner.next(row) && row.cells.size() > mitutoyoHeights;) {
        const QString setting = cellText(row.cells[mitutoyoSettings]);
        settings[setting.section(' ', 0, 0)] = setting.section(' ', 1);
        if (!row.cells[mitutoyoPositions].empty() || !row.cells[mitutoyoHeights].empty())
            rows.push_back(row);
    }
    if (!settings.contains("CUT") || !settings.contains("CUV"))
        return std::nullopt;
    // An instrument that is set to inches gives its cut-off in them, and its heights in millionths of one.
    const bool inches = settings["CUT"].contains("in");
    const auto setting = [&settings](const char* key) {
        return parseTypedNumber(QRegularExpression("^[\\d.,]+").match(settings.value(key)).captured())
            .value_or(gap);
    };
    RawProfile raw{.xMicrons = inches ? 25'400 : 1000,
                   .zMicrons = inches ? 0.0254 : 1,
                   .file = {.path = sheet.name,
                            .cutoffMm = setting("CUT") * (inches ? 25.4 : 1),
                            .shortCutoffUm = setting("LS") * (inches ? 0.0254 : 1),
                            .isFiltered = settings["CUV"] == "R"}};
    if (inches)
        raw.file.notes.append(Text::tr(
            "The cut-off is in inches, so the positions are taken as inches and the heights as µin."));
    for (const Record& row : rows) {
        for (const auto& [column, numbers] :
             {std::pair{mitutoyoPositions, &raw.x}, {mitutoyoHeights, &raw.z}}) {
            const auto number = parseNumber(row.cells[column], DecimalMark::Point);
            if (!number && !isGapCell(row.cells[column]))
                throw Error({sheet.name, row.line},
                            Text::tr("%1 is not a number").arg(inQuotes(cellText(row.cells[column]))));
            numbers->push_back(number.value_or(gap));
        }
    }
    return raw;
}

}  // namespace sparkout
