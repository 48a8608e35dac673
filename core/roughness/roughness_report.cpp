#include "roughness/roughness_report.h"

#include "base/text.h"
#include "machine/signal_roles.h"
#include "text/json_document.h"

#include <QJsonArray>

namespace sparkout {

namespace {

constexpr double smoothestUsualUm = 0.002;
constexpr double roughestUsualUm = 50;
constexpr double mostUsualPeakRatio = 30;

QString describeProblem(const TraceResult& result) {
    return QStringList{
        {},
        Text::tr("samples of the gauge are missing, or too slow for the wheel's frequency"),
        Text::tr("the gauge did not travel steadily"),
        Text::tr("the wheel's speed is not known, or too low for this trace"),
        Text::tr("a signal of the gauge does not move"),
        Text::tr("the gauge travels too fast for the cut-off"),
        Text::tr(
            "the gauge travelled at %1 mm/s with the wheel at %2 rpm, which the calibration was not made for")
            .arg(shown(result.travelMmS, 3), shownFixed(result.wheelRpm, 0)),
        Text::tr("the size jumps within the trace, as when the gauge swings in"),
        Text::tr("the arm's sensor gives nothing but noise; check its cable and supply"),
        Text::tr("the arm's sensor is at the end of its range"),
        Text::tr("the probe bounces on the work, or is struck")}
        .at(static_cast<int>(result.problem));
}

QStringList traceProblemKeys() {
    return {{},           "samples-missing", "unsteady", "no-wheel-speed", "flat",    "too-coarse",
            "other-band", "disturbed",       "dead",     "clipped",        "bouncing"};
}

QStringList stageKeys() {
    return {"idle", "approach", "rough", "semi", "fine", "spark-out", "dressing", "gauging"};
}

}  // namespace

std::vector<Figure> listFigures(const RoughnessParameters& parameters, const CoreRoughness& core) {
    std::vector<Figure> figures;
    for (const auto& [name, value] : {std::pair{"Ra", parameters.ra},
                                      {"Rq", parameters.rq},
                                      {"Rz", parameters.rz},
                                      {"Rt", parameters.rt},
                                      {"Rp", parameters.rp},
                                      {"Rv", parameters.rv},
                                      {"RzJIS", parameters.rzJis},
                                      {"RSm", parameters.rsm},
                                      {"Rk", core.rk},
                                      {"Rpk", core.rpk},
                                      {"Rvk", core.rvk}})
        figures.push_back({name, name, value, "µm"});
    figures.push_back({"Rsk", "Rsk", parameters.rsk, {}});
    figures.push_back({"Rku", "Rku", parameters.rku, {}});
    return figures;
}

QString describe(const Evaluation& evaluation, const EvaluationSettings& settings) {
    const EvaluationWindow& window = evaluation.window;
    QStringList parts{settings.standard == RoughnessStandard::Iso4287 ? "ISO 4287" : "ISO 21920-2",
                      settings.cutoffMm > 0 ? QString("λc %1 mm").arg(shown(settings.cutoffMm))
                                            : Text::tr("no λc filter")};
    if (settings.shortCutoffUm > 0)
        parts.append(QString("λs %1 µm").arg(shown(settings.shortCutoffUm)));
    parts.append(Text::tr("%1 to %2 mm, sampling lengths: %3")
                     .arg(shownFixed(evaluation.primary.xMm(window.first), 3),
                          shownFixed(evaluation.primary.xMm(window.first + window.count - 1), 3))
                     .arg(window.samplingLengths));
    return parts.join(", ");
}

QStringList plausibilityWarnings(const Evaluation& evaluation, const EvaluationSettings& settings) {
    const RoughnessParameters& found = evaluation.parameters;
    const double stepUm = evaluation.primary.stepUm;
    QStringList warnings;
    if (found.ra < smoothestUsualUm || found.ra > roughestUsualUm)
        warnings.append(
            Text::tr("An Ra of %1 µm is implausible for a machined surface. Check the heights' unit.")
                .arg(shown(found.ra, 3)));
    if (stepUm < 0.01 || stepUm > 50 || found.rsm < 2 * found.ra)
        warnings.append(Text::tr("A step of %1 µm is implausible for this profile. Check the units.")
                            .arg(shown(stepUm, 3)));
    if (found.rt > mostUsualPeakRatio * found.ra)
        warnings.append(Text::tr("Rt is %1 times Ra: an edge, a groove or dirt may lie in the window.")
                            .arg(shownFixed(found.rt / found.ra, 0)));
    const EvaluationWindow& window = evaluation.window;
    const auto marginUm =
        stepUm * static_cast<double>(
                     std::min(window.first, evaluation.primary.size() - window.first - window.count) + 1);
    if (marginUm < 490 * settings.cutoffMm)
        warnings.append(
            Text::tr("The window comes within half a cut-off of an end, where the filter is less sure."));
    if (settings.standard == RoughnessStandard::Iso4287 && std::abs(found.rp - found.rv) > found.rz)
        warnings.append(Text::tr("The profile does not cross its mean line. Level or filter it."));
    return warnings;
}

QString describe(const RoughnessEstimate& estimate, CalibratedParameter parameter) {
    return Text::tr("%1 %2 µm (95 %: %3 to %4)")
               .arg(keyOf(parameter), shown(estimate.valueUm, 3), shown(estimate.lowUm, 3),
                    shown(estimate.highUm, 3)) +
           (estimate.inRange ? QString() : Text::tr(", outside the calibrated range"));
}

void RoughnessWatch::applyTo(RoughnessMonitor& monitor) const {
    monitor.calibrate(setup(),
                      calibration ? std::optional(fitCalibration(*calibration).chosen) : std::nullopt);
}

std::vector<CalibrationPoint> RoughnessWatch::pointsAmong(const std::vector<LabValue>& labs) const {
    std::vector<CalibrationPoint> points;
    for (const LabValue& lab : labs) {
        if (calibration && lab.calibrationName == calibration->name && lab.parameter == setup().parameter)
            points.push_back(lab.point);
    }
    return points;
}

Severity RoughnessRecord::severity() const {
    const bool judged = result.ofPart && toleranceUm > 0;
    if (judged && result.estimate.valueUm > toleranceUm)
        return Severity::Alarm;
    // A gauge swings in during roughing, on every part.
    const bool isUsual =
        result.problem == TraceProblem::Disturbed && result.place.stage == PlungeStage::Rough;
    const bool unsure = (result.problem != TraceProblem::None && !isUsual) ||
                        (judged && !(result.estimate.highUm <= toleranceUm && result.estimate.inRange));
    return unsure ? Severity::Warning : Severity::Info;
}

RoughnessRecord recordOf(TraceResult result, const RoughnessWatch& watch) {
    return {std::move(result),
            watch.calibration ? titleOf(*watch.calibration) : QString(),
            watch.setup().parameter,
            watch.toleranceUm,
            gap,
            watch.calibration ? watch.calibration->name : QString()};
}

QJsonObject toJson(const RoughnessRecord& record) {
    const TraceResult& result = record.result;
    return {{"part", result.place.part},
            {"part_on_wheel", result.place.partOnWheel},
            {"stage", stageKeys().at(static_cast<int>(result.place.stage))},
            {"of_part", result.ofPart},
            {"from_s", result.place.fromS},
            {"to_s", result.place.toS},
            {"problem", traceProblemKeys().at(static_cast<int>(result.problem))},
            {"length_mm", result.lengthMm},
            {"travel_mm_s", result.travelMmS},
            {"wheel_rpm", result.wheelRpm},
            {"parameter", keyOf(record.parameter)},
            {"probe_um", result.probe.valueUm},
            {"probe_error", result.probe.errorShare},
            {"bands_um", jsonArrayOf(result.probe.bandsUm)},
            {"arm_hz", result.arm.hz},
            {"arm_damping_ratio", result.arm.dampingRatio},
            {"lab_correction_pct", result.correctionPct},
            {"value_um", result.estimate.valueUm},
            {"low_um", result.estimate.lowUm},
            {"high_um", result.estimate.highUm},
            {"in_range", result.estimate.inRange},
            {"calibration", record.calibration},
            {"calibration_name", record.calibrationName},
            {"tolerance_um", record.toleranceUm},
            {"lab_um", record.labUm}};
}

RoughnessRecord roughnessFromJson(const QJsonObject& json) {
    const auto number = [&json](const char* key) { return json[key].toDouble(gap); };
    const auto indexIn = [&json](const QStringList& keys, const char* key) {
        return std::max<qsizetype>(keys.indexOf(json[key].toString()), 0);
    };
    std::vector<double> bandsUm;
    for (const auto& band : json["bands_um"].toArray())
        bandsUm.push_back(band.toDouble());
    return {{{json["part"].toInt(), json["part_on_wheel"].toInt(),
              static_cast<PlungeStage>(indexIn(stageKeys(), "stage")), number("from_s"), number("to_s")},
             static_cast<TraceProblem>(indexIn(traceProblemKeys(), "problem")),
             json["of_part"].toBool(),
             number("length_mm"),
             number("travel_mm_s"),
             number("wheel_rpm"),
             {number("probe_um"), json["probe_error"].toDouble(), bandsUm},
             {number("value_um"), number("low_um"), number("high_um"), json["in_range"].toBool()},
             nullptr,
             {number("arm_hz"), number("arm_damping_ratio")},
             json["lab_correction_pct"].toDouble()},
            json["calibration"].toString(),
            json["parameter"] == "Rz" ? CalibratedParameter::Rz : CalibratedParameter::Ra,
            json["tolerance_um"].toDouble(),
            gap,
            json["calibration_name"].toString()};
}

QString verdictOf(const RoughnessRecord& record) {
    const RoughnessEstimate& estimate = record.result.estimate;
    if (record.result.problem != TraceProblem::None)
        return record.result.problem >= TraceProblem::Dead ? Text::tr("Check the sensor")
                                                           : Text::tr("No estimate");
    if (isGap(estimate.valueUm))
        return Text::tr("Not calibrated");
    if (record.severity() == Severity::Alarm)
        return Text::tr("TOO ROUGH");
    if (!estimate.inRange)
        return Text::tr("Outside range");
    if (record.severity() == Severity::Warning)
        return Text::tr("May be too rough");
    return record.result.ofPart && record.toleranceUm > 0 ? Text::tr("In tolerance") : QString();
}

RunEvent eventOf(const RoughnessRecord& record) {
    const TraceResult& result = record.result;
    QString text = describe(result.estimate, record.parameter);
    if (result.problem != TraceProblem::None)
        text = Text::tr("no roughness, because %1").arg(describeProblem(result));
    else if (isGap(result.estimate.valueUm))
        text = Text::tr("%1 %2 µm at the probe, not calibrated")
                   .arg(keyOf(record.parameter), shown(result.probe.valueUm, 3));
    else if (record.severity() == Severity::Alarm)
        text += Text::tr(", over the tolerance of %1 µm").arg(shown(record.toleranceUm));
    else if (record.severity() == Severity::Warning)
        text += Text::tr(", and may be over the tolerance of %1 µm").arg(shown(record.toleranceUm));
    if (std::abs(result.correctionPct) >= 0.5)
        text += Text::tr("; lab values correct it by %1 %").arg(shownFixed(result.correctionPct, 0));
    return {result.place.toS, record.severity(), "roughness",
            Text::tr("Part %1, %2: %3.")
                .arg(QString::number(result.place.part),
                     result.ofPart ? Text::tr("finished") : wordFor(result.place.stage).toLower(), text),
            toJson(record)};
}

QStringList roughnessColumns() {
    return {Text::tr("Part"),
            Text::tr("Stage"),
            Text::tr("Probe (µm)"),
            Text::tr("Estimate (µm)"),
            Text::tr("95 % interval (µm)"),
            Text::tr("Lab (µm)"),
            Text::tr("State")};
}

QStringList roughnessCells(const RoughnessRecord& record) {
    const TraceResult& result = record.result;
    const RoughnessEstimate& estimate = result.estimate;
    return {QString::number(result.place.part),
            result.ofPart ? Text::tr("Finished") : wordFor(result.place.stage),
            shownFixed(result.probe.valueUm, 3),
            shownFixed(estimate.valueUm, 3),
            isGap(estimate.valueUm)
                ? QString()
                : Text::tr("%1 to %2").arg(shownFixed(estimate.lowUm, 2), shownFixed(estimate.highUm, 2)),
            isGap(record.labUm) ? QString() : shownFixed(record.labUm, 3),
            verdictOf(record)};
}

}  // namespace sparkout
