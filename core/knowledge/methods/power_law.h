#pragma once

#include "knowledge/methods/knowledge_model.h"

#include <functional>

namespace sparkout {

/// A cut in which a factor and all its parents lie in a state.
struct CountedCut {
    std::size_t batch = 0;
    std::size_t column = 0;
    std::size_t state = 0;
    double number = 0;                  ///< A gap for a name.
    std::vector<double> parentNumbers;  ///< The same.
};

/// The mean and the standard deviation of a logarithm.
struct LogNormal {
    double mean = 0;
    double deviation = 0;
};

/// What a law expects of one cut, from its parents' states and their very numbers.
using LawPredictor =
    std::function<LogNormal(std::span<const std::size_t> states, std::span<const double> numbers)>;

struct SeededTable {
    PowerLaw law;  ///< As the cuts have moved it.
    std::vector<double> probabilities;
    LawPredictor predict;
};

/// Fits a factor's law to the cuts, by Bayesian regression on logarithms, and gives each column the
/// log-normal distribution that it then predicts. So what is still unknown of the law widens a column.
[[nodiscard]] SeededTable seedFromLaw(const KnowledgeModel& model, std::size_t factor, const PowerLaw& law,
                                      const std::vector<CountedCut>& cuts);

/// A term that changes nothing until there are cuts.
[[nodiscard]] LawTerm neutralTerm(const Factor& parent);

}  // namespace sparkout
