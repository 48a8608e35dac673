#include "machine/methods/limit_monitor.h"

#include "signal/series.h"

#include <algorithm>

namespace sparkout {
namespace {

constexpr double clearShare = 0.95;
constexpr double clearAfterS = 0.5;

LoadLevel levelOf(double magnitude, const SignalLimits& limits) {
    if (limits.overload && magnitude >= *limits.overload)
        return LoadLevel::Overload;
    return limits.warning && magnitude >= *limits.warning ? LoadLevel::Warning : LoadLevel::Normal;
}

}  // namespace

LoadLevel LimitMonitor::step(double value, double timeS, const SignalLimits& limits) {
    if (isGap(value))
        return level_;
    level_ = std::max(level_, levelOf(std::abs(value), limits));
    const LoadLevel near = levelOf(std::abs(value) / clearShare, limits);
    if (near >= level_ || timeS - lastNearS_ >= clearAfterS) {
        level_ = std::min(level_, near);
        lastNearS_ = timeS;
    }
    return level_;
}

}  // namespace sparkout
