#include "station/chatter_watch.h"

#include "base/error.h"
#include "base/text.h"
#include "job/grinding_rule.h"

namespace sparkout {

namespace {

constexpr std::size_t goodCutBlocks = 150;
constexpr double cutLevelLagS = 0.2;
/// The marks alone change by up to about 2 from part to part.
constexpr double armAlarmRatio = 2.5;
constexpr double reportedAgainAfterS = 5;

}  // namespace

ChatterWatch::ChatterWatch(double rateHz, std::size_t channel, const MachineProfile& profile)
    : detector_(rateHz, ChatterDetector::measuredSpeedReach, profile.teeth), sensor_(rateHz),
      channel_(channel), speed_(profile.signalNames().indexOf(speedChannelAmong(profile.signalNames()))),
      cutting_(profile.signalNames().indexOf(profile.roles.cutting)),
      stage_(profile.isPlungeGrinder() ? profile.signalNames().indexOf("stage") : -1),
      context_{profile.teeth, profile.signalNames().contains("wheel_rpm")} {}

std::optional<ChatterWatch> ChatterWatch::of(const MachineProfile& profile) {
    const std::vector<ChannelInfo> channels = runChannels(profile);
    for (std::size_t i = 0; i < channels.size(); ++i) {
        if (channels[i].rateHz >= ChatterDetector::slowestRateHz &&
            !vibrationChannelAmong({channels[i].name}).isEmpty())
            return ChatterWatch(channels[i].rateHz, i, profile);
    }
    const auto arm = std::ranges::find(channels, "gauge_arm", &ChannelInfo::name);
    if (!profile.chatterFromArm || arm == channels.end() || arm->rateHz < ChatterDetector::slowestRateHz)
        return std::nullopt;
    ChatterWatch watch(arm->rateHz, static_cast<std::size_t>(arm - channels.begin()), profile);
    watch.arm_.emplace();
    return watch;
}

std::optional<RunEvent> ChatterWatch::take(const Frame& frame) {
    const auto signal = [&frame](qsizetype index) {
        return index < 0 ? gap : frame.values[static_cast<std::size_t>(index)];
    };
    const bool cuts = signal(cutting_) != 0 && !(signal(stage_) < static_cast<int>(PlungeStage::Rough)) &&
                      !(signal(stage_) > static_cast<int>(PlungeStage::SparkOut));
    detector_.setMachine(signal(speed_), cuts);
    const bool wasInCut = std::exchange(inCut_, cuts && signal(speed_) != 0);
    if (!wasInCut || inCut_ || stage_ < 0)
        return std::nullopt;
    const double level = arm_ ? std::sqrt(arm_->finishCut()) : std::exchange(highestLevel_, gap);
    const bool alarm = std::exchange(alarmedInCut_, false) || (arm_ && level >= armAlarmRatio);
    cutLevel_ = {};
    // An arm can tell strong chatter, but not that a cut is calm.
    if (isGap(level) || (!alarm && (!trusted_ || arm_)))
        return std::nullopt;
    return RunEvent{frame.timeS,
                    Severity::Info,
                    cutVibrationEventKind,
                    Text::tr("The vibration in this cut reached %1.").arg(shown(level, 3)),
                    {{"level", level}, {"alarm", alarm}}};
}

void ChatterWatch::doubt(ChatterState& state, std::vector<RunEvent>& events) {
    state.alarm = state.alarm || alarmed_;
    state.verdict = state.alarm ? ChatterVerdict::Chatter : ChatterVerdict::Unsure;
    if (!(state.timeS - std::exchange(doubtedS_, state.timeS) < reportedAgainAfterS))
        events.push_back(
            {state.timeS, Severity::Warning, "bad_vibration",
             sensor_.health() == SensorWatch::Health::Dead
                 ? Text::tr("The vibration sensor is not trusted: it stands still.")
                 : Text::tr("The vibration sensor is not trusted: it is driven against its ends.")});
}

void ChatterWatch::followCut(ChatterState& state, std::vector<RunEvent>& events) {
    trusted_ = sensor_.health() == SensorWatch::Health::Sound;
    if (!trusted_)
        doubt(state, events);
    highestLevel_ =
        std::fmax(highestLevel_, cutLevel_.step(state.level, ChatterDetector::blockS, cutLevelLagS));
    alarmedInCut_ = alarmedInCut_ || state.alarm;
    if (arm_ && state.spectrum)
        arm_->add(*state.spectrum);
}

void ChatterWatch::take(const SampleBlock& block, std::vector<ChatterState>& states,
                        std::vector<RunEvent>& events) {
    if (channel_ < block.firstChannel || channel_ - block.firstChannel >= block.values.size())
        return;
    const std::vector<double>& samples = block.values[channel_ - block.firstChannel];
    for (std::size_t i = 0; i < samples.size(); ++i) {
        sensor_.add(samples[i]);
        auto state = detector_.add(block.timeS(i), samples[i]);
        if (!state)
            continue;
        if (inCut_)
            followCut(*state, events);
        if (std::exchange(alarmed_, state->alarm) != state->alarm)
            events.push_back(state->alarm ? RunEvent{state->timeS, Severity::Alarm, "chatter",
                                                     describe(*state, context_), toJson(*state, context_)}
                                          : RunEvent{state->timeS, Severity::Info, "chatter_cleared",
                                                     Text::tr("The chatter has stopped.")});
        if (state->verdict == ChatterVerdict::Forced &&
            !(state->timeS - std::exchange(forcedUntilS_, state->timeS) < reportedAgainAfterS))
            events.push_back({state->timeS, Severity::Warning, "forced_vibration", describe(*state, context_),
                              toJson(*state, context_)});
        states.push_back(*state);
        latest_.push_back(*state);
        latest_.back().spectrum.reset();
        if (latest_.size() > goodCutBlocks)
            latest_.pop_front();
    }
}

RunEvent ChatterWatch::learnGoodCut() {
    const auto good = goodCutOf({latest_.begin(), latest_.end()});
    if (!good)
        throw Error(Text::tr(
            "There is no cut to learn from: nothing was cut in the last seconds, or the sensor is silent."));
    detector_.setGoodCut(good);
    return {latest_.back().timeS,
            Severity::Info,
            "good_cut",
            Text::tr("Learned the good cut, at a level of %1.").arg(shown(good->level, 3)),
            {{"level", good->level}, {"tone_level", good->toneLevel}}};
}

}  // namespace sparkout
