#include "base/platform.h"
#include "cli/commands.h"
#include "cli/report.h"
#include "cli/waiter.h"
#include "plant/plant_machines.h"
#include "plant/plant_schema.h"
#include "plant/plant_sync.h"
#include "plant/retraining.h"

#include <QDeadlineTimer>

namespace sparkout::cli {
namespace {

QString passwordOf(const Invocation& call) {
    return call.has("ask-password") ? platform::askSecret(Text::tr("Password: ")) : QString();
}

QStringList kindWords() {
    QStringList words;
    std::ranges::transform(sharedKinds(), std::back_inserter(words), &SharedKind::word);
    return words;
}

ItemName itemOf(const Invocation& call) {
    const auto kind = std::ranges::find(sharedKinds(), call.argument(0), &SharedKind::word);
    if (kind == sharedKinds().end())
        throw Error(
            Text::tr("KIND: %1 is none of: %2").arg(inQuotes(call.argument(0)), kindWords().join(", ")));
    return {kind->key, call.argument(1)};
}

/// The workspace with its plant, which is connected when it is first needed.
class PlantSession {
public:
    explicit PlantSession(const Invocation& call)
        : workspace_(call.workspacePath()), membership_(requireMembership(workspace_)),
          password_(passwordOf(call)) {}

    [[nodiscard]] const Workspace& workspace() const { return workspace_; }
    [[nodiscard]] const Membership& membership() const { return membership_; }

    const Plant& plant() {
        if (!plant_)
            plant_ = openPlant(workspace_, password_);
        return *plant_;
    }

    /// A server that is away is a result like any other, because what was queued stays queued.
    Result sync() {
        Result result;
        QStringList lines;
        try {
            Progress progress;
            const SyncResult synced = syncPlant(workspace_, plant(), progress);
            QJsonArray published;
            for (const Publication& each : synced.publications) {
                published.append(QJsonObject{{"kind", each.item.sharedKind().word},
                                             {"name", each.item.name},
                                             {"version", each.version},
                                             {"conflict", each.conflicts}});
                if (each.version == 0)
                    result = {{{"error", describe(each)}}, {}, exitMachine};
                else
                    lines.append(describe(each));
            }
            result.json["published"] = published;
            result.json["contributed"] = synced.contributed;
            lines.append(Text::tr("New contributions: %1.").arg(synced.contributed));
        } catch (const Error& error) {
            if (error.kind() != Error::Kind::Machine)
                throw;
            plant_.reset();
            result = {{{"error", error.message()}}, {}, exitMachine};
        }
        result.json["waiting"] = countWaiting(workspace_);
        result.text = (lines << Text::tr("Waiting to be sent: %1.").arg(countWaiting(workspace_))).join('\n');
        return result;
    }

private:
    Workspace workspace_;
    Membership membership_;
    QString password_;
    std::unique_ptr<Plant> plant_;
};

Result withErrorTold(Result result) {
    if (result.json.contains("error"))
        tell(result.json.value("error").toString());
    return result;
}

Result joinCommand(const Invocation& call) {
    const ServerAddress usual;
    const ServerAddress address{
        call.text("host"),
        call.count("port", usual.port, 1, 65'535),
        call.text("database", usual.database),
        call.text("user"),
        sslModes().at(call.choice("sslmode", sslModes())),
        call.has("sslrootcert") ? QFileInfo(call.text("sslrootcert")).absoluteFilePath() : QString()};
    const QString password = passwordOf(call);
    const Membership joined =
        joinPlant(Workspace(call.workspacePath()), address, call.text("workstation", ""), password);
    const Plant::Role role = Plant(joined, password).role();
    return {{{"library", address.describe()}, {"workstation", joined.workstation}, {"role", keyOf(role)}},
            Text::tr("%1 has joined %2 as a %3.").arg(joined.workstation, address.describe(), wordFor(role))};
}

Result leaveCommand(const Invocation& call) {
    const Workspace workspace(call.workspacePath());
    const QString library = requireMembership(workspace).address.describe();
    gatherContributions(workspace);
    if (const qint64 waiting = countWaiting(workspace); waiting > 0 && !call.has("force"))
        throw Error(Text::tr("Waiting to be sent: %1. Sync first, or add --force.").arg(waiting));
    leavePlant(workspace);
    return {{{"library", library}}, Text::tr("Left %1.").arg(library)};
}

QJsonObject plantVersionJson(const PlantVersion& version) {
    return {{"version", version.version},
            {"saved_utc", version.savedUtc.toString(Qt::ISODateWithMs)},
            {"workstation", version.workstation},
            {"account", version.account},
            {"latest", version.isLatest}};
}

Result statusCommand(const Invocation& call) {
    if (!membershipOf(Workspace(call.workspacePath())))
        return {{{"joined", false}}, Text::tr("This workspace has joined no plant library.")};
    PlantSession session(call);
    const Membership& membership = session.membership();
    Result result{{{"joined", true},
                   {"library", membership.address.describe()},
                   {"workstation", membership.workstation}}};
    try {
        QJsonArray items;
        std::vector<QStringList> rows{{Text::tr("Kind"), Text::tr("Name"), Text::tr("Here"),
                                       Text::tr("State"), Text::tr("In the plant")}};
        for (const SharedItem& shared : listSharedItems(session.workspace(), session.plant())) {
            QJsonArray latest;
            QStringList texts;
            for (const PlantVersion& version : shared.latest) {
                latest.append(plantVersionJson(version));
                texts.append(describe(version));
            }
            items.append(QJsonObject{{"kind", shared.item.sharedKind().word},
                                     {"name", shared.item.name},
                                     {"local_version", shared.localVersion},
                                     {"taken_version", shared.takenVersion},
                                     {"state", keyOf(shared.state)},
                                     {"latest", latest}});
            rows.push_back({shared.item.sharedKind().word, shared.item.name,
                            shared.localVersion > 0 ? QString("v%1").arg(shared.localVersion) : QString(),
                            wordFor(shared.state), texts.join("; ")});
        }
        result.json["items"] = items;
        result.json["role"] = keyOf(session.plant().role());
        result.text =
            Text::tr("%1 has joined %2 as a %3.")
                .arg(membership.workstation, membership.address.describe(), wordFor(session.plant().role())) +
            '\n' + alignColumns(rows) + '\n';
    } catch (const Error& error) {
        result.json["error"] = error.message();
        result.exitCode = exitMachine;
    }
    result.json["waiting"] = countWaiting(session.workspace());
    result.text += Text::tr("Waiting to be sent: %1.").arg(countWaiting(session.workspace()));
    return withErrorTold(result);
}

Result syncCommand(const Invocation& call) {
    PlantSession session(call);
    if (!call.has("every-s"))
        return withErrorTold(session.sync());
    const auto pauseMs = static_cast<qint64>(1000 * std::min(call.positive("every-s"), 86'400.0));
    const Waiter waiter;
    QString toldProblem;
    for (;;) {
        Result result = session.sync();
        if (const QString problem = result.json.value("error").toString();
            std::exchange(toldProblem, problem) != problem)
            tell(problem.isEmpty() ? Text::tr("The plant library answers again.") : problem);
        if (const QDeadlineTimer pause(pauseMs); !waiter.waitUntil([&pause] { return pause.hasExpired(); }))
            return {result.json, result.text};
    }
}

Result publishFrom(PlantSession& session, const Invocation& call, const ItemName& item) {
    queuePublication(session.workspace(), item,
                     call.has("settle") ? plantVersionsOf(session.plant(), item)
                                        : std::vector<PlantVersion>());
    return withErrorTold(session.sync());
}

Result publishCommand(const Invocation& call) {
    PlantSession session(call);
    return publishFrom(session, call, itemOf(call));
}

Result takeCommand(const Invocation& call) {
    PlantSession session(call);
    const ItemName item = itemOf(call);
    const TakenItem taken =
        takeItem(session.workspace(), session.plant(), item, call.count("version", 0, 1, 1'000'000'000));
    return {{{"name", item.name},
             {"version", taken.plantVersion},
             {"library_version", taken.localVersion},
             {"kept_as", taken.keptAs}},
            describe(item, taken)};
}

Result versionsCommand(const Invocation& call) {
    PlantSession session(call);
    QJsonArray json;
    QStringList lines;
    for (const PlantVersion& version : plantVersionsOf(session.plant(), itemOf(call))) {
        json.append(plantVersionJson(version));
        lines.append(describe(version) + " (" + version.account + ')' +
                     (version.isLatest ? ", " + Text::tr("latest") : QString()));
    }
    return {{{"versions", json}},
            lines.isEmpty() ? Text::tr("It has not been published.") : lines.join('\n')};
}

Result retrainCommand(const Invocation& call) {
    PlantSession session(call);
    const ItemName item = itemOf(call);
    Progress progress;
    for (const Publication& publication :
         syncPlant(session.workspace(), session.plant(), progress).publications)
        tell(describe(publication));
    const Retrained retrained = retrain(session.workspace(), session.plant(), item, progress);
    const int version =
        call.has("save") || call.has("publish") ? keepRetrained(session.workspace(), retrained) : 0;
    Result result = call.has("publish") ? publishFrom(session, call, item) : Result();
    for (const auto& [key, value] : {std::pair<const char*, QJsonValue>{"total", retrained.total},
                                     {"added", retrained.added},
                                     {"held_out", retrained.heldOut},
                                     {"current_error_pct", retrained.currentErrorPct},
                                     {"error_pct", retrained.retrainedErrorPct},
                                     {"library_version", version > 0 ? version : QJsonValue()}})
        result.json[key] = value;
    const QString kept =
        version > 0 ? Text::tr("%1 is at version %2.").arg(inQuotes(item.name), QString::number(version))
                    : Text::tr("Nothing was changed. Add --save or --publish.");
    result.text = (describe(retrained) + '\n' + kept + '\n' + result.text).trimmed();
    addNotes(result, retrained.notes);
    return result;
}

Result machinesCommand(const Invocation& call) {
    PlantSession session(call);
    QJsonArray json;
    std::vector<QStringList> rows{{Text::tr("Workstation"), Text::tr("Machine"), Text::tr("Age"),
                                   Text::tr("Load"), Text::tr("Roughness"), Text::tr("Alarms")}};
    for (const MachineSummary& each : otherMachines(session.plant())) {
        json.append(sparkout::toJson(each));
        rows.push_back({each.workstation,
                        each.simulated ? Text::tr("%1 (simulated)").arg(each.machine) : each.machine,
                        describeAge(each.ageS), withUnit(shown(each.load, 4), each.loadUnit),
                        withUnit(shown(each.roughnessUm, 3), "µm"),
                        QString::number(each.alarms) + "  " + each.lastAlarm});
    }
    return {{{"machines", json}},
            json.isEmpty() ? Text::tr("No other workstation has told of a machine.") : alignColumns(rows)};
}

Result plantPartsCommand(const Invocation& call) {
    PlantSession session(call);
    QJsonArray json;
    std::vector<QStringList> rows{
        {Text::tr("When (UTC)"), Text::tr("Workstation"), Text::tr("Machine"), Text::tr("Part")}};
    for (PlantPart& part :
         latestPlantParts(session.plant(), call.text("machine", ""), call.count("last", 100, 1, 1'000'000))) {
        rows.push_back({part.summary.value("when_utc").toString(), part.workstation,
                        part.summary.value("simulated").toBool()
                            ? Text::tr("%1 (simulated)").arg(part.machine)
                            : part.machine,
                        part.summary.value("message").toString()});
        part.summary["workstation"] = part.workstation;
        part.summary["machine"] = part.machine;
        json.append(part.summary);
    }
    return {{{"parts", json}}, alignColumns(rows)};
}

}  // namespace

std::vector<Command> libraryCommands() {
    const QCommandLineOption ask(
        "ask-password",
        Text::tr("Ask for it, or read it from standard input. Default: libpq's password file."));
    const QCommandLineOption settle("settle",
                                    Text::tr("Publish over every latest version, which ends a conflict."));
    const QString kinds = '\n' + Text::tr("KIND is one of: %1.").arg(kindWords().join(", "));
    return {
        {"library schema",
         {},
         Text::tr("Print the SQL that makes a plant library in PostgreSQL."),
         "| sudo -u postgres psql sparkout",
         {},
         [](const Invocation& /*call*/) {
             return Result{{{"sql", plantSchemaSql()}}, plantSchemaSql()};
         }},
        {"library join",
         {},
         Text::tr("Join this workspace to a plant library."),
         "--host plant-db --user cell1 --sslmode verify-full",
         {{"host", Text::tr("The PostgreSQL server."), "NAME"},
          {"port", Text::tr("Default 5432."), "N"},
          {"database", Text::tr("Default sparkout."), "NAME"},
          {"user", Text::tr("The account."), "NAME"},
          {"sslmode", Text::tr("One of %1.").arg(sslModes().join(", ")), "MODE"},
          {"sslrootcert", Text::tr("The certificate that the server's must be signed with."), "FILE"},
          {"workstation", Text::tr("Its name for the others. Default: the computer's."), "NAME"},
          ask},
         joinCommand},
        {"library leave",
         {},
         Text::tr("Leave it. All that was taken stays here."),
         "--force",
         {{"force", Text::tr("Also if something still waits to be sent.")}},
         leaveCommand},
        {"library status",
         {},
         Text::tr("List the items here and in the plant, and what waits to be sent."),
         "--json",
         {ask},
         statusCommand},
        {"library sync",
         {},
         Text::tr("Send what waits: versions, cuts, profiles, parts and machine summaries."),
         "--every-s 5",
         {{"every-s", Text::tr("Go on until stopped, also while the server is away."), "S"}, ask},
         syncCommand},
        {"library publish",
         {"KIND", "NAME"},
         Text::tr("Publish an item's present version.") + kinds,
         "table \"Shaft 20\"",
         {settle, ask},
         publishCommand},
        {"library take",
         {"KIND", "NAME"},
         Text::tr("Save a version of the plant as the next one here.") + kinds,
         "model turning",
         {{"version", Text::tr("Default: the latest."), "N"}, ask},
         takeCommand},
        {"library versions",
         {"KIND", "NAME"},
         Text::tr("List an item's versions in the plant.") + kinds,
         "model turning",
         {ask},
         versionsCommand},
        {"library retrain",
         {"KIND", "NAME"},
         Text::tr("Retrain a model or calibration from everyone's data, and compare it on held-out data."),
         "model turning --publish",
         {{"save", Text::tr("Keep it as the next version here.")},
          {"publish", Text::tr("Keep it, and publish it.")},
          settle,
          ask},
         retrainCommand},
        {"library machines",
         {},
         Text::tr("Show the other workstations' machines, and how old each summary is."),
         "--json",
         {ask},
         machinesCommand},
        {"library parts",
         {},
         Text::tr("List the latest parts of the whole plant."),
         "--last 20",
         {{"machine", Text::tr("Only this one's."), "NAME"},
          {"last", Text::tr("How many. Default 100."), "N"},
          ask},
         plantPartsCommand}};
}

}  // namespace sparkout::cli
