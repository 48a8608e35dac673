#include "station/analyst.h"

#include "base/error.h"
#include "base/text.h"

namespace sparkout {

namespace {

constexpr std::size_t mostWaitingInputs = 100'000;
constexpr std::size_t fewWaitingInputs = 1000;

}  // namespace

std::optional<GaugeSignals> gaugeSignalsOf(const MachineProfile& profile) {
    const std::vector<ChannelInfo> channels = runChannels(profile);
    if (!GaugeSignals::areAmong(channels))
        return std::nullopt;
    const auto gaugeChannelsIn = [](const StreamSpec& stream) {
        return std::ranges::count_if(stream.channels, [](const StreamChannel& channel) {
            return GaugeSignals::names().contains(channel.name);
        });
    };
    GaugeSignals gauge(profile.source, channels);
    const std::size_t polled = frameChannels(profile).size();
    if (std::min(gauge.armChannel(), gauge.gaugeChannel()) < polled ||
        std::ranges::any_of(profile.streams, [&](const StreamSpec& stream) {
            return gaugeChannelsIn(stream) != 0 && gaugeChannelsIn(stream) != 2;
        }))
        throw Error({profile.source, 0, "streams"},
                    Text::tr("gauge_arm and gauge_diameter must come in one stream, and the gauge's other "
                             "signals be polled"));
    if (isGap(profile.probeRadiusMm))
        throw Error({profile.source, 0, "probe_radius_mm"},
                    Text::tr("a machine with a gauge_arm channel needs this key"));
    return gauge;
}

void checkWatchFits(const RoughnessWatch& watch, const MachineProfile& profile) {
    if (!gaugeSignalsOf(profile) && (watch.calibration || watch.toleranceUm > 0))
        throw Error({profile.source, 0, "streams"},
                    Text::tr("roughness needs a channel gauge_arm, and there is none"));
    if (!(watch.toleranceUm >= 0))
        throw Error(Text::tr("The tolerance must not be negative."));
    if (watch.calibration)
        checkFitsGauge(*watch.calibration, profile.probeRadiusMm);
}

Analyst::Analyst(const MachineProfile& profile, const RoughnessWatch& watch, Outputs outputs)
    : gauge_(gaugeSignalsOf(profile)), monitor_(gauge_ ? gauge_->newMonitor() : RoughnessMonitor(true)),
      chatter_(ChatterWatch::of(profile)), outputs_(std::move(outputs)), inputs_(mostWaitingInputs) {
    setWatch(watch);
}

void Analyst::add(Input input) {
    if (!gauge_ && !chatter_ && !watchesEnvelope_)
        return;
    inputs_.push(std::move(input));
    if (!woken_.exchange(true))
        thread_.post([this] { work(false); });
}

void Analyst::setWatch(const RoughnessWatch& watch) {
    thread_.call([&] {
        watch.applyTo(monitor_);
        monitor_.correctBy(watch.pointsAmong(labs_));
        watch_ = watch;
    });
}

void Analyst::setLabValues(std::vector<LabValue> labs) {
    thread_.post([this, labs = std::move(labs)] {
        labs_ = labs;
        monitor_.correctBy(watch_.pointsAmong(labs_));
    });
}

void Analyst::setGoodCut(const GoodCut& good) {
    thread_.call([&] { chatterWatch().setGoodCut(good); });
}

void Analyst::watchEnvelope(const std::optional<EnvelopeWatch>& watch) {
    thread_.call([&] { envelope_ = watch; });
    watchesEnvelope_ = watch.has_value();
}

bool Analyst::keepsUp() const {
    return inputs_.size() < fewWaitingInputs;
}

void Analyst::catchUp() {
    thread_.call([this] { work(false); });
}

void Analyst::finish() {
    thread_.call([this] { work(true); });
}

ChatterWatch& Analyst::chatterWatch() {
    if (!chatter_)
        throw Error(Text::tr("The machine has no stream with a channel named vibration or sound."));
    return *chatter_;
}

void Analyst::learnGoodCut() {
    thread_.call([this] { outputs_.event(chatterWatch().learnGoodCut()); });
}

void Analyst::take(const SampleBlock& block) {
    if (chatter_) {
        std::vector<ChatterState> states;
        std::vector<RunEvent> events;
        chatter_->take(block, states, events);
        hearsCut_ = chatter_->isTrusted();
        std::ranges::for_each(events, outputs_.event);
        std::ranges::for_each(states, outputs_.chatter);
    }
    if (!gauge_ || gauge_->armChannel() < block.firstChannel ||
        gauge_->armChannel() - block.firstChannel >= block.values.size())
        return;
    const std::vector<double>& arms = block.values[gauge_->armChannel() - block.firstChannel];
    const std::vector<double>& diameters = block.values[gauge_->gaugeChannel() - block.firstChannel];
    for (std::size_t i = 0; i < diameters.size(); ++i)
        gauge_->addSample(monitor_, block.timeS(i), arms[i], diameters[i]);
}

void Analyst::take(const Frame& frame) {
    if (const auto ofCut = chatter_ ? chatter_->take(frame) : std::nullopt)
        outputs_.event(*ofCut);
    if (gauge_ && gauge_->isPoll(frame.values))
        monitor_.addPoll(gauge_->pollOf(frame.timeS, frame.values));
}

void Analyst::reportRoughness(bool atEnd) {
    for (TraceResult& result : monitor_.takeResults(atEnd)) {
        const RoughnessRecord record = recordOf(std::move(result), watch_);
        outputs_.event(eventOf(record));
        outputs_.roughness(record);
    }
}

void Analyst::work(bool atEnd) {
    woken_ = false;
    for (const Input& input : inputs_.takeAll()) {
        std::visit([this](const auto& shared) { take(*shared); }, input);
        std::vector<RunEvent> verdicts;
        if (envelope_)
            std::visit([&](const auto& shared) { envelope_->take(*shared, verdicts); }, input);
        std::ranges::for_each(verdicts, outputs_.event);
        reportRoughness(false);
    }
    if (atEnd)
        reportRoughness(true);
}

}  // namespace sparkout
