#include "roughness/methods/profile_filter.h"

#include "signal/fourier.h"
#include "signal/polynomial.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace sparkout {

namespace {

/// The band's edge is soft, so that it does not ring.
constexpr double flatShareOfBand = 0.8;
constexpr std::size_t usualBlock = 50'000;

/// `reach` is how many samples the filter sees to each side.
std::vector<double> lowPassedWhole(std::span<const double> values, double reach,
                                   const std::function<double(double)>& gainAt) {
    const auto margin = static_cast<std::size_t>(std::min(reach, static_cast<double>(values.size()))) + 2;
    const std::size_t fitted = std::min(values.size(), margin / 2 + 1);
    const Polynomial head = fitTrend(values.first(fitted), 1);
    const Polynomial tail = fitTrend(values.last(fitted), 1);
    std::vector<double> longer;
    longer.reserve(values.size() + 2 * margin);
    for (std::size_t i = margin; i > 0; --i)
        longer.push_back(head.at(-static_cast<double>(i)));
    longer.insert(longer.end(), values.begin(), values.end());
    for (std::size_t i = 0; i < margin; ++i)
        longer.push_back(tail.at(static_cast<double>(fitted + i)));
    // A straight line passes unchanged, so it can be taken off to bring both ends to zero.
    const double first = longer.front();
    const double slope = (longer.back() - first) / static_cast<double>(longer.size() - 1);
    for (std::size_t i = 0; i < longer.size(); ++i)
        longer[i] -= first + slope * static_cast<double>(i);
    longer = withGain(longer, gainAt);
    for (std::size_t i = 0; i < values.size(); ++i)
        longer[i] = longer[i + margin] + first + slope * static_cast<double>(i + margin);
    longer.resize(values.size());
    return longer;
}

/// In overlapping blocks, which fit the processor's cache.
std::vector<double> lowPassed(std::span<const double> values, double reach,
                              const std::function<double(double)>& gainAt) {
    const auto overlap = static_cast<std::size_t>(std::min(reach, static_cast<double>(values.size()))) + 2;
    const std::size_t block = std::max(usualBlock, 16 * overlap);
    std::vector<double> passed;
    passed.reserve(values.size());
    for (std::size_t from = 0; from < values.size(); from += block) {
        const std::size_t before = std::min(from, overlap);
        const std::vector<double> piece = lowPassedWhole(
            values.subspan(from - before, before + std::min(block + overlap, values.size() - from)), reach,
            gainAt);
        const auto kept = std::span(piece).subspan(before, std::min(block, values.size() - from));
        passed.insert(passed.end(), kept.begin(), kept.end());
    }
    return passed;
}

}  // namespace

std::vector<double> gaussianMeanLine(const Profile& profile, double cutoffUm) {
    const double cutoffSamples = cutoffUm / profile.stepUm;
    return lowPassed(profile.heightsUm, cutoffSamples, [cutoffSamples](double cyclesPerSample) {
        const double waves = cyclesPerSample * cutoffSamples;
        return waves < 8 ? std::exp2(-waves * waves) : 0;
    });
}

double bandGain(double shareOfEdge) {
    const double along = std::clamp((shareOfEdge - flatShareOfBand) / (1 - flatShareOfBand), 0.0, 1.0);
    return (1 + std::cos(std::numbers::pi * along)) / 2;
}

std::vector<double> withinBand(std::span<const double> values, double shortestSamples) {
    return lowPassed(values, 10 * shortestSamples, [shortestSamples](double cyclesPerSample) {
        return bandGain(cyclesPerSample * shortestSamples);
    });
}

}  // namespace sparkout
