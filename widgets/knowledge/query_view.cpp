#include "knowledge/query_view.h"

#include "base/error.h"
#include "base/text.h"
#include "common/layouts.h"
#include "knowledge/model_report.h"

#include <QPushButton>

namespace sparkout {

namespace {

constexpr int cardsInARow = 3;
constexpr std::size_t topStates = 3;

}  // namespace

QueryView::QueryView() : area_(new QScrollArea), verdict_(named("queryVerdict", new Label)->wrapped()) {
    area_->setWidgetResizable(true);
    area_->setFrameShape(QFrame::NoFrame);
    const auto clear = [this] {
        for (const Card& card : cards_)
            card.evidence->clear();
        answer();
    };
    setLayout(
        column({row({{verdict_, 1}, button("clearEvidence", tr("Clear evidence"), clear)}), {area_, 1}}));
}

QWidget* QueryView::makeCard(const Factor& factor) {
    const Card card{named("evidence " + nameOf(factor), new QLineEdit),
                    named("bars " + nameOf(factor), new BeliefBars(stateNames(factor))),
                    named("numbers " + nameOf(factor), new Label({}, Tone::Muted))->wrapped()};
    card.evidence->setPlaceholderText(factor.isNumeric() ? tr("a number") : tr("not known"));
    card.evidence->setAccessibleName(nameOf(factor));
    connect(card.evidence, &QLineEdit::editingFinished, this, &QueryView::answer);
    connect(card.bars, &BeliefBars::clicked, this, [this, card](const QString& state) {
        card.evidence->setText(card.evidence->text() == state ? QString() : state);
        answer();
    });
    cards_.push_back(card);
    return widgetOf(
        column({row({{(new Label(nameWithUnit(factor)))->bold()->shrinkable(), 1}, {card.evidence, 1}}),
                card.bars,
                card.numbers,
                {}}));
}

void QueryView::refresh() {
    QList<QStringList> wanted;
    for (const Factor& factor : current().model.factors)
        wanted.append(stateNames(factor) << nameWithUnit(factor));
    if (std::exchange(cardsAreFor_, wanted) != wanted) {
        for (const Card& card : std::exchange(cards_, {}))
            card.evidence->disconnect(this);
        auto* grid = new QGridLayout;
        grid->setHorizontalSpacing(18);
        for (int i = 0; const Factor& factor : current().model.factors) {
            grid->addWidget(makeCard(factor), i / cardsInARow, i % cardsInARow);
            ++i;
        }
        for (int i = 0; i < cardsInARow; ++i)
            grid->setColumnStretch(i, 1);
        grid->setRowStretch(grid->rowCount(), 1);
        area_->setWidget(widgetOf(grid));
    }
    answer();
}

void QueryView::answer() {
    const ShownModel& shown = current();
    // A field may report its text while the view is hidden, and the model has another shape by then.
    if (!isVisible() || cards_.size() != shown.model.factors.size())
        return;
    std::vector<Belief> beliefs;
    Evidence evidence;
    try {
        if (const QString problem = describeBadColumns(shown.model, shown.tables); !problem.isEmpty())
            throw Error({shown.name}, problem);
        for (std::size_t i = 0; i < cards_.size(); ++i) {
            if (const QString text = cards_[i].evidence->text().trimmed(); !text.isEmpty())
                evidence[i] = stateFor(shown.name, shown.model.factors[i], text);
        }
        for (std::size_t i = 0; i < cards_.size(); ++i)
            beliefs.push_back(queryModel(shown.name, shown.model, shown.tables, i, evidence));
        verdict_->say(evidence.empty() ? tr("Click a bar, or type a state or number, to say what is known. "
                                            "The other factors follow.")
                                       : tr("The evidence has a probability of %1.")
                                             .arg(sparkout::shown(beliefs.front().evidenceProbability, 3)),
                      Tone::Muted);
    } catch (const Error& error) {
        beliefs.assign(cards_.size(), {});
        verdict_->say(error.message(), Tone::Alarm);
    }
    for (std::size_t i = 0; i < cards_.size(); ++i) {
        const Factor& factor = shown.model.factors[i];
        const std::vector<double>& probabilities = beliefs[i].probabilities;
        cards_[i].bars->showBelief(probabilities, evidence.contains(i));
        cards_[i].numbers->say(factor.isNumeric() && !probabilities.empty() && !evidence.contains(i)
                                   ? describeNumbers(factor, probabilities, topStates)
                                   : QString(),
                               Tone::Muted);
    }
}

}  // namespace sparkout
