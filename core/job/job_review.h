#pragma once

#include "base/progress.h"
#include "job/part_outcome.h"
#include "store/database.h"

// The decisions in stored runs.
namespace sparkout {

/// As they were made while the run was recorded.
[[nodiscard]] std::vector<PartOutcome> outcomesOfRun(const Database& workspace, qint64 runId);
/// The latest of a machine, the oldest first. A lab's Ra takes the place of the estimate.
[[nodiscard]] std::vector<PartOutcome> latestOutcomes(const Database& workspace, const QString& machine);
/// What a job would have decided after each part of a run, which went on as it was recorded.
[[nodiscard]] std::vector<PartOutcome> replayJob(const Database& workspace, qint64 runId, const NamedJob& job,
                                                 Progress& progress);

}  // namespace sparkout
