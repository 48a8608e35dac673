#pragma once

#include "base/run_records.h"
#include "job/advice_push.h"
#include "plunge/methods/plunge_job.h"
#include "store/database.h"

// What advice takes from a plunge job and from a machine's runs, and what it gives back.
namespace sparkout {

/// The setup with the job's part, wheel and limits. Wheel and material are given where the model knows them.
[[nodiscard]] LobeSetup withPartOf(LobeSetup setup, const PlungeJob& job, const KnowledgeModel& model);
/// The job with the advised work speed, and the infeed as its roughing feed.
[[nodiscard]] PlungeJob withAdvice(const PlungeJob& job, const CutPoint& advised);

[[nodiscard]] TestCut testCutOf(const LobeSetup& setup, const CutPoint& point, bool chattered);
/// Keeps a cut without chatter with the run, for a setup of the same modes.
[[nodiscard]] RunEvent stableCutEvent(const LobeSetup& setup, const CutPoint& point);
/// The setup with more test cuts: those stable cuts, and any chatter near its modes, from the machine's
/// latest runs.
[[nodiscard]] LobeSetup withCutsOfRuns(LobeSetup setup, const Database& workspace,
                                       const MachinePoints& machine);

}  // namespace sparkout
