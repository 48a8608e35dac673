#pragma once

#include <array>
#include <vector>

namespace sparkout {

/// A plunge cycle as a control runs it: feeds that the gauge switches, and three extra moves that each take
/// one revolution on top of the feed. A conventional cycle has no extra moves.
struct PlungeCycle {
    double roughUmRev = 0;
    double semiUmRev = 0;
    double fineUmRev = 0;
    // The size signals: the stock that the gauge still shows when each feed ends.
    double roughEndUm = 0;
    double semiEndUm = 0;
    double fineEndUm = 0;
    double entryUm = 0;    ///< Inwards, from contact.
    double reliefUm = 0;   ///< Outwards, from the end of roughing.
    double backOffUm = 0;  ///< Outwards, from the start of spark-out.
    double sparkOutRev = 0;
};

struct PlungePlant {
    double stockUm = 0;
    double lagRev = 0;  ///< Sharpness over stiffness: the deflection per µm of depth.
    double gaugeLagRev = 0;
};

/// The state at one moment after first contact.
struct CycleStep {
    double timeRev = 0;
    double slideUm = 0;
    double removedUm = 0;
    double depthUm = 0;
};

struct CycleRun {
    /// When roughing, semi-finishing, fine feed and spark-out end.
    std::array<double, 4> endsRev{};
    double lastFineDepthUm = 0;
    double stepUm = 0;       ///< The depth at retract.
    double stockLeftUm = 0;  ///< The mean round the part.
    std::vector<CycleStep> steps;
};

/// The slide's travel since first contact.
[[nodiscard]] double slideUmAt(const PlungeCycle& cycle, const std::array<double, 4>& endsRev,
                               double timeRev);

/// Runs a cycle on the noise-free model. With `untilStepUm` above 0, spark-out lasts until the depth has
/// fallen to that, whatever the cycle says.
[[nodiscard]] CycleRun runCycle(const PlungeCycle& cycle, const PlungePlant& plant, int stepsPerRev,
                                double untilStepUm = 0);

}  // namespace sparkout
