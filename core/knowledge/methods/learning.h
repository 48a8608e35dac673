#pragma once

#include "knowledge/methods/power_law.h"

#include <array>

namespace sparkout {

/// One factor's table, column after column.
struct LearnedTable {
    std::vector<double> prior;
    std::vector<double> posterior;
    std::vector<int> cutsByColumn;
    std::size_t cutsOutside = 0;          ///< With a reading of the factor that lies in none of its states.
    std::vector<std::size_t> badColumns;  ///< Whose prior does not sum to 1. Their posterior is gaps.
    std::optional<PowerLaw> law;          ///< As the cuts have moved it.
    LawPredictor predict;                 ///< Empty without a law.
};

/// How far a column's sum may miss 1, as it does when it was written with few digits.
inline constexpr double columnSumTolerance = 1e-4;

/// Works a table out from its prior and all stored cuts.
[[nodiscard]] LearnedTable learnTable(const KnowledgeModel& model, std::size_t factor);
[[nodiscard]] std::vector<LearnedTable> learnTables(const KnowledgeModel& model);

/// For low, medium and high trust in a prior.
inline constexpr std::array presetWeights{0.1, 1.0, 10.0};

struct LearningOptions {
    std::optional<double> priorCount;
    std::optional<double> weight;
    std::optional<LearningRule> rule;
};

/// Adds the cuts that the model does not have yet, and returns their count. The options weigh what it knew
/// before, in the factors that the cuts can teach.
std::size_t addCuts(KnowledgeModel& model, CutBatch batch, const LearningOptions& options = {});

}  // namespace sparkout
