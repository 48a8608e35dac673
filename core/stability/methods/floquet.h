#pragma once

#include "stability/methods/frequency_lobes.h"

// Milling in the time domain, by Chebyshev collocation over one tooth period. The structures must be modes.
namespace sparkout {

/// The unknowns of one speed, which grow as it falls. Time goes with their cube.
[[nodiscard]] int floquetSize(const LobeSetup& setup, double rpm);
/// The factor by which a vibration grows in one tooth period.
[[nodiscard]] double floquetGrowth(const LobeSetup& setup, double rpm, double stiffnessNUm);
/// The first loss of stability as the cut deepens, up to `highestNUm`.
[[nodiscard]] CriticalCut floquetLimit(const LobeSetup& setup, double rpm, double highestNUm);

}  // namespace sparkout
