#include "knowledge/model_library.h"

#include "knowledge/files/model_json.h"
#include "store/library.h"
#include "store/runs.h"
#include "store/samples.h"

namespace sparkout {

namespace {

/// A channel with this many times the samples of the first is a fast stream, which no poll has.
constexpr qint64 streamSampleFactor = 4;

}  // namespace

std::optional<NamedModel> findStoredModel(const Database& workspace, const QString& name) {
    const Library library = Library::knowledgeModels(workspace);
    auto item = library.find(name);
    if (!item && name.contains('@'))
        item = library.find(name.section('@', 0, -2), name.section('@', -1).toInt());
    return item ? std::optional(
                      NamedModel{item->name, parseModelJson({name, item->json}).model, item->version})
                : std::nullopt;
}

int storeModel(const Database& workspace, const QString& name, const KnowledgeModel& model) {
    if (name.trimmed().isEmpty())
        throw Error(Text::tr("A model needs a name."));
    return Library::knowledgeModels(workspace).save(name, storableJson(name, model));
}

CutTable cutsOfRun(const Database& workspace, qint64 runId, const KnowledgeModel& model,
                   const CutMapping& mapping, Progress& progress) {
    const RunInfo run = readRun(workspace, runId);
    if (run.state == RunState::Recording)
        throw Error(
            Text::tr("Run %1 is still being recorded. Learn from it live, or once it has ended.").arg(runId));
    std::vector<ChannelInfo> channels;
    std::vector<qint64> ids;
    for (const ChannelSummary& channel : run.channels) {
        if (run.imported || channel.samples <= streamSampleFactor * run.channels.front().samples) {
            channels.push_back({channel.name, channel.unit});
            ids.push_back(channel.id);
        }
    }
    CutTracker tracker = trackerFor(model, run, channels, mapping);
    std::vector<SteadyCut> cuts;
    forEachPoll(workspace, run, ids, [&](double timeS, std::span<const double> values) {
        progress.report(timeS / run.durationS);
        if (const auto cut = tracker.step(timeS, values))
            cuts.push_back(*cut);
    });
    if (const auto last = tracker.finish())
        cuts.push_back(*last);
    if (cuts.empty())
        throw Error(Text::tr("Run %1 has no cut in which depth and speed stand still for %2 s.")
                        .arg(runId)
                        .arg(CutTracker::shortestCutS));
    return cutTableOf(run, channels, cuts);
}

}  // namespace sparkout
