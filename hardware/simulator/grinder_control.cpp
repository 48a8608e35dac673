#include "simulator/grinder_control.h"

#include <algorithm>
#include <bit>

namespace sparkout::simulator {
namespace {

constexpr double wheelNoisePct = 0.4;
constexpr double axisNoisePct = 0.25;
constexpr int stepsPerScan = 8;
constexpr double highestOverridePct = 150;

QJsonObject overrideSetting(int address) {
    return holdingPoint(address, "uint16", 120, {{"unit", "%"}, {"safe", GrinderControl::safeOverridePct}});
}

}  // namespace

GrinderControl::GrinderControl(const Scenario& scenario, std::uint64_t seed, int mostParts)
    : surface_(scenario.kind == Scenario::Kind::Surface), grinder_(scenario, seed, mostParts), noise_(~seed) {
    holdings()[FeedOverride] = holdings()[CrossOverride] = 100;
    wheel_ = {truth().wheelTorquePct, truth().wheelTorquePct};
    if (scenario.hasSlowMeters) {
        std::uniform_real_distribution slownessS(0.1, 0.3);
        meterLagS_ = slownessS(noise_);
        meterDelaySteps_ = static_cast<std::size_t>(slownessS(noise_) / stepS);
    }
}

void GrinderControl::step() {
    if (--stepsToScan_ <= 0)
        scan();
    grinder_.step(feedOverridePct_, crossOverridePct_);
    measure(wheel_, truth().wheelTorquePct, wheelNoisePct);
    measure(table_, truth().tableTorquePct, axisNoisePct);
    measure(second_, truth().secondTorquePct, axisNoisePct);
}

void GrinderControl::measure(Sensor& sensor, double truePct, double noisePct) {
    sensor.onTheWay.push_back(truePct);
    sensor.lagged += (sensor.onTheWay.front() - sensor.lagged) * stepS / meterLagS_;
    if (sensor.onTheWay.size() > meterDelaySteps_)
        sensor.onTheWay.pop_front();
    sensor.reading = sensor.lagged + noisePct * normal_(noise_);
}

void GrinderControl::scan() {
    stepsToScan_ = stepsPerScan;
    watchHeartbeat(safeOverridePct);
    feedOverridePct_ = std::min<double>(holdings()[FeedOverride], highestOverridePct);
    crossOverridePct_ = std::min<double>(holdings()[CrossOverride], highestOverridePct);
}

GrinderControl::Registers GrinderControl::inputs() const {
    const GrinderState& state = truth();
    const auto tableBits = std::bit_cast<quint32>(static_cast<float>(std::round(table_.reading * 16) / 16));
    Registers registers{};
    registers[WheelTorque] = asInt16(10 * wheel_.reading);
    registers[SecondTorque] = asInt16(10 * second_.reading);
    registers[TableTorqueLow] = static_cast<quint16>(tableBits);
    registers[TableTorqueHigh] = static_cast<quint16>(tableBits >> 16);
    registers[Feed] = asInt16(state.feedMmMin);
    registers[TableDirection] = asInt16(state.tableDirection);
    registers[CrossDirection] = asInt16(state.crossDirection);
    registers[Automatic] = 1;
    registers[Cutting] = state.cutting ? 1 : 0;
    registers[WatchdogTripped] = watchdogTripped() ? 1 : 0;
    registers[Parts] = static_cast<quint16>(state.parts);
    registers[Overloads] = static_cast<quint16>(state.overloads);
    registers[EdgeBurns] = static_cast<quint16>(state.edgeBurns);
    registers[Position] = asInt16(10 * state.positionMm);
    return registers;
}

QJsonObject GrinderControl::points() const {
    QJsonObject signals{
        {"wheel_torque",
         inputPoint(WheelTorque, "int16",
                    {{"scale", 0.1}, {"unit", "%"}, {"warning", 55}, {"overload", Grinder::overloadPct}})},
        {surface_ ? "y_torque" : "work_torque",
         inputPoint(SecondTorque, "int16",
                    {{"scale", 0.1}, {"unit", "%"}, {"warning", 60}, {"overload", 90}})},
        {"x_torque",
         inputPoint(TableTorqueLow, "float32",
                    {{"word_order", "low-first"}, {"unit", "%"}, {"warning", 60}, {"overload", 90}})},
        {"feed", inputPoint(Feed, "uint16", {{"unit", "mm/min"}})},
        {"x_direction", inputPoint(TableDirection, "int16")},
        {"automatic", inputPoint(Automatic, "uint16")},
        {"cutting", inputPoint(Cutting, "uint16")},
        {"watchdog_tripped", inputPoint(WatchdogTripped, "uint16", {{"warning", 1}})},
        {"parts", inputPoint(Parts, "uint16")},
        {"overloads", inputPoint(Overloads, "uint16")},
        {"edge_burns", inputPoint(EdgeBurns, "uint16")},
        {"x_position", inputPoint(Position, "int16", {{"scale", 0.1}, {"unit", "mm"}})}};
    QJsonObject settings{{"feed_override", overrideSetting(FeedOverride)}};
    if (surface_) {
        signals["y_direction"] = inputPoint(CrossDirection, "int16");
        settings["cross_override"] = overrideSetting(CrossOverride);
    }
    return {{"signals", signals}, {"settings", settings}};
}

}  // namespace sparkout::simulator
