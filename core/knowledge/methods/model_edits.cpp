#include "knowledge/methods/model_edits.h"

#include "knowledge/methods/power_law.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

namespace sparkout {

namespace {

bool tablesFit(const KnowledgeModel& model) {
    for (std::size_t i = 0; i < model.factors.size(); ++i) {
        if (model.columnCount(i) * model.factors[i].states.size() > mostTableCells)
            return false;
    }
    return true;
}

/// The columns that are left when the parent at `position` goes.
std::map<std::size_t, ColumnPrior> meanOverParent(const KnowledgeModel& with, std::size_t factor,
                                                  const KnowledgeModel& without, std::size_t position) {
    std::map<std::size_t, ColumnPrior> merged;
    std::map<std::size_t, double> typed;
    for (const auto& [column, set] : with.factors[factor].columns) {
        std::vector<std::size_t> states = with.parentStates(factor, column);
        states.erase(states.begin() + static_cast<std::ptrdiff_t>(position));
        const std::size_t left = without.columnOf(factor, states);
        std::vector<double>& mean = merged.try_emplace(left, set).first->second.probabilities;
        if (set.probabilities.empty())
            continue;
        const double count = ++typed[left];
        mean.resize(set.probabilities.size());
        for (std::size_t i = 0; i < mean.size(); ++i)
            mean[i] += (set.probabilities[i] - mean[i]) / count;
    }
    return merged;
}

void dropParent(KnowledgeModel& model, std::size_t of, std::size_t parent) {
    Factor& child = model.factors[of];
    const auto position = std::ranges::find(child.parents, parent) - child.parents.begin();
    if (position == std::ssize(child.parents))
        return;
    const KnowledgeModel withParent = model;
    child.parents.erase(child.parents.begin() + position);
    child.columns = meanOverParent(withParent, of, model, static_cast<std::size_t>(position));
    if (child.law)
        child.law->terms.erase(child.law->terms.begin() + position);
}

/// The share of each old state that goes to each new one, by new state.
std::vector<std::vector<double>> sharesBetween(const Factor& old, const Factor& now) {
    std::vector shares(now.states.size(), std::vector<double>(old.states.size()));
    for (std::size_t from = 0; from < old.states.size(); ++from) {
        const FactorState& state = old.states[from];
        if (state.range && now.hasRanges()) {
            for (std::size_t to = 0; to < now.states.size(); ++to) {
                const StateRange range = now.states[to].range.value_or(StateRange());
                shares[to][from] =
                    std::max(std::min(range.to, state.range->to) - std::max(range.from, state.range->from),
                             0.0) /
                    (state.range->to - state.range->from);
            }
        } else if (const auto named = now.stateOf(state.name)) {
            shares[*named][from] = 1;
        } else if (const auto holding = now.stateOf(state.typical())) {
            shares[*holding][from] = 1;
        } else if (old.states.size() == now.states.size()) {
            shares[from][from] = 1;
        }
    }
    return shares;
}

/// Each new state takes the columns of the old one that it has most of. A wholly new one has none.
void followParent(const KnowledgeModel& old, KnowledgeModel& model, std::size_t child, std::size_t position,
                  const std::vector<std::vector<double>>& shares) {
    Factor& factor = model.factors[child];
    LawTerm term = neutralTerm(model.factors[factor.parents[position]]);
    const LawTerm oldTerm = factor.law ? factor.law->terms[position] : term;
    factor.columns.clear();
    for (std::size_t to = 0; to < shares.size(); ++to) {
        const auto from = static_cast<std::size_t>(std::ranges::max_element(shares[to]) - shares[to].begin());
        if (shares[to][from] <= 0)
            continue;
        if (!term.multiples.empty() && !oldTerm.multiples.empty())
            term.multiples[to] = oldTerm.multiples[from];
        for (const auto& [column, set] : old.factors[child].columns) {
            if (auto states = old.parentStates(child, column); std::exchange(states[position], to) == from)
                factor.columns[model.columnOf(child, states)] = set;
        }
    }
    if (!factor.law)
        return;
    const bool sameKind =
        term.multiples.empty() == oldTerm.multiples.empty() && (oldTerm.linear || !term.linear);
    factor.law->terms[position] = sameKind ? oldTerm : term;
    factor.law->terms[position].multiples = term.multiples;
}

void renameStatesInCuts(KnowledgeModel& model, const Factor& old, const Factor& now) {
    for (CutBatch& batch : model.batches) {
        const auto field =
            static_cast<std::size_t>(std::ranges::find(batch.factors, now.name) - batch.factors.begin());
        if (field == batch.factors.size() || old.isNumeric() || old.states.size() != now.states.size())
            continue;
        std::vector<ObservedCut> cuts = *batch.cuts;
        for (ObservedCut& cut : cuts) {
            Reading& reading = cut.readings[field];
            if (const auto state = old.stateOf(reading); state && !now.stateOf(reading))
                reading = now.isNumeric() ? Reading(now.states[*state].typical()) : now.states[*state].name;
        }
        batch.cuts = std::make_shared<const std::vector<ObservedCut>>(std::move(cuts));
    }
}

}  // namespace

bool wouldLoop(const KnowledgeModel& model, std::size_t parent, std::size_t child) {
    std::vector<bool> below(model.factors.size());
    for (const std::size_t factor : model.parentsFirst())
        below[factor] =
            factor == child || std::ranges::any_of(model.factors[factor].parents,
                                                   [&below](std::size_t above) { return below[above]; });
    return below[parent];
}

std::optional<KnowledgeModel> withParents(const KnowledgeModel& model, std::size_t factor,
                                          const std::vector<std::size_t>& parents) {
    KnowledgeModel changed = model;
    for (const std::size_t parent : model.factors[factor].parents) {
        if (std::ranges::count(parents, parent) == 0)
            dropParent(changed, factor, parent);
    }
    Factor& child = changed.factors[factor];
    for (const std::size_t parent : parents) {
        if (std::ranges::count(child.parents, parent) > 0)
            continue;
        child.parents.push_back(parent);
        if (!tablesFit(changed))
            return std::nullopt;
        const std::size_t states = changed.factors[parent].states.size();
        for (const auto& [column, set] : std::exchange(child.columns, {})) {
            for (std::size_t state = 0; state < states; ++state)
                child.columns[column * states + state] = set;
        }
        if (child.law)
            child.law->terms.push_back(neutralTerm(changed.factors[parent]));
    }
    return changed;
}

std::optional<KnowledgeModel> withStates(const KnowledgeModel& model, std::size_t factor,
                                         const std::vector<FactorState>& states) {
    KnowledgeModel changed = model;
    Factor& now = changed.factors[factor];
    now.states = states;
    if (!tablesFit(changed))
        return std::nullopt;
    const auto shares = sharesBetween(model.factors[factor], now);
    for (auto& [column, set] : now.columns) {
        const std::vector<double> old = std::exchange(set.probabilities, {});
        for (std::size_t to = 0; to < shares.size() && !old.empty(); ++to)
            set.probabilities.push_back(std::inner_product(old.begin(), old.end(), shares[to].begin(), 0.0));
    }
    if (!now.isNumeric())
        now.law.reset();
    for (std::size_t child = 0; child < model.factors.size(); ++child) {
        const std::vector<std::size_t>& parents = model.factors[child].parents;
        if (const auto found = std::ranges::find(parents, factor); found != parents.end())
            followParent(model, changed, child, static_cast<std::size_t>(found - parents.begin()), shares);
    }
    renameStatesInCuts(changed, model.factors[factor], now);
    return changed;
}

KnowledgeModel withoutFactor(KnowledgeModel model, std::size_t factor) {
    for (std::size_t child = 0; child < model.factors.size(); ++child)
        dropParent(model, child, factor);
    model.factors.erase(model.factors.begin() + static_cast<std::ptrdiff_t>(factor));
    for (Factor& child : model.factors) {
        for (std::size_t& parent : child.parents)
            parent -= parent > factor ? 1 : 0;
    }
    return model;
}

void renameFactor(KnowledgeModel& model, std::size_t factor, const std::string& name) {
    const std::string old = std::exchange(model.factors[factor].name, name);
    for (CutBatch& batch : model.batches) {
        // The readings of a removed factor stay with the cuts, and may hold the new name.
        for (std::string& field : batch.factors) {
            if (field == old || field == name)
                field = field == old ? name : old;
        }
    }
}

PowerLaw neutralLaw(const KnowledgeModel& model, std::size_t factor) {
    const Factor& child = model.factors[factor];
    PowerLaw law{.level = child.states[child.states.size() / 2].typical()};
    for (const std::size_t parent : child.parents)
        law.terms.push_back(neutralTerm(model.factors[parent]));
    return law;
}

bool normalise(ColumnPrior& column) {
    const double sum = std::reduce(column.probabilities.begin(), column.probabilities.end());
    for (double& probability : column.probabilities)
        probability = sum > 0 ? probability / sum : 0;
    return sum > 0 || column.probabilities.empty();
}

}  // namespace sparkout
