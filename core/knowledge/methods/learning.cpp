#include "knowledge/methods/learning.h"

#include "signal/series.h"

#include <algorithm>
#include <numeric>
#include <unordered_set>

namespace sparkout {

namespace {

double numberIn(const Reading& reading) {
    const auto* number = std::get_if<double>(&reading);
    return number != nullptr ? *number : gap;
}

double sumOf(std::span<const double> values) {
    return std::reduce(values.begin(), values.end());
}

std::optional<CountedCut> countedCut(const KnowledgeModel& model, std::size_t factor,
                                     const std::vector<std::vector<Reading>>& parentReadings,
                                     std::size_t cut) {
    CountedCut counted;
    std::vector<std::size_t> states;
    for (std::size_t i = 0; const std::size_t parent : model.factors[factor].parents) {
        const Reading& reading = parentReadings[i++][cut];
        const auto state = model.factors[parent].stateOf(reading);
        if (!state)
            return std::nullopt;
        states.push_back(*state);
        counted.parentNumbers.push_back(numberIn(reading));
    }
    counted.column = model.columnOf(factor, states);
    return counted;
}

std::vector<CountedCut> countedCuts(const KnowledgeModel& model, std::size_t factor, std::size_t& outside) {
    const std::vector<Reading> own = model.readingsOf(factor);
    std::vector<std::vector<Reading>> parents;
    for (const std::size_t parent : model.factors[factor].parents)
        parents.push_back(model.readingsOf(parent));
    std::vector<CountedCut> cuts;
    for (std::size_t batch = 0, i = 0; batch < model.batches.size(); ++batch) {
        for (const std::size_t end = i + model.batches[batch].cuts->size(); i < end; ++i) {
            const auto state = model.factors[factor].stateOf(own[i]);
            outside += !state && own[i] != Reading() ? 1 : 0;
            if (auto cut = countedCut(model, factor, parents, i); cut && state)
                cuts.push_back({batch, cut->column, *state, numberIn(own[i]), std::move(cut->parentNumbers)});
        }
    }
    return cuts;
}

void scaleCounts(std::span<double> counts, double by) {
    for (double& count : counts)
        count *= by;
}

/// Takes a column from its prior to its posterior. The numerator of each batch is the prior of the next.
void learnColumn(const KnowledgeModel& model, const Factor& factor, const ColumnPrior& set,
                 std::span<const CountedCut> cuts, std::span<double> counts) {
    const auto data = static_cast<double>(cuts.size());
    const double trust = std::array{set.count.value_or(factor.priorCount), data, 0.0}.at(
        static_cast<std::size_t>(factor.rule));
    if (!cuts.empty())
        scaleCounts(counts, trust * set.weight.value_or(factor.weight) / sumOf(counts));
    while (!cuts.empty()) {
        const CutBatch& batch = model.batches[cuts.front().batch];
        const auto size = static_cast<std::size_t>(
            std::ranges::upper_bound(cuts, cuts.front().batch, {}, &CountedCut::batch) - cuts.begin());
        if (const double before = sumOf(counts); before > 0)
            scaleCounts(counts,
                        batch.weight *
                            (batch.relative ? static_cast<double>(size) : batch.priorCount.value_or(before)) /
                            before);
        for (const CountedCut& cut : cuts.first(size))
            ++counts[cut.state];
        cuts = cuts.subspan(size);
    }
    scaleCounts(counts, 1 / sumOf(counts));
}

/// For the first cuts, the options become the factor's own, where the editor shows them.
void setTrust(Factor& factor, const LearningOptions& options) {
    factor.priorCount = options.priorCount.value_or(factor.priorCount);
    factor.weight = options.weight.value_or(factor.weight);
    factor.rule = options.rule.value_or(factor.rule);
    for (auto& [column, set] : factor.columns) {
        set.count = options.priorCount ? std::nullopt : set.count;
        set.weight = options.weight ? std::nullopt : set.weight;
    }
}

}  // namespace

LearnedTable learnTable(const KnowledgeModel& model, std::size_t factor) {
    const Factor& child = model.factors[factor];
    const std::size_t states = child.states.size();
    LearnedTable table{.cutsByColumn = std::vector<int>(model.columnCount(factor))};
    std::vector<CountedCut> cuts = countedCuts(model, factor, table.cutsOutside);
    if (child.law) {
        SeededTable seeded = seedFromLaw(model, factor, *child.law, cuts);
        table.prior = std::move(seeded.probabilities);
        table.law = seeded.law;
        table.predict = std::move(seeded.predict);
    } else {
        table.prior.assign(states * table.cutsByColumn.size(), 1 / static_cast<double>(states));
    }
    for (const auto& [column, set] : child.columns)
        std::ranges::copy(set.probabilities, std::span(table.prior).subspan(column * states).begin());

    std::ranges::stable_sort(cuts, {}, &CountedCut::column);
    table.posterior = table.prior;
    const ColumnPrior usual;
    for (std::size_t column = 0; column < table.cutsByColumn.size(); ++column) {
        const std::span<const CountedCut> own(
            std::ranges::lower_bound(cuts, column, {}, &CountedCut::column),
            std::ranges::upper_bound(cuts, column, {}, &CountedCut::column));
        table.cutsByColumn[column] = static_cast<int>(own.size());
        const auto counts = std::span(table.posterior).subspan(column * states, states);
        if (const auto set = child.columns.find(column); std::abs(sumOf(counts) - 1) <= columnSumTolerance) {
            learnColumn(model, child, set != child.columns.end() ? set->second : usual, own, counts);
        } else {
            table.badColumns.push_back(column);
            std::ranges::fill(counts, gap);
        }
    }
    return table;
}

std::vector<LearnedTable> learnTables(const KnowledgeModel& model) {
    std::vector<LearnedTable> tables;
    for (std::size_t factor = 0; factor < model.factors.size(); ++factor)
        tables.push_back(learnTable(model, factor));
    return tables;
}

std::size_t addCuts(KnowledgeModel& model, CutBatch batch, const LearningOptions& options) {
    std::unordered_set<std::string_view> known;
    for (const CutBatch& earlier : model.batches) {
        for (const ObservedCut& cut : *earlier.cuts)
            known.insert(cut.key);
    }
    std::vector<ObservedCut> added;
    std::ranges::copy_if(*batch.cuts, std::back_inserter(added),
                         [&known](const ObservedCut& cut) { return known.insert(cut.key).second; });
    const std::size_t count = added.size();
    if (count == 0)
        return 0;
    if (model.batches.empty()) {
        for (Factor& factor : model.factors) {
            if (std::ranges::count(batch.factors, factor.name) > 0)
                setTrust(factor, options);
        }
    } else {
        batch.priorCount = options.priorCount;
        batch.weight = options.rule == LearningRule::Likelihood ? 0 : options.weight.value_or(1);
        batch.relative = options.rule == LearningRule::RelativeWeight;
        // A run that is learned cut by cut stays one batch.
        if (const CutBatch& last = model.batches.back();
            last.title == batch.title && last.factors == batch.factors && !options.priorCount &&
            !options.weight && !options.rule) {
            added.insert(added.begin(), last.cuts->begin(), last.cuts->end());
            batch = last;
            model.batches.pop_back();
        }
    }
    batch.cuts = std::make_shared<const std::vector<ObservedCut>>(std::move(added));
    model.batches.push_back(std::move(batch));
    return count;
}

}  // namespace sparkout
