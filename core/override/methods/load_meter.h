#pragma once

#include "override/methods/override_table.h"
#include "signal/series.h"

#include <deque>

namespace sparkout {

/// How the load that a meter shows answers a change of the override.
struct LoadResponse {
    double delayS = 0;
    double lagS = 0;
    double loadPerOverride = gap;  ///< Points of torque for each point of override, in the heaviest cut.

    bool operator==(const LoadResponse&) const = default;
};

/// What is assumed of a meter that has not been measured.
inline constexpr LoadResponse usualLoadMeter{0.2, 0.2};

/// The loop gain from which a table with this smoothing hunts.
[[nodiscard]] double huntingGain(const LoadResponse& meter, double smoothingS);
/// The table's loop gain at its steepest, as a share of that.
[[nodiscard]] double shareOfHuntingGain(const OverrideTable& table, const LoadResponse& meter);

/// Measures that response wherever the override changes within a cut, whoever changes it.
class LoadMeterWatch {
public:
    /// `overridePct` is the one that the machine holds. Returns true when the measurement has changed.
    bool add(double timeS, double torquePct, double overridePct);
    [[nodiscard]] const std::optional<LoadResponse>& measured() const { return measured_; }

private:
    double nextS_ = gap;
    std::vector<double> torquesPct_;
    std::vector<double> overridesPct_;
    std::deque<LoadResponse> latest_;
    std::optional<LoadResponse> measured_;
};

}  // namespace sparkout
