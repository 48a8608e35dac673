#pragma once

#include <array>
#include <cmath>

namespace sparkout::simulator {

/// A cut whose force is a power of its depth, in series with a spring. The power is kept as a table of short
/// straight pieces, true to 0.05 %, because a call of `pow` for each place on the work would be too slow.
class ForceLaw {
public:
    explicit ForceLaw(double exponent) {
        double depthUm = 1e-4;
        for (std::size_t knot = 1; knot < knots_.size(); ++knot, depthUm *= 1.12)
            knots_.at(knot) = {depthUm, std::pow(depthUm, exponent)};
    }

    /// The depth a for which a + `bendUm`·a^exponent is `overlapUm`, which must be positive. The search
    /// starts at `piece`, and leaves there the piece that it found.
    [[nodiscard]] double depthUm(double overlapUm, double bendUm, std::size_t& piece) const {
        const auto overlapAt = [&](std::size_t knot) {
            return knots_[knot].depthUm + bendUm * knots_[knot].power;
        };
        while (piece > 0 && overlapAt(piece) > overlapUm)
            --piece;
        while (piece + 2 < knots_.size() && overlapAt(piece + 1) < overlapUm)
            ++piece;
        const double share = (overlapUm - overlapAt(piece)) / (overlapAt(piece + 1) - overlapAt(piece));
        return knots_[piece].depthUm + share * (knots_[piece + 1].depthUm - knots_[piece].depthUm);
    }

private:
    struct Knot {
        double depthUm = 0;
        double power = 0;
    };

    std::array<Knot, 144> knots_{};
};

}  // namespace sparkout::simulator
