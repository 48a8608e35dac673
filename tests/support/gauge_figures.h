#pragma once

#include "roughness/roughness_report.h"

namespace sparkout::test {

/// One estimate of a simulated part, beside what a stylus finds on it.
struct GaugedTrace {
    RoughnessRecord record;
    double trueUm = gap;  ///< At the end of the trace's stage.
};

/// On the machine's own program, through Modbus and the sample stream. The run is kept in the workspace.
[[nodiscard]] std::vector<GaugedTrace> gaugeBatch(const QString& workspacePath, std::uint64_t seed, int parts,
                                                  const RoughnessWatch& watch);

}  // namespace sparkout::test
