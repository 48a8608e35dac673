#pragma once

#include "examples/simulated_job.h"

#include <QJsonObject>

// What a simulated job is held against.
namespace sparkout {

/// The same part at the fastest constant feed whose peak torque is no higher than `peakTorquePct`. The search
/// knows the part, which no programmer does, and ignores burn.
[[nodiscard]] simulator::GrinderState grindAtBestConstantFeed(const QString& scenario, std::uint64_t seed,
                                                              double peakTorquePct);

/// A batch of the cylindrical grinder, by its true state.
struct BatchOutcome {
    int parts = 0;
    int good = 0;
    double goodPartS = gap;  ///< With loading, gauging and dressing.
    int outOfSize = 0;
    int outOfForm = 0;
    int rough = 0;
    int burnt = 0;
    int chattered = 0;
    int dressings = 0;
};

[[nodiscard]] BatchOutcome outcomeOf(const simulator::GrinderState& truth);
[[nodiscard]] QJsonObject toJson(const BatchOutcome& outcome);

}  // namespace sparkout
