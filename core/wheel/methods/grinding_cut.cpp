#include "wheel/methods/grinding_cut.h"

#include <cmath>
#include <numbers>

namespace sparkout {

double GrindingCut::equivalentDiameterMm() const {
    return wheel.diameterMm * work.diameterMm /
           (work.diameterMm + (work.internal ? -1 : 1) * wheel.diameterMm);
}

double GrindingCut::burnTerm() const {
    return std::pow(equivalentDiameterMm(), 0.25) * std::pow(depthUm / 1000, -0.75) /
           std::sqrt(1000 * workSpeedMS);
}

double GrindingCut::revolutionS() const {
    return std::numbers::pi * work.diameterMm / (1000 * workSpeedMS);
}

}  // namespace sparkout
