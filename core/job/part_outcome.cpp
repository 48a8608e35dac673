#include "job/part_outcome.h"

#include "base/text.h"

#include <QJsonArray>

namespace sparkout {
namespace {

/// From here on the vibration marks the part. Dressing is asked for long before.
constexpr double markingChatterIndex = 3;

QStringList boundKeys() {
    return {"none", "range", "step", "burn", "force", "power", "roughness", "chatter", "time"};
}

QStringList verdictKeys() {
    return {"unknown", "good", "bad"};
}

template <typename Enum>
Enum enumOf(const QStringList& keys, const QJsonValue& key) {
    return static_cast<Enum>(std::max<qsizetype>(keys.indexOf(key.toString()), 0));
}

QJsonObject toJson(const CutConditions& cut) {
    return {{"rough_um_rev", cut.roughUmRev},
            {"fine_um_rev", cut.fineUmRev},
            {"work_rpm", cut.workRpm},
            {"back_off", cut.backOff},
            {"dress_overlap", cut.dressOverlap}};
}

CutConditions conditionsFromJson(const QJsonValue& json) {
    return {json["rough_um_rev"].toDouble(gap), json["fine_um_rev"].toDouble(gap),
            json["work_rpm"].toDouble(gap), json["back_off"].toBool(), json["dress_overlap"].toDouble(gap)};
}

/// Calls `visit` with each plain number of an outcome and its key.
template <typename Outcome, typename Visit>
void forEachNumber(Outcome& outcome, const Visit& visit) {
    visit("ra_um", outcome.found.raUm);
    visit("ra_low_um", outcome.raLowUm);
    visit("ra_high_um", outcome.raHighUm);
    visit("ra_deviation", outcome.found.raDeviation);
    visit("vibration", outcome.found.vibration);
    visit("chatter_index", outcome.chatterIndex);
    visit("wear_pct_part", outcome.wearPctPart);
    visit("coolant_share", outcome.coolantShare);
    visit("jump_pct", outcome.jumpPct);
    visit("parts_until_dress", outcome.decision.partsUntilDress);
    visit("next_burn_margin_pct", outcome.decision.burnMarginPct);
    visit("next_ra_um", outcome.decision.raUm);
    visit("next_force_n", outcome.decision.forceN);
    visit("next_power_w", outcome.decision.powerW);
}

QString describeFeedBound(const Decision& decision) {
    switch (decision.feedBound) {
    case Bound::Burn:
        return Text::tr("Burn: %1 % margin").arg(shownFixed(decision.burnMarginPct, 0));
    case Bound::Force:
        return Text::tr("Force: %1 N").arg(shown(decision.forceN, 3));
    case Bound::Power:
        return Text::tr("Power: %1 kW").arg(shown(decision.powerW / 1000, 3));
    case Bound::Chatter:
        return Text::tr("Chatter holds the feed back");
    case Bound::Step:
        return Text::tr("The feed rises step by step");
    default:
        return Text::tr("The feed is at the top of its range");
    }
}

QString wordsForFaults(const QStringList& faults) {
    const QHash<QString, QString> words{{"size", Text::tr("size")},
                                        {"form", Text::tr("form")},
                                        {"roughness", Text::tr("roughness")},
                                        {"burn", Text::tr("burn")},
                                        {"chatter", Text::tr("chatter")}};
    QStringList said;
    for (const QString& fault : faults)
        said.append(words.value(fault, fault));
    return said.join(", ");
}

}  // namespace

QString pairingOf(const PlungeJob& job) {
    return QStringList{QString::fromStdString(job.wheelName),
                       shown(job.wheel.diameterMm),
                       shown(job.wheel.speedMS),
                       QString::fromStdString(job.material),
                       shown(job.work.diameterMm),
                       shown(job.work.widthMm),
                       shown(job.work.stockUm)}
        .join('|');
}

void judge(PartOutcome& outcome, const PlungeJob& job) {
    const PartRecord& part = outcome.part;
    outcome.faults.clear();
    for (const auto& [fault, isThere] :
         {std::pair{"size", std::abs(part.stockLeftUm) > job.sizeToleranceUm},
          {"form", part.formUm > job.formLimitUm()},
          {"roughness", job.raLimitUm > 0 && outcome.found.raUm > job.raLimitUm},
          {"burn", job.adapt.on && part.burnMarginPct < 0},
          {"chatter", outcome.chatterIndex >= markingChatterIndex}}) {
        if (isThere)
            outcome.faults.append(fault);
    }
    const bool isKnown =
        !isGap(part.stockLeftUm + part.formUm) && (job.raLimitUm == 0 || !isGap(outcome.found.raUm));
    if (outcome.faults.isEmpty())
        outcome.verdict = isKnown ? PartVerdict::Good : PartVerdict::Unknown;
    else
        outcome.verdict = PartVerdict::Bad;
}

QJsonObject toJson(const PartOutcome& outcome) {
    const Decision& decision = outcome.decision;
    QJsonObject json = toJson(outcome.part);
    forEachNumber(outcome, [&json](const char* key, double value) { json[key] = value; });
    json["pairing"] = outcome.pairing;
    json["wheel_age"] = outcome.found.age;
    json["chatter_alarm"] = outcome.found.chatterAlarm;
    json["ground"] = toJson(outcome.found.ground);
    json["before"] = toJson(outcome.before);
    json["next"] = toJson(decision.next);
    json["faults"] = QJsonArray::fromStringList(outcome.faults);
    json["verdict"] = verdictKeys().at(static_cast<int>(outcome.verdict));
    json["dress"] = decision.dress;
    json["feed_limit"] = boundKeys().at(static_cast<int>(decision.feedBound));
    json["life_limit"] = boundKeys().at(static_cast<int>(decision.lifeBound));
    json["broken_limit"] = boundKeys().at(static_cast<int>(decision.broken));
    json["applied"] = outcome.applied;
    return json;
}

PartOutcome outcomeFromJson(const QJsonObject& json) {
    const PartRecord part = partFromJson(json);
    PartOutcome outcome{.part = part,
                        .pairing = json["pairing"].toString(),
                        .found = {conditionsFromJson(json["ground"]), json["wheel_age"].toInt(),
                                  part.cuttingPowerW, part.cuttingForceN, part.idlePowerW,
                                  part.coolantPowerW},
                        .faults = json["faults"].toVariant().toStringList(),
                        .verdict = enumOf<PartVerdict>(verdictKeys(), json["verdict"]),
                        .before = conditionsFromJson(json["before"]),
                        .decision = {.next = conditionsFromJson(json["next"]),
                                     .dress = json["dress"].toBool(),
                                     .feedBound = enumOf<Bound>(boundKeys(), json["feed_limit"]),
                                     .lifeBound = enumOf<Bound>(boundKeys(), json["life_limit"]),
                                     .broken = enumOf<Bound>(boundKeys(), json["broken_limit"])},
                        .applied = json["applied"].toBool()};
    outcome.found.chatterAlarm = json["chatter_alarm"].toBool();
    forEachNumber(outcome, [&json](const char* key, double& value) { value = json[key].toDouble(gap); });
    return outcome;
}

Severity severityOf(const PartOutcome& outcome) {
    // Size and burn have alarms of their own.
    if (outcome.faults.contains("roughness") || outcome.faults.contains("chatter"))
        return Severity::Alarm;
    return !outcome.faults.isEmpty() || outcome.jumpPct > 0 || outcome.coolantShare < 1 ||
                   outcome.decision.broken != Bound::None
               ? Severity::Warning
               : Severity::Info;
}

QString wordFor(Bound bound) {
    return QStringList{Text::tr("none"),      Text::tr("feed range"), Text::tr("largest step"),
                       Text::tr("burn"),      Text::tr("force"),      Text::tr("power"),
                       Text::tr("roughness"), Text::tr("chatter"),    Text::tr("time")}
        .at(static_cast<int>(bound));
}

QString describeChanges(const PartOutcome& outcome) {
    const CutConditions& was = outcome.before;
    const CutConditions& next = outcome.decision.next;
    QStringList changes;
    const auto add = [&changes](const QString& text, double from, double to) {
        if (shown(from, 3) != shown(to, 3))
            changes.append(text.arg(shown(from, 3), shown(to, 3)));
    };
    if (outcome.decision.dress)
        changes.append(Text::tr("dress with overlap %1").arg(shown(next.dressOverlap, 2)));
    add(Text::tr("rough %1 → %2 µm/rev"), was.roughUmRev, next.roughUmRev);
    add(Text::tr("work %1 → %2 rpm"), was.workRpm, next.workRpm);
    add(next.fineUmRev < was.fineUmRev ? Text::tr("fine %1 → %2 µm/rev, for roughness")
                                       : Text::tr("fine %1 → %2 µm/rev"),
        was.fineUmRev, next.fineUmRev);
    if (was.backOff != next.backOff)
        changes.append(next.backOff ? Text::tr("short spark-out")
                                    : Text::tr("full spark-out, for roughness"));
    return changes.join("; ");
}

QString describeBounds(const PartOutcome& outcome) {
    const Decision& decision = outcome.decision;
    const QString feed = describeFeedBound(decision);
    if (isGap(decision.partsUntilDress))
        return Text::tr("%1; no dressing is in sight.").arg(feed);
    if (decision.dress)
        return Text::tr("%1; dress now, for %2.").arg(feed, wordFor(decision.lifeBound));
    return (decision.partsUntilDress > 1
                ? Text::tr("%1; dress in %3 parts, for %2.")
                      .arg(feed, wordFor(decision.lifeBound), shown(decision.partsUntilDress))
                : Text::tr("%1; dress after the next part, for %2.").arg(feed, wordFor(decision.lifeBound)));
}

QString describe(const PartOutcome& outcome) {
    const QString changes = describeChanges(outcome);
    const QString number = QString::number(outcome.part.number);
    QStringList said{changes.isEmpty() ? Text::tr("After part %1: no change.").arg(number)
                                       : (outcome.applied ? Text::tr("After part %1: %2.")
                                                          : Text::tr("Recommended after part %1: %2."))
                                             .arg(number, changes),
                     describeBounds(outcome)};
    if (!outcome.faults.isEmpty())
        said.append(Text::tr("That part is bad in %1.").arg(wordsForFaults(outcome.faults)));
    if (std::abs(outcome.jumpPct) > 0)
        said.append(
            Text::tr("It took %1 % of the power that was expected: batch or dresser may have changed.")
                .arg(shownFixed(100 + outcome.jumpPct, 0)));
    if (outcome.coolantShare < 1)
        said.append(Text::tr("The coolant is at %1 % of its usual drag, so more margin to burn is kept.")
                        .arg(shownFixed(100 * outcome.coolantShare, 0)));
    if (outcome.decision.broken != Bound::None)
        said.append(Text::tr("Nothing within the job's ranges is sure to keep the limit of %1.")
                        .arg(wordFor(outcome.decision.broken)));
    return said.join(' ');
}

QStringList outcomeColumns() {
    return {Text::tr("Part"),        Text::tr("Time (s)"), Text::tr("Stock (µm)"),
            Text::tr("To burn (%)"), Text::tr("Ra (µm)"),  Text::tr("Chatter"),
            Text::tr("Verdict"),     Text::tr("Limit"),    Text::tr("Next part")};
}

QStringList outcomeCells(const PartOutcome& outcome) {
    const QStringList verdicts{Text::tr("not known"), Text::tr("good"), wordsForFaults(outcome.faults)};
    return {QString::number(outcome.part.number),
            shownFixed(outcome.part.cycleS, 1),
            shownFixed(outcome.part.stockLeftUm, 1),
            shownFixed(outcome.part.burnMarginPct, 0),
            shownFixed(outcome.found.raUm, 2),
            shownFixed(outcome.chatterIndex, 1),
            verdicts.at(static_cast<int>(outcome.verdict)),
            wordFor(outcome.decision.dress ? outcome.decision.lifeBound : outcome.decision.feedBound),
            describeChanges(outcome)};
}

}  // namespace sparkout
