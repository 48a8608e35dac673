#pragma once

#include "base/figure.h"
#include "base/run_records.h"
#include "roughness/files/calibration_file.h"
#include "roughness/methods/roughness_monitor.h"

// Roughness results as JSON and in words, the same in the window and on the command line.
namespace sparkout {

[[nodiscard]] std::vector<Figure> listFigures(const RoughnessParameters& parameters,
                                              const CoreRoughness& core);
/// The standard, the filters and the length that the values hold for.
[[nodiscard]] QString describe(const Evaluation& evaluation, const EvaluationSettings& settings);
/// Why a result may be wrong.
[[nodiscard]] QStringList plausibilityWarnings(const Evaluation& evaluation,
                                               const EvaluationSettings& settings);
[[nodiscard]] QString describe(const RoughnessEstimate& estimate, CalibratedParameter parameter);

/// What the lab has found on a part that a gauge has traced.
struct LabValue {
    QString calibrationName;
    CalibratedParameter parameter = CalibratedParameter::Ra;
    CalibrationPoint point;
};

/// What a gauge's estimates are made with and held against.
struct RoughnessWatch {
    std::optional<NamedCalibration> calibration;
    double toleranceUm = 0;  ///< 0 is none.

    [[nodiscard]] ProbeSetup setup() const {
        return calibration ? calibration->calibration.setup : ProbeSetup();
    }
    void applyTo(RoughnessMonitor& monitor) const;
    /// Those that were estimated with this calibration, in any version.
    [[nodiscard]] std::vector<CalibrationPoint> pointsAmong(const std::vector<LabValue>& labs) const;
};

/// A trace's result as a run's event keeps it, which is without its map.
struct RoughnessRecord {
    TraceResult result;
    QString calibration;  ///< With its version.
    CalibratedParameter parameter = CalibratedParameter::Ra;
    double toleranceUm = 0;
    double labUm = gap;
    QString calibrationName;

    /// Alarm over the tolerance; a warning where the interval reaches over it, or nothing can be said.
    [[nodiscard]] Severity severity() const;
};

[[nodiscard]] RoughnessRecord recordOf(TraceResult result, const RoughnessWatch& watch);
[[nodiscard]] QJsonObject toJson(const RoughnessRecord& record);
[[nodiscard]] RoughnessRecord roughnessFromJson(const QJsonObject& json);
[[nodiscard]] RunEvent eventOf(const RoughnessRecord& record);
/// The state in two or three words.
[[nodiscard]] QString verdictOf(const RoughnessRecord& record);
[[nodiscard]] QStringList roughnessColumns();
[[nodiscard]] QStringList roughnessCells(const RoughnessRecord& record);

}  // namespace sparkout
