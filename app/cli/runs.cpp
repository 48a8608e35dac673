#include "store/runs.h"

#include "cli/commands.h"
#include "cli/report.h"
#include "cli/runs_options.h"
#include "runs/files/log_options_json.h"
#include "runs/import_log.h"
#include "runs/run_facts.h"
#include "runs/run_output.h"
#include "store/run_file.h"

namespace sparkout::cli {
namespace {

qint64 runIdOf(const Invocation& call) {
    return wholeFrom(call.argument(0), "ID");
}

Result previewFile(const Database& workspace, const LogFile& file, const LogOptions& options) {
    Progress progress;
    const LogPreview preview = previewLog(
        file, sparkout::toJson(options).isEmpty() ? rememberedOptions(workspace, file) : options, progress);
    std::vector<QStringList> rows{{"time_s"}};
    for (const ChannelInfo& channel : preview.outline.channels)
        rows.front().append(channel.name);
    QJsonArray json;
    for (const QStringList& row : preview.rows)
        json.append(QJsonArray::fromStringList(rows.emplace_back(row)));
    Result result{{{"format", preview.outline.format},
                   {"columns", QJsonArray::fromStringList(rows.front())},
                   {"rows", json}},
                  alignColumns(rows)};
    addNotes(result, preview.outline.notes);
    return result;
}

Result importMany(const Database& workspace, const QStringList& paths, const LogOptions& options) {
    Progress progress;
    const ImportResult imported = importAll(workspace, paths, options, progress);
    QJsonArray runs;
    QStringList lines;
    for (const RunInfo& run : imported.runs) {
        QJsonObject json = toJson(run);
        json["notes"] = QJsonArray::fromStringList(importNotes(run));
        runs.append(json);
        lines.append(titleOf(run) + ", " + shownFixed(run.durationS, 2) + " s");
        for (const QString& note : importNotes(run))
            tell(run.name + ": " + note);
    }
    std::ranges::for_each(imported.failures, tell);
    lines.append(Text::tr("Imported: %1. Failed: %2. Passed over as no logs: %3.")
                     .arg(runs.size())
                     .arg(imported.failures.size())
                     .arg(imported.passedOver.size()));
    return {{{"runs", runs},
             {"failures", QJsonArray::fromStringList(imported.failures)},
             {"passed_over", QJsonArray::fromStringList(imported.passedOver)}},
            lines.join('\n'),
            imported.failures.isEmpty() ? 0 : exitBadInput};
}

Result importFiles(const Invocation& call) {
    const LogOptions options = readLogOptions(call);
    const bool many = call.arguments().size() > 1 || QFileInfo(call.argument(0)).isDir();
    if (many && (call.has("preview") || call.has("remember")))
        throw Error(Text::tr("--preview and --remember take one file."));
    if (many)
        return importMany(Workspace(call.workspacePath()), call.arguments(), options);
    const LogFile file = LogFile::at(call.argument(0));
    Progress progress;
    // A file that is wrong from its first rows makes no workspace.
    if (!QFileInfo::exists(call.workspacePath()) && !isRunFile(file.name))
        static_cast<void>(previewLog(file, options, progress));
    const Workspace workspace(call.workspacePath());
    if (call.has("preview"))
        return previewFile(workspace, file, options);
    if (call.has("remember") && sparkout::toJson(options).isEmpty())
        rememberOptions(workspace, file, {});
    const RunInfo run = importLog(workspace, file, options, progress);
    if (call.has("remember"))
        rememberOptions(workspace, file, options);
    Result result = runResult(run);
    addNotes(result, importNotes(run));
    return result;
}

QDate dayOption(const Invocation& call, const QString& option) {
    const QDate day = QDate::fromString(call.text(option, ""), "yyyy-MM-dd");
    if (call.has(option) && !day.isValid())
        throw Error(
            Text::tr("--%1: %2 is not a day such as 2026-03-01.").arg(option, inQuotes(call.text(option))));
    return day;
}

Result listFoundRuns(const Invocation& call) {
    RunFilter filter{.machine = call.text("machine", ""),
                     .job = call.text("job", ""),
                     .from = dayOption(call, "from"),
                     .to = dayOption(call, "to")};
    if (call.has("alarm"))
        filter.alarm = call.text("alarm") == "any" ? QString() : call.text("alarm");
    QJsonArray json;
    std::vector<QStringList> rows{
        {Text::tr("Run"), Text::tr("Begun"), Text::tr("Length"), Text::tr("State"), Text::tr("Name")}};
    for (const RunInfo& run : findRuns(Workspace(call.workspacePath()), filter)) {
        json.append(toJson(run));
        rows.push_back({QString::number(run.id), beginningOf(run).toString("yyyy-MM-dd HH:mm:ss"),
                        shownFixed(run.durationS, 1) + " s",
                        run.imported ? Text::tr("Imported") : wordFor(run.state),
                        run.simulated ? Text::tr("%1 (simulated)").arg(run.name) : run.name});
    }
    return {{{"runs", json}},
            json.isEmpty() ? Text::tr("No runs. Record or import one, or search for less.")
                           : alignColumns(rows)};
}

Result showRun(const Invocation& call) {
    const Workspace workspace(call.workspacePath());
    const RunInfo run = readRun(workspace, runIdOf(call));
    const std::vector<RunEvent> events = readEvents(workspace, run.id);
    Result result = runResult(run);
    QJsonArray settings;
    for (const UsedSetting& setting : settingsOf(run, events)) {
        settings.append(QJsonObject{{"kind", setting.kind},
                                    {"name", setting.name},
                                    {"version", setting.version},
                                    {"from_s", setting.fromS}});
        result.text += '\n' + describe(setting);
    }
    QJsonArray json;
    for (const RunEvent& event : events) {
        json.append(toJson(event));
        result.text += '\n' + describeEvent(event);
    }
    result.json["settings"] = settings;
    result.json["events"] = json;
    addNotes(result, importNotes(run));
    return result;
}

Result noteRun(const Invocation& call) {
    const double timeS = call.number("at-s", 0);
    addRunNote(Workspace(call.workspacePath()), runIdOf(call), timeS, call.argument(1));
    return {{{"id", runIdOf(call)}, {"time_s", timeS}}, Text::tr("Noted at %1 s.").arg(shown(timeS))};
}

Result deleteOneRun(const Invocation& call) {
    deleteRun(Workspace(call.workspacePath()), runIdOf(call));
    return {{{"id", runIdOf(call)}}, Text::tr("Run %1 is deleted.").arg(runIdOf(call))};
}

Result exportOneRun(const Invocation& call) {
    const QString path = call.text("out");
    Progress progress;
    const Exported exported = writeRun(Workspace(call.workspacePath()), readRange(call), path, progress);
    Result result{{{"id", runIdOf(call)}, {"file", path}, {"rows", exported.rows}},
                  exported.rows > 0
                      ? Text::tr("Wrote %1 rows to %2").arg(QString::number(exported.rows), path)
                      : Text::tr("Wrote %1").arg(path)};
    addNotes(result, exported.notes);
    return result;
}

Result reportRun(const Invocation& call) {
    Progress progress;
    writeRunReport(Workspace(call.workspacePath()), readRange(call), call.text("out"), progress);
    return {{{"id", runIdOf(call)}, {"file", call.text("out")}}, Text::tr("Wrote %1").arg(call.text("out"))};
}

}  // namespace

QList<QCommandLineOption> rangeOptions() {
    return {{"from-s", Text::tr("Where the range begins."), "S"},
            {"to-s", Text::tr("Where it ends."), "S"},
            {"channel", Text::tr("A channel. May be repeated."), "NAME"}};
}

RunRange readRange(const Invocation& call) {
    return {runIdOf(call),
            {call.number("from-s", TimeSpan().fromS), call.number("to-s", TimeSpan().toS)},
            call.texts("channel")};
}

std::vector<Command> runCommands() {
    using Options = QList<QCommandLineOption>;
    return {
        {"import",
         {"FILE..."},
         Text::tr("Store logs as runs: text, .xlsx, WAV, .lvm, MTConnect XML, SHDR, a run file, or a folder "
                  "of them.") +
             '\n' + Text::tr("The options are needed only where a file is ambiguous."),
         "cut_7.csv --rate 250",
         logOptions() +
             Options{
                 {"remember",
                  Text::tr("Use these options from now on for files of this shape. Alone, it forgets them.")},
                 {"preview", Text::tr("Show what is understood, and store nothing.")}},
         importFiles},
        {"runs list",
         {},
         Text::tr("List or search the recorded and imported runs."),
         "--machine grinder --from 2026-03-01 --alarm chatter",
         {{"machine", Text::tr("Part of the machine's or the file's name."), "TEXT"},
          {"job", Text::tr("Part of the name of a job or table in use."), "TEXT"},
          {"from", Text::tr("The first day."), "YYYY-MM-DD"},
          {"to", Text::tr("The last day."), "YYYY-MM-DD"},
          {"alarm", Text::tr("Part of an alarm's kind or text, or any."), "TEXT"}},
         listFoundRuns},
        {"runs show",
         {"ID"},
         Text::tr("Show a run's channels, settings, alarms and other events."),
         "3",
         {},
         showRun},
        {"runs note",
         {"ID", "TEXT"},
         Text::tr("Put a note on a run's time axis."),
         "3 \"New wheel\" --at-s 120",
         {{"at-s", Text::tr("Its time. Default 0."), "S"}},
         noteRun},
        {"runs delete",
         {"ID"},
         Text::tr("Delete a run for good. Its writes stay in the audit log."),
         "3",
         {},
         deleteOneRun},
        {"runs export",
         {"ID"},
         Text::tr("Write a run or a range of it as CSV, WAV, a picture or a run file."),
         "3 --out override_log.csv",
         Options{{"out", Text::tr("Its ending chooses: .csv, .wav, .png or .sparkrun."), "FILE"}} +
             rangeOptions(),
         exportOneRun},
        {"runs report",
         {"ID"},
         Text::tr("Write a report of a run."),
         "3 --out shift.pdf",
         Options{{"out", Text::tr("The file to write."), "FILE.pdf"}} + rangeOptions(),
         reportRun}};
}

}  // namespace sparkout::cli
