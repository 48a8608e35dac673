#include "override/table_form.h"

#include "base/text.h"
#include "override/curve_handles.h"
#include "override/files/override_table_file.h"
#include "text/number_text.h"

namespace sparkout {
namespace {

using Table = OverrideTable;

QString joinNames(const std::vector<std::string>& names) {
    return toStringList(names).join(", ");
}

std::vector<std::string> splitNames(const QString& text) {
    QStringList names;
    for (const QString& name : text.split(','))
        names.append(name.trimmed());
    names.removeAll(QString());
    return toStdStrings(names);
}

bool hasKnee(const Table& table) {
    return table.curve.points.empty();
}

bool hasEntry(const Table& table) {
    return table.entry.has_value();
}

}  // namespace

TableForm::TableForm()
    : keys_(tableKeys()), form_([this](const Table& table) { Q_EMIT edited(table); }),
      points_(named("points", new Grid({{tr("Load (%)"), Grid::Column::Kind::EditableNumber},
                                        {tr("Override (%)"), Grid::Column::Kind::EditableNumber}}))) {
    keys_.add(&Table::curve, kneeKeys()).add(&Table::contact, contactKeys(), "contact.");
    keys_.add(
        [](auto& table) -> auto& { return table.entry.value(); }, entryKeys());
    connect(points_, &Grid::cellsEdited, this, &TableForm::editPoints);
    setLayout(column({curveSection(), loadSection(), entrySection(), {}}));
}

QWidget* TableForm::curveSection() {
    QGridLayout* section = form_.startSection();
    form_.addChoice(
        {"shape", tr("Shape")}, {tr("Knee and slope"), tr("Points")},
        [](const Table& table) { return hasKnee(table) ? 0 : 1; },
        [](Table& table, int shape) {
            if (shape == 0)
                table.curve = asKneeAndSlope(table.curve);
            else if (hasKnee(table))
                table.curve = asPoints(table.curve);
        });
    form_.addKeys(keys_, {"max_pct"});
    form_.addKeys(keys_, kneeKeys().names(), hasKnee);
    form_.addKeys(keys_, {"min_pct"});
    form_.addText(
        {"axes", tr("Drives"), tr("The machine's settings that take the override, with commas between.")}, {},
        [](const Table& table) { return joinNames(table.axes); },
        [](Table& table, const QString& text) { table.axes = splitNames(text); });
    points_->setFixedHeight(150);
    pointEditor_ =
        widgetOf(column({points_, row({button("addPoint", tr("Add point"), [this] { addPoint(); }),
                                       button("removePoint", tr("Remove"), [this] { removePoints(); })})}));
    section->addWidget(pointEditor_, section->rowCount(), 0, 1, 2);
    return group(tr("Curve"), section);
}

QWidget* TableForm::loadSection() {
    QGridLayout* section = form_.startSection();
    form_.addKeys(keys_, {"measure"});
    form_.addKeys(keys_, {"window_s"},
                  [](const Table& table) { return table.measure == LoadMeasure::SumOfSquares; });
    form_.addKeys(keys_, {"smoothing_s", "recover_pct_s"});
    return group(tr("Load"), section);
}

QWidget* TableForm::entrySection() {
    QGridLayout* section = form_.startSection();
    form_.addFlag({"entry", tr("Hold the feed at first contact")}, hasEntry, [](Table& table, bool on) {
        const double heldPct =
            std::min(std::max(EntryRule().overridePct, table.curve.minPct), table.curve.maxPct);
        table.entry = on ? std::optional(EntryRule{.overridePct = heldPct}) : std::nullopt;
    });
    form_.addKeys(keys_, entryKeys().names(), hasEntry);
    form_.addText(
        {"contact.signals", tr("Contact on"), tr("The motors that show contact, with commas between.")},
        tr("all other motors"), [](const Table& table) { return joinNames(table.contact.signals); },
        [](Table& table, const QString& text) { table.contact.signals = splitNames(text); });
    form_.onlyIf(hasEntry);
    form_.addKeys(keys_, {"contact.sense", "contact.rise_pct", "contact.settle_s"}, hasEntry);
    return group(tr("Entry"), section);
}

QString TableForm::showTable(const OverrideTable& table) {
    QString problem = form_.show(table, findProblem(table));
    pointEditor_->setVisible(!hasKnee(table));
    points_->setRowCount(static_cast<int>(table.curve.points.size()));
    for (int i = 0; const CurvePoint& point : table.curve.points)
        points_->showRow(i++, {shown(point.loadPct, 10), shown(point.overridePct, 10)});
    return problem;
}

void TableForm::editPoints(const std::vector<Grid::Cell>& cells) {
    Table table = form_.value();
    std::vector<CurvePoint>& points = table.curve.points;
    for (const Grid::Cell& cell : cells) {
        const auto number = parseTypedNumber(cell.text);
        if (!number) {
            showTable(form_.value());
            Q_EMIT refused(
                tr("Point %1: %2 is not a number.").arg(QString::number(cell.row + 1), inQuotes(cell.text)));
            return;
        }
        const auto index = static_cast<std::size_t>(cell.row);
        points.resize(std::max(points.size(), index + 1), CurvePoint(points.back()));
        (cell.column == 0 ? points[index].loadPct : points[index].overridePct) = *number;
    }
    // A pasted table of both columns replaces the whole curve, also a longer one.
    if (cells.size() >= 4 && cells.front().row == 0 && cells.front().column < cells.back().column)
        points.resize(static_cast<std::size_t>(cells.back().row) + 1);
    Q_EMIT edited(table);
}

void TableForm::addPoint() {
    Table table = form_.value();
    std::vector<CurvePoint>& points = table.curve.points;
    const auto before = points.begin() + std::clamp(points_->currentRow(), 0, points_->rowCount() - 2);
    points.insert(before + 1, {std::midpoint(before[0].loadPct, before[1].loadPct),
                               std::midpoint(before[0].overridePct, before[1].overridePct)});
    Q_EMIT edited(table);
}

void TableForm::removePoints() {
    Table table = form_.value();
    std::vector<CurvePoint>& points = table.curve.points;
    const QTableWidgetSelectionRange chosen = points_->selectedRanges().value(0);
    if (chosen.topRow() < 0 || std::ssize(points) - chosen.rowCount() < 2) {
        Q_EMIT refused(tr("Select the points to remove. At least two must stay."));
        return;
    }
    points.erase(points.begin() + chosen.topRow(), points.begin() + chosen.bottomRow() + 1);
    Q_EMIT edited(table);
}

}  // namespace sparkout
