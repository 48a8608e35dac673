#include "job/advice_report.h"

#include "base/text.h"
#include "knowledge/model_report.h"

#include <QJsonArray>

namespace sparkout {

namespace {

QString chanceText(double probability) {
    return probability < 0.001 ? Text::tr("under 0.1 %")
                               : shown(100 * probability, probability < 0.995 ? 2 : 3) + " %";
}

QString describeLimit(const LobeSetup& job, CutLimit limit) {
    const AdviceJob& advice = job.advice;
    return QStringList{Text::tr("nothing"),
                       Text::tr("the accepted risk of chatter, %1 %").arg(shown(advice.riskPct)),
                       Text::tr("a cut that chattered near here"),
                       Text::tr("the machine's power, %1 kW").arg(shown(job.powerKw)),
                       Text::tr("the force limit, %1 N").arg(shown(advice.forceLimitN)),
                       Text::tr("the threshold of burn"),
                       Text::tr("the roughness limit, Ra %1 µm").arg(shown(advice.raLimitUm)),
                       Text::tr("the depths that the job, the machine or the largest step allow"),
                       Text::tr("the speeds that the machine has"),
                       Text::tr("the model's ranges of depth and speed")}
        .at(static_cast<int>(limit));
}

Evidence evidenceOf(const NamedSetup& job, const NamedModel& named) {
    const KnowledgeModel& model = named.model;
    Evidence evidence;
    if (const auto feed = model.withRole(FactorRole::Feed); feed && !model.grinding)
        evidence[*feed] = stateFor(job.name + ", feed_mm", model.factors[*feed], shown(job.setup.feedMm, 12));
    for (const auto& [name, text] : job.setup.advice.given) {
        const std::size_t factor =
            findFactor(job.name + ", advice.given", model, QString::fromStdString(name));
        if (model.factors[factor].role != FactorRole::None)
            throw Error({job.name, 0, "advice.given"},
                        Text::tr("%1 follows from the job and the advice, and cannot be given")
                            .arg(nameOf(model.factors[factor])));
        evidence[factor] =
            stateFor(job.name + ", advice.given", model.factors[factor], QString::fromStdString(text));
    }
    return evidence;
}

QStringList reasonsOfKnowledge(const Adviser& adviser, const Condition& condition) {
    const KnowledgeModel& model = adviser.model();
    const int cuts = adviser.cutsAt(condition.point);
    QStringList reasons{Text::tr("Ks is expected to be %1 N/mm², and to pass %2 with the accepted risk.")
                            .arg(shown(condition.ksNMm2, 4), shown(condition.cautiousKsNMm2, 4))};
    reasons.append(cuts > 0 ? Text::tr("Cuts learned at about this condition: %1.").arg(cuts)
                            : Text::tr("No cut has been learned at about this condition."));
    if (model.roughPrior && model.batches.empty())
        reasons.back() += ' ' + Text::tr("The model is a rough prior.");
    QStringList open;
    for (const std::size_t parent : model.factors[model.withRole(FactorRole::Ks).value_or(0)].parents) {
        const Factor& factor = model.factors[parent];
        const auto isGiven = [&factor](const auto& entry) {
            return QString::fromStdString(entry.first).compare(nameOf(factor), Qt::CaseInsensitive) == 0;
        };
        if (factor.role == FactorRole::None && factor.states.size() > 1 &&
            std::ranges::none_of(adviser.setup().advice.given, isGiven))
            open.append(nameOf(factor));
    }
    if (!open.isEmpty())
        reasons.append(Text::tr("The job leaves %1 open, so Ks is that of any.").arg(open.join(", ")));
    return reasons;
}

QStringList reasonsOfModes(const LobeSetup& job) {
    const AdviceJob& advice = job.advice;
    QStringList reasons{
        Text::tr("The modes may be off by %1 % in frequency, %2 % in damping and %3 % in stiffness.")
            .arg(shown(advice.frequencyErrorPct), shown(advice.dampingErrorPct),
                 shown(advice.stiffnessErrorPct))};
    if (const auto chattered = std::ranges::count(job.testCuts, true, &TestCut::chattered);
        !job.testCuts.empty())
        reasons.back() += ' ' + Text::tr("Cuts that narrow this: %1 stable, and %2 that chattered.")
                                    .arg(std::ssize(job.testCuts) - chattered)
                                    .arg(chattered);
    return reasons;
}

}  // namespace

Adviser adviserFor(const NamedSetup& job, const NamedModel& model, const PushRange& range,
                   const ShareReport& report) {
    requireUsable(job.name, job.setup);
    const auto ks = model.model.withRole(FactorRole::Ks);
    if (!ks)
        throw Error({model.name}, Text::tr("no factor has the role Ks, so the model can give no advice"));
    if (model.model.grinding != (job.setup.process == CuttingProcess::Grinding))
        throw Error({job.name, 0, "advice.model"},
                    (model.model.grinding ? Text::tr("%1 is a model of grinding, and this job is none")
                                          : Text::tr("%1 is no model of grinding"))
                        .arg(inQuotes(model.name)));
    std::vector<LearnedTable> tables = usableTables(model.name, model.model);
    const Evidence evidence = evidenceOf(job, model);
    static_cast<void>(queryModel(model.name, model.model, tables, *ks, evidence));
    return {job.setup, KsForecast(job.setup, model.model, std::move(tables), evidence), range, report};
}

CutMapping mappingOf(const LobeSetup& job, const KnowledgeModel& model) {
    CutMapping mapping{.usual = {{"feed", shown(job.feedMm, 12)}, {"diameter", shown(job.diameterMm, 12)}}};
    if (model.grinding)
        mapping.usual.insert({{"width", shown(job.advice.work.widthMm, 12)},
                              {"wheel_speed", shown(job.advice.wheel.speedMS, 12)},
                              {"thrust_ratio", shown(1 / job.advice.wheel.forceRatio, 12)}});
    for (const auto& [name, text] : job.advice.given)
        mapping
            .usual[nameOf(model.factors[findFactor("advice.given", model, QString::fromStdString(name))])] =
            QString::fromStdString(text);
    return mapping;
}

QString keyOf(CutLimit limit) {
    return QStringList{"none", "chatter",   "test_cut", "power", "force",
                       "burn", "roughness", "depth",    "speed", "model"}
        .at(static_cast<int>(limit));
}

QString wordFor(CutLimit limit) {
    return QStringList{Text::tr("none"),         Text::tr("chatter"),     Text::tr("test cut"),
                       Text::tr("power"),        Text::tr("force"),       Text::tr("burn"),
                       Text::tr("roughness"),    Text::tr("depth range"), Text::tr("speed range"),
                       Text::tr("model's range")}
        .at(static_cast<int>(limit));
}

QString describe(const CutPoint& point, const LobeSetup& job) {
    return job.process == CuttingProcess::Grinding
               ? Text::tr("%1 µm/rev at %2 rpm").arg(shown(1000 * point.depthMm, 4), shown(point.rpm))
               : Text::tr("%1 mm at %2 rpm").arg(shown(point.depthMm, 4), shown(point.rpm));
}

QStringList reasonsFor(const Adviser& adviser, const Condition& condition) {
    const LobeSetup& job = adviser.setup();
    QStringList reasons{
        Text::tr("It removes %1 mm³/s, and the chance of chatter is %2.")
            .arg(shown(condition.removalMm3S, 4), chanceText(condition.chatterProbability)),
        Text::tr("What keeps it from being deeper: %1.").arg(describeLimit(job, condition.limit))};
    reasons += reasonsOfKnowledge(adviser, condition);
    reasons += reasonsOfModes(job);
    reasons.append(Text::tr("Allow for a thrust of %1 N and %2 kW.")
                       .arg(shown(condition.forceN, 3), shown(condition.powerKw, 3)));
    if (job.process == CuttingProcess::Grinding) {
        reasons.append(Text::tr("The margin to burn is %1 %, and Ra about %2 µm.")
                           .arg(shownFixed(condition.burnMarginPct, 0), shown(condition.raUm, 2)));
        return reasons;
    }
    return reasons;
}

QString describeLargeStep(const Adviser& adviser, const CutPoint& now, const CutPoint& next) {
    const LobeSetup& job = adviser.setup();
    constexpr double rounding = 1.000001;
    if (!(next.depthMm > rounding * now.depthMm * (1 + job.advice.depthStepPct / 100) ||
          std::abs(next.rpm - now.rpm) > rounding * now.rpm * job.advice.speedStepPct / 100))
        return {};
    QStringList said{
        Text::tr("This is a large step, from %1 to %2.").arg(describe(now, job), describe(next, job))};
    if (next.depthMm > 1.05 * now.depthMm && now.depthMm > 0)
        said.append(Text::tr("It is %1 times as deep.").arg(shown(next.depthMm / now.depthMm, 2)));
    if (adviser.cutsAt(next) == 0)
        said.append(Text::tr("No cut has been learned at about this condition."));
    if (job.testCuts.empty())
        said.append(Text::tr("No cut has shown that the modes are those of this tool."));
    return said.join(' ');
}

QString describeBlocks(const Adviser& adviser, const Advice& advice) {
    std::map<CutLimit, std::vector<double>> speedsBlocked;
    for (const Condition& condition : advice.bySpeed)
        speedsBlocked[condition.limit].push_back(condition.point.rpm);
    QStringList blocks;
    for (const auto& [limit, rpm] : speedsBlocked)
        blocks.append(Text::tr("%1 (at %2 of the %3 speeds, between %4 and %5 rpm)")
                          .arg(describeLimit(adviser.setup(), limit), QString::number(rpm.size()),
                               QString::number(advice.bySpeed.size()), shown(rpm.front()),
                               shown(rpm.back())));
    return (adviser.setup().process == CuttingProcess::Grinding
                ? Text::tr("No condition is feasible. A light cut has the higher Ks, and may chatter. What "
                           "blocks the rest: %1.")
                : Text::tr("No condition is feasible. What blocks even the lightest cut: %1."))
        .arg(blocks.join("; "));
}

QJsonObject toJson(const Adviser& adviser, const Condition& condition) {
    return {{"rpm", condition.point.rpm},
            {"depth_mm", condition.point.depthMm},
            {"chatter_probability", condition.chatterProbability},
            {"removal_mm3_s", condition.removalMm3S},
            {"ks_n_mm2", condition.ksNMm2},
            {"cautious_ks_n_mm2", condition.cautiousKsNMm2},
            {"force_n", condition.forceN},
            {"power_kw", condition.powerKw},
            {"burn_margin_pct", condition.burnMarginPct},
            {"ra_um", condition.raUm},
            {"limit", keyOf(condition.limit)},
            {"reasons", QJsonArray::fromStringList(reasonsFor(adviser, condition))}};
}

QStringList conditionColumns(const LobeSetup& job) {
    return {Text::tr("Speed (rpm)"),
            job.process == CuttingProcess::Grinding ? Text::tr("Infeed (mm/rev)") : Text::tr("Depth (mm)"),
            Text::tr("Removal (mm³/s)"), Text::tr("Chatter"), Text::tr("Limit")};
}

QStringList conditionCells(const Condition& condition) {
    return {shown(condition.point.rpm), shown(condition.point.depthMm), shown(condition.removalMm3S, 4),
            chanceText(condition.chatterProbability), wordFor(condition.limit)};
}

}  // namespace sparkout
