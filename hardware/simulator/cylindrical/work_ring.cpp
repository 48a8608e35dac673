#include "simulator/cylindrical/work_ring.h"

#include <algorithm>
#include <cmath>

namespace sparkout::simulator {

const std::array<std::array<double, 2>, WorkRing::places>& WorkRing::directions() {
    static const auto all = [] {
        std::array<std::array<double, 2>, places> table{};
        for (std::size_t place = 0; place < places; ++place) {
            const double angleRad = 2 * std::numbers::pi * static_cast<double>(place) / places;
            table.at(place) = {std::cos(angleRad), std::sin(angleRad)};
        }
        return table;
    }();
    return all;
}

void WorkRing::load(const CylindricalSetup& setup, Dice& dice) {
    *this = {};
    meanStockUm_ = setup.job.stockUm * dice.aboutOne(setup.blanks.stockSpread);
    const double usualUm = setup.blanks.runoutUm;
    const double runoutUm =
        std::clamp(usualUm * dice.aboutOne(0.3), std::min(usualUm, 5.0), std::max(usualUm, 30.0));
    const std::array<double, 3> shares{1, dice.between(0, 0.35), dice.between(0, 0.2)};
    for (std::size_t lobes = 1; lobes <= shares.size(); ++lobes) {
        const std::size_t phase = dice.next() % places;
        for (std::size_t place = 0; place < places; ++place)
            stockUm_.at(place) += shares.at(lobes - 1) * directions().at((phase + lobes * place) % places)[0];
    }
    const auto [lowest, highest] = std::ranges::minmax(stockUm_);
    for (double& stockUm : stockUm_)
        stockUm = meanStockUm_ + stockUm * runoutUm / (highest - lowest);
}

double WorkRing::quarterDepthUm() const {
    constexpr std::size_t quarter = places / 4;
    double sumUm = 0;
    for (std::size_t back = 0; back < quarter; ++back)
        sumUm += depthsUm_.at((place_ + places - back) % places);
    return sumUm / quarter;
}

double WorkRing::roundnessUm() const {
    const auto& towards = directions();
    std::array<double, 2> centreUm{};
    for (std::size_t place = 0; place < places; ++place) {
        centreUm[0] += stockUm_[place] * towards[place][0] * (2.0 / places);
        centreUm[1] += stockUm_[place] * towards[place][1] * (2.0 / places);
    }
    std::array<double, places> radiiUm{};
    for (std::size_t place = 0; place < places; ++place)
        radiiUm[place] = stockUm_[place] - centreUm[0] * towards[place][0] - centreUm[1] * towards[place][1];
    const auto [lowestUm, highestUm] = std::ranges::minmax(radiiUm);
    return highestUm - lowestUm;
}

}  // namespace sparkout::simulator
