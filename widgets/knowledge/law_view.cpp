#include "knowledge/law_view.h"

#include "base/text.h"
#include "knowledge/methods/model_edits.h"
#include "knowledge/model_report.h"

#include <QGroupBox>

namespace sparkout {

namespace {

enum TermColumn { TermParent, TermReference, TermValue, TermSpread, TermLearned };

}  // namespace

LawView::LawView()
    : used_(named("useLaw",
                  new QCheckBox(tr("Seed the columns that are not typed from a power law in the parents")))),
      form_([this](const PowerLaw& law) { changeFactor([&law](Factor& factor) { factor.law = law; }); }),
      terms_(named("terms", new Grid({{tr("Parent")},
                                      {tr("Reference"), Grid::Column::Kind::EditableNumber},
                                      {tr("Exponent or multiple"), Grid::Column::Kind::EditableNumber},
                                      {tr("Spread"), Grid::Column::Kind::EditableNumber},
                                      {tr("After the cuts"), Grid::Column::Kind::Number}},
                                     0))),
      learned_(named("law", new Label)->wrapped()) {
    QGridLayout* section = form_.startSection();
    form_.addNumber({"level", tr("Level"), tr("At the references, in the factor's unit.")}, {}, 10,
                    &PowerLaw::level);
    form_.addNumber(
        {"level_spread", tr("Its spread"),
         tr("How far it may be off: 0.3 is about 30 %. Cuts cannot move what has a spread of 0.")},
        {}, 0.05, &PowerLaw::levelSpread);
    form_.addNumber({"scatter", tr("Scatter"), tr("From cut to cut: 0.05 is 5 %.")}, {}, 0.01,
                    &PowerLaw::scatter);
    form_.addNumber({"bend", tr("Bend"),
                     tr("How far the truth may wander smoothly from the law. 0 keeps a pure power law.")},
                    {}, 0.01, &PowerLaw::bend);
    editor_ = widgetOf(
        column({{row({column({group(tr("Before any cut"), section), {}}), {terms_, 1}}), 1}, learned_}));
    setLayout(column({used_, {editor_, 100}, {}}));
    connect(used_, &QCheckBox::clicked, this, [this](bool on) {
        changeFactor([&](Factor& factor) {
            factor.law = on ? std::optional(neutralLaw(current().model, current().index)) : std::nullopt;
        });
    });
    connect(terms_, &Grid::cellsEdited, this, &LawView::takeCells);
}

void LawView::takeCells(const std::vector<Grid::Cell>& cells) {
    changeFactor([&](Factor& factor) {
        for (const Grid::Cell& cell : cells) {
            if (!factor.law || cell.row >= std::ssize(rows_))
                return;
            const auto [index, state] = rows_[static_cast<std::size_t>(cell.row)];
            LawTerm& term = factor.law->terms[index];
            double* value = term.multiples.empty() ? &term.exponent : &term.multiples[state];
            *std::array{&term.reference, value, &term.spread}.at(
                static_cast<std::size_t>(cell.column - TermReference)) = typedNumber(cell.text);
        }
    });
}

void LawView::refresh() {
    const Factor& factor = current().factor();
    used_->setChecked(factor.law.has_value());
    editor_->setVisible(factor.law.has_value());
    const std::optional<PowerLaw>& learned = current().table().law;
    if (!factor.law || !learned)
        return;
    form_.show(*factor.law);
    rows_.clear();
    for (std::size_t i = 0; i < factor.parents.size(); ++i) {
        const Factor& parent = current().model.factors[factor.parents[i]];
        const LawTerm& term = factor.law->terms[i];
        for (std::size_t state = 0; state < std::max<std::size_t>(term.multiples.size(), 1); ++state) {
            terms_->showRow(
                static_cast<int>(rows_.size()),
                term.multiples.empty()
                    ? QStringList{nameWithUnit(parent), shown(term.reference), shown(term.exponent),
                                  shown(term.spread), shown(learned->terms[i].exponent, 3)}
                    : QStringList{QString::fromStdString(parent.name + " = " + parent.states[state].name),
                                  {},
                                  shown(term.multiples[state]),
                                  shown(term.spread),
                                  shown(learned->terms[i].multiples[state], 3)});
            rows_.emplace_back(i, state);
        }
    }
    terms_->setRowCount(static_cast<int>(rows_.size()));
    learned_->say(tr("After the cuts: %1").arg(describeLaw(current().model, factor, *learned)));
}

}  // namespace sparkout
