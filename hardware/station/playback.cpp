#include "station/playback.h"

#include "base/error.h"
#include "base/text.h"
#include "machine/control_channels.h"
#include "stability/methods/chatter_detector.h"
#include "store/runs.h"

#include <QRegularExpression>

namespace sparkout {
namespace {

constexpr double shortestImportedPollS = 0.0049;
constexpr qsizetype mostImportedSignals = 500;
constexpr const char* givenSpeedName = "spindle_rpm";

bool canBeSignal(const QString& name) {
    return !name.contains('=') && name != "time_s" && name != "vibration" &&
           std::ranges::count(control_channels::all(), name, &ChannelInfo::name) == 0 &&
           std::ranges::count(control_channels::ofPlunges(), name, &ChannelInfo::name) == 0;
}

/// Named after the channel that it takes.
std::optional<StreamSpec> vibrationOfImport(const Database& workspace, const RunInfo& run,
                                            const QString& chosen) {
    const QString name =
        chosen.isEmpty()
            ? channelNames(run)
                  .filter(QRegularExpression("vib|acc|sound|mic", QRegularExpression::CaseInsensitiveOption))
                  .value(0)
            : chosen;
    if (name.isEmpty())
        return std::nullopt;
    const ChannelSummary& channel = findChannel(run, name);
    const double rateHz = 1 / typicalStepS(workspace, channel.id);
    if (!channel.held && rateHz >= ChatterDetector::slowestRateHz && rateHz <= 2e6)
        return StreamSpec{.name = channel.name, .rateHz = rateHz, .channels = {{"vibration", channel.unit}}};
    if (!chosen.isEmpty())
        throw Error(Text::tr("%1 is too slow to show chatter, which needs %2 samples a second.")
                        .arg(inQuotes(chosen), shown(ChatterDetector::slowestRateHz)));
    return std::nullopt;
}

MachineProfile profileOfImport(const Database& workspace, const RunInfo& run, const PlaybackChoice& choice) {
    if (!(choice.fullLoad > 0))
        throw Error(Text::tr("The full load must be above 0, not %1.").arg(shown(choice.fullLoad)));
    MachineProfile profile;
    profile.pollMs = 20;
    profile.teeth = choice.teeth;
    const QString load = choice.loadChannel.isEmpty() ? rolesByName(channelNames(run)).load
                                                      : findChannel(run, choice.loadChannel).name;
    if (const auto stream = vibrationOfImport(workspace, run, choice.vibrationChannel))
        profile.streams.push_back(*stream);
    for (const ChannelSummary& channel : run.channels) {
        const bool isScaled = channel.name == load && choice.fullLoad != 100;
        const bool isStreamed = !profile.streams.empty() && profile.streams.front().name == channel.name;
        if (canBeSignal(channel.name) &&
            (channel.name == load || (!isStreamed && std::ssize(profile.signals) < mostImportedSignals)))
            profile.signals.push_back(
                {{channel.name, isScaled ? "%" : channel.unit, isScaled ? 100 / choice.fullLoad : 1}});
    }
    if (!profile.signals.empty())
        profile.pollMs = static_cast<int>(std::fmin(
            std::fmax(1000 * typicalStepS(workspace, findChannel(run, profile.signals.front().name).id), 5),
            60'000));
    if (!isGap(choice.rpm) && speedChannelAmong(profile.signalNames()).isEmpty())
        profile.signals.push_back({{givenSpeedName, "rpm"}});
    profile.roles = rolesByName(profile.signalNames());
    profile.roles.load = profile.signalNames().contains(load) ? load : QString();
    profile.roles.otherMotors.removeAll(load);
    // Something for a table to drive.
    profile.settings.push_back(
        {{.name = "feed_override", .unit = "%", .format = {0, 1000, RawFormat::Precision::Float64}},
         0,
         1000,
         0});
    return profile;
}

}  // namespace

Playback::Playback(const Database& workspace, const PlaybackChoice& choice)
    : workspacePath_(workspace.path()) {
    const RunInfo run = readRun(workspace, choice.runId);
    span_ = {std::max(choice.span.fromS, 0.0), std::min(choice.span.toS, run.durationS)};
    if (!(span_.fromS < span_.toS))
        throw Error(Text::tr("There is nothing to replay in that range of run %1.").arg(run.id));
    nowS_ = span_.fromS;
    const MachineProfile source = run.details.contains("profile")
                                      ? parseMachineProfile(run.name, run.details["profile"].toObject())
                                      : profileOfImport(workspace, run, choice);
    // Nothing of the recorded link is kept, so that a replay cannot reach the machine.
    QJsonObject signals;
    for (const Signal& signal : source.signals) {
        const auto limit = [](std::optional<double> value) {
            return value ? QJsonValue(*value) : QJsonValue(QJsonValue::Undefined);
        };
        QJsonObject json{{"value", 0}, {"unit", signal.unit}};
        json.insert("warning", limit(signal.limits.warning));
        json.insert("overload", limit(signal.limits.overload));
        if (run.imported && signal.name == source.roles.load)
            json["scale"] = signal.scale;
        signals[signal.name] = json;
    }
    const QString name = Text::tr("Replay of run %1: %2").arg(QString::number(run.id), run.name);
    profile_ = parseDraftProfile({name, jsonText({{"name", name},
                                                  {"simulated", run.simulated},
                                                  {"link", QJsonObject{{"type", "none"}}},
                                                  {"poll_ms", source.pollMs},
                                                  {"teeth", source.teeth},
                                                  {"signals", signals}})});
    profile_.settings = source.settings;
    profile_.streams = source.streams;
    profile_.roles = source.roles;
    profile_.probeRadiusMm = source.probeRadiusMm;
    shortestPollS_ = run.imported ? shortestImportedPollS : 0;
    const std::vector<ChannelInfo> channels = frameChannels(profile_);
    const QStringList stored = channelNames(run);
    for (const ChannelInfo& channel :
         std::span(channels).first(profile_.signals.size() + profile_.settings.size()))
        polled_.push_back(stored.contains(channel.name)
                              ? Source{findChannel(run, channel.name).id}
                              : Source{0, channel.name == givenSpeedName ? choice.rpm : gap});
    for (const StreamSpec& stream : profile_.streams) {
        std::vector<qint64>& ids = streamed_.emplace_back();
        for (const StreamChannel& channel : stream.channels)
            ids.push_back(findChannel(run, run.imported ? stream.name : channel.name).id);
    }
}

}  // namespace sparkout
