#include "store/runs.h"

#include "base/error.h"
#include "base/text.h"
#include "store/stored_values.h"

namespace sparkout {
namespace {

std::vector<ChannelSummary> readChannels(const Database& database, qint64 runId, bool states) {
    std::vector<ChannelSummary> channels;
    QSqlQuery query =
        database.run("SELECT id, name, unit, samples, min_value, max_value, mean_value, held, labels "
                     "FROM channels WHERE run_id = ? AND (labels IS NOT NULL) = ? ORDER BY id",
                     {runId, states});
    while (database.next(query))
        channels.push_back({query.value(0).toLongLong(), query.value(1).toString(), query.value(2).toString(),
                            query.value(3).toLongLong(), stored::toNumber(query.value(4)),
                            stored::toNumber(query.value(5)), stored::toNumber(query.value(6)),
                            query.value(7).toBool(), stored::toTexts(query.value(8))});
    return channels;
}

std::vector<RunInfo> readRunsBetween(const Database& database, qint64 firstId, qint64 lastId) {
    std::vector<RunInfo> runs;
    QSqlQuery query =
        database.run("SELECT id, name, imported, simulated, started_utc, state, duration_s, dropped, "
                     "details FROM runs WHERE id BETWEEN ? AND ? ORDER BY id",
                     {firstId, lastId});
    while (database.next(query))
        runs.push_back({query.value(0).toLongLong(), query.value(1).toString(), query.value(2).toBool(),
                        query.value(3).toBool(), stored::toTime(query.value(4)),
                        fromKey(query.value(5).toString(), RunState::Interrupted), query.value(6).toDouble(),
                        query.value(7).toLongLong(), stored::toJson(query.value(8)),
                        readChannels(database, query.value(0).toLongLong(), false),
                        readChannels(database, query.value(0).toLongLong(), true)});
    return runs;
}

bool looselyNames(const QString& name, const ChannelSummary& channel) {
    const QStringList spellings{channel.name,
                                channel.name.section(':', 0, 0),
                                channel.name + '(' + channel.unit + ')',
                                channel.name + " (" + channel.unit + ')',
                                channel.name + '[' + channel.unit + ']',
                                channel.name + " [" + channel.unit + ']'};
    return spellings.contains(name, Qt::CaseInsensitive);
}

}  // namespace

std::vector<RunInfo> listRuns(const Database& database) {
    return readRunsBetween(database, 0, std::numeric_limits<qint64>::max());
}

RunInfo readRun(const Database& database, qint64 runId) {
    const auto runs = readRunsBetween(database, runId, runId);
    if (runs.empty())
        throw Error({database.path()}, Text::tr("there is no run %1").arg(runId));
    return runs.front();
}

std::vector<qint64> latestRunsNamed(const Database& database, const QString& name, int count) {
    std::vector<qint64> ids;
    QSqlQuery query = database.run(
        "SELECT id FROM runs WHERE name = ? AND NOT imported ORDER BY id DESC LIMIT ?", {name, count});
    while (database.next(query))
        ids.push_back(query.value(0).toLongLong());
    return ids;
}

std::vector<RunEvent> readEvents(const Database& database, qint64 runId, const QStringList& kinds) {
    std::vector<RunEvent> events;
    QVariantList values{runId};
    std::ranges::copy(kinds, std::back_inserter(values));
    const QString ofKinds =
        kinds.isEmpty() ? QString() : " AND kind IN (?" + QString(", ?").repeated(kinds.size() - 1) + ')';
    QSqlQuery query =
        database.run("SELECT time_s, severity, kind, message, data FROM events WHERE run_id = ?" + ofKinds +
                         " ORDER BY id",
                     values);
    while (database.next(query))
        events.push_back({query.value(0).toDouble(), fromKey(query.value(1).toString(), Severity::Alarm),
                          query.value(2).toString(), query.value(3).toString(),
                          stored::toJson(query.value(4))});
    return events;
}

void storeEvent(const Database& database, qint64 runId, const RunEvent& event) {
    database.run(
        "INSERT INTO events (run_id, time_s, severity, kind, message, data) VALUES (?, ?, ?, ?, ?, ?)",
        {runId, event.timeS, keyOf(event.severity), event.kind, event.text, stored::fromJson(event.data)});
}

void setRunDetails(const Database& database, qint64 runId, const QJsonObject& details) {
    database.run("UPDATE runs SET details = ? WHERE id = ?", {stored::fromJson(details), runId});
}

void deleteRun(const Database& database, qint64 runId) {
    Transaction transaction(database);
    if (readRun(database, runId).state == RunState::Recording)
        throw Error(Text::tr("Run %1 is still being recorded.").arg(runId));
    for (const char* rows : {"chunks WHERE channel_id IN (SELECT id FROM channels WHERE run_id = ?)",
                             "channels WHERE run_id = ?", "events WHERE run_id = ?", "runs WHERE id = ?"})
        database.run(QString("DELETE FROM ") + rows, {runId});
    transaction.commit();
}

const ChannelSummary& findTrack(const RunInfo& run, const QString& name) {
    const auto state = std::ranges::find(run.states, name, &ChannelSummary::name);
    return state != run.states.end() ? *state : findChannel(run, name);
}

const ChannelSummary& findChannel(const RunInfo& run, const QString& name) {
    std::vector<const ChannelSummary*> fitting;
    for (const ChannelSummary& channel : run.channels) {
        if (channel.name == name)
            return channel;
        if (looselyNames(name, channel))
            fitting.push_back(&channel);
    }
    if (fitting.size() != 1)
        throw Error(Text::tr("Run %1 has no channel %2. Its channels are: %3")
                        .arg(QString::number(run.id), inQuotes(name), channelNames(run).join(", ")));
    return *fitting.front();
}

QStringList channelNames(const RunInfo& run) {
    QStringList names;
    for (const ChannelSummary& channel : run.channels)
        names.append(channel.name);
    return names;
}

}  // namespace sparkout
