#pragma once

#include <algorithm>
#include <cmath>

namespace sparkout::simulator {

/// The amplitudes of vibration at the structure's mode, which change over revolutions and not within a wave.
/// They decide the verdict, and the stream plays them.
struct ChatterGrowth {
    /// A part whose cut shook more than this has chattered.
    static constexpr double limitUm = 0.5;
    static constexpr double mostUm = 3;
    /// The wheel is too big to follow short waves, and the contact yields.
    static constexpr double imprintShare = 0.2;

    double freeUm = 0;    ///< Self-excited, by the waves on the work.
    double forcedUm = 0;  ///< By the lobes of the wheel.
    double wavesUm = 0;   ///< What both have left on the work.
    double peakUm = 0;

    /// `gain` is 1 at the limit of stability, and `load` is the force over that of roughing.
    void turn(double turnedRev, double gain, double load, double lobesUm) {
        constexpr double grainNoiseUm = 0.004;
        // A lightly loaded contact is soft, and passes less of a wave on.
        const double coupling = std::sqrt(std::sqrt(std::min(load, 1.0)));
        const double loopGain = std::min(gain * coupling, 2.0);
        const double growth = 3 * (loopGain * (1 - 0.3 * freeUm / mostUm) - 1);
        // The floor keeps a long standstill clear of denormal numbers, which are slow.
        freeUm = std::clamp(freeUm + (growth * freeUm + grainNoiseUm * coupling) * turnedRev, 1e-6, mostUm);
        forcedUm = lobesUm * coupling * coupling;
        wavesUm += (imprintShare * (freeUm + forcedUm) - wavesUm) * coupling * turnedRev / 2;
        peakUm = std::max(peakUm, freeUm + forcedUm);
    }
};

}  // namespace sparkout::simulator
