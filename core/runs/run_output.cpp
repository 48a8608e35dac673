#include "runs/run_output.h"

#include "print/report.h"
#include "runs/import_log.h"
#include "runs/part_review.h"
#include "runs/run_facts.h"
#include "store/audit_log.h"
#include "store/run_file.h"
#include "store/runs.h"

#include <QFileInfo>

namespace sparkout {
namespace {

constexpr std::size_t printedColumns = 1200;
constexpr std::size_t mostPrintedRows = 500;
constexpr qsizetype mostPrintedLanes = 12;

void refuseSourceAsOutput(const Database& workspace, qint64 runId, const QString& path) {
    if (QFileInfo::exists(path) &&
        QFileInfo(path) == QFileInfo(readRun(workspace, runId).details.value("file").toString()))
        throw Error({path}, Text::tr("this is the log that the run was imported from; choose another file"));
    if (QFileInfo(path) == QFileInfo(workspace.path()))
        throw Error({path}, Text::tr("this is the workspace itself; choose another file"));
}

bool isWithin(const TimeSpan& span, double timeS) {
    return timeS >= span.fromS && timeS <= span.toS;
}

ReportChart chartOfRun(const Database& workspace, const RunInfo& run, const RunRange& range,
                       const std::vector<RunEvent>& events) {
    const TimeSpan span = spanWithin(run, range.span);
    if (range.channels.size() > mostPrintedLanes)
        throw Error(Text::tr("A picture takes up to %1 channels.").arg(mostPrintedLanes));
    ReportChart chart{run.simulated ? Text::tr("Time (s), simulated") : Text::tr("Time (s)"), span.fromS,
                      span.toS};
    std::vector<ChannelSummary> tracks;
    if (const auto stage = stageTrackOf(run))
        tracks.push_back(*stage);
    for (const QString& name : range.channels.isEmpty() ? mainChannelsOf(run) : range.channels)
        tracks.push_back(findTrack(run, name));
    for (const ChannelSummary& track : tracks)
        chart.lanes.push_back({track.unit.isEmpty() ? track.name : track.name + " (" + track.unit + ')',
                               readExtremes(workspace, track.id, span.fromS, span.toS, printedColumns),
                               track.held, track.labels});
    std::ranges::copy_if(events, std::back_inserter(chart.marks), [&span](const RunEvent& event) {
        return isWithin(span, event.timeS) && (event.severity == Severity::Alarm || event.kind == "note");
    });
    return chart;
}

void addLongTable(Report& report, const QString& heading, ReportTable table) {
    report.blocks.emplace_back(ReportHeading{heading});
    if (table.size() - 1 > mostPrintedRows) {
        report.blocks.emplace_back(
            Text::tr("The first %1 of %2.").arg(mostPrintedRows).arg(table.size() - 1));
        table.resize(mostPrintedRows + 1);
    }
    report.blocks.emplace_back(table);
}

void addPartsSection(Report& report, const Database& workspace, qint64 runId, const TimeSpan& span,
                     Progress& progress) {
    try {
        const PartSet set = splitRuns(workspace, {runId}, {}, progress);
        ReportTable table{runPartColumns(set).mid(1)};
        for (const RunPart& part : set.parts) {
            if (part.trace.span.toS >= span.fromS && part.trace.span.fromS <= span.toS)
                table.push_back(runPartCells(part).mid(1));
        }
        addLongTable(report, Text::tr("Parts, by %1").arg(set.channel), table);
        report.blocks.emplace_back(set.notes.join(' '));
    } catch (const Error& error) {
        if (error.kind() == Error::Kind::Cancelled)
            throw;
        report.blocks.emplace_back(error.message());
    }
}

void addEventsSection(Report& report, std::vector<RunEvent> events, const TimeSpan& span) {
    std::ranges::stable_sort(events, {}, &RunEvent::timeS);
    ReportTable table{{Text::tr("Time (s)"), Text::tr("Level"), Text::tr("Event")}};
    for (const RunEvent& event : events) {
        if (isWithin(span, event.timeS) &&
            (event.severity != Severity::Info ||
             QStringList{"note", "push", "armed", "disarmed", "roughness", "dressed", "table", "job", "part"}
                 .contains(event.kind)))
            table.push_back({shownFixed(event.timeS, 2),
                             event.kind == "note" ? Text::tr("Note") : wordFor(event.severity), event.text});
    }
    if (table.size() > 1)
        addLongTable(report, Text::tr("Events"), table);
    else
        report.blocks.emplace_back(Text::tr("There are no alarms, warnings or notes."));
}

}  // namespace

void writeRunReport(const Database& workspace, const RunRange& range, const QString& path,
                    Progress& progress) {
    refuseSourceAsOutput(workspace, range.runId, path);
    const RunInfo run = readRun(workspace, range.runId);
    const TimeSpan span = spanWithin(run, range.span);
    const std::vector<RunEvent> events = readEvents(workspace, run.id);
    Report report{titleOf(run)};
    report.blocks.emplace_back(Text::tr("Begun %1, and %2 s long. This report covers %3 to %4 s.")
                                   .arg(beginningOf(run).toString("yyyy-MM-dd HH:mm:ss"),
                                        shownFixed(run.durationS, 1), shown(span.fromS), shown(span.toS)));
    if (!run.imported)
        report.blocks.emplace_back(Text::tr("Recording: %1. Writes to the machine: %2.")
                                       .arg(wordFor(run.state))
                                       .arg(readWritesOfRun(workspace, run, span.fromS, span.toS, 1).count));
    for (const UsedSetting& setting : settingsOf(run, events))
        report.blocks.emplace_back(describe(setting));
    report.blocks.emplace_back(ReportHeading{Text::tr("Signals")});
    report.blocks.emplace_back(chartOfRun(workspace, run, range, events));
    ReportTable statistics{statisticsColumns()};
    for (const QString& name : range.channels.isEmpty() ? mainChannelsOf(run) : range.channels) {
        if (std::ranges::count(run.states, name, &ChannelSummary::name) == 0)
            statistics.push_back(
                statisticsCells(statisticsOf(workspace, findChannel(run, name), span, progress)));
    }
    report.blocks.emplace_back(statistics);
    addPartsSection(report, workspace, run.id, span, progress);
    addEventsSection(report, events, span);
    if (!importNotes(run).isEmpty())
        report.blocks.emplace_back(ReportHeading{Text::tr("Remarks")});
    for (const QString& note : importNotes(run))
        report.blocks.emplace_back(note);
    writePdf(report, path);
}

Exported writeRun(const Database& workspace, const RunRange& range, const QString& path, Progress& progress) {
    refuseSourceAsOutput(workspace, range.runId, path);
    const QString ending = QFileInfo(path).suffix().toLower();
    if (ending == "wav")
        return exportWav(workspace, range, path, progress);
    if (ending == "pdf") {
        writeRunReport(workspace, range, path, progress);
    } else if (ending == "png") {
        const RunInfo run = readRun(workspace, range.runId);
        writePicture(titleOf(run), chartOfRun(workspace, run, range, readEvents(workspace, run.id)), path);
    } else if (ending == "sparkrun") {
        if (!range.channels.isEmpty() || range.span.fromS > 0 || range.span.toS < TimeSpan().toS)
            throw Error({path},
                        Text::tr("a run file holds the whole run; leave out the range and the channels"));
        writeRunFile(workspace, range.runId, path, progress);
    } else if (QStringList{"csv", "txt", "dat", "log", ""}.contains(ending)) {
        return exportCsv(workspace, range, path, progress);
    } else {
        throw Error({path}, Text::tr("its ending must be .csv, .wav, .png, .pdf or .sparkrun"));
    }
    return {};
}

}  // namespace sparkout
