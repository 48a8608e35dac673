#pragma once

#include "base/run_records.h"
#include "runs/methods/envelope.h"
#include "text/text_file.h"

namespace sparkout {

/// A split rule with the channels that it reads.
struct PartRule {
    QString channel;  ///< Empty if the counter alone tells the parts apart.
    QString state;    ///< Of a state track: the text that means cutting.
    QString counter;
    SplitRule levels;
};

struct NamedEnvelope {
    QString name;
    QString channel;
    QString unit;
    PartRule rule;
    Envelope envelope;
    int version = 0;  ///< In the workspace's library; 0 for one that came from a file.
};

[[nodiscard]] NamedEnvelope parseEnvelope(const DecodedText& text);
[[nodiscard]] QJsonObject toJson(const NamedEnvelope& named);

[[nodiscard]] QString describe(const PartRule& rule);
[[nodiscard]] QString describe(const Departure& departure, const QString& unit);
[[nodiscard]] QJsonObject toJson(const Departure& departure);

}  // namespace sparkout
