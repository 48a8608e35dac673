#include "gui/roughness/roughness_page.h"

#include "gui/roughness/gauge_run_panel.h"

namespace sparkout {

namespace {

enum RoughnessTab { ProfileTab, CalibrationTab };

}  // namespace

RoughnessPage::RoughnessPage(Workbench& bench)
    : Page(bench, "roughness", tr("Roughness")), profile_(new ProfilePanel(bench)),
      calibration_(new CalibrationPanel(bench)),
      tabs_(tabsOf({{tr("Profile"), column({profile_})},
                    {tr("Calibration"), column({calibration_})},
                    {tr("Parts"), column({new GaugeRunPanel(bench)})}})) {
    setLayout(column({tabs_}));
    connect(profile_, &ProfilePanel::wantedForCalibration, this, [this](const ProfileSource& source) {
        tabs_->setCurrentIndex(CalibrationTab);
        this->bench().attempt([&] { calibration_->addProfiles({source}); });
    });
}

void RoughnessPage::openFile(const QString& path) {
    if (path.endsWith(".json", Qt::CaseInsensitive)) {
        tabs_->setCurrentIndex(CalibrationTab);
        calibration_->openCalibration(path);
    } else if (tabs_->currentIndex() == CalibrationTab) {
        calibration_->addFiles({path});
    } else {
        tabs_->setCurrentIndex(ProfileTab);
        profile_->openFile(path);
    }
}

void RoughnessPage::openFiles(const QStringList& paths) {
    tabs_->setCurrentIndex(CalibrationTab);
    calibration_->addFiles(paths);
}

}  // namespace sparkout
