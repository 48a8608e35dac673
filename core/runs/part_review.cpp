#include "runs/part_review.h"

#include "runs/part_rules.h"
#include "runs/run_facts.h"
#include "signal/statistics.h"
#include "store/library.h"
#include "store/runs.h"

namespace sparkout {
namespace {

constexpr std::size_t mostComparedParts = 20'000;
constexpr std::size_t mostListedStages = 12;
constexpr std::size_t mostStagesOfPart = 1000;
constexpr double stepsPerPart = 400;
/// Of the way from the level at contact to the part's median.
constexpr double fullCutShare = 0.8;

std::vector<PartStage> stagesByTrack(const Database& workspace, const ChannelSummary& track,
                                     const PartSpan& span, Progress& progress) {
    std::vector<PartStage> stages;
    forEachSample(workspace, track, {span.fromS, span.toS}, progress, [&](double timeS, double code) {
        const QString name = labelIn(track, code);
        if (name.isEmpty() || timeS >= span.toS || (!stages.empty() && stages.back().name == name) ||
            stages.size() == mostStagesOfPart)
            return;
        if (!stages.empty())
            stages.back().toS = timeS;
        stages.push_back({name, timeS, span.toS});
    });
    return stages;
}

std::vector<PartStage> stagesByLoad(const PartTrace& trace, double stepS) {
    std::vector<double> levels = trace.means;
    for (double& level : levels)
        level = std::abs(level);
    const double full = std::lerp(quantile(levels, 0), quantile(levels, 0.5), fullCutShare);
    const auto isFull = [full](double level) { return level >= full; };
    const double fromS =
        trace.span.fromS + stepS * static_cast<double>(std::ranges::find_if(levels, isFull) - levels.begin());
    const double toS =
        trace.span.fromS +
        stepS * static_cast<double>(levels.rend() - std::find_if(levels.rbegin(), levels.rend(), isFull));
    if (toS <= fromS)
        return {};
    std::vector<PartStage> stages{{Text::tr("Entry"), trace.span.fromS, fromS},
                                  {Text::tr("Cut"), fromS, toS},
                                  {Text::tr("Exit"), toS, trace.span.toS}};
    std::erase_if(stages, [stepS](const PartStage& stage) { return stage.toS - stage.fromS < stepS; });
    return stages;
}

void measurePart(const Database& workspace, const RunInfo& run, const PartSet& set, const QString& stagesBy,
                 RunPart& part, Progress& progress) {
    const ChannelSummary& channel = findChannel(run, set.channel);
    if (channel.unit != set.unit)
        throw Error(Text::tr("%1 is in %2 in run %3, and cannot be compared with %4.")
                        .arg(inQuotes(set.channel), inQuotes(channel.unit), QString::number(run.id),
                             inQuotes(set.unit)));
    const PartSpan& span = part.trace.span;
    PartCurve curve(set.stepS, channel.held);
    forEachSample(workspace, channel, {span.fromS, span.toS}, progress, [&](double timeS, double value) {
        curve.add(timeS - span.fromS, value);
        part.peak = isGap(part.peak) || std::abs(value) > std::abs(part.peak) ? value : part.peak;
    });
    part.trace.means = curve.meansUntil(span.lengthS());
    part.mean = meanOf(part.trace.means);
    const auto track = stagesBy.isEmpty() ? stageTrackOf(run) : std::optional(findTrack(run, stagesBy));
    part.stages =
        track ? stagesByTrack(workspace, *track, span, progress) : stagesByLoad(part.trace, set.stepS);
}

}  // namespace

PartSet splitRuns(const Database& workspace, const std::vector<qint64>& runIds, const SplitChoice& choice,
                  Progress& progress) {
    const RunInfo first = readRun(workspace, runIds.at(0));
    const QString wanted = choice.envelope ? choice.envelope->channel : choice.channel;
    PartSet set{choice.envelope ? choice.envelope->rule : ruleFor(workspace, first, choice, progress)};
    const ChannelSummary& compared = findChannel(first, wanted.isEmpty() ? likelyLoadOf(first) : wanted);
    set.channel = compared.name;
    set.unit = choice.envelope ? choice.envelope->unit : compared.unit;
    std::vector<double> lengthsS;
    qint64 brief = 0;
    for (const qint64 id : runIds) {
        for (int number = 0;
             const PartSpan& span : spansOf(workspace, readRun(workspace, id), set.rule, progress)) {
            if (span.lengthS() > 0 && span.lengthS() >= set.rule.levels.shortestS) {
                set.parts.push_back({id, ++number, {span}});
                lengthsS.push_back(span.lengthS());
            } else {
                ++brief;
            }
        }
    }
    if (set.parts.empty() || set.parts.size() > mostComparedParts)
        throw Error((set.parts.empty() ? Text::tr("No part was found. %1")
                                       : Text::tr("There are more than 20,000 parts. %1"))
                        .arg(describe(set.rule)));
    set.stepS = choice.envelope ? choice.envelope->envelope.stepS
                                : std::fmax(quantile(lengthsS, 0.5) / stepsPerPart,
                                            compared.held ? 0 : typicalStepS(workspace, compared.id));
    RunInfo run;
    for (RunPart& part : set.parts) {
        run = run.id == part.runId ? run : readRun(workspace, part.runId);
        measurePart(workspace, run, set, choice.stagesBy, part, progress);
    }
    set.notes = {describe(set.rule), Text::tr("The figures are of %1.").arg(inQuotes(set.channel))};
    if (brief > 0)
        set.notes.append(Text::tr("Cuts shorter than %1 s, not taken as parts: %2.")
                             .arg(shown(set.rule.levels.shortestS, 3), QString::number(brief)));
    return set;
}

NamedEnvelope envelopeOfParts(const PartSet& set, const std::vector<std::size_t>& good, double marginPct) {
    if (good.empty())
        throw Error(Text::tr("Choose at least one good part."));
    if (!(marginPct >= 0))
        throw Error(Text::tr("The margin must not be negative."));
    std::vector<PartTrace> traces;
    std::ranges::transform(good, std::back_inserter(traces),
                           [&set](std::size_t index) { return set.parts.at(index).trace; });
    return {{}, set.channel, set.unit, set.rule, envelopeOf(traces, set.stepS, marginPct)};
}

std::optional<NamedEnvelope> findStoredEnvelope(const Database& workspace, const QString& name) {
    const auto item = Library::envelopes(workspace).find(name);
    if (!item)
        return std::nullopt;
    NamedEnvelope named = parseEnvelope({item->name, item->json});
    named.version = item->version;
    return named;
}

int storeEnvelope(const Database& workspace, const QString& name, NamedEnvelope envelope) {
    if (name.trimmed().isEmpty())
        throw Error(Text::tr("The name is empty."));
    envelope.name = name;
    return Library::envelopes(workspace).save(name, toJson(envelope));
}

QStringList runPartColumns(const PartSet& set) {
    const auto withItsUnit = [&set](const QString& title) {
        return set.unit.isEmpty() ? title : title + " (" + set.unit + ')';
    };
    return {Text::tr("Run"),
            Text::tr("Part"),
            Text::tr("Contact (s)"),
            Text::tr("Length (s)"),
            withItsUnit(Text::tr("Mean")),
            withItsUnit(Text::tr("Peak")),
            Text::tr("Stages")};
}

QStringList runPartCells(const RunPart& part) {
    QStringList stages;
    for (const PartStage& stage :
         std::span(part.stages).first(std::min(part.stages.size(), mostListedStages)))
        stages.append(QString("%1 %2 s").arg(stage.name, shown(stage.toS - stage.fromS, 3)));
    const PartSpan& span = part.trace.span;
    return {QString::number(part.runId),
            QString::number(part.number),
            shownFixed(span.fromS, 2),
            shownFixed(span.lengthS(), 2),
            shown(part.mean, 4),
            shown(part.peak, 4),
            stages.join(", ") + (part.stages.size() > mostListedStages ? ", …" : "")};
}

QString verdictOf(const RunPart& part, const NamedEnvelope& envelope) {
    const auto departure = envelope.envelope.departureOf(part.trace);
    const QString verdict = departure ? describe(*departure, envelope.unit) : Text::tr("Within");
    return part.trace.span.startSeen && part.trace.span.endSeen
               ? verdict
               : Text::tr("%1 (not recorded whole)").arg(verdict);
}

}  // namespace sparkout
