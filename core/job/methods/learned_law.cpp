#include "job/methods/learned_law.h"

#include "signal/series.h"

#include <numeric>

namespace sparkout {
namespace {

/// Beyond this many deviations, something has changed that nobody told.
constexpr double jumpDeviations = 3;
/// No batch or dressing lowers a load by this much.
constexpr double suspectJump = -0.25;

double sumOf(std::span<const double> features, std::span<const double> values, bool fresh) {
    return std::inner_product(features.begin(), features.end(), values.begin(), fresh ? 0 : values.back());
}

}  // namespace

LearnedLaw::LearnedLaw(std::vector<Unknown> terms, const Scatter& scatter)
    : scatter_(scatter), terms_(terms), offset_(terms.size()) {
    terms.emplace_back();
    state_ = Estimate::of(terms);
    onBreak();
}

void LearnedLaw::restartOffset(double deviation) {
    state_.values[offset_] = 0;
    for (std::size_t i = 0; i < offset_; ++i)
        state_.covarianceOf(i, offset_) = state_.covarianceOf(offset_, i) = 0;
    state_.covarianceOf(offset_, offset_) = deviation * deviation;
    // The dresser wears, too.
    state_.covarianceOf(0, 0) += deviation * deviation / 10;
}

double LearnedLaw::at(std::span<const double> features, bool fresh) const {
    return sumOf(features, state_.values, fresh);
}

std::vector<double> LearnedLaw::covariancesWith(std::span<const double> features, bool fresh) const {
    std::vector<double> covariances(state_.size());
    for (std::size_t i = 0; i < state_.size(); ++i)
        covariances[i] =
            sumOf(features, std::span(state_.covariance).subspan(i * state_.size(), state_.size()), fresh);
    return covariances;
}

double LearnedLaw::deviationAt(std::span<const double> features, bool fresh) const {
    return std::sqrt(sumOf(features, covariancesWith(features, fresh), fresh) + std::pow(scatter_.byPart, 2) +
                     std::pow(fresh ? scatter_.byDressing : 0, 2));
}

void LearnedLaw::keepWithinLimits(std::size_t term) {
    // The other terms make up for it as far as they were found together.
    const double shift =
        (std::clamp(state_.values[term], terms_[term].min, terms_[term].max) - state_.values[term]) /
        state_.covarianceOf(term, term);
    for (std::size_t i = 0; i < state_.size(); ++i)
        state_.values[i] += shift * state_.covarianceOf(i, term);
}

double LearnedLaw::learn(std::span<const double> features, double value, double noise) {
    const double surprise = value - at(features, false);
    if (isGap(surprise))
        return 0;
    const bool jumped = std::abs(surprise) > jumpDeviations * std::hypot(deviationAt(features, false), noise);
    state_.covarianceOf(0, 0) += jumped ? surprise * surprise : 0;
    const double variance = std::pow(deviationAt(features, false), 2) + noise * noise;
    const std::vector<double> covariances = covariancesWith(features, false);
    for (std::size_t i = 0; i < state_.size(); ++i) {
        state_.values[i] += covariances[i] / variance * surprise;
        for (std::size_t j = 0; j < state_.size(); ++j)
            state_.covarianceOf(i, j) -= covariances[i] * covariances[j] / variance;
    }
    for (std::size_t i = 0; i < offset_; ++i)
        keepWithinLimits(i);
    state_.covarianceOf(offset_, offset_) += scatter_.drift * scatter_.drift;
    if (jumped && parts_ > 0 && (surprise < suspectJump || surprise > 0))
        suspectFall_ = std::max(suspectFall_ - surprise, 0.0);
    ++parts_;
    return jumped ? surprise : 0;
}

}  // namespace sparkout
