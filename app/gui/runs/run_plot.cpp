#include "gui/runs/run_plot.h"

#include "gui/live/live_trend.h"
#include "runs/run_facts.h"
#include "signal/extremes.h"
#include "store/audit_log.h"

namespace sparkout {
namespace {

constexpr qint64 mostWriteMarks = 300;
constexpr int fewestColumns = 1200;

SignalLimits recordedLimits(const RunInfo& run, const QString& channel) {
    const QJsonValue signal = run.details["profile"]["signals"][channel];
    const auto limit = [&signal](const char* key) {
        return signal[key].isDouble() ? std::optional(signal[key].toDouble()) : std::nullopt;
    };
    return {limit("warning"), limit("overload")};
}

}  // namespace

RunPlot::RunPlot(Workbench& bench) : bench_(bench) {
    setObjectName("runPlot");
    connect(this, &StackedPlot::viewMoved, this, &RunPlot::loadView);
}

void RunPlot::showRun(const RunInfo& run) {
    run_ = run;
    channels_.clear();
    tracks_.clear();
    parts_ = {};
    replayPct_ = {};
    setRange(0, run.durationS);
    select(std::nullopt);
}

void RunPlot::showEvents(const std::vector<RunEvent>& events) {
    events_.clear();
    for (const RunEvent& event : events) {
        const bool isNote = event.kind == "note";
        const Tone tone = event.severity == Severity::Info ? Tone::Muted : toneOf(event.severity);
        events_.push_back({event.timeS, isNote ? Timeline::Mark::Shape::Note : Timeline::Mark::Shape::Event,
                           isNote ? Tone::Active : tone, event.text});
    }
    std::ranges::stable_sort(events_, {},
                             [](const Timeline::Mark& mark) { return std::pair(mark.tone, mark.timeS); });
    if (!channels_.empty() || !tracks_.empty())
        loadView();
}

void RunPlot::showChannels(const QStringList& names) {
    const auto isNamed = [&names](const ChannelSummary& channel) { return names.contains(channel.name); };
    channels_.clear();
    tracks_.clear();
    if (const auto stage = stageTrackOf(run_))
        tracks_.push_back(*stage);
    std::ranges::copy_if(run_.channels, std::back_inserter(channels_), isNamed);
    std::ranges::copy_if(run_.states, std::back_inserter(tracks_), isNamed);
    layOutLanes();
}

void RunPlot::showReplay(const Series& overridePct, const QString& tableTitle) {
    replayPct_ = overridePct;
    replayTitle_ = tableTitle;
    layOutLanes();
}

void RunPlot::showParts(const Timeline::Track& parts) {
    parts_ = parts;
    loadView();
}

void RunPlot::layOutLanes() {
    std::vector<Lane> lanes;
    for (const ChannelSummary& channel : channels_)
        lanes.push_back({channel.unit,
                         {{channel.name, 0, channel.held ? Trace::Style::Steps : Trace::Style::Line}},
                         limitMarkers(recordedLimits(run_, channel.name))});
    if (!replayPct_.empty())
        lanes.push_back({"%", {{tr("override replayed with %1").arg(replayTitle_), 1}}, {}, {0, 100}});
    // The timeline needs an axis.
    lanes.resize(std::max<std::size_t>(lanes.size(), 1));
    setLanes(run_.simulated ? tr("Time (s), simulated") : tr("Time (s)"), lanes);
    loadView();
}

std::vector<Timeline::Mark> RunPlot::writeMarks(const QCPRange& view) const {
    std::vector<Timeline::Mark> marks;
    for (const AuditEntry& write :
         run_.imported
             ? std::vector<AuditEntry>()
             : readWritesOfRun(bench_.workspace(), run_, view.lower, view.upper, mostWriteMarks).listed)
        marks.push_back(
            {write.timeS, Timeline::Mark::Shape::Write, Tone::Good,
             tr("Write of %1: %2 to %3.").arg(write.setting, shown(write.oldValue), shown(write.newValue))});
    return marks;
}

void RunPlot::loadView() {
    const QCPRange view = visibleRange();
    const auto columns = static_cast<std::size_t>(std::max(width(), fewestColumns));
    const auto read = [&](const ChannelSummary& channel) {
        Series series = readExtremes(bench_.workspace(), channel.id, view.lower, view.upper, columns);
        if (channel.held && !series.empty() && series.timesS.back() < run_.durationS)
            series.append(run_.durationS, series.values.back());
        return series;
    };
    Timeline timeline;
    bench_.quietly([&] {
        for (std::size_t i = 0; i < channels_.size(); ++i)
            setSeries(i, read(channels_[i]));
        for (const ChannelSummary& track : tracks_)
            timeline.tracks.push_back({track.name, read(track), track.labels});
        timeline.marks = writeMarks(view);
    });
    std::ranges::copy_if(events_, std::back_inserter(timeline.marks),
                         [&view](const Timeline::Mark& mark) { return view.contains(mark.timeS); });
    if (!parts_.codes.empty())
        timeline.tracks.push_back(parts_);
    if (!replayPct_.empty())
        setSeries(channels_.size(), extremesByTime(replayPct_, view.lower, view.upper, columns));
    showTimeline(std::move(timeline));
    refresh();
}

TimeSpan RunPlot::chosenSpan() const {
    const auto& range = selection();
    return range ? TimeSpan{range->lower, range->upper} : TimeSpan();
}

QString RunPlot::describeCursor() const {
    const int decimals = std::clamp(static_cast<int>(4 - std::log10(visibleRange().size())), 0, 9);
    QStringList parts{withUnit(shownFixed(cursorS(), decimals), "s")};
    for (const ChannelSummary& channel : channels_)
        parts.append(channel.name + ' ' +
                     withUnit(shown(sampleNear(bench_.workspace(), channel, cursorS()), 5), channel.unit));
    for (const ChannelSummary& track : tracks_)
        parts.append(track.name + ' ' + labelIn(track, sampleNear(bench_.workspace(), track, cursorS())));
    return (parts + marksAtCursor().mid(0, 2)).join("   │   ").replace('\n', ' ');
}

}  // namespace sparkout
