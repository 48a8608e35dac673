#include "cli/commands.h"
#include "cli/machine_session.h"
#include "cli/report.h"
#include "examples/examples.h"
#include "links/link_probe.h"
#include "links/modbus/register_browser.h"
#include "links/profile_edits.h"
#include "links/stream/sound_card.h"
#include "store/library.h"
#include "text/json_document.h"

#include <QDeadlineTimer>
#include <QJsonArray>

namespace sparkout::cli {

namespace {

/// Its text is the name.
Result checkedProfile(const Invocation& call, QJsonObject json, const QString& source) {
    json["name"] = call.text("name", json.value("name").toString());
    const MachineProfile profile = parseDraftProfile({source, jsonText(json)});
    if (!profile.note.isEmpty())
        tell(profile.note);
    return {{{"profile", profile.json}}, profile.name};
}

Result storeProfile(const Invocation& call, const Result& made) {
    const Workspace workspace(call.workspacePath());
    return savedResult(made.text,
                       Library::machineProfiles(workspace).save(made.text, made.json["profile"].toObject()),
                       made.json);
}

Result newMachine(const Invocation& call) {
    QJsonObject json = parseDraftProfile({call.argument(0), profileTemplate(call.argument(0))}).json;
    const QJsonObject link = withSource({}, call.texts("link").join(','));
    if (link.contains("type"))
        json = withLinkType(json, link["type"].toString());
    for (const QString& key : link.keys())
        json = withValue(json, {"link", key}, link[key]);
    Result result = checkedProfile(call, json, call.argument(0));
    if (!call.has("out"))
        return storeProfile(call, result);
    writeTextFile(call.text("out"), jsonText(result.json["profile"].toObject()));
    result.json["file"] = call.text("out");
    return {result.json, Text::tr("Wrote %1").arg(call.text("out"))};
}

Result saveMachine(const Invocation& call) {
    return storeProfile(
        call, checkedProfile(call, parseDraftProfile(readTextFile(call.argument(0))).json, call.argument(0)));
}

Result listMachines(const Invocation& call) {
    const Workspace workspace(call.workspacePath());
    QJsonArray json;
    std::vector<QStringList> rows{{Text::tr("Machine"), Text::tr("Version"), Text::tr("Link")}};
    for (const LibraryItem& item : Library::machineProfiles(workspace).items()) {
        const MachineProfile profile = parseDraftProfile({item.name, item.json});
        json.append(
            QJsonObject{{"name", item.name}, {"library_version", item.version}, {"profile", profile.json}});
        rows.push_back({item.name, QString::number(item.version), profile.link->endpoint()});
    }
    return {{{"machines", json}},
            json.isEmpty() ? Text::tr("No profiles yet. machine new makes one.") : alignColumns(rows)};
}

Result listPorts(const Invocation& /*call*/) {
    const QStringList ports = serialPortNames();
    QStringList lines{
        Text::tr("Serial ports: %1").arg(ports.isEmpty() ? Text::tr("none") : ports.join(", "))};
    QJsonArray inputs;
    for (const auto& [id, name] : listSoundInputs()) {
        inputs.append(QJsonObject{{"id", id}, {"name", name}});
        lines.append(Text::tr("Sound input: %1 (%2)").arg(name, id));
    }
    return {{{"serial_ports", QJsonArray::fromStringList(ports)}, {"sound_inputs", inputs}},
            lines.join('\n')};
}

/// Throws if the machine does not answer.
LinkProbe::Findings probed(const Invocation& call, const MachineProfile& profile,
                           const std::optional<BrowseQuery>& query) {
    // Streams and a second server need a moment, and a sensor may speak only now and then.
    constexpr int fewestRounds = 3;
    constexpr int longestWaitMs = 2500;
    const LinkProbe probe(profile, query, call.has("traffic") ? tell : TrafficTap());
    const QDeadlineTimer deadline(longestWaitMs);
    Waiter().waitUntil([&] {
        return probe.findings().answered ? probe.findings().rounds >= fewestRounds
                                         : probe.findings().rounds > 0 && deadline.hasExpired();
    });
    if (!probe.findings().answered)
        throw Error(profile.source + ": " + probe.verdict(), Error::Kind::Machine);
    tell(probe.verdict());
    return probe.findings();
}

Result testMachine(const Invocation& call) {
    const LinkProbe::Findings found =
        probed(call, parseDraftProfile(loadProfileText(call, call.text("machine"))), {});
    QJsonObject values;
    std::vector<QStringList> rows{{Text::tr("Name"), Text::tr("Value")}};
    for (const auto& [name, value] : found.values) {
        values[name] = value;
        rows.push_back({name, shown(value)});
    }
    Result result{{{"values", values}, {"poll_ms", found.pollMs}}, alignColumns(rows)};
    if (!found.problem.isEmpty()) {
        result.json["error"] = found.problem;
        result.exitCode = exitMachine;
    }
    return result;
}

Result browseMachine(const Invocation& call) {
    const BrowseQuery query{
        modbus::tableKeys().at(call.choice("table", modbus::tableKeys(), 2)), call.count("from", 0, 0, 65535),
        call.count("count", BrowseQuery().count, 1, modbus::mostBrowsedRegisters), call.text("filter", "")};
    const MachineProfile whole = parseDraftProfile(loadProfileText(call, call.text("machine")));
    const BrowseResult offered =
        probed(call, parseDraftProfile({whole.source, jsonText({{"link", whole.json["link"]}})}), query)
            .offered;
    QJsonArray json;
    std::vector<QStringList> rows{QStringList{Text::tr("Name")} + offered.columns};
    for (const BrowseResult::Row& row : offered.rows) {
        QJsonArray cells;
        rows.push_back({row.name});
        for (const auto& [text, point] : row.cells) {
            cells.append(QJsonObject{{"text", text}, {"point", point}});
            rows.back().append(text);
        }
        json.append(QJsonObject{{"name", row.name}, {"cells", cells}});
    }
    Result result{{{"columns", QJsonArray::fromStringList(offered.columns)}, {"rows", json}},
                  alignColumns(rows)};
    addNotes(result, offered.problem.isEmpty() ? QStringList() : QStringList{offered.problem});
    return result;
}

}  // namespace

std::vector<Command> commissioningCommands() {
    const QCommandLineOption traffic("traffic", Text::tr("Tell all that is sent and received."));
    return {{"machine new",
             {"TEMPLATE"},
             Text::tr("Write a profile from a template: %1.").arg(profileTemplateKeys().join(", ")),
             "linuxcnc --link host=grinder1 --out grinder.json",
             {{"name", Text::tr("The machine's name."), "NAME"},
              {"link", Text::tr("A key of its link. May be repeated."), "KEY=VALUE"},
              {"out", Text::tr("Default: into the workspace."), "FILE"}},
             newMachine},
            {"machine save",
             {"FILE"},
             Text::tr("Keep a profile in the workspace, as a new version."),
             "grinder.json",
             {{"name", Text::tr("Default: the file's own."), "NAME"}},
             saveMachine},
            {"machine list", {}, Text::tr("List the workspace's profiles."), "--json", {}, listMachines},
            {"machine ports",
             {},
             Text::tr("List this computer's serial ports and sound inputs."),
             "--json",
             {},
             listPorts},
            {"machine test",
             {},
             Text::tr("Read each signal and setting once. Nothing is written or recorded."),
             "--machine grinder.json --traffic",
             {machineOption(), traffic},
             testMachine},
            {"machine browse",
             {},
             Text::tr("Show the raw values that a machine offers: registers, data items or pins."),
             "--machine grinder.json --table input --from 0 --count 16",
             {machineOption(),
              {"table", Text::tr("Modbus: %1. Default holding.").arg(modbus::tableKeys().join(", ")), "NAME"},
              {"from", Text::tr("Modbus: the first address. Default 0."), "N"},
              {"count", Text::tr("Modbus: how many. Default 20."), "N"},
              {"filter", Text::tr("Only the rows with this in their name."), "TEXT"},
              traffic},
             browseMachine}};
}

}  // namespace sparkout::cli
