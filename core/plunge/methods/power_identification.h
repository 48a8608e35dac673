#pragma once

#include "plunge/methods/plunge_identification.h"

#include <functional>

namespace sparkout {

/// Finds α/K from the wheel's power alone, with one fit for each part in the log. The feeds, the power's
/// filter and its drifting idle level are fitted along. The power may be in any unit.
[[nodiscard]] std::vector<PlungeFit> identifyFromPower(const Series& power, double revolutionS,
                                                       const std::function<void(double share)>& report);

}  // namespace sparkout
