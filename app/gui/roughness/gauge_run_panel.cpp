#include "gui/roughness/gauge_run_panel.h"

#include "roughness/profile_review.h"
#include "roughness/roughness_review.h"
#include "signal/statistics.h"
#include "text/number_text.h"

namespace sparkout {

namespace {

std::vector<Grid::Column> traceColumns() {
    using Kind = Grid::Column::Kind;
    std::vector<Grid::Column> columns;
    for (const Kind kind : {Kind::Number, Kind::Text, Kind::Number, Kind::Number, Kind::Number,
                            Kind::EditableNumber, Kind::Text})
        columns.push_back({QString(roughnessColumns().at(std::ssize(columns))).replace(" (", "\n("), kind});
    return columns;
}

}  // namespace

GaugeRunPanel::GaugeRunPanel(Workbench& bench)
    : bench_(bench), run_(new RunChooser(bench)), calibration_(new CalibrationChooser(bench)),
      traces_(named("traces", new Grid(traceColumns(), 6))), map_(named("surfaceMap", new SurfaceMapView)),
      trend_(new RoughnessTrend), state_(named("labState", new Label)->wrapped()) {
    setLayout(
        column({row({{run_, 3},
                     {calibration_, 2},
                     bench.actionButton("estimateAnew", tr("Estimate anew"), [this] { estimateAnew(); }),
                     bench.actionButton("refine", tr("Refine with the lab values"), [this] { refine(); })}),
                {row({{column({{traces_, 1}, state_}), 1}, {column({{map_, 3}, {trend_, 2}}), 1}}), 1}}));
    connect(run_, &RunChooser::chosen, this, &GaugeRunPanel::showRun);
    connect(traces_, &QTableWidget::currentCellChanged, this, [this](int row, int /*column*/, int rowBefore) {
        if (row != rowBefore)
            showMap();
    });
    connect(
        traces_, &Grid::cellsEdited, this,
        [this](const std::vector<Grid::Cell>& cells) {
            bench_.attempt([&] { enterLab(cells); });
            showRecords();
        },
        Qt::QueuedConnection);
}

void GaugeRunPanel::showRun() {
    records_.clear();
    runId_ = run_->hasRun() ? run_->run().id : 0;
    traces_->setRowCount(0);
    if (run_->hasRun())
        bench_.quietly([this] { records_ = recordedRoughness(bench_.workspace(), runId_); });
    showRecords();
}

void GaugeRunPanel::estimateAnew() {
    const RoughnessWatch watch{calibration_->calibration(),
                               records_.empty() ? 0 : records_.back().toleranceUm};
    bench_.tasks().start(tr("Mapping the surfaces"), [this, watch, runId = run_->run().id](
                                                         const Workspace& workspace, Progress& progress) {
        return [this, runId, records = reviewRoughness(workspace, runId, watch, progress)] {
            if (runId == runId_) {
                records_ = records;
                showRecords();
            }
        };
    });
}

void GaugeRunPanel::showRecords() {
    traces_->setRowCount(static_cast<int>(records_.size()));
    std::vector<double> missesPct;
    int held = 0;
    for (int row = 0; const RoughnessRecord& record : records_) {
        traces_->showRow(row++, roughnessCells(record),
                         record.severity() == Severity::Info && !record.result.ofPart
                             ? Tone::Muted
                             : toneOf(record.severity()));
        const RoughnessEstimate& estimate = record.result.estimate;
        if (!isGap(estimate.valueUm + record.labUm)) {
            missesPct.push_back(100 * std::abs(estimate.valueUm / record.labUm - 1));
            held += record.labUm >= estimate.lowUm && record.labUm <= estimate.highUm ? 1 : 0;
        }
    }
    if (records_.empty())
        state_->say(tr("This run has no estimates. If it has a gauge's signals, press Estimate anew."),
                    Tone::Muted);
    else if (missesPct.empty())
        state_->say(tr("Type the lab's value of a finished part into its row."), Tone::Muted);
    else
        state_->say(tr("The estimates miss the lab by %1 % on average, and the interval holds %2 of %3.")
                        .arg(shownFixed(meanOf(missesPct), 1))
                        .arg(held)
                        .arg(missesPct.size()));
    trend_->showParts(records_, records_.empty() ? 0 : records_.back().toleranceUm);
    if (traces_->currentRow() < 0)
        traces_->setCurrentCell(traces_->rowCount() - 1, 0);
}

void GaugeRunPanel::showMap() {
    const auto row = static_cast<std::size_t>(traces_->currentRow());
    map_->showMap(nullptr);
    if (row < records_.size())
        bench_.quietly(
            [&] { map_->showMap(mapOfTrace(bench_.workspace(), runId_, records_[row].result.place)); });
}

void GaugeRunPanel::enterLab(const std::vector<Grid::Cell>& cells) {
    for (const Grid::Cell& cell : cells) {
        if (cell.row >= std::ssize(records_) || !records_[static_cast<std::size_t>(cell.row)].result.ofPart)
            throw Error(tr("A lab value belongs in the row of a finished part."));
        const auto labUm = parseTypedNumber(cell.text);
        if (!labUm)
            throw Error(tr("%1 is not a number.").arg(inQuotes(cell.text)));
        RoughnessRecord& record = records_[static_cast<std::size_t>(cell.row)];
        enterLabValue(bench_.workspace(), runId_, record, *labUm);
        record.labUm = *labUm;
    }
}

void GaugeRunPanel::refine() {
    std::vector<RoughnessRecord> parts = records_;
    std::erase_if(parts, [](const RoughnessRecord& record) { return isGap(record.labUm); });
    const auto chosen = calibration_->calibration();
    if (parts.empty() || !chosen)
        throw Error(tr("Choose a calibration, and enter at least one lab value."));
    bench_.tasks().start(tr("Refining"), [this, parts, before = *chosen,
                                          runId = runId_](const Workspace& workspace, Progress& progress) {
        NamedCalibration refined = before;
        for (double done = 0; const RoughnessRecord& part : parts) {
            progress.report(done++ / static_cast<double>(parts.size()));
            refined.calibration = refinedBy(workspace, runId, part, refined);
        }
        return [this, saved = storeCalibration(workspace, refined.name, refined.calibration)] {
            Q_EMIT bench_.calibrationsChanged();
            Q_EMIT bench_.told(tr("Saved %1, with %2 samples.")
                                   .arg(titleOf(saved), QString::number(saved.calibration.samples.size())),
                               Tone::Good);
        };
    });
}

}  // namespace sparkout
