#pragma once

#include "simulator/grinder_state.h"

#include <QJsonObject>

#include <array>

namespace sparkout::simulator {

/// A simulated machine behind its registers.
class MachineModel {
public:
    static constexpr std::size_t registerCount = 32;
    /// Each machine has its wheel torque at input 0, its feed override at holding 0, and its heartbeat here.
    static constexpr std::size_t heartbeatAddress = 10;
    using Registers = std::array<quint16, registerCount>;

    MachineModel() = default;
    MachineModel& operator=(const MachineModel&) = delete;
    virtual ~MachineModel() = default;

    /// Moves on by `stepS`.
    virtual void step() = 0;
    [[nodiscard]] virtual Registers inputs() const = 0;
    [[nodiscard]] virtual const GrinderState& truth() const = 0;
    /// The `signals` and `settings` of its machine profile.
    [[nodiscard]] virtual QJsonObject points() const = 0;

    /// The entry of its fast stream in a machine profile, without the link. Empty if it has none.
    [[nodiscard]] virtual QJsonObject streamProfile() const { return {}; }

    [[nodiscard]] Registers& holdings() { return holdings_; }
    /// Each step adds its stream's rows to `samples`. With none, they are not worked out.
    void streamInto(QByteArray* samples) { samples_ = samples; }

protected:
    /// A copy has the same registers, and no stream.
    MachineModel(const MachineModel& other)
        : holdings_(other.holdings_), lastHeartbeat_(other.lastHeartbeat_),
          lastHeartbeatS_(other.lastHeartbeatS_), watchdogTripped_(other.watchdogTripped_) {}

    /// Lowers the feed override to `safeRaw` once the heartbeat has stood still for a second.
    void watchHeartbeat(quint16 safeRaw);
    [[nodiscard]] QByteArray* samples() const { return samples_; }
    [[nodiscard]] bool watchdogTripped() const { return watchdogTripped_; }
    [[nodiscard]] bool pcIsInCharge() const { return lastHeartbeat_ != 0 && !watchdogTripped_; }

private:
    Registers holdings_{};
    QByteArray* samples_ = nullptr;
    quint16 lastHeartbeat_ = 0;
    double lastHeartbeatS_ = 0;
    bool watchdogTripped_ = false;
};

[[nodiscard]] quint16 asInt16(double value);
/// A point of a machine profile, with the keys of `more` added.
[[nodiscard]] QJsonObject inputPoint(int address, const QString& type, const QJsonObject& more = {});
[[nodiscard]] QJsonObject holdingPoint(int address, const QString& type, double max,
                                       const QJsonObject& more = {});

}  // namespace sparkout::simulator
