#pragma once

#include "roughness/methods/calibration_fit.h"
#include "roughness/methods/trace_collector.h"

#include <memory>

namespace sparkout {

/// What one trace tells.
struct TraceResult {
    TracePlace place;
    TraceProblem problem = TraceProblem::None;
    bool ofPart = false;  ///< The last trace of a finished part, given again as the part's result.
    double lengthMm = gap;
    double travelMmS = gap;
    double wheelRpm = gap;
    ProbeReading probe{.valueUm = gap};
    RoughnessEstimate estimate;  ///< Gaps without a calibration that fits the trace.
    std::shared_ptr<const SurfaceMap> map;
    ArmResponse arm;
    double correctionPct = 0;  ///< By lab values. The estimate holds it already.
};

/// Turns a gauge's signals into estimates, live or from a run. A step function of its inputs.
class RoughnessMonitor {
public:
    explicit RoughnessMonitor(bool armIsAcceleration);

    /// Without a fit, only the probe's own value is given.
    void calibrate(const ProbeSetup& setup, std::optional<CalibrationFit> fit);
    /// Parts that this gauge has traced, the oldest first.
    void correctBy(std::vector<CalibrationPoint> labs) { labs_ = std::move(labs); }
    /// Until the next `calibrate`.
    void takeAnyLength() { collector_.setShortest(0); }
    void addPoll(const GaugeInputs& inputs) { collector_.addPoll(inputs); }
    void addSample(double timeS, double arm, double gaugeUm) { collector_.addSample(timeS, arm, gaugeUm); }
    [[nodiscard]] std::vector<TraceResult> takeResults(bool atEnd = false);

private:
    [[nodiscard]] TraceResult analyse(const CollectedTrace& collected) const;

    TraceCollector collector_;
    ProbeSetup setup_;
    std::optional<CalibrationFit> fit_;
    std::vector<CalibrationPoint> labs_;
    std::optional<TraceResult> lastOfPart_;
};

}  // namespace sparkout
