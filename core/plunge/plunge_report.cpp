#include "plunge/plunge_report.h"

#include "base/text.h"
#include "signal/statistics.h"

#include <numbers>

namespace sparkout {
namespace {

constexpr std::array<std::pair<const char*, double PartRecord::*>, 24> partNumbers{
    {{"sharpness_n_um", &PartRecord::sharpnessNUm},
     {"coolant_force_n", &PartRecord::coolantForceN},
     {"stiffness_n_um", &PartRecord::stiffnessNUm},
     {"cycle_s", &PartRecord::cycleS},
     {"diameter_mm", &PartRecord::diameterMm},
     {"stock_left_um", &PartRecord::stockLeftUm},
     {"energy_j_mm3", &PartRecord::energyJMm3},
     {"peak_force_n", &PartRecord::peakForceN},
     {"depth_um", &PartRecord::depthUm},
     {"parts_until_dress", &PartRecord::partsUntilDress},
     {"planned_s", &PartRecord::plannedS},
     {"period_s", &PartRecord::periodS},
     {"lag_ratio", &PartRecord::lagRatio},
     {"runout_um", &PartRecord::runoutUm},
     {"form_um", &PartRecord::formUm},
     {"work_rpm", &PartRecord::workRpm},
     {"fine_um_rev", &PartRecord::fineUmRev},
     {"spark_out_rev", &PartRecord::sparkOutRev},
     {"true_depth_um", &PartRecord::trueDepthUm},
     {"cutting_power_w", &PartRecord::cuttingPowerW},
     {"cutting_force_n", &PartRecord::cuttingForceN},
     {"burn_margin_pct", &PartRecord::burnMarginPct},
     {"idle_power_w", &PartRecord::idlePowerW},
     {"coolant_power_w", &PartRecord::coolantPowerW}}};

/// The median over the last two revolutions of roughing, when the cut is at its steadiest.
double lateInRoughing(const PartPolls& trace, const std::vector<double>& values) {
    const auto pollAt = [&](double timeS) {
        return values.begin() + (std::ranges::lower_bound(trace.timesS, timeS) - trace.timesS.begin());
    };
    const double endS = std::fmin(trace.endsS[0], trace.endsS[3]);
    return quantile({pollAt(endS - 2 * trace.revolutionS), pollAt(endS)}, 0.5);
}

}  // namespace

PartRecord withResults(PartRecord part, const PartPolls& trace, const PartFit& fit, const PlungeJob& job) {
    const Workpiece& work = job.work;
    part.sharpnessNUm = fit.sharpnessNUm;
    part.coolantForceN = fit.coolantForceN;
    part.stiffnessNUm = fit.stiffnessNUm;
    part.cycleS = trace.cycleS;
    part.stockLeftUm = fit.stockLeftUm;
    part.diameterMm = work.diameterMm + fit.stockLeftUm / (work.internal ? -500 : 500);
    part.energyJMm3 = trace.energyJ / (std::numbers::pi * work.diameterMm * work.widthMm *
                                       (fit.blankStockUm - fit.stockLeftUm) / 1000);
    part.peakForceN = quantile(trace.forceN, 0.95);
    part.lagRatio = fit.isGood() ? fit.plant.deflectionUm(job.roughUmRev) / job.roughUmRev : gap;
    part.runoutUm = fit.runoutUm;
    part.formUm = fit.formUm;
    part.workRpm = 60 / trace.revolutionS;
    part.fineUmRev = trace.cycle ? trace.cycle->fineUmRev : gap;
    part.sparkOutRev = (trace.endsS[3] - trace.endsS[2]) / trace.revolutionS;
    part.trueDepthUm = lateInRoughing(trace, trace.depthsUm);
    if (!(part.trueDepthUm > 0))  // The gauge was not yet on the work.
        part.trueDepthUm =
            trace.cycle ? trace.cycle->roughUmRev * lateInRoughing(trace, trace.overrideShares) : gap;
    part.cuttingPowerW = lateInRoughing(trace, trace.cuttingW);
    part.cuttingForceN = lateInRoughing(trace, trace.forceN) -
                         std::fmax(job.forceFromPower ? job.coolantForceN : fit.coolantForceN, 0);
    const GrindingCut cut{job.wheel, work, part.trueDepthUm,
                          job.workSpeedMS * job.revolutionS() / trace.revolutionS};
    part.burnMarginPct = cut.burnMarginPct(part.cuttingPowerW / cut.powerW(1));
    part.idlePowerW = trace.idlePowerW;
    part.coolantPowerW = trace.coolantW;
    return part;
}

void Production::add(const PartRecord& part, const PlungeJob& job) {
    const int isGood = std::abs(part.stockLeftUm) <= job.sizeToleranceUm ? 1 : 0;
    ++parts;
    good += isGood;
    if (!isGap(part.periodS)) {
        timedGood += isGood;
        timedS += part.periodS;
    }
}

QJsonObject toJson(const PartRecord& part) {
    QJsonObject json{{"part", part.number}, {"after_dress", part.afterDress}, {"cycle", part.cycle}};
    for (const auto& [key, value] : partNumbers)
        json[key] = part.*value;
    return json;
}

PartRecord partFromJson(const QJsonObject& json) {
    PartRecord part{json["part"].toInt(), json["after_dress"].toBool(), json["cycle"].toString()};
    for (const auto& [key, value] : partNumbers)
        part.*value = json[key].toDouble(gap);
    return part;
}

QStringList partColumns() {
    return {Text::tr("Part"),
            Text::tr("Cycle"),
            Text::tr("Time (s)"),
            Text::tr("Diameter (mm)"),
            Text::tr("Sharpness (N/µm)"),
            Text::tr("Energy (J/mm³)"),
            Text::tr("Depth (µm)"),
            Text::tr("Wheel")};
}

QStringList partCells(const PartRecord& part) {
    return {QString::number(part.number),     part.cycle,
            shownFixed(part.cycleS, 2),       shownFixed(part.diameterMm, 4),
            shownFixed(part.sharpnessNUm, 2), shownFixed(part.energyJMm3, 1),
            shownFixed(part.depthUm, 2),      part.afterDress ? Text::tr("just dressed") : QString()};
}

QString describePart(const PartRecord& part) {
    return Text::tr("Part %1: %2 s, Ø%3 mm, sharpness %4 N/µm.")
        .arg(QString::number(part.number), shownFixed(part.cycleS, 2), shownFixed(part.diameterMm, 4),
             shown(part.sharpnessNUm, 3));
}

QString describeMiss(const PartRecord& part, bool foreseen) {
    if (isGap(part.stockLeftUm))
        return Text::tr("The gauge gave no size for part %1. Measure it.").arg(part.number);
    QString text = part.stockLeftUm < 0
                       ? Text::tr("Part %1 is out of tolerance: %2 µm too much was ground off.")
                       : Text::tr("Part %1 is out of tolerance: %2 µm of stock is left.");
    if (foreseen)
        text += ' ' + Text::tr("That was planned, because the machine was not yet known. Grind it again.");
    return text.arg(part.number).arg(shownFixed(std::abs(part.stockLeftUm), 1));
}

QString describe(const NextCycle& next, const PlungeJob& job) {
    const CyclePlan& plan = next.plan.value();
    QString text =
        Text::tr("Next part: %1, %2 s").arg(wordFor(next.mode).toLower(), shownFixed(plan.timeS(), 2));
    if (next.fallback != Fallback::None)
        text += Text::tr(", because %1").arg(describe(next.fallback));
    text = Text::tr("%1.").arg(text);
    if (plan.cycle.roughUmRev < job.roughUmRev)
        text += ' ' +
                Text::tr("Roughing is lowered to %1 µm/rev, to give the part the revolutions that it needs.")
                    .arg(shown(plan.cycle.roughUmRev, 3));
    return text;
}

QString describeForecast(double partsUntilDress) {
    if (isGap(partsUntilDress))
        return Text::tr("No forecast yet: it needs a force limit, and three parts that show dulling.");
    return partsUntilDress > 0 ? Text::tr("Parts left until dressing: about %1.").arg(shown(partsUntilDress))
                               : Text::tr("The wheel needs dressing.");
}

std::vector<Figure> listFigures(const ProcessFigures& figures) {
    return {{"removal_rate_mm3_mm_s", Text::tr("Removal rate Q′"), figures.removalRateMm2S, "mm³/(mm·s)"},
            {"chip_thickness_um", Text::tr("Chip thickness"), figures.chipThicknessUm, "µm"},
            {"speed_ratio", Text::tr("Speed ratio"), figures.speedRatio, {}},
            {"work_rpm", Text::tr("Work rotation"), figures.workRpm, "rpm"},
            {"rpm_ratio", Text::tr("Rpm ratio"), figures.rpmRatio, {}},
            {"equivalent_diameter_mm", Text::tr("Equivalent Ø"), figures.equivalentDiameterMm, "mm"},
            {"contact_length_mm", Text::tr("Contact length"), figures.contactLengthMm, "mm"},
            {"dress_overlap", Text::tr("Dress overlap"), figures.dressOverlap, {}},
            {"normal_force_n", Text::tr("Normal force"), figures.normalForceN, "N"},
            {"power_w", Text::tr("Cutting power"), figures.powerW, "W"},
            {"energy_j_mm3", Text::tr("Specific energy"), figures.energyJMm3, "J/mm³"},
            {"burn_energy_j_mm3", Text::tr("Burn threshold"), figures.burnEnergyJMm3, "J/mm³"},
            {"burn_margin_pct", Text::tr("Burn margin"), figures.burnMarginPct, "%"}};
}

QStringList processWarnings(const PlungeJob& job) {
    const ProcessFigures figures = processFigures(job);
    const PlungeJob defaults;
    QStringList warnings;
    if (figures.burnMarginPct < 0)
        warnings.append(
            job.wheel.burnFactor == defaults.wheel.burnFactor &&
                    job.wheel.burnBaseJMm3 == defaults.wheel.burnBaseJMm3
                ? Text::tr("Roughing would burn the work, by the default constants for alumina on steel.")
                : Text::tr("Roughing would burn the work."));
    if (figures.grindsLobes)
        warnings.append(Text::tr("The wheel turns %1 times per turn of the work, which grinds %2 lobes. "
                                 "Change a speed a little.")
                            .arg(shownFixed(figures.rpmRatio, 2), shownFixed(figures.rpmRatio, 0)));
    if (job.forceLimitN > 0 && figures.normalForceN > job.forceLimitN)
        warnings.append(
            Text::tr("The roughing force, %1 N, is above the limit.").arg(shown(figures.normalForceN, 4)));
    return warnings;
}

QStringList cycleColumns() {
    return {Text::tr("Rough (s)"),     Text::tr("Semi (s)"),  Text::tr("Fine (s)"),
            Text::tr("Spark-out (s)"), Text::tr("Total (s)"), Text::tr("Last fine (µm)"),
            Text::tr("Step (µm)")};
}

QStringList cycleCells(const CyclePlan& plan) {
    QStringList cells;
    for (const double value : {plan.stageS(0), plan.stageS(1), plan.stageS(2), plan.stageS(3), plan.timeS(),
                               plan.run.lastFineDepthUm, plan.run.stepUm})
        cells.append(shownFixed(value, 2));
    return cells;
}

QString describeSaving(const CyclePlan& conventional, const CyclePlan& compensated) {
    const double savedPct = 100 * (1 - compensated.timeS() / conventional.timeS());
    return savedPct > 0 ? Text::tr("Compensation saves %1 % of the time.").arg(shownFixed(savedPct, 0))
                        : Text::tr("Compensation saves no time on this job.");
}

QString describe(RateState state) {
    return QStringList{Text::tr("Between parts"), Text::tr("Approach"), Text::tr("Holding depth"),
                       Text::tr("Finishing"), Text::tr("DRESS WANTED")}
        .at(static_cast<int>(state));
}

QString describe(Fallback fallback) {
    return QStringList{{},
                       Text::tr("no part has been measured yet"),
                       Text::tr("the wheel was just dressed"),
                       Text::tr("the last part gave a poor fit"),
                       Text::tr("the last part was not seen whole"),
                       Text::tr("the feed override is not at 100 %"),
                       Text::tr("at this uncertainty compensation gains no time"),
                       Text::tr("the last part was out of tolerance")}
        .at(static_cast<int>(fallback));
}

QString describe(FitProblem problem) {
    return QStringList{
        {},
        Text::tr("there is too little cutting in the signals; two revolutions of it are needed"),
        Text::tr("the depth of cut hardly changes, so sharpness and coolant force cannot be told apart"),
        Text::tr("the force does not rise with the depth of cut; check its sign, and the work's rpm"),
        Text::tr("the force scatters too much about a line; check the work's rpm, and the gauge"),
        Text::tr("the gauge does not follow the feeds; check its scale, the stages and the work's rpm"),
        Text::tr("the power shows no clear rise or fade; the log needs a whole conventional cycle, and the "
                 "right rpm")}
        .at(static_cast<int>(problem));
}

QString describe(const PlungeFit& fit) {
    if (!fit.isGood())
        return Text::tr("No fit: %1.").arg(describe(fit.problem));
    if (isGap(fit.sharpnessNUm))
        return Text::tr("α/K %1 ± %2 %, time constant %3 s, power filter %4 s.")
            .arg(shown(fit.lagRev, 4), shownFixed(fit.errorPct, 1), shown(fit.timeConstantS(), 3),
                 shownFixed(fit.powerFilterS, 3));
    QString text =
        Text::tr("Sharpness %1 N/µm ± %2 %, coolant force %3 N")
            .arg(shown(fit.sharpnessNUm, 4), shownFixed(fit.errorPct, 1), shownFixed(fit.coolantForceN, 1));
    if (!isGap(fit.stiffnessNUm))
        text += Text::tr(", stiffness %1 N/µm").arg(shown(fit.stiffnessNUm, 3));
    return text + '.';
}

QString describe(const BurnFit& fit) {
    return Text::tr("u0 %1 J/mm³%2, B %3. Burnt parts under the threshold: %4. Sound parts over it: %5.")
        .arg(shown(fit.baseJMm3, 4),
             fit.baseKept ? Text::tr(" (kept: the conditions are too alike to fit it)") : QString(),
             shown(fit.factor, 4), QString::number(fit.burntCalledSound),
             QString::number(fit.soundCalledBurnt));
}

}  // namespace sparkout
