#pragma once

#include "roughness/methods/probe_reading.h"
#include "signal/polynomial.h"

#include <functional>

namespace sparkout {

enum class CalibrationModel { Linear, Quadratic, Cubic, Spectral };

/// One surface, as the lab and the probe see it.
struct CalibrationPoint {
    double labUm = 0;
    ProbeReading probe;

    bool operator==(const CalibrationPoint&) const = default;
};

struct RoughnessEstimate {
    double valueUm = gap;
    // The 95 % interval.
    double lowUm = gap;
    double highUm = gap;
    bool inRange = false;  ///< The probe's value lies among those of the calibration.
};

/// One more than the model has constants, so that a point can be left out.
[[nodiscard]] std::size_t fewestPointsFor(CalibrationModel model);

/// The lab's value from the probe's. Misses are weighed as shares of the value.
class CalibrationFit {
public:
    /// Needs `fewestPointsFor` points, with values above 0.
    CalibrationFit(std::vector<CalibrationPoint> points, CalibrationModel model);

    [[nodiscard]] CalibrationModel model() const { return model_; }
    /// What each point is given when the fit is made without it.
    [[nodiscard]] const std::vector<double>& leftOutUm() const { return leftOutUm_; }
    /// Their mean miss.
    [[nodiscard]] double errorPct() const;
    [[nodiscard]] RoughnessEstimate estimate(const ProbeReading& reading) const;

private:
    using Curve = std::function<double(const ProbeReading&)>;

    std::vector<CalibrationPoint> points_;
    CalibrationModel model_;
    Curve curve_;
    std::vector<double> leftOutUm_;
};

/// Every model that has points enough, from the simplest on.
[[nodiscard]] std::vector<CalibrationFit> fitAllModels(const std::vector<CalibrationPoint>& points);
/// The one with the least leave-one-out error. Of equals, the simplest.
[[nodiscard]] const CalibrationFit& bestFit(const std::vector<CalibrationFit>& fits);

}  // namespace sparkout
