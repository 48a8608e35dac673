#include "runs/run_facts.h"

#include "base/platform.h"
#include "machine/control_channels.h"
#include "machine/signal_roles.h"
#include "store/runs.h"

#include <QRegularExpression>
#include <QSet>

namespace sparkout {
namespace {

constexpr qsizetype channelsAtFirst = 3;

QStringList changingChannels(const RunInfo& run) {
    QStringList changing;
    for (const ChannelSummary& channel : run.channels) {
        if (channel.max > channel.min && channel.name.compare("index", Qt::CaseInsensitive) != 0)
            changing.append(channel.name);
    }
    return changing;
}

}  // namespace

QString likelyLoadOf(const RunInfo& run) {
    const QStringList changing = changingChannels(run);
    if (QString load = rolesOfRun(run).load; changing.contains(load))
        return load;
    // A signal that swings about zero is an alternating current or a vibration. Of several spindles, the one
    // that logged most is taken.
    static const std::array patterns{R"(^(s\d?|spindle|wheel).?(load|torque|power|current))", "torque|load",
                                     "motor", "power|current|amp|force", ""};
    const auto merit = [&run](const QString& name) {
        const ChannelSummary& channel = findChannel(run, name);
        const auto* fit = std::ranges::find_if(patterns, [&name](const char* pattern) {
            return name.contains(QRegularExpression(pattern, QRegularExpression::CaseInsensitiveOption));
        });
        const bool swings =
            channel.min < 0 && channel.max > 0 && std::abs(channel.mean) < 0.1 * (channel.max - channel.min);
        return std::tuple(patterns.end() - fit, !swings, channel.samples);
    };
    return changing.isEmpty() ? QString() : *std::ranges::max_element(changing, {}, merit);
}

QStringList mainChannelsOf(const RunInfo& run) {
    const QStringList changing = changingChannels(run);
    QStringList wanted{rolesOfRun(run).load, run.details["override_channel"].toString()};
    if (wanted.front().isEmpty()) {
        wanted = changing.isEmpty() ? channelNames(run) : QStringList{likelyLoadOf(run)} + changing;
        wanted.removeDuplicates();
        wanted = wanted.mid(0, channelsAtFirst);
    } else {
        wanted << control_channels::command << control_channels::force << "diameter"
               << "vibration";
        wanted.removeIf([&, load = wanted.front()](const QString& name) {
            return name != load && !changing.contains(name);
        });
    }
    wanted.removeAll(QString());
    const auto execution = std::ranges::find_if(
        run.states, [](const ChannelSummary& track) { return track.name.endsWith("execution"); });
    if (!run.states.empty())
        wanted.append((execution != run.states.end() ? *execution : run.states.front()).name);
    return wanted;
}

std::optional<ChannelSummary> stageTrackOf(const RunInfo& run) {
    const auto found = std::ranges::find(run.channels, "stage", &ChannelSummary::name);
    if (found == run.channels.end() ||
        !(found->min >= 0 && found->max <= static_cast<int>(PlungeStage::Gauging)) ||
        (run.imported && !channelNames(run).contains(control_channels::depth)))
        return std::nullopt;
    ChannelSummary track = *found;
    for (int stage = 0; stage <= static_cast<int>(PlungeStage::Gauging); ++stage)
        track.labels.append(wordFor(static_cast<PlungeStage>(stage)));
    return track;
}

QString labelIn(const ChannelSummary& track, double code) {
    if (isGap(code))
        return {};
    return code >= 0 && code < static_cast<double>(track.labels.size())
               ? track.labels[static_cast<qsizetype>(code)]
               : shown(code);
}

QString titleOf(const RunInfo& run) {
    return Text::tr("Run %1: %2")
        .arg(QString::number(run.id), run.simulated ? Text::tr("%1 (simulated)").arg(run.name) : run.name);
}

QDateTime beginningOf(const RunInfo& run) {
    const QDateTime logged = QDateTime::fromString(run.details["logged"].toString() + 'Z', Qt::ISODate);
    return logged.isValid() ? logged : run.startedUtc.toLocalTime();
}

std::vector<UsedSetting> settingsOf(const RunInfo& run, const std::vector<RunEvent>& events) {
    std::vector<UsedSetting> used;
    if (run.details.contains("profile"))
        used.push_back({"machine", run.name, run.details["profile_version"].toInt()});
    QHash<QString, QString> inUse;
    for (const RunEvent& event : events) {
        const UsedSetting setting{event.kind, event.data["name"].toString(), event.data["version"].toInt(),
                                  event.timeS};
        if (event.data.contains("version") &&
            std::exchange(inUse[event.kind], withVersion(setting.name, setting.version)) !=
                withVersion(setting.name, setting.version))
            used.push_back(setting);
    }
    return used;
}

QString describe(const UsedSetting& setting) {
    const QHash<QString, QString> words{{"machine", Text::tr("Machine")},
                                        {"table", Text::tr("Table")},
                                        {"job", Text::tr("Job")},
                                        {"advice", Text::tr("Advice")},
                                        {"calibration", Text::tr("Calibration")},
                                        {"envelope", Text::tr("Envelope")}};
    return Text::tr("%1: %2, from %3 s")
        .arg(words.value(setting.kind, setting.kind), withVersion(setting.name, setting.version),
             shownFixed(setting.fromS, 1));
}

void addRunNote(const Database& workspace, qint64 runId, double timeS, const QString& text) {
    const RunInfo run = readRun(workspace, runId);
    if (text.trimmed().isEmpty())
        throw Error(Text::tr("The note is empty."));
    if (!(timeS >= 0 && timeS <= run.durationS))
        throw Error(Text::tr("%1 s is not within run %2, which lasts %3 s.")
                        .arg(shown(timeS), QString::number(runId), shown(run.durationS)));
    storeEvent(workspace, runId,
               {timeS, Severity::Info, "note", text, {{"author", platform::currentUser()}}});
}

std::vector<RunInfo> findRuns(const Database& workspace, const RunFilter& filter) {
    std::vector<RunInfo> runs = listRuns(workspace);
    const auto keepWithEvent = [&](const QString& textAndCondition, const QString& wanted) {
        QSet<qint64> ids;
        for (QSqlQuery query = workspace.run("SELECT DISTINCT run_id, " + textAndCondition);
             workspace.next(query);) {
            if (query.value(1).toString().contains(wanted, Qt::CaseInsensitive))
                ids.insert(query.value(0).toLongLong());
        }
        std::erase_if(runs, [&ids](const RunInfo& run) { return !ids.contains(run.id); });
    };
    if (!filter.job.isEmpty())
        keepWithEvent("json_extract(data, '$.name') FROM events WHERE kind IN ('job', 'table', 'advice')",
                      filter.job);
    if (filter.alarm)
        keepWithEvent("kind || ' ' || message FROM events WHERE severity = 'alarm'", *filter.alarm);
    std::erase_if(runs, [&filter](const RunInfo& run) {
        const QDateTime began = beginningOf(run);
        return !run.name.contains(filter.machine, Qt::CaseInsensitive) ||
               (filter.to.isValid() && began.date() > filter.to) ||
               (filter.from.isValid() &&
                began.addSecs(static_cast<qint64>(run.durationS)).date() < filter.from);
    });
    return runs;
}

}  // namespace sparkout
