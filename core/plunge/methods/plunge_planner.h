#pragma once

#include "plunge/methods/plunge_cycle.h"
#include "plunge/methods/plunge_job.h"

#include <optional>

namespace sparkout {

struct CyclePlan {
    PlungeCycle cycle;
    CycleRun run;  ///< At the job's own sharpness and stiffness.
    double revolutionS = 0;

    [[nodiscard]] double timeS() const { return run.endsRev.back() * revolutionS; }
    /// Of roughing, semi-finishing, fine feed or spark-out.
    [[nodiscard]] double stageS(std::size_t stage) const {
        return (run.endsRev.at(stage) - (stage > 0 ? run.endsRev.at(stage - 1) : 0)) * revolutionS;
    }
    /// The corners of the slide's path, from first contact to just before retract. Only time and slide are
    /// set.
    [[nodiscard]] std::vector<CycleStep> corners() const;
};

/// About how many revolutions a job takes. Planning costs time in proportion.
[[nodiscard]] double roughRevolutionCount(const PlungeJob& job);

// Each gives the quickest cycle of its kind that meets the job's quality wherever the sharpness lies within
// its uncertainty. There is none if the stock is too small for the depth to settle.
[[nodiscard]] std::optional<CyclePlan> planConventional(const PlungeJob& job);
[[nodiscard]] std::optional<CyclePlan> planCompensated(const PlungeJob& job);

}  // namespace sparkout
