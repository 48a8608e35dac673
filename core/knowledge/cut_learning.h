#pragma once

#include "knowledge/cut_mapping.h"
#include "knowledge/files/model_file.h"
#include "knowledge/methods/learning.h"
#include "knowledge/methods/model_fit.h"

// From a table of cuts to a model.

namespace sparkout {

/// The readings of the model's factors, with rows that repeat one cut joined. Throws if no table could learn
/// from them.
[[nodiscard]] CutBatch cutsFor(const KnowledgeModel& model, const CutTable& table, const CutMapping& mapping,
                               QStringList& notes);

struct LearnedCuts {
    KnowledgeModel model;
    std::size_t added = 0;
    std::size_t known = 0;  ///< The model had these already.
    QStringList notes;
};

[[nodiscard]] LearnedCuts learnCuts(KnowledgeModel model, const CutTable& table, const CutMapping& mapping,
                                    const LearningOptions& options = {});
[[nodiscard]] QString describe(const LearnedCuts& learned);

/// Finds the cuts in these channels. Throws if they could teach the model nothing.
[[nodiscard]] CutTracker trackerFor(const KnowledgeModel& model, const RunInfo& run,
                                    const std::vector<ChannelInfo>& channels, const CutMapping& mapping);

struct FitChoices {
    QString child;
    QStringList parents;
    IntervalMethod method = IntervalMethod::MutualInformation;
    std::size_t mostRanges = 8;
    bool grinding = false;
};

struct FittedModel {
    KnowledgeModel model;  ///< The child is its last factor.
    HeldOutError error;
    QStringList notes;
};

[[nodiscard]] FittedModel fitModel(const CutTable& table, const CutMapping& mapping,
                                   const FitChoices& choices);
[[nodiscard]] QString describe(const FittedModel& fitted);
inline constexpr int mostProposedRanges = 200;
[[nodiscard]] QStringList intervalMethodKeys();
/// The model with a factor's ranges cut by a method. Throws if the method lacks the cuts that it needs.
[[nodiscard]] KnowledgeModel withProposedRanges(const QString& source, const KnowledgeModel& model,
                                                std::size_t factor, IntervalMethod method, std::size_t count);

}  // namespace sparkout
