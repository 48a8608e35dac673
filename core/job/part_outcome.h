#pragma once

#include "base/run_records.h"
#include "job/methods/part_decision.h"
#include "plunge/plunge_report.h"

// A part's record with the decision that followed, as JSON and in words.
namespace sparkout {

inline constexpr const char* decisionEventKind = "decision";

/// The numbers that the control is sent.
enum class PartVerdict { Unknown, Good, Bad };

struct PartOutcome {
    PartRecord part;
    QString pairing;  ///< Of wheel, material and part, for which what it teaches holds.
    PartFindings found;
    double raLowUm = gap;
    double raHighUm = gap;
    double chatterIndex = gap;
    double wearPctPart = gap;
    double coolantShare = 1;
    double jumpPct = 0;
    QStringList faults;  ///< Of "size", "form", "roughness", "burn" and "chatter".
    PartVerdict verdict = PartVerdict::Unknown;
    CutConditions before;  ///< What the decision changes.
    Decision decision;
    bool applied = false;  ///< By itself, and not as a recommendation.
};

[[nodiscard]] QString pairingOf(const PlungeJob& job);
/// Sets the faults and the verdict from the rest.
void judge(PartOutcome& outcome, const PlungeJob& job);

[[nodiscard]] QJsonObject toJson(const PartOutcome& outcome);
[[nodiscard]] PartOutcome outcomeFromJson(const QJsonObject& json);

[[nodiscard]] Severity severityOf(const PartOutcome& outcome);
[[nodiscard]] QString wordFor(Bound bound);
/// Empty if nothing changes.
[[nodiscard]] QString describeChanges(const PartOutcome& outcome);
/// Such as "Burn: 9 % margin; dress in 3 parts, for chatter."
[[nodiscard]] QString describeBounds(const PartOutcome& outcome);
/// All of it, with what was noticed.
[[nodiscard]] QString describe(const PartOutcome& outcome);
[[nodiscard]] QStringList outcomeColumns();
[[nodiscard]] QStringList outcomeCells(const PartOutcome& outcome);

}  // namespace sparkout
