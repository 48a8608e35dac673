#pragma once

#include "stability/methods/lobe_setup.h"
#include "text/json_keys.h"

namespace sparkout {

inline constexpr int mostChartSpeeds = 100'000;
inline constexpr int mostTeeth = 200;

/// Its plain numbers, which every process has.
[[nodiscard]] Keys<LobeSetup> setupKeys();
/// The first reason why no chart can be drawn. The file reader and the editor share it.
[[nodiscard]] std::optional<KeyProblem> findProblem(const LobeSetup& setup);
void requireUsable(const QString& source, const LobeSetup& setup);

}  // namespace sparkout
