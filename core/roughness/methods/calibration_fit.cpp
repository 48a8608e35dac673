#include "roughness/methods/calibration_fit.h"

#include "signal/statistics.h"

#include <Eigen/Cholesky>
#include <Eigen/Core>
#include <algorithm>
#include <array>
#include <functional>

namespace sparkout {

namespace {

using CalibrationCurve = std::function<double(const ProbeReading&)>;

constexpr std::array ridgeStrengths{1e3, 1.0, 0.1, 0.01, 0.001};
/// A band with next to nothing in it must not count for more by its logarithm.
constexpr double faintestBandShare = 0.02;
constexpr double rangeSlack = 1.02;
/// No lab repeats itself better than this, however well a few points fit.
constexpr double leastErrorShare = 0.005;
constexpr double equalErrorsPct = 0.01;
constexpr double nearLogDistance = 0.3;
constexpr double leastExponentBeyond = 0.8;

std::vector<double> probeValuesUm(const std::vector<CalibrationPoint>& points) {
    std::vector<double> values(points.size());
    std::ranges::transform(points, values.begin(),
                           [](const CalibrationPoint& point) { return point.probe.valueUm; });
    return values;
}

CalibrationCurve polynomialCurve(const std::vector<CalibrationPoint>& points, int degree) {
    const std::vector<double> probeUm = probeValuesUm(points);
    std::vector<double> labUm;
    std::vector<double> weights;
    for (const CalibrationPoint& point : points) {
        labUm.push_back(point.labUm);
        weights.push_back(1 / point.labUm);
    }
    const Polynomial fit = fitPolynomial(probeUm, labUm, degree, weights);
    const double lowUm = std::ranges::min(probeUm);
    const double highUm = std::ranges::max(probeUm);
    const double meanRatio = meanOf(labUm) / meanOf(probeUm);
    const double secant = (fit.at(highUm) - fit.at(lowUm)) / (highUm - lowUm);
    // Beyond its points a polynomial goes anywhere, so the curve runs straight on, and stays above zero.
    return [=](const ProbeReading& reading) {
        const double withinUm = std::clamp(reading.valueUm, lowUm, highUm);
        return std::max(fit.at(withinUm) + (secant > 0 ? secant : meanRatio) * (reading.valueUm - withinUm),
                        meanRatio * reading.valueUm / 10);
    };
}

Eigen::VectorXd spectralTerms(const ProbeReading& reading) {
    Eigen::VectorXd terms(2 + std::ssize(reading.bandsUm));
    terms.head(2) << 1, std::log(reading.valueUm);
    for (Eigen::Index i = 2; const double bandUm : reading.bandsUm)
        terms[i++] = std::log(bandUm / reading.valueUm + faintestBandShare);
    return terms;
}

/// A power law in the probe's value, corrected by the shape of its spectrum as far as the points bear it out.
CalibrationCurve spectralCurve(const std::vector<CalibrationPoint>& points) {
    Eigen::MatrixXd terms(std::ssize(points), 2 + ProbeReading::bandCount);
    Eigen::VectorXd logs(std::ssize(points));
    for (Eigen::Index i = 0; const CalibrationPoint& point : points) {
        terms.row(i) = spectralTerms(point.probe);
        logs[i++] = std::log(point.labUm);
    }
    Eigen::VectorXd best;
    double leastMiss = gap;
    for (const double strength : ridgeStrengths) {
        Eigen::MatrixXd normal = terms.transpose() * terms;
        normal.diagonal().tail(ProbeReading::bandCount).array() += strength;
        normal(1, 1) += 1e-9;
        const Eigen::MatrixXd solver = normal.ldlt().solve(terms.transpose());
        const Eigen::VectorXd weights = solver * logs;
        const Eigen::ArrayXd leverages = (terms.array() * solver.transpose().array()).rowwise().sum();
        const double miss = ((logs - terms * weights).array() / (1 - leverages)).square().sum();
        if (isGap(leastMiss) || miss < leastMiss) {
            leastMiss = miss;
            best = weights;
        }
    }
    return [best](const ProbeReading& reading) { return std::exp(best.dot(spectralTerms(reading))); };
}

CalibrationCurve curveOf(const std::vector<CalibrationPoint>& points, CalibrationModel model) {
    return model == CalibrationModel::Spectral ? spectralCurve(points)
                                               : polynomialCurve(points, 1 + static_cast<int>(model));
}

}  // namespace

std::size_t fewestPointsFor(CalibrationModel model) {
    return model == CalibrationModel::Spectral ? 5 : 3 + static_cast<std::size_t>(model);
}

CalibrationFit::CalibrationFit(std::vector<CalibrationPoint> points, CalibrationModel model)
    : points_(std::move(points)), model_(model), curve_(curveOf(points_, model)) {
    for (std::size_t i = 0; i < points_.size(); ++i) {
        std::vector<CalibrationPoint> others = points_;
        others.erase(others.begin() + static_cast<std::ptrdiff_t>(i));
        leftOutUm_.push_back(curveOf(others, model)(points_[i].probe));
    }
}

double CalibrationFit::errorPct() const {
    std::vector<double> missesPct;
    for (std::size_t i = 0; i < points_.size(); ++i)
        missesPct.push_back(100 * std::abs(leftOutUm_[i] / points_[i].labUm - 1));
    return meanOf(missesPct);
}

RoughnessEstimate CalibrationFit::estimate(const ProbeReading& reading) const {
    const auto count = static_cast<double>(points_.size());
    const double at = std::log(reading.valueUm);
    double variance = 0;
    double calibrationNoise = 0;
    double nearSquares = 0;
    double nearCount = 0;
    std::vector<double> logs;
    for (std::size_t i = 0; i < points_.size(); ++i) {
        const double square = std::pow(std::log(leftOutUm_[i] / points_[i].labUm), 2);
        variance += square / count;
        calibrationNoise += std::pow(points_[i].probe.errorShare, 2) / count;
        logs.push_back(std::log(points_[i].probe.valueUm));
        const double nearness = std::exp(-std::pow((logs.back() - at) / nearLogDistance, 2));
        nearSquares += nearness * square;
        nearCount += nearness;
    }
    // The points may scatter more about here than they do on the whole.
    variance = std::max(variance, (nearSquares + variance) / (nearCount + 1));
    // How far the reading lies outside the points, as a logarithm.
    const double beyond = std::abs(at - std::clamp(at, std::ranges::min(logs), std::ranges::max(logs)));
    // The left-out misses hold the noise of a trace like the calibration's. A shorter one has more, and
    // outside the points even the slope is a guess.
    variance = std::max(variance, leastErrorShare * leastErrorShare) +
               std::max(0.0, reading.errorShare * reading.errorShare - calibrationNoise);
    const double factor = std::exp(std::hypot(
        studentFactor95(points_.size() + 1 - fewestPointsFor(model_)) * std::sqrt(variance), beyond / 2));
    double valueUm = curve_(reading);
    // A curve that flattens beyond its roughest point would pass any part as fine.
    if (const double over = std::exp(at - std::ranges::max(logs)); over > 1) {
        ProbeReading roughest = reading;
        roughest.valueUm /= over;
        for (double& bandUm : roughest.bandsUm)
            bandUm /= over;
        valueUm = std::max(valueUm, std::pow(over, leastExponentBeyond) * curve_(roughest));
    }
    return {valueUm, valueUm / factor, valueUm * factor, beyond <= std::log(rangeSlack)};
}

std::vector<CalibrationFit> fitAllModels(const std::vector<CalibrationPoint>& points) {
    std::vector<CalibrationFit> fits;
    for (const auto model : {CalibrationModel::Linear, CalibrationModel::Quadratic, CalibrationModel::Cubic,
                             CalibrationModel::Spectral}) {
        if (points.size() >= fewestPointsFor(model))
            fits.emplace_back(points, model);
    }
    return fits;
}

const CalibrationFit& bestFit(const std::vector<CalibrationFit>& fits) {
    const CalibrationFit* best = &fits.front();
    for (const CalibrationFit& fit : fits)
        best = fit.errorPct() < best->errorPct() - equalErrorsPct ? &fit : best;
    return *best;
}

}  // namespace sparkout
