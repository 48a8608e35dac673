#pragma once

#include "simulator/grinder_state.h"

#include <QJsonObject>

#include <algorithm>
#include <array>
#include <optional>
#include <random>

namespace sparkout::simulator {

/// The slide that carries a gauge along the work.
class GaugeCarriage {
public:
    GaugeCarriage(double widthMm, double strokeMm, double travelMmS)
        : widthMm_(widthMm), strokeMm_(strokeMm), reachMm_(travelMmS * stepS) {}

    [[nodiscard]] double positionMm() const { return positionMm_; }
    /// Starts one stroke, towards the side that has room.
    void startStroke() { targetMm_ = positionMm_ + (positionMm_ < widthMm_ / 2 ? strokeMm_ : -strokeMm_); }
    void step() { positionMm_ = std::clamp(targetMm_, positionMm_ - reachMm_, positionMm_ + reachMm_); }

private:
    double widthMm_;
    double strokeMm_;
    double reachMm_;
    double positionMm_ = 4;
    double targetMm_ = positionMm_;
};

/// A mass on a damped spring whose foot is moved, at the stream's rate.
class Resonance {
public:
    Resonance(double hz, double dampingRatio);

    /// Takes the foot's place, and returns that of the mass.
    double follow(double foot);

private:
    std::array<double, 2> weights_{};
    std::array<double, 2> last_{};
};

/// The fast sensors of a travelling gauge: an accelerometer on its arm, and its size signal.
class GaugeHead {
public:
    static constexpr int samplesPerStep = 10;
    static constexpr double sampleS = stepS / samplesPerStep;
    static constexpr double accelerationUnitMS2 = 0.001;

    /// What the accelerometer adds: noise as rms, and the amplitudes of mains hum and a coolant pump.
    struct Disturbances {
        double noiseMS2 = 0.1;
        double humMS2 = 0.5;
        double pumpMS2 = 1;
    };

    GaugeHead(double diameterMm, std::uint64_t seed, const Disturbances& disturbances,
              const std::optional<Resonance>& arm = {});

    /// Adds the two columns of one row. `sizeUm` is the stock on the radius.
    void sample(double timeS, double tipUm, double sizeUm, QByteArray& samples);
    /// The stream's entry in a machine profile, without its link.
    [[nodiscard]] static QJsonObject streamProfile();

private:
    double diameterMm_;
    Disturbances disturbances_;
    std::optional<Resonance> arm_;
    std::mt19937_64 noise_;
    std::normal_distribution<double> normal_;
    std::array<double, 2> lastArmUm_{};
    double sizingUm_ = 0;
};

void appendInt32(QByteArray& samples, double raw);

}  // namespace sparkout::simulator
