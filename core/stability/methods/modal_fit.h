#pragma once

#include "signal/series.h"
#include "stability/methods/compliance.h"

namespace sparkout {

struct ModalFit {
    std::vector<Mode> modes;  ///< By frequency. Empty if the compliance has no peak.
    double errorPct = gap;    ///< The rms miss of their sum, over the compliance's rms.
};

inline constexpr int mostFittedModes = 12;

/// With a count of 0, it takes the peaks that stand out.
[[nodiscard]] ModalFit fitModes(const Frf& compliance, int count);

}  // namespace sparkout
