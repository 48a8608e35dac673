#pragma once

#include "base/run_records.h"
#include "roughness/methods/roughness_monitor.h"

namespace sparkout {

/// Finds a travelling gauge's signals among a machine's or a run's channels, by their names, and feeds a
/// monitor.
class GaugeSignals {
public:
    /// Whether the channels are meant to be those of such a gauge.
    [[nodiscard]] static bool areAmong(const std::vector<ChannelInfo>& channels);
    /// Throws if one is missing, or has a unit that does not suit it. `source` names them in the message.
    GaugeSignals(const QString& source, const std::vector<ChannelInfo>& channels);

    [[nodiscard]] RoughnessMonitor newMonitor() const { return RoughnessMonitor(armIsAcceleration_); }
    [[nodiscard]] std::size_t armChannel() const { return arm_; }
    [[nodiscard]] std::size_t gaugeChannel() const { return gauge_; }
    [[nodiscard]] bool isPoll(std::span<const double> row) const { return !isGap(row[stage_]); }
    /// `row` starts with the first channel, and holds at least the polled ones.
    [[nodiscard]] GaugeInputs pollOf(double timeS, std::span<const double> row) const;
    void addSample(RoughnessMonitor& monitor, double timeS, double arm, double diameter) const {
        monitor.addSample(timeS, armFactor_ * arm, gaugeFactor_ * diameter);
    }
    [[nodiscard]] static QStringList names();

private:
    std::size_t arm_ = 0;
    std::size_t gauge_ = 0;
    std::size_t stage_ = 0;
    std::size_t position_ = 0;
    std::size_t wheelRpm_ = 0;
    std::optional<std::size_t> workRpm_;
    std::optional<std::size_t> dressCount_;
    bool armIsAcceleration_ = true;
    double armFactor_ = 1;
    double gaugeFactor_ = 1;
    double positionFactor_ = 1;
};

}  // namespace sparkout
