#include "gui/override/proposal_dialog.h"

#include "common/dialogs.h"
#include "common/labels.h"
#include "gui/override/load_chooser.h"
#include "gui/runs/run_chooser.h"
#include "store/runs.h"

namespace sparkout {

void askForGoodRun(QWidget* parent, Workbench& bench, std::function<void(const LoadChoice&)> onAnswer) {
    if (listRuns(bench.workspace()).empty())
        throw Error(Text::tr("There is no run yet. Record or import a good one first."));
    auto* run = new RunChooser(bench);
    auto* load = new LoadChooser;
    QObject::connect(run, &RunChooser::chosen, load, [load, run] { load->showRun(run->run()); });
    auto* advice = new Label(Text::tr("Choose a run that gave good parts, with both air and cutting in it."));
    askWithForm(
        parent, Text::tr("Propose a table"), column({advice, run, load}), Text::tr("Propose"),
        [&bench, load, onAnswer = std::move(onAnswer)] { bench.attempt([&] { onAnswer(load->choice()); }); });
}

}  // namespace sparkout
