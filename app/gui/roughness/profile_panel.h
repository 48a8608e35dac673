#pragma once

#include "common/figure_list.h"
#include "common/value_form.h"
#include "gui/roughness/calibration_chooser.h"
#include "roughness/profile_plot.h"

#include <QStackedWidget>

namespace sparkout {

/// One stylus profile, taken apart and evaluated.
class ProfilePanel : public QWidget {
    Q_OBJECT

public:
    explicit ProfilePanel(Workbench& bench);

    void openFile(const QString& path);

Q_SIGNALS:
    /// With the units and the window that are shown.
    void wantedForCalibration(const sparkout::ProfileSource& source);

protected:
    /// Beside a virtual machine, an example takes the place of the empty page.
    void showEvent(QShowEvent* event) override;

private:
    struct Choices {
        ProfileOptions options;
        EvaluationSettings settings;
        double probeRadiusMm = 0;
    };

    QWidget* viewer();
    QWidget* fileSection();
    QWidget* filterSection();
    void askForFile();
    void take(const Choices& choices);
    void showProfile();
    void estimate();
    [[nodiscard]] ProfileSource source() const;

    Workbench& bench_;
    ProfileFile file_;
    Choices choices_;
    ValueForm<Choices> form_;
    ProfilePlot* plot_;
    StackedPlot* ratio_;
    FigureList* figures_;
    Label* title_;
    Label* method_;
    Label* notes_;
    CalibrationChooser* calibration_;
    QStackedWidget* views_;
};

}  // namespace sparkout
