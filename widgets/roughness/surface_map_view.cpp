#include "roughness/surface_map_view.h"

#include "signal/statistics.h"

namespace sparkout {

namespace {

constexpr double degreesPerColumn = 360.0 / SurfaceMap::columns;

}  // namespace

SurfaceMapView::SurfaceMapView() : colours_(new QCPColorMap(xAxis, yAxis)) {
    auto* below = new QCPAxisRect(this);
    auto* beside = new QCPAxisRect(this);
    auto* scale = new QCPColorScale(this);
    plotLayout()->addElement(1, 0, below);
    plotLayout()->addElement(0, 1, beside);
    plotLayout()->addElement(0, 2, scale);
    plotLayout()->setColumnStretchFactors({4, 1, 0.01});
    plotLayout()->setRowStretchFactors({5, 4});
    plotLayout()->setRowSpacing(0);
    plotLayout()->setColumnSpacing(0);
    auto* margins = new QCPMarginGroup(this);
    for (QCPAxisRect* area : {axisRect(), below, beside}) {
        area->setMinimumMargins({6, 6, 6, 4});
        area->setMinimumSize(30, 24);
        for (QCPAxis* axis : area->axes())
            axis->ticker()->setTickCount(area == beside || axis->orientation() == Qt::Vertical ? 2 : 4);
    }
    axisRect()->setMarginGroup(QCP::msAll, margins);
    below->setMarginGroup(QCP::msLeft | QCP::msRight, margins);
    beside->setMarginGroup(QCP::msTop | QCP::msBottom, margins);
    scale->setMarginGroup(QCP::msTop | QCP::msBottom, margins);
    scale->setBarWidth(10);
    scale->axis()->ticker()->setTickCount(3);
    scale->setLabel("µm");
    colours_->setColorScale(scale);
    colours_->setGradient(evenGradient());

    const auto quarters = QSharedPointer<QCPAxisTickerFixed>::create();
    quarters->setTickStep(180);
    for (QCPAxis* round : {yAxis, beside->axis(QCPAxis::atLeft)}) {
        round->setTicker(quarters);
        round->setRange(0, 360 - degreesPerColumn);
    }
    yAxis->setLabel(tr("Wheel turn (°)"));
    xAxis->setTickLabels(false);
    beside->axis(QCPAxis::atLeft)->setTickLabels(false);
    below->axis(QCPAxis::atBottom)->setLabel(tr("Along the axis (mm)"));
    below->axis(QCPAxis::atLeft)->setLabel("µm");
    axialCut_ = addGraph(below->axis(QCPAxis::atBottom), below->axis(QCPAxis::atLeft));
    roundCut_ = addGraph(beside->axis(QCPAxis::atLeft), beside->axis(QCPAxis::atBottom));
    paintIn(axialCut_, 0);
    paintIn(roundCut_, 1);
    for (QCPItemStraightLine*& line : cutLines_) {
        line = new QCPItemStraightLine(this);
        line->setPen(QPen(Qt::white, 1, Qt::DashLine));
    }
    showMap(nullptr);
    restyle();
}

void SurfaceMapView::showMap(std::shared_ptr<const SurfaceMap> map) {
    map_ = std::move(map);
    for (QCPLayerable* part :
         std::initializer_list<QCPLayerable*>{colours_, axialCut_, roundCut_, cutLines_[0], cutLines_[1]})
        part->setVisible(hasMap());
    if (map_) {
        const Profile axis = map_->axialLine(0);
        const QCPRange lengthMm(axis.startMm, axis.xMm(axis.size() - 1));
        colours_->data()->setSize(static_cast<int>(axis.size()), SurfaceMap::columns);
        colours_->data()->setRange(lengthMm, yAxis->range());
        for (std::size_t cell = 0; cell < map_->heightsUm.size(); ++cell)
            colours_->data()->setCell(static_cast<int>(cell / SurfaceMap::columns),
                                      static_cast<int>(cell % SurfaceMap::columns), map_->heightsUm[cell]);
        const QCPRange heightsUm(quantile(map_->heightsUm, 0.002), quantile(map_->heightsUm, 0.998));
        colours_->setDataRange(heightsUm);
        for (QCPAxis* along : {xAxis, axialCut_->keyAxis()})
            along->setRange(lengthMm);
        for (const QCPGraph* cut : {axialCut_, roundCut_})
            cut->valueAxis()->setRange(std::ranges::min(map_->heightsUm), std::ranges::max(map_->heightsUm));
        showCuts();
    }
    replot(rpQueuedReplot);
}

void SurfaceMapView::showCuts() {
    const auto nearest = [](double share, std::size_t count) {
        return static_cast<std::size_t>(
            std::lround(std::clamp(share, 0.0, 1.0) * static_cast<double>(count - 1)));
    };
    const std::size_t strip = nearest(cutAt_.x(), map_->strips());
    const std::size_t column = nearest(cutAt_.y(), SurfaceMap::columns);
    const Profile line = map_->axialLine(column);
    setPoints(axialCut_, seriesAlong(line, line.heightsUm));
    Series round;
    for (std::size_t i = 0; i < SurfaceMap::columns; ++i)
        round.append(static_cast<double>(i) * degreesPerColumn, map_->at(strip, i));
    setPoints(roundCut_, round);
    const QPointF crossing(line.xMm(strip), round.timesS[column]);
    for (QPointF along(1, 0); const QCPItemStraightLine* cut : cutLines_) {
        cut->point1->setCoords(crossing);
        cut->point2->setCoords(crossing + std::exchange(along, {0, 1}));
    }
    replot(rpQueuedReplot);
}

void SurfaceMapView::mousePressEvent(QMouseEvent* event) {
    mouseMoveEvent(event);
}

void SurfaceMapView::mouseMoveEvent(QMouseEvent* event) {
    const QRectF area = axisRect()->rect();
    if (!map_ || !event->buttons().testFlag(Qt::LeftButton) || !area.contains(event->position()))
        return;
    cutAt_ = {(event->position().x() - area.left()) / area.width(),
              (area.bottom() - event->position().y()) / area.height()};
    showCuts();
}

}  // namespace sparkout
