#include "station/stream_reader.h"

#include "base/text.h"

namespace sparkout {

namespace {

constexpr double streamWarningQuietS = 10;

}  // namespace

StreamReader::StreamReader(const StreamSpec& spec, std::size_t firstChannel, const Poller& poller,
                           EventReport report, std::function<void(const SharedBlock&)> output)
    : spec_(spec), firstChannel_(firstChannel), poller_(poller), report_(std::move(report)),
      output_(std::move(output)), clock_(spec.rateHz), link_(openStream(spec)) {
    QObject::connect(link_.get(), &StreamLink::sampled,
                     [this](const ChannelSamples& samples) { onSamples(samples); });
    QObject::connect(link_.get(), &StreamLink::lost, [this](const QString& reason) { onLost(reason); });
    QObject::connect(link_.get(), &StreamLink::warned,
                     [this](const QString& kind, const QString& text) { warn(kind, text); });
}

void StreamReader::warn(const QString& kind, const QString& text) {
    if (poller_.nowS() - warnedS_.value(kind, gap) < streamWarningQuietS)
        return;
    warnedS_[kind] = poller_.nowS();
    report_(Severity::Warning, kind, Text::tr("Stream %1: %2.").arg(spec_.name, text), {});
}

void StreamReader::onSamples(const ChannelSamples& samples) {
    // The clock starts with the first poll.
    if (poller_.health().state == LinkHealth::State::Connecting)
        return;
    const auto stamp = clock_.stamp(samples.front().size(), poller_.nowS());
    if (!stamp) {
        warn("stream_gap", Text::tr("samples come faster than %1 Hz, and some were dropped; check rate_hz")
                               .arg(shown(spec_.rateHz)));
        return;
    }
    if (stamp->skippedS > 0)
        warn("stream_gap", Text::tr("samples were lost, or come slower than %1 Hz").arg(shown(spec_.rateHz)));
    if (!std::exchange(flowing_, true)) {
        problem_.clear();
        report_(Severity::Info, "stream_up",
                Text::tr("Stream %1 runs, over %2.").arg(spec_.name, spec_.address()), {});
    }
    const auto block =
        std::make_shared<const SampleBlock>(SampleBlock{firstChannel_, stamp->startS, stamp->stepS, samples});
    nextS_ = block->timeS(samples.front().size() - 1) + stamp->stepS / 4;
    output_(block);
}

void StreamReader::onLost(const QString& reason) {
    clock_.restart();
    // One gap after the last sample, so that no line is drawn across the hole.
    if (std::exchange(flowing_, false))
        output_(std::make_shared<const SampleBlock>(
            SampleBlock{firstChannel_, nextS_, 0, ChannelSamples(spec_.channels.size(), {gap})}));
    const QString problem = Text::tr("Stream %1, over %2: %3").arg(spec_.name, spec_.address(), reason);
    if (std::exchange(problem_, problem).isEmpty())
        report_(Severity::Warning, "stream_lost", problem, {});
}

}  // namespace sparkout
