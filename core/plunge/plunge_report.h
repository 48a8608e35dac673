#pragma once

#include "base/figure.h"
#include "plunge/files/plunge_job_file.h"
#include "plunge/methods/part_tracker.h"
#include "plunge/methods/plunge_learner.h"
#include "plunge/methods/process_figures.h"
#include "plunge/methods/rate_controller.h"
#include "wheel/methods/burn.h"

#include <QJsonObject>
#include <QStringList>

// Plunge results as JSON and in words, the same in the window and on the command line.
namespace sparkout {

/// One ground part, as a run's `part` event keeps it.
struct PartRecord {
    int number = 0;  ///< Counts the parts of the run, from 1.
    bool afterDress = false;
    QString cycle;  ///< A mode's key, or "machine" for the machine's own program.
    double sharpnessNUm = gap;
    double coolantForceN = gap;
    double stiffnessNUm = gap;
    double cycleS = gap;
    double diameterMm = gap;
    double stockLeftUm = gap;
    double energyJMm3 = gap;
    double peakForceN = gap;
    double depthUm = gap;  ///< The roughing depth that was asked for.
    double partsUntilDress = gap;
};

[[nodiscard]] QJsonObject toJson(const PartRecord& part);
[[nodiscard]] PartRecord partFromJson(const QJsonObject& json);
[[nodiscard]] QStringList partColumns();
[[nodiscard]] QStringList partCells(const PartRecord& part);
[[nodiscard]] QString describePart(const PartRecord& part);
[[nodiscard]] QString describeForecast(double partsUntilDress);

/// The values of a cycle by the names of the machine's settings that take them.
[[nodiscard]] std::vector<std::pair<QString, double>> cycleSettings(const PlungeCycle& cycle);

[[nodiscard]] std::vector<Figure> listFigures(const ProcessFigures& figures);
[[nodiscard]] QStringList processWarnings(const PlungeJob& job);
[[nodiscard]] QStringList cycleColumns();
[[nodiscard]] QStringList cycleCells(const CyclePlan& plan);
[[nodiscard]] QString describeSaving(const CyclePlan& conventional, const CyclePlan& compensated);

[[nodiscard]] QString describe(RateState state);
[[nodiscard]] QString describe(Fallback fallback);
[[nodiscard]] QString describe(FitProblem problem);
[[nodiscard]] QString describe(const PlungeFit& fit);
[[nodiscard]] QString describe(const BurnFit& fit);

}  // namespace sparkout
