#pragma once

#include "roughness/methods/profile.h"

#include <span>

namespace sparkout {

/// The mean line by the Gaussian filter of ISO 16610-21. Beyond its ends, the profile is taken to run
/// straight on.
[[nodiscard]] std::vector<double> gaussianMeanLine(const Profile& profile, double cutoffUm);

/// The gain of the band that a gauge passes, at a share of its edge frequency.
[[nodiscard]] double bandGain(double shareOfEdge);
/// Values without what is shorter than `shortestSamples`, by that gain.
[[nodiscard]] std::vector<double> withinBand(std::span<const double> values, double shortestSamples);

}  // namespace sparkout
