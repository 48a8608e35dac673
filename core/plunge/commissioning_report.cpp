#include "plunge/commissioning_report.h"

#include "base/text.h"
#include "signal/statistics.h"

namespace sparkout {
namespace {

/// A trait counts as measured once the parts have narrowed it to this share.
constexpr double measuredShare = 0.6;

/// What the model lacks moves a trait by about this, however many parts agree. In the order of the traits.
constexpr std::array modelErrors{0.04, 0.0, 0.008, 0.005, 0.13, 0.0, 0.002, 0.04, 0.0, 0.035};
constexpr double gaugeDelayErrorS = 0.006;

}  // namespace

std::vector<TraitFigure> listTraits(const Commissioning& known) {
    if (known.parts == 0)
        return {};
    const std::vector<Unknown> unknown = unknownTraits({.forceFromPower = known.forceFromPower});
    const auto of = [&](trait::Index index, const QString& key, const QString& label, const QString& unit,
                        double scale = 1) {
        const double deviation = known.traits.deviation(index);
        return TraitFigure{{key, label, scale * known.traits.values[index], unit},
                           2 * scale * std::hypot(deviation, modelErrors.at(index)),
                           deviation < measuredShare * unknown[index].deviation};
    };
    const Unknown delay = known.gaugeDelayS(known.cut.revolutionS());
    const Unknown signal = known.signalLagS();
    TraitFigure fingers = of(trait::SecondFingerShare, "gauge_fingers", Text::tr("Gauge fingers"), {}, 2);
    fingers.value = 1 + std::round(fingers.value);
    TraitFigure stiffness = of(trait::LogStiffness, "stiffness_n_um", Text::tr("Stiffness K"), "N/µm");
    stiffness.value = stiffness.measured ? std::exp(stiffness.value) : gap;
    stiffness.uncertainty *= stiffness.value;
    // Power gives a force only through the job's force ratio.
    stiffness.measured = stiffness.measured && !known.forceFromPower;
    std::vector<TraitFigure> figures{
        {{"gauge_delay_s", Text::tr("Gauge delay"), delay.mean, "s"},
         2 * std::hypot(delay.deviation, gaugeDelayErrorS),
         true},
        fingers,
        of(trait::FingerRev, "gauge_finger_deg", Text::tr("First finger after the wheel"), "°", 360),
        of(trait::GaugeFilterS, "gauge_filter_s", Text::tr("Gauge filter"), "s"),
        of(trait::ServoS, "servo_lag_s", Text::tr("Servo lag"), "s"),
        {{"plc_lag_s", Text::tr("PLC lag"), signal.mean, "s"},
         2 * signal.deviation,
         !known.signalLagsS.empty()},
        of(trait::BacklashUm, "backlash_um", Text::tr("Backlash"), "µm"),
        of(trait::Exponent, "force_exponent", Text::tr("Exponent of the force"), {}),
        stiffness,
        known.forceFromPower ? of(trait::LoadFilterS, "power_filter_s", Text::tr("Power filter"), "s")
                             : of(trait::LoadFilterS, "force_filter_s", Text::tr("Force filter"), "s")};
    if (const std::vector<double>& idleW = known.idlePowersW; !idleW.empty()) {
        figures.push_back({{"idle_power_w", Text::tr("Idle power"), idleW.back(), "W"}, gap, true});
        figures.push_back(
            {{"idle_drift_w", Text::tr("Its drift since the first part"), idleW.back() - idleW.front(), "W"},
             gap,
             true});
    }
    if (!known.runoutsUm.empty())
        figures.push_back({{"runout_um", Text::tr("Runout of the blanks"), meanOf(known.runoutsUm), "µm"},
                           known.runoutsUm.size() > 1 ? 2 * deviationOf(known.runoutsUm) : gap,
                           true});
    return figures;
}

QStringList traitColumns() {
    return {Text::tr("Trait"), Text::tr("Value"), "±", Text::tr("Unit"), Text::tr("Source")};
}

QStringList traitCells(const TraitFigure& figure) {
    return {figure.label, shown(figure.value, figure.unit == "W" ? 4 : 3), shown(figure.uncertainty, 2),
            figure.unit, figure.measured ? Text::tr("measured") : Text::tr("guessed")};
}

QString describe(const Commissioning& known) {
    if (known.parts == 0)
        return Text::tr(
            "Nothing is known of this machine yet. Use a job on it, and its first parts will tell.");
    const TraitFigure delay = listTraits(known).front();
    return Text::tr("Parts measured on this machine: %1. Its gauge is %2 ± %3 ms late, and the force grows "
                    "with the depth to the power %4.")
        .arg(QString::number(known.parts), shownFixed(1000 * delay.value, 0),
             shownFixed(1000 * delay.uncertainty, 0), shownFixed(known.traits.values[trait::Exponent], 2));
}

}  // namespace sparkout
