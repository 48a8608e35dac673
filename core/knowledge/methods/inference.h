#pragma once

#include "knowledge/methods/learning.h"

namespace sparkout {

/// The state that is known, by factor.
using Evidence = std::map<std::size_t, std::size_t>;

struct Belief {
    enum class Outcome { Found, Impossible, TooLarge };

    Outcome outcome = Outcome::Found;
    std::vector<double> probabilities;
    double evidenceProbability = 0;
};

/// The most cells that one query may have to visit.
inline constexpr double mostInferenceCells = 5e7;

/// Exact, by variable elimination. The work is counted first, so a network that is too large is refused at
/// once. No table may have a bad column.
[[nodiscard]] Belief infer(const KnowledgeModel& model, const std::vector<LearnedTable>& tables,
                           std::size_t target, const Evidence& evidence);

// What a numeric factor's distribution says. Within a range, it is taken to be even.

/// Over the `top` likeliest states; 0 takes all.
[[nodiscard]] double expectedValue(const Factor& factor, std::span<const double> probabilities,
                                   std::size_t top = 0);
[[nodiscard]] double probabilityAbove(const Factor& factor, std::span<const double> probabilities,
                                      double value);
/// The lowest value that is passed with at most this probability.
[[nodiscard]] double valuePassedWith(const Factor& factor, std::span<const double> probabilities,
                                     double probability);

}  // namespace sparkout
