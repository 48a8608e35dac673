#pragma once

#include "plunge/methods/cut_model.h"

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

    bool operator==(const PlungeCycle&) const = default;
};

struct CycleRun {
    /// When roughing, semi-finishing, fine feed and spark-out end.
    std::array<double, 4> endsRev{};
    double lastFineDepthUm = 0;
    double stepUm = 0;                ///< The depth at retract.
    double stockLeftUm = 0;           ///< The mean round the part.
    double lastFineRevolutionUm = 0;  ///< What the last revolution before spark-out removes.
    double fineStockUm = 0;
    double spiralUm = 0;     ///< Peak to valley round the part.
    double runoutShare = 1;  ///< What is left of a blank's runout.
    std::vector<CycleStep> steps;

    /// The two errors seldom peak at the same place.
    [[nodiscard]] double formUm(double runoutUm) const { return runoutShare * runoutUm + 0.8 * spiralUm; }
};

/// The slide's travel since first contact.
[[nodiscard]] double slideUmAt(const PlungeCycle& cycle, const std::array<double, 4>& endsRev,
                               double timeRev);

/// Runs a cycle on the noise-free model. With `untilStepUm` above 0, spark-out lasts until the depth has
/// fallen to that, and no less than the cycle says.
[[nodiscard]] CycleRun runCycle(const PlungeCycle& cycle, const PlungePlant& plant, int stepsPerRev,
                                double untilStepUm = 0);

}  // namespace sparkout
