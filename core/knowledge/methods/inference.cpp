#include "knowledge/methods/inference.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <set>
#include <utility>

namespace sparkout {

namespace {

/// A table over some factors, read in place through a stride for each.
struct Potential {
    std::vector<std::size_t> factors;
    std::vector<std::size_t> strides;
    const double* cells = nullptr;
    std::shared_ptr<std::vector<double>> owned;

    [[nodiscard]] std::size_t strideOf(std::size_t factor) const {
        const auto found = std::ranges::find(factors, factor);
        return found == factors.end() ? 0 : strides[static_cast<std::size_t>(found - factors.begin())];
    }
};

/// The tables that bear on a query, cut down to the evidence. One below all that is asked or known sums to 1.
std::vector<Potential> potentialsOf(const KnowledgeModel& model, const std::vector<LearnedTable>& tables,
                                    std::size_t target, const Evidence& evidence) {
    std::vector<std::size_t> waiting{target};
    for (const auto& [factor, state] : evidence)
        waiting.push_back(factor);
    std::vector<bool> taken(model.factors.size());
    std::vector<Potential> potentials;
    while (!waiting.empty()) {
        const std::size_t factor = waiting.back();
        waiting.pop_back();
        if (taken[factor])
            continue;
        taken[factor] = true;
        std::vector<std::size_t> family = model.factors[factor].parents;
        waiting.insert(waiting.end(), family.begin(), family.end());
        family.push_back(factor);
        Potential potential{.cells = tables[factor].posterior.data()};
        for (std::size_t i = family.size(), stride = 1; i-- > 0;
             stride *= model.factors[family[i]].states.size()) {
            if (const auto known = evidence.find(family[i]); known != evidence.end()) {
                potential.cells += known->second * stride;
            } else {
                potential.factors.push_back(family[i]);
                potential.strides.push_back(stride);
            }
        }
        potentials.push_back(std::move(potential));
    }
    return potentials;
}

/// Which factors share a table, while they are summed out one by one.
class EliminationGraph {
public:
    EliminationGraph(const KnowledgeModel& model, const std::vector<Potential>& potentials)
        : model_(model), neighbours_(model.factors.size()) {
        for (const Potential& potential : potentials)
            join({potential.factors.begin(), potential.factors.end()});
    }

    /// Takes next whichever ties the fewest new pairs together. Empty if that costs too much.
    std::optional<std::vector<std::size_t>> orderKeeping(std::size_t target) {
        std::vector<Cost> costs(neighbours_.size());
        std::set<Cost> queue;
        const auto rate = [&](std::size_t factor) {
            queue.erase(costs[factor]);
            if (factor != target && !neighbours_[factor].empty())
                queue.insert(costs[factor] = costOf(factor));
        };
        for (std::size_t factor = 0; factor < costs.size(); ++factor)
            rate(factor);
        std::vector<std::size_t> order;
        for (double work = 0; !queue.empty();) {
            const auto [newPairs, cells, factor] = queue.extract(queue.begin()).value();
            work += cells;
            if (work > mostInferenceCells)
                return std::nullopt;
            order.push_back(factor);
            std::set<std::size_t> others = std::exchange(neighbours_[factor], {});
            others.erase(factor);
            join(others);
            for (const std::size_t other : others)
                neighbours_[other].erase(factor);
            std::ranges::for_each(others, rate);
        }
        return order;
    }

private:
    /// New pairs, cells, and the factor.
    using Cost = std::tuple<double, double, std::size_t>;

    void join(const std::set<std::size_t>& factors) {
        for (const std::size_t factor : factors)
            neighbours_[factor].insert(factors.begin(), factors.end());
    }

    [[nodiscard]] Cost costOf(std::size_t factor) const {
        const std::set<std::size_t>& around = neighbours_[factor];
        double cells = 1;
        for (const std::size_t other : around)
            cells *= static_cast<double>(model_.factors[other].states.size());
        if (cells > mostInferenceCells)
            return {HUGE_VAL, cells, factor};
        double newPairs = 0;
        for (const std::size_t a : around) {
            for (auto b = around.upper_bound(a); b != around.end(); ++b)
                newPairs += neighbours_[a].contains(*b) ? 0 : 1;
        }
        return {newPairs, cells, factor};
    }

    const KnowledgeModel& model_;
    std::vector<std::set<std::size_t>> neighbours_;  ///< Each is among its own.
};

/// The product of the tables for each state of one factor, at the cells that `at` points to.
void multiplyAlong(const std::vector<const double*>& at, const std::vector<std::size_t>& strides,
                   std::vector<double>& products) {
    std::ranges::fill(products, 1);
    for (std::size_t table = 0; table < at.size(); ++table) {
        for (std::size_t state = 0; state < products.size(); ++state)
            products[state] *= at[table][state * strides[table]];
    }
}

/// Counts the states on like an odometer, and moves the place in each table along.
void moveToNextCell(std::vector<std::size_t>& states, const std::vector<std::size_t>& sizes,
                    const std::vector<std::size_t>& strides, std::vector<const double*>& at) {
    for (std::size_t digit = 0; digit < sizes.size(); ++digit) {
        const bool carries = ++states[digit] == sizes[digit];
        const std::ptrdiff_t steps =
            carries ? 1 - static_cast<std::ptrdiff_t>(std::exchange(states[digit], 0)) : 1;
        for (std::size_t table = 0; table < at.size(); ++table)
            at[table] += steps * static_cast<std::ptrdiff_t>(strides[digit * at.size() + table]);
        if (!carries)
            break;
    }
}

/// Multiplies the tables and sums `summed` out, if it is given. The result is scaled to a largest cell of 1,
/// so that much evidence does not underflow.
Potential combine(const KnowledgeModel& model, std::span<const Potential> parts,
                  std::optional<std::size_t> summed, double& logScale) {
    Potential result;
    std::vector<std::size_t> sizes;
    std::size_t cellCount = 1;
    std::vector<const double*> at;
    std::vector<std::size_t> summedStrides;
    for (const Potential& part : parts) {
        at.push_back(part.cells);
        summedStrides.push_back(summed ? part.strideOf(*summed) : 0);
        for (const std::size_t factor : part.factors) {
            if (factor == summed || result.strideOf(factor) > 0)
                continue;
            sizes.push_back(model.factors[factor].states.size());
            result.factors.push_back(factor);
            result.strides.push_back(std::exchange(cellCount, cellCount * sizes.back()));
        }
    }
    std::vector<std::size_t> strides;
    for (const std::size_t factor : result.factors) {
        for (const Potential& part : parts)
            strides.push_back(part.strideOf(factor));
    }
    result.owned = std::make_shared<std::vector<double>>(cellCount);
    std::vector<double> products(summed ? model.factors[*summed].states.size() : 1);
    std::vector<std::size_t> states(sizes.size());
    for (double& cell : *result.owned) {
        multiplyAlong(at, summedStrides, products);
        cell = std::reduce(products.begin(), products.end());
        moveToNextCell(states, sizes, strides, at);
    }
    const double largest = std::ranges::max(*result.owned);
    logScale += std::log(largest);
    for (double& cell : *result.owned)
        cell = largest > 0 ? cell / largest : 0;
    result.cells = result.owned->data();
    return result;
}

/// In several steps where the tables are so many that their plain product could underflow.
Potential combineAll(const KnowledgeModel& model, std::vector<Potential> parts,
                     std::optional<std::size_t> summed, double& logScale) {
    constexpr std::size_t mostAtOnce = 16;
    while (parts.size() > mostAtOnce) {
        Potential joined = combine(model, std::span(parts).last(mostAtOnce), {}, logScale);
        parts.resize(parts.size() - mostAtOnce);
        parts.push_back(std::move(joined));
    }
    return combine(model, parts, summed, logScale);
}

}  // namespace

Belief infer(const KnowledgeModel& model, const std::vector<LearnedTable>& tables, std::size_t target,
             const Evidence& evidence) {
    std::vector<Potential> potentials = potentialsOf(model, tables, target, evidence);
    const auto order = EliminationGraph(model, potentials).orderKeeping(target);
    if (!order)
        return {Belief::Outcome::TooLarge};
    // Each table waits in the bucket of the first of its factors to go. The last bucket is the target's.
    std::vector<std::size_t> turn(model.factors.size(), order->size());
    for (std::size_t i = 0; i < order->size(); ++i)
        turn[(*order)[i]] = i;
    std::vector<std::vector<Potential>> buckets(order->size() + 1);
    const auto file = [&](Potential potential) {
        std::size_t first = order->size();
        for (const std::size_t factor : potential.factors)
            first = std::min(first, turn[factor]);
        buckets[first].push_back(std::move(potential));
    };
    for (Potential& potential : potentials)
        file(std::move(potential));
    double logScale = 0;
    for (std::size_t i = 0; i < order->size(); ++i)
        file(combineAll(model, std::move(buckets[i]), (*order)[i], logScale));
    std::vector<double> cells = *combineAll(model, std::move(buckets.back()), {}, logScale).owned;
    const double sum = std::reduce(cells.begin(), cells.end());
    if (sum <= 0)
        return {Belief::Outcome::Impossible};
    for (double& cell : cells)
        cell /= sum;
    if (const auto known = evidence.find(target); known != evidence.end()) {
        cells.assign(model.factors[target].states.size(), 0);
        cells[known->second] = 1;
    }
    return {Belief::Outcome::Found, cells, sum * std::exp(logScale)};
}

double expectedValue(const Factor& factor, std::span<const double> probabilities, std::size_t top) {
    std::vector<std::size_t> states(probabilities.size());
    std::iota(states.begin(), states.end(), 0);
    if (top > 0 && top < states.size()) {
        std::ranges::stable_sort(states, std::greater(),
                                 [&](std::size_t state) { return probabilities[state]; });
        states.resize(top);
    }
    double moment = 0;
    double sum = 0;
    for (const std::size_t state : states) {
        moment += probabilities[state] * factor.states[state].typical();
        sum += probabilities[state];
    }
    return moment / sum;
}

double probabilityAbove(const Factor& factor, std::span<const double> probabilities, double value) {
    double sum = 0;
    for (std::size_t i = 0; const FactorState& state : factor.states) {
        const double share =
            state.range
                ? std::clamp((state.range->to - value) / (state.range->to - state.range->from), 0.0, 1.0)
                : static_cast<double>(state.typical() > value);
        sum += share * probabilities[i++];
    }
    return std::min(sum, 1.0);
}

double valuePassedWith(const Factor& factor, std::span<const double> probabilities, double probability) {
    std::size_t i = probabilities.size() - 1;
    for (; i > 0 && probabilities[i] <= probability; --i)
        probability -= probabilities[i];
    const FactorState& state = factor.states[i];
    return state.range
               ? std::lerp(state.range->to, state.range->from, std::min(probability / probabilities[i], 1.0))
               : state.typical();
}

}  // namespace sparkout
