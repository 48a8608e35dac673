#pragma once

#include "plots/plot.h"
#include "stability/methods/stability_chart.h"

namespace sparkout {

/// A stability chart that is edited directly: the working point and the bands' edges can be dragged, and a
/// right click takes a test cut away.
class ChartView : public Plot {
    Q_OBJECT

public:
    ChartView();

    /// The chart may be empty while it is worked out.
    void showChart(const LobeSetup& setup, const StabilityChart& chart);
    void showLivePoint(const std::optional<CutPoint>& point);
    [[nodiscard]] QPoint pixelOf(const CutPoint& point) const;

Q_SIGNALS:
    /// During a drag.
    void previewed(const sparkout::LobeSetup& setup);
    void edited(const sparkout::LobeSetup& setup);

protected:
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;

private:
    QCPGraph* addLine(const QString& name, const Series& points, PlotColour colour,
                      Qt::PenStyle style = Qt::SolidLine);
    QCPGraph* addMarks(const QString& name, const std::vector<CutPoint>& points, PlotColour colour,
                       QCPScatterStyle::ScatterShape shape, double sizePx);
    void addBands(const StabilityChart& chart);
    void addMachineLimits(const StabilityChart& chart);
    void fitDepthAxis(const StabilityChart& chart);
    /// Edge n is where band n starts; the last one is where the last band ends.
    [[nodiscard]] double edgeMm(std::size_t edge) const;
    [[nodiscard]] std::optional<std::size_t> edgeAt(QPointF pixel) const;
    void dragTo(QPointF pixel);

    LobeSetup setup_;
    QCPLegend* key_;
    QCPGraph* live_ = nullptr;
    std::optional<CutPoint> livePoint_;
    bool dragging_ = false;
    std::optional<std::size_t> draggedEdge_;  ///< Else the working point.
};

}  // namespace sparkout
