#pragma once

#include "knowledge/model_library.h"
#include "plunge/files/plunge_job_file.h"

namespace sparkout {

/// Teaches the model that the job names the specific force of each part that a run has ground with its wheel
/// and material, and saves it. A model that does not exist yet is made. Parts that it knows count once.
LearnedCuts teachModelOfJob(const Database& workspace, qint64 runId, const NamedJob& job);

}  // namespace sparkout
