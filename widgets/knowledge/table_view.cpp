#include "knowledge/table_view.h"

#include "base/error.h"
#include "base/text.h"
#include "common/choices.h"
#include "common/layouts.h"
#include "knowledge/methods/model_edits.h"
#include "knowledge/model_report.h"

#include <QPushButton>

namespace sparkout {

namespace {

enum WhichColumns { AllColumns, ColumnsWithCuts, TypedColumns, BadColumns };

/// The states of each parent that one term of the filter finds: `depth=0.5`, or part of a state's name.
std::vector<std::vector<bool>> statesFound(const ShownModel& shown, const QString& term) {
    std::vector<std::vector<bool>> found;
    const bool named = term.contains('=');
    const std::size_t factor = named ? findFactor(shown.name, shown.model, term.section('=', 0, 0)) : 0;
    for (const std::size_t index : shown.factor().parents) {
        const Factor& parent = shown.model.factors[index];
        std::vector<bool>& states = found.emplace_back();
        for (const QString& name : stateNames(parent))
            states.push_back(!named && name.contains(term.trimmed(), Qt::CaseInsensitive));
        if (named && factor == index)
            states[stateFor(shown.name, parent, term.section('=', 1).trimmed())] = true;
    }
    return found;
}

}  // namespace

TableView::TableView()
    : grid_(named("table", new ProbabilityGrid)), filter_(named("filter", new QLineEdit)),
      which_(choiceBox("which", 16)), count_(named("columnCount", new Label)->shrinkable()),
      priorCount_(named("priorCount", new NumberBox)), weight_(named("weight", new NumberBox)),
      preset_(choiceBox("trust", 9)), rule_(choiceBox("rule", 15)) {
    filter_->setPlaceholderText(tr("Filter, such as: tool steel; depth=0.5"));
    filter_->setClearButtonEnabled(true);
    which_->addItems({tr("All columns"), tr("With cuts"), tr("Typed"), tr("Not summing to 1")});
    preset_->addItems({tr("Low trust"), tr("Medium trust"), tr("High trust")});
    preset_->setPlaceholderText(tr("Trust"));
    rule_->addItems({tr("Prior counts"), tr("Relative to the cuts"), tr("Maximum likelihood")});
    setLayout(column({row({{filter_, 2}, which_, {count_, 3}}), {grid_, 1}, tools()}));
    connect(filter_, &QLineEdit::textChanged, this, &TableView::refresh);
    connect(which_, &QComboBox::activated, this, &TableView::refresh);
    connect(grid_->cells(), &ProbabilityCells::typed, this, &TableView::takeTyped, Qt::QueuedConnection);
    connect(grid_->selectionModel(), &QItemSelectionModel::selectionChanged, this, &TableView::showTrust);
}

QLayout* TableView::tools() {
    const auto setWeight = [this](double weight) {
        changeColumns([weight](ColumnPrior& set) { set.weight = weight; });
    };
    connect(priorCount_, &QDoubleSpinBox::valueChanged, this,
            [this](double count) { changeColumns([count](ColumnPrior& set) { set.count = count; }); });
    connect(weight_, &QDoubleSpinBox::valueChanged, this, setWeight);
    connect(preset_, &QComboBox::activated, this,
            [setWeight](int index) { setWeight(presetWeights.at(static_cast<std::size_t>(index))); });
    connect(rule_, &QComboBox::activated, this, [this](int index) {
        changeFactor([index](Factor& factor) { factor.rule = static_cast<LearningRule>(index); });
    });
    const auto scale = [](ColumnPrior& set) {
        if (!normalise(set))
            throw Error(tr("A column of zeros cannot be normalised. Type its prior, or reset it."));
    };
    QPushButton* reset =
        button("resetColumns", tr("Reset"), [this] { changeColumns([](ColumnPrior& set) { set = {}; }); });
    reset->setToolTip(tr("Back to the power law or, without one, to even probabilities."));
    return row({button("normalise", tr("Normalise"), [this, scale] { changeColumns(scale); }),
                reset,
                new Label(tr("Prior count")),
                priorCount_,
                new Label(tr("Weight")),
                weight_,
                preset_,
                {},
                new Label(tr("Rule")),
                rule_});
}

std::vector<std::size_t> TableView::filteredColumns() const {
    const ShownModel& shown = current();
    std::vector<std::vector<std::vector<bool>>> terms;
    for (const QString& term : filter_->text().split(';', Qt::SkipEmptyParts))
        terms.push_back(statesFound(shown, term));
    std::vector<std::size_t> columns;
    for (std::size_t column = 0; column < shown.table().cutsByColumn.size(); ++column) {
        const auto set = shown.factor().columns.find(column);
        const std::array wanted{true, shown.table().cutsByColumn[column] > 0,
                                set != shown.factor().columns.end() && !set->second.probabilities.empty(),
                                std::ranges::binary_search(shown.table().badColumns, column)};
        const auto finds = [&](const std::vector<std::vector<bool>>& term) {
            return !std::ranges::equal(term, shown.model.parentStates(shown.index, column),
                                       [](const auto& found, std::size_t state) { return !found[state]; });
        };
        if (wanted.at(static_cast<std::size_t>(which_->currentIndex())) && std::ranges::all_of(terms, finds))
            columns.push_back(column);
    }
    return columns;
}

void TableView::refresh() {
    try {
        grid_->showColumns(sharedCurrent(), filteredColumns());
        count_->say(tr("Columns: %1 of %2. A cell is prior → posterior.")
                        .arg(grid_->cells()->columnCount())
                        .arg(current().table().cutsByColumn.size()),
                    Tone::Muted);
    } catch (const Error& error) {
        grid_->showColumns(sharedCurrent(), {});
        count_->say(error.message(), Tone::Warning);
    }
    rule_->setCurrentIndex(static_cast<int>(current().factor().rule));
    showTrust();
}

void TableView::showTrust() {
    const Factor& factor = current().factor();
    const std::vector<std::size_t> selected = grid_->selectedColumns();
    const ColumnPrior set = !selected.empty() && factor.columns.contains(selected.front())
                                ? factor.columns.at(selected.front())
                                : ColumnPrior();
    priorCount_->showValue(set.count.value_or(factor.priorCount));
    weight_->showValue(set.weight.value_or(factor.weight));
    const auto preset = std::ranges::find(presetWeights, weight_->value()) - presetWeights.begin();
    preset_->setCurrentIndex(preset < std::ssize(presetWeights) ? static_cast<int>(preset) : -1);
}

void TableView::changeColumns(const std::function<void(ColumnPrior&)>& edit) {
    changeFactor([&](Factor& factor) {
        std::vector<std::size_t> columns = grid_->selectedColumns();
        columns = columns.empty() ? filteredColumns() : columns;
        // What holds for every column is kept as the factor's own.
        ColumnPrior common;
        if (columns.size() == current().table().cutsByColumn.size())
            edit(common);
        factor.priorCount = common.count.value_or(factor.priorCount);
        factor.weight = common.weight.value_or(factor.weight);
        for (const std::size_t column : columns) {
            ColumnPrior& set = factor.columns[column];
            edit(set);
            set.count = set.count == factor.priorCount ? std::nullopt : set.count;
            set.weight = set.weight == factor.weight ? std::nullopt : set.weight;
            if (set == ColumnPrior())
                factor.columns.erase(column);
        }
    });
}

void TableView::takeTyped(int row, int section, const QList<QStringList>& block) {
    changeFactor([&](Factor& factor) {
        const std::size_t states = factor.states.size();
        for (auto state = static_cast<std::size_t>(row); const QStringList& texts : block) {
            if (state >= states || section + texts.size() > grid_->cells()->columnCount())
                throw Error(tr("What was pasted reaches past the table. Select its top left cell, and leave "
                               "out any headers."));
            for (int at = section; const QString& text : texts) {
                const std::size_t column = grid_->cells()->columnAt(at++);
                std::vector<double>& prior = factor.columns[column].probabilities;
                if (prior.empty())
                    std::ranges::copy(std::span(current().table().prior).subspan(column * states, states),
                                      std::back_inserter(prior));
                prior[state] = typedNumber(text) / (text.trimmed().endsWith('%') ? 100 : 1);
            }
            ++state;
        }
    });
}

}  // namespace sparkout
