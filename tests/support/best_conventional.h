#pragma once

#include "simulator/cylindrical/cylindrical_cnc.h"

#include <limits>

namespace sparkout::test {

/// What each part must meet. The values are those of `PartRecord`.
struct Quality {
    double sizeToleranceUm = 1;
    double formToleranceUm = 1;  ///< From the least to the most stock, so eccentricity counts too.
    double leastFineStockUm = 0;
    double mostDepthBeforeSparkOutUm = std::numeric_limits<double>::infinity();
    double mostDepthAtRetractUm = std::numeric_limits<double>::infinity();

    [[nodiscard]] bool isMetBy(const simulator::PartRecord& part) const;
};

/// A batch on one cylindrical grinder, with a PC in charge. Parts are counted from 1.
struct ConventionalBatch {
    simulator::CylindricalSetup setup;
    std::uint64_t seed = 1;
    int from = 1;  ///< Earlier parts are ground, but neither judged nor timed.
    int to = 20;
    std::vector<int> dressBefore;
};

struct ConventionalBest {
    simulator::StoredCycle cycle;
    double meanCutS = 0;  ///< From contact to retract.
};

/// Grinds all parts of the batch with one cycle, pushed through the registers.
[[nodiscard]] std::vector<simulator::PartRecord> grindBatch(const ConventionalBatch& batch,
                                                            const simulator::StoredCycle& cycle);

/// The quickest fixed cycle without extra moves, at the job's rough and fine feed, with which every judged
/// part has the quality. The search tries cycles on the true machine, and gives the same answer on every run.
/// It gives nothing if it finds no such cycle.
[[nodiscard]] std::optional<ConventionalBest> bestConventional(const ConventionalBatch& batch,
                                                               const Quality& quality);

}  // namespace sparkout::test
