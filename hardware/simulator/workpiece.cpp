#include "simulator/workpiece.h"

#include <algorithm>
#include <numbers>

namespace sparkout::simulator {
namespace {

constexpr double waveHeight = 0.12;

double between(std::mt19937_64& random, double low, double high) {
    return std::uniform_real_distribution(low, high)(random);
}

}  // namespace

Workpiece::Workpiece(const Scenario& scenario, std::mt19937_64& random)
    : scenario_(&scenario), waveCycles_(between(random, 1, 3)), wavePhase_(between(random, 0, 1)),
      tilt_(between(random, -0.2, 0.2)), humpAlong_(between(random, 0.3, 0.7)),
      humpWidth_(between(random, 0.08, 0.14)),
      humpHeight_(between(random, 0.6, 1.0) * (scenario.hasHighSpot ? 1 : 0)) {}

double Workpiece::stockMm(double along, double across) const {
    const double wave = waveHeight * std::sin(2 * std::numbers::pi * (waveCycles_ * along + wavePhase_));
    const double hump = humpHeight_ * std::exp(-std::pow((along - humpAlong_) / humpWidth_, 2));
    return scenario_->stockMm * (1 + wave + hump + tilt_ * (across - 0.5));
}

LaneCut Workpiece::cut(std::size_t lane, int stroke, double wheelMm, int direction, double feedMmS) const {
    return scenario_->kind == Scenario::Kind::Surface ? surfaceCut(lane, stroke, wheelMm, direction, feedMmS)
                                                      : traverseCut(lane, wheelMm, direction, feedMmS);
}

LaneCut Workpiece::surfaceCut(std::size_t lane, int stroke, double wheelMm, int direction,
                              double feedMmS) const {
    const Scenario& job = *scenario_;
    const int strip = stroke - static_cast<int>(lane);
    if (strip < 0 || strip >= job.strips)
        return {};
    const double share = job.laneShares[lane];
    // The wheel meets the stock an arc's length ahead of its centre.
    const double meetsMm = wheelMm + direction * std::sqrt(share * job.stockMm * job.wheelDiameterMm);
    const double depthMm =
        share * stockMm(std::clamp(meetsMm / job.workLengthMm, 0.0, 1.0), (strip + 0.5) / job.strips);
    const double arcMm = std::sqrt(depthMm * job.wheelDiameterMm);
    // The part of the arc that is on the work, from its lowest point. Its height grows with the square.
    const double travelledMm = direction > 0 ? wheelMm : job.workLengthMm - wheelMm;
    const double from = std::clamp(-travelledMm / arcMm, 0.0, 1.0);
    const double to = std::clamp((job.workLengthMm - travelledMm) / arcMm, 0.0, 1.0);
    return {feedMmS * depthMm * (to * to - from * from), 1, to - from};
}

LaneCut Workpiece::traverseCut(std::size_t lane, double wheelMm, int direction, double feedMmS) const {
    const Scenario& job = *scenario_;
    const double lanesAhead = static_cast<double>(job.laneShares.size() - 1) / 2 - static_cast<double>(lane);
    const double centreMm = wheelMm + direction * lanesAhead * job.laneWidthMm;
    const double fromMm = std::clamp(centreMm - job.laneWidthMm / 2, 0.0, job.workLengthMm);
    const double toMm = std::clamp(centreMm + job.laneWidthMm / 2, 0.0, job.workLengthMm);
    const double depthMm =
        job.laneShares[lane] * stockMm((fromMm + toMm) / 2 / job.workLengthMm, 0.5) / job.passes;
    const double onWork = (toMm - fromMm) / job.laneWidthMm;
    return {std::numbers::pi * job.workDiameterMm * depthMm * feedMmS / job.laneWidthMm, onWork, onWork};
}

}  // namespace sparkout::simulator
