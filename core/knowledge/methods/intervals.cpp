#include "knowledge/methods/intervals.h"

#include "signal/series.h"

#include <algorithm>
#include <numeric>

namespace sparkout {

namespace {

constexpr std::size_t mostEdgeCandidates = 200;
constexpr std::size_t mostChildClasses = 8;

/// The number with the fewest digits in the middle half between two others.
double plainNumberBetween(double low, double high) {
    for (int digits = 1;; ++digits) {
        const double rounded = roundedToDigits((low + high) / 2, digits);
        if (std::abs(rounded - (low + high) / 2) <= (high - low) / 4 || digits > 16)
            return rounded;
    }
}

/// The places in sorted numbers that lie nearest to equal shares, and part no equal ones.
std::vector<std::size_t> evenPartings(const std::vector<double>& sorted, std::size_t count) {
    std::vector<std::size_t> partings{0, sorted.size()};
    for (std::size_t i = 1; i < count; ++i) {
        const std::size_t wanted = i * sorted.size() / count;
        const auto equal = std::equal_range(sorted.begin(), sorted.end(), sorted[wanted]);
        const auto before = static_cast<std::size_t>(equal.first - sorted.begin());
        const std::size_t after = static_cast<std::size_t>(equal.second - sorted.begin());
        partings.push_back(
            before > 0 && (wanted - before <= after - wanted || after == sorted.size()) ? before : after);
    }
    std::ranges::sort(partings);
    partings.erase(std::unique(partings.begin(), partings.end()), partings.end());
    return partings;
}

/// Those of the candidates that leave the least entropy of the class, by dynamic programming.
std::vector<std::size_t> informativePartings(const std::vector<std::size_t>& candidates,
                                             const std::vector<std::size_t>& classes, std::size_t count) {
    const std::size_t last = candidates.size() - 1;
    std::vector tallies(last + 1, std::vector<double>(std::ranges::max(classes) + 1));
    for (std::size_t i = 1; i <= last; ++i) {
        tallies[i] = tallies[i - 1];
        for (std::size_t cut = candidates[i - 1]; cut < candidates[i]; ++cut)
            ++tallies[i][classes[cut]];
    }
    const auto entropy = [&](std::size_t from, std::size_t to) {
        const auto all = static_cast<double>(candidates[to] - candidates[from]);
        double sum = 0;
        for (std::size_t each = 0; each < tallies[to].size(); ++each) {
            const double tally = tallies[to][each] - tallies[from][each];
            sum -= tally > 0 ? tally * std::log(tally / all) : 0;
        }
        return sum;
    };
    count = std::min(count, last);
    std::vector least(count + 1, std::vector<std::pair<double, std::size_t>>(last + 1, {HUGE_VAL, 0}));
    least[0][0].first = 0;
    for (std::size_t to = 1; to <= last; ++to) {
        for (std::size_t from = 0; from < to; ++from) {
            const double own = entropy(from, to);
            for (std::size_t ranges = 1; ranges <= count; ++ranges)
                least[ranges][to] = std::min(least[ranges][to], {least[ranges - 1][from].first + own, from});
        }
    }
    std::vector<std::size_t> partings{candidates.back()};
    for (std::size_t to = last; count > 0; --count) {
        to = least[count][to].second;
        partings.insert(partings.begin(), candidates[to]);
    }
    return partings;
}

std::optional<std::size_t> partnerOf(const KnowledgeModel& model, std::size_t factor) {
    for (std::size_t child = 0; child < model.factors.size(); ++child) {
        if (std::ranges::count(model.factors[child].parents, factor) > 0)
            return child;
    }
    const std::vector<std::size_t>& parents = model.factors[factor].parents;
    return parents.empty() ? std::nullopt : std::optional(parents.front());
}

/// Many fine states would give each cut a class of its own.
void coarsen(std::vector<std::size_t>& states) {
    std::vector<std::size_t> sorted = states;
    std::ranges::sort(sorted);
    for (std::size_t& state : states)
        state = static_cast<std::size_t>(std::ranges::lower_bound(sorted, state) - sorted.begin()) *
                mostChildClasses / sorted.size();
}

}  // namespace

std::vector<double> proposeEdges(IntervalMethod method, std::size_t count, StateRange whole,
                                 std::span<const double> numbers, std::span<const std::size_t> classes) {
    std::vector<double> edges{whole.from};
    if (method == IntervalMethod::EqualWidth || method == IntervalMethod::EqualRatio) {
        const auto at = [&](double step) {
            const double share = step / static_cast<double>(count);
            return method == IntervalMethod::EqualWidth ? std::lerp(whole.from, whole.to, share)
                                                        : whole.from * std::pow(whole.to / whole.from, share);
        };
        for (std::size_t i = 1; i < count; ++i)
            edges.push_back(
                plainNumberBetween(at(static_cast<double>(i) - 0.1), at(static_cast<double>(i) + 0.1)));
    } else {
        std::vector<std::size_t> order(numbers.size());
        std::iota(order.begin(), order.end(), 0);
        std::ranges::sort(order, {}, [&](std::size_t cut) { return numbers[cut]; });
        std::vector<double> sorted;
        std::vector<std::size_t> sortedClasses;
        for (const std::size_t cut : order) {
            sorted.push_back(numbers[cut]);
            sortedClasses.push_back(classes.empty() ? 0 : classes[cut]);
        }
        const std::vector<std::size_t> partings =
            method == IntervalMethod::EqualFrequency
                ? evenPartings(sorted, count)
                : informativePartings(evenPartings(sorted, mostEdgeCandidates), sortedClasses, count);
        for (const std::size_t parting : std::span(partings).subspan(1, partings.size() - 2))
            edges.push_back(plainNumberBetween(sorted[parting - 1], sorted[parting]));
    }
    edges.push_back(whole.to);
    return edges;
}

std::vector<double> observedNumbers(const KnowledgeModel& model, std::size_t factor) {
    std::vector<double> numbers;
    for (const Reading& reading : model.readingsOf(factor)) {
        if (const auto* number = std::get_if<double>(&reading))
            numbers.push_back(*number);
    }
    return numbers;
}

std::vector<double> proposeEdges(const KnowledgeModel& model, std::size_t factor, IntervalMethod method,
                                 std::size_t count) {
    std::vector<double> numbers = observedNumbers(model, factor);
    std::vector<double> ends = numbers;
    for (const FactorState& state : model.factors[factor].states) {
        const StateRange range = state.range.value_or(StateRange{state.typical(), state.typical()});
        ends.insert(ends.end(), {range.from, range.to});
    }
    std::erase_if(ends, isGap);
    std::vector<std::size_t> classes;
    if (const auto partner = partnerOf(model, factor);
        partner && method == IntervalMethod::MutualInformation) {
        numbers.clear();
        const std::vector<Reading> others = model.readingsOf(*partner);
        for (std::size_t cut = 0; const Reading& reading : model.readingsOf(factor)) {
            if (const auto state = model.factors[*partner].stateOf(others[cut++]);
                state && std::holds_alternative<double>(reading)) {
                numbers.push_back(std::get<double>(reading));
                classes.push_back(*state);
            }
        }
        if (model.factors[*partner].isNumeric() && model.factors[*partner].states.size() > mostChildClasses)
            coarsen(classes);
    }
    if (ends.empty())
        return {};
    const auto [from, to] = std::ranges::minmax(ends);
    const std::array lacks{false, from <= 0, numbers.empty(), classes.empty()};
    return from == to || lacks.at(static_cast<std::size_t>(method))
               ? std::vector<double>()
               : proposeEdges(method, count, {from, to}, numbers, classes);
}

}  // namespace sparkout
