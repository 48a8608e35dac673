#include "runs/part_rules.h"

#include "machine/signal_roles.h"
#include "runs/run_facts.h"
#include "signal/statistics.h"
#include "store/runs.h"

#include <QRegularExpression>

namespace sparkout {
namespace {

constexpr std::size_t mostCutSpans = 1'000'000;
/// A pause or a cut of less than this share of the usual cut is a disturbance.
constexpr double briefShare = 0.1;
// Between the idle and the cutting level.
constexpr double contactShare = 0.25;
constexpr double releaseShare = 0.15;
constexpr double levelSamples = 100'000;

bool isCounterName(const QString& name) {
    static const QRegularExpression counter("^(parts?|.*part.?(count|no|number|id).*|.*serial.*)$",
                                            QRegularExpression::CaseInsensitiveOption);
    return name.contains(counter);
}

QString counterOf(const RunInfo& run) {
    const auto found = std::ranges::find_if(run.channels, [](const ChannelSummary& channel) {
        return channel.max > channel.min && isCounterName(channel.name);
    });
    return found != run.channels.end() ? found->name : QString();
}

QString usualSplitter(const RunInfo& run, const SplitChoice& choice) {
    if (!choice.threshold) {
        if (const auto stage = stageTrackOf(run))
            return stage->name;
        if (QString cutting = rolesOfRun(run).cutting; !cutting.isEmpty())
            return cutting;
        for (const ChannelSummary& track : run.states) {
            if (track.name.endsWith("execution", Qt::CaseInsensitive) && track.labels.contains("ACTIVE"))
                return track.name + "=ACTIVE";
        }
    }
    QString load = choice.channel.isEmpty() ? likelyLoadOf(run) : choice.channel;
    if (load.isEmpty())
        throw Error(Text::tr("No channel of run %1 changes, so it has no parts.").arg(run.id));
    return load;
}

SplitRule loadRule(const Database& workspace, const RunInfo& run, const ChannelSummary& load,
                   std::optional<double> threshold, Progress& progress) {
    SplitRule rule{.smoothS = load.held ? 0 : std::fmax(0.02, 2 * typicalStepS(workspace, load.id))};
    std::vector<double> levels;
    LowPass smoothing;
    double lastS = 0;
    double level = gap;
    forEachSample(workspace, load, {0, run.durationS}, progress, [&](double timeS, double value) {
        // At even times, so that a level counts by how long it lasts.
        while (static_cast<double>(levels.size()) * run.durationS < timeS * levelSamples)
            levels.push_back(level);
        if (!isGap(value))
            level = smoothing.step(std::abs(value), timeS - std::exchange(lastS, timeS), rule.smoothS);
    });
    const double idle = quantile(levels, 0.01);
    const double busy = quantile(levels, 0.99);
    if (!threshold && !(busy > idle))
        throw Error(Text::tr("%1 has no idle and cutting level; give a threshold, or choose another channel.")
                        .arg(inQuotes(load.name)));
    rule.low = threshold.value_or(std::lerp(idle, busy, contactShare));
    rule.release = std::fmin(rule.low, std::lerp(idle, rule.low, releaseShare / contactShare));
    return rule;
}

PartRule ruleByName(const Database& workspace, const RunInfo& run, const QString& splitBy,
                    std::optional<double> threshold, Progress& progress) {
    for (const ChannelSummary& track : run.states) {
        if (!splitBy.startsWith(track.name + '='))
            continue;
        const QString state = splitBy.sliced(track.name.size() + 1);
        if (!track.labels.contains(state))
            throw Error(Text::tr("%1 is never %2. It is: %3")
                            .arg(inQuotes(track.name), inQuotes(state), track.labels.mid(0, 20).join(", ")));
        return {track.name, state};
    }
    const ChannelSummary& track = findTrack(run, splitBy);
    if (!track.labels.isEmpty() || (!threshold && isCounterName(track.name)))
        return {.counter = track.name};
    if (const auto stage = stageTrackOf(run); !threshold && stage && stage->id == track.id) {
        constexpr auto rough = static_cast<double>(PlungeStage::Rough);
        return {.channel = track.name, .levels = {rough, static_cast<double>(PlungeStage::SparkOut), rough}};
    }
    if (!threshold && (track.name == rolesOfRun(run).cutting || (track.min == 0 && track.max == 1)))
        return {track.name};
    return {.channel = track.name, .levels = loadRule(workspace, run, track, threshold, progress)};
}

/// Half of the cutting time is in cuts of this length or more.
double typicalLengthS(std::vector<PartSpan> spans) {
    std::ranges::sort(spans, {}, &PartSpan::lengthS);
    double halfS = 0;
    for (const PartSpan& span : spans)
        halfS += span.lengthS() / 2;
    for (const PartSpan& span : spans) {
        if ((halfS -= span.lengthS()) <= 0)
            return span.lengthS();
    }
    return 0;
}

}  // namespace

std::vector<PartSpan> spansOf(const Database& workspace, const RunInfo& run, const PartRule& rule,
                              Progress& progress) {
    const ChannelSummary& track = findTrack(run, rule.channel.isEmpty() ? rule.counter : rule.channel);
    std::vector<qint64> ids{track.id};
    if (!rule.counter.isEmpty())
        ids.push_back(findTrack(run, rule.counter).id);
    const auto stateCode = static_cast<double>(track.labels.indexOf(rule.state));
    PartSplitter splitter(rule.levels);
    std::vector<PartSpan> spans;
    const auto step = [&](double timeS, double value, double counter) {
        if (const auto ended = splitter.step(timeS, value, counter))
            spans.push_back(*ended);
        if (spans.size() > mostCutSpans)
            throw Error(
                Text::tr(
                    "%1 splits run %2 into more than a million pieces; choose another channel or threshold.")
                    .arg(inQuotes(track.name), QString::number(run.id)));
    };
    double value = gap;
    forEachRow(workspace, ids, [&](double timeS, std::span<const double> row) {
        progress.report(timeS / (run.durationS + 1));
        value = rule.channel.isEmpty() ? 1 : row[0];
        if (!rule.state.isEmpty())
            value = row[0] == stateCode ? 1 : 0;
        step(timeS, value, row.size() > 1 ? row[1] : gap);
    });
    if (track.held)
        step(run.durationS, value, gap);
    if (const auto& open = splitter.open())
        spans.push_back(*open);
    return spans;
}

PartRule ruleFor(const Database& workspace, const RunInfo& run, const SplitChoice& choice,
                 Progress& progress) {
    PartRule rule =
        ruleByName(workspace, run, choice.splitBy.isEmpty() ? usualSplitter(run, choice) : choice.splitBy,
                   choice.threshold, progress);
    if (rule.counter.isEmpty() && !choice.pauseS && !choice.wholeRuns)
        rule.counter = counterOf(run);
    if (choice.wholeRuns || !rule.counter.isEmpty()) {
        rule.levels.pauseS = HUGE_VAL;
        return rule;
    }
    rule.levels.pauseS = choice.pauseS.value_or(0);
    const double typicalS = typicalLengthS(spansOf(workspace, run, rule, progress));
    rule.levels.pauseS = choice.pauseS.value_or(briefShare * typicalS);
    rule.levels.shortestS = briefShare * typicalS;
    return rule;
}

}  // namespace sparkout
