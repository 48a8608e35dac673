#pragma once

#include "gui/roughness/calibration_panel.h"
#include "gui/roughness/profile_panel.h"
#include "gui/shell/page.h"

namespace sparkout {

/// Stylus profiles, calibrations, and the roughness of recorded parts.
class RoughnessPage : public Page {
    Q_OBJECT

public:
    explicit RoughnessPage(Workbench& bench);

    void openFile(const QString& path) override;
    /// Several profiles are a set to calibrate with.
    void openFiles(const QStringList& paths);

private:
    ProfilePanel* profile_;
    CalibrationPanel* calibration_;
    QTabWidget* tabs_;
};

}  // namespace sparkout
