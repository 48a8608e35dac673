#include "job/job_teaching.h"

#include "base/text.h"
#include "job/job_review.h"
#include "knowledge/methods/model_edits.h"
#include "knowledge/model_report.h"
#include "store/runs.h"

#include <numbers>

namespace sparkout {
namespace {

/// A wheel counts as dull once its force has grown by this share.
constexpr double dullShare = 0.2;

std::vector<FactorState> rangesInRatio(double from, double to, int count) {
    std::vector<double> edges;
    for (int i = 0; i <= count; ++i)
        edges.push_back(roundedToDigits(from * std::pow(to / from, static_cast<double>(i) / count), 3));
    return rangesBetween(edges);
}

/// Of any steel and wheel, with doubt to match.
KnowledgeModel newGrindingModel() {
    const PowerLaw law{.level = 600,
                       .levelSpread = 0.7,
                       .terms = {{.multiples = {1, 1.3}}, {0.01, -0.2, 0.15}, {24, 0.8, 0.2}}};
    return {.factors = {{"wheel_state", {}, FactorRole::None, {{"sharp"}, {"dull"}}},
                        {"depth", "mm", FactorRole::Depth, rangesInRatio(0.001, 0.05, 10)},
                        {"speed", "m/min", FactorRole::Speed, rangesInRatio(6, 120, 10)},
                        {.name = "ks",
                         .unit = "N/mm²",
                         .role = FactorRole::Ks,
                         .states = rangesInRatio(30, 12'000, 80),
                         .parents = {0, 1, 2},
                         .priorCount = 2,
                         .law = law}},
            .grinding = true,
            .roughPrior = true};
}

KnowledgeModel requireRoom(const QString& source, const std::optional<KnowledgeModel>& grown) {
    if (!grown)
        throw Error({source}, Text::tr("its table has no room for another wheel or material"));
    return *grown;
}

/// Makes the state known, and returns its name in the model. Cuts that were learned without a factor would
/// stop counting if it were added, so then it is not.
std::optional<std::string> ensureState(NamedModel& named, const std::string& factorName,
                                       const std::string& given) {
    KnowledgeModel& model = named.model;
    const std::string state = given.empty() ? "unnamed" : given;
    if (const auto factor = model.find(factorName)) {
        if (const auto known = findState(model.factors[*factor], QString::fromStdString(state)))
            return model.factors[*factor].states[*known].name;
        std::vector<FactorState> states = model.factors[*factor].states;
        states.push_back({state});
        model = requireRoom(named.name, withStates(model, *factor, states));
        return state;
    }
    if (!model.batches.empty())
        return std::nullopt;
    const std::size_t ks = model.withRole(FactorRole::Ks).value_or(0);
    std::vector<std::size_t> parents = model.factors[ks].parents;
    parents.insert(parents.begin(), model.factors.size());
    model.factors.push_back({factorName, {}, FactorRole::None, {{state}}});
    model = requireRoom(named.name, withParents(model, ks, parents));
    return state;
}

}  // namespace

LearnedCuts teachModelOfJob(const Database& workspace, qint64 runId, const NamedJob& job) {
    const QString name = QString::fromStdString(job.job.model);
    if (name.isEmpty())
        throw Error({job.name, 0, "model"}, Text::tr("the job names no knowledge model"));
    NamedModel named = findStoredModel(workspace, name).value_or(NamedModel{name, newGrindingModel()});
    if (!named.model.grinding || !named.model.withRole(FactorRole::Ks))
        throw Error({job.name, 0, "model"}, Text::tr("%1 is no model of grinding").arg(inQuotes(name)));
    std::vector<PartOutcome> parts = outcomesOfRun(workspace, runId);
    std::erase_if(parts, [&job](const PartOutcome& part) {
        return part.pairing != pairingOf(job.job) ||
               !(part.found.cuttingForceN > 0 && part.found.ground.roughUmRev > 0 &&
                 part.found.ground.workRpm > 0);
    });
    if (parts.empty())
        return {named.model};

    const RunInfo run = readRun(workspace, runId);
    CutBatch batch{QString("run %1, %2").arg(runId).arg(job.name).toStdString()};
    std::vector<ObservedCut> cuts(parts.size());
    const auto tell = [&](const std::string& factor, const std::function<Reading(const PartOutcome&)>& of) {
        batch.factors.push_back(factor);
        for (std::size_t i = 0; i < parts.size(); ++i)
            cuts[i].readings.push_back(of(parts[i]));
    };
    LearnedCuts learned;
    for (const auto& [factor, given] :
         {std::pair{"wheel", job.job.wheelName}, {"material", job.job.material}}) {
        if (const auto state = ensureState(named, factor, given))
            tell(factor, [&state](const PartOutcome& /*part*/) { return *state; });
        else
            learned.notes.append(Text::tr("%1 has no factor %2, so it cannot tell one from another.")
                                     .arg(inQuotes(name), factor));
    }
    if (named.model.find("wheel_state"))
        tell("wheel_state", [](const PartOutcome& part) {
            return std::string(part.found.age * part.wearPctPart / 100 > dullShare ? "dull" : "sharp");
        });
    const Workpiece& work = job.job.work;
    for (const FactorRole role : {FactorRole::Depth, FactorRole::Speed, FactorRole::Rpm, FactorRole::Ks}) {
        if (const auto factor = named.model.withRole(role))
            tell(named.model.factors[*factor].name, [&](const PartOutcome& part) {
                const double depthMm = part.found.ground.roughUmRev / 1000;
                const double rpm = part.found.ground.workRpm;
                const std::map<FactorRole, double> numbers{
                    {FactorRole::Depth, depthMm},
                    {FactorRole::Speed, std::numbers::pi * work.diameterMm * rpm / 1000},
                    {FactorRole::Rpm, rpm},
                    {FactorRole::Ks, part.found.cuttingForceN / (work.widthMm * depthMm)}};
                return roundedToDigits(numbers.at(role), 6);
            });
    }
    for (std::size_t i = 0; i < parts.size(); ++i)
        cuts[i].key = QString("%1 %2 part %3")
                          .arg(run.name, run.startedUtc.toString(Qt::ISODateWithMs),
                               QString::number(parts[i].part.number))
                          .toStdString();
    batch.cuts = std::make_shared<const std::vector<ObservedCut>>(std::move(cuts));
    learned.added = addCuts(named.model, batch);
    learned.known = parts.size() - learned.added;
    learned.model = named.model;
    if (learned.added > 0)
        storeModel(workspace, named.name, named.model);
    return learned;
}

}  // namespace sparkout
