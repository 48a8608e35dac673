#include "gui/plant/plant_tile.h"

#include "common/layouts.h"

namespace sparkout {
namespace {

constexpr double staleSummaryS = 30;

}  // namespace

PlantTile::PlantTile()
    : name_(named("plantMachine", new Label)->bold(1.15)->shrinkable()), state_((new Label)->shrinkable()),
      age_(named("plantAge", new Badge)), load_(named("plantLoad", new ValueTile(tr("Load"), {}))),
      roughness_(new ValueTile(tr("Roughness"), "µm")), chatter_(new ValueTile(tr("Chatter"), {})),
      alarms_((new Label)->shrinkable()) {
    setLayout(column(
        {row({{name_, 1}, age_}), state_, row({{load_, 1}, {roughness_, 1}, {chatter_, 1}}), alarms_, {}}));
    layout()->setContentsMargins(10, 8, 10, 8);
}

void PlantTile::showSummary(const MachineSummary& summary, double ageS) {
    const bool fresh = summary.recording && ageS < staleSummaryS;
    name_->say(summary.machine);
    age_->say(tr("%1 old").arg(describeAge(ageS)), fresh ? Tone::Good : Tone::Warning);
    QStringList states{tr("At %1, read-only").arg(summary.workstation)};
    if (!summary.recording)
        states.append(tr("Not connected"));
    else if (summary.cutting)
        states.append(*summary.cutting ? tr("Cutting") : tr("Not cutting"));
    if (summary.simulated)
        states.append(tr("SIMULATED"));
    state_->say(states.join(" · "), Tone::Muted);
    const QString old = fresh ? QString() : tr("Out of date");
    load_->showValue(withUnit(shown(summary.load, 3), summary.loadUnit), old,
                     fresh ? Tone::Plain : Tone::Muted, summary.loadName);
    roughness_->showValue(shownFixed(summary.roughnessUm, 2),
                          isGap(summary.roughnessUm) ? tr("No part yet") : old,
                          fresh && !isGap(summary.roughnessUm) ? Tone::Plain : Tone::Muted);
    if (summary.chatters && fresh)
        chatter_->showValue({}, *summary.chatters ? tr("CHATTER") : tr("No alarm"),
                            *summary.chatters ? Tone::Alarm : Tone::Good);
    else
        chatter_->showValue(shown(gap), summary.chatters ? old : tr("No sensor"), Tone::Muted);
    alarms_->say(summary.alarms == 0
                     ? tr("No alarms")
                     : tr("Alarms: %1. %2").arg(QString::number(summary.alarms), summary.lastAlarm),
                 summary.alarms == 0 ? Tone::Muted : Tone::Alarm);
}

void PlantTile::paintEvent(QPaintEvent* /*event*/) {
    paintTintedBox(this, Tone::Muted);
}

}  // namespace sparkout
