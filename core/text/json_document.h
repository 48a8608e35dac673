#pragma once

#include "text/text_file.h"

#include <QHash>
#include <QJsonArray>
#include <QJsonObject>

namespace sparkout {

inline constexpr qsizetype largestJsonBytes = qsizetype{64} << 20;

/// A parsed JSON file that remembers the line of each key.
struct JsonDocument {
    QString name;
    QJsonObject root;
    QHash<QString, qint64> lineOfPath;  ///< Paths look like `signals.wheel_torque.type`.
};

/// Why a value cannot be used, found where no file is at hand.
struct KeyProblem {
    QString key;  ///< As in the file.
    QString cause;
};

/// Strict JSON with an object at the top. A key that stands twice is an error: Qt's own parser would silently
/// take the second.
[[nodiscard]] JsonDocument parseJson(const DecodedText& text);

[[nodiscard]] QByteArray jsonText(const QJsonObject& object);

[[nodiscard]] QJsonArray jsonArrayOf(const std::vector<double>& values);

}  // namespace sparkout
