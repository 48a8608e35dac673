#pragma once

#include "signal/least_squares.h"

namespace sparkout {

/// The logarithm of something that a wheel gives, as a sum of terms that each part makes surer: a Kalman
/// filter. The first term is the level. Each dressing adds an offset of its own.
class LearnedLaw {
public:
    /// Deviations of the logarithm.
    struct Scatter {
        double byDressing = 0;
        double drift = 0;  ///< From one part to the next, beyond the terms.
        double byPart = 0;
    };

    LearnedLaw(std::vector<Unknown> terms, const Scatter& scatter);

    /// `fresh` leaves out the offset of the present dressing.
    [[nodiscard]] double at(std::span<const double> features, bool fresh) const;
    /// Of one part, with its own scatter.
    [[nodiscard]] double deviationAt(std::span<const double> features, bool fresh) const;
    [[nodiscard]] double term(std::size_t index) const { return state_.values[index]; }
    [[nodiscard]] int parts() const { return parts_; }
    /// By how much the level has plunged at once, as it does when a sensor fails, and has not come back.
    [[nodiscard]] double suspectFall() const { return suspectFall_; }

    /// Returns by how much the level has jumped, or 0 if the value was about as expected.
    double learn(std::span<const double> features, double value, double noise = 0);
    void onDressed() { restartOffset(scatter_.byDressing); }
    /// The wheel may be in any state.
    void onBreak() { restartOffset(2 * scatter_.byDressing); }

private:
    void restartOffset(double deviation);
    void keepWithinLimits(std::size_t term);
    [[nodiscard]] std::vector<double> covariancesWith(std::span<const double> features, bool fresh) const;

    Scatter scatter_;
    std::vector<Unknown> terms_;
    Estimate state_;
    std::size_t offset_;
    int parts_ = 0;
    double suspectFall_ = 0;
};

}  // namespace sparkout
