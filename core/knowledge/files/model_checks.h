#pragma once

#include "knowledge/methods/knowledge_model.h"
#include "text/json_document.h"

namespace sparkout {

/// Why states cannot be those of one factor; empty if they can.
[[nodiscard]] QString problemWithStates(const std::vector<FactorState>& states);
/// The first reason why no table could be worked out. Columns' sums are not its concern.
[[nodiscard]] std::optional<KeyProblem> findProblem(const KnowledgeModel& model);
/// Throws that reason, with the name of its factor.
void requireSound(const QString& source, const KnowledgeModel& model);
/// The result of an edit. Throws if it has none, because a table would be too large, or if it is not sound.
[[nodiscard]] KnowledgeModel checkedEdit(const QString& source, std::optional<KnowledgeModel> edited);

[[nodiscard]] KnowledgeModel withCheckedStates(const QString& source, const KnowledgeModel& model,
                                               std::size_t factor, const std::vector<FactorState>& states);

}  // namespace sparkout
