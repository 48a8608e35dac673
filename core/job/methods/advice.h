#pragma once

#include "knowledge/methods/inference.h"
#include "signal/series.h"
#include "stability/methods/stability_chart.h"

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
/// own depth and speed. The model needs a numeric factor with the role Ks, and no bad column.
class Adviser {
public:
    /// `given` is all that is known but depth and speed.
    Adviser(LobeSetup setup, KnowledgeModel model, std::vector<LearnedTable> tables, Evidence given,
            const PushRange& range = {}, const ShareReport& report = {});

    [[nodiscard]] Advice advise() const;
    /// The condition on the way to the best one that lies within the job's largest step. A shallower cut is
    /// never held back.
    [[nodiscard]] std::optional<Condition> stepFrom(const CutPoint& now) const;
    [[nodiscard]] Condition judge(const CutPoint& point) const;
    /// At one of `speeds()`, which needs no new chart.
    [[nodiscard]] Condition judge(std::size_t speed, double depthMm) const;

    [[nodiscard]] const std::vector<double>& speeds() const { return chart_.rpm; }
    [[nodiscard]] const LobeSetup& setup() const { return setup_; }
    [[nodiscard]] const KnowledgeModel& model() const { return model_; }
    /// The cuts that the model has learned in the column of this condition.
    [[nodiscard]] int cutsAt(const CutPoint& point) const;

private:
    /// Of the factors for depth, speed and rpm, as far as the model has them.
    using ChosenStates = std::array<std::size_t, 3>;
    struct KsBelief {
        std::vector<double> probabilities;  ///< Empty if the model knows no such cut.
        double mean = gap;
        double cautious = gap;
    };

    [[nodiscard]] StabilityChart worstChart(const std::vector<double>& rpm, const ShareReport& report) const;
    /// Empty outside the model's ranges.
    [[nodiscard]] std::optional<ChosenStates> statesAt(const CutPoint& point) const;
    [[nodiscard]] Evidence evidenceAt(const CutPoint& point) const;
    [[nodiscard]] const KsBelief& ksAt(const CutPoint& point) const;
    [[nodiscard]] Condition loadsAt(const CutPoint& point, const KsBelief& ks) const;
    [[nodiscard]] CutLimit brokenLimit(const Condition& cut, double criticalNUm) const;
    [[nodiscard]] Condition judged(const CutPoint& point, double criticalNUm) const;
    [[nodiscard]] std::optional<Condition> onDepthGrid(std::size_t speed, double allowedMm,
                                                       double bandFromMm) const;
    [[nodiscard]] Condition deepestAt(std::size_t speed, double upToMm) const;
    [[nodiscard]] double depthStepMm(double depthMm) const;
    [[nodiscard]] bool grinds() const { return setup_.process == CuttingProcess::Grinding; }

    LobeSetup setup_;
    KnowledgeModel model_;
    std::vector<LearnedTable> tables_;
    Evidence given_;
    PushRange range_;
    std::size_t ks_;
    std::vector<std::pair<std::size_t, FactorRole>> chosen_;  ///< The factors that a condition sets.
    std::vector<StateRange> bandsMm_;                         ///< The deepest first.
    StabilityChart chart_;
    mutable std::map<ChosenStates, KsBelief> beliefs_;
};

}  // namespace sparkout
