#include "cli/commands.h"
#include "cli/machine_session.h"
#include "cli/report.h"
#include "override/override_review.h"
#include "override/table_library.h"
#include "override/table_settings.h"
#include "store/workspace.h"
#include "text/csv_writer.h"
#include "text/json_document.h"

#include <QFileInfo>

namespace sparkout::cli {
namespace {

LoadChoice readLoadChoice(const Invocation& call) {
    return {call.whole("run"), call.text("load-channel", ""), call.positive("full-load", 100)};
}

Result evaluate(const Invocation& call) {
    const double torquePct = call.number("load");
    const double feedMmMin = call.number("feed");
    if (feedMmMin < 0)
        throw Error(Text::tr("--feed must not be negative."));
    const OverrideTable table = loadTable(call, call.argument(0)).table;
    const double overridePct = table.curve.at(steadyLoadPct(table.measure, torquePct));
    const double newFeedMmMin = feedMmMin * overridePct / 100;
    return {{{"override_pct", overridePct}, {"feed_mm_min", newFeedMmMin}},
            Text::tr("At a steady %1 % torque the override is %2 %: %3 mm/min.")
                .arg(shown(torquePct), shown(overridePct), shown(newFeedMmMin))};
}

void writeReplay(const QString& path, const Replay& replay) {
    CsvWriter csv(path);
    for (const char* name : {"time_s", "load_pct", "override_pct"})
        csv.addText(name);
    csv.endRow();
    for (std::size_t i = 0; i < replay.loadPct.size(); ++i) {
        for (const double value :
             {replay.loadPct.timesS[i], replay.loadPct.values[i], replay.overridePct.values[i]})
            csv.addNumber(value);
        csv.endRow();
    }
    csv.commit();
}

Result replayTable(const Invocation& call) {
    const LoadChoice load = readLoadChoice(call);
    const OverrideTable table = loadTable(call, call.argument(0)).table;
    Progress progress;
    const Replay replay = replayRun(Workspace(call.workspacePath()), load, table, progress);
    if (call.has("out"))
        writeReplay(call.text("out"), replay);
    return {{{"load_channel", replay.loadChannel},
             {"mean_override_pct", replay.summary.meanPct},
             {"min_override_pct", replay.summary.minPct},
             {"slowed_s", replay.summary.slowedS},
             {"duration_s", replay.summary.decidedS},
             {"notes", QJsonArray::fromStringList(replay.notes)}},
            describeReplay(replay.summary) + '\n' + replay.notes.join('\n')};
}

Result propose(const Invocation& call) {
    const LoadChoice load = readLoadChoice(call);
    Progress progress;
    const TableProposal proposal = proposeFromRun(Workspace(call.workspacePath()), load, progress);
    const QJsonObject table = sparkout::toJson(proposal.table);
    if (call.has("out"))
        writeTextFile(call.text("out"), jsonText(table));
    return {{{"table", table},
             {"idle_pct", proposal.idlePct},
             {"heavy_pct", proposal.heavyPct},
             {"meter_delay_s", proposal.meter ? proposal.meter->delayS : gap},
             {"meter_lag_s", proposal.meter ? proposal.meter->lagS : gap}},
            describeProposal(proposal)};
}

QJsonObject tableJson(const NamedTable& table) {
    return {
        {"name", table.name}, {"library_version", table.version}, {"table", sparkout::toJson(table.table)}};
}

Result saveTable(const Invocation& call) {
    const NamedTable read = parseOverrideTable(readTextFile(call.argument(0)));
    const NamedTable saved =
        storeTable(Workspace(call.workspacePath()), call.text("name", read.name), read.table);
    return savedResult(saved.name, saved.version, tableJson(saved));
}

Result pushTable(const Invocation& call) {
    const MachineProfile profile = loadProfile(call);
    QStringList notes;
    Result result =
        previewOrPush(call, profile, settingsOfTable(loadTable(call, call.argument(0)), profile, notes));
    addNotes(result, notes);
    return result;
}

Result compareWithMachine(const Invocation& call) {
    const NamedTable table = loadTable(call, call.argument(0));
    const MachineProfile profile = loadProfile(call);
    MachineSession session(call, profile, {.record = false});
    const TableComparison comparison =
        compareTable(table, profile, session.connection().status().station.latest->values);
    QJsonArray settings;
    for (const SettingChange& setting : comparison.settings)
        settings.append(
            QJsonObject{{"name", setting.name}, {"machine", setting.oldValue}, {"table", setting.newValue}});
    Result result{{{"same", comparison.same}, {"settings", settings}}, describe(comparison, table)};
    addNotes(result, comparison.notes);
    return result;
}

Result listTables(const Invocation& call) {
    QJsonArray json;
    std::vector<QStringList> rows{{Text::tr("Table"), Text::tr("Version"), Text::tr("Values")}};
    for (const NamedTable& table : storedTables(Workspace(call.workspacePath()))) {
        json.append(tableJson(table));
        rows.push_back({table.name, QString::number(table.version), describeTable(table.table)});
    }
    return {{{"tables", json}}, json.isEmpty() ? Text::tr("No tables yet. Save one.") : alignColumns(rows)};
}

Result showTable(const Invocation& call) {
    const NamedTable table = loadTable(call, call.argument(0));
    QJsonObject file = sparkout::toJson(table.table);
    file["name"] = table.name;
    return {tableJson(table), QString::fromUtf8(jsonText(file)).trimmed()};
}

}  // namespace

NamedTable loadTable(const Invocation& call, const QString& fileOrName) {
    return loadItem(call, fileOrName, findStoredTable, parseOverrideTable);
}

std::vector<Command> overrideCommands() {
    const QString aboutTable = '\n' + Text::tr("TABLE is a file, or a name in the workspace.");
    const QCommandLineOption run("run", Text::tr("The run's number."), "ID");
    const QCommandLineOption channel("load-channel", Text::tr("The channel to take as wheel torque."),
                                     "NAME");
    const QCommandLineOption fullLoad("full-load", Text::tr("Its value at 100 % load. Default 100."),
                                      "VALUE");
    return {{"override eval",
             {"TABLE"},
             Text::tr("Give the override and feed at one steady load.") + aboutTable,
             "table.json --load 47 --feed 2000",
             {{"load", Text::tr("Wheel torque."), "PCT"}, {"feed", Text::tr("Programmed feed."), "MM_MIN"}},
             evaluate},
            {"override replay",
             {"TABLE"},
             Text::tr("Give the override that a table would have sent in a run.") + aboutTable,
             "table.json --run 3 --load-channel wheel_torque",
             {run, channel, fullLoad, {"out", Text::tr("Also write each step as CSV."), "FILE"}},
             replayTable},
            {"override propose",
             {},
             Text::tr("Propose a table from a good run."),
             "--run 3 --out table.json",
             {run, channel, fullLoad, {"out", Text::tr("Write the table to this file."), "FILE"}},
             propose},
            {"override save",
             {"FILE"},
             Text::tr("Keep a table in the workspace, as a new version."),
             "table.json --name Roughing",
             {{"name", Text::tr("Default: the file's own."), "NAME"}},
             saveTable},
            {"override push",
             {"TABLE"},
             Text::tr("Write a table's values to a PLC that runs the curve itself.") + aboutTable,
             "Roughing --machine grinder.json --arm",
             {machineOption(), {"arm", Text::tr("Write and read back. Without it, only preview.")}},
             pushTable},
            {"override compare",
             {"TABLE"},
             Text::tr("Say whether such a PLC holds a table.") + aboutTable,
             "Roughing --machine grinder.json",
             {machineOption()},
             compareWithMachine},
            {"override list", {}, Text::tr("List the tables in the workspace."), "--json", {}, listTables},
            {"override show",
             {"TABLE"},
             Text::tr("Print a table in the form of its file.") + aboutTable,
             "Roughing > table.json",
             {},
             showTable}};
}

}  // namespace sparkout::cli
