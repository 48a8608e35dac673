#include "roughness/files/raw_profile.h"

#include "base/text.h"
#include "text/length_unit.h"
#include "text/number_text.h"
#include "text/record_scanner.h"

#include <span>

namespace sparkout {

std::vector<double> readNumberList(const QByteArray& text, Place place) {
    std::vector<double> numbers;
    RecordScanner scanner({text.constData(), static_cast<std::size_t>(text.size())}, ' ');
    for (Record row; scanner.next(row);) {
        for (const std::string_view cell : std::span(row.cells).first(row.extent())) {
            const auto number = parseNumber(
                cell, cell.find(',') == std::string_view::npos ? DecimalMark::Point : DecimalMark::Comma);
            if (!number) {
                place.line += row.line - 1;
                throw Error(place, Text::tr("%1 is not a number").arg(inQuotes(cellText(cell))));
            }
            numbers.push_back(*number);
        }
    }
    return numbers;
}

void checkPointCount(const Place& place, double promised, std::size_t found) {
    if (promised != static_cast<double>(found))
        throw Error(place, (promised > static_cast<double>(found)
                                ? Text::tr("the file is cut off: it should have %1 points, and has %2")
                                : Text::tr("the file should have %1 points, and has %2"))
                               .arg(shown(promised, 12))
                               .arg(found));
}

double micronsOrFail(const Place& place, const QString& unit) {
    if (const auto microns = micronsPer(unit))
        return *microns;
    throw Error(place,
                Text::tr("%1 is not one of the units %2").arg(inQuotes(unit), lengthUnits().join(", ")));
}

}  // namespace sparkout
