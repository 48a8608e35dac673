#pragma once

#include "knowledge/files/model_file.h"
#include "knowledge/methods/inference.h"

// Questions to a model and its answers, the same in the window and on the command line.

namespace sparkout {

[[nodiscard]] QString nameOf(const Factor& factor);
[[nodiscard]] QString nameWithUnit(const Factor& factor);
[[nodiscard]] QStringList factorNames(const KnowledgeModel& model);
[[nodiscard]] QStringList stateNames(const Factor& factor);
[[nodiscard]] QStringList parentNames(const KnowledgeModel& model, const Factor& factor);
/// Case may differ. Throws an Error that lists the names.
[[nodiscard]] std::size_t findFactor(const QString& source, const KnowledgeModel& model, const QString& name);
/// By its name, in which case may differ.
[[nodiscard]] std::optional<std::size_t> findState(const Factor& factor, const QString& name);
/// Why a name or number is in none of the states, and what they are.
[[nodiscard]] QString describeMissingState(const Factor& factor, const QString& text);
/// By a name or a number. Throws if it is none of the states.
[[nodiscard]] std::size_t stateFor(const QString& source, const Factor& factor, const QString& text);

[[nodiscard]] QString describeColumn(const KnowledgeModel& model, std::size_t factor, std::size_t column);
/// Names the first column that does not sum to 1; empty if there is none.
[[nodiscard]] QString describeBadColumns(const KnowledgeModel& model,
                                         const std::vector<LearnedTable>& tables);
/// Throws if there is such a column.
[[nodiscard]] std::vector<LearnedTable> usableTables(const QString& source, const KnowledgeModel& model);
/// Throws for impossible evidence, and for a network that is too large.
[[nodiscard]] Belief queryModel(const QString& source, const KnowledgeModel& model,
                                const std::vector<LearnedTable>& tables, std::size_t target,
                                const Evidence& evidence);

/// The values that stand for a numeric factor's distribution.
[[nodiscard]] QString describeNumbers(const Factor& factor, std::span<const double> probabilities,
                                      std::size_t top);
[[nodiscard]] QString describeLaw(const KnowledgeModel& model, const Factor& factor, const PowerLaw& law);
/// Its size, its cuts, and whether it is only a rough prior.
[[nodiscard]] QString describeModel(const KnowledgeModel& model);
/// One line for each difference; none if the two are the same.
[[nodiscard]] QStringList describeChanges(const KnowledgeModel& before, const KnowledgeModel& after);

}  // namespace sparkout
