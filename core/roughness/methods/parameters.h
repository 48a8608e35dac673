#pragma once

#include "signal/series.h"

#include <span>

namespace sparkout {

/// The standards differ in what is averaged over the sampling lengths. docs/roughness.md lists it.
enum class RoughnessStandard { Iso21920, Iso4287 };

/// In µm, except for the two shape numbers. What a profile does not define is a gap.
struct RoughnessParameters {
    double ra = gap;
    double rq = gap;
    double rz = gap;
    double rt = gap;
    double rp = gap;
    double rv = gap;
    double rsk = gap;
    double rku = gap;
    double rsm = gap;
    double rzJis = gap;
};

/// The core, and the reduced peaks and valleys, of a material ratio curve.
struct CoreRoughness {
    double rk = gap;
    double rpk = gap;
    double rvk = gap;
};

/// `heightsUm` is the evaluation length, measured from the mean line.
[[nodiscard]] RoughnessParameters roughnessParameters(std::span<const double> heightsUm, double stepUm,
                                                      int samplingLengths, RoughnessStandard standard);
/// The heights at even steps of the material ratio, from 0 to 100 %.
[[nodiscard]] std::vector<double> materialRatioCurve(std::span<const double> heightsUm);
[[nodiscard]] CoreRoughness coreRoughness(std::span<const double> curveUm);
/// One of `count` nearly equal pieces.
[[nodiscard]] std::span<const double> samplingLength(std::span<const double> heightsUm, int index, int count);

}  // namespace sparkout
