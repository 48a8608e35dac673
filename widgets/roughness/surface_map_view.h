#pragma once

#include "plots/plot.h"
#include "roughness/methods/surface_map.h"

namespace sparkout {

/// A surface map in colour, with a cut along the axis and one round the part. A click moves the cuts.
class SurfaceMapView : public Plot {
    Q_OBJECT

public:
    SurfaceMapView();

    /// Null empties it.
    void showMap(std::shared_ptr<const SurfaceMap> map);
    [[nodiscard]] bool hasMap() const { return map_ != nullptr; }

protected:
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;

private:
    void showCuts();

    std::shared_ptr<const SurfaceMap> map_;
    QCPColorMap* colours_;
    QCPGraph* axialCut_;
    QCPGraph* roundCut_;
    std::array<QCPItemStraightLine*, 2> cutLines_{};
    QPointF cutAt_{0.5, 0.5};  ///< As shares of the map's length and of a wheel revolution.
};

}  // namespace sparkout
