#include "gui/machine/point_grid.h"

#include "base/error.h"
#include "base/text.h"
#include "text/number_text.h"

#include <QHash>
#include <QHeaderView>

namespace sparkout {

namespace {

enum PointColumn { PointName, PointUseColumn, PointSource, PointNow, PointUnit };

/// From the unit's column on.
QStringList pointFieldKeys() {
    return {"unit", "scale", "offset", "warning", "overload", "min", "max", "safe"};
}

QJsonValue fieldValue(const QString& text, bool numeric) {
    if (text.isEmpty())
        return QJsonValue::Undefined;
    const auto number = parseTypedNumber(text);
    if (numeric && !number)
        throw Error(PointGrid::tr("%1 is not a number.").arg(inQuotes(text)));
    return numeric ? QJsonValue(number.value_or(0)) : QJsonValue(text);
}

}  // namespace

PointGrid::PointGrid()
    : Grid({{tr("Name"), Column::Kind::EditableText},
            {tr("Use")},
            {tr("Source"), Column::Kind::EditableText},
            {tr("Now"), Column::Kind::Number},
            {tr("Unit"), Column::Kind::EditableText},
            {tr("Scale"), Column::Kind::EditableNumber},
            {tr("Offset"), Column::Kind::EditableNumber},
            {tr("Warning"), Column::Kind::EditableNumber},
            {tr("Overload"), Column::Kind::EditableNumber},
            {tr("Least"), Column::Kind::EditableNumber},
            {tr("Most"), Column::Kind::EditableNumber},
            {tr("Safe"), Column::Kind::EditableNumber}},
           PointSource) {
    horizontalHeader()->setSectionResizeMode(PointNow, QHeaderView::Fixed);
    setColumnWidth(PointNow, 10 * fontMetrics().horizontalAdvance('n'));
}

void PointGrid::showProfile(const QJsonObject& profile) {
    profile_ = profile;
    points_ = pointsOf(profile);
    setRowCount(static_cast<int>(points_.size()));
    const QHash<QString, QString> uses{{"signals", tr("read")},
                                       {"settings", tr("written")},
                                       {"heartbeat", tr("written")},
                                       {"streams", tr("fast")}};
    for (int row = 0; const auto& [path, keys] : points_) {
        QStringList texts{path.back(), uses[path.front()], sourceText(keys), {}};
        for (const QString& key : pointFieldKeys())
            texts.append(keys[key].toVariant().toString());
        showRow(row++, texts);
    }
}

void PointGrid::showValues(const std::map<QString, double>& values) {
    for (int row = 0; const ProfilePoint& point : points_) {
        const auto value = values.find(point.path.back());
        showRow(row, {textAt(row, PointName), textAt(row, PointUseColumn), textAt(row, PointSource),
                      value == values.end() ? QString() : shown(value->second, 5)});
        ++row;
    }
}

QJsonObject PointGrid::withCells(const std::vector<Cell>& cells) const {
    QJsonObject profile = profile_;
    std::vector<ProfilePoint> points = points_;
    for (const Cell& cell : cells) {
        if (cell.row >= std::ssize(points))
            throw Error(tr("The pasted block has more rows than there are points."));
        ProfilePoint& point = points[static_cast<std::size_t>(cell.row)];
        const QString text = cell.text.trimmed();
        if (cell.column == PointName) {
            profile = withPointRenamed(profile, point, text);
            point.path.back() = point.path.size() > 1 ? text : point.path.back();
            continue;
        }
        if (cell.column == PointSource)
            point.keys = withSource(point.keys, text);
        else
            point.keys.insert(pointFieldKeys().at(cell.column - PointUnit),
                              fieldValue(text, cell.column != PointUnit));
        profile = withValue(profile, point.path, point.keys);
    }
    return profile;
}

QJsonObject PointGrid::withoutChosen() const {
    if (currentRow() < 0)
        throw Error(tr("Choose the row to remove."));
    return withoutPoint(profile_, points_.at(static_cast<std::size_t>(currentRow())));
}

}  // namespace sparkout
