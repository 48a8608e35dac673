#include "gui/plunge/traits_panel.h"

#include "plunge/commissioning_report.h"

namespace sparkout {

TraitsPanel::TraitsPanel(const LiveMachine& machine)
    : machine_(machine), summary_(named("known", new Label(describe(Commissioning())))->wrapped()),
      traits_(named(
          "traits",
          new Grid({{}, {{}, Grid::Column::Kind::Number}, {{}, Grid::Column::Kind::Number}, {}, {}}, 0))) {
    traits_->setTitles(traitColumns());
    const QString note = tr("The true value lies within ± with about 95 % certainty. These values are kept "
                            "for the machine, and the next job starts from them.");
    setLayout(column({summary_, {traits_, 1}, (new Label(note, Tone::Muted))->wrapped()}));
    connect(&machine, &LiveMachine::ticked, this, &TraitsPanel::showKnown);
    connect(&machine, &LiveMachine::connectionChanged, this, &TraitsPanel::showKnown);
}

void TraitsPanel::showKnown() {
    const auto& latest = machine_.status().station.plunge.known;
    if (std::exchange(shown_, latest) == latest)
        return;
    const Commissioning known = latest ? *latest : Commissioning();
    summary_->say(describe(known));
    traits_->setRowCount(0);
    for (int row = 0; const TraitFigure& figure : listTraits(known))
        traits_->showRow(row++, traitCells(figure), figure.measured ? Tone::Plain : Tone::Muted);
}

}  // namespace sparkout
