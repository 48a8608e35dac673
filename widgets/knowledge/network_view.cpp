#include "knowledge/network_view.h"

#include "base/text.h"
#include "knowledge/cut_mapping.h"
#include "knowledge/files/model_checks.h"
#include "knowledge/methods/model_edits.h"
#include "knowledge/model_report.h"
#include "signal/series.h"

#include <QGroupBox>
#include <QPushButton>
#include <QScrollArea>

namespace sparkout {

namespace {

enum StateKind { NamedStates, ValueStates, RangeStates };
enum StateColumn { StateName, StateValue, StateFrom, StateTo };

int kindOfStates(const Factor& factor) {
    if (factor.hasRanges())
        return RangeStates;
    return factor.isNumeric() ? ValueStates : NamedStates;
}

/// The name that a numeric state has until it is given one.
std::string usualStateName(const FactorState& state) {
    return state.range ? rangesBetween(std::array{state.range->from, state.range->to}).front().name
                       : shown(state.typical(), 10).toStdString();
}

void setKindOfStates(Factor& factor, int kind) {
    if (kind == kindOfStates(factor))
        return;
    for (double count = 0; FactorState & state : factor.states) {
        ++count;
        const double value = isGap(state.typical()) ? count : state.typical();
        state = {state.name, kind == ValueStates ? std::optional(value) : std::nullopt,
                 kind == RangeStates ? std::optional(StateRange{count, count + 1}) : std::nullopt};
        state.name = kind == NamedStates ? state.name : usualStateName(state);
    }
}

void appendState(std::vector<FactorState>& states) {
    FactorState state = states.back();
    const double typical = state.typical();
    if (state.range)
        state = {{}, {}, {{state.range->to, roundedToDigits(2 * state.range->to - state.range->from, 10)}}};
    else if (state.value)
        state.value = states.size() > 1
                          ? roundedToDigits(2 * typical - states[states.size() - 2].typical(), 10)
                          : typical + 1;
    state.name = isGap(typical) ? NetworkView::tr("state %1").arg(states.size() + 1).toStdString()
                                : usualStateName(state);
    states.push_back(state);
}

void setStateNumber(FactorState& state, int column, std::optional<double> number) {
    const bool namedAsUsual = state.name == usualStateName(state);
    if (column == StateValue)
        state.value = number;
    else if (state.range && number)
        (column == StateFrom ? state.range->from : state.range->to) = *number;
    if (namedAsUsual)
        state.name = usualStateName(state);
}

void editStateCell(std::vector<FactorState>& states, const Grid::Cell& cell) {
    const auto row = static_cast<std::size_t>(cell.row);
    while (states.size() <= row)
        appendState(states);
    if (cell.column == StateName) {
        states[row].name = cell.text.trimmed().toStdString();
        return;
    }
    const auto number = cell.text.trimmed().isEmpty() ? std::nullopt : std::optional(typedNumber(cell.text));
    // Ranges that touch keep touching.
    const std::size_t neighbour = cell.column == StateFrom ? row - 1 : row + 1;
    if (cell.column != StateValue && neighbour < states.size() &&
        states[std::min(row, neighbour)].range.value_or(StateRange()).to ==
            states[std::max(row, neighbour)].range.value_or(StateRange()).from)
        setStateNumber(states[neighbour], cell.column == StateFrom ? StateTo : StateFrom, number);
    setStateNumber(states[row], cell.column, number);
}

}  // namespace

NetworkView::NetworkView()
    : graph_(named("graph", new NetworkGraph)), form_([this](const Factor& factor) { takeFactor(factor); }),
      states_(named("states", new Grid({{tr("Name"), Grid::Column::Kind::EditableText},
                                        {tr("Value"), Grid::Column::Kind::EditableNumber},
                                        {tr("From"), Grid::Column::Kind::EditableNumber},
                                        {tr("To"), Grid::Column::Kind::EditableNumber}},
                                       0))),
      parents_(named("parents", new QListWidget)),
      grinding_(named("grinding", new QCheckBox(tr("A model of grinding")))) {
    auto* area = new QScrollArea;
    area->setWidget(graph_);
    area->setWidgetResizable(true);
    const auto removeFactor = [this] {
        change([this](KnowledgeModel& model) { model = withoutFactor(model, current().index); });
    };
    QWidget* side = widgetOf(
        column({factorSection(), {stateSection(), 3}, {group(tr("Depends on"), column({parents_})), 2}}));
    side->setFixedWidth(fontMetrics().horizontalAdvance('n') * 46);
    setLayout(
        row({{column({{area, 1},
                      row({button("addFactor", tr("Add factor"), [this] { addFactor(); }),
                           button("removeFactor", tr("Remove factor"), removeFactor),
                           grinding_,
                           {(new Label(tr("Right-drag to add or remove an arc."), Tone::Muted))->shrinkable(),
                            1}})}),
              1},
             side}));
    connect(graph_, &NetworkGraph::chosen, this, &ModelView::factorChosen);
    connect(graph_, &NetworkGraph::arcToggled, this, &NetworkView::toggleArc);
    connect(graph_, &NetworkGraph::moved, this, [this](std::size_t factor, QPointF place) {
        change([&](KnowledgeModel& model) { model.factors[factor].place = {place.x(), place.y()}; });
    });
    connect(grinding_, &QCheckBox::clicked, this,
            [this](bool on) { change([on](KnowledgeModel& model) { model.grinding = on; }); });
    connect(parents_, &QListWidget::itemChanged, this, [this](const QListWidgetItem* item) {
        toggleArc(static_cast<std::size_t>(parents_->row(item)), current().index);
    });
    connect(states_, &Grid::cellsEdited, this, [this](const std::vector<Grid::Cell>& cells) {
        changeStates([&cells](std::vector<FactorState>& states) {
            for (const Grid::Cell& cell : cells)
                editStateCell(states, cell);
        });
    });
}

QWidget* NetworkView::factorSection() {
    QGridLayout* section = form_.startSection();
    form_.addText({"factorName", tr("Name")}, {}, nameOf,
                  [](Factor& factor, const QString& text) { factor.name = text.trimmed().toStdString(); });
    form_.addChoice({"stateKind", tr("States")}, {tr("Names"), tr("Values"), tr("Ranges")}, kindOfStates,
                    setKindOfStates);
    form_.addChoice(
        {"role", tr("Role"), tr("What the advice takes this factor for.")},
        {tr("None"), tr("Depth (mm)"), tr("Feed (mm/rev)"), tr("Cutting or work speed (m/min)"),
         tr("Speed (rpm)"), tr("Ks (N/mm²)")},
        [](const Factor& factor) { return static_cast<int>(factor.role); },
        [](Factor& factor, int index) {
            factor.role = static_cast<FactorRole>(index);
            factor.unit = index > 0 ? unitOf(factor.role) : factor.unit;
        });
    form_.onlyIf(&Factor::isNumeric);
    form_.addText(
        {"unit", tr("Unit")}, {}, [](const Factor& factor) { return QString::fromStdString(factor.unit); },
        [](Factor& factor, const QString& text) { factor.unit = text.trimmed().toStdString(); });
    form_.onlyIf([](const Factor& factor) { return factor.isNumeric() && factor.role == FactorRole::None; });
    return group(tr("Factor"), section);
}

QWidget* NetworkView::stateSection() {
    const auto removeState = [this](std::vector<FactorState>& states) {
        states.erase(states_->currentRow() < 0 ? states.end() - 1 : states.begin() + states_->currentRow());
    };
    return group(
        tr("States"),
        column({states_, row({button("addState", tr("Add state"), [this] { changeStates(appendState); }),
                              button("removeState", tr("Remove"),
                                     [this, removeState] { changeStates(removeState); })})}));
}

void NetworkView::takeFactor(const Factor& edited) {
    change([&](KnowledgeModel& model) {
        const std::size_t index = current().index;
        renameFactor(model, index, edited.name);
        model.factors[index].unit = edited.unit;
        model.factors[index].role = edited.isNumeric() ? edited.role : FactorRole::None;
        if (edited.states != model.factors[index].states)
            model = withCheckedStates(current().name, model, index, edited.states);
    });
}

void NetworkView::addFactor() {
    change([](KnowledgeModel& model) {
        std::string name;
        for (int count = 1; name.empty() || model.find(name); ++count)
            name = tr("factor %1").arg(count).toStdString();
        model.factors.push_back(
            {.name = name,
             .states = {{tr("state %1").arg(1).toStdString()}, {tr("state %1").arg(2).toStdString()}}});
    });
    Q_EMIT factorChosen(current().model.factors.size() - 1);
}

void NetworkView::toggleArc(std::size_t parent, std::size_t child) {
    change([&](KnowledgeModel& model) {
        std::vector<std::size_t> parents = model.factors[child].parents;
        if (std::erase(parents, parent) == 0)
            parents.push_back(parent);
        if (wouldLoop(model, parent, child))
            throw Error(tr("An arc from %1 to %2 would close a loop.")
                            .arg(nameOf(model.factors[parent]), nameOf(model.factors[child])));
        model = checkedEdit(current().name, withParents(model, child, parents));
    });
}

void NetworkView::changeStates(const std::function<void(std::vector<FactorState>&)>& edit) {
    change([&](KnowledgeModel& model) {
        std::vector<FactorState> states = current().factor().states;
        edit(states);
        model = withCheckedStates(current().name, model, current().index, states);
    });
}

void NetworkView::refresh() {
    const Factor& factor = current().factor();
    graph_->showModel(current());
    form_.show({factor.name, factor.unit, factor.role, factor.states});
    grinding_->setChecked(current().model.grinding);
    states_->setRowCount(static_cast<int>(factor.states.size()));
    for (int row = 0; const FactorState& state : factor.states)
        states_->showRow(row++, {QString::fromStdString(state.name),
                                 state.value ? shown(*state.value, 10) : QString(),
                                 state.range ? shown(state.range->from, 10) : QString(),
                                 state.range ? shown(state.range->to, 10) : QString()});
    states_->setColumnHidden(StateValue, !factor.isNumeric());
    states_->setColumnHidden(StateFrom, !factor.hasRanges());
    states_->setColumnHidden(StateTo, !factor.hasRanges());

    // The items stay, since one of them may be reporting its click.
    const QSignalBlocker silence(parents_);
    const std::vector<Factor>& all = current().model.factors;
    while (parents_->count() > std::ssize(all))
        delete parents_->takeItem(0);
    for (std::size_t i = 0; i < all.size(); ++i) {
        const auto row = static_cast<int>(i);
        QListWidgetItem* item = row < parents_->count() ? parents_->item(row) : new QListWidgetItem(parents_);
        item->setText(nameOf(all[i]));
        item->setCheckState(std::ranges::count(factor.parents, i) > 0 ? Qt::Checked : Qt::Unchecked);
        item->setHidden(i == current().index);
    }
}

}  // namespace sparkout
