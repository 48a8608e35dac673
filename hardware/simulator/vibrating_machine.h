#pragma once

#include "simulator/machine_model.h"
#include "simulator/scenario.h"

#include <random>

namespace sparkout::simulator {

/// A lathe or plunge grinder in one endless cut or part by part, whose tool has one mode and meets the waves
/// that it left a revolution ago. Chatter is whatever grows out of that.
class VibratingMachine final : public MachineModel {
public:
    enum Input { Load, SpindleRpm, Depth, Cutting, WheelRpm, Thrust, WatchdogTripped, BetweenParts, Infeed };
    enum Holding { FeedOverride, SpeedSetting, DepthSetting, UnbalanceSetting, InfeedSetting };

    VibratingMachine(const VibrationSetup& setup, std::uint64_t seed);

    void step() override;
    [[nodiscard]] Registers inputs() const override;
    [[nodiscard]] const GrinderState& truth() const override { return state_; }
    [[nodiscard]] QJsonObject points() const override;
    [[nodiscard]] QJsonObject streamProfile() const override;

private:
    /// Takes speed and depth from the registers: at once in an endless cut, or else as each part starts.
    void followProgram();
    /// Returns the acceleration in m/s².
    double move(double feedUm, double cuttingNUm, double shakeN);
    [[nodiscard]] double surfaceOneTurnAgoUm() const;

    VibrationSetup setup_;
    GrinderState state_;
    std::int64_t steps_ = 0;
    std::mt19937_64 random_;
    std::normal_distribution<double> normal_;
    double rpm_;
    double wantedRpm_ = 0;
    double wantedDepthMm_ = 0;
    double feedUmRev_;
    double partHardness_ = 1;
    double depthMm_ = 0;
    double shakerRad_ = 0;
    double hardness_ = 0;
    double shiftUm_ = 0;  ///< Of the tool, away from the work.
    double speedUmS_ = 0;
    double forceN_ = 0;
    double meanForceN_ = 0;
    std::vector<double> leftUm_;  ///< A ring in time of how much the tool has left standing.
    std::size_t now_ = 0;
    bool betweenParts_ = false;
};

}  // namespace sparkout::simulator
