#pragma once

#include "base/progress.h"
#include "plunge/files/plunge_job_file.h"
#include "plunge/plunge_report.h"
#include "runs/files/log_file.h"
#include "store/database.h"

// Plunge jobs in the workspace, and what logs and runs tell about them.
namespace sparkout {

[[nodiscard]] std::optional<NamedJob> findStoredJob(const Database& workspace, const QString& name);
[[nodiscard]] std::vector<NamedJob> storedJobs(const Database& workspace);
/// Refuses a job that could not be ground. Returns it with its version.
NamedJob storeJob(const Database& workspace, const QString& name, const PlungeJob& job);

struct CyclePair {
    CyclePlan conventional;
    CyclePlan compensated;
};

/// Throws for a job that is impossible. `source` names it in the message.
[[nodiscard]] CyclePair planBothCycles(const QString& source, const PlungeJob& job);

/// The channels to identify from. An empty name stands for the usual ones.
struct PlungeChannels {
    QString force;
    QString diameter;
    QString slide;
    double workRpm = 0;  ///< 0 takes it from a channel `work_rpm`.
    double gaugeLagS = 0;
    QString power;  ///< Used alone, if it is named or there is no force with a gauge.
};

// Each gives one fit for each part with cutting in it, and throws if none is good.
[[nodiscard]] std::vector<PlungeFit> identifyLog(const QString& source, const Log& log,
                                                 const PlungeChannels& channels);
[[nodiscard]] std::vector<PlungeFit> identifyRun(const Database& workspace, qint64 runId,
                                                 const PlungeChannels& channels, Progress& progress);
[[nodiscard]] const PlungeFit& lastGoodFit(const std::vector<PlungeFit>& fits);

/// The parts that were ground with a job in use.
[[nodiscard]] std::vector<PartRecord> partsOfRun(const Database& workspace, qint64 runId);

/// From a table with the columns depth_um, work_speed_m_s, energy_j_mm3 and burnt.
[[nodiscard]] std::vector<BurnSample> readBurnTable(const DecodedText& text);
/// Throws if the job's samples allow no fit.
[[nodiscard]] BurnFit fitBurn(const PlungeJob& job);

}  // namespace sparkout
