#include "gui/plunge/plunge_tiles.h"

#include "base/text.h"
#include "machine/control_channels.h"
#include "signal/statistics.h"

namespace sparkout {

PlungeTiles::PlungeTiles(const LiveMachine& machine, const TileMaker& makeTile)
    : machine_(machine), size_(makeTile("sizeTile", tr("Diameter"), "mm")),
      depth_(makeTile("depthTile", tr("True depth"), "µm")),
      force_(makeTile("forceTile", tr("Normal force"), "N")),
      wheel_(makeTile("wheelTile", tr("Sharpness α"), "N/µm")),
      production_(makeTile("productionTile", tr("Time per good part"), "s")) {}

void PlungeTiles::showState() const {
    showSize();
    if (!machine_.status().station.job) {
        for (ValueTile* tile : {depth_, force_, wheel_, production_})
            tile->showValue(shown(gap), tr("No job in use"), Tone::Muted);
        return;
    }
    showDepth();
    showForce();
    showWheel();
    showProduction();
}

void PlungeTiles::showSize() const {
    const double stage = machine_.latest("stage");
    const double diameterMm = machine_.latest("diameter");
    const auto& job = machine_.status().station.job;
    // A gauge that is swung out reads nonsense.
    const bool onWork = !job || std::abs(job->job.work.stockLeftUm(diameterMm) - job->job.work.stockUm / 2) <
                                    job->job.work.stockUm;
    size_->showValue(shownFixed(onWork ? diameterMm : gap, 4),
                     stage >= 0 && stage <= static_cast<int>(PlungeStage::Gauging)
                         ? wordFor(static_cast<PlungeStage>(stage))
                         : tr("No reading"),
                     isGap(stage + diameterMm) ? Tone::Warning : Tone::Plain,
                     job && onWork
                         ? tr("Stock %1 µm").arg(shownFixed(job->job.work.stockLeftUm(diameterMm), 1))
                         : QString());
}

void PlungeTiles::showDepth() const {
    const PlungeStatus& plunge = machine_.status().station.plunge;
    const QString depth = shownFixed(machine_.latest(control_channels::depth), 1);
    if (plunge.running == PlungeMode::Rate)
        depth_->showValue(depth, describe(plunge.rate),
                          plunge.rate == RateState::DressWanted ? Tone::Alarm : Tone::Active,
                          tr("Target %1 µm, step %2")
                              .arg(shown(machine_.latest(control_channels::targetDepth), 3))
                              .arg(plunge.stepsDown));
    else if (plunge.running)
        depth_->showValue(depth, wordFor(*plunge.running), Tone::Active, tr("Sparkout's cycle"));
    else
        depth_->showValue(depth, tr("Own program"), Tone::Plain);
}

void PlungeTiles::showForce() const {
    // Like the controller, the tile passes over a spike of the sensor.
    constexpr double calmS = 0.05;
    std::vector<double> forcesN = machine_.recent(control_channels::force, calmS).values;
    std::erase_if(forcesN, isGap);
    const double forceN = forcesN.empty() ? gap : quantile(forcesN, 0.5);
    const double limitN = machine_.status().station.job->job.forceLimitN;
    if (limitN <= 0 || isGap(forceN))
        force_->showValue(shownFixed(forceN, 0), {}, Tone::Plain);
    else
        force_->showValue(shownFixed(forceN, 0), forceN > limitN ? tr("Over the limit") : tr("Normal"),
                          forceN > limitN ? Tone::Warning : Tone::Good, tr("Limit %1 N").arg(shown(limitN)));
}

void PlungeTiles::showWheel() const {
    const PlungeStatus& plunge = machine_.status().station.plunge;
    const QString sharpness = shownFixed(plunge.sharpnessNUm, 2);
    if (plunge.dressWanted)
        wheel_->showValue(sharpness, describe(RateState::DressWanted), Tone::Alarm);
    else if (isGap(plunge.partsUntilDress))
        wheel_->showValue(sharpness, tr("No forecast"), Tone::Plain, tr("Of the last part"));
    else
        wheel_->showValue(sharpness, tr("Parts left: %1").arg(shown(plunge.partsUntilDress)), Tone::Good,
                          tr("Until dressing"));
}

void PlungeTiles::showProduction() const {
    const PlungeStatus& plunge = machine_.status().station.plunge;
    const bool adapts = !isGap(plunge.sent.goodPartS());
    const QString timeS = shownFixed((adapts ? plunge.sent : plunge.own).goodPartS(), 1);
    const QString parts = tr("Parts: %1, in size: %2")
                              .arg(plunge.own.parts + plunge.sent.parts)
                              .arg(plunge.own.good + plunge.sent.good);
    const double gainPct = 100 * (1 - plunge.sent.goodPartS() / plunge.own.goodPartS());
    if (plunge.withheld)
        production_->showValue(timeS, tr("CYCLES WITHHELD"), Tone::Alarm, parts);
    else if (isGap(gainPct))
        production_->showValue(timeS, adapts ? tr("Sparkout's cycle") : tr("Own program"), Tone::Plain,
                               parts);
    else
        production_->showValue(
            timeS,
            (gainPct >= 0 ? tr("%1 % quicker") : tr("%1 % slower")).arg(shownFixed(std::abs(gainPct), 0)),
            gainPct >= 0 ? Tone::Active : Tone::Warning, parts);
}

}  // namespace sparkout
