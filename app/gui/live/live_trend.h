#pragma once

#include "gui/shell/live_machine.h"
#include "plots/stacked_plot.h"

namespace sparkout {

/// The last half minute of the torques, the override and what a plunge job measures.
class LiveTrend : public StackedPlot {
    Q_OBJECT

public:
    explicit LiveTrend(const LiveMachine& machine);

    void showState();

private:
    const LiveMachine& machine_;
    std::vector<Lane> shownLanes_;
};

/// A signal's limits, as lines across its plot.
[[nodiscard]] std::vector<Marker> limitMarkers(const SignalLimits& limits);

}  // namespace sparkout
