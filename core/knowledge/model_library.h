#pragma once

#include "base/progress.h"
#include "knowledge/cut_learning.h"
#include "store/database.h"

// Knowledge models in the workspace, and what its runs teach them.

namespace sparkout {

/// `NAME@3` is that version, and a name alone is the latest.
[[nodiscard]] std::optional<NamedModel> findStoredModel(const Database& workspace, const QString& name);
/// Returns its version.
int storeModel(const Database& workspace, const QString& name, const KnowledgeModel& model);

/// The cuts in a recorded or imported run.
[[nodiscard]] CutTable cutsOfRun(const Database& workspace, qint64 runId, const KnowledgeModel& model,
                                 const CutMapping& mapping, Progress& progress);

}  // namespace sparkout
