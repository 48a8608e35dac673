#include "override/methods/override_table.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace sparkout {
namespace {

double alongPoints(const std::vector<CurvePoint>& points, double loadPct) {
    const auto next = std::find_if(points.begin(), points.end(),
                                   [loadPct](const CurvePoint& point) { return point.loadPct > loadPct; });
    if (next == points.begin())
        return next->overridePct;
    const CurvePoint& previous = *(next - 1);
    if (next == points.end())
        return previous.overridePct;
    return std::lerp(previous.overridePct, next->overridePct,
                     (loadPct - previous.loadPct) / (next->loadPct - previous.loadPct));
}

}  // namespace

double OverrideCurve::at(double loadPct) const {
    // A curve that is being edited may have its ends the wrong way round.
    if (!std::isfinite(loadPct) || maxPct < minPct)
        return minPct;
    if (!points.empty())
        return std::clamp(alongPoints(points, loadPct), minPct, maxPct);
    const double spanPct = maxPct - minPct;
    double lostPct = std::clamp((loadPct - kneePct) * slope, 0.0, spanPct);
    if (exponent != 1 && spanPct > 0)
        lostPct = spanPct * std::pow(lostPct / spanPct, exponent);
    return std::max(maxPct - lostPct, minPct);
}

double OverrideCurve::footPct() const {
    if (!points.empty())
        return points.back().loadPct;
    return slope > 0 ? kneePct + (maxPct - minPct) / slope : std::numeric_limits<double>::infinity();
}

double steadyLoadPct(LoadMeasure measure, double torquePct) {
    switch (measure) {
    case LoadMeasure::Raw:
        return torquePct;
    case LoadMeasure::Absolute:
        return std::abs(torquePct);
    case LoadMeasure::Squared:
    case LoadMeasure::SumOfSquares:
        break;
    }
    return torquePct * torquePct / 100;
}

}  // namespace sparkout
