#include "stability/methods/spectrum_change.h"

#include "signal/series.h"
#include "signal/statistics.h"

#include <algorithm>
#include <utility>

namespace sparkout {
namespace {

constexpr double changeFromHz = 60;
constexpr double changeBandHz = 60;
constexpr std::size_t neighbourBands = 5;
/// What is calm follows a fall quickly, and a rise only this slowly.
constexpr double calmRisePerCut = 1.03;

}  // namespace

void SpectrumChange::add(const PowerSpectrum& spectrum) {
    const double topHz = spectrum.binHz * static_cast<double>(spectrum.powers.size()) / 2;
    // The bands overlap by half, so that no line falls between two.
    sums_.resize(std::max(
        sums_.size(), static_cast<std::size_t>(std::max(2 * (topHz - changeFromHz) / changeBandHz, 0.0))));
    for (double band = 0; double& sum : sums_) {
        const double fromHz = changeFromHz + band++ * changeBandHz / 2;
        sum += spectrum.powerBetween(fromHz, fromHz + changeBandHz);
    }
}

double SpectrumChange::finishCut() {
    std::vector<double> shape = std::exchange(sums_, {});
    if (shape.empty() || !(std::ranges::min(shape) > 0))
        return gap;
    const double level = quantile(shape, 0.5);
    for (double& power : shape)
        power /= level;
    if (calm_.size() != shape.size())
        calm_ = shape;
    std::vector<double> ratios(shape.size());
    std::ranges::transform(shape, calm_, ratios.begin(), std::divides());
    double most = 1;
    for (std::size_t i = 0; i < ratios.size(); ++i) {
        // Another surface tilts the spectrum, and chatter adds a line to it.
        const std::size_t reach = std::min({neighbourBands, i, ratios.size() - 1 - i});
        const auto around = std::span(ratios).subspan(i - reach, 2 * reach + 1);
        most = std::max(most, ratios[i] / quantile({around.begin(), around.end()}, 0.5));
        calm_[i] *= std::min(std::sqrt(ratios[i]), calmRisePerCut);
    }
    return most;
}

}  // namespace sparkout
