#pragma once

#include "simulator/grinder.h"
#include "simulator/machine_model.h"

#include <deque>

namespace sparkout::simulator {

/// The grinder's PLC: it measures with noise and lag, takes the overrides from its registers once a scan, and
/// watches the heartbeat.
class GrinderControl final : public MachineModel {
public:
    static constexpr quint16 safeOverridePct = 20;

    enum Input {
        WheelTorque,
        SecondTorque,
        TableTorqueLow,
        TableTorqueHigh,
        Feed,
        TableDirection,
        CrossDirection,
        Automatic,
        Cutting,
        WatchdogTripped,
        Parts,
        Overloads,
        EdgeBurns,
        Position,
    };
    enum Holding { FeedOverride = 0, CrossOverride = 1, Heartbeat = heartbeatAddress };

    GrinderControl(const Scenario& scenario, std::uint64_t seed, int mostParts);

    void step() override;
    [[nodiscard]] Registers inputs() const override;
    [[nodiscard]] const GrinderState& truth() const override { return grinder_.state(); }
    [[nodiscard]] QJsonObject points() const override;

private:
    struct Sensor {
        double lagged = 0;
        double reading = 0;
        std::deque<double> onTheWay;
    };

    void measure(Sensor& sensor, double truePct, double noisePct);
    void scan();

    bool surface_;
    Grinder grinder_;
    std::mt19937_64 noise_;
    std::normal_distribution<double> normal_;
    double meterLagS_ = 0.02;
    std::size_t meterDelaySteps_ = 0;
    Sensor wheel_;
    Sensor table_;
    Sensor second_;
    double feedOverridePct_ = 100;
    double crossOverridePct_ = 100;
    int stepsToScan_ = 0;
};

}  // namespace sparkout::simulator
