#include "override/override_review.h"

#include "override/methods/override_controller.h"
#include "store/runs.h"
#include "store/samples.h"

namespace sparkout {
namespace {

/// No drive gives more than this for longer than a moment.
constexpr double mostLikelyLoadPct = 300;

const ChannelSummary& chosenChannel(const RunInfo& run, const LoadChoice& load) {
    if (!(load.fullLoad > 0) || isGap(load.fullLoad))
        throw Error(Text::tr("The full load must be above 0, not %1.").arg(shown(load.fullLoad)));
    const QString name = load.channel.isEmpty() ? rolesOfRun(run).load : load.channel;
    if (name.isEmpty())
        throw Error(Text::tr("Choose the load channel of run %1 from: %2")
                        .arg(QString::number(run.id), channelNames(run).join(", ")));
    const ChannelSummary& channel = findChannel(run, name);
    if (channel.samples == 0)
        throw Error(
            Text::tr("Channel %1 of run %2 has no values.").arg(inQuotes(name), QString::number(run.id)));
    return channel;
}

QString overrideChannelOf(const RunInfo& run) {
    return run.details["override_channel"].toString("feed_override");
}

}  // namespace

Replay replayRun(const Database& workspace, const LoadChoice& load, const OverrideTable& table,
                 Progress& progress) {
    const RunInfo run = readRun(workspace, load.runId);
    const ChannelSummary& loadChannel = chosenChannel(run, load);
    SignalRoles roles = rolesOfRun(run);
    roles.load = loadChannel.name;
    roles.otherMotors.removeAll(roles.load);

    const QStringList wanted =
        QStringList{roles.load, roles.feed, roles.automatic, roles.cutting, overrideChannelOf(run)} +
        roles.otherMotors + roles.directions + toStringList(table.contact.signals);
    QStringList names;
    std::vector<qint64> channelIds;
    for (const ChannelSummary& channel : run.channels) {
        if (wanted.contains(channel.name)) {
            names.append(channel.name);
            channelIds.push_back(channel.id);
        }
    }
    ControlWiring wiring = wireControl(roles, table, names);
    wiring.pctPerUnit = 100 / load.fullLoad;

    Replay replay{.loadChannel = loadChannel.name};
    replay.notes.append(
        Text::tr("A replay cannot show the load reacting: on the machine, a slower feed would have "
                 "lowered the load and lengthened the cut."));
    if (const QStringList missing = missingContactSignals(table, names); !missing.isEmpty())
        replay.notes.append(Text::tr("The run lacks these contact signals: %1.").arg(missing.join(", ")));
    if (table.entry && wiring.contactTorques.empty())
        replay.notes.append(
            Text::tr("Entry control was left out, because there is no other motor to show contact."));
    if (load.fullLoad == 100 && !loadChannel.unit.isEmpty() && loadChannel.unit != "%")
        replay.notes.append(
            Text::tr("The load channel is in %1 and was read as percent; give its full load to "
                     "scale it.")
                .arg(loadChannel.unit));
    else if (100 * loadChannel.mean / load.fullLoad > mostLikelyLoadPct)
        replay.notes.append(
            Text::tr("The load averages %1 %, so it is hardly in percent; give its full load (--full-load).")
                .arg(shownFixed(100 * loadChannel.mean / load.fullLoad, 0)));

    OverrideController controller(table);
    LoadMeterWatch meter;
    const qsizetype held = names.indexOf(overrideChannelOf(run));
    forEachPoll(workspace, run, channelIds, [&](double timeS, std::span<const double> row) {
        progress.report(run.durationS > 0 ? timeS / run.durationS : 1);
        const ControlInputs inputs = wiring.inputs(timeS, row);
        if (held >= 0)
            meter.add(timeS, inputs.wheelTorquePct, row[static_cast<std::size_t>(held)]);
        const auto decision = controller.step(inputs);
        replay.loadPct.append(timeS, decision ? decision->loadPct : gap);
        replay.overridePct.append(timeS, decision ? decision->overridePct : gap);
    });
    if (const QString warning = warningOfHunting(table, meter.measured().value_or(LoadResponse()));
        !warning.isEmpty())
        replay.notes.append(warning);
    replay.summary = summariseOverride(replay.overridePct);
    return replay;
}

QString describeReplay(const OverrideSummary& summary) {
    return Text::tr("Mean override %1 %, lowest %2 %; slowed for %3 s of %4 s.")
        .arg(shownFixed(summary.meanPct, 1), shownFixed(summary.minPct, 1), shownFixed(summary.slowedS, 1),
             shownFixed(summary.decidedS, 1));
}

TableProposal proposeFromRun(const Database& workspace, const LoadChoice& load, Progress& progress) {
    const RunInfo run = readRun(workspace, load.runId);
    const ChannelSummary& loadChannel = chosenChannel(run, load);
    std::vector<qint64> channelIds{loadChannel.id};
    for (const ChannelSummary& channel : run.channels) {
        if (channel.name == overrideChannelOf(run))
            channelIds.push_back(channel.id);
    }
    Series loadPct;
    std::vector<double> overridesPct;
    forEachPoll(workspace, run, channelIds, [&](double timeS, std::span<const double> row) {
        progress.report(run.durationS > 0 ? timeS / run.durationS : 1);
        loadPct.append(timeS, row[0] * 100 / load.fullLoad);
        if (row.size() > 1)
            overridesPct.push_back(row[1]);
    });
    const auto proposal = proposeTable(loadPct, overridesPct, loadChannel.held);
    if (!proposal)
        throw Error(
            Text::tr("Channel %1 of run %2 shows no cutting above its noise. Choose a run with both air "
                     "and cutting in it.")
                .arg(inQuotes(loadChannel.name), QString::number(run.id)));
    if (proposal->heavyPct > mostLikelyLoadPct)
        throw Error(
            Text::tr("Channel %1 cuts at %2, which is hardly percent. Give its full load (--full-load).")
                .arg(inQuotes(loadChannel.name), shownFixed(proposal->heavyPct, 0)));
    if (const auto problem = findProblem(proposal->table))
        throw Error(
            Text::tr(
                "Channel %1 gives no usable table (%2: %3). If it is not in percent, give its full load.")
                .arg(inQuotes(loadChannel.name), problem->key, problem->cause));
    return *proposal;
}

QString describeProposal(const TableProposal& proposal) {
    const LoadResponse meter = proposal.meter.value_or(usualLoadMeter);
    const QString ofMeter =
        (proposal.meter
             ? Text::tr("Its slope allows for a load that answers %1 s late, as measured in the run.")
             : Text::tr("Its slope allows for a load that answers %1 s late. That is assumed: the run has no "
                        "change of override to measure it by."))
            .arg(shownFixed(meter.delayS + meter.lagS, 2));
    return Text::tr("The run idled at %1 % load, and 95 % of its cutting stayed under %2 %, at an override "
                    "of %3 %. "
                    "The proposed curve passes through that point: %4. It has no entry control.")
               .arg(shownFixed(proposal.idlePct, 1), shownFixed(proposal.heavyPct, 1),
                    shownFixed(proposal.heavyOverridePct, 0), describeTable(proposal.table)) +
           ' ' + ofMeter;
}

}  // namespace sparkout
