#include "knowledge/methods/power_law.h"

#include "signal/statistics.h"

#include <Eigen/Cholesky>
#include <algorithm>
#include <cmath>

namespace sparkout {

namespace {

/// The law's own scatter counts as this many cuts.
constexpr double scatterPriorCuts = 4;
constexpr int scatterRounds = 20;
/// The law bends by bell-shaped bumps, this far apart and this wide in the logarithm of a parent.
constexpr double bumpSpacing = 0.6;
constexpr int bumpsEachSide = 5;
constexpr double bumpReach = 2.5;

/// The coefficients that one cut or column touches, each with its multiplier.
using LawRow = std::vector<std::pair<Eigen::Index, double>>;

/// The law as a linear model: the level, then an exponent or one multiple for each state, parent by parent,
/// and then the bumps.
class LinearLaw {
public:
    explicit LinearLaw(const PowerLaw& law) : law_(law) {
        std::vector means{std::log(law.level)};
        std::vector spreads{law.levelSpread};
        for (const LawTerm& term : law.terms) {
            firsts_.push_back(std::ssize(means));
            if (term.multiples.empty())
                means.push_back(term.exponent);
            for (const double multiple : term.multiples)
                means.push_back(std::log(multiple));
            spreads.resize(means.size(), term.spread);
        }
        firstBump_ = std::ssize(means);
        means.resize(means.size() + (2 * bumpsEachSide + 1) *
                                        static_cast<std::size_t>(std::ranges::count_if(law.terms, bends)));
        spreads.resize(means.size(), law.bend);
        means_ = Eigen::Map<Eigen::VectorXd>(means.data(), std::ssize(means));
        spreads_ = Eigen::Map<Eigen::VectorXd>(spreads.data(), std::ssize(spreads));
        normal_ = Eigen::MatrixXd::Zero(means_.size(), means_.size());
        moments_ = Eigen::VectorXd::Zero(means_.size());
    }

    [[nodiscard]] double along(std::size_t term, double number) const {
        const LawTerm& part = law_.terms[term];
        return part.linear ? number - part.reference : std::log(number / part.reference);
    }

    [[nodiscard]] LawRow rowOf(std::span<const std::size_t> states, std::span<const double> numbers) const {
        LawRow row{{0, 1}};
        for (std::size_t i = 0; i < states.size(); ++i) {
            if (law_.terms[i].multiples.empty())
                row.emplace_back(firsts_[i], along(i, numbers[i]));
            else
                row.emplace_back(firsts_[i] + static_cast<Eigen::Index>(states[i]), 1);
        }
        for (Eigen::Index index = firstBump_, i = 0; const LawTerm& term : law_.terms) {
            const auto own = static_cast<std::size_t>(i++);
            for (int bump = -bumpsEachSide; bump <= bumpsEachSide && bends(term); ++bump, ++index) {
                if (const double off = along(own, numbers[own]) / bumpSpacing - bump;
                    std::abs(off) < bumpReach)
                    row.emplace_back(index, std::exp(-off * off));
            }
        }
        return row;
    }

    [[nodiscard]] double logMean(const LawRow& row) const {
        double sum = 0;
        for (const auto& [index, multiplier] : row)
            sum += means_[index] * multiplier;
        return sum;
    }

    [[nodiscard]] double logVariance(const LawRow& row) const {
        double sum = law_.scatter * law_.scatter;
        for (const auto& [i, a] : row) {
            for (const auto& [j, b] : row)
                sum += a * b * covariance_(i, j);
        }
        return sum;
    }

    void add(const LawRow& row, double number, double weight) {
        const double miss = std::log(number) - logMean(row);
        if (!std::isfinite(miss))
            return;
        for (const auto& [i, a] : row) {
            moments_[i] += weight * a * miss;
            for (const auto& [j, b] : row)
                normal_(i, j) += weight * a * b;
        }
        squares_ += weight * miss * miss;
        cuts_ += weight;
    }

    /// Finds the coefficients and the scatter in turn, since each depends on the other.
    void fit() {
        const double priorSquares = scatterPriorCuts * law_.scatter * law_.scatter;
        const auto spreads = spreads_.asDiagonal();
        Eigen::VectorXd shift;
        for (int round = 0; round < scatterRounds; ++round) {
            const double variance = law_.scatter * law_.scatter;
            // Scaled by the spreads, so that one of 0 holds its coefficient fast.
            Eigen::MatrixXd precision = spreads * normal_ * spreads / variance;
            precision.diagonal().array() += 1;
            covariance_ = spreads * precision.ldlt().solve(Eigen::MatrixXd(spreads));
            shift = covariance_ * moments_ / variance;
            const double missSquares = squares_ - 2 * shift.dot(moments_) + shift.dot(normal_ * shift) +
                                       normal_.cwiseProduct(covariance_).sum();
            law_.scatter =
                std::sqrt((priorSquares + std::max(missSquares, 0.0)) / (scatterPriorCuts + cuts_));
        }
        means_ += shift;
        law_.level = std::exp(means_[0]);
        law_.levelSpread = std::sqrt(covariance_(0, 0));
        for (std::size_t i = 0; LawTerm & term : law_.terms) {
            Eigen::Index index = firsts_[i++];
            term.spread = std::sqrt(covariance_(index, index));
            term.exponent = term.multiples.empty() ? means_[index] : 0;
            for (double& multiple : term.multiples)
                multiple = std::exp(means_[index++]);
        }
    }

    [[nodiscard]] const PowerLaw& law() const { return law_; }

private:
    static bool bends(const LawTerm& term) { return term.multiples.empty() && !term.linear; }

    PowerLaw law_;
    std::vector<Eigen::Index> firsts_;
    Eigen::Index firstBump_ = 0;
    Eigen::VectorXd means_;
    Eigen::VectorXd spreads_;
    Eigen::MatrixXd covariance_;
    Eigen::MatrixXd normal_;
    Eigen::VectorXd moments_;
    double squares_ = 0;
    double cuts_ = 0;
};

/// The tails go to the first and the last state.
void appendLogNormal(std::vector<double>& table, const std::vector<double>& logEdges, double mean,
                     double spread) {
    double below = 0;
    for (const double logEdge : logEdges) {
        const double upTo = normalShareBelow((logEdge - mean) / spread);
        table.push_back(upTo - below);
        below = upTo;
    }
    table.push_back(1 - below);
}

std::vector<double> innerLogEdges(const Factor& factor) {
    std::vector<double> logEdges;
    for (std::size_t i = 1; i < factor.states.size(); ++i) {
        const auto& range = factor.states[i].range;
        const double edge =
            range ? range->from : (factor.states[i - 1].typical() + factor.states[i].typical()) / 2;
        logEdges.push_back(std::log(std::max(edge, 0.0)));
    }
    return logEdges;
}

}  // namespace

SeededTable seedFromLaw(const KnowledgeModel& model, std::size_t factor, const PowerLaw& law,
                        const std::vector<CountedCut>& cuts) {
    // A later batch that distrusts the past does so for the law too.
    std::vector<double> trust(model.batches.size(), 1);
    for (std::size_t later = trust.size(); later-- > 1;)
        trust[later - 1] = trust[later] * std::min(model.batches[later].weight, 1.0);
    LinearLaw linear(law);
    for (const CountedCut& cut : cuts)
        linear.add(linear.rowOf(model.parentStates(factor, cut.column), cut.parentNumbers), cut.number,
                   trust[cut.batch]);
    linear.fit();

    const Factor& child = model.factors[factor];
    const std::vector<double> logEdges = innerLogEdges(child);
    SeededTable table{linear.law()};
    table.predict = [linear](std::span<const std::size_t> states, std::span<const double> numbers) {
        const LawRow row = linear.rowOf(states, numbers);
        return LogNormal{linear.logMean(row), std::sqrt(linear.logVariance(row))};
    };
    table.probabilities.reserve(model.columnCount(factor) * child.states.size());
    for (std::size_t column = 0; column < model.columnCount(factor); ++column) {
        const std::vector<std::size_t> states = model.parentStates(factor, column);
        std::vector<double> numbers;
        double withinRanges = 0;
        for (std::size_t i = 0; i < states.size(); ++i) {
            const FactorState& state = model.factors[child.parents[i]].states[states[i]];
            numbers.push_back(state.typical());
            const double change =
                state.range ? table.law.terms[i].exponent *
                                  (linear.along(i, state.range->to) - linear.along(i, state.range->from))
                            : 0;
            withinRanges += std::isfinite(change) ? change * change / 12 : 0;
        }
        const LawRow row = linear.rowOf(states, numbers);
        // The width of the ranges spreads a column, and must not move its mean.
        appendLogNormal(table.probabilities, logEdges, linear.logMean(row) - withinRanges / 2,
                        std::sqrt(linear.logVariance(row) + withinRanges));
    }
    return table;
}

LawTerm neutralTerm(const Factor& parent) {
    if (!parent.isNumeric())
        return {.multiples = std::vector<double>(parent.states.size(), 1)};
    const auto [lowest, highest] = std::ranges::minmax(parent.states, {}, &FactorState::typical);
    LawTerm term{.reference = parent.states[parent.states.size() / 2].typical(),
                 .linear = lowest.typical() <= 0};
    if (term.linear && highest.typical() > lowest.typical())
        term.spread /= highest.typical() - lowest.typical();
    return term;
}

}  // namespace sparkout
