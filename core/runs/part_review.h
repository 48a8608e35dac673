#pragma once

#include "runs/files/envelope_file.h"
#include "runs/span_review.h"

namespace sparkout {

// Runs split into parts, and the parts held against the envelope of good ones.

/// What is left empty is worked out from the first run.
struct SplitChoice {
    QString splitBy;  ///< A channel, a counter, a state track, or `TRACK=STATE`.
    std::optional<double> threshold;
    std::optional<double> pauseS;
    bool wholeRuns = false;  ///< Each run is one part, from its first contact to its last.
    QString channel;         ///< The one to compare.
    QString stagesBy;
    std::optional<NamedEnvelope> envelope;  ///< Its rule and channel take the place of those above.
};

struct PartStage {
    QString name;
    double fromS = 0;
    double toS = 0;
};

struct RunPart {
    qint64 runId = 0;
    int number = 0;  ///< From 1 in each run.
    PartTrace trace;
    double mean = gap;
    double peak = gap;
    std::vector<PartStage> stages;
};

struct PartSet {
    PartRule rule;
    QString channel;
    QString unit;
    double stepS = 0;
    std::vector<RunPart> parts;
    QStringList notes;
};

/// Throws if there is no part.
[[nodiscard]] PartSet splitRuns(const Database& workspace, const std::vector<qint64>& runIds,
                                const SplitChoice& choice, Progress& progress);

inline constexpr double usualEnvelopeMarginPct = 10;

/// `good` are places in the set.
[[nodiscard]] NamedEnvelope envelopeOfParts(const PartSet& set, const std::vector<std::size_t>& good,
                                            double marginPct);

[[nodiscard]] std::optional<NamedEnvelope> findStoredEnvelope(const Database& workspace, const QString& name);
/// Returns its version.
int storeEnvelope(const Database& workspace, const QString& name, NamedEnvelope envelope);

[[nodiscard]] QStringList runPartColumns(const PartSet& set);
[[nodiscard]] QStringList runPartCells(const RunPart& part);
/// Whether it keeps to the envelope, or where it first leaves it.
[[nodiscard]] QString verdictOf(const RunPart& part, const NamedEnvelope& envelope);

}  // namespace sparkout
