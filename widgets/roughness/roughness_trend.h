#pragma once

#include "plots/stacked_plot.h"
#include "roughness/roughness_report.h"

namespace sparkout {

/// The roughness of finished parts against the parts since dressing, each with its interval.
class RoughnessTrend : public StackedPlot {
    Q_OBJECT

public:
    RoughnessTrend() : StackedPlot(false) { showParts({}, 0); }

    void showParts(std::vector<RoughnessRecord> records, double toleranceUm);
};

}  // namespace sparkout
