#include "simulator/vibrating_machine.h"

#include <QtEndian>

#include <numbers>

namespace sparkout::simulator {

namespace {

constexpr int readingsPerStep = 10;
constexpr int movesPerReading = 4;
constexpr double readingS = stepS / readingsPerStep;
constexpr double moveS = readingS / movesPerReading;
constexpr double slowestSpindleRpm = 60;
constexpr double spindleRpmPerS = 4000;
constexpr double depthLagS = 0.2;
constexpr double depthUnitMm = 0.001;
constexpr double unbalanceUnitN = 0.1;
constexpr double infeedUnitUm = 0.1;
/// The material is uneven, and the chip breaks: the force varies by this share, over about a millisecond.
constexpr double forceNoiseShare = 0.02;
constexpr double forceNoiseLagS = 0.001;
constexpr double sensorNoiseMS2 = 0.3;
constexpr double humMS2 = 0.2;
constexpr double partChangeS = 2;
constexpr double runUpS = 1;
constexpr double noseDepthMm = 0.08;
constexpr double partHardnessSpread = 0.02;

}  // namespace

VibratingMachine::VibratingMachine(const VibrationSetup& setup, std::uint64_t seed)
    : setup_(setup), random_(seed), rpm_(setup.rpm), feedUmRev_(setup.feedUmRev),
      leftUm_(static_cast<std::size_t>(60 / slowestSpindleRpm / moveS) + 4) {
    holdings()[FeedOverride] = 100;
    holdings()[SpeedSetting] = static_cast<quint16>(setup.rpm);
    holdings()[DepthSetting] = static_cast<quint16>(std::lround(setup.depthMm / depthUnitMm));
    holdings()[UnbalanceSetting] = static_cast<quint16>(std::lround(setup.unbalanceN / unbalanceUnitN));
    if (setup.wheelRpm > 0)
        holdings()[InfeedSetting] = static_cast<quint16>(std::lround(setup.feedUmRev / infeedUnitUm));
}

double VibratingMachine::surfaceOneTurnAgoUm() const {
    const double movesAgo = 60 / rpm_ / moveS;
    const auto whole = static_cast<std::size_t>(movesAgo);
    const std::size_t later = (now_ + leftUm_.size() - whole) % leftUm_.size();
    const double laterUm = leftUm_[later];
    return laterUm + (leftUm_[later == 0 ? leftUm_.size() - 1 : later - 1] - laterUm) *
                         (movesAgo - static_cast<double>(whole));
}

double VibratingMachine::move(double feedUm, double cuttingNUm, double shakeN) {
    now_ = (now_ + 1) % leftUm_.size();
    const double standingUm = feedUm + surfaceOneTurnAgoUm();
    // The contact yields in series with the cut. A tool that has jumped out leaves the surface as it was.
    const double chipUm = std::max(0.0, (standingUm - shiftUm_) / (1 + cuttingNUm * setup_.contactUmN));
    leftUm_[now_] = cuttingNUm > 0 ? standingUm - chipUm : shiftUm_;
    forceN_ = cuttingNUm * chipUm;

    const double naturalRadS = 2 * std::numbers::pi * setup_.modeHz;
    const double pushUmS2 = naturalRadS * naturalRadS * ((forceN_ + shakeN) / setup_.stiffnessNUm - shiftUm_);
    const double drag = setup_.dampingRatio * naturalRadS * moveS;
    const double beforeUmS =
        std::exchange(speedUmS_, (speedUmS_ * (1 - drag) + pushUmS2 * moveS) / (1 + drag));
    shiftUm_ += speedUmS_ * moveS;
    return 1e-6 * (speedUmS_ - beforeUmS) / moveS;
}

void VibratingMachine::followProgram() {
    const bool endless = setup_.partS == 0;
    const double partS = partChangeS + runUpS + setup_.partS;
    const double sinceLoadingS = std::fmod(state_.timeS, partS);
    const bool wasBetween = std::exchange(betweenParts_, !endless && sinceLoadingS < partChangeS);
    if (endless || steps_ == 1 || (wasBetween && !betweenParts_)) {
        wantedRpm_ = std::max<double>(holdings()[SpeedSetting], slowestSpindleRpm);
        wantedDepthMm_ = holdings()[DepthSetting] * depthUnitMm;
        feedUmRev_ = setup_.wheelRpm > 0 ? holdings()[InfeedSetting] * infeedUnitUm : setup_.feedUmRev;
        partHardness_ = endless ? 1 : 1 + partHardnessSpread * normal_(random_);
    }
    state_.parts = endless ? 0 : static_cast<int>(state_.timeS / partS);
    const bool engaged = endless || sinceLoadingS >= partChangeS + runUpS;
    state_.cutting = engaged && wantedDepthMm_ > 0 && holdings()[FeedOverride] > 0;
    rpm_ = std::clamp(wantedRpm_, rpm_ - spindleRpmPerS * stepS, rpm_ + spindleRpmPerS * stepS);
    depthMm_ += ((engaged ? wantedDepthMm_ : 0) - depthMm_) * stepS / depthLagS;
    state_.cuttingNUm = partHardness_ *
                        (setup_.ksNMm2 * depthMm_ - setup_.noseNMm * std::expm1(-depthMm_ / noseDepthMm)) /
                        1000;
}

void VibratingMachine::step() {
    state_.timeS = static_cast<double>(++steps_) * stepS;
    watchHeartbeat(0);
    followProgram();
    const double shakerRadS = (setup_.wheelRpm > 0 ? setup_.wheelRpm : rpm_) * std::numbers::pi / 30;
    double squaresMS2 = 0;
    for (int reading = 0; reading < readingsPerStep; ++reading) {
        hardness_ += -hardness_ * readingS / forceNoiseLagS +
                     forceNoiseShare * std::sqrt(2 * readingS / forceNoiseLagS) * normal_(random_);
        shakerRad_ = std::fmod(shakerRad_ + shakerRadS * readingS, 2 * std::numbers::pi);
        const double shakeN = holdings()[UnbalanceSetting] * unbalanceUnitN *
                              (std::sin(shakerRad_) + 0.1 * std::sin(2 * shakerRad_));
        double accelerationMS2 = 0;
        for (int i = 0; i < movesPerReading; ++i)
            accelerationMS2 += move(feedUmRev_ * holdings()[FeedOverride] / 100,
                                    state_.cuttingNUm * (1 + hardness_), shakeN) /
                               movesPerReading;
        squaresMS2 += accelerationMS2 * accelerationMS2;
        const double noiseMS2 = sensorNoiseMS2 * normal_(random_);
        if (samples() != nullptr) {
            const double timeS = state_.timeS + reading * readingS;
            std::array<char, 4> bytes{};
            qToLittleEndian(static_cast<float>(accelerationMS2 + noiseMS2 +
                                               humMS2 * std::sin(100 * std::numbers::pi * timeS)),
                            bytes.data());
            samples()->append(bytes.data(), bytes.size());
        }
    }
    state_.vibrationMS2 = std::sqrt(squaresMS2 / readingsPerStep);
    meanForceN_ += (forceN_ - meanForceN_) * stepS / 0.05;
    state_.wheelTorquePct = 5 + 100 * meanForceN_ / setup_.ratedForceN;
}

MachineModel::Registers VibratingMachine::inputs() const {
    Registers registers{};
    registers[Load] = asInt16(10 * state_.wheelTorquePct);
    registers[SpindleRpm] = asInt16(rpm_);
    registers[Depth] = asInt16(depthMm_ / depthUnitMm);
    registers[Cutting] = state_.cutting ? 1 : 0;
    registers[WheelRpm] = asInt16(setup_.wheelRpm);
    registers[Thrust] = asInt16(10 * meanForceN_);
    registers[WatchdogTripped] = watchdogTripped() ? 1 : 0;
    registers[BetweenParts] = betweenParts_ ? 1 : 0;
    if (setup_.wheelRpm > 0)
        registers[Infeed] = asInt16(feedUmRev_ / infeedUnitUm);
    return registers;
}

QJsonObject VibratingMachine::points() const {
    const bool grinds = setup_.wheelRpm > 0;
    const QJsonObject millimetres{{"scale", depthUnitMm}, {"unit", "mm"}};
    const QJsonObject speed{{"unit", "rpm"}};
    QJsonObject signals{
        {grinds ? "wheel_torque" : "spindle_torque",
         inputPoint(Load, "int16", {{"scale", 0.1}, {"unit", "%"}, {"warning", 70}, {"overload", 90}})},
        {grinds ? "work_rpm" : "spindle_rpm", inputPoint(SpindleRpm, "uint16", speed)},
        {grinds ? "width" : "depth", inputPoint(Depth, "uint16", millimetres)},
        {"cutting", inputPoint(Cutting, "uint16")},
        {"thrust", inputPoint(Thrust, "int16", {{"scale", 0.1}, {"unit", "N"}})},
        {"watchdog_tripped", inputPoint(WatchdogTripped, "uint16", {{"warning", 1}})}};
    if (setup_.partS > 0)
        signals["between_parts"] = inputPoint(BetweenParts, "uint16");
    QJsonObject settings{{"feed_override", holdingPoint(FeedOverride, "uint16", 120, {{"unit", "%"}})},
                         {"speed_rpm", holdingPoint(SpeedSetting, "uint16", 3 * setup_.rpm, speed)},
                         {grinds ? "width_mm" : "depth_mm",
                          holdingPoint(DepthSetting, "uint16", grinds ? 30 : 10, millimetres)},
                         {"unbalance_n", holdingPoint(UnbalanceSetting, "uint16", 200,
                                                      {{"scale", unbalanceUnitN}, {"unit", "N"}})}};
    if (grinds) {
        const QJsonObject microns{{"scale", infeedUnitUm}, {"unit", "µm"}};
        signals["wheel_rpm"] = inputPoint(WheelRpm, "uint16", speed);
        signals["infeed"] = inputPoint(Infeed, "uint16", microns);
        settings["infeed_um"] = holdingPoint(InfeedSetting, "uint16", 50, microns);
    }
    return {{"signals", signals}, {"settings", settings}};
}

QJsonObject VibratingMachine::streamProfile() const {
    return {{"format", "float32"},
            {"rate_hz", std::round(1 / readingS)},
            {"columns", 1},
            {"channels", QJsonObject{{"vibration", QJsonObject{{"column", 0}, {"unit", "m/s²"}}}}}};
}

}  // namespace sparkout::simulator
