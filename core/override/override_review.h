#pragma once

#include "base/progress.h"
#include "base/run_records.h"
#include "override/methods/override_summary.h"
#include "override/methods/table_proposal.h"
#include "override/table_rule.h"
#include "store/database.h"

// What an override table and a stored run can tell about each other.
namespace sparkout {

struct LoadChoice {
    qint64 runId = 0;
    QString channel;        ///< Empty for the wheel torque of the run's machine.
    double fullLoad = 100;  ///< The channel's value at 100 % load.
};

struct Replay {
    QString loadChannel;
    Series loadPct;
    Series overridePct;
    OverrideSummary summary;
    QStringList notes;  ///< The first always says what a replay cannot show.
};

/// Runs the live controller over a stored run.
[[nodiscard]] Replay replayRun(const Database& workspace, const LoadChoice& load, const OverrideTable& table,
                               Progress& progress);

/// The result in one sentence, the same in the window and on the command line.
[[nodiscard]] QString describeReplay(const OverrideSummary& summary);

[[nodiscard]] TableProposal proposeFromRun(const Database& workspace, const LoadChoice& load,
                                           Progress& progress);

[[nodiscard]] QString describeProposal(const TableProposal& proposal);

}  // namespace sparkout
