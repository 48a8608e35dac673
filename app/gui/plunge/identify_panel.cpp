#include "gui/plunge/identify_panel.h"

#include "common/choices.h"
#include "store/runs.h"

namespace sparkout {

IdentifyPanel::IdentifyPanel(Workbench& bench)
    : bench_(bench), run_(new RunChooser(bench)), force_(choiceBox("forceChannel", 8)),
      diameter_(choiceBox("diameterChannel", 8)), workRpm_(named("workRpm", new NumberBox("rpm", 1))),
      part_(choiceBox("part", 7)), plot_(new StackedPlot(false)),
      verdict_(named("verdict", new Label)->wrapped()),
      take_(button("takeFit", tr("Take into the job"),
                   [this] { Q_EMIT taken(fits_.at(static_cast<std::size_t>(part_->currentIndex()))); })) {
    workRpm_->setToolTip(tr("0 takes it from the run's channel work_rpm."));
    setLayout(
        column({row({{run_, 1}, bench.actionButton("identify", tr("Identify"), [this] { identify(); })}),
                row({new Label(tr("Force")),
                     {force_, 1},
                     new Label(tr("Gauge")),
                     {diameter_, 1},
                     new Label(tr("Work")),
                     workRpm_}),
                {plot_, 1},
                row({part_, {verdict_, 1}, take_})}));
    connect(run_, &RunChooser::chosen, this, &IdentifyPanel::showRun);
    connect(part_, &QComboBox::activated, this, &IdentifyPanel::showFit);
    showFits({});
}

void IdentifyPanel::showRun() {
    if (!run_->hasRun() || std::exchange(shownRunId_, run_->run().id) == run_->run().id)
        return;
    const QStringList names = channelNames(run_->run());
    for (QComboBox* channel : {force_, diameter_})
        showChoices(channel, QStringList{tr("by its name")} + names, tr("by its name"));
    workRpm_->showValue(names.contains("work_rpm") ? 0 : std::round(600 / job_.revolutionS()) / 10);
    showFits({});
}

void IdentifyPanel::identify() {
    const auto nameIn = [](const QComboBox* box) {
        return box->currentIndex() > 0 ? box->currentText() : QString();
    };
    const PlungeChannels channels{nameIn(force_), nameIn(diameter_), {}, workRpm_->value(), job_.gaugeLagS};
    showFits({});
    bench_.tasks().start(tr("Identifying"), [this, channels, runId = run_->run().id](
                                                const Workspace& workspace, Progress& progress) {
        return [this, fits = identifyRun(workspace, runId, channels, progress)] { showFits(fits); };
    });
}

void IdentifyPanel::showFits(std::vector<PlungeFit> fits) {
    fits_ = std::move(fits);
    QStringList titles;
    for (std::size_t i = 1; i <= fits_.size(); ++i)
        titles.append(tr("Part %1").arg(i));
    showChoices(part_, titles, fits_.empty() ? QString() : titles.at(&lastGoodFit(fits_) - fits_.data()));
    part_->setVisible(fits_.size() > 1);
    showFit();
}

void IdentifyPanel::showFit() {
    const PlungeFit fit =
        fits_.empty() ? PlungeFit() : fits_.at(static_cast<std::size_t>(part_->currentIndex()));
    take_->setEnabled(fit.isGood());
    if (fits_.empty())
        verdict_->say(tr("Choose a run with the wheel's power, or with force and gauge, and press Identify."),
                      Tone::Muted);
    else
        verdict_->say(describe(fit), fit.isGood() ? Tone::Good : Tone::Warning);
    const bool byPower = !fit.power.empty();
    plot_->setLanes(byPower ? tr("Time (s)") : tr("True depth of cut (µm)"),
                    {{byPower ? tr("Power") : tr("Normal force (N)"),
                      {{tr("measured"), 0, Trace::Style::Dots}, {tr("fit"), 1}},
                      {},
                      {0}}});
    const Series& points = byPower ? fit.power : fit.forceByDepth;
    const double end = points.empty() ? 1 : 1.05 * std::ranges::max(points.timesS);
    plot_->setSeries(0, points);
    plot_->setSeries(
        1, byPower ? fit.fittedPower
                   : Series{{0, end}, {fit.coolantForceN, fit.coolantForceN + fit.sharpnessNUm * end}});
    plot_->setRange(0, end);
    plot_->refresh();
}

}  // namespace sparkout
