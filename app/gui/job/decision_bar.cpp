#include "gui/job/decision_bar.h"

#include <QPushButton>

namespace sparkout {

DecisionBar::DecisionBar(Workbench& bench)
    : bench_(bench), words_(named("decision", new Label)->bold()->wrapped()),
      push_(bench.actionButton("pushDecision", tr("Push"), [this] {
          bench_.machine().connection().takeRecommendation(shown_ ? shown_->part.number : 0);
          Q_EMIT bench_.told(tr("The recommendation goes to the machine with the next cycle."), Tone::Good);
      })) {
    push_->setToolTip(tr("Grinds the next parts as recommended."));
    setLayout(row({{words_, 1}, push_}));
    hide();
    connect(&bench.machine(), &LiveMachine::ticked, this, &DecisionBar::showState);
    connect(&bench.machine(), &LiveMachine::connectionChanged, this, &DecisionBar::showState);
}

void DecisionBar::showState() {
    const StationStatus& status = bench_.machine().status().station;
    push_->setVisible(status.recommends && bench_.machine().playback() == nullptr);
    if (std::exchange(shown_, status.lastPart) == status.lastPart)
        return;
    setVisible(shown_ != nullptr);
    if (shown_)
        words_->say(describe(*shown_), toneOf(severityOf(*shown_)));
}

}  // namespace sparkout
