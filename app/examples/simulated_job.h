#pragma once

#include "simulator/virtual_grinder.h"
#include "station/connection.h"

namespace sparkout {

struct SimulatedJob {
    QString scenario = "surface";
    std::uint64_t seed = 1;
    int parts = 1;
    std::optional<NamedTable> table;
    std::optional<NamedJob> plunge;  ///< In place of a table.
    bool armed = true;
    bool streams = true;  ///< The fast channels take most of the time.
    Commissioning known;
    RoughnessWatch roughness;
    std::function<void(const simulator::GrinderState&)> observer;
};

struct SimulatedJobResult {
    qint64 runId = 0;
    simulator::GrinderState truth;
};

/// Grinds whole parts on the virtual grinder, over Modbus TCP on loopback and as fast as the link allows, and
/// records them.
[[nodiscard]] SimulatedJobResult runSimulatedJob(const QString& workspacePath, const SimulatedJob& job);

}  // namespace sparkout
