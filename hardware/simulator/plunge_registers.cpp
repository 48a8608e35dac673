#include "simulator/plunge_registers.h"

#include <algorithm>
#include <cmath>

namespace sparkout::simulator {
namespace {

void putInt32(MachineModel::Registers& registers, std::size_t address, double value) {
    const auto bits = static_cast<quint32>(std::lround(value));
    registers.at(address) = static_cast<quint16>(bits >> 16U);
    registers.at(address + 1) = static_cast<quint16>(bits);
}

/// Calls `visit` with each value of a cycle and the address of its two registers.
template <typename Cycle, typename Visit>
void forEachValue(Cycle& cycle, const Visit& visit) {
    std::size_t address = PlungeRegisters::Cycle;
    for (auto* values : {&cycle.feedsUmRev, &cycle.signalsUm, &cycle.movesUm}) {
        for (auto& value : *values)
            visit(value, std::exchange(address, address + 2));
    }
    visit(cycle.sparkOutRev, address);
}

}  // namespace

StoredCycle cycleIn(const MachineModel::Registers& holdings) {
    StoredCycle cycle;
    forEachValue(cycle, [&](double& value, std::size_t address) {
        value = PlungeRegisters::cycleUnit * (65536.0 * holdings.at(address) + holdings.at(address + 1));
    });
    return cycle;
}

void pushCycle(MachineModel& machine, const StoredCycle& cycle) {
    forEachValue(cycle, [&](double value, std::size_t address) {
        putInt32(machine.holdings(), address, std::max(value, 0.0) / PlungeRegisters::cycleUnit);
    });
    machine.holdings()[PlungeRegisters::CycleTicket] = machine.inputs()[PlungeRegisters::CycleRequest];
}

MachineModel::Registers plungeInputs(const PlungeReadings& readings, const GrinderState& state) {
    using enum PlungeRegisters::Input;
    MachineModel::Registers registers{};
    registers[WheelTorque] = asInt16(1000 * readings.powerW / readings.ratedPowerW);
    registers[Stage] = state.plunge.stage;
    putInt32(registers, Force, 10 * readings.forceN);
    putInt32(registers, Diameter, readings.diameterMm / PlungeRegisters::gaugeStepMm);
    putInt32(registers, Slide, 10 * readings.slideUm);
    registers[Power] = asInt16(readings.powerW);
    registers[WatchdogTripped] = readings.watchdogTripped ? 1 : 0;
    registers[Parts] = static_cast<quint16>(state.parts);
    registers[DressCount] = static_cast<quint16>(state.plunge.dressings);
    registers[CycleRequest] = readings.request;
    registers[WorkRpm] = asInt16(600 / readings.revolutionS);
    registers[SizeSignals] =
        asInt16(state.cutting ? std::max(0, state.plunge.stage - PlungeState::Rough) : 0);
    registers[GaugePosition] = asInt16(1000 * readings.gaugePositionMm);
    registers[WheelRpm] = asInt16(60 * readings.wheelHz);
    return registers;
}

QJsonObject plungePoints(const PlungeFittings& fittings) {
    using enum PlungeRegisters::Input;
    using enum PlungeRegisters::Holding;
    const auto scaled = [](double scale, const QString& unit) {
        return QJsonObject{{"scale", scale}, {"unit", unit}};
    };
    QJsonObject signals{
        {"wheel_torque", inputPoint(WheelTorque, "int16",
                                    {{"scale", 0.1}, {"unit", "%"}, {"warning", 70}, {"overload", 90}})},
        {"stage", inputPoint(Stage, "uint16")},
        {"infeed_force", inputPoint(Force, "int32", scaled(0.1, "N"))},
        {"diameter", inputPoint(Diameter, "int32", scaled(PlungeRegisters::gaugeStepMm, "mm"))},
        {"slide", inputPoint(Slide, "int32", scaled(0.1, "µm"))},
        {"spindle_power", inputPoint(Power, "int16", scaled(1, "W"))},
        {"watchdog_tripped", inputPoint(WatchdogTripped, "uint16", {{"warning", 1}})},
        {"parts", inputPoint(Parts, "uint16")},
        {"dress_count", inputPoint(DressCount, "uint16")},
        {"cycle_request", inputPoint(CycleRequest, "uint16")},
        {"work_rpm", inputPoint(WorkRpm, "uint16", scaled(0.1, "rpm"))},
        {"size_signals", inputPoint(SizeSignals, "uint16")}};
    QJsonObject settings{
        {"feed_override",
         holdingPoint(FeedOverride, "uint16", 250,
                      {{"scale", 0.1}, {"unit", "%"}, {"safe", PlungeRegisters::safeOverrideRaw / 10}})},
        {"dress_request", holdingPoint(DressRequest, "uint16", 1)},
        {"cycle_ticket", holdingPoint(CycleTicket, "uint16", PlungeRegisters::highestRequest)}};
    int address = Cycle;
    const auto add = [&](const QStringList& names, double max, const QString& unit) {
        for (const QString& name : names)
            settings["cycle_" + name] = holdingPoint(std::exchange(address, address + 2), "uint32", max,
                                                     scaled(PlungeRegisters::cycleUnit, unit));
    };
    add({"rough_um_rev", "semi_um_rev", "fine_um_rev"}, 40, "µm/rev");
    add({"rough_end_um", "semi_end_um", "fine_end_um"}, 500, "µm");
    add({"entry_um", "relief_um", "back_off_um"}, fittings.mostMoveUm, "µm");
    add({"spark_out_rev"}, fittings.mostSparkOutRev, "rev");
    QJsonObject points{{"settings", settings}};
    if (fittings.probeRadiusMm > 0) {
        signals["gauge_x"] = inputPoint(GaugePosition, "uint16", scaled(0.001, "mm"));
        signals["wheel_rpm"] = inputPoint(WheelRpm, "uint16", scaled(1, "rpm"));
        points["probe_radius_mm"] = fittings.probeRadiusMm;
    }
    if (!fittings.forceSensor)
        signals.remove("infeed_force");
    points["signals"] = signals;
    return points;
}

}  // namespace sparkout::simulator
