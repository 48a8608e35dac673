#pragma once

#include "common/number_box.h"
#include "common/value_tile.h"
#include "gui/roughness/calibration_chooser.h"
#include "roughness/roughness_trend.h"
#include "roughness/surface_map_view.h"

namespace sparkout {

/// The Live page's roughness: the last part's estimate, the latest map, and the trend.
class LiveRoughness : public QWidget {
    Q_OBJECT

public:
    explicit LiveRoughness(Workbench& bench);

private:
    void restart();
    void changeWatch();
    void showWatch();
    void showRecord(const RoughnessRecord& record);

    Workbench& bench_;
    ValueTile* tile_;
    CalibrationChooser* calibration_;
    NumberBox* tolerance_;
    Label* latest_;
    SurfaceMapView* map_;
    RoughnessTrend* trend_;
};

}  // namespace sparkout
