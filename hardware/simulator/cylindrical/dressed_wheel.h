#pragma once

#include "simulator/cylindrical/setup.h"
#include "simulator/ground_surface.h"

namespace sparkout::simulator {

/// A wheel from one dressing to the next: its size, sharpness, grit and lobes.
class DressedWheel {
public:
    /// It starts new, and dressed with the job's overlap. `setup` must outlive it.
    DressedWheel(const CylindricalSetup& setup, std::uint64_t seed);

    void dress(double overlap);
    /// How long the dresser takes to cross the cutting width.
    [[nodiscard]] double dressingS(double overlap) const;
    /// Chatter wears it unevenly, and so speeds up its lobes.
    void wear(double volumeMm3, double chatterUm);

    [[nodiscard]] int dressings() const { return dressings_; }
    [[nodiscard]] double diameterMm() const { return diameterMm_; }
    /// The drive holds the surface speed.
    [[nodiscard]] double hz() const { return hz_; }
    /// Since the last dressing.
    [[nodiscard]] double removedMm3() const { return removedMm3_; }
    /// The radius lost since then, of which the control knows nothing.
    [[nodiscard]] double wornUm() const { return wornUm_; }
    /// Force, as a multiple of that of a wheel that has just been run in.
    [[nodiscard]] double dullness() const { return dullness_; }
    [[nodiscard]] double lobesUm() const { return lobesUm_; }
    [[nodiscard]] const Grit& grit() const { return grit_; }
    [[nodiscard]] std::uint64_t grainSeed() const;

private:
    void renew(double overlap);

    const CylindricalSetup* setup_;
    std::uint64_t seed_;
    int dressings_ = 0;
    double diameterMm_;
    double hz_ = 0;
    double dressedDullness_ = 1;
    double lifeMm3_ = 1;
    double removedMm3_ = 0;
    double wornUm_ = 0;
    double dullness_ = 1;
    double lobesUm_ = 0;
    Grit grit_;
};

}  // namespace sparkout::simulator
