#pragma once

#include "knowledge/methods/knowledge_model.h"
#include "text/json_reader.h"

namespace sparkout {

struct NamedModel {
    QString name;
    KnowledgeModel model;
    int version = 0;  ///< In the workspace's library; 0 for a model that came from a file.
    QStringList notes;
};

/// Sparkout's JSON, BIF, XMLBIF, Hugin or GeNIe, told apart by what the text holds. A column that does not
/// sum to 1 is kept as it is, so that it can be mended.
[[nodiscard]] NamedModel parseModel(const DecodedText& text);
/// By its name alone.
[[nodiscard]] bool isNetworkFormat(const QString& path);
/// In the format that the path's ending names. Returns what that format cannot keep, if anything.
QString writeModelFile(const QString& path, const NamedModel& named);

}  // namespace sparkout
