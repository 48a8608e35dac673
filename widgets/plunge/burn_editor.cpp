#include "plunge/burn_editor.h"

#include "base/text.h"
#include "common/layouts.h"
#include "plunge/files/plunge_job_file.h"
#include "plunge/methods/process_figures.h"
#include "text/number_text.h"
#include "wheel/methods/burn.h"

namespace sparkout {

BurnEditor::BurnEditor()
    : plot_(new StackedPlot(false)),
      parts_(named("burnParts", new Grid({{tr("Depth (µm)"), Grid::Column::Kind::EditableNumber},
                                          {tr("Work speed (m/s)"), Grid::Column::Kind::EditableNumber},
                                          {tr("Energy (J/mm³)"), Grid::Column::Kind::EditableNumber},
                                          {tr("Burnt (1 or 0)"), Grid::Column::Kind::EditableNumber}}))) {
    plot_->setLanes(tr("Equivalent diameter^¼ · depth^−¾ · work speed^−½, in mm and s"),
                    {{tr("Specific energy (J/mm³)"),
                      {{tr("sound"), 0, Trace::Style::Dots},
                       {tr("burnt"), 1, Trace::Style::Dots},
                       {tr("this job"), 2, Trace::Style::Dots},
                       {tr("threshold"), 1}},
                      {},
                      {0}}});
    connect(parts_, &Grid::cellsEdited, this, &BurnEditor::editCells);
    setLayout(column({{plot_, 3}, {parts_, 2}}));
}

void BurnEditor::showJob(const PlungeJob& job) {
    job_ = job;
    parts_->setRowCount(static_cast<int>(job.burnSamples.size()));
    for (int i = 0; const BurnSample& sample : job.burnSamples)
        parts_->showRow(i++, {shown(sample.depthUm), shown(sample.workSpeedMS), shown(sample.energyJMm3),
                              sample.burnt ? "1" : "0"});
    if (!findProblem(job))
        showThreshold();
}

BurnSample BurnEditor::atRoughing() const {
    return {job_.roughUmRev, job_.workSpeedMS, processFigures(job_).energyJMm3, false};
}

void BurnEditor::showThreshold() {
    const auto termOf = [this](const BurnSample& sample) { return sample.burnTerm(job_.roughing()); };
    std::vector<BurnSample> samples = job_.burnSamples;
    std::ranges::sort(samples, {}, termOf);
    std::array<Series, 4> traces;
    for (const BurnSample& sample : samples)
        traces.at(sample.burnt ? 1 : 0).append(termOf(sample), sample.energyJMm3);
    traces[2].append(termOf(atRoughing()), atRoughing().energyJMm3);
    const double toTerm = 1.25 * std::max(termOf(atRoughing()), samples.empty() ? 0 : termOf(samples.back()));
    traces[3] = {{0, toTerm},
                 {job_.wheel.burnBaseJMm3, job_.wheel.burnBaseJMm3 + job_.wheel.burnFactor * toTerm}};
    for (std::size_t i = 0; i < traces.size(); ++i)
        plot_->setSeries(i, traces.at(i));
    plot_->setRange(0, toTerm);
    plot_->refresh();
}

void BurnEditor::addPart() {
    PlungeJob job = job_;
    job.burnSamples.push_back(atRoughing());
    Q_EMIT edited(job);
}

void BurnEditor::removeSelected() {
    const QTableWidgetSelectionRange chosen = parts_->selectedRanges().value(0);
    if (chosen.topRow() < 0) {
        Q_EMIT refused(tr("Select the parts to remove."));
        return;
    }
    PlungeJob job = job_;
    job.burnSamples.erase(job.burnSamples.begin() + chosen.topRow(),
                          job.burnSamples.begin() + chosen.bottomRow() + 1);
    Q_EMIT edited(job);
}

void BurnEditor::editCells(const std::vector<Grid::Cell>& cells) {
    static constexpr std::array numbers{&BurnSample::depthUm, &BurnSample::workSpeedMS,
                                        &BurnSample::energyJMm3};
    PlungeJob job = job_;
    for (const Grid::Cell& cell : cells) {
        const double number = parseTypedNumber(cell.text).value_or(gap);
        const bool isVerdict = cell.column == std::ssize(numbers);
        if (isVerdict ? number != 0 && number != 1 : !(number > 0)) {
            showJob(job_);
            Q_EMIT refused(
                (isVerdict ? tr("Part %1: %2 is not 1 or 0.") : tr("Part %1: %2 is not a number above 0."))
                    .arg(QString::number(cell.row + 1), inQuotes(cell.text)));
            return;
        }
        const auto index = static_cast<std::size_t>(cell.row);
        job.burnSamples.resize(std::max(job.burnSamples.size(), index + 1), atRoughing());
        if (isVerdict)
            job.burnSamples[index].burnt = number == 1;
        else
            job.burnSamples[index].*numbers.at(static_cast<std::size_t>(cell.column)) = number;
    }
    Q_EMIT edited(job);
}

}  // namespace sparkout
