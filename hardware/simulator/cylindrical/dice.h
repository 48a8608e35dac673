#pragma once

#include <cstdint>
#include <numbers>

namespace sparkout::simulator {

/// Random numbers that are cheap to draw and to copy (SplitMix64). Each purpose and each part has a sequence
/// of its own, so that a seed gives the same blanks, dressings and noise whatever cycles are run.
class Dice {
public:
    enum Purpose : std::uint64_t { Machine, Blank, Dressing, Grains, Sensors, Vibration, Trial };

    Dice(std::uint64_t seed, Purpose purpose, int index = 0) : state_(seed) {
        state_ = next() + purpose;
        state_ = next() + static_cast<std::uint64_t>(index);
        state_ = next();
    }

    std::uint64_t next() {
        std::uint64_t bits = state_ += 0x9E3779B97F4A7C15U;
        bits = (bits ^ (bits >> 30U)) * 0xBF58476D1CE4E5B9U;
        bits = (bits ^ (bits >> 27U)) * 0x94D049BB133111EBU;
        return bits ^ (bits >> 31U);
    }

    double between(double low, double high) {
        return low + (high - low) * 0x1p-53 * static_cast<double>(next() >> 11U);
    }

    double aboutOne(double spread) { return between(1 - spread, 1 + spread); }

    /// Nearly normal, with a sigma of 1: the sum of four even draws.
    double noise() {
        const std::uint64_t bits = next();
        const auto sum = static_cast<int>((bits & 0xFFFFU) + ((bits >> 16U) & 0xFFFFU) +
                                          ((bits >> 32U) & 0xFFFFU) + (bits >> 48U));
        return (sum - 2 * 0xFFFF) * (std::numbers::sqrt3 / 0x10000);
    }

private:
    std::uint64_t state_;
};

}  // namespace sparkout::simulator
