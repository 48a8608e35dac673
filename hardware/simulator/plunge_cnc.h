#pragma once

#include "simulator/cycle_run.h"
#include "simulator/plunge_registers.h"
#include "simulator/travelling_gauge.h"

namespace sparkout::simulator {

/// The control of a plunge grinder, with its slide, gauge and sensors. It runs each cycle by itself: a pushed
/// one if the ticket answers its request, and else its own.
class PlungeCnc final : public MachineModel, public PlungeRegisters {
public:
    /// With `mostParts` above 0 it stands still after that many.
    PlungeCnc(const PlungeSetup& setup, std::uint64_t seed, int mostParts);
    Q_DISABLE_COPY_MOVE(PlungeCnc)
    ~PlungeCnc() override = default;

    void step() override;
    [[nodiscard]] Registers inputs() const override;
    [[nodiscard]] const GrinderState& truth() const override { return state_; }
    [[nodiscard]] QJsonObject points() const override;
    [[nodiscard]] QJsonObject streamProfile() const override;

private:
    void waitOrStart();
    void startCycle();
    void switchStages();
    void endSparkOut();
    void finishPart();
    void enter(PlungeState::Stage stage, double forS = 0);
    void callForCycle();
    void measure();

    PlungeSetup setup_;
    int mostParts_;
    PlungeContact contact_;
    std::optional<TravellingGauge> traveller_;
    GrinderState state_;
    std::int64_t steps_ = 0;
    std::mt19937_64 noise_;
    std::normal_distribution<double> normal_;

    CycleRun run_;
    double stageLeftS_ = 0;
    bool blankWanted_ = false;
    int partsOnWheel_ = 0;
    quint16 request_ = 1;
    double cutS_ = 0;
    double commandUm_ = 0;
    double slideUm_ = 0;

    double gaugeUm_ = 0;  ///< The stock left, with the gauge's lag.
    double thrustN_ = 0;
    double powerW_ = 0;
    double diameterReadingMm_ = 0;
    double thrustReadingN_ = 0;
    double powerReadingW_ = 0;
};

}  // namespace sparkout::simulator
