#pragma once

#include "stability/methods/frequency_lobes.h"

#include <functional>

namespace sparkout {

struct StabilityChart {
    std::vector<double> rpm;
    std::vector<CriticalCut> critical;  ///< Per speed.
    double everySpeedNUm = 0;           ///< Every speed is stable below this.
};

/// Called with the share that is done, in the caller's thread. It may throw to stop the work.
using ShareReport = std::function<void(double)>;

[[nodiscard]] std::vector<double> speedsOf(const LobeSetup& setup);
[[nodiscard]] StabilityChart stabilityChart(const LobeSetup& setup, std::vector<double> rpm,
                                            const ShareReport& report = {});
[[nodiscard]] LobeSetup scaledBy(LobeSetup setup, double ksFactor, double dampingFactor);
/// With each measurement replaced by the modes that fit it, as the time domain needs.
[[nodiscard]] LobeSetup withFittedModes(LobeSetup setup);

/// The bands as they are used: the first reaches down to 0, and the last has no end. Without bands there is
/// one.
[[nodiscard]] std::vector<DepthBand> bandsInUse(const LobeSetup& setup);
[[nodiscard]] double ksAtNMm2(const LobeSetup& setup, double depthMm);
[[nodiscard]] inline double limitMm(double stiffnessNUm, double ksNMm2) {
    return 1000 * stiffnessNUm / ksNMm2;
}
/// The depths that are stable in their own band, joined where they touch. The first starts at 0.
[[nodiscard]] std::vector<std::pair<double, double>> stableDepthsMm(const LobeSetup& setup,
                                                                    double stiffnessNUm);
/// How deep the time domain searches.
[[nodiscard]] double searchedDepthMm(const LobeSetup& setup);
/// Infinite without a power limit.
[[nodiscard]] double powerLimitMm(const LobeSetup& setup, double rpm);

struct CutCheck {
    bool chatters = false;
    double limitMm = 0;  ///< Of its own band.
    double chatterHz = 0;
};
[[nodiscard]] CutCheck checkCut(const LobeSetup& setup, const CutPoint& cut);

struct TestCutFit {
    LobeSetup setup;
    double ksFactor = 1;
    double dampingFactor = 1;
    int wrongBefore = 0;
    int wrongAfter = 0;
};
/// Scales the cutting coefficients and the modes' damping as little as it takes to agree with the test cuts.
[[nodiscard]] TestCutFit fitToTestCuts(const LobeSetup& setup, const ShareReport& report = {});

}  // namespace sparkout
