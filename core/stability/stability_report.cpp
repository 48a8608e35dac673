#include "stability/stability_report.h"

#include "base/text.h"
#include "text/csv_writer.h"
#include "text/json_document.h"

#include <QJsonArray>

namespace sparkout {

namespace {

std::vector<double> speedsFor(const ChatterState& state, const CutContext& context) {
    return state.verdict == ChatterVerdict::Chatter && !context.grinding
               ? speedsToTryRpm(state.frequencyHz, 60 * state.rotationHz, context.teeth)
               : std::vector<double>();
}

QString adviceOnChatter(const ChatterState& state, const CutContext& context) {
    if (context.grinding)
        return Text::tr("No work speed will help for long. Grind a narrower width, stiffen the setup, or "
                        "dress the wheel.");
    if (isGap(state.rotationHz))
        return Text::tr("Without the spindle's speed, none can be suggested.");
    QStringList speeds;
    for (const double rpm : speedsFor(state, context))
        speeds.append(shownFixed(rpm, 0));
    return speeds.isEmpty() ? Text::tr("No nearby speed will help: the lobes are too dense here. Cut less "
                                       "deep, or shorten the tool.")
                            : Text::tr("Try %1 rpm.").arg(speeds.join(Text::tr(" or ")));
}

}  // namespace

QString keyOf(ChatterVerdict verdict) {
    return QStringList{"stable", "stable", "stable", "unsure", "chatter"}.at(static_cast<int>(verdict));
}

Severity severityOf(ChatterVerdict verdict) {
    return std::array{Severity::Info, Severity::Info, Severity::Warning, Severity::Warning, Severity::Alarm}
        .at(static_cast<std::size_t>(verdict));
}

QString wordFor(ChatterVerdict verdict) {
    return QStringList{Text::tr("Not cutting"), Text::tr("Stable"), Text::tr("Forced vibration"),
                       Text::tr("Unsure"), Text::tr("CHATTER")}
        .at(static_cast<int>(verdict));
}

QString describe(const ChatterState& state, const CutContext& context) {
    const QString hz = shownFixed(state.frequencyHz, 0);
    const QString level =
        isGap(state.levelRatio)
            ? QString()
            : ' ' + Text::tr("The level is %1 times the good cut's.").arg(shownFixed(state.levelRatio, 1));
    switch (state.verdict) {
    case ChatterVerdict::Chatter:
        return Text::tr("Chatter at %1 Hz.").arg(hz) + level + ' ' + adviceOnChatter(state, context);
    case ChatterVerdict::Forced:
        return Text::tr("Forced vibration at %1 Hz, harmonic %2 of the rotation.")
                   .arg(hz, shownFixed(state.frequencyHz / state.rotationHz, 0)) +
               level + ' ' +
               (context.grinding ? Text::tr("Balance or dress the wheel; another speed will not help.")
                                 : Text::tr("It is no chatter. Check runout and balance."));
    case ChatterVerdict::Unsure:
        return (state.index >= ChatterDetector::unsureFromIndex || state.alarm || !isGap(state.levelRatio)
                    ? Text::tr("Unsure: there are signs of chatter near %1 Hz, but too weak or too brief.")
                          .arg(hz)
                    : Text::tr("Unsure: at this speed, chatter cannot be told from the harmonics. It needs a "
                               "good cut as reference.")) +
               level;
    case ChatterVerdict::Stable:
        return Text::tr("Stable.") + level;
    case ChatterVerdict::Idle:
        break;
    }
    return state.level == 0 ? Text::tr("The signal is silent. Check the sensor.")
                            : Text::tr("Nothing is being cut.");
}

QJsonObject toJson(const ChatterState& state, const CutContext& context) {

    return {{"verdict", keyOf(state.level == 0 ? ChatterVerdict::Unsure : state.verdict)},
            {"forced", state.verdict == ChatterVerdict::Forced},
            {"frequency_hz", state.frequencyHz},
            {"index", state.index},
            {"level", state.level},
            {"level_ratio", state.levelRatio},
            {"rpm", 60 * state.rotationHz},
            {"time_s", state.timeS},
            {"try_rpm", jsonArrayOf(speedsFor(state, context))}};
}

QString describe(const LobeSetup& setup, const CutPoint& cut, const CutCheck& check) {
    QString text =
        (check.chatters ? Text::tr("%1 mm at %2 rpm chatters") : Text::tr("%1 mm at %2 rpm is stable"))
            .arg(shown(cut.depthMm, 4), shown(cut.rpm, 5));
    if (check.chatters && check.chatterHz > 0)
        text += Text::tr(" near %1 Hz").arg(shownFixed(check.chatterHz, 0));
    text +=
        isGap(check.limitMm) ? QString(".") : Text::tr("; its limit is %1 mm.").arg(shown(check.limitMm, 3));
    if (!setup.bands.empty() &&
        (cut.depthMm < setup.bands.front().fromMm || cut.depthMm > setup.bands.back().toMm))
        text += ' ' + Text::tr("It lies outside the bands, and is judged on the nearest.");
    if (cut.depthMm > powerLimitMm(setup, cut.rpm))
        text += ' ' + Text::tr("It needs more power than the machine has.");
    if (cut.rpm < setup.minRpm || (setup.maxRpm > 0 && cut.rpm > setup.maxRpm))
        text += ' ' + Text::tr("The machine does not have this speed.");
    return text;
}

QString describe(const LobeSetup& setup, const StabilityChart& chart) {
    const double safeMm = stableDepthsMm(setup, chart.everySpeedNUm).front().second;
    if (isGap(safeMm))
        return Text::tr("Every speed is stable at every depth.");
    QString text = (setup.isTimeDomain() ? Text::tr("Every charted speed is stable up to %1 mm.")
                                         : Text::tr("Every speed is stable up to %1 mm."))
                       .arg(shown(safeMm, 3));
    if (setup.process == CuttingProcess::Grinding && setup.check)
        text += ' ' + Text::tr("The working width leaves a margin of %1 %.")
                          .arg(shownFixed(100 * (1 - setup.check->depthMm / safeMm), 0));
    return text;
}

QString describe(const TestCutFit& fit) {
    return Text::tr("Ks × %1, damping × %2. Test cuts on the wrong side: %3 before, %4 now.")
        .arg(shownFixed(fit.ksFactor, 2), shownFixed(fit.dampingFactor, 2))
        .arg(fit.wrongBefore)
        .arg(fit.wrongAfter);
}

void writeChartFile(const QString& path, const LobeSetup& setup, const StabilityChart& chart) {
    CsvWriter csv(path);
    for (const char* name : {"rpm", "limit_mm", "chatter_hz", "power_limit_mm"})
        csv.addText(name);
    for (const DepthBand& band : setup.bands)
        csv.addText(QString("band_%1_to_%2_limit_mm").arg(shown(band.fromMm), shown(band.toMm)));
    csv.endRow();
    for (std::size_t i = 0; i < chart.rpm.size(); ++i) {
        const CriticalCut& critical = chart.critical[i];
        for (const double value :
             {chart.rpm[i], stableDepthsMm(setup, critical.stiffnessNUm).front().second,
              critical.chatterHz > 0 ? critical.chatterHz : gap, powerLimitMm(setup, chart.rpm[i])})
            csv.addNumber(value);
        for (const DepthBand& band : setup.bands)
            csv.addNumber(limitMm(critical.stiffnessNUm, band.ksNMm2));
        csv.endRow();
    }
    csv.commit();
}

}  // namespace sparkout
