#pragma once

#include "roughness/methods/profile.h"
#include "signal/series.h"

namespace sparkout {

/// What a travelling gauge felt on a turning part, at an even rate.
struct HelicalTrace {
    double rateHz = 0;
    double wheelHz = 0;
    double workHz = 0;  ///< 0 if not known.
    double startMm = 0;
    double travelMmS = 0;  ///< Negative for a gauge that moves towards lower positions.
    bool armIsAcceleration = true;
    std::vector<double> arm;      ///< Away from the surface, in µm or µm/s².
    std::vector<double> gaugeUm;  ///< The same from the sizing signal.

    /// Of the wheel's frequency, that is used.
    [[nodiscard]] int highestHarmonic() const;
};

/// The arm as a mass on a damped spring. Without a frequency, it follows the surface truly.
struct ArmResponse {
    double hz = gap;
    double dampingRatio = gap;

    [[nodiscard]] double gainAt(double atHz) const;
};

/// The surface at the probe's level, over the marks of one wheel revolution.
struct SurfaceMap {
    static constexpr std::size_t columns = 48;

    double startMm = 0;
    double spacingUm = 0;
    double bandUm = 0;
    std::vector<double> heightsUm;  ///< Strip after strip along the axis, each once round the marks.

    [[nodiscard]] std::size_t strips() const { return heightsUm.size() / columns; }
    [[nodiscard]] double at(std::size_t strip, std::size_t column) const {
        return heightsUm[strip * columns + column];
    }
    [[nodiscard]] Profile axialLine(std::size_t column) const;
};

/// The half-width of the band that is kept round 0 Hz and round each multiple of the wheel's frequency.
[[nodiscard]] double gaugeBandHz(double wheelHz);
/// Needs several wheel revolutions, and no gaps.
[[nodiscard]] SurfaceMap mapSurface(const HelicalTrace& trace, const ArmResponse& arm = {});

}  // namespace sparkout
