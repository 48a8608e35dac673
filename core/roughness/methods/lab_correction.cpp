#include "roughness/methods/lab_correction.h"

#include "signal/statistics.h"

namespace sparkout {
namespace {

// Deviations of the logarithm.
constexpr double gaugeDoubt = 0.12;
constexpr double labRepeatDoubt = 0.03;
constexpr double driftPerLabValue = 0.02;
/// A lab value says less of a surface that is e times as rough.
constexpr double doubtPerDistance = 0.15;

constexpr std::size_t mostLabValues = 30;
/// Beyond this factor, a lab value is taken for a typing error.
constexpr double mistypedFactor = 2.5;

double deviationIn(const RoughnessEstimate& estimate) {
    return std::log(estimate.highUm / estimate.valueUm) / 2;
}

}  // namespace

CorrectedEstimate estimateLive(const CalibrationFit& fit, const ProbeReading& reading,
                               std::span<const CalibrationPoint> labs) {
    const RoughnessEstimate estimate = fit.estimate(reading);
    labs = labs.last(std::min(labs.size(), mostLabValues));
    std::vector<double> misses;
    std::vector<double> variances;
    for (auto age = static_cast<double>(labs.size()); const CalibrationPoint& lab : labs) {
        const RoughnessEstimate was = fit.estimate(lab.probe);
        misses.push_back(std::log(lab.labUm / was.valueUm));
        variances.push_back(std::pow(deviationIn(was), 2) + labRepeatDoubt * labRepeatDoubt +
                            age-- * driftPerLabValue * driftPerLabValue +
                            std::pow(doubtPerDistance * std::log(was.valueUm / estimate.valueUm), 2));
    }
    // With two votes for the calibration, it takes three lab values to agree on something far from it.
    std::vector<double> votes = misses;
    votes.resize(votes.size() + 2);
    const double agreed = quantile(votes, 0.5);
    double weights = 1 / (gaugeDoubt * gaugeDoubt + agreed * agreed);
    double sum = 0;
    for (std::size_t i = 0; i < misses.size(); ++i) {
        // A rougher surface is believed sooner than a smoother one.
        const double off = misses[i] - agreed;
        if (off < std::log(mistypedFactor) &&
            -off < 2.5 * std::sqrt(variances[i] + gaugeDoubt * gaugeDoubt)) {
            weights += 1 / variances[i];
            sum += misses[i] / variances[i];
        }
    }
    const double factor = std::exp(2 * std::sqrt(std::pow(deviationIn(estimate), 2) + 1 / weights));
    const double valueUm = estimate.valueUm * std::exp(sum / weights);
    return {{valueUm, valueUm / factor, valueUm * factor, estimate.inRange}, 100 * std::expm1(sum / weights)};
}

}  // namespace sparkout
