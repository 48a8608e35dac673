#include "simulator/ground_surface.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace sparkout::simulator {

namespace {

constexpr std::size_t axialCells = 3200;
constexpr std::size_t arcRows = 96;
constexpr std::size_t stylusCells = 2800;
constexpr double patchUm = axialCells * GroundSurface::cellUm;

// The dressing lead sets how far the grains must reach down before their scratches cover the surface once.
constexpr double finestCoverUm = 0.8;
constexpr double coarsestCoverUm = 5;
constexpr double bondOverCover = 3.5;
constexpr double meanTipRadiusUm = 20;
constexpr double grainHalfLifeMm3 = 1200;

std::size_t wrapped(double index, std::size_t count) {
    const auto size = static_cast<double>(count);
    return static_cast<std::size_t>(index - size * std::floor(index / size)) % count;
}

/// By how much each place around the wheel has stayed short of the full depth, on one axial line.
std::vector<double> shortfallsUm(std::span<const WheelPass> passes, double arcUm, double equivalentDiameterUm,
                                 double bondUm) {
    constexpr int placesPerRow = 4;
    std::vector<double> leastUm(arcRows * placesPerRow, bondUm);
    const double placeUm = arcUm / static_cast<double>(leastUm.size());
    double aboveUm = 0;
    double centre = 0;
    for (auto pass = passes.rbegin(); pass != passes.rend() && aboveUm < bondUm; ++pass) {
        const auto reach = static_cast<int>(std::sqrt((bondUm - aboveUm) * equivalentDiameterUm) / placeUm);
        std::size_t place = wrapped(centre - reach, leastUm.size());
        for (int off = -reach; off <= reach; ++off, place = place + 1 < leastUm.size() ? place + 1 : 0)
            leastUm[place] =
                std::min(leastUm[place], aboveUm + off * off * placeUm * placeUm / equivalentDiameterUm);
        aboveUm += pass->depthUm;
        centre += placesPerRow * std::round(pass->wheelTurns * arcRows);
    }
    return leastUm;
}

}  // namespace

GroundSurface::GroundSurface(const PlungeSetup& setup, std::uint64_t seed)
    : probeRadiusMm_(setup.probeRadiusMm), random_(seed * 7919 + 1),
      arcUm_(1000 * std::numbers::pi * setup.wheelDiameterMm * setup.workSpeedMS / setup.wheelSpeedMS),
      equivalentDiameterUm_(1000 * setup.wheelDiameterMm * setup.diameterMm /
                            (setup.wheelDiameterMm + setup.diameterMm)),
      leadShare_(std::uniform_real_distribution()(random_)) {
    dress();
    loadBlank(0);
}

GroundSurface::GroundSurface(const Grit& grit, double arcUm, double probeRadiusMm, std::uint64_t seed)
    : probeRadiusMm_(probeRadiusMm), random_(seed), arcUm_(arcUm),
      equivalentDiameterUm_(grit.equivalentDiameterUm) {
    scatter(grit);
}

double GroundSurface::expectedRaUm(const Grit& grit, double arcUm, double removedMm3,
                                   std::span<const WheelPass> passes) {
    // Grains lie at random, so a height is left standing with the chance exp(-scratches that reach it).
    const double bondUm = bondOverCover * grit.coverUm;
    std::vector<double> placesUm = shortfallsUm(passes, arcUm, grit.equivalentDiameterUm, bondUm);
    const double scratchesPerPlace =
        std::exp2(-removedMm3 / grit.halfLifeMm3) * grit.arcUm / static_cast<double>(placesUm.size()) /
        (3 * std::numbers::pi / 8 * std::sqrt(grit.equivalentDiameterUm) * grit.coverUm * grit.coverUm);
    std::erase(placesUm, bondUm);
    std::array<double, 48> standing{};
    const double levelUm = bondUm / standing.size();
    double meanUm = 0;
    for (std::size_t level = 0; level < standing.size(); ++level) {
        double reached = 0;
        for (const double shortUm : placesUm) {
            if (const double deepUm = (static_cast<double>(level) + 0.5) * levelUm - shortUm; deepUm > 0)
                reached += deepUm * std::sqrt(deepUm);
        }
        standing.at(level) = std::exp(-scratchesPerPlace * reached);
        meanUm += standing.at(level) * levelUm;
        if (standing.at(level) < 1e-4)
            break;
    }
    double aboveMeanUm = 0;
    for (std::size_t level = 0; level < standing.size(); ++level)
        aboveMeanUm +=
            standing.at(level) * std::clamp(static_cast<double>(level + 1) * levelUm - meanUm, 0.0, levelUm);
    return 2 * aboveMeanUm;
}

void GroundSurface::dress() {
    // Each dressing has another lead, so that a few of them span the range from fine to coarse.
    leadShare_ = std::fmod(leadShare_ + std::numbers::phi, 1.0);
    const double coverUm = finestCoverUm * std::pow(coarsestCoverUm / finestCoverUm, leadShare_);
    scatter({coverUm, arcUm_, equivalentDiameterUm_, grainHalfLifeMm3});
}

void GroundSurface::scatter(const Grit& grit) {
    bondUm_ = bondOverCover * grit.coverUm;
    // A scratch of depth d is an ellipse of this area times d.
    const double areaPerDepthUm = std::numbers::pi * std::sqrt(2 * meanTipRadiusUm * equivalentDiameterUm_);
    grains_.resize(static_cast<std::size_t>(2 * patchUm * grit.arcUm /
                                            (areaPerDepthUm * grit.coverUm * grit.coverUm) * bondUm_));
    std::uniform_real_distribution share;
    std::exponential_distribution life(std::numbers::ln2 / grit.halfLifeMm3);
    for (Grain& grain : grains_)
        grain = {patchUm * share(random_), share(random_), bondUm_ * share(random_),
                 meanTipRadiusUm * (0.5 + share(random_)), life(random_)};
}

void GroundSurface::print(const Grain& grain) {
    const double rowUm = arcUm_ / arcRows;
    const double reachRows = std::sqrt((bondUm_ - grain.sunkUm) * equivalentDiameterUm_) / rowUm;
    const double centreRow = grain.turns * arcRows;
    for (auto row = static_cast<int>(std::ceil(centreRow - reachRows)); row <= centreRow + reachRows; ++row) {
        const double sunkUm = grain.sunkUm + std::pow((row - centreRow) * rowUm, 2) / equivalentDiameterUm_;
        const double reachUm = std::sqrt(2 * grain.tipRadiusUm * std::max(bondUm_ - sunkUm, 0.0));
        const std::size_t first = wrapped(row, arcRows) * axialCells;
        for (auto cell = static_cast<int>(std::ceil((grain.xUm - reachUm) / cellUm));
             cell * cellUm <= grain.xUm + reachUm; ++cell) {
            const double offUm = cell * cellUm - grain.xUm;
            float& cutUm = wheelUm_[first + (static_cast<std::size_t>(cell) + axialCells) % axialCells];
            cutUm = std::max(cutUm, static_cast<float>(-sunkUm - offUm * offUm / (2 * grain.tipRadiusUm)));
        }
    }
}

void GroundSurface::loadBlank(double removedMm3) {
    wheelUm_.assign(arcRows * axialCells, static_cast<float>(-bondUm_));
    surfaceUm_ = wheelUm_;
    for (const Grain& grain : grains_) {
        if (grain.lifeMm3 > removedMm3)
            print(grain);
    }
}

void GroundSurface::cut(double depthUm, double wheelTurns) {
    const auto turnedCells =
        static_cast<std::ptrdiff_t>(wrapped(std::round(wheelTurns * arcRows), arcRows) * axialCells);
    std::rotate(surfaceUm_.begin(), surfaceUm_.end() - turnedCells, surfaceUm_.end());
    std::ranges::transform(surfaceUm_, wheelUm_, surfaceUm_.begin(),
                           [deeperUm = static_cast<float>(depthUm)](float beforeUm, float nowUm) {
                               return std::max(beforeUm - deeperUm, nowUm);
                           });
}

double GroundSurface::restingUm(double xUm, std::size_t row) const {
    const double ballUm = 1000 * probeRadiusMm_;
    const double reachUm = std::sqrt(2 * ballUm * bondUm_);
    const auto firstCell = static_cast<int>(std::ceil((xUm - reachUm) / cellUm));
    double highestUm = -std::numeric_limits<double>::infinity();
    std::size_t place = wrapped(firstCell, axialCells);
    for (int cell = firstCell; cell * cellUm <= xUm + reachUm; ++cell, place = (place + 1) % axialCells) {
        const double offUm = cell * cellUm - xUm;
        highestUm =
            std::max(highestUm, -surfaceUm_[row * axialCells + place] - offUm * offUm * (0.5 / ballUm));
    }
    return highestUm;
}

double GroundSurface::probeUm(double xMm, double wheelTurns) const {
    const double row = std::floor(wheelTurns * arcRows);
    return std::lerp(restingUm(1000 * xMm, wrapped(row, arcRows)),
                     restingUm(1000 * xMm, wrapped(row + 1, arcRows)), wheelTurns * arcRows - row);
}

std::vector<double> GroundSurface::stylusUm() const {
    std::vector<double> heightsUm(stylusCells);
    std::transform(surfaceUm_.begin(), surfaceUm_.begin() + stylusCells, heightsUm.begin(), std::negate());
    return heightsUm;
}

}  // namespace sparkout::simulator
