#pragma once

#include "gui/shell/workbench.h"
#include "roughness/files/calibration_file.h"

#include <QComboBox>

namespace sparkout {

/// The saved calibrations, after an entry for none. It follows the library.
class CalibrationChooser : public QComboBox {
    Q_OBJECT

public:
    explicit CalibrationChooser(Workbench& bench);

    [[nodiscard]] std::optional<NamedCalibration> calibration() const;
    /// Lists this one too if the library has moved on from it, and keeps to it.
    void pin(std::optional<NamedCalibration> inUse);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void reload();

    Workbench& bench_;
    std::vector<NamedCalibration> calibrations_;
    bool pinned_ = false;
    std::optional<NamedCalibration> inUse_;
};

}  // namespace sparkout
