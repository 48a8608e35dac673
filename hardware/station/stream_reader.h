#pragma once

#include "links/stream/stream_link.h"
#include "machine/rule.h"
#include "station/frame.h"
#include "station/poller.h"
#include "station/stream_clock.h"

namespace sparkout {

/// One fast stream of a station: it stamps the samples on the poller's clock, and reports what goes wrong.
class StreamReader {
public:
    /// `firstChannel` is the place of its channels among those of the run.
    StreamReader(const StreamSpec& spec, std::size_t firstChannel, const Poller& poller, EventReport report,
                 std::function<void(const SharedBlock&)> output);

    /// Why no samples come; empty while they do.
    [[nodiscard]] const QString& problem() const { return problem_; }

private:
    void onSamples(const ChannelSamples& samples);
    void onLost(const QString& reason);
    /// At most once in a while.
    void warn(const QString& kind, const QString& text);

    const StreamSpec& spec_;
    std::size_t firstChannel_;
    const Poller& poller_;
    EventReport report_;
    std::function<void(const SharedBlock&)> output_;
    StreamClock clock_;
    std::unique_ptr<StreamLink> link_;
    bool flowing_ = false;
    double nextS_ = 0;
    QHash<QString, double> warnedS_;  ///< By kind.
    QString problem_;
};

}  // namespace sparkout
