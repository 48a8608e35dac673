#include "station/frame.h"

#include "machine/control_channels.h"

namespace sparkout {

std::vector<ChannelInfo> frameChannels(const MachineProfile& profile) {
    std::vector<ChannelInfo> channels;
    for (const Signal& signal : profile.signals)
        channels.push_back({signal.name, signal.unit});
    QStringList taken = profile.signalNames();
    for (const Setting& setting : profile.settings) {
        QString name = setting.name;
        while (taken.contains(name))
            name += "_setting";
        taken.append(name);
        channels.push_back({name, setting.unit});
    }
    for (const ChannelInfo& channel : control_channels::all())
        channels.push_back(channel);
    if (profile.isPlungeGrinder())
        std::ranges::copy(control_channels::ofPlunges(), std::back_inserter(channels));
    return channels;
}

std::vector<ChannelInfo> runChannels(const MachineProfile& profile) {
    std::vector<ChannelInfo> channels = frameChannels(profile);
    for (const StreamSpec& stream : profile.streams) {
        for (const StreamChannel& channel : stream.channels)
            channels.push_back({channel.name, channel.unit, stream.rateHz});
    }
    return channels;
}

}  // namespace sparkout
