#pragma once

#include "simulator/grinder_state.h"
#include "simulator/scenario.h"

#include <algorithm>

namespace sparkout::simulator {

/// A stored cycle while it runs: it turns stages into slide commands.
struct CycleRun {
    static constexpr double slowestApproachUmRev = 15;

    StoredCycle cycle;
    std::array<double, 3> movesLeftRev{};

    /// Starts the extra move that belongs to a stage, if it has one.
    void begin(PlungeState::Stage stage) {
        if (stage == PlungeState::Rough)
            movesLeftRev[0] = 1;
        else if (stage == PlungeState::Semi)
            movesLeftRev[1] = 1;
        else if (stage == PlungeState::SparkOut)
            movesLeftRev[2] = 1;
    }

    /// The size signal that ends a feeding stage.
    [[nodiscard]] double signalUm(PlungeState::Stage stage) const {
        return cycle.signalsUm.at(stage - PlungeState::Rough);
    }

    /// The override is in tenths of a percent, and does not act on the extra moves.
    void feed(double& commandUm, PlungeState::Stage stage, double turnedRev, double overrideRaw) {
        double feedUmRev = 0;
        if (stage == PlungeState::Approach)
            feedUmRev = std::max(cycle.feedsUmRev[0], slowestApproachUmRev);
        else if (stage != PlungeState::SparkOut)
            feedUmRev = cycle.feedsUmRev.at(stage - PlungeState::Rough);
        commandUm += feedUmRev * turnedRev * overrideRaw / 1000;
        for (std::size_t move = 0; move < movesLeftRev.size(); ++move) {
            if (movesLeftRev.at(move) <= 0)
                continue;
            const double movedRev = std::min(turnedRev, movesLeftRev.at(move));
            movesLeftRev.at(move) -= movedRev;
            commandUm += (move == 0 ? 1 : -1) * cycle.movesUm.at(move) * movedRev;
        }
    }
};

}  // namespace sparkout::simulator
