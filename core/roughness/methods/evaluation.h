#pragma once

#include "roughness/methods/parameters.h"
#include "roughness/methods/profile.h"

#include <variant>

namespace sparkout {

enum class ProfileForm { None, Line, Arc };

struct EvaluationSettings {
    double cutoffMm = 0.8;  ///< 0 is no filter.
    double shortCutoffUm = 0;
    ProfileForm form = ProfileForm::Line;
    double fromMm = gap;  ///< A gap leaves room for the filter at that end.
    double toMm = gap;
    int samplingLengths = 0;  ///< 0 is as many cut-offs as fit, or five without a filter.
    RoughnessStandard standard = RoughnessStandard::Iso21920;
};

/// The points that are evaluated.
struct EvaluationWindow {
    std::size_t first = 0;
    std::size_t count = 0;
    int samplingLengths = 0;
};

enum class WindowProblem { TooShort, Outside, WindowTooShort, TooCoarse };

[[nodiscard]] std::variant<EvaluationWindow, WindowProblem> findWindow(const Profile& profile,
                                                                       const EvaluationSettings& settings);

/// A profile taken apart. All three have the points of the whole profile.
struct Evaluation {
    EvaluationWindow window;
    Profile primary;
    std::vector<double> wavinessUm;
    std::vector<double> roughnessUm;
    RoughnessParameters parameters;

    [[nodiscard]] std::span<const double> evaluatedUm() const {
        return std::span(roughnessUm).subspan(window.first, window.count);
    }
};

/// The form is fitted within the window.
[[nodiscard]] Evaluation evaluate(Profile profile, const EvaluationSettings& settings,
                                  const EvaluationWindow& window);

}  // namespace sparkout
