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

inline constexpr const char* ownProgramKey = "machine";

/// One ground part, as a run's `part` event keeps it.
struct PartRecord {
    int number = 0;  ///< Counts the parts of the run, from 1.
    bool afterDress = false;
    QString cycle;  ///< A mode's key, or that of the own program.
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
    double plannedS = gap;
    double periodS = gap;  ///< Since the part before, with loading and dressing.
    double lagRatio = gap;
    double runoutUm = gap;
    double formUm = gap;  ///< By the model; the gauge is blind to it.
    double workRpm = gap;
    double fineUmRev = gap;
    double sparkOutRev = gap;
    // Towards the end of roughing.
    double trueDepthUm = gap;
    double cuttingPowerW = gap;
    double cuttingForceN = gap;
    double burnMarginPct = gap;
    double idlePowerW = gap;
    double coolantPowerW = gap;
};

/// The record with what the signals and their fit tell.
[[nodiscard]] PartRecord withResults(PartRecord part, const PartPolls& trace, const PartFit& fit,
                                     const PlungeJob& job);

/// The parts that were ground one way.
struct Production {
    int parts = 0;
    int good = 0;
    // Of those whose period is known.
    int timedGood = 0;
    double timedS = 0;

    void add(const PartRecord& part, const PlungeJob& job);
    [[nodiscard]] double goodPartS() const { return timedGood > 0 ? timedS / timedGood : gap; }
};

[[nodiscard]] QJsonObject toJson(const PartRecord& part);
[[nodiscard]] PartRecord partFromJson(const QJsonObject& json);
[[nodiscard]] QStringList partColumns();
[[nodiscard]] QStringList partCells(const PartRecord& part);
[[nodiscard]] QString describePart(const PartRecord& part);
/// `foreseen` if the stock was left on purpose.
[[nodiscard]] QString describeMiss(const PartRecord& part, bool foreseen);
[[nodiscard]] QString describe(const NextCycle& next, const PlungeJob& job);
[[nodiscard]] QString describeForecast(double partsUntilDress);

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
