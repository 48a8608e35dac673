#include "gui/runs/selection_panel.h"

#include "common/choices.h"

namespace sparkout {

SelectionPanel::SelectionPanel(Workbench& bench, const RunPlot& plot)
    : plot_(plot), span_(named("selectedSpan", new Label)->shrinkable()),
      statistics_(named("statistics", new Grid({}))), channel_(choiceBox("spectrumChannel", 12)),
      peak_(named("peak", new Label)->shrinkable()), spectrum_(new StackedPlot(true)),
      task_(bench.workspace().path(),
            [this](const QString& problem) { span_->say(problem, Tone::Warning); }) {
    std::vector<Grid::Column> columns;
    for (const QString& title : statisticsColumns())
        columns.push_back(
            {title, columns.size() < 2 ? Grid::Column::Kind::Text : Grid::Column::Kind::Number});
    statistics_->setColumns(columns, Grid::noStretch);
    spectrum_->setMinimumHeight(110);
    setLayout(
        row({{column({span_, statistics_}), 6},
             {column({row({new Label(tr("Spectrum of")), channel_, {peak_, 1}}), {spectrum_, 1}}), 5}}));
    connect(channel_, &QComboBox::activated, this, &SelectionPanel::measure);
}

void SelectionPanel::showSelection() {
    QStringList names;
    for (const ChannelSummary& channel : plot_.channels())
        names.append(channel.name);
    showChoices(channel_, names,
                names.contains(channel_->currentText()) ? channel_->currentText() : names.value(0));
    measure();
}

void SelectionPanel::showEvent(QShowEvent* /*event*/) {
    measure();
}

void SelectionPanel::measure() {
    showResults({}, {}, {});
    task_.drop();
    if (!plot_.selection())
        return span_->say(tr("Drag along the top of the plot, or with Shift, to select."), Tone::Muted);
    const TimeSpan span = plot_.chosenSpan();
    span_->say(tr("From %1 to %2 s: %3 s")
                   .arg(shown(span.fromS, 7), shown(span.toS, 7), shown(span.toS - span.fromS, 4)));
    if (!isVisible())
        return;
    peak_->say(tr("Working…"), Tone::Muted);
    task_.start([this, span, channels = plot_.channels(),
                 chosen = channel_->currentText()](const Workspace& workspace, Progress& progress) {
        std::vector<SpanStatistics> statistics;
        Series spectrum;
        QString unit;
        for (const ChannelSummary& channel : channels) {
            statistics.push_back(statisticsOf(workspace, channel, span, progress));
            if (channel.name == chosen) {
                spectrum = spectrumOfSpan(workspace, channel, span, progress);
                unit = channel.unit;
            }
        }
        return [this, statistics, spectrum, unit] { showResults(statistics, spectrum, unit); };
    });
}

void SelectionPanel::showResults(const std::vector<SpanStatistics>& statistics, const Series& spectrum,
                                 const QString& unit) {
    statistics_->setRowCount(static_cast<int>(statistics.size()));
    for (int row = 0; const SpanStatistics& each : statistics)
        statistics_->showRow(row++, statisticsCells(each));
    if (!spectrum.empty())
        peak_->say(tr("Peak at %1 Hz").arg(shown(peakFrequencyHz(spectrum), 5)));
    else
        peak_->say(statistics.empty() ? QString() : tr("Too few even samples"), Tone::Muted);
    spectrum_->setLanes(tr("Frequency (Hz)"),
                        {{unit.isEmpty() ? tr("Amplitude") : unit, {{{}, 1}}, {}, {0}}});
    spectrum_->setSeries(0, spectrum);
    spectrum_->setRange(0, spectrum.empty() ? 1 : spectrum.timesS.back());
    spectrum_->refresh();
}

}  // namespace sparkout
