#include "gui/live/live_trend.h"

#include "machine/control_channels.h"
#include "signal/extremes.h"

namespace sparkout {
namespace {

constexpr double trendS = 30;

}  // namespace

std::vector<Marker> limitMarkers(const SignalLimits& limits) {
    std::vector<Marker> markers;
    if (limits.warning)
        markers.push_back(
            {*limits.warning, limits.overload ? QString() : LiveTrend::tr("warning"), Tone::Warning});
    if (limits.overload)
        markers.push_back({*limits.overload, LiveTrend::tr("overload"), Tone::Alarm});
    return markers;
}

LiveTrend::LiveTrend(const LiveMachine& machine) : StackedPlot(false), machine_(machine) {}

void LiveTrend::showState() {
    const MachineProfile& profile = machine_.profile();
    std::vector<Lane> lanes;
    QStringList channels = mainSignals(profile);
    for (int colour = 0; const QString& name : channels) {
        const Signal& signal =
            profile.signals.at(static_cast<std::size_t>(profile.signalNames().indexOf(name)));
        if (lanes.empty())
            lanes.push_back({signal.unit, {}, limitMarkers(signal.limits), {0}});
        else if (lanes.size() == 1 || lanes.back().label != signal.unit)
            lanes.push_back({signal.unit, {}, {}, {0}});
        lanes.back().traces.push_back({name, colour++});
    }
    const auto& job = machine_.status().station.job;
    if (job) {
        lanes.push_back({"µm",
                         {{tr("true depth"), 0}, {tr("target"), 1, Trace::Style::Dashed}},
                         {},
                         {0, job->job.roughUmRev}});
        lanes.push_back({"N", {{tr("normal force, unfiltered"), 0}}, {}, {0}});
        if (job->job.forceLimitN > 0)
            lanes.back().levels.push_back({job->job.forceLimitN, tr("limit"), Tone::Alarm});
        channels << control_channels::depth << control_channels::targetDepth << control_channels::force;
    }
    if (const QString setting = machine_.overrideSetting();
        !setting.isEmpty() && (!job || machine_.drivesOverride())) {
        lanes.push_back(
            {"%",
             {{tr("override at the machine"), 0}, {tr("asked by Sparkout"), 1, Trace::Style::Dashed}},
             {},
             {0, 100}});
        channels << machine_.channelOfSetting(setting) << control_channels::command;
    }
    if (lanes != shownLanes_) {
        shownLanes_ = lanes;
        setLanes(tr("Time (s)"), lanes);
    }
    const double toS = std::max(machine_.status().station.timeS, trendS);
    for (std::size_t i = 0; const QString& channel : channels)
        setSeries(i++, extremesByTime(machine_.recent(channel, trendS), toS - trendS, toS,
                                      static_cast<std::size_t>(width())));
    setRange(toS - trendS, toS);
    refresh();
}

}  // namespace sparkout
