#include "override/methods/override_summary.h"

namespace sparkout {

OverrideSummary summariseOverride(const Series& overridePct) {
    OverrideSummary summary;
    double area = 0;
    double weightS = 0;
    double heldS = 0;
    for (std::size_t i = 0; i < overridePct.size(); ++i) {
        // The last sample adds no time, but weighs as much as the one before it in the mean.
        const bool isLast = i + 1 == overridePct.size();
        if (!isLast)
            heldS = overridePct.timesS[i + 1] - overridePct.timesS[i];
        const double valuePct = overridePct.values[i];
        if (isGap(valuePct))
            continue;
        summary.minPct = std::fmin(summary.minPct, valuePct);
        area += valuePct * heldS;
        weightS += heldS;
        if (isLast)
            break;
        summary.decidedS += heldS;
        if (valuePct < 100)
            summary.slowedS += heldS;
    }
    summary.meanPct = weightS > 0 ? area / weightS : summary.minPct;
    return summary;
}

}  // namespace sparkout
