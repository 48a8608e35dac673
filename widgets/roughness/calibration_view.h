#pragma once

#include "common/grid.h"
#include "plots/stacked_plot.h"
#include "roughness/files/calibration_file.h"

namespace sparkout {

/// A calibration's samples, its fit, the errors of its models, and the probe's path over the chosen profile.
class CalibrationView : public QWidget {
    Q_OBJECT

public:
    CalibrationView();

    /// `fits` is null while there are too few samples.
    void showCalibration(const Calibration& calibration, const CalibrationFits* fits);
    [[nodiscard]] QTableWidgetSelectionRange selection() const { return samples_->selectedRanges().value(0); }
    /// For the owner to place.
    [[nodiscard]] Grid* models() const { return models_; }

private:
    void showFit(const CalibrationFits* fits);
    void showPath();

    Calibration calibration_;
    Grid* samples_;
    Grid* models_;
    StackedPlot* fit_;
    StackedPlot* path_;
};

[[nodiscard]] QStringList calibrationModelWords();

}  // namespace sparkout
