#pragma once

#include "knowledge/methods/knowledge_model.h"

// Changes of a model's shape that keep what its tables say.

namespace sparkout {

/// Whether an arc from `parent` to `child` would close a loop.
[[nodiscard]] bool wouldLoop(const KnowledgeModel& model, std::size_t parent, std::size_t child);

// These two give nothing if a table would grow past `mostTableCells`.

/// A new parent repeats the columns, and one that goes leaves their mean.
[[nodiscard]] std::optional<KnowledgeModel> withParents(const KnowledgeModel& model, std::size_t factor,
                                                        const std::vector<std::size_t>& parents);
/// Typed probabilities are shared out by overlap or by name. A name that changes in place is a renaming.
[[nodiscard]] std::optional<KnowledgeModel> withStates(const KnowledgeModel& model, std::size_t factor,
                                                       const std::vector<FactorState>& states);

[[nodiscard]] KnowledgeModel withoutFactor(KnowledgeModel model, std::size_t factor);
void renameFactor(KnowledgeModel& model, std::size_t factor, const std::string& name);
/// A law at the middle of the factor's states, which knows nothing of its parents yet.
[[nodiscard]] PowerLaw neutralLaw(const KnowledgeModel& model, std::size_t factor);
/// Scales a typed column to a sum of 1, and says whether it could. One of zeros stays.
bool normalise(ColumnPrior& column);

}  // namespace sparkout
