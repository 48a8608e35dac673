#pragma once

#include "knowledge/files/model_file.h"

namespace sparkout {

[[nodiscard]] NamedModel parseModelJson(const DecodedText& text);
/// Throws for a model that could not be read again.
[[nodiscard]] QJsonObject storableJson(const QString& source, const KnowledgeModel& model);

// A factor's name, unit, role and states alone.
[[nodiscard]] Factor readFactorHead(const JsonReader& json);
[[nodiscard]] QJsonObject factorHeadJson(const Factor& factor);

/// With the terms under their parents' names.
[[nodiscard]] QJsonObject lawJson(const KnowledgeModel& model, const Factor& factor, const PowerLaw& law);
[[nodiscard]] QStringList learningRuleKeys();

}  // namespace sparkout
