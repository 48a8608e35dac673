#include "gui/runs/run_chooser.h"

#include "store/runs.h"

namespace sparkout {

RunChooser::RunChooser(Workbench& bench) : bench_(bench) {
    setObjectName("run");
    setSizeAdjustPolicy(AdjustToMinimumContentsLengthWithIcon);
    setMinimumContentsLength(30);
    setPlaceholderText(tr("no runs yet"));
    connect(this, &QComboBox::activated, this, &RunChooser::chosen);
}

void RunChooser::reload() {
    const int chosenBefore = currentIndex();
    const std::size_t countBefore = runs_.size();
    bench_.quietly([this] {
        runs_ = listRuns(bench_.workspace());
        std::ranges::reverse(runs_);
    });
    clear();
    for (const RunInfo& each : runs_)
        addItem(
            tr("Run %1: %2, %3 s").arg(QString::number(each.id), each.name, shownFixed(each.durationS, 0)));
    setCurrentIndex(runs_.size() == countBefore ? chosenBefore : 0);
    Q_EMIT chosen();
}

const RunInfo& RunChooser::run() const {
    if (!hasRun())
        throw Error(tr("There is no run yet. Record or import one first."));
    return runs_.at(static_cast<std::size_t>(currentIndex()));
}

void RunChooser::showEvent(QShowEvent* event) {
    QComboBox::showEvent(event);
    reload();
}

}  // namespace sparkout
