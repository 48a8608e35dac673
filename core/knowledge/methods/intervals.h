#pragma once

#include "knowledge/methods/knowledge_model.h"

namespace sparkout {

enum class IntervalMethod { EqualWidth, EqualRatio, EqualFrequency, MutualInformation };

/// At most `count` + 1 rising edges from `whole.from` to `whole.to`: equal numbers are never parted. For the
/// mutual information, `classes` has the child's class in each cut, counted from 0.
[[nodiscard]] std::vector<double> proposeEdges(IntervalMethod method, std::size_t count, StateRange whole,
                                               std::span<const double> numbers,
                                               std::span<const std::size_t> classes = {});

/// The same for a factor, from the stored cuts, over its states and all those cuts. The information is shared
/// with its first child or, if it has none, its first parent. Empty where the method lacks what it needs.
[[nodiscard]] std::vector<double> proposeEdges(const KnowledgeModel& model, std::size_t factor,
                                               IntervalMethod method, std::size_t count);

/// The numbers that the stored cuts have for a factor.
[[nodiscard]] std::vector<double> observedNumbers(const KnowledgeModel& model, std::size_t factor);

}  // namespace sparkout
