#include "roughness/methods/evaluation.h"

#include "roughness/methods/profile_filter.h"
#include "signal/polynomial.h"
#include "signal/statistics.h"

#include <algorithm>

namespace sparkout {

namespace {

constexpr int lengthsWithoutFilter = 5;
constexpr double fewestPointsPerLength = 5;
/// A length that misses a whole count of cut-offs by this share of one is taken to have it.
constexpr double cutoffSlack = 0.02;

}  // namespace

std::variant<EvaluationWindow, WindowProblem> findWindow(const Profile& profile,
                                                         const EvaluationSettings& settings) {
    const auto size = static_cast<double>(profile.size());
    const double cutoff = 1000 * settings.cutoffMm / profile.stepUm;
    double margin = 0;
    if (cutoff > 0) {
        const double cutoffs = std::floor(size / cutoff + cutoffSlack);
        if (cutoffs < (isGap(settings.fromMm + settings.toMm) ? 2 : 1))
            return WindowProblem::TooShort;
        // The filter runs in over one cut-off, or over half of one where the profile is short.
        margin = (size - cutoff * std::max(cutoffs - 2, 1.0)) / 2;
    }
    const auto pointAt = [&](double xMm) { return 1000 * (xMm - profile.startMm) / profile.stepUm; };
    const double from = isGap(settings.fromMm) ? margin : pointAt(settings.fromMm);
    const double to = isGap(settings.toMm) ? size - margin : pointAt(settings.toMm) + 1;
    const double slack = 2 + size / 200;
    if (from < -slack || to > size + slack)
        return WindowProblem::Outside;
    const double first = std::max(std::ceil(from - 1e-6), 0.0);
    const double count = std::min(std::floor(to + 1e-6), size) - first;
    const double fitting = cutoff > 0 ? std::floor((to - from) / cutoff + cutoffSlack) : lengthsWithoutFilter;
    if (count < 2 || fitting < 1)
        return WindowProblem::WindowTooShort;
    const double lengths = settings.samplingLengths > 0 ? settings.samplingLengths : fitting;
    if (count < fewestPointsPerLength * lengths)
        return WindowProblem::TooCoarse;
    return EvaluationWindow{static_cast<std::size_t>(first), static_cast<std::size_t>(count),
                            static_cast<int>(lengths)};
}

Evaluation evaluate(Profile profile, const EvaluationSettings& settings, const EvaluationWindow& window) {
    std::vector<double>& heightsUm = profile.heightsUm;
    if (settings.form != ProfileForm::None) {
        const Polynomial form = fitTrend(std::span(heightsUm).subspan(window.first, window.count),
                                         static_cast<int>(settings.form));
        for (std::size_t i = 0; i < heightsUm.size(); ++i)
            heightsUm[i] -= form.at(static_cast<double>(i) - static_cast<double>(window.first));
    }
    if (settings.shortCutoffUm > 0)
        heightsUm = gaussianMeanLine(profile, settings.shortCutoffUm);
    Evaluation result{.window = window,
                      .wavinessUm = settings.cutoffMm > 0
                                        ? gaussianMeanLine(profile, 1000 * settings.cutoffMm)
                                        : std::vector<double>(profile.size()),
                      .roughnessUm = heightsUm};
    std::ranges::transform(heightsUm, result.wavinessUm, result.roughnessUm.begin(), std::minus());
    if (settings.standard == RoughnessStandard::Iso21920) {
        const double meanUm = meanOf(result.evaluatedUm());
        for (double& heightUm : result.roughnessUm)
            heightUm -= meanUm;
    }
    result.parameters =
        roughnessParameters(result.evaluatedUm(), profile.stepUm, window.samplingLengths, settings.standard);
    result.primary = std::move(profile);
    return result;
}

}  // namespace sparkout
