#pragma once

#include <optional>
#include <string>
#include <vector>

namespace sparkout {

struct CurvePoint {
    double loadPct = 0;
    double overridePct = 0;

    bool operator==(const CurvePoint&) const = default;
};

/// Feed override as a function of load: flat, then falling, then flat.
struct OverrideCurve {
    double maxPct = 100;
    double kneePct = 30;  ///< Load at which the feed starts to fall.
    double slope = 3;     ///< Override points lost per load point, as a mean over the falling part.
    double minPct = 20;
    double exponent = 1;             ///< Bends the falling part: above 1 it starts gently, below 1 steeply.
    std::vector<CurvePoint> points;  ///< If any, they replace knee, slope and exponent.

    [[nodiscard]] double at(double loadPct) const;
    /// Load at which the falling part ends; infinite for a slope of 0.
    [[nodiscard]] double footPct() const;

    bool operator==(const OverrideCurve&) const = default;
};

/// How wheel torque becomes the load that the curve reads. Squares are divided by 100, so 100 % stays 100 %.
enum class LoadMeasure { Raw, Absolute, Squared, SumOfSquares };

/// The load that a constant torque gives.
[[nodiscard]] double steadyLoadPct(LoadMeasure measure, double torquePct);

/// In down-grinding the wheel pulls the table along, so its torque falls.
enum class ContactSense { Rise, Fall, FallForwards, FallBackwards };

/// How first contact shows on the motors other than the wheel's.
struct ContactRule {
    std::vector<std::string> signals;  ///< Empty stands for every other motor.
    double risePct = 5;                ///< Over the free-running level.
    double settleS = 0.3;              ///< How long inertia torque may last after a reversal.
    ContactSense sense = ContactSense::Rise;

    bool operator==(const ContactRule&) const = default;
};

/// The hold on the feed while only part of the wheel cuts.
struct EntryRule {
    double overridePct = 60;
    double timeS = 1;  ///< Counted from every contact.
    int strokes = 0;   ///< Counted from the first contact of a pass.

    bool operator==(const EntryRule&) const = default;
};

struct OverrideTable {
    OverrideCurve curve;
    LoadMeasure measure = LoadMeasure::Raw;
    double windowS = 0.1;  ///< Of the sum of squares.
    double smoothingS = 0;
    double recoverPctS = 0;  ///< Fastest rise of the override; 0 is no limit. A fall is never limited.
    std::optional<EntryRule> entry;
    ContactRule contact;
    std::vector<std::string> axes{"feed_override"};  ///< The machine's settings that take the override.

    bool operator==(const OverrideTable&) const = default;
};

}  // namespace sparkout
