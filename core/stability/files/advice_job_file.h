#pragma once

#include "stability/methods/advice_job.h"
#include "text/json_keys.h"

// The key `advice` of a lobe setup.

namespace sparkout {

[[nodiscard]] Keys<AdviceJob> adviceKeys();
/// A model's file that lies beside `setupPath` gets its whole path.
[[nodiscard]] AdviceJob readAdviceJob(const JsonReader& json, const QString& setupPath);
[[nodiscard]] std::optional<KeyProblem> findProblem(const AdviceJob& job);
[[nodiscard]] QJsonObject toJson(const AdviceJob& job);

}  // namespace sparkout
