#pragma once

#include "simulator/cylindrical/polled_sensors.h"
#include "simulator/gauge_head.h"

namespace sparkout::simulator {

/// The grain-level surface and the 10 kHz stream of the cylindrical grinder. It only watches the machine, so
/// it can be left out or started late without changing anything.
class FastChannels {
public:
    /// `setup` must outlive it and its copies.
    FastChannels(const CylindricalSetup& setup, std::uint64_t seed);

    /// Adds the rows of the step that ends at `timeS`.
    void step(double timeS, const GrindingZone& zone, const PolledSensors& sensors, double gaugeMm,
              QByteArray& samples);
    /// The surface as the wheel has left it by now.
    [[nodiscard]] const GroundSurface& surface(const GrindingZone& zone);
    /// The stream's entry in a machine profile, without its link.
    [[nodiscard]] static QJsonObject streamProfile();

private:
    /// What changes so slowly that it is drawn straight from one step to the next.
    struct Pose {
        double timeS = -1;
        double gaugeMm = 0;
        double fingerUm = 0;
        double sizeUm = 0;
    };

    /// Moves the wheel head on by one sample. Returns its acceleration in m/s².
    double shake(const GrindingZone& zone);

    const CylindricalSetup* setup_;
    GaugeHead head_;
    Resonance mode_;
    Dice dice_;
    std::optional<GroundSurface> surface_;
    int marksSerial_ = 0;
    std::size_t passes_ = 0;
    double meanProbeUm_ = 0;
    Pose pose_;
    double lastCutS_ = 0;
    double wheelTurns_ = 0;
    double chatterTurns_ = 0;
    double wavesUm_ = 0;  ///< Of chatter and lobes, at this sample.
    double swungIn_ = 0;
    double freeUm_ = 0;
    double forcedUm_ = 0;
    std::array<double, 2> lastHeadUm_{};
};

/// The rms acceleration of the wheel head, from unbalance, lobes and chatter.
[[nodiscard]] double headVibrationMS2(const CylindricalSetup& setup, const GrindingZone& zone);

}  // namespace sparkout::simulator
