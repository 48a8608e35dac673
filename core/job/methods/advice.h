#pragma once

#include "job/methods/ks_forecast.h"
#include "stability/methods/chatter_risk.h"

namespace sparkout {

enum class CutLimit { None, Chatter, KnownChatter, Power, Force, Burn, Roughness, Depth, Speed, Knowledge };

/// A speed and depth, and what is expected of it. The loads are those at the accepted risk.
struct Condition {
    CutPoint point;
    double chatterProbability = gap;
    double removalMm3S = 0;
    double ksNMm2 = gap;
    double cautiousKsNMm2 = gap;
    double forceN = gap;
    double powerKw = gap;
    double burnMarginPct = gap;
    double raUm = gap;
    /// In advice, what keeps the cut from being deeper. Otherwise, the first limit that it breaks.
    CutLimit limit = CutLimit::None;
};

/// What a machine's profile lets be pushed.
struct PushRange {
    StateRange rpm{0, HUGE_VAL};
    StateRange depthMm{0, HUGE_VAL};
    double rpmResolution = 0;
    double depthResolutionMm = 0;
};

struct Advice {
    std::vector<Condition> ranked;  ///< The best of different lobes, by removal rate.
    std::vector<Condition>
        bySpeed;  ///< The deepest allowed cut at each speed. Its depth is 0 where there is none.
};

/// Finds the conditions with the highest removal rate that keep every limit, each judged with the Ks of its
/// own depth and speed.
class Adviser {
public:
    Adviser(LobeSetup setup, KsForecast ks, const PushRange& range = {}, const ShareReport& report = {});

    [[nodiscard]] Advice advise() const;
    /// The condition on the way to the best one that lies within the job's largest step. A shallower cut is
    /// never held back.
    [[nodiscard]] std::optional<Condition> stepFrom(const CutPoint& now) const;
    [[nodiscard]] std::optional<Condition> stepTowards(const CutPoint& goal, const CutPoint& now) const;
    [[nodiscard]] Condition judge(const CutPoint& point) const;
    /// At one of `speeds()`, which needs no new chart.
    [[nodiscard]] Condition judge(std::size_t speed, double depthMm) const {
        return judge({rpm_[speed], depthMm});
    }

    [[nodiscard]] const std::vector<double>& speeds() const { return rpm_; }
    [[nodiscard]] const LobeSetup& setup() const { return setup_; }
    [[nodiscard]] const KnowledgeModel& model() const { return ks_.model(); }
    /// The cuts that the model has learned in the column of this condition.
    [[nodiscard]] int cutsAt(const CutPoint& point) const { return ks_.cutsAt(point); }

private:
    [[nodiscard]] ChatterRisk weighedRisk(const ShareReport& report);
    [[nodiscard]] Condition loadsAt(const CutPoint& point, const KsBelief& ks) const;
    [[nodiscard]] double chanceOfChatter(const CutPoint& point, const KsBelief& ks) const;
    [[nodiscard]] CutLimit brokenLimit(const Condition& cut) const;
    [[nodiscard]] std::optional<Condition> onDepthGrid(std::size_t speed, double allowedMm,
                                                       double bandFromMm) const;
    [[nodiscard]] Condition deepestAt(std::size_t speed, double upToMm) const;
    [[nodiscard]] double depthStepMm(double depthMm) const;
    [[nodiscard]] bool grinds() const { return setup_.process == CuttingProcess::Grinding; }

    LobeSetup setup_;
    KsForecast ks_;
    PushRange range_;
    std::vector<StateRange> bandsMm_;  ///< The deepest first.
    std::vector<double> rpm_;
    double sharedDeviation_ = 0;  ///< The error of Ks that the test cuts have in common.
    ChatterRisk risk_;
};

}  // namespace sparkout
