#include "cli/commands.h"
#include "cli/machine_session.h"
#include "cli/machine_shop.h"
#include "cli/report.h"
#include "store/audit_log.h"

namespace sparkout::cli {
namespace {

Result record(const Invocation& call) {
    if (call.has("unattended") || call.texts("machine").size() > 1)
        return recordShop(call);
    const double seconds = call.positive("seconds");
    const double learnAtS = call.positive("learn-good-at", seconds);
    const MachineProfile profile = loadProfile(call);
    ConnectionOptions options{.roughness = readRoughnessWatch(call), .envelope = loadEnvelope(call)};
    if (call.has("override"))
        options.station.table = loadTable(call, call.text("override"));
    if (call.has("job"))
        options.station.job = loadJob(call, call.text("job"));
    if (call.has("arm"))
        options.station.armAtStart = ArmFor::Control;
    MachineSession session(call, profile, options);
    if (options.station.table && !call.has("arm"))
        tell(
            Text::tr("Read-only: override_command records what would have been sent. Add --arm to send it."));
    if (options.station.job && !call.has("arm"))
        tell(Text::tr("Read-only: parts are measured, and the machine runs its own program. Add --arm to "
                      "send cycles."));
    if (learnAtS < seconds &&
        session.waitUntil([&](const StationStatus& status) { return status.timeS >= learnAtS; })) {
        try {
            session.connection().learnGoodCut();
        } catch (const Error& error) {
            tell(error.message());
        }
    }
    session.waitUntil([&](const StationStatus& status) { return status.timeS >= seconds; });
    if (call.has("finish-cut")) {
        session.connection().stopAfterCut();
        session.waitUntil(
            [](const StationStatus& status) { return !status.stopsAfterCut || status.waitsForRelease(); });
    }
    return session.finishRun();
}

std::vector<SettingChange> readChanges(const Invocation& call) {
    std::vector<SettingChange> changes;
    for (const QString& pair : call.texts("set") + call.arguments()) {
        if (!pair.contains('='))
            throw Error(Text::tr("--set: %1 is not NAME=VALUE.").arg(inQuotes(pair)));
        const QString name = pair.section('=', 0, 0).trimmed();
        changes.push_back({name, numberFrom(pair.section('=', 1), "--set " + name)});
    }
    if (changes.empty())
        throw Error(Text::tr("The option --set is missing."));
    return changes;
}

Result push(const Invocation& call) {
    const MachineProfile profile = loadProfile(call);
    if (call.has("back") && !(call.texts("set") + call.arguments()).isEmpty())
        throw Error(Text::tr("Give --set or --back, not both."));
    return previewOrPush(call, profile,
                         call.has("back") ? beforeLastPush(Workspace(call.workspacePath()), profile.name)
                                          : readChanges(call));
}

Result audit(const Invocation& call) {
    const auto most =
        static_cast<int>(std::min<qint64>(call.whole("last", 100), std::numeric_limits<int>::max()));
    QJsonArray json;
    std::vector<QStringList> rows{{Text::tr("When (UTC)"), Text::tr("Who"), Text::tr("Machine"),
                                   Text::tr("Setting"), Text::tr("Old"), Text::tr("New"), Text::tr("Outcome"),
                                   Text::tr("Why")}};
    for (const AuditEntry& entry : readAuditLog(Workspace(call.workspacePath()), most)) {
        const QString when = entry.whenUtc.toString(Qt::ISODateWithMs);
        json.append(QJsonObject{{"when_utc", when},
                                {"who", entry.who},
                                {"machine", entry.machine},
                                {"setting", entry.setting},
                                {"old", entry.oldValue},
                                {"new", entry.newValue},
                                {"why", entry.why},
                                {"outcome", keyOf(entry.outcome)}});
        rows.push_back({when, entry.who, entry.machine, entry.setting, shown(entry.oldValue),
                        shown(entry.newValue), wordFor(entry.outcome), entry.why});
    }
    return {{{"writes", json}},
            json.isEmpty() ? Text::tr("Nothing has been written to a machine.") : alignColumns(rows)};
}

}  // namespace

std::vector<Command> machineCommands() {
    return {
        {"record",
         {},
         Text::tr("Record a machine, and control it by a table or a plunge job if armed.") + '\n' +
             Text::tr("With --machine repeated, it records them all, read-only."),
         "--machine grinder.json --seconds 60 --override table.json --arm",
         QList<QCommandLineOption>{
             machineOption(),
             {"seconds", Text::tr("How long to record. Ctrl+C ends it sooner."), "S"},
             {"override", Text::tr("An override table: a file, or a name in the workspace."), "TABLE"},
             {"finish-cut", Text::tr("At the end of --seconds, keep control until the cut is over.")},
             {"learn-good-at", Text::tr("Take the cut before this second as the good one, for chatter."),
              "S"},
             {"unattended", Text::tr("Record read-only until stopped, and wait for a machine that is off.")},
             {"run-hours", Text::tr("Unattended, begin a new run so often. Default 8."), "H"},
             {"job", Text::tr("A plunge job: a file, or a name in the workspace."), "JOB"},
             envelopeOption(),
             {"arm", Text::tr("Write to the machine. Without it, nothing is written.")}} +
             roughnessWatchOptions(),
         record},
        {"push",
         {"[NAME=VALUE]..."},
         Text::tr("Preview or write settings, all or none."),
         "--machine grinder.json --set feed_override=80 --arm",
         {machineOption(),
          {"set", Text::tr("A setting and its new value. May be repeated."), "NAME=VALUE"},
          {"back", Text::tr("Put back what the last push or advice replaced.")},
          {"arm", Text::tr("Write and read back. Without it, only preview.")}},
         push},
        {"audit",
         {},
         Text::tr("List the latest writes to machines."),
         "--last 20",
         {{"last", Text::tr("How many. Default 100."), "N"}},
         audit}};
}

}  // namespace sparkout::cli
