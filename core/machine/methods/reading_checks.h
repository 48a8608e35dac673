#pragma once

#include "signal/series.h"

#include <array>
#include <span>

namespace sparkout {

/// Tells when a signal that was noisy stands still to the bit. One that never was noisy may.
class FreezeWatch {
public:
    [[nodiscard]] bool isFrozen(double value, double timeS);
    /// Since the signal last changed.
    [[nodiscard]] double stillS(double timeS) const { return timeS - changedS_; }

private:
    double last_ = gap;
    double changedS_ = gap;
    bool rising_ = false;
    std::array<double, 8> turnsS_{gap, gap, gap, gap, gap, gap, gap, gap};  ///< The oldest first.
};

/// Learns the load of a wheel that runs free, and tells when a reading is too low to be a load.
class IdleWatch {
public:
    /// `light` says that the table sees no cut.
    [[nodiscard]] bool isMissing(double loadPct, bool light, double timeS);

private:
    double idlePct_ = gap;
    double lightSinceS_ = gap;
    double lowestPct_ = gap;
};

/// Tells a fast sensor that is dead, or driven against its ends.
class SensorWatch {
public:
    enum class Health { Sound, Dead, Clipped };

    explicit SensorWatch(double rateHz);
    void add(double sample);
    [[nodiscard]] Health health() const { return health_; }

private:
    std::size_t judgedSamples_;
    std::vector<double> samples_;
    Health health_ = Health::Sound;
};

[[nodiscard]] SensorWatch::Health healthOf(std::span<const double> samples);

}  // namespace sparkout
