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
    : form_([this](const Table& table) { Q_EMIT edited(table); }),
      points_(named("points", new Grid({{tr("Load (%)"), Grid::Column::Kind::EditableNumber},
                                        {tr("Override (%)"), Grid::Column::Kind::EditableNumber}}))) {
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
    form_.addNumber(
        {"max_pct", tr("Maximum")}, "%", 5, [](auto& table) -> auto& { return table.curve.maxPct; });
    form_.addNumber(
        {"knee_pct", tr("Knee"), tr("The load at which the feed starts to fall.")}, "%", 1,
        [](auto& table) -> auto& { return table.curve.kneePct; });
    form_.onlyIf(hasKnee);
    form_.addNumber(
        {"slope", tr("Slope"), tr("Override points lost for each point of load.")}, "%/%", 0.25,
        [](auto& table) -> auto& { return table.curve.slope; });
    form_.onlyIf(hasKnee);
    form_.addNumber(
        {"exponent", tr("Bend"), tr("1 is straight. Above 1 the fall starts gently, below 1 steeply.")}, {},
        0.1, [](auto& table) -> auto& { return table.curve.exponent; });
    form_.onlyIf(hasKnee);
    form_.addNumber(
        {"min_pct", tr("Minimum")}, "%", 5, [](auto& table) -> auto& { return table.curve.minPct; });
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
    form_.addChoice(
        {"measure", tr("Torque as"), tr("Squares are divided by 100, so that 100 % stays 100 %.")},
        {tr("Raw"), tr("Absolute"), tr("Squared"), tr("Sum of squares")},
        [](const Table& table) { return static_cast<int>(table.measure); },
        [](Table& table, int measure) { table.measure = static_cast<LoadMeasure>(measure); });
    form_.addNumber({"window_s", tr("Window")}, "s", 0.05, &Table::windowS);
    form_.onlyIf([](const Table& table) { return table.measure == LoadMeasure::SumOfSquares; });
    form_.addNumber({"smoothing_s", tr("Smoothing")}, "s", 0.05, &Table::smoothingS);
    form_.addNumber(
        {"recover_pct_s", tr("Fastest rise"), tr("How fast the override may recover. 0 is no limit.")}, "%/s",
        10, &Table::recoverPctS);
    return group(tr("Load"), section);
}

QWidget* TableForm::entrySection() {
    QGridLayout* section = form_.startSection();
    form_.addFlag({"entry", tr("Hold the feed at first contact")}, hasEntry, [](Table& table, bool on) {
        const double heldPct =
            std::min(std::max(EntryRule().overridePct, table.curve.minPct), table.curve.maxPct);
        table.entry = on ? std::optional(EntryRule{.overridePct = heldPct}) : std::nullopt;
    });
    const auto addEntryNumber = [this](const ValueForm<Table>::Field& field, const QString& unit, double step,
                                       auto part) {
        form_.addNumber(field, unit, step, part);
        form_.onlyIf(hasEntry);
    };
    addEntryNumber(
        {"entry_pct", tr("Hold at")}, "%", 5,
        [](auto& table) -> auto& { return table.entry.value().overridePct; });
    addEntryNumber(
        {"entry_s", tr("For"), tr("Counted from every contact.")}, "s", 0.1,
        [](auto& table) -> auto& { return table.entry.value().timeS; });
    addEntryNumber(
        {"entry_strokes", tr("And strokes"), tr("Whole strokes, from the first contact of a pass.")}, {}, 1,
        [](auto& table) -> auto& { return table.entry.value().strokes; });
    form_.addText(
        {"contact.signals", tr("Contact on"), tr("The motors that show contact, with commas between.")},
        tr("all other motors"), [](const Table& table) { return joinNames(table.contact.signals); },
        [](Table& table, const QString& text) { table.contact.signals = splitNames(text); });
    form_.onlyIf(hasEntry);
    addEntryNumber(
        {"contact.rise_pct", tr("Torque rise"), tr("Over the motor's free-running level.")}, "%", 0.5,
        [](auto& table) -> auto& { return table.contact.risePct; });
    addEntryNumber(
        {"contact.settle_s", tr("Reversal"), tr("How long inertia torque lasts after a reversal.")}, "s",
        0.05, [](auto& table) -> auto& { return table.contact.settleS; });
    return group(tr("Entry"), section);
}

QString TableForm::showTable(const OverrideTable& table) {
    const auto problem = findProblem(table);
    form_.show(table, problem ? problem->key : QString());
    pointEditor_->setVisible(!hasKnee(table));
    points_->setRowCount(static_cast<int>(table.curve.points.size()));
    for (int i = 0; const CurvePoint& point : table.curve.points)
        points_->showRow(i++, {shown(point.loadPct, 10), shown(point.overridePct, 10)});
    return problem ? form_.labelOf(problem->key) + ": " + problem->cause : QString();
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
