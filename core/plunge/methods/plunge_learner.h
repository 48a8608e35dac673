#pragma once

#include "plunge/methods/depth_steering.h"
#include "plunge/methods/machine_planner.h"
#include "plunge/methods/part_fit.h"

namespace sparkout {

/// Why a part does not get the compensated cycle.
enum class Fallback { None, FirstPart, Dressed, PoorFit, PartsMissed, Overridden, NotQuicker, OutOfSize };

/// The feed overrides that a part may meet, as shares.
struct OverrideSpan {
    double least = 1;
    double most = 1;
};

struct NextCycle {
    PlungeMode mode = PlungeMode::Conventional;
    Fallback fallback = Fallback::None;
    std::optional<CyclePlan> plan;
    double mostStockLeftUm = gap;  ///< Beyond the tolerance where doubt leaves stock.
};

/// What is known of machine and wheel from the parts so far, and the cycle for the next one.
class PlungeLearner {
public:
    explicit PlungeLearner(const PlungeJob& job, const Commissioning& earlier = {})
        : known_(earlier.carriedOverTo(job)) {}

    /// If what is known does not explain the part, it is tried as that of an unknown machine.
    [[nodiscard]] PartFit measure(const PartPolls& part, const PlungeJob& job) const;
    void learn(const PartFit& fit, const PartPolls& part, const PlungeJob& job);
    /// `overlapShare` is this dressing's overlap over that of the one before.
    void onDressed(double overlapShare = 1);
    /// The wheel has ground parts, or may have, that were not seen.
    void onPartsMissed() { distrust(Fallback::PartsMissed); }

    [[nodiscard]] const Commissioning& known() const { return known_; }
    [[nodiscard]] PlantRange expected(const PlungeJob& job, const OverrideSpan& overrides = {}) const;
    [[nodiscard]] NextCycle next(const PlungeJob& job, const OverrideSpan& overrides = {}) const;
    [[nodiscard]] SteeredPlant steered(const PlungeJob& job) const;
    [[nodiscard]] double coolantForceN() const { return coolantForceN_; }

    /// How many more parts can be roughed under the job's force limit, at the present rate of dulling. A gap
    /// if the job has no limit, or the wheel shows no trend.
    [[nodiscard]] double partsUntilDress(const PlungeJob& job) const;

private:
    void distrust(Fallback why) { distrust_ = distrust_ == Fallback::FirstPart ? distrust_ : why; }
    /// By how much the logarithm of the lag at this job's work speed is above that at the known cut's.
    [[nodiscard]] double bySpeed(const PlungeJob& job) const;
    void learnWheel(const PartFit& fit, const PlungeJob& job);
    void learnMachine(const PartFit& fit, const PartPolls& part, const PlungeJob& job);
    void learnSize(const PartFit& fit, const PartPolls& part, const PlungeJob& job);
    [[nodiscard]] double nextLogLag(const PlungeJob& job) const;
    /// Of that, towards a duller wheel for a sign of 1 and a sharper one for −1.
    [[nodiscard]] double logLagDeviation(const PlungeJob& job, double sign) const;

    Commissioning known_;
    bool confirmed_ = false;  ///< By a part of this job, since it was put to use.
    Fallback distrust_ = Fallback::FirstPart;
    int partsOnWheel_ = 0;
    // The latest good fits since dressing, by part.
    Series sharpnessByPart_;
    Series logLagByPart_;
    double nextLogLag_ = gap;
    double fitDeviation_ = 0;
    double lastBySpeed_ = 0;
    double dressingDoubt_ = 0;
    std::vector<double> surprises_;  ///< How far the logarithm of the lag was from its forecast.
    std::vector<double> freshLogLags_;
    bool wheelWasSeenFresh_ = false;
    double coolantForceN_ = gap;
    std::vector<double> gapsUm_;
    double sizeBiasUm_ = 0;
    double sizeDoubtUm_ = 0;
    int sizesSeen_ = 0;
};

}  // namespace sparkout
