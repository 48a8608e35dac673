#include "simulator/cylindrical/fast_channels.h"

namespace sparkout::simulator {
namespace {

constexpr double fullTurnRad = 2 * std::numbers::pi;
/// A slow wheel's marks accelerate the arm very little, so this gauge has a quiet, shielded sensor.
constexpr GaugeHead::Disturbances quietSensor{.noiseMS2 = 0.005, .humMS2 = 0.002, .pumpMS2 = 0.05};
constexpr double headNoiseMS2 = 0.02;
constexpr double headHumMS2 = 0.01;
/// Grains come and go at random: the rms push on the mode in each sample, at the roughing force.
constexpr double grainPushUm = 0.015;
/// Amplitudes change in steps of a sector, which would click.
constexpr double amplitudeShare = GaugeHead::sampleS / 0.01;

/// Regeneration is strongest a little above the natural frequency.
double chatterHzOf(const CylindricalSetup& setup) {
    return setup.structure.modeHz * (1 + setup.structure.dampingRatio);
}

/// The count of lobes that grows fastest is the first whose frequency lies above the mode.
double lobeCountOf(const CylindricalSetup& setup, const GrindingZone& zone) {
    return std::ceil(setup.structure.modeHz / zone.wheel().hz());
}

}  // namespace

FastChannels::FastChannels(const CylindricalSetup& setup, std::uint64_t seed)
    : setup_(&setup), head_(setup.job.diameterMm, seed, quietSensor,
                            Resonance(setup.gauge.armHz, setup.gauge.armDampingRatio)),
      mode_(setup.structure.modeHz, setup.structure.dampingRatio), dice_(seed, Dice::Vibration) {}

const GroundSurface& FastChannels::surface(const GrindingZone& zone) {
    const GrindingZone::Marks& marks = zone.marks();
    const bool isNew = std::exchange(marksSerial_, marks.serial) != marks.serial;
    if (isNew || !surface_) {
        surface_.emplace(zone.wheel().grit(), marks.arcUm, setup_->job.probeRadiusMm,
                         zone.wheel().grainSeed());
        surface_->loadBlank(marks.wheelRemovedMm3);
        passes_ = 0;
    } else if (passes_ == marks.passes.size()) {
        return *surface_;
    }
    for (; passes_ < marks.passes.size(); ++passes_)
        surface_->cut(marks.passes[passes_].depthUm, marks.passes[passes_].wheelTurns);
    // The ring's stock is the size that a finger feels, so the marks add nothing to it on average.
    constexpr int probes = 256;
    meanProbeUm_ = 0;
    for (int probe = 0; probe < probes; ++probe)
        meanProbeUm_ += surface_->probeUm(0.025 * probe, std::numbers::phi * probe) / probes;
    return *surface_;
}

double FastChannels::shake(const GrindingZone& zone) {
    wheelTurns_ += zone.wheel().hz() * GaugeHead::sampleS;
    chatterTurns_ += chatterHzOf(*setup_) * GaugeHead::sampleS;
    freeUm_ += (zone.chatter().freeUm - freeUm_) * amplitudeShare;
    // The offset keeps it clear of denormal numbers while the wheel is in the air.
    forcedUm_ += (zone.chatter().forcedUm + 1e-9 - forcedUm_) * amplitudeShare;
    const double wheelRad = fullTurnRad * wheelTurns_;
    const double chatterRad = fullTurnRad * chatterTurns_;
    // The contact stiffens under load, which gives strong chatter an overtone.
    wavesUm_ = freeUm_ * (std::sin(chatterRad) + 0.02 * freeUm_ * std::sin(2 * chatterRad)) +
               forcedUm_ * std::sin(lobeCountOf(*setup_, zone) * wheelRad);
    const double load = zone.forceN() / (setup_->cut.sharpnessNUm * setup_->job.roughUmRev);
    const double headUm =
        wavesUm_ + mode_.follow(grainPushUm * std::sqrt(load) * dice_.noise()) +
        setup_->structure.unbalanceUm * (std::sin(wheelRad) + 0.05 * std::sin(2 * wheelRad));
    const double bentUm = headUm - 2 * lastHeadUm_[0] + lastHeadUm_[1];
    lastHeadUm_ = {headUm, lastHeadUm_[0]};
    return 1e-6 * bentUm / (GaugeHead::sampleS * GaugeHead::sampleS);
}

void FastChannels::step(double timeS, const GrindingZone& zone, const PolledSensors& sensors, double gaugeMm,
                        QByteArray& samples) {
    const GroundSurface& ground = surface(zone);
    const Pose to{timeS, gaugeMm, zone.fingerUm(setup_->gauge.fingersDeg[0]), sensors.sizeUm(zone)};
    Pose from = std::exchange(pose_, to);
    if (timeS - from.timeS > 1.5 * stepS) {
        from = to;  // Nobody has been listening.
        swungIn_ = sensors.swungIn();
    }
    if (zone.depthUm() > 0)
        lastCutS_ = timeS;
    // Once the wheel has left, the marks stand still on the work, and their phase jumps once in each
    // revolution.
    const double turnsSinceCut =
        std::ceil((timeS - lastCutS_) / zone.revolutionS()) * zone.revolutionS() * zone.wheel().hz();
    for (int i = 1; i <= GaugeHead::samplesPerStep; ++i) {
        const double share = static_cast<double>(i) / GaugeHead::samplesPerStep;
        const double sampleAtS = timeS - stepS + i * GaugeHead::sampleS;
        const double headMS2 = shake(zone);
        swungIn_ += (sensors.swungIn() + 1e-9 - swungIn_) * amplitudeShare;
        double marksUm = ChatterGrowth::imprintShare * wavesUm_;
        if (swungIn_ > 1e-3)
            marksUm +=
                ground.probeUm(std::lerp(from.gaugeMm, to.gaugeMm, share), wheelTurns_ - turnsSinceCut) -
                meanProbeUm_;
        // The arm feels one finger, runout and all; the size is the mean of both.
        head_.sample(sampleAtS, swungIn_ * (std::lerp(from.fingerUm, to.fingerUm, share) + marksUm),
                     std::lerp(from.sizeUm, to.sizeUm, share) + swungIn_ * marksUm + sensors.nonsenseUm(),
                     samples);
        appendInt32(samples, (headMS2 + headNoiseMS2 * dice_.noise() +
                              headHumMS2 * std::sin(fullTurnRad * 50 * sampleAtS)) /
                                 GaugeHead::accelerationUnitMS2);
    }
}

QJsonObject FastChannels::streamProfile() {
    QJsonObject stream = GaugeHead::streamProfile();
    QJsonObject channels = stream["channels"].toObject();
    channels["vibration"] =
        QJsonObject{{"column", 2}, {"scale", GaugeHead::accelerationUnitMS2}, {"unit", "m/s²"}};
    stream["channels"] = channels;
    stream["columns"] = 3;
    return stream;
}

double headVibrationMS2(const CylindricalSetup& setup, const GrindingZone& zone) {
    const auto meanSquare = [](double amplitudeUm, double hz) {
        const double peakMS2 = 1e-6 * fullTurnRad * fullTurnRad * hz * hz * amplitudeUm;
        return peakMS2 * peakMS2 / 2;
    };
    return std::sqrt(meanSquare(setup.structure.unbalanceUm, zone.wheel().hz()) +
                     meanSquare(zone.chatter().forcedUm, lobeCountOf(setup, zone) * zone.wheel().hz()) +
                     meanSquare(zone.chatter().freeUm, chatterHzOf(setup)));
}

}  // namespace sparkout::simulator
