#include "gui/plunge/parts_panel.h"

#include "plunge/plunge_review.h"

namespace sparkout {

PartsPanel::PartsPanel(Workbench& bench)
    : bench_(bench), run_(new RunChooser(bench)), trend_(named("partTrend", new PartTrend)),
      forecast_(named("forecast", new Label)->bold()->wrapped()) {
    setLayout(column({run_, {trend_, 1}, forecast_}));
    connect(run_, &RunChooser::chosen, this, &PartsPanel::showRun);
    connect(&bench.machine(), &LiveMachine::connectionChanged, this, [this] { liveParts_.clear(); });
    connect(&bench.machine(), &LiveMachine::happened, this, [this](const RunEvent& event) {
        if (event.kind != "part")
            return;
        liveParts_.push_back(partFromJson(event.data));
        if (isVisible())
            run_->reload();
    });
}

void PartsPanel::showRun() {
    std::vector<PartRecord> parts;
    if (run_->hasRun() && run_->run().id == bench_.machine().status().recorder.runId)
        parts = liveParts_;
    else if (run_->hasRun())
        bench_.quietly([&] { parts = partsOfRun(bench_.workspace(), run_->run().id); });
    trend_->showParts(parts);
    if (parts.empty())
        forecast_->say(tr("No parts here. Use a job on a machine, and each part that it grinds is measured."),
                       Tone::Muted);
    else
        forecast_->say(describePart(parts.back()) + ' ' + describeForecast(parts.back().partsUntilDress),
                       parts.back().partsUntilDress == 0 ? Tone::Warning : Tone::Plain);
}

}  // namespace sparkout
