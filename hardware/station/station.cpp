#include "station/station.h"

#include "base/error.h"
#include "base/text.h"

#include <algorithm>

namespace sparkout {
namespace {

constexpr int stalePolls = 5;
constexpr int silentPolls = 3;
constexpr int longestSupervisionMs = 20;
/// Less than a PLC needs to restart, or its watchdog to act.
constexpr double longestSilenceS = 0.7;
/// A dip in the load that is shorter than this is still the same cut.
constexpr double cutOverAfterS = 0.2;
constexpr double longestBlindCutS = 2;
/// A read that keeps failing is reported again only after it has worked for this long.
constexpr double readProblemQuietS = 5;

std::vector<std::size_t> indicesOf(const QStringList& settingNames, const MachineProfile& profile) {
    std::vector<std::size_t> settings;
    for (const QString& name : settingNames)
        settings.push_back(profile.findSetting(name).value());
    return settings;
}

}  // namespace

Station::Station(MachineProfile profile, const StationOptions& options, StationOutputs outputs)
    : profile_(std::move(profile)), outputs_(std::move(outputs)),
      rules_(profile_, {options.known.value_or(Commissioning()), options.earlierParts}, reporter()),
      playback_(options.playback), link_(playback_ ? playback_->createLink(outputs_.block, outputs_.keepsUp)
                                                   : profile_.link->createLink({})),
      gate_(
          profile_, *link_,
          [this](AuditEntry entry) {
              entry.timeS = poller_.nowS();
              outputs_.audit(entry);
          },
          [this](Severity severity, const QString& kind, const QString& text) {
              report(severity, kind, text);
          }),
      poller_(profile_, *link_,
              playback_ ? Clock([this] { return playback_->nowS(); }) : options.steppedClock,
              {[this](double timeS, std::vector<double> values) { onPolled(timeS, std::move(values)); },
               [this](LinkHealth::State was) { onLinkState(was); }}),
      armAtStart_(options.armAtStart), trusted_(profile_, reporter()),

      monitors_(profile_.signals.size()), grindsPlunges_(profile_.isPlungeGrinder()),
      timeWaits_(playback_ || options.steppedClock) {
    status_.levels.resize(profile_.signals.size());
    for (std::size_t channel = frameChannels(profile_).size(); const StreamSpec& stream : profile_.streams) {
        if (!playback_)
            streams_.push_back(
                std::make_unique<StreamReader>(stream, channel, poller_, reporter(), outputs_.block));
        channel += stream.channels.size();
    }
    QObject::connect(link_.get(), &MachineLink::noticed, &supervision_,
                     [this](Severity severity, const QString& text) { report(severity, "machine", text); });
    useRules({options.table, options.job, options.stableNUm});
    supervision_.setTimerType(Qt::PreciseTimer);
    QObject::connect(&supervision_, &QTimer::timeout, [this] { supervise(); });
    supervision_.start(driven_.empty() ? longestSupervisionMs
                                       : std::min(profile_.pollMs, longestSupervisionMs));
    publishStatus();
}

EventReport Station::reporter() {
    return std::bind_front(&Station::report, this);
}

void Station::useRules(const RuleChoice& choice) {
    choice.checkFits(profile_);
    const std::vector<std::size_t> settings = indicesOf(choice.drivenSettings(), profile_);
    if (gate_.state() != WriteGate::State::ReadOnly && settings != driven_)
        throw Error(Text::tr("Stop control first: this would change which settings are driven while armed."));
    if (driven_.empty())  // Until now, no input could be stale.
        lastInputS_ = poller_.nowS();
    driven_ = settings;
    if (!driven_.empty())
        supervision_.setInterval(std::min(profile_.pollMs, longestSupervisionMs));
    drivenNames_ = choice.drivenSettings();
    std::ranges::move(rules_.use(choice), std::back_inserter(announcements_));
    publishStatus();
}

void Station::setLimits(const QString& signal, const SignalLimits& limits) {
    profile_.signals.at(static_cast<std::size_t>(profile_.signalNames().indexOf(signal))).limits = limits;
    report(Severity::Info, "limits",
           Text::tr("Limits of %1: warning %2, overload %3.")
               .arg(signal, shown(limits.warning.value_or(gap)), shown(limits.overload.value_or(gap))));
}

void Station::arm(ArmFor purpose) {
    if (playback_)
        throw Error(Text::tr("A replay cannot be armed."), Error::Kind::Machine);
    if (poller_.health().state != LinkHealth::State::Up)
        throw Error(Text::tr("Not armed: the machine is not answering."), Error::Kind::Machine);
    gate_.arm(purpose, driven_);
    status_.fault.clear();
    if (!driven_.empty() && !profile_.heartbeatMs)
        report(
            Severity::Warning, "no_heartbeat",
            Text::tr("The profile has no heartbeat: if this PC stops, the machine keeps the last override."));
    publishStatus();
}

void Station::armAtStart() {
    try {
        if (const auto purpose = std::exchange(armAtStart_, std::nullopt))
            arm(*purpose);
    } catch (const Error& error) {
        status_.fault = error.message();
        report(Severity::Alarm, "not_armed", error.message());
    }
}

void Station::release() {
    std::ranges::for_each(rules_.all(), &Rule::release);
    publishStatus();
}

void Station::takeRecommendation(int afterPart) {
    rules_.takeRecommendation(afterPart);
    publishStatus();
}

void Station::liftFoundCeiling() {
    gate_.liftFoundCeilings();
    publishStatus();
}

void Station::stopAfterCut() {
    armAtStart_.reset();
    status_.stopsAfterCut = true;
    publishStatus();
}

void Station::stopIfCutIsOver(double timeS, const Verdict& verdict) {
    // Without a load the end of the cut would never be seen. The stop then leaves the safe value.
    const bool blind = !verdict.hasInputs() || status_.inputStale;
    if (blind ? timeS - lastInputS_ < longestBlindCutS : verdict.readings.inCut)
        lastInCutS_ = timeS;
    if (status_.stopsAfterCut && !(timeS - lastInCutS_ < cutOverAfterS))
        gate_.stop([] {});
}

void Station::stopControl() {
    armAtStart_.reset();
    supervise();
    gate_.stop([] {});
    publishStatus();
}

void Station::push(std::vector<SettingChange> changes, PushDone done, const QString& why) {
    gate_.push(std::move(changes), std::move(done), why);
}

void Station::readSetting(std::size_t setting, const std::function<void(double)>& done) {
    link_->read(setting,
                [this, setting, done](double raw) { done(profile_.settings[setting].valueOf(raw)); });
}

void Station::shutDown(std::function<void()> done) {
    armAtStart_.reset();
    supervise();
    poller_.stop();
    supervision_.stop();
    if (poller_.health().state == LinkHealth::State::Lost)  // So that the run lasts until now.
        emitFrame(poller_.nowS(), {}, {});
    gate_.stop([this, done = std::move(done)] {
        std::ranges::for_each(rules_.all(), &Rule::finish);
        publishStatus();
        done();
    });
}

void Station::onPolled(double timeS, std::vector<double> values) {
    for (RunEvent& event : std::exchange(announcements_, {})) {
        event.timeS = timeS;
        outputs_.event(event);
    }
    watchSilence();
    if (!std::ranges::all_of(values, isGap) || values.empty())
        lastHeardS_ = poller_.nowS();
    gate_.observe(std::span(values).subspan(profile_.signals.size()), timeS);
    armAtStart();

    const Verdict verdict =
        arbitrate(rules_.all(), drivenNames_,
                  {timeS, trusted_.of(values, timeS), gate_.state() == WriteGate::State::Armed,
                   gate_.mayPush(), timeWaits_, status_.inputStale || status_.overloadActed});
    if (!driven_.empty())
        drive(timeS, verdict);
    if (verdict.push)
        gate_.push(
            verdict.push->changes, [](const PushResult& /*reportedByTheGate*/) {}, verdict.push->why);
    stopIfCutIsOver(timeS, verdict);
    watchLimits(timeS, values);
    watchReadProblems();
    emitFrame(timeS, std::move(values), verdict);
    if (timeWaits_ && outputs_.catchUp && rules_.awaitsFindings())
        outputs_.catchUp();
    supervise();
    // It need wake only when a poll fails to.
    if (supervision_.isActive())
        supervision_.start();
}

bool Station::isOverdue(double inputTimeS) const {
    return poller_.nowS() - inputTimeS > stalePolls * poller_.periodS();
}

void Station::drive(double timeS, const Verdict& verdict) {
    const bool fresh = verdict.hasInputs() && gate_.seesOverrides() && !isOverdue(timeS);
    lastInputS_ = fresh ? timeS : lastInputS_;
    goodPollsInARow_ = fresh ? goodPollsInARow_ + 1 : 0;
    if (goodPollsInARow_ >= stalePolls && std::exchange(status_.inputStale, false))
        report(Severity::Info, "stale_cleared", Text::tr("The control inputs are fresh again."));
    gate_.command(verdict.overrides, fresh && !status_.inputStale);
}

void Station::watchSilence() {
    if (const double silentS = poller_.nowS() - lastHeardS_;
        silentS > std::max(longestSilenceS, silentPolls * poller_.periodS()))
        gate_.onSilence(silentS);
}

void Station::supervise() {
    watchSilence();
    if (driven_.empty()) {
        status_.inputStale = false;
    } else if (poller_.health().state == LinkHealth::State::Up && isOverdue(lastInputS_)) {
        goodPollsInARow_ = 0;
        const bool armed = gate_.state() == WriteGate::State::Armed;
        if (!std::exchange(status_.inputStale, true))
            report(
                armed ? Severity::Alarm : Severity::Warning, "stale",
                armed
                    ? Text::tr(
                          "A control input has been stale for 5 polls. The override goes to its safe value.")
                    : Text::tr("A control input has been stale for 5 polls."));
    }
    if (status_.inputStale)
        gate_.fallToSafe();
    gate_.beatIfDue(poller_.nowS());
    publishStatus();
}

void Station::watchLimits(double timeS, const std::vector<double>& values) {
    for (std::size_t i = 0; i < monitors_.size(); ++i) {
        const Signal& signal = profile_.signals[i];
        const LoadLevel level = monitors_[i].step(values[i], timeS, signal.limits);
        const LoadLevel was = std::exchange(status_.levels[i], level);
        if (level == was || (level < was && level != LoadLevel::Normal))
            continue;
        const auto text = [&signal](double value) { return withUnit(shown(value, 4), signal.unit); };
        const QJsonObject data{{"signal", signal.name}, {"value", values[i]}};
        if (level == LoadLevel::Overload)
            report(Severity::Alarm, "overload",
                   Text::tr("Overload: %1 is %2, limit %3.")
                       .arg(signal.name, text(values[i]), text(signal.limits.overload.value_or(gap))),
                   data);
        else if (level == LoadLevel::Warning)
            report(Severity::Warning, "warning",
                   Text::tr("High load: %1 is %2, limit %3.")
                       .arg(signal.name, text(values[i]), text(signal.limits.warning.value_or(gap))),
                   data);
        else
            report(Severity::Info, "limit_cleared", Text::tr("%1 is back to normal.").arg(signal.name), data);
    }
}

void Station::watchReadProblems() {
    const QString& problem = poller_.health().problem;
    if (problem.isEmpty())
        return;
    const double nowS = poller_.nowS();
    if (!(nowS - std::exchange(lastReadProblemS_, nowS) < readProblemQuietS))
        report(Severity::Warning, "read_failed", Text::tr("Reading fails at %1.").arg(problem));
}

void Station::onLinkState(LinkHealth::State was) {
    if (poller_.health().state == LinkHealth::State::Lost) {
        report(Severity::Alarm, "link_lost", Text::tr("The link is lost: %1").arg(poller_.health().problem));
        gate_.onLinkLost();
        emitFrame(poller_.nowS(), {}, {});
    } else {
        lastInputS_ = poller_.nowS();
        if (!playback_)
            report(Severity::Info, "link_up",
                   was == LinkHealth::State::Lost
                       ? Text::tr("The link is back, read-only.")
                       : Text::tr("Connected over %1.").arg(profile_.link->endpoint()));
    }
}

void Station::emitFrame(double timeS, std::vector<double> values, const Verdict& verdict) {
    values.resize(profile_.signals.size() + profile_.settings.size(), gap);
    const RuleReadings& readings = verdict.readings;
    const double pct = verdict.overrides.empty() ? gap : verdict.overrides.front().atMostPct;
    double raw = gap;
    if (!isGap(pct)) {
        const Setting& setting = profile_.settings[driven_.front()];
        raw = (verdict.overrides.front().holds ? setting.nearest(0) : setting.clamped(pct)).raw;
    }
    values.insert(values.end(), {readings.loadPct, pct, raw, readings.touching, readings.entering,
                                 gate_.state() == WriteGate::State::Armed ? 1.0 : 0.0});
    if (grindsPlunges_)
        values.insert(values.end(), {readings.depthUm, readings.targetDepthUm, readings.forceN});
    status_.latest = std::make_shared<const Frame>(Frame{timeS, std::move(values)});
    outputs_.frame(status_.latest);
}

void Station::report(Severity severity, const QString& kind, const QString& text, const QJsonObject& data) {
    const RunEvent event{poller_.nowS(), severity, kind, text, data};
    outputs_.event(event);
    hear(event);
}

void Station::publishStatus() {
    status_.timeS = poller_.nowS();
    status_.link = poller_.health();
    status_.streamProblem.clear();
    for (const auto& stream : streams_)
        status_.streamProblem = stream->problem().isEmpty() ? status_.streamProblem : stream->problem();
    status_.gate = gate_.state();
    status_.ceilingPct = gate_.ceilingPct();
    status_.ceilingWasFound = gate_.hasFoundCeiling();
    status_.stopsAfterCut = status_.stopsAfterCut && status_.gate == WriteGate::State::Armed;
    status_.leftLowerPct = gate_.leftLowerPct();
    static_cast<RuleStatus&>(status_) = rules_.status();
    if (!gate_.fault().isEmpty())
        status_.fault = gate_.fault();
    outputs_.status(status_);
}

}  // namespace sparkout
