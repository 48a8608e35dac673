#pragma once

#include "knowledge/methods/inference.h"

#include <random>

namespace sparkout::test {

/// A factor with `count` named states.
[[nodiscard]] Factor namedFactor(const std::string& name, std::size_t count,
                                 std::vector<std::size_t> parents = {});
/// Up to three parents for each factor, and typed columns of which some cells are 0.
[[nodiscard]] KnowledgeModel randomNetwork(std::mt19937& random, std::size_t factors);
/// A square of factors in which each depends on its left and upper neighbours. Exact inference on it grows
/// exponentially with the side.
[[nodiscard]] KnowledgeModel gridNetwork(std::size_t side);
/// The joint probability of the evidence with each state of the target, summed over every combination.
[[nodiscard]] std::vector<double> enumerated(const KnowledgeModel& model, std::size_t target,
                                             const Evidence& evidence);

}  // namespace sparkout::test
