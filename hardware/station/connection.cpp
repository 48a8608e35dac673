#include "station/connection.h"

#include "base/error.h"
#include "base/text.h"
#include "job/job_links.h"
#include "job/job_review.h"
#include "job/job_teaching.h"
#include "plunge/files/commissioning_file.h"
#include "roughness/roughness_review.h"
#include "store/library.h"
#include "store/runs.h"

#include <QJsonDocument>

namespace sparkout {
namespace {

constexpr std::size_t mostUnreadResults = 100;
constexpr std::size_t mostUnreadItems = 10'000;
constexpr int runsForLabValues = 20;

/// Runs the checks that can fail before anything is made on disk.
MachineProfile checkedProfile(MachineProfile profile, const ConnectionOptions& options,
                              const QString& workspacePath) {
    RuleChoice{options.station.table, options.station.job}.checkFits(profile);
    checkWatchFits(options.roughness, profile);
    if (options.envelope)
        static_cast<void>(EnvelopeWatch(*options.envelope, profile));
    if (options.goodCut && !ChatterWatch::of(profile))
        throw Error(Text::tr("There is no vibration channel for the chatter reference."));
    static_cast<void>(linksOf(Workspace(workspacePath), options.station.job));
    return profile;
}

NewRun runOf(const MachineProfile& profile, const ConnectionOptions& options, const QString& workspacePath) {
    NewRun run{.info = {.name = profile.name,
                        .simulated = profile.simulated,
                        .details = {{"profile", profile.json}, {"roles", toJson(profile.roles)}}},
               .channels = runChannels(profile)};
    const Workspace workspace(workspacePath);
    if (const auto stored = Library::machineProfiles(workspace).find(profile.name);
        stored && QJsonDocument::fromJson(stored->json).object() == profile.json)
        run.info.details["profile_version"] = stored->version;
    const OverrideTable table = options.station.table ? options.station.table->table : OverrideTable();
    if (const auto setting = profile.findSetting(QString::fromStdString(table.axes.front())))
        run.info.details["override_channel"] = run.channels[profile.signals.size() + *setting].name;
    return run;
}

}  // namespace

template <typename Input>
void Connection::passOn(const Input& input) {
    recorder_.add(input);
    analyst_.add(input);
}

void Connection::report(const RunEvent& event) {
    recorder_.add(event);
    events_.push(event);
}

void Connection::onFinding(const RunEvent& event) {
    report(event);
    thread_.post([this, event] {
        if (station_)
            station_->hear(event);
    });
}

Connection::Connection(const QString& workspacePath, MachineProfile profile, const ConnectionOptions& options)
    : profile_(checkedProfile(std::move(profile), options, workspacePath)), workspacePath_(workspacePath),
      journal_(workspacePath),
      recorder_(workspacePath, journal_.connection(),
                options.record ? std::optional(runOf(profile_, options, workspacePath)) : std::nullopt),
      frames_(mostUnreadItems), events_(mostUnreadItems), roughness_(mostUnreadResults),
      chatter_(mostUnreadResults), chosenWatch_(options.roughness), playback_(options.station.playback),
      analyst_(profile_, watch_,
               {[this](const RunEvent& event) { onFinding(event); },
                [this](const RoughnessRecord& record) { roughness_.push(record); },
                [this](const ChatterState& state) { chatter_.push(state); }}) {
    const StationOutputs outputs{.frame =
                                     [this](const SharedFrame& frame) {
                                         passOn(frame);
                                         frames_.push(frame);
                                     },
                                 .block = [this](const SharedBlock& block) { passOn(block); },
                                 .event = [this](const RunEvent& event) { report(event); },
                                 .status =
                                     [this](const StationStatus& status) {
                                         const std::scoped_lock lock(statusMutex_);
                                         status_ = status;
                                     },
                                 .audit =
                                     [this](const AuditEntry& entry) {
                                         journal_.put(entry);
                                         recorder_.add(entry);
                                     },
                                 .keepsUp = [this] { return analyst_.keepsUp(); },
                                 .catchUp = [this] { analyst_.catchUp(); }};
    StationOptions station = options.station;
    station.stableNUm = linkTo(station.job);
    if (analyst_.hasGauge() && !playback_)
        followLab();
    if (options.envelope)
        watchEnvelope(options.envelope);
    if (options.goodCut)
        analyst_.setGoodCut(*options.goodCut);
    if (!station.known && profile_.isPlungeGrinder()) {
        station.known = storedCommissioning(Workspace(workspacePath), profile_.name);
        if (!playback_)
            station.earlierParts = latestOutcomes(Workspace(workspacePath), profile_.name);
    }
    thread_.call([&] { station_ = std::make_unique<Station>(profile_, station, outputs); });
}

void Connection::followLab() {
    const Workspace workspace(workspacePath_);
    std::vector<LabValue> earlier;
    for (const qint64 runId : latestRunsNamed(workspace, profile_.name, runsForLabValues)) {
        const std::vector<LabValue> ofRun = labValuesOf(workspace, runId);
        earlier.insert(earlier.begin(), ofRun.begin(), ofRun.end());
    }
    analyst_.setLabValues(earlier);
    recorder_.follow([this, earlier](const Database& stored, qint64 runId) {
        std::vector<LabValue> labs = earlier;
        std::ranges::copy(labValuesOf(stored, runId), std::back_inserter(labs));
        analyst_.setLabValues(std::move(labs));
    });
}

double Connection::linkTo(const std::optional<NamedJob>& job) {
    const JobLinks links = linksOf(Workspace(workspacePath_), job);
    if (analyst_.hasGauge())
        applyWatch(watchFor(chosenWatch_, job, links));
    if (job && !job->job.model.empty() && !playback_ && std::ranges::count(teachers_, *job) == 0)
        teachers_.push_back(*job);
    return links.stableNUm;
}

void Connection::teachModels() {
    const qint64 runId = recorder_.status().runId;
    for (const NamedJob& job : runId > 0 ? teachers_ : std::vector<NamedJob>()) {
        RunEvent event{status().station.timeS, Severity::Info, "model"};
        try {
            const Workspace workspace(workspacePath_);
            const LearnedCuts learned = teachModelOfJob(workspace, runId, job);
            if (learned.added == 0)
                continue;
            event.text = (QStringList{QString::fromStdString(job.job.model) + ": " + describe(learned)} +
                          learned.notes)
                             .join(' ');
            storeEvent(workspace, runId, event);
        } catch (const Error& error) {
            event.severity = Severity::Warning;
            event.text =
                Text::tr("What was learned could not be saved. It can be learned again from the run. %1")
                    .arg(error.message());
        }
        events_.push(event);
    }
}

Connection::~Connection() {
    close();
}

void Connection::close() {
    if (!station_)
        return;
    const auto stopped = std::make_shared<std::promise<void>>();
    const std::future<void> done = stopped->get_future();
    thread_.post([this, stopped] { station_->shutDown([stopped] { stopped->set_value(); }); });
    done.wait();
    thread_.call([this] { station_.reset(); });
    analyst_.finish();
    if (recorder_.finish())
        journal_.discard();
    teachModels();
}

Station& Connection::station() {
    if (!station_)
        throw Error(Text::tr("The machine is not connected."), Error::Kind::Machine);
    return *station_;
}

ConnectionStatus Connection::status() const {
    const RecorderStatus recorder = recorder_.status();
    const qint64 framesNotShown = frames_.dropped();
    const std::scoped_lock lock(statusMutex_);
    return {status_, recorder, framesNotShown};
}

std::deque<RunEvent> Connection::takeEvents() {
    const ConnectionStatus now = status();
    const bool failed = !now.recorder.problem.isEmpty();
    if (std::exchange(recorderFailed_, failed) != failed) {
        const RunEvent event{
            now.station.timeS, failed ? Severity::Alarm : Severity::Info, "recorder",
            failed ? Text::tr("Recording fails, and control goes on. %1").arg(now.recorder.problem)
                   : Text::tr("Recording works again.")};
        report(event);
    }
    return events_.takeAll();
}

void Connection::useTable(const std::optional<NamedTable>& table) {
    thread_.call([&] {
        station().useRules({table, station().ruleChoice().job, station().ruleChoice().stableNUm});
    });
}

void Connection::useJob(const std::optional<NamedJob>& job) {
    RuleChoice{{}, job}.checkFits(profile_);
    const double stableNUm = linkTo(job);
    thread_.call([&] { station().useRules({station().ruleChoice().table, job, stableNUm}); });
}

void Connection::watchRoughness(const RoughnessWatch& watch) {
    applyWatch(watch);
    chosenWatch_ = watch;
}

void Connection::applyWatch(const RoughnessWatch& watch) {
    checkWatchFits(watch, profile_);
    analyst_.setWatch(watch);
    const auto titleIn = [](const RoughnessWatch& some) {
        return some.calibration ? titleOf(*some.calibration) : QString();
    };
    const bool isOther = titleIn(std::exchange(watch_, watch)) != titleIn(watch);
    if (const auto& used = watch.calibration; used && isOther)
        report({status().station.timeS,
                Severity::Info,
                "calibration",
                Text::tr("Calibration %1.").arg(withVersion(used->name, used->version)),
                {{"name", used->name}, {"version", used->version}}});
}

void Connection::watchEnvelope(const std::optional<NamedEnvelope>& envelope) {
    analyst_.watchEnvelope(envelope ? std::optional(EnvelopeWatch(*envelope, profile_)) : std::nullopt);
    envelopeName_ = envelope ? envelope->name : QString();
    RunEvent event{status().station.timeS, Severity::Info, "envelope", Text::tr("No envelope.")};
    if (envelope) {
        event.text = Text::tr("Envelope %1 watches %2 from the next whole part.")
                         .arg(withVersion(envelope->name, envelope->version), envelope->channel);
        event.data = {
            {"name", envelope->name}, {"version", envelope->version}, {"envelope", toJson(*envelope)}};
    }
    report(event);
}

void Connection::setLimits(const QString& signal, const SignalLimits& limits) {
    const qsizetype index = profile_.signalNames().indexOf(signal);
    if (index < 0)
        throw Error(Text::tr("The machine has no signal %1.").arg(inQuotes(signal)));
    thread_.call([&] { station().setLimits(signal, limits); });
    profile_.signals[static_cast<std::size_t>(index)].limits = limits;
}

void Connection::arm(ArmFor purpose) {
    thread_.call([&] { station().arm(purpose); });
}

void Connection::release() {
    thread_.call([this] { station().release(); });
}

void Connection::takeRecommendation(int afterPart) {
    thread_.call([&] { station().takeRecommendation(afterPart); });
}

void Connection::liftFoundCeiling() {
    thread_.call([this] { station().liftFoundCeiling(); });
}

void Connection::stopAfterCut() {
    thread_.call([this] { station().stopAfterCut(); });
}

void Connection::stopControl() {
    if (station_)
        thread_.call([this] { station_->stopControl(); });
}

double Connection::heldValue(std::size_t setting) {
    const SharedFrame latest = status().station.latest;
    if (profile_.settings[setting].format.askedWhen.isEmpty())
        return latest ? latest->values[profile_.signals.size() + setting] : gap;
    const auto promise = std::make_shared<std::promise<double>>();
    std::future<double> value = promise->get_future();
    thread_.call(
        [&] { station().readSetting(setting, [promise](double held) { promise->set_value(held); }); });
    return value.get();
}

std::vector<SettingChange> Connection::preview(std::vector<SettingChange> changes) {
    changes = checkPush(profile_, changes);
    for (SettingChange& change : changes) {
        const std::size_t setting = profile_.findSetting(change.name).value();
        change.oldValue = heldValue(setting);
        if (isGap(change.oldValue))
            throw Error(Text::tr("%1 cannot be read from the machine, so it cannot be pushed. %2")
                            .arg(change.name,
                                 status().station.link.problem + profile_.settings[setting].format.askedWhen),
                        Error::Kind::Machine);
    }
    return changes;
}

std::future<PushResult> Connection::push(const std::vector<SettingChange>& previewed, const QString& why) {
    const auto promise = std::make_shared<std::promise<PushResult>>();
    std::future<PushResult> result = promise->get_future();
    thread_.call([&] {
        station().push(
            previewed, [promise](const PushResult& done) { promise->set_value(done); }, why);
    });
    return result;
}

}  // namespace sparkout
