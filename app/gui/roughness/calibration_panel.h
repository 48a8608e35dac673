#pragma once

#include "common/value_form.h"
#include "gui/shell/shelf.h"
#include "roughness/calibration_view.h"

#include <QStackedWidget>

namespace sparkout {

/// Makes and edits roughness calibrations.
class CalibrationPanel : public QWidget {
    Q_OBJECT

public:
    explicit CalibrationPanel(Workbench& bench);

    void openCalibration(const QString& path) { drafts_.addFile(path); }
    /// To the chosen calibration, or to a new one if there is none. If one cannot be read, none is added.
    void addProfiles(const std::vector<ProfileSource>& sources);
    void addFiles(const QStringList& paths);

private:
    using Change = std::function<Calibration(QStringList& notes, Progress& progress)>;

    QWidget* editor();
    QLayout* setupSection();
    void askForProfiles();
    /// Works off the window's thread, and makes the result one step of editing.
    void change(const QString& title, Change work);
    void take(const Calibration& edited);
    void removeSelected();
    void showDraft();

    Workbench& bench_;
    Drafts drafts_;
    Shelf* shelf_;
    ValueForm<Calibration> form_;
    CalibrationView* view_;
    Label* problem_;
    QStackedWidget* views_;
};

}  // namespace sparkout
