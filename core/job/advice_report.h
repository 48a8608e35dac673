#pragma once

#include "job/methods/advice.h"
#include "knowledge/cut_mapping.h"
#include "knowledge/files/model_file.h"
#include "stability/files/lobe_setup_file.h"

// Advice in words and as JSON, the same in the window and on the command line.

namespace sparkout {

/// Throws if the model does not suit the job.
[[nodiscard]] Adviser adviserFor(const NamedSetup& job, const NamedModel& model, const PushRange& range = {},
                                 const ShareReport& report = {});
/// What the job says of every cut, for learning from a machine that does not tell it.
[[nodiscard]] CutMapping mappingOf(const LobeSetup& job, const KnowledgeModel& model);

[[nodiscard]] QString keyOf(CutLimit limit);
[[nodiscard]] QString wordFor(CutLimit limit);
[[nodiscard]] QString describe(const CutPoint& point, const LobeSetup& job);
[[nodiscard]] QStringList reasonsFor(const Adviser& adviser, const Condition& condition);
/// A warning if the way from `now` to `next` is longer than the job's largest step; otherwise empty.
[[nodiscard]] QString describeLargeStep(const Adviser& adviser, const CutPoint& now, const CutPoint& next);
/// For advice without any condition.
[[nodiscard]] QString describeBlocks(const Adviser& adviser, const Advice& advice);
[[nodiscard]] QJsonObject toJson(const Adviser& adviser, const Condition& condition);
[[nodiscard]] QStringList conditionColumns(const LobeSetup& job);
[[nodiscard]] QStringList conditionCells(const Condition& condition);

}  // namespace sparkout
