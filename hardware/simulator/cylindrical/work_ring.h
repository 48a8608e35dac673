#pragma once

#include "simulator/cylindrical/dice.h"
#include "simulator/cylindrical/setup.h"

namespace sparkout::simulator {

/// The cold stock on the radius, at even places around the work. The wheel meets them in turn.
class WorkRing {
public:
    static constexpr std::size_t places = 180;

    /// A new blank, with runout that is mostly eccentricity, and partly two and three lobes.
    void load(const CylindricalSetup& setup, Dice& dice);

    /// Turns on by one place, and returns its stock.
    double turn() {
        place_ = place_ + 1 < places ? place_ + 1 : 0;
        return stockUm_[place_];
    }

    /// Of the place that is under the wheel.
    void remove(double depthUm) {
        stockUm_[place_] -= depthUm;
        meanStockUm_ -= depthUm * (1.0 / places);
        revolutionDepthUm_ += (depthUm - depthsUm_[place_]) * (1.0 / places);
        depthsUm_[place_] = depthUm;
    }

    /// The stock at an even angle behind the wheel, when the work has turned `share` of a place further.
    [[nodiscard]] double behindUm(int angleDeg, double share) const {
        const std::size_t back = static_cast<std::size_t>(angleDeg) / (360 / places);
        const std::size_t passed = place_ >= back ? place_ - back : place_ + places - back;
        const double passedUm = stockUm_[passed];
        return passedUm + share * (stockUm_[passed + 1 < places ? passed + 1 : 0] - passedUm);
    }

    [[nodiscard]] std::size_t place() const { return place_; }
    [[nodiscard]] const std::array<double, places>& stockUm() const { return stockUm_; }
    [[nodiscard]] double meanStockUm() const { return meanStockUm_; }
    /// The mean depth of cut over the last revolution, and over its last quarter.
    [[nodiscard]] double revolutionDepthUm() const { return revolutionDepthUm_; }
    [[nodiscard]] double quarterDepthUm() const;
    /// Peak to valley about the least-squares circle.
    [[nodiscard]] double roundnessUm() const;

    /// Cosine and sine at each place.
    [[nodiscard]] static const std::array<std::array<double, 2>, places>& directions();

private:
    std::array<double, places> stockUm_{};
    std::array<double, places> depthsUm_{};
    std::size_t place_ = 0;
    double meanStockUm_ = 0;
    double revolutionDepthUm_ = 0;
};

}  // namespace sparkout::simulator
