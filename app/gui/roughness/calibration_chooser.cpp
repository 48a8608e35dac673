#include "gui/roughness/calibration_chooser.h"

#include "roughness/profile_review.h"

namespace sparkout {

CalibrationChooser::CalibrationChooser(Workbench& bench) : bench_(bench) {
    setObjectName("calibration");
    setSizeAdjustPolicy(AdjustToMinimumContentsLengthWithIcon);
    setMinimumContentsLength(12);
    connect(&bench, &Workbench::calibrationsChanged, this, &CalibrationChooser::reload);
}

std::optional<NamedCalibration> CalibrationChooser::calibration() const {
    return currentIndex() > 0 ? std::optional(calibrations_.at(static_cast<std::size_t>(currentIndex()) - 1))
                              : std::nullopt;
}

void CalibrationChooser::pin(std::optional<NamedCalibration> inUse) {
    pinned_ = true;
    inUse_ = std::move(inUse);
    reload();
}

void CalibrationChooser::reload() {
    const std::optional<NamedCalibration> wanted = pinned_ ? inUse_ : calibration();
    const bool hadNoChoice = calibrations_.empty();
    bench_.quietly([this] { calibrations_ = storedCalibrations(bench_.workspace()); });
    if (inUse_ && std::ranges::find(calibrations_, *inUse_) == calibrations_.end())
        calibrations_.insert(calibrations_.begin(), *inUse_);
    clear();
    addItem(tr("No calibration"));
    for (const NamedCalibration& each : calibrations_) {
        addItem(titleOf(each));
        if (wanted && each.name == wanted->name && (!pinned_ || each.version == wanted->version))
            setCurrentIndex(count() - 1);
    }
    if (!pinned_ && hadNoChoice && !calibrations_.empty())
        setCurrentIndex(1);
}

void CalibrationChooser::showEvent(QShowEvent* event) {
    QComboBox::showEvent(event);
    reload();
}

}  // namespace sparkout
