#include "knowledge/methods/knowledge_model.h"

#include "signal/series.h"

#include <algorithm>
#include <array>
#include <charconv>

namespace sparkout {

namespace {

std::string edgeText(double edge) {
    std::array<char, 32> text{};
    return {text.data(), std::to_chars(text.begin(), text.end(), edge, std::chars_format::general, 10).ptr};
}

template <typename Items, typename Test>
std::optional<std::size_t> indexWhere(const Items& items, Test test) {
    const auto found = std::ranges::find_if(items, test);
    return found == items.end() ? std::nullopt : std::optional<std::size_t>(found - items.begin());
}

}  // namespace

double FactorState::typical() const {
    return value.value_or(range ? (range->from + range->to) / 2 : gap);
}

bool Factor::isNumeric() const {
    return !states.empty() && !isGap(states.front().typical());
}

std::optional<std::size_t> Factor::stateOf(const Reading& reading) const {
    if (const auto* text = std::get_if<std::string>(&reading))
        return indexWhere(states, [text](const FactorState& state) { return state.name == *text; });
    const auto* number = std::get_if<double>(&reading);
    if (number == nullptr)
        return std::nullopt;
    const auto inside = indexWhere(states, [number](const FactorState& state) {
        return state.range ? *number >= state.range->from && *number < state.range->to
                           : std::abs(state.typical() - *number) <= 1e-9 * std::abs(*number);
    });
    return inside ? inside : indexWhere(states, [number](const FactorState& state) {
        return state.range && *number == state.range->to;
    });
}

bool CutBatch::operator==(const CutBatch& other) const {
    return title == other.title && factors == other.factors && priorCount == other.priorCount &&
           weight == other.weight && relative == other.relative &&
           (cuts == other.cuts || *cuts == *other.cuts);
}

std::optional<std::size_t> KnowledgeModel::find(const std::string& name) const {
    return indexWhere(factors, [&name](const Factor& factor) { return factor.name == name; });
}

std::optional<std::size_t> KnowledgeModel::withRole(FactorRole role) const {
    return indexWhere(factors, [role](const Factor& factor) { return factor.role == role; });
}

std::size_t KnowledgeModel::columnCount(std::size_t factor) const {
    std::size_t count = 1;
    for (const std::size_t parent : factors[factor].parents)
        count = std::min(count * factors[parent].states.size(), mostTableCells + 1);
    return count;
}

std::vector<std::size_t> KnowledgeModel::parentStates(std::size_t factor, std::size_t column) const {
    const std::vector<std::size_t>& parents = factors[factor].parents;
    std::vector<std::size_t> states(parents.size());
    for (std::size_t i = parents.size(); i-- > 0; column /= factors[parents[i]].states.size())
        states[i] = column % factors[parents[i]].states.size();
    return states;
}

std::size_t KnowledgeModel::columnOf(std::size_t factor, std::span<const std::size_t> parentStates) const {
    std::size_t column = 0;
    for (std::size_t i = 0; const std::size_t parent : factors[factor].parents)
        column = column * factors[parent].states.size() + parentStates[i++];
    return column;
}

std::size_t KnowledgeModel::cutCount() const {
    std::size_t count = 0;
    for (const CutBatch& batch : batches)
        count += batch.cuts->size();
    return count;
}

std::vector<Reading> KnowledgeModel::readingsOf(std::size_t factor) const {
    std::vector<Reading> readings;
    for (const CutBatch& batch : batches) {
        const auto field =
            indexWhere(batch.factors, [&](const std::string& name) { return name == factors[factor].name; });
        for (const ObservedCut& cut : *batch.cuts)
            readings.push_back(field ? cut.readings[*field] : Reading());
    }
    return readings;
}

std::vector<std::size_t> KnowledgeModel::parentsFirst() const {
    std::vector<std::size_t> order;
    std::vector<std::size_t> waitingFor(factors.size());
    std::vector<std::vector<std::size_t>> children(factors.size());
    for (std::size_t i = 0; i < factors.size(); ++i) {
        waitingFor[i] = factors[i].parents.size();
        for (const std::size_t parent : factors[i].parents)
            children[parent].push_back(i);
        if (waitingFor[i] == 0)
            order.push_back(i);
    }
    for (std::size_t done = 0; done < order.size(); ++done) {
        for (const std::size_t child : children[order[done]]) {
            if (--waitingFor[child] == 0)
                order.push_back(child);
        }
    }
    return order;
}

std::vector<FactorState> rangesBetween(std::span<const double> edges) {
    std::vector<FactorState> states;
    for (std::size_t i = 1; i < edges.size(); ++i)
        states.push_back(
            {edgeText(edges[i - 1]) + " to " + edgeText(edges[i]), {}, {{edges[i - 1], edges[i]}}});
    return states;
}

double roundedToDigits(double value, int digits) {
    std::array<char, 40> text{};
    std::from_chars(text.begin(),
                    std::to_chars(text.begin(), text.end(), value, std::chars_format::general, digits).ptr,
                    value);
    return value;
}

}  // namespace sparkout
