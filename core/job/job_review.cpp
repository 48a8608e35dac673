#include "job/job_review.h"

#include "base/error.h"
#include "job/grinding_rule.h"
#include "job/job_links.h"
#include "store/runs.h"
#include "store/samples.h"

namespace sparkout {
namespace {

constexpr std::size_t recalledParts = 200;
constexpr int recalledRuns = 5;
/// Of the logarithm of one stylus trace.
constexpr double labDeviation = 0.06;

}  // namespace

std::vector<PartOutcome> outcomesOfRun(const Database& workspace, qint64 runId) {
    std::vector<PartOutcome> outcomes;
    std::vector<double> timesS;
    for (const RunEvent& event :
         readEvents(workspace, readRun(workspace, runId).id, {decisionEventKind, "lab"})) {
        if (event.kind == decisionEventKind) {
            outcomes.push_back(outcomeFromJson(event.data));
            timesS.push_back(event.timeS);
        } else if (const auto after = std::ranges::lower_bound(timesS, event.timeS);
                   after != timesS.end() && event.data["parameter"] == "Ra") {
            PartOutcome& outcome = outcomes[static_cast<std::size_t>(after - timesS.begin())];
            outcome.found.raUm = outcome.raLowUm = outcome.raHighUm = event.data["value_um"].toDouble(gap);
            outcome.found.raDeviation = labDeviation;
        }
    }
    return outcomes;
}

std::vector<PartOutcome> latestOutcomes(const Database& workspace, const QString& machine) {
    std::vector<PartOutcome> latest;
    for (const qint64 runId : latestRunsNamed(workspace, machine, recalledRuns)) {
        const std::vector<PartOutcome> ofRun = outcomesOfRun(workspace, runId);
        const auto count = static_cast<std::ptrdiff_t>(std::min(ofRun.size(), recalledParts - latest.size()));
        latest.insert(latest.begin(), ofRun.end() - count, ofRun.end());
    }
    return latest;
}

std::vector<PartOutcome> replayJob(const Database& workspace, qint64 runId, const NamedJob& job,
                                   Progress& progress) {
    requireUsable(job.name, job.job);
    const RunInfo run = readRun(workspace, runId);
    MachinePoints machine{.name = run.name, .roles = rolesOfRun(run)};
    std::vector<qint64> channelIds;
    const QStringList polled = QStringList{"stage",       "diameter", "infeed_force",    "spindle_power",
                                           "slide",       "work_rpm", "wheel_rpm",       "feed_override",
                                           "dress_count", "gauge_x",  machine.roles.load};
    for (const ChannelSummary& channel : run.channels) {
        if (!polled.contains(channel.name) && !channel.name.startsWith("cycle_"))
            continue;
        const QJsonValue limits = run.details["profile"]["signals"][channel.name];
        machine.signals.push_back({{channel.name, channel.unit}});
        if (limits["warning"].isDouble())
            machine.signals.back().limits.warning = limits["warning"].toDouble();
        channelIds.push_back(channel.id);
    }
    const QStringList names = machine.signalNames();
    if (!machine.isPlungeGrinder() || (!names.contains("infeed_force") && !names.contains("spindle_power")) ||
        job.job.mode == PlungeMode::Rate)
        throw Error(Text::tr("A replay needs a job without rate control, and a run with stage, diameter, and "
                             "infeed_force or spindle_power."));

    std::vector<PartOutcome> outcomes;
    GrindingRule rule(machine, job, {},
                      [&outcomes](Severity /*severity*/, const QString& kind, const QString& /*text*/,
                                  const QJsonObject& data) {
                          if (kind == decisionEventKind)
                              outcomes.push_back(outcomeFromJson(data));
                      });
    rule.setStableSharpness(linksOf(workspace, job).stableNUm);
    std::vector<RunEvent> findings = readEvents(workspace, run.id, {"roughness", cutVibrationEventKind});
    std::ranges::stable_sort(findings, {}, &RunEvent::timeS);
    auto next = findings.begin();
    forEachPoll(workspace, run, channelIds, [&](double timeS, std::span<const double> row) {
        progress.report(run.durationS > 0 ? timeS / run.durationS : 1);
        for (; next != findings.end() && next->timeS <= timeS; ++next)
            rule.hear(*next);
        RuleReadings readings;
        rule.step({.timeS = timeS, .values = row, .timeWaits = true}, readings);
    });
    rule.finish();
    return outcomes;
}

}  // namespace sparkout
