#include "job/advice_map.h"

namespace sparkout {

namespace {

constexpr int shadedSpeeds = 500;
constexpr int shadedDepths = 140;

Series seriesOf(const std::optional<CutPoint>& point) {
    return point ? Series{{point->rpm}, {point->depthMm}} : Series();
}

}  // namespace

AdviceMap::AdviceMap()
    : chances_(new QCPColorMap(xAxis, yAxis)), deepest_(addGraph()), ranked_(addGraph()), chosen_(addGraph()),
      live_(addGraph()) {
    auto* scale = new QCPColorScale(this);
    plotLayout()->addElement(0, 1, scale);
    auto* margins = new QCPMarginGroup(this);
    axisRect()->setMarginGroup(QCP::msTop | QCP::msBottom, margins);
    scale->setMarginGroup(QCP::msTop | QCP::msBottom, margins);
    scale->axis()->setLabel(tr("Chance of chatter (%)"));
    // Half clear, so that it suits both themes and the lines stay readable.
    QCPColorGradient gradient;
    gradient.setColorStops({{0, QColor(40, 170, 90, 45)},
                            {0.1, QColor(240, 200, 40, 90)},
                            {0.5, QColor(235, 120, 30, 130)},
                            {1, QColor(190, 30, 40, 160)}});
    gradient.setNanHandling(QCPColorGradient::nhTransparent);
    chances_->setColorScale(scale);
    chances_->setGradient(gradient);
    chances_->setDataRange({0, 100});
    chances_->setInterpolate(false);
    axisRect()->setMinimumMargins({15, 8, 20, 8});
    xAxis->setNumberPrecision(9);

    QCPLegend* key = addLegendTo(axisRect());
    for (const auto& [graph, name, shape, sizePx, tone] :
         {std::tuple{deepest_, tr("deepest allowed"), QCPScatterStyle::ssNone, 0, Tone::Plain},
          {ranked_, tr("ranked"), QCPScatterStyle::ssDisc, 7, Tone::Active},
          {chosen_, tr("chosen"), QCPScatterStyle::ssCircle, 15, Tone::Active},
          {live_, tr("machine now"), QCPScatterStyle::ssDiamond, 14, Tone::Plain}}) {
        graph->setName(name);
        graph->addToLegend(key);
        graph->setLineStyle(graph == deepest_ ? QCPGraph::lsLine : QCPGraph::lsNone);
        graph->setScatterStyle({shape, static_cast<double>(sizePx)});
        paintIn(graph, tone, Qt::SolidLine, graph == deepest_ ? 1 : 2);
    }
    clear();
}

void AdviceMap::clear() {
    chances_->setVisible(false);
    for (const QCPGraph* graph : {deepest_, ranked_, chosen_})
        graph->data()->clear();
    restyle();
}

void AdviceMap::shade(const Adviser& adviser) {
    const std::vector<double>& rpm = adviser.speeds();
    const double stepMm = yAxis->range().upper / shadedDepths;
    chances_->data()->setSize(shadedSpeeds, shadedDepths);
    chances_->data()->setRange(xAxis->range(), {stepMm / 2, yAxis->range().upper - stepMm / 2});
    for (int x = 0; x < shadedSpeeds; ++x) {
        const double wantedRpm = std::lerp(xAxis->range().lower, xAxis->range().upper,
                                           static_cast<double>(x) / (shadedSpeeds - 1));
        const auto speed = std::min(
            static_cast<std::size_t>(std::ranges::lower_bound(rpm, wantedRpm) - rpm.begin()), rpm.size() - 1);
        for (int y = 0; y < shadedDepths; ++y)
            chances_->data()->setCell(x, y,
                                      100 * adviser.judge(speed, (y + 0.5) * stepMm).chatterProbability);
    }
    chances_->setVisible(true);
}

void AdviceMap::showAdvice(const Adviser& adviser, const Advice& advice) {
    const LobeSetup& setup = adviser.setup();
    const bool grinding = setup.process == CuttingProcess::Grinding;
    xAxis->setLabel(grinding ? tr("Work speed (rpm)") : tr("Spindle speed (rpm)"));
    yAxis->setLabel(grinding ? tr("Infeed (mm/rev)") : tr("Depth of cut (mm)"));
    Series deepest;
    for (const Condition& condition : advice.bySpeed)
        deepest.append(condition.point.rpm, condition.point.depthMm);
    Series ranked;
    for (const Condition& condition : advice.ranked)
        ranked.append(condition.point.rpm, condition.point.depthMm);
    setPoints(deepest_, deepest);
    setPoints(ranked_, ranked);
    ranked_->data()->sort();
    xAxis->setRange(adviser.speeds().front(),
                    std::max(adviser.speeds().back(), adviser.speeds().front() + 1));
    const double usualTopMm = grinding ? 0.05 : 1;
    yAxis->setRange(0, advice.ranked.empty() ? usualTopMm : 1.8 * std::ranges::max(deepest.values));
    shade(adviser);
    restyle();
}

void AdviceMap::markChosen(const std::optional<CutPoint>& point) {
    setPoints(chosen_, seriesOf(point));
    replot(rpQueuedReplot);
}

void AdviceMap::showLivePoint(const std::optional<CutPoint>& point) {
    if (std::exchange(livePoint_, point) == point)
        return;
    setPoints(live_, seriesOf(point));
    replot(rpQueuedReplot);
}

}  // namespace sparkout
