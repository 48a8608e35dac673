#include "roughness/roughness_review.h"

#include "roughness/gauge_signals.h"
#include "store/runs.h"
#include "store/samples.h"

namespace sparkout {

namespace {

constexpr double traceMarginS = 0.001;

using ResultVisitor = std::function<void(TraceResult)>;

void monitorRun(const Database& workspace, const RunInfo& run, const RoughnessWatch& watch,
                const TimeSpan& span, Progress& progress, const ResultVisitor& visit) {
    std::vector<ChannelInfo> channels;
    std::vector<qint64> ids;
    for (const ChannelSummary& channel : run.channels) {
        if (GaugeSignals::names().contains(channel.name)) {
            channels.push_back({channel.name, channel.unit});
            ids.push_back(channel.id);
        }
    }
    const GaugeSignals gauge(Text::tr("Run %1").arg(run.id), channels);
    if (watch.calibration)
        checkFitsGauge(*watch.calibration, run.details["profile"]["probe_radius_mm"].toDouble(gap));
    RoughnessMonitor monitor = gauge.newMonitor();
    watch.applyTo(monitor);
    if (span.fromS > TimeSpan().fromS)  // It was a trace when it was found, perhaps for a shorter cut-off.
        monitor.takeAnyLength();
    forEachRow(
        workspace, ids,
        [&](double timeS, std::span<const double> row) {
            const bool isPoll = gauge.isPoll(row);
            if (!isPoll || !isGap(row[gauge.armChannel()]))
                gauge.addSample(monitor, timeS, row[gauge.armChannel()], row[gauge.gaugeChannel()]);
            if (isPoll) {
                progress.report(run.durationS > 0 ? timeS / run.durationS : 1);
                monitor.addPoll(gauge.pollOf(timeS, row));
                std::ranges::for_each(monitor.takeResults(), visit);
            }
        },
        span);
    std::ranges::for_each(monitor.takeResults(true), visit);
}

TraceResult reviewTrace(const Database& workspace, qint64 runId, const TracePlace& place,
                        const RoughnessWatch& watch) {
    TraceResult found{place, TraceProblem::SamplesMissing};
    Progress progress;
    monitorRun(workspace, readRun(workspace, runId), watch,
               {place.fromS - traceMarginS, place.toS + traceMarginS}, progress, [&](TraceResult result) {
                   found = std::move(result);
                   found.place = place;
               });
    return found;
}

void addLabValues(std::vector<RoughnessRecord>& records, const std::vector<RunEvent>& events) {
    for (const RunEvent& event : events) {
        if (event.kind != "lab")
            continue;
        for (RoughnessRecord& record : records) {
            if (record.result.ofPart && event.data["part"] == record.result.place.part &&
                event.data["parameter"] == keyOf(record.parameter))
                record.labUm = event.data["value_um"].toDouble(gap);
        }
    }
}

}  // namespace

std::vector<RoughnessRecord> recordedRoughness(const Database& workspace, qint64 runId) {
    const std::vector<RunEvent> events =
        readEvents(workspace, readRun(workspace, runId).id, {"roughness", "lab"});
    std::vector<RoughnessRecord> records;
    for (const RunEvent& event : events) {
        if (event.kind == "roughness")
            records.push_back(roughnessFromJson(event.data));
    }
    addLabValues(records, events);
    return records;
}

std::vector<RoughnessRecord> reviewRoughness(const Database& workspace, qint64 runId,
                                             const RoughnessWatch& watch, Progress& progress) {
    std::vector<RoughnessRecord> records;
    monitorRun(workspace, readRun(workspace, runId), watch, {}, progress, [&](TraceResult result) {
        result.map.reset();
        records.push_back(recordOf(std::move(result), watch));
    });
    addLabValues(records, readEvents(workspace, runId, {"lab"}));
    return records;
}

std::shared_ptr<const SurfaceMap> mapOfTrace(const Database& workspace, qint64 runId,
                                             const TracePlace& place) {
    const TraceResult trace = reviewTrace(workspace, runId, place, {});
    if (!trace.map)
        throw Error(eventOf({trace}).text);
    return trace.map;
}

const RoughnessRecord& recordOfPart(const std::vector<RoughnessRecord>& records, int part) {
    const auto found = std::ranges::find_if(records, [part](const RoughnessRecord& record) {
        return record.result.ofPart && record.result.place.part == part;
    });
    if (found == records.end())
        throw Error(Text::tr("The run has no trace of a finished part %1.").arg(part));
    return *found;
}

void enterLabValue(const Database& workspace, qint64 runId, const RoughnessRecord& part, double labUm) {
    if (!(labUm >= 1e-4 && labUm <= 1e4))
        throw Error(Text::tr("%1 µm is no roughness.").arg(shown(labUm)));
    const TracePlace& place = part.result.place;
    storeEvent(workspace, runId,
               {place.toS,
                Severity::Info,
                "lab",
                Text::tr("Part %1 in the lab: %2 %3 µm.")
                    .arg(QString::number(place.part), keyOf(part.parameter), shown(labUm)),
                {{"part", place.part},
                 {"parameter", keyOf(part.parameter)},
                 {"value_um", labUm},
                 {"trace", toJson(part)}}});
}

std::vector<LabValue> labValuesOf(const Database& workspace, qint64 runId) {
    std::map<int, LabValue> byPart;
    for (const RunEvent& event : readEvents(workspace, runId, {"lab"})) {
        const RoughnessRecord traced = roughnessFromJson(event.data["trace"].toObject());
        if (const ProbeReading& probe = traced.result.probe;
            traced.result.estimate.valueUm > 0 && probe.bandsUm.size() == ProbeReading::bandCount)
            byPart[traced.result.place.part] = {
                traced.calibrationName, traced.parameter, {event.data["value_um"].toDouble(), probe}};
    }
    std::vector<LabValue> labs;
    labs.reserve(byPart.size());
    for (const auto& [part, lab] : byPart)
        labs.push_back(lab);
    return labs;
}

Calibration refinedBy(const Database& workspace, qint64 runId, const RoughnessRecord& part,
                      const NamedCalibration& calibration) {
    Calibration refined = calibration.calibration;
    if (part.parameter != refined.setup.parameter)
        throw Error({calibration.name}, Text::tr("it is for %1, and the lab value is %2")
                                            .arg(keyOf(refined.setup.parameter), keyOf(part.parameter)));
    const RoughnessWatch watch{calibration};
    const TraceResult trace = reviewTrace(workspace, runId, part.result.place, watch);
    if (trace.problem != TraceProblem::None)
        throw Error(eventOf(recordOf(trace, watch)).text);
    // The date tells runs of different workspaces apart.
    const QString name = QString("run %1 of %2, part %3")
                             .arg(runId)
                             .arg(readRun(workspace, runId).startedUtc.date().toString(Qt::ISODate))
                             .arg(trace.place.part);
    std::erase_if(refined.samples, [&name](const CalibrationSample& old) { return old.name == name; });
    refined.samples.push_back({name, {part.labUm, trace.probe}});
    return refined;
}

}  // namespace sparkout
