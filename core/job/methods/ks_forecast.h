#pragma once

#include "knowledge/methods/inference.h"
#include "signal/series.h"
#include "stability/methods/lobe_setup.h"

namespace sparkout {

/// What is expected of one cut's Ks, in N/mm². All are gaps if the model knows no such cut.
struct KsBelief {
    /// The chance of each of evenly spaced logarithms being passed.
    struct Passed {
        double from = 0;
        double to = 0;
        std::vector<double> chances;
    };

    double mean = gap;
    double cautious = gap;  ///< It is passed with the accepted risk.
    LogNormal logarithm{gap, gap};
    double ownDeviation = gap;  ///< The part of that deviation which no other cut is sure to share.
    std::shared_ptr<const Passed> passed;  ///< Of a table; null for a law.

    /// The deviation without an error that is allowed for elsewhere.
    [[nodiscard]] double deviationBeside(double sharedDeviation) const;
    /// `deviation` takes the place of a law's own.
    [[nodiscard]] double chanceAbove(double logKs, double deviation) const;
};

/// A knowledge model's Ks at each depth and speed. The model needs a numeric factor with the role Ks, and no
/// bad column.
class KsForecast {
public:
    /// `given` is all that is known but depth and speed.
    KsForecast(const LobeSetup& setup, KnowledgeModel model, std::vector<LearnedTable> tables,
               Evidence given);

    [[nodiscard]] KsBelief at(const CutPoint& point) const;
    /// The cuts that the model has learned in the column of this condition.
    [[nodiscard]] int cutsAt(const CutPoint& point) const;
    [[nodiscard]] const KnowledgeModel& model() const { return model_; }

private:
    /// Of the factors for depth, speed and rpm, as far as the model has them.
    using ChosenStates = std::array<std::size_t, 3>;
    struct Column {
        KsBelief belief;
        std::vector<std::size_t> lawStates;  ///< Of the parents, where the law answers in place of the table.
        std::map<std::pair<int, int>, LogNormal> byLattice;
    };

    [[nodiscard]] double numberAt(FactorRole role, const CutPoint& point) const;
    /// Empty outside the model's ranges.
    [[nodiscard]] std::optional<ChosenStates> statesAt(const CutPoint& point) const;
    [[nodiscard]] Evidence evidenceAt(const CutPoint& point) const;
    [[nodiscard]] Column columnAt(const CutPoint& point) const;
    [[nodiscard]] KsBelief byLaw(Column& column, const CutPoint& point) const;

    double diameterMm_;
    double feedMm_;
    double risk_;
    double riskDeviations_;
    KnowledgeModel model_;
    std::vector<LearnedTable> tables_;
    Evidence given_;
    std::size_t ks_;
    std::vector<std::pair<std::size_t, FactorRole>> chosen_;  ///< The factors that a condition sets.
    mutable std::map<ChosenStates, Column> columns_;
};

}  // namespace sparkout
