#pragma once

#include "stability/methods/lobe_setup.h"

#include <limits>

namespace sparkout {

/// Where a speed first loses stability.
struct CriticalCut {
    /// Depth times cutting coefficient, so one value serves every depth band. Infinite if it never does.
    double stiffnessNUm = std::numeric_limits<double>::infinity();
    double chatterHz = 0;  ///< 0 where the method does not tell.
};

/// Turning, grinding and zero-order milling.
class FrequencyLobes {
public:
    /// `damperNSUm` stands between tool and work, in turning.
    FrequencyLobes(const LobeSetup& setup, double highestRpm, double damperNSUm = 0);

    [[nodiscard]] CriticalCut at(double rpm) const;
    /// Below this, every speed is stable.
    [[nodiscard]] double lowestStiffnessNUm() const;

private:
    /// An oriented compliance with a negative real part, and the share of a wave by which the passes then
    /// differ.
    struct Point {
        double hz;
        double depthUmN;  ///< Its real part, turned positive.
        double waveShare;
    };
    struct Piece {
        Point from;
        Point to;

        [[nodiscard]] double deepestUmN() const { return std::max(from.depthUmN, to.depthUmN); }
    };

    void addBranch(const Frf& oriented);

    double passesPerRev_;
    std::vector<Piece> pieces_;  ///< The deepest first.
};

/// Turning in which the flank rubs on the waves. That damps the more, the deeper and slower the cut is.
class DampedLobes {
public:
    DampedLobes(const LobeSetup& setup, double highestRpm);

    [[nodiscard]] CriticalCut at(double rpm) const;

private:
    double stiffnessPerDamperRpm_;  ///< Of the cut whose flank is a damper of 1 N·s/µm at 1 rpm.
    std::vector<std::pair<double, FrequencyLobes>> byDamper_;
};

}  // namespace sparkout
