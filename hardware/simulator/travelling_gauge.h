#pragma once

#include "simulator/gauge_head.h"
#include "simulator/ground_surface.h"
#include "simulator/plunge_contact.h"

namespace sparkout::simulator {

/// A sizing gauge that travels along the work, with an accelerometer on its arm.
class TravellingGauge {
public:
    static constexpr double strokeMm = 6;

    TravellingGauge(const PlungeSetup& setup, const PlungeContact& contact, std::uint64_t seed);

    [[nodiscard]] GroundSurface& surface() { return surface_; }
    [[nodiscard]] double positionMm() const { return carriage_.positionMm(); }
    [[nodiscard]] double wheelHz() const;
    void startStroke() { carriage_.startStroke(); }
    /// Moves on by `stepS`. With `samples`, it adds what the sensors give meanwhile.
    void step(double timeS, QByteArray* samples);

private:
    void sample(double timeS, double xMm, double radiusUm, QByteArray& samples);

    const PlungeSetup& setup_;
    const PlungeContact& contact_;
    GroundSurface surface_;
    GaugeCarriage carriage_;
    GaugeHead head_;
    double lastCutS_ = 0;
    double nextPassS_ = 0;
    double radiusUm_ = 0;
};

}  // namespace sparkout::simulator
