#pragma once

#include "runs/files/log_reader.h"

namespace sparkout {

// The keys are the names of the command line's options. What is left to the file has no key.
[[nodiscard]] QJsonObject toJson(const LogOptions& options);
[[nodiscard]] LogOptions logOptionsFromJson(const QJsonObject& json);

/// As they would be typed, such as `--rate 250`.
[[nodiscard]] QString describe(const LogOptions& options);

}  // namespace sparkout
