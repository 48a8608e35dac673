#pragma once

#include "roughness/methods/evaluation.h"
#include "roughness/methods/surface_map.h"

#include <optional>

namespace sparkout {

enum class CalibratedParameter { Ra, Rz };

/// How a gauge sees a surface. A calibration holds only for the one that it was made with.
struct ProbeSetup {
    double radiusMm = 1.5;
    double cutoffMm = 0.8;
    CalibratedParameter parameter = CalibratedParameter::Ra;
    double travelMmS = 0;  ///< Along a turning part. 0 for a plain trace, which is as fine as a stylus's.
    double wheelRpm = 2000;

    // Of a surface map along the axis, and 0 for a plain trace.
    [[nodiscard]] double spacingUm() const { return 1000 * travelMmS / (wheelRpm / 60); }
    /// The shortest wavelength.
    [[nodiscard]] double bandUm() const { return 1000 * travelMmS / gaugeBandHz(wheelRpm / 60); }
    [[nodiscard]] double of(const RoughnessParameters& parameters) const {
        return parameter == CalibratedParameter::Ra ? parameters.ra : parameters.rz;
    }
    [[nodiscard]] EvaluationSettings evaluation(double fromMm = gap, double toMm = gap) const {
        return {.cutoffMm = cutoffMm,
                .form = cutoffMm > 0 ? ProfileForm::Line : ProfileForm::None,
                .fromMm = fromMm,
                .toMm = toMm};
    }

    bool operator==(const ProbeSetup&) const = default;
};

/// The roughness at the probe's level.
struct ProbeReading {
    static constexpr std::size_t bandCount = 6;

    double valueUm = 0;
    double errorShare = 0;  ///< One standard error, from the scatter along the trace.
    std::vector<double>
        bandsUm;  ///< The rms in octaves, from half the cut-off down. The first and last are open-ended.

    bool operator==(const ProbeReading&) const = default;
};

/// Lines that a probe has traced side by side, read as one. Empty if they are too short or too coarse.
[[nodiscard]] std::optional<ProbeReading>
readLines(const std::vector<Profile>& lines, const ProbeSetup& setup, double fromMm = gap, double toMm = gap);
/// One fine trace by the probe, read through the setup's band and spacing.
[[nodiscard]] std::optional<ProbeReading> readTrace(const Profile& trace, const ProbeSetup& setup,
                                                    double fromMm = gap, double toMm = gap);

}  // namespace sparkout
