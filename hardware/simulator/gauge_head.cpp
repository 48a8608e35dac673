#include "simulator/gauge_head.h"

#include <QtEndian>

#include <numbers>

namespace sparkout::simulator {

namespace {

constexpr double diameterUnitMm = 0.00001;
constexpr double sizingNoiseUm = 0.05;
constexpr double sizingLagS = 0.0005;
constexpr double mainsHz = 50;
constexpr double pumpHz = 315;

}  // namespace

Resonance::Resonance(double hz, double dampingRatio) {
    const double turnRad = 2 * std::numbers::pi * hz * GaugeHead::sampleS;
    const double decay = std::exp(-dampingRatio * turnRad);
    weights_ = {2 * decay * std::cos(turnRad * std::sqrt(1 - dampingRatio * dampingRatio)), -decay * decay};
}

double Resonance::follow(double foot) {
    last_ = {foot + weights_[0] * (last_[0] - foot) + weights_[1] * (last_[1] - foot), last_[0]};
    return last_[0];
}

GaugeHead::GaugeHead(double diameterMm, std::uint64_t seed, const Disturbances& disturbances,
                     const std::optional<Resonance>& arm)
    : diameterMm_(diameterMm), disturbances_(disturbances), arm_(arm), noise_(seed ^ 0x5EEDU) {}

void GaugeHead::sample(double timeS, double tipUm, double sizeUm, QByteArray& samples) {
    const double armUm = arm_ ? arm_->follow(tipUm) : tipUm;
    double accelerationMS2 = 1e-6 * (armUm - 2 * lastArmUm_[0] + lastArmUm_[1]) / (sampleS * sampleS) +
                             disturbances_.noiseMS2 * normal_(noise_);
    lastArmUm_ = {armUm, lastArmUm_[0]};
    accelerationMS2 += disturbances_.humMS2 * std::sin(2 * std::numbers::pi * mainsHz * timeS);
    accelerationMS2 += disturbances_.pumpMS2 * std::sin(2 * std::numbers::pi * pumpHz * timeS);
    sizingUm_ += (sizeUm - sizingUm_) * sampleS / sizingLagS;
    appendInt32(samples, accelerationMS2 / accelerationUnitMS2);
    appendInt32(samples,
                (diameterMm_ + (sizingUm_ + sizingNoiseUm * normal_(noise_)) / 500) / diameterUnitMm);
}

QJsonObject GaugeHead::streamProfile() {
    return {{"format", "int32"},
            {"rate_hz", std::round(1 / sampleS)},
            {"columns", 2},
            {"channels",
             QJsonObject{
                 {"gauge_arm", QJsonObject{{"column", 0}, {"scale", accelerationUnitMS2}, {"unit", "m/s²"}}},
                 {"gauge_diameter", QJsonObject{{"column", 1}, {"scale", diameterUnitMm}, {"unit", "mm"}}}}}};
}

void appendInt32(QByteArray& samples, double raw) {
    std::array<char, 4> bytes{};
    qToLittleEndian(static_cast<qint32>(std::lround(std::clamp(raw, -2e9, 2e9))), bytes.data());
    samples.append(bytes.data(), bytes.size());
}

}  // namespace sparkout::simulator
