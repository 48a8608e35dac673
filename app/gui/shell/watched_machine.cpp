#include "gui/shell/watched_machine.h"

namespace sparkout {

namespace {

constexpr std::size_t mostKeptEvents = 500;
constexpr std::size_t mostKeptParts = 500;
constexpr double chatterStaleAfterS = 1;

}  // namespace

WatchedMachine::WatchedMachine(const QString& workspacePath, const MachineProfile& profile,
                               const ConnectionOptions& options,
                               std::unique_ptr<simulator::VirtualGrinder> grinder)
    : grinder_(std::move(grinder)), connection_(workspacePath, profile, options),
      status_(connection_.status()) {
    for (const ChannelInfo& channel : frameChannels(profile))
        channels_.append(channel.name);
}

void WatchedMachine::takeNews() {
    for (SharedFrame& frame : connection_.takeFrames()) {
        Q_EMIT polled(*frame);
        history_.push_back(std::move(frame));
    }
    while (!history_.empty() && history_.front()->timeS < history_.back()->timeS - historyS)
        history_.pop_front();
    status_ = connection_.status();
    takeResults();
    for (const RunEvent& event : connection_.takeEvents()) {
        if (events_.size() == mostKeptEvents)
            events_.pop_front();
        events_.push_back(event);
        if (event.severity == Severity::Alarm) {
            ++alarmCount_;
            lastAlarm_ = event.text;
        }
        if (event.kind == "overload")
            overloaded_.insert(event.data["signal"].toString());
        Q_EMIT happened(event);
    }
    Q_EMIT updated();
}

void WatchedMachine::takeResults() {
    newChatter_ = connection_.takeChatter();
    if (!newChatter_.empty())
        chatter_ = newChatter_.back();
    for (const RoughnessRecord& record : connection_.takeRoughness()) {
        if (record.result.ofPart) {
            if (parts_.size() == mostKeptParts)
                parts_.erase(parts_.begin());
            parts_.push_back(record);
            parts_.back().result.map.reset();
        }
        Q_EMIT estimated(record);
    }
}

void WatchedMachine::close() {
    connection_.close();
    takeNews();
    Q_EMIT closing();
}

std::optional<ChatterState> WatchedMachine::chatter() const {
    return chatter_.spectrum && status_.station.timeS <= chatter_.timeS + chatterStaleAfterS
               ? std::optional(chatter_)
               : std::nullopt;
}

double WatchedMachine::latest(const QString& channel) const {
    const qsizetype index = channels_.indexOf(channel);
    if (index < 0 || history_.empty() || status_.station.link.state != LinkHealth::State::Up)
        return gap;
    return history_.back()->values[static_cast<std::size_t>(index)];
}

Series WatchedMachine::recent(const QString& channel, double spanS) const {
    Series series;
    const qsizetype index = channels_.indexOf(channel);
    for (const SharedFrame& frame : history_) {
        if (index >= 0 && frame->timeS >= status_.station.timeS - spanS)
            series.append(frame->timeS, frame->values[static_cast<std::size_t>(index)]);
    }
    return series;
}

}  // namespace sparkout
