#include "plant/plant_machines.h"

#include "machine/signal_roles.h"
#include "runs/run_facts.h"
#include "store/runs.h"
#include "store/samples.h"
#include "store/stored_values.h"

namespace sparkout {
namespace {

constexpr double oldestSummaryS = 30 * 86'400;
constexpr const char* ownRecording = "NOT imported AND json_extract(details, '$.copied') IS NULL";

MachineSummary summaryOf(const Database& workspace, const RunInfo& run) {
    const auto lastOf = [&](const QString& name) {
        return name.isEmpty() ? gap : sampleNear(workspace, findChannel(run, name), run.durationS);
    };
    const auto lastEvent = [&](const QString& column, const QString& condition) {
        return workspace.scalar(
            QString("SELECT %1 FROM events WHERE run_id = ? AND %2 ORDER BY id DESC LIMIT 1")
                .arg(column, condition),
            {run.id});
    };
    const SignalRoles roles = rolesOfRun(run);
    MachineSummary summary{
        .machine = run.name,
        .ageS = std::max(0.0,
                         static_cast<double>(run.startedUtc.msecsTo(QDateTime::currentDateTimeUtc())) / 1000 -
                             run.durationS),
        .recording = run.state == RunState::Recording,
        .simulated = run.simulated,
        .loadName = roles.load.isEmpty() ? likelyLoadOf(run) : roles.load,
        .roughnessUm = stored::toNumber(lastEvent("json_extract(data, '$.value_um')",
                                                  "kind = 'roughness' AND json_extract(data, '$.of_part')")),
        .alarms = lastEvent("count(*)", "severity = 'alarm'").toInt(),
        .lastAlarm = lastEvent("message", "severity = 'alarm'").toString()};
    summary.load = lastOf(summary.loadName);
    summary.loadUnit = summary.loadName.isEmpty() ? QString() : findChannel(run, summary.loadName).unit;
    if (const double cutting = lastOf(roles.cutting); !isGap(cutting))
        summary.cutting = cutting != 0;
    if (!vibrationChannelAmong(channelNames(run)).isEmpty())
        summary.chatters = lastEvent("kind", "kind IN ('chatter', 'chatter_cleared')") == "chatter";
    return summary;
}

}  // namespace

QJsonObject toJson(const MachineSummary& summary) {
    const auto flag = [](std::optional<bool> value) { return value ? QJsonValue(*value) : QJsonValue(); };
    return {{"workstation", summary.workstation},
            {"machine", summary.machine},
            {"age_s", summary.ageS},
            {"recording", summary.recording},
            {"simulated", summary.simulated},
            {"cutting", flag(summary.cutting)},
            {"load_name", summary.loadName},
            {"load_unit", summary.loadUnit},
            {"load", summary.load},
            {"roughness_um", summary.roughnessUm},
            {"chatter", flag(summary.chatters)},
            {"alarms", summary.alarms},
            {"last_alarm", summary.lastAlarm}};
}

QString describeAge(double ageS) {
    if (ageS < 120)
        return Text::tr("%1 s").arg(shownFixed(ageS, 0));
    if (ageS < 7200)
        return Text::tr("%1 min").arg(shownFixed(ageS / 60, 0));
    return ageS < 172'800 ? Text::tr("%1 h").arg(shownFixed(ageS / 3600, 0))
                          : Text::tr("%1 days").arg(shownFixed(ageS / 86'400, 0));
}

void sendMachineSummaries(const Database& workspace, const Plant& plant) {
    std::vector<qint64> ids;
    for (QSqlQuery query =
             workspace.run(QString("SELECT max(id) FROM runs WHERE %1 GROUP BY name").arg(ownRecording));
         workspace.next(query);)
        ids.push_back(query.value(0).toLongLong());
    for (const qint64 id : ids) {
        const MachineSummary summary = summaryOf(workspace, readRun(workspace, id));
        if (summary.ageS < oldestSummaryS)
            plant.run("INSERT INTO machine_summaries VALUES (?, ?, ?, now() - make_interval(secs => ?), ?) "
                      "ON CONFLICT (workstation_id, machine) DO UPDATE SET workstation = "
                      "excluded.workstation, as_of = excluded.as_of, body = excluded.body",
                      {plant.membership().workstationId, summary.machine, plant.membership().workstation,
                       summary.ageS, stored::fromJson(toJson(summary))});
    }
}

std::vector<MachineSummary> otherMachines(const Plant& plant) {
    std::vector<MachineSummary> summaries;
    QSqlQuery query = plant.run("SELECT workstation, machine, CAST(extract(epoch FROM now() - as_of) AS "
                                "float), body FROM machine_summaries WHERE workstation_id != ? AND as_of > "
                                "now() - make_interval(secs => ?) ORDER BY 1, 2",
                                {plant.membership().workstationId, oldestSummaryS});
    while (plant.next(query)) {
        const QJsonObject json = stored::toJson(query.value(3));
        const auto flag = [&json](const char* key) {
            return json[key].isBool() ? std::optional(json[key].toBool()) : std::nullopt;
        };
        summaries.push_back({query.value(0).toString(), query.value(1).toString(), query.value(2).toDouble(),
                             json["recording"].toBool(), json["simulated"].toBool(), flag("cutting"),
                             json["load_name"].toString(), json["load_unit"].toString(),
                             json["load"].toDouble(gap), json["roughness_um"].toDouble(gap), flag("chatter"),
                             json["alarms"].toInt(), json["last_alarm"].toString()});
    }
    return summaries;
}

void queueParts(const Database& workspace) {
    if (!workspace.scalar("SELECT 1 FROM events WHERE id > (SELECT last_event_id FROM plant) LIMIT 1")
             .isValid())
        return;
    Transaction transaction(workspace);
    QSqlQuery query = workspace.run(
        QString(
            "SELECT name, connection || '/' || events.id, started_utc, time_s, kind, severity, message, "
            "simulated, data FROM events JOIN runs ON runs.id = run_id "
            "WHERE events.id > (SELECT last_event_id FROM plant) AND %1 AND (kind IN ('part', 'lab', "
            "'envelope_kept', 'envelope_left') OR (kind = 'roughness' AND json_extract(data, '$.of_part')))")
            .arg(ownRecording));
    while (workspace.next(query))
        queueContribution(workspace, {"part", query.value(0).toString()}, query.value(1).toString(),
                          {{"when_utc", stored::toTime(query.value(2))
                                            .addMSecs(std::llround(1000 * query.value(3).toDouble()))
                                            .toString(Qt::ISODateWithMs)},
                           {"kind", query.value(4).toString()},
                           {"severity", query.value(5).toString()},
                           {"message", query.value(6).toString()},
                           {"simulated", query.value(7).toBool()},
                           {"data", stored::toJson(query.value(8))}});
    workspace.run("UPDATE plant SET last_event_id = (SELECT max(id) FROM events)");
    transaction.commit();
}

std::vector<PlantPart> latestPlantParts(const Plant& plant, const QString& machine, int most) {
    std::vector<PlantPart> parts;
    for (QSqlQuery query = plant.run("SELECT workstation, topic, body FROM contributions WHERE kind = 'part' "
                                     "AND ? IN (topic, '') ORDER BY id DESC LIMIT ?",
                                     {machine, most});
         plant.next(query);)
        parts.push_back(
            {query.value(0).toString(), query.value(1).toString(), stored::toJson(query.value(2))});
    std::ranges::sort(parts, {}, [](const PlantPart& part) { return part.summary["when_utc"].toString(); });
    return parts;
}

}  // namespace sparkout
