#include "knowledge/methods/model_fit.h"

#include "knowledge/methods/inference.h"
#include "knowledge/methods/model_edits.h"
#include "signal/statistics.h"

#include <algorithm>
#include <set>
#include <unordered_set>

namespace sparkout {

namespace {

constexpr std::size_t childRanges = 60;
/// The child's ranges reach this many times beyond its cuts, for the settings that were not tried.
constexpr double childReach = 1.6;
constexpr std::size_t comparisonFolds = 5;
constexpr std::size_t mostFolds = 40;
constexpr double vagueSpreadFactor = 5;
constexpr double fittedPriorCount = 2;

std::vector<FactorState> rangesRound(const std::vector<double>& values) {
    std::vector<double> edges;
    for (std::size_t i = 1; i < values.size(); ++i)
        edges.push_back(roundedToDigits((values[i - 1] + values[i]) / 2, 10));
    const double lowest = 2 * values.front() - edges.front();
    edges.insert(edges.begin(),
                 roundedToDigits(values.front() >= 0 ? std::max(lowest, values.front() / 2) : lowest, 10));
    edges.push_back(roundedToDigits(2 * values.back() - edges.back(), 10));
    std::vector<FactorState> states = rangesBetween(edges);
    for (std::size_t i = 0; i < states.size(); ++i)
        states[i].value = values[i];
    return states;
}

std::vector<FactorState> childStates(const std::vector<double>& numbers) {
    const auto [lowest, highest] = std::ranges::minmax(numbers);
    const double room = highest > lowest ? (highest - lowest) / 10 : 1;
    return rangesBetween(
        lowest > 0
            ? proposeEdges(
                  IntervalMethod::EqualRatio, childRanges,
                  {roundedToDigits(lowest / childReach, 2), roundedToDigits(highest * childReach, 2)}, {})
            : proposeEdges(IntervalMethod::EqualWidth, childRanges, {lowest - room, highest + room}, {}));
}

std::vector<FactorState> parentStatesFromCuts(const KnowledgeModel& model, std::size_t factor,
                                              IntervalMethod method, std::size_t mostRanges) {
    const std::vector<double> numbers = observedNumbers(model, factor);
    const std::set different(numbers.begin(), numbers.end());
    if (different.size() == 1) {
        const std::string name = rangesBetween(std::array{numbers[0], numbers[0]})[0].name;
        return {{name.substr(0, name.find(' ')), numbers[0]}};
    }
    if (different.size() <= mostRanges)
        return rangesRound({different.begin(), different.end()});
    std::vector<double> edges = proposeEdges(model, factor, method, mostRanges);
    Factor ranged{
        .states = rangesBetween(
            edges.empty() ? proposeEdges(model, factor, IntervalMethod::EqualWidth, mostRanges) : edges)};
    std::vector<std::vector<double>> inRange(ranged.states.size());
    for (const double number : numbers)
        inRange[ranged.stateOf(number).value_or(0)].push_back(number);
    for (std::size_t i = 0; i < inRange.size(); ++i) {
        if (!inRange[i].empty())
            ranged.states[i].value =
                std::clamp(meanOf(inRange[i]), std::ranges::min(inRange[i]), std::ranges::max(inRange[i]));
    }
    return ranged.states;
}

/// In percent.
double missOf(const Factor& child, std::span<const double> probabilities, const Reading& truth) {
    if (const auto* number = std::get_if<double>(&truth))
        return 100 * std::abs(expectedValue(child, probabilities) / *number - 1);
    return child.stateOf(truth) == std::ranges::max_element(probabilities) - probabilities.begin() ? 0 : 100;
}

struct SettingCuts {
    std::size_t column = 0;
    std::vector<std::size_t> cuts;
};

std::vector<SettingCuts> cutsBySetting(const KnowledgeModel& model, std::size_t child) {
    const std::vector<Reading> own = model.readingsOf(child);
    std::vector<std::vector<Reading>> settings(own.size());
    std::vector<std::vector<std::size_t>> states(own.size());
    for (const std::size_t parent : model.factors[child].parents) {
        for (std::size_t cut = 0; const Reading& reading : model.readingsOf(parent)) {
            settings[cut].push_back(reading);
            if (const auto state = model.factors[parent].stateOf(reading))
                states[cut].push_back(*state);
            ++cut;
        }
    }
    std::map<std::vector<Reading>, SettingCuts> grouped;
    for (std::size_t cut = 0; cut < own.size(); ++cut) {
        if (states[cut].size() == settings[cut].size() && model.factors[child].stateOf(own[cut])) {
            grouped[settings[cut]].column = model.columnOf(child, states[cut]);
            grouped[settings[cut]].cuts.push_back(cut);
        }
    }
    std::vector<SettingCuts> all;
    all.reserve(grouped.size());
    for (auto& [setting, cuts] : grouped)
        all.push_back(std::move(cuts));
    return all;
}

KnowledgeModel withoutCuts(KnowledgeModel model, const std::vector<bool>& heldOut) {
    for (std::size_t index = 0; CutBatch & batch : model.batches) {
        std::vector<ObservedCut> kept;
        for (const ObservedCut& cut : *batch.cuts) {
            if (!heldOut[index++])
                kept.push_back(cut);
        }
        batch.cuts = std::make_shared<const std::vector<ObservedCut>>(std::move(kept));
    }
    return model;
}

}  // namespace

void shapeFromCuts(KnowledgeModel& model, std::size_t child, IntervalMethod method, std::size_t mostRanges) {
    std::vector<std::size_t> order = model.factors[child].parents;
    order.insert(order.begin(), child);
    for (const std::size_t index : order) {
        Factor& factor = model.factors[index];
        if (const std::vector<double> numbers = observedNumbers(model, index); !numbers.empty()) {
            factor.states = index == child ? childStates(numbers)
                                           : parentStatesFromCuts(model, index, method, mostRanges);
            continue;
        }
        std::set<std::string> seen;
        for (const Reading& reading : model.readingsOf(index)) {
            if (const auto* name = std::get_if<std::string>(&reading);
                name != nullptr && seen.insert(*name).second)
                factor.states.push_back({*name});
        }
    }
    Factor& factor = model.factors[child];
    factor.priorCount = fittedPriorCount;
    if (!factor.isNumeric() || factor.states.front().typical() <= 0)
        return;
    PowerLaw law = neutralLaw(model, child);
    law.levelSpread *= vagueSpreadFactor;
    for (LawTerm& term : law.terms)
        term.spread *= vagueSpreadFactor;
    factor.law = law;
}

HeldOutError heldOutError(const KnowledgeModel& model, std::size_t child) {
    const Factor& factor = model.factors[child];
    const std::vector<SettingCuts> settings = cutsBySetting(model, child);
    const std::vector<Reading> truths = model.readingsOf(child);
    const std::size_t folds = settings.size() < 2 ? 0 : std::min(settings.size(), mostFolds);
    std::vector<double> misses;
    std::vector<double> constantMisses;
    for (std::size_t fold = 0; fold < folds; ++fold) {
        std::vector<bool> heldOut(truths.size());
        for (std::size_t i = fold; i < settings.size(); i += folds)
            std::ranges::for_each(settings[i].cuts, [&heldOut](std::size_t cut) { heldOut[cut] = true; });
        const std::vector<double> table = learnTable(withoutCuts(model, heldOut), child).posterior;
        std::vector<double> tally(factor.states.size());
        for (std::size_t cut = 0; cut < truths.size(); ++cut) {
            if (const auto state = factor.stateOf(truths[cut]); state && !heldOut[cut])
                ++tally[*state];
        }
        for (std::size_t i = fold; i < settings.size(); i += folds) {
            for (const std::size_t cut : settings[i].cuts) {
                misses.push_back(
                    missOf(factor, std::span(table).subspan(settings[i].column * tally.size(), tally.size()),
                           truths[cut]));
                constantMisses.push_back(missOf(factor, tally, truths[cut]));
            }
        }
    }
    return {settings.size(), meanOf(misses), meanOf(constantMisses)};
}

HeldOutComparison compareOnNewCuts(const KnowledgeModel& current, const KnowledgeModel& retrained,
                                   std::size_t child) {
    std::unordered_set<std::string_view> known;
    for (const CutBatch& batch : current.batches)
        std::ranges::for_each(*batch.cuts, [&known](const ObservedCut& cut) { known.insert(cut.key); });
    std::vector<bool> isNew;
    for (const CutBatch& batch : retrained.batches)
        std::ranges::for_each(*batch.cuts,
                              [&](const ObservedCut& cut) { isNew.push_back(!known.contains(cut.key)); });
    std::vector<SettingCuts> settings = cutsBySetting(retrained, child);
    for (SettingCuts& setting : settings)
        std::erase_if(setting.cuts, [&isNew](std::size_t cut) { return !isNew[cut]; });
    std::erase_if(settings, [](const SettingCuts& setting) { return setting.cuts.empty(); });

    const Factor& factor = retrained.factors[child];
    const std::vector<Reading> truths = retrained.readingsOf(child);
    const std::vector<double> before = learnTable(current, child).posterior;
    const std::size_t folds = std::min(settings.size(), comparisonFolds);
    std::vector<double> currentMisses;
    std::vector<double> retrainedMisses;
    for (std::size_t fold = 0; fold < folds; ++fold) {
        std::vector<bool> heldOut(truths.size());
        for (std::size_t i = fold; i < settings.size(); i += folds)
            std::ranges::for_each(settings[i].cuts, [&heldOut](std::size_t cut) { heldOut[cut] = true; });
        const std::vector<double> after = learnTable(withoutCuts(retrained, heldOut), child).posterior;
        for (std::size_t i = fold; i < settings.size(); i += folds) {
            const std::size_t first = settings[i].column * factor.states.size();
            for (const std::size_t cut : settings[i].cuts) {
                currentMisses.push_back(
                    missOf(factor, std::span(before).subspan(first, factor.states.size()), truths[cut]));
                retrainedMisses.push_back(
                    missOf(factor, std::span(after).subspan(first, factor.states.size()), truths[cut]));
            }
        }
    }
    return {currentMisses.size(), meanOf(currentMisses), meanOf(retrainedMisses)};
}

}  // namespace sparkout
