#include "gui/override/load_chooser.h"

#include "common/choices.h"
#include "common/labels.h"
#include "common/layouts.h"
#include "store/runs.h"

namespace sparkout {

LoadChooser::LoadChooser()
    : channel_(choiceBox("loadChannel", 14)), fullLoad_(named("fullLoad", new NumberBox({}, 10))) {
    channel_->setPlaceholderText(tr("choose a channel"));
    fullLoad_->showValue(100);
    fullLoad_->setToolTip(tr("The channel's value at 100 % load."));
    setLayout(row({new Label(tr("Load")), {channel_, 1}, new Label(tr("Full load")), fullLoad_}));
}

void LoadChooser::showRun(const RunInfo& run) {
    // Logs of one machine have the same channels, so the choice carries over to the next.
    const QStringList names = channelNames(run);
    const bool carriesOver = names.contains(channel_->currentText());
    showChoices(channel_, names, carriesOver ? channel_->currentText() : rolesOfRun(run).load);
    if (!carriesOver)
        fullLoad_->showValue(100);
    run_ = run;
}

LoadChoice LoadChooser::choice() const {
    if (channel_->currentIndex() < 0)
        throw Error(tr("Choose the channel that shows the wheel's load."));
    return {run_.id, channel_->currentText(), fullLoad_->value()};
}

}  // namespace sparkout
