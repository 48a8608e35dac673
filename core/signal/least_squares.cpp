#include "signal/least_squares.h"

#include <Eigen/Cholesky>
#include <Eigen/Core>
#include <algorithm>
#include <cmath>
#include <utility>

namespace sparkout {
namespace {

/// In deviations of the prior.
constexpr double differenceStep = 0.002;
constexpr double settledCostShare = 1e-3;
constexpr int mostDampings = 7;

/// The free unknowns, as distances from the prior's mean in its deviations.
class ScaledProblem {
public:
    ScaledProblem(const Misses& misses, const Estimate& prior, std::span<const Unknown> limits)
        : misses_(misses), prior_(prior), limits_(limits) {
        for (std::size_t i = 0; i < prior.size(); ++i) {
            if (prior.deviation(i) > 0)
                free_.push_back(i);
        }
        Eigen::MatrixXd correlation(count(), count());
        forEachPair([&](Eigen::Index a, Eigen::Index b, std::size_t cell, double scale) {
            correlation(a, b) = prior.covariance[cell] / scale + (a == b ? 1e-9 : 0);
        });
        information_ = inverseOf(correlation);
    }

    LeastSquaresFit solve(std::vector<double> values, int mostRounds) {
        double cost = costAt(values, here_);
        double damping = 1e-3;
        for (int round = 0; round < mostRounds; ++round) {
            linearise(values);
            const double before = cost;
            for (int tries = 0; tries < mostDampings && !(cost < before); ++tries) {
                std::vector<double> tried = stepped(values, damping);
                if (const double triedCost = costAt(tried, there_); triedCost < cost) {
                    cost = triedCost;
                    values = std::move(tried);
                    std::swap(here_, there_);
                }
                damping *= cost < before ? 0.2 : 8;
            }
            if (!(before - cost > settledCostShare * cost))
                break;
        }
        LeastSquaresFit fit{{std::move(values), prior_.covariance}, cost};
        const Eigen::MatrixXd spread = inverseOf(curvature_);
        forEachPair([&](Eigen::Index a, Eigen::Index b, std::size_t cell, double scale) {
            fit.covariance[cell] = spread(a, b) * scale;
        });
        return fit;
    }

private:
    [[nodiscard]] Eigen::Index count() const { return std::ssize(free_); }
    [[nodiscard]] std::size_t indexOf(Eigen::Index place) const {
        return free_[static_cast<std::size_t>(place)];
    }
    [[nodiscard]] Eigen::MatrixXd inverseOf(const Eigen::MatrixXd& matrix) const {
        Eigen::MatrixXd inverse(count(), count());
        const Eigen::LDLT<Eigen::MatrixXd> factors(matrix);
        for (Eigen::Index a = 0; a < count(); ++a)
            inverse.col(a) = factors.solve(Eigen::VectorXd(Eigen::VectorXd::Unit(count(), a)));
        return inverse;
    }

    void
    forEachPair(const std::function<void(Eigen::Index, Eigen::Index, std::size_t, double)>& visit) const {
        for (Eigen::Index a = 0; a < count(); ++a) {
            for (Eigen::Index b = 0; b < count(); ++b)
                visit(a, b, indexOf(a) * prior_.size() + indexOf(b),
                      prior_.deviation(indexOf(a)) * prior_.deviation(indexOf(b)));
        }
    }

    /// The prior's part of the gradient, and its cost.
    [[nodiscard]] std::pair<Eigen::VectorXd, double> pullAt(const std::vector<double>& values) const {
        Eigen::VectorXd distance(count());
        for (Eigen::Index a = 0; a < count(); ++a)
            distance(a) = (values[indexOf(a)] - prior_.values[indexOf(a)]) / prior_.deviation(indexOf(a));
        const Eigen::VectorXd pull = information_.lazyProduct(distance);
        return {pull, pull.dot(distance)};
    }

    double costAt(const std::vector<double>& values, std::vector<double>& misses) const {
        misses.clear();
        misses_(values, misses);
        return Eigen::Map<Eigen::VectorXd>(misses.data(), std::ssize(misses)).squaredNorm() +
               pullAt(values).second;
    }

    void linearise(std::vector<double> values) {
        const Eigen::Map<Eigen::VectorXd> here(here_.data(), std::ssize(here_));
        Eigen::MatrixXd slopes(here.size(), count());
        curvature_ = information_;
        gradient_ = pullAt(values).first;
        for (Eigen::Index a = 0; a < count(); ++a) {
            double& value = values[indexOf(a)];
            const double step = value < limits_[indexOf(a)].max ? differenceStep : -differenceStep;
            const double was = std::exchange(value, value + step * prior_.deviation(indexOf(a)));
            there_.clear();
            misses_(values, there_);
            value = was;
            slopes.col(a) = (Eigen::Map<Eigen::VectorXd>(there_.data(), here.size()) - here) / step;
            gradient_(a) += slopes.col(a).dot(here);
            for (Eigen::Index b = 0; b <= a; ++b)
                curvature_(b, a) = curvature_(a, b) += slopes.col(a).dot(slopes.col(b));
        }
    }

    [[nodiscard]] std::vector<double> stepped(std::vector<double> values, double damping) const {
        Eigen::MatrixXd damped = curvature_;
        for (Eigen::Index a = 0; a < count(); ++a) {
            const Unknown& limit = limits_[indexOf(a)];
            const bool pressesLimit =
                gradient_(a) > 0 ? values[indexOf(a)] <= limit.min : values[indexOf(a)] >= limit.max;
            damped(a, a) *= pressesLimit ? 1e9 : 1 + damping;
        }
        const Eigen::VectorXd step = damped.ldlt().solve(gradient_);
        for (Eigen::Index a = 0; a < count(); ++a) {
            const std::size_t i = indexOf(a);
            values[i] = std::clamp(values[i] - step(a) * prior_.deviation(i), limits_[i].min, limits_[i].max);
        }
        return values;
    }

    const Misses& misses_;
    const Estimate& prior_;
    std::span<const Unknown> limits_;
    std::vector<std::size_t> free_;
    Eigen::MatrixXd information_;
    Eigen::MatrixXd curvature_;
    Eigen::VectorXd gradient_;
    std::vector<double> here_;
    std::vector<double> there_;
};

}  // namespace

Estimate Estimate::of(std::span<const Unknown> independent) {
    Estimate estimate{std::vector<double>(independent.size()),
                      std::vector<double>(independent.size() * independent.size())};
    for (std::size_t i = 0; i < independent.size(); ++i) {
        estimate.values[i] = independent[i].mean;
        estimate.covarianceOf(i, i) = independent[i].deviation * independent[i].deviation;
    }
    return estimate;
}

double Estimate::deviation(std::size_t index) const {
    return std::sqrt(covariance[index * size() + index]);
}

double Estimate::deviationOf(const std::function<double(std::span<const double>)>& quantity) const {
    std::vector<double> slopes(size());
    for (std::size_t i = 0; i < size(); ++i) {
        std::vector<double> moved = values;
        const double step = differenceStep * deviation(i);
        moved[i] += step;
        slopes[i] = step > 0 ? (quantity(moved) - quantity(values)) / step : 0;
    }
    double variance = 0;
    for (std::size_t cell = 0; cell < covariance.size(); ++cell)
        variance += slopes[cell / size()] * covariance[cell] * slopes[cell % size()];
    return std::sqrt(std::max(variance, 0.0));
}

Estimate Estimate::first(std::size_t count) const {
    Estimate head{{values.begin(), values.begin() + static_cast<std::ptrdiff_t>(count)}};
    for (std::size_t cell = 0; cell < count * count; ++cell)
        head.covariance.push_back(covariance[cell / count * size() + cell % count]);
    return head;
}

void Estimate::setFirst(const Estimate& head) {
    std::ranges::copy(head.values, values.begin());
    for (std::size_t cell = 0; cell < head.covariance.size(); ++cell)
        covarianceOf(cell / head.size(), cell % head.size()) = head.covariance[cell];
}

LeastSquaresFit fitLeastSquares(const Misses& misses, const Estimate& prior, std::span<const Unknown> limits,
                                std::vector<double> start, int mostRounds) {
    return ScaledProblem(misses, prior, limits).solve(std::move(start), std::max(mostRounds, 1));
}

double softened(double miss) {
    return std::abs(miss) <= 2 ? miss : std::copysign(2 * std::sqrt(std::abs(miss) - 1), miss);
}

}  // namespace sparkout
