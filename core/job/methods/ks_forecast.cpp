#include "job/methods/ks_forecast.h"

#include "signal/statistics.h"

#include <algorithm>
#include <numbers>

namespace sparkout {
namespace {

/// With fewer cuts in a column, the law at the very depth and speed tells more than the column's counts.
constexpr int cutsForOwnColumn = 30;
/// Of the logarithms of depth and speed. In between, the law's exponents carry its answer on.
constexpr double lawLatticeStep = 0.04;
constexpr int passedPoints = 2000;

KsBelief::Passed chancesPassed(const Factor& factor, std::span<const double> probabilities) {
    const double highest = 1.001 * valuePassedWith(factor, probabilities, 1e-9);
    const double from =
        std::log(std::max(0.999 * valuePassedWith(factor, probabilities, 1 - 1e-9), 1e-4 * highest));
    KsBelief::Passed passed{from, std::log(highest)};
    for (int i = 0; i <= passedPoints; ++i)
        passed.chances.push_back(
            probabilityAbove(factor, probabilities,
                             std::exp(std::lerp(from, passed.to, static_cast<double>(i) / passedPoints))));
    return passed;
}

}  // namespace

double KsBelief::deviationBeside(double sharedDeviation) const {
    return std::sqrt(
        std::max(std::pow(logarithm.deviation, 2) - std::pow(sharedDeviation, 2), std::pow(ownDeviation, 2)));
}

double KsBelief::chanceAbove(double logKs, double deviation) const {
    if (!passed)
        return normalShareBelow((logarithm.mean - logKs) / deviation);
    const double place = passedPoints * (logKs - passed->from) / (passed->to - passed->from);
    if (!(place > 0 && place < passedPoints))
        return place > 0 ? 0 : 1;
    const auto below = static_cast<std::size_t>(place);
    return std::lerp(passed->chances[below], passed->chances[below + 1], place - static_cast<double>(below));
}

KsForecast::KsForecast(const LobeSetup& setup, KnowledgeModel model, std::vector<LearnedTable> tables,
                       Evidence given)
    : diameterMm_(setup.diameterMm), feedMm_(setup.feedMm), risk_(setup.advice.riskPct / 100),
      riskDeviations_(normalDeviationsAt(1 - risk_)), model_(std::move(model)), tables_(std::move(tables)),
      given_(std::move(given)), ks_(model_.withRole(FactorRole::Ks).value_or(0)) {
    for (const FactorRole role : {FactorRole::Depth, FactorRole::Speed, FactorRole::Rpm}) {
        if (const auto factor = model_.withRole(role))
            chosen_.emplace_back(*factor, role);
    }
}

double KsForecast::numberAt(FactorRole role, const CutPoint& point) const {
    switch (role) {
    case FactorRole::Depth:
        return point.depthMm;
    case FactorRole::Speed:
        return std::numbers::pi * diameterMm_ * point.rpm / 1000;
    case FactorRole::Rpm:
        return point.rpm;
    case FactorRole::Feed:
        return model_.grinding ? gap : feedMm_;
    default:
        return gap;
    }
}

std::optional<KsForecast::ChosenStates> KsForecast::statesAt(const CutPoint& point) const {
    ChosenStates states{};
    for (std::size_t i = 0; const auto& [factor, role] : chosen_) {
        const auto state = model_.factors[factor].stateOf(numberAt(role, point));
        if (!state)
            return std::nullopt;
        states.at(i++) = *state;
    }
    return states;
}

Evidence KsForecast::evidenceAt(const CutPoint& point) const {
    Evidence evidence = given_;
    const auto states = statesAt(point);
    for (std::size_t i = 0; states && i < chosen_.size(); ++i)
        evidence[chosen_[i].first] = states->at(i);
    return evidence;
}

KsForecast::Column KsForecast::columnAt(const CutPoint& point) const {
    const Factor& ks = model_.factors[ks_];
    const Evidence evidence = evidenceAt(point);
    std::vector<std::size_t> states;
    for (const std::size_t parent : ks.parents) {
        if (evidence.contains(parent))
            states.push_back(evidence.at(parent));
    }
    // Evidence beyond the parents may lie below Ks, where only inference can weigh it.
    if (tables_[ks_].predict && ks.rule == LearningRule::Counts && !states.empty() &&
        states.size() == ks.parents.size() && states.size() == evidence.size()) {
        const std::size_t column = model_.columnOf(ks_, states);
        if (!ks.columns.contains(column) && tables_[ks_].cutsByColumn[column] < cutsForOwnColumn)
            return {.lawStates = states};
    }
    const Belief belief = infer(model_, tables_, ks_, evidence);
    if (belief.outcome != Belief::Outcome::Found)
        return {};
    const auto logPassedWith = [&](double deviations) {
        return std::log(valuePassedWith(ks, belief.probabilities, normalShareBelow(deviations)));
    };
    const double deviation = (logPassedWith(-1) - logPassedWith(1)) / 2;
    return {{expectedValue(ks, belief.probabilities),
             valuePassedWith(ks, belief.probabilities, risk_),
             {logPassedWith(0), deviation},
             deviation,
             std::make_shared<const KsBelief::Passed>(chancesPassed(ks, belief.probabilities))}};
}

KsBelief KsForecast::byLaw(Column& column, const CutPoint& point) const {
    const auto nearest = [](double value) {
        return static_cast<int>(std::lround(std::log(value) / lawLatticeStep));
    };
    const std::pair place{nearest(point.rpm), nearest(point.depthMm)};
    const CutPoint onLattice{std::exp(place.first * lawLatticeStep), std::exp(place.second * lawLatticeStep)};
    const std::vector<std::size_t>& parents = model_.factors[ks_].parents;
    const auto [entry, isNew] = column.byLattice.try_emplace(place);
    if (isNew) {
        std::vector<double> numbers;
        for (std::size_t i = 0; i < parents.size(); ++i) {
            const Factor& parent = model_.factors[parents[i]];
            const double number = numberAt(parent.role, onLattice);
            numbers.push_back(isGap(number) ? parent.states[column.lawStates[i]].typical() : number);
        }
        entry->second = tables_[ks_].predict(column.lawStates, numbers);
    }
    LogNormal ks = entry->second;
    const PowerLaw& law = tables_[ks_].law.value();
    for (std::size_t i = 0; i < parents.size(); ++i) {
        const FactorRole role = model_.factors[parents[i]].role;
        if (const double number = numberAt(role, point), near = numberAt(role, onLattice); !isGap(number))
            ks.mean +=
                law.terms[i].exponent * (law.terms[i].linear ? number - near : std::log(number / near));
    }
    return {std::exp(ks.mean + ks.deviation * ks.deviation / 2),
            std::exp(ks.mean + riskDeviations_ * ks.deviation), ks, law.scatter};
}

KsBelief KsForecast::at(const CutPoint& point) const {
    const auto states = statesAt(point);
    if (!states)
        return {};
    const auto [entry, isNew] = columns_.try_emplace(*states);
    if (isNew)
        entry->second = columnAt(point);
    return entry->second.lawStates.empty() || !(point.depthMm > 0 && point.rpm > 0)
               ? entry->second.belief
               : byLaw(entry->second, point);
}

int KsForecast::cutsAt(const CutPoint& point) const {
    const Evidence evidence = evidenceAt(point);
    const std::vector<std::size_t>& parents = model_.factors[ks_].parents;
    int cuts = 0;
    for (std::size_t column = 0; column < tables_[ks_].cutsByColumn.size(); ++column) {
        const int count = tables_[ks_].cutsByColumn[column];
        const auto agrees = [&evidence](std::size_t parent, std::size_t state) {
            return !evidence.contains(parent) || evidence.at(parent) == state;
        };
        cuts +=
            count > 0 && std::ranges::equal(parents, model_.parentStates(ks_, column), agrees) ? count : 0;
    }
    return cuts;
}

}  // namespace sparkout
