#pragma once

#include "simulator/machine_model.h"
#include "simulator/scenario.h"

namespace sparkout::simulator {

/// The register set and ticket that every plunge grinder has.
struct PlungeRegisters {
    enum Input {
        WheelTorque,
        Stage,
        Force,
        Diameter = 4,
        Slide = 6,
        Power = 8,
        WatchdogTripped,
        Parts,
        DressCount,
        CycleRequest,
        WorkRpm,
        SizeSignals,
        GaugePosition,
        WheelRpm
    };
    enum Holding { FeedOverride, DressRequest, CycleTicket, Cycle = 12 };

    static constexpr quint16 fullOverrideRaw = 1000;
    static constexpr quint16 safeOverrideRaw = 200;
    static constexpr quint16 highestRequest = 30'000;
    static constexpr double cycleUnit = 0.01;
    static constexpr double gaugeStepMm = 0.0001;
};

/// What the sensors and the slide of a plunge grinder report.
struct PlungeReadings {
    double powerW = 0;
    double ratedPowerW = 0;
    double forceN = 0;
    double diameterMm = 0;
    double slideUm = 0;
    double revolutionS = 0;
    double gaugePositionMm = 0;
    double wheelHz = 0;
    quint16 request = 0;
    bool watchdogTripped = false;
};

/// In what the profiles of plunge grinders differ.
struct PlungeFittings {
    bool forceSensor = true;
    double probeRadiusMm = 0;  ///< 0 for a gauge that does not travel.
    double mostMoveUm = 150;
    double mostSparkOutRev = 100;
};

[[nodiscard]] MachineModel::Registers plungeInputs(const PlungeReadings& readings, const GrinderState& state);
[[nodiscard]] QJsonObject plungePoints(const PlungeFittings& fittings);
[[nodiscard]] StoredCycle cycleIn(const MachineModel::Registers& holdings);
/// Writes a cycle and its ticket, as a PC would.
void pushCycle(MachineModel& machine, const StoredCycle& cycle);

}  // namespace sparkout::simulator
