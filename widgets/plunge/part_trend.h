#pragma once

#include "plots/stacked_plot.h"
#include "plunge/plunge_report.h"

namespace sparkout {

/// Sharpness, specific energy, time and size, part by part, with each dressing marked.
class PartTrend : public StackedPlot {
    Q_OBJECT

public:
    PartTrend() : StackedPlot(true) {}

    void showParts(const std::vector<PartRecord>& parts);
};

}  // namespace sparkout
