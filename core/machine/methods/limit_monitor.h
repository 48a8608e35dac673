#pragma once

#include <optional>

namespace sparkout {

/// Limits on a signal's magnitude, in its own unit.
struct SignalLimits {
    std::optional<double> warning;
    std::optional<double> overload;

    bool operator==(const SignalLimits&) const = default;
};

enum class LoadLevel { Normal, Warning, Overload };

/// Raises a level at once, and lowers it only after the signal has stayed clear of the limit for a while, so
/// that one heavy cut makes one alarm.
class LimitMonitor {
public:
    /// A gap leaves the level as it is.
    LoadLevel step(double value, double timeS, const SignalLimits& limits);

    [[nodiscard]] LoadLevel level() const { return level_; }

private:
    LoadLevel level_ = LoadLevel::Normal;
    double lastNearS_ = 0;
};

}  // namespace sparkout
