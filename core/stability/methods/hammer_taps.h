#pragma once

#include "stability/methods/compliance.h"

namespace sparkout {

/// A hammer's force in N and the acceleration in m/s², over one hit or several.
struct TapRecord {
    std::vector<double> forceN;
    std::vector<double> accelerationMS2;
};

struct Hit {
    std::size_t record = 0;
    std::size_t peakSample = 0;
    bool doubled = false;  ///< The hammer struck again at once.
    bool used = true;      ///< A double hit is used only where there is no other.
};

struct TapResult {
    std::vector<Hit> hits;
    Frf compliance;                 ///< Up to where the hammer still excites. Empty without a hit.
    std::vector<double> coherence;  ///< Per frequency; 1 throughout for a single hit.
    double wellExcitedToHz = 0;     ///< The force has fallen by 20 dB here.
    bool signTurned = false;        ///< The sensor faced the other way.
    bool stillRinging = false;      ///< The records end before the vibration does.
};

/// The H1 estimate over all hits.
[[nodiscard]] TapResult analyseTaps(const std::vector<TapRecord>& records, double rateHz);

}  // namespace sparkout
