#pragma once

#include <span>
#include <vector>

namespace sparkout {

/// The value below which `share` (0 to 1) of the values lie, interpolated between ranks. Gaps are left out;
/// with no values the result is a gap.
[[nodiscard]] double quantile(std::vector<double> values, double share);

// These leave gaps out too.
[[nodiscard]] double meanOf(std::span<const double> values);
/// The standard deviation of a sample.
[[nodiscard]] double deviationOf(std::span<const double> values);

/// The standard errors to each side that hold 95 % of Student's t distribution.
[[nodiscard]] double studentFactor95(std::size_t degreesOfFreedom);

/// The normal distribution function, to 1e-6, and quick.
[[nodiscard]] double normalShareBelow(double deviations);
[[nodiscard]] double normalDeviationsAt(double shareBelow);

/// The usual distance between rising times, which a pause does not lengthen.
[[nodiscard]] double typicalStepOf(std::span<const double> timesS);

}  // namespace sparkout
