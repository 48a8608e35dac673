#include "roughness/gauge_signals.h"

#include "base/error.h"
#include "base/text.h"
#include "text/length_unit.h"

#include <QHash>

namespace sparkout {

namespace {

std::optional<std::size_t> indexOfChannel(const std::vector<ChannelInfo>& channels, const QString& name) {
    const auto found = std::ranges::find(channels, name, &ChannelInfo::name);
    return found == channels.end() ? std::nullopt
                                   : std::optional(static_cast<std::size_t>(found - channels.begin()));
}

}  // namespace

QStringList GaugeSignals::names() {
    return {"gauge_arm", "gauge_diameter", "stage", "gauge_x", "wheel_rpm", "work_rpm", "dress_count"};
}

bool GaugeSignals::areAmong(const std::vector<ChannelInfo>& channels) {
    return indexOfChannel(channels, "gauge_arm").has_value();
}

GaugeSignals::GaugeSignals(const QString& source, const std::vector<ChannelInfo>& channels)
    : workRpm_(indexOfChannel(channels, "work_rpm")), dressCount_(indexOfChannel(channels, "dress_count")) {
    for (const auto& [name, index] : {std::pair{"gauge_arm", &arm_},
                                      {"gauge_diameter", &gauge_},
                                      {"stage", &stage_},
                                      {"gauge_x", &position_},
                                      {"wheel_rpm", &wheelRpm_}}) {
        const auto found = indexOfChannel(channels, name);
        if (!found)
            throw Error({source}, Text::tr("roughness needs a channel %1, and there is none").arg(name));
        *index = *found;
    }
    const auto microns = [&](std::size_t index) {
        const ChannelInfo& channel = channels[index];
        const auto found = micronsPer(channel.unit.isEmpty() && index != arm_ ? "mm" : channel.unit);
        if (!found)
            throw Error({source, 0, channel.name},
                        (index == arm_ ? Text::tr("its unit, %1, is not m/s², g or a length")
                                       : Text::tr("its unit, %1, is not a length"))
                            .arg(inQuotes(channel.unit)));
        return *found;
    };
    static const QHash<QString, double> accelerations{
        {"m/s²", 1e6}, {"m/s2", 1e6}, {"m/s^2", 1e6}, {"g", 9.80665e6}};
    armIsAcceleration_ = accelerations.contains(channels[arm_].unit);
    armFactor_ = armIsAcceleration_ ? accelerations[channels[arm_].unit] : microns(arm_);
    gaugeFactor_ = microns(gauge_) / 2;
    positionFactor_ = microns(position_) / 1000;
}

GaugeInputs GaugeSignals::pollOf(double timeS, std::span<const double> row) const {
    return {timeS,
            row[stage_],
            positionFactor_ * row[position_],
            row[wheelRpm_],
            workRpm_ ? row[*workRpm_] : gap,
            dressCount_ ? row[*dressCount_] : gap};
}

}  // namespace sparkout
