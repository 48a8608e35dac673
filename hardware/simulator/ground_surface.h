#pragma once

#include "simulator/scenario.h"

#include <random>
#include <span>

namespace sparkout::simulator {

/// The grains that a dressing leaves on a wheel.
struct Grit {
    double coverUm = 0;  ///< How far they must reach down before their scratches cover the work once.
    double arcUm = 0;    ///< The work that passes in one wheel revolution, at which that holds.
    double equivalentDiameterUm = 0;
    double halfLifeMm3 = 0;  ///< They break out at random, and half are gone after this volume.
};

/// One work revolution under the wheel, as `GroundSurface::cut` takes it.
struct WheelPass {
    double depthUm = 0;
    double wheelTurns = 0;
};

/// A patch of the work's surface as the wheel's grains cut it: some millimetres along the axis, by the arc
/// that passes in one wheel revolution. The patch repeats both ways. Cells hold how deep they are cut, in µm.
class GroundSurface {
public:
    static constexpr double cellUm = 2;

    GroundSurface(const PlungeSetup& setup, std::uint64_t seed);
    /// Under a wheel with this grit, and not yet loaded. The work moves `arcUm` in a wheel revolution.
    GroundSurface(const Grit& grit, double arcUm, double probeRadiusMm, std::uint64_t seed);

    /// The Ra that such a surface has on average after these passes. It places no grain, and so is quick.
    [[nodiscard]] static double expectedRaUm(const Grit& grit, double arcUm, double removedMm3,
                                             std::span<const WheelPass> passes);

    /// With another lead each time.
    void dress();
    /// The wheel keeps its present wear for the whole part.
    void loadBlank(double removedMm3);
    /// One work revolution, in which the wheel stands `depthUm` deeper than in the last, and turns
    /// `wheelTurns` times.
    void cut(double depthUm, double wheelTurns);

    /// The height at which a ball rests on it, above the wheel's outermost grain.
    [[nodiscard]] double probeUm(double xMm, double wheelTurns) const;
    /// The heights along the axis, as a stylus with a sharp tip finds them.
    [[nodiscard]] std::vector<double> stylusUm() const;

private:
    struct Grain {
        double xUm;
        double turns;
        double sunkUm;  ///< Below the outermost.
        double tipRadiusUm;
        double lifeMm3;
    };

    void scatter(const Grit& grit);
    void print(const Grain& grain);
    [[nodiscard]] double restingUm(double xUm, std::size_t row) const;

    double probeRadiusMm_;
    std::mt19937_64 random_;
    double arcUm_;
    double equivalentDiameterUm_;
    double leadShare_ = 0;
    double bondUm_ = 0;
    std::vector<Grain> grains_;
    std::vector<float> wheelUm_;  ///< What one pass alone leaves.
    std::vector<float> surfaceUm_;
};

}  // namespace sparkout::simulator
