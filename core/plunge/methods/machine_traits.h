#pragma once

#include "plunge/methods/cut_model.h"
#include "plunge/methods/plunge_job.h"
#include "signal/least_squares.h"
#include "signal/series.h"

namespace sparkout {

/// What stays the same from part to part, as places in an estimate. Stored files keep this order.
namespace trait {
enum Index : std::size_t {
    // Of the machine.
    FingerRev,
    SecondFingerShare,
    GaugeFilterS,
    ServoS,
    BacklashUm,
    SlideLagShare,  ///< 0 if the slide's signal is its command, and 1 if it is its position.
    LoadFilterS,    ///< Of the force or, where that is used, the power.
    // Of this wheel on this work.
    Exponent,
    LinearLoadShare,  ///< Of the load, that follows the depth and not the deflection.
    LogStiffness,
    WearShare,
    AirUm,  ///< The deflection by coolant and rubbing, which goes when the wheel lifts off.
    Count
};
}  // namespace trait

/// The span of real grinders, for one that has not been seen.
[[nodiscard]] std::vector<Unknown> unknownTraits(const PlungeJob& job);
[[nodiscard]] PlungePlant plantOf(std::span<const double> traits, double revolutionS);

/// What the parts so far have shown of a machine.
struct Commissioning {
    int parts = 0;
    Estimate traits;
    /// From the gauge's passing a size signal to the change of feed, on the latest parts.
    std::vector<double> signalLagsS;
    std::vector<double> idlePowersW;  ///< At the first of these parts, and at the latest.

    // Of the cut that was ground last.
    GrindingCut cut;  ///< Its depth is the reference of the force law.
    bool forceFromPower = false;
    double lagRev = gap;
    std::vector<double> runoutsUm;
    std::vector<double> stocksUm;
    double gaugeInUm = gap;

    /// Whether what is known of the cut holds for that job.
    [[nodiscard]] bool isOf(const PlungeJob& job) const;
    /// As the start of another job or day: less sure, and without what does not hold for that job.
    [[nodiscard]] Commissioning carriedOverTo(const PlungeJob& job) const;
    /// The mean age of the gauge's reading.
    [[nodiscard]] Unknown gaugeDelayS(double revolutionS) const;
    /// Its deviation is that from one part to the next.
    [[nodiscard]] Unknown signalLagS() const;
};

/// The mean of a few values, and their deviation as pooled with what two more would usually show.
[[nodiscard]] Unknown pooledSpread(std::span<const double> values, double usualMean, double usualDeviation);

}  // namespace sparkout
