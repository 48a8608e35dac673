#pragma once

#include "common/grid.h"
#include "common/labels.h"
#include "gui/roughness/calibration_chooser.h"
#include "gui/runs/run_chooser.h"
#include "roughness/roughness_trend.h"
#include "roughness/surface_map_view.h"

namespace sparkout {

/// The roughness of a run's parts: their maps, their trend, and the lab's values against them.
class GaugeRunPanel : public QWidget {
    Q_OBJECT

public:
    explicit GaugeRunPanel(Workbench& bench);

private:
    void showRun();
    void estimateAnew();
    void showRecords();
    void showMap();
    void enterLab(const std::vector<Grid::Cell>& cells);
    void refine();

    Workbench& bench_;
    RunChooser* run_;
    CalibrationChooser* calibration_;
    Grid* traces_;
    SurfaceMapView* map_;
    RoughnessTrend* trend_;
    Label* state_;
    qint64 runId_ = 0;
    std::vector<RoughnessRecord> records_;
};

}  // namespace sparkout
