#pragma once

#include "plunge/methods/plunge_job.h"
#include "text/json_keys.h"

// The key `adapt` of a job.
namespace sparkout {

/// For the window and for checks. In the file, each range is one list.
[[nodiscard]] Keys<Adaptation> adaptKeys();
[[nodiscard]] std::optional<KeyProblem> findAdaptProblem(const PlungeJob& job);
[[nodiscard]] Adaptation readAdaptation(const JsonReader& job);
[[nodiscard]] QJsonObject toJson(const Adaptation& adapt);

}  // namespace sparkout
