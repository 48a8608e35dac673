#pragma once

#include "plunge/files/plunge_job_file.h"
#include "plunge/plunge_report.h"

namespace sparkout::test {

/// One simulated part: the machine's true state beside what Sparkout recorded of it.
struct PlungePart {
    bool compensated = false;
    bool firstOnWheel = false;
    double timeS = 0;
    double entryDepthUm = 0;  ///< One revolution after contact.
    double sharpnessNUm = 0;  ///< Weighted by the depth of cut.
    double undersizeUm = 0;   ///< At the deepest place; negative for a part with stock all round.
    double sizeErrorUm = 0;   ///< At the worst place.
    double stepUm = 0;
    PartRecord record;
};

struct PlungeBatch {
    std::vector<PlungePart> parts;
    std::vector<int> partsPerDress;  ///< Of each wheel that was dressed within the batch.
    /// In roughing, except for the settling wait and one revolution after contact, and the wait after a step.
    double worstDepthErrorPct = 0;  ///< Of the mean over any one revolution.
    double worstInstantErrorPct = 0;
    double longestOverLimitRev = 0;
};

/// Through Modbus and the write gate.
[[nodiscard]] PlungeBatch grindBatch(const QString& scenario, std::uint64_t seed, int parts,
                                     const PlungeJob& job);

/// The baseline of rate control: the machine alone, at the job's constant feed, dressed after a fixed count.
struct FixedCountBatch {
    double peakForceN = 0;
    double meanPartS = 0;
};

[[nodiscard]] FixedCountBatch grindWithFixedCount(const QString& scenario, std::uint64_t seed, int parts,
                                                  int partsPerDress);

}  // namespace sparkout::test
