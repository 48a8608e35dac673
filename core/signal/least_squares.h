#pragma once

#include <functional>
#include <span>
#include <vector>

namespace sparkout {

/// What is believed of some unknowns before any data. A deviation of 0 fixes one.
struct Unknown {
    double mean = 0;
    double deviation = 0;
    double min = -1e300;
    double max = 1e300;
};

/// A joint normal distribution.
struct Estimate {
    std::vector<double> values;
    std::vector<double> covariance;  ///< Row by row.

    [[nodiscard]] static Estimate of(std::span<const Unknown> independent);

    [[nodiscard]] std::size_t size() const { return values.size(); }
    [[nodiscard]] double& covarianceOf(std::size_t a, std::size_t b) { return covariance[a * size() + b]; }
    [[nodiscard]] double deviation(std::size_t index) const;
    /// Of a quantity that depends on the unknowns, to the first order.
    [[nodiscard]] double deviationOf(const std::function<double(std::span<const double>)>& quantity) const;
    /// The distribution of the first few alone.
    [[nodiscard]] Estimate first(std::size_t count) const;
    /// Takes this for the first few, which must be independent of the rest.
    void setFirst(const Estimate& head);
};

/// Gives the misses of a model at these values, each in its own standard deviations. Their count is fixed.
using Misses = std::function<void(std::span<const double> values, std::vector<double>& misses)>;

struct LeastSquaresFit : Estimate {
    double cost = 0;  ///< The sum of squares, with that of the prior.
};

/// The most likely values under the prior and the misses, within the limits (Levenberg-Marquardt).
[[nodiscard]] LeastSquaresFit fitLeastSquares(const Misses& misses, const Estimate& prior,
                                              std::span<const Unknown> limits, std::vector<double> start,
                                              int mostRounds);

/// Shrinks a miss beyond two deviations, so that its square grows only in proportion and a spike pulls
/// little.
[[nodiscard]] double softened(double miss);

}  // namespace sparkout
