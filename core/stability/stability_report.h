#pragma once

#include "base/run_records.h"
#include "stability/methods/chatter_detector.h"
#include "stability/methods/stability_chart.h"

// Chatter and stability in words and as JSON, the same in the window and on the command line.
namespace sparkout {

/// What the advice on chatter depends on.
struct CutContext {
    int teeth = 1;
    bool grinding = false;  ///< The harmonics are then the wheel's.
};

/// `chatter`, `stable` or `unsure`.
[[nodiscard]] QString keyOf(ChatterVerdict verdict);
[[nodiscard]] QString wordFor(ChatterVerdict verdict);
[[nodiscard]] Severity severityOf(ChatterVerdict verdict);
/// What kind of vibration it is, and what to do about it.
[[nodiscard]] QString describe(const ChatterState& state, const CutContext& context);
[[nodiscard]] QJsonObject toJson(const ChatterState& state, const CutContext& context);

[[nodiscard]] QString describe(const LobeSetup& setup, const CutPoint& cut, const CutCheck& check);
/// The depth below which every speed is stable and, for grinding, the margin to it.
[[nodiscard]] QString describe(const LobeSetup& setup, const StabilityChart& chart);
[[nodiscard]] QString describe(const TestCutFit& fit);
/// The limit, each band's limit and the power's limit at each speed.
void writeChartFile(const QString& path, const LobeSetup& setup, const StabilityChart& chart);

}  // namespace sparkout
