#include "plunge/cycle_view.h"

#include "common/layouts.h"
#include "plunge/plunge_report.h"

#include <QHeaderView>

namespace sparkout {

namespace {

std::vector<Grid::Column> stageColumns() {
    std::vector<Grid::Column> columns{{}};
    for (const QString& title : cycleColumns())
        columns.push_back({QString(title).replace(" (", "\n("), Grid::Column::Kind::Number});
    return columns;
}

}  // namespace

CycleView::CycleView()
    : plot_(named("cyclePlot", new StackedPlot(true))),
      stages_(named("stages", new Grid(stageColumns(), 0))) {
    stages_->setFixedHeight(stages_->horizontalHeader()->sizeHint().height() +
                            2 * stages_->verticalHeader()->defaultSectionSize() + 6);
    setLayout(column({{plot_, 1}, stages_}));
}

void CycleView::showPlans(const PlungeJob& job, const CyclePlan& conventional, const CyclePlan& compensated) {
    const std::vector<Trace> unnamed{{{}, 1, Trace::Style::Dashed}, {{}, 0}};
    std::vector<Trace> keyed = unnamed;
    keyed[0].name = wordFor(PlungeMode::Conventional);
    keyed[1].name = wordFor(PlungeMode::Compensated);
    std::vector<Marker> limit;
    if (job.forceLimitN > 0)
        limit.push_back({job.forceLimitN, tr("limit"), Tone::Alarm});
    plot_->setLanes(tr("Time from first contact (s)"), {{tr("Slide (µm)"), keyed},
                                                        {tr("Depth (µm)"), unnamed},
                                                        {tr("Force (N)"), unnamed, limit, {0}},
                                                        {tr("Stock (µm)"), unnamed}});
    for (int which = 0; const CyclePlan* plan : {&conventional, &compensated}) {
        std::array<Series, 4> lanes;
        for (const CycleStep& step : plan->run.steps) {
            const double timeS = step.timeRev * plan->revolutionS;
            lanes[0].append(timeS, step.slideUm);
            lanes[1].append(timeS, step.depthUm);
            lanes[2].append(timeS, job.sharpnessNUm * step.depthUm + job.coolantForceN);
            lanes[3].append(timeS, job.work.stockUm - step.removedUm);
        }
        for (std::size_t lane = 0; lane < lanes.size(); ++lane)
            plot_->setSeries(2 * lane + static_cast<std::size_t>(which), lanes.at(lane));
        stages_->showRow(which, QStringList{keyed[static_cast<std::size_t>(which)].name} + cycleCells(*plan));
        ++which;
    }
    plot_->setRange(0, 1.02 * std::max(conventional.timeS(), compensated.timeS()));
    plot_->refresh();
}

void CycleView::clear() {
    plot_->setLanes({}, {});
    stages_->setRowCount(0);
}

}  // namespace sparkout
