#pragma once

#include "machine/methods/limit_monitor.h"

#include <QString>

namespace sparkout {

/// The numbers that a protocol can carry for one point.
struct RawFormat {
    /// A decimal has up to seven digits, of which up to six follow the point.
    enum class Precision { Whole, Float32, Float64, Decimal };

    double min = 0;
    double max = 0;
    Precision precision = Precision::Whole;
    /// For a setting that is not polled, but asked for before a push: when that can be done.
    QString askedWhen;
};

/// A named value of a machine, and how it is scaled on the wire.
struct Point {
    QString name;
    QString unit;
    double scale = 1;
    double offset = 0;
    bool inverted8Bit = false;  ///< The low eight bits are inverted, so that 49 travels as 0xCE.
    RawFormat format;

    [[nodiscard]] double valueOf(double raw) const;
};

inline constexpr QLatin1String holdAction("hold");

struct Signal : Point {
    SignalLimits limits;
    std::optional<std::pair<double, double>> valid;
    QString overloadAction;  ///< Empty, `holdAction`, or the name of a setting.
    double overloadS = 1;
    double crashRise = HUGE_VAL;  ///< A rise by this much within a tenth of a second acts at once.
};

/// A value that a setting can really hold, with its form on the wire.
struct WireValue {
    double value = 0;
    double raw = 0;
};

/// A point that may be written, within limits.
struct Setting : Point {
    double min = 0;
    double max = 0;
    double safe = 0;

    /// The nearest value that the wire can carry, whatever the limits.
    [[nodiscard]] WireValue nearest(double value) const;
    /// The nearest value that the wire can carry within the limits. Rounding never passes a limit.
    [[nodiscard]] WireValue clamped(double value) const;
    [[nodiscard]] WireValue safeValue() const { return clamped(safe); }
    /// The distance between neighbouring values; 0 for floating point.
    [[nodiscard]] double resolution() const;
    [[nodiscard]] bool isWithinLimits(double value) const;
};

}  // namespace sparkout
