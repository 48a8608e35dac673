#include "gui/live/live_tiles.h"

#include "base/text.h"
#include "common/layouts.h"
#include "machine/control_channels.h"

namespace sparkout {
namespace {

constexpr int tilesPerRow = 7;
/// Less than this from 100 % is rounding, not an override.
constexpr double overriddenFromPct = 0.5;

QString rawText(double raw) {
    if (raw >= 0 && raw <= 0xFFFF && raw == std::round(raw))
        return QString("%1 (0x%2)").arg(shown(raw), QString::number(static_cast<int>(raw), 16).toUpper());
    return shown(raw);
}

QString arrowOf(double direction) {
    if (isGap(direction))
        return "?";
    if (direction == 0)
        return "■";
    return direction > 0 ? "▶" : "◀";
}

}  // namespace

QString describeCommand(const LiveMachine& machine) {
    const StationStatus& status = machine.status().station;
    const double commandPct = machine.latest(control_channels::command);
    if (!machine.drivesOverride())
        return status.job ? LiveTiles::tr("Not driven") : LiveTiles::tr("No table in use");
    if (status.inputStale || isGap(commandPct))
        return machine.isArmed() ? LiveTiles::tr("No input: safe value") : LiveTiles::tr("No input");
    const MachineProfile& profile = machine.profile();
    const Setting& setting = profile.settings.at(profile.findSetting(machine.overrideSetting()).value());
    return (machine.isArmed() ? LiveTiles::tr("Sending %1 %") : LiveTiles::tr("Would send %1 %"))
        .arg(shown(setting.clamped(commandPct).value, 4));
}

LiveTiles::LiveTiles(const LiveMachine& machine)
    : machine_(machine), grid_(new QGridLayout), overridden_(named("overridden", new Badge)),
      mode_(new Badge), cutting_(new Badge), directions_(new Badge) {
    // Fixed widths, so that the row stands still while the words change.
    const int characterPx = overridden_->fontMetrics().horizontalAdvance('n');
    overridden_->setMinimumWidth(22 * characterPx);
    cutting_->setMinimumWidth(16 * characterPx);
    states_ = row({overridden_, mode_, cutting_, directions_->shrinkable(), {}});
    setLayout(column({grid_, states_}));
}

ValueTile* LiveTiles::addTile(const QString& name, const QString& caption, const QString& unit) {
    auto* tile = named(name, new ValueTile(caption, unit));
    const int place = grid_->count();
    grid_->addWidget(tile, place / tilesPerRow, place % tilesPerRow);
    grid_->setColumnStretch(place % tilesPerRow, 1);
    return tile;
}

void LiveTiles::rebuild() {
    qDeleteAll(findChildren<ValueTile*>());
    for (int i = 0; i < tilesPerRow; ++i)
        grid_->setColumnStretch(i, 0);
    signalTiles_.clear();
    const MachineProfile& profile = machine_.profile();
    const SignalRoles& roles = profile.roles;
    for (const QString& name : mainSignals(profile) + QStringList{roles.feed}) {
        const qsizetype index = profile.signalNames().indexOf(name);
        if (index >= 0)
            signalTiles_.emplace_back(
                addTile(name, name, profile.signals[static_cast<std::size_t>(index)].unit), index);
    }
    plunge_.reset();
    if (profile.isPlungeGrinder())
        plunge_.emplace(machine_, std::bind_front(&LiveTiles::addTile, this));
    override_ = addTile("overrideTile", tr("Machine's override"), "%");
    mode_->setVisible(!roles.automatic.isEmpty());
    directions_->setVisible(!roles.directions.isEmpty());
}

void LiveTiles::showState() {
    for (const auto& [tile, index] : signalTiles_)
        showSignal(tile, index);
    if (plunge_)
        plunge_->showState();
    showOverride();
    showStates();
}

void LiveTiles::showSignal(ValueTile* tile, std::size_t index) const {
    const Signal& signal = machine_.profile().signals[index];
    const double value = machine_.latest(signal.name);
    const QString text = shownFixed(value, std::abs(value) < 1000 && signal.unit != "mm/min" ? 1 : 0);
    const auto& [warning, overload] = signal.limits;
    const QString limits =
        warning || overload
            ? withUnit(tr("Limits %1 / %2").arg(shown(warning.value_or(gap)), shown(overload.value_or(gap))),
                       signal.unit)
            : QString();
    const LoadLevel level = machine_.status().station.levels[index];
    if (isGap(value))
        tile->showValue(text, tr("No reading"), Tone::Warning, limits);
    else if (level == LoadLevel::Overload)
        tile->showValue(text, tr("OVERLOAD"), Tone::Alarm, limits);
    else if (machine_.inView().wasOverloaded(signal.name))
        tile->showValue(text, tr("Was overloaded"), Tone::Alarm, limits);
    else if (level == LoadLevel::Warning)
        tile->showValue(text, tr("High"), Tone::Warning, limits);
    else if (limits.isEmpty())
        tile->showValue(text, {}, Tone::Plain);
    else
        tile->showValue(text, tr("Normal"), Tone::Good, limits);
}

void LiveTiles::showOverride() {
    const double heldPct = machine_.latest(machine_.channelOfSetting(machine_.overrideSetting()));
    const double raw = machine_.latest(control_channels::raw);
    const StationStatus& status = machine_.status().station;
    const Tone armedTone = status.inputStale ? Tone::Alarm : Tone::Active;
    override_->showValue(shown(heldPct, 4), describeCommand(machine_),
                         machine_.isArmed() && machine_.drivesOverride() ? armedTone : Tone::Plain,
                         isGap(raw) ? QString() : tr("Raw %1").arg(rawText(raw)));
    if (isGap(heldPct))
        overridden_->say(tr("Override unknown"), Tone::Muted);
    else if (status.overloadActed)
        overridden_->say(tr("HELD FOR OVERLOAD"), Tone::Alarm);
    else if (!isGap(status.ceilingPct))
        overridden_->say(tr("Ceiling %1 %").arg(shown(status.ceilingPct, 4)), Tone::Warning);
    else if (std::abs(heldPct - 100) >= overriddenFromPct)
        overridden_->say(tr("FEED OVERRIDDEN"), Tone::Active);
    else
        overridden_->say(tr("Programmed feed"), Tone::Muted);
}

void LiveTiles::showStates() {
    const SignalRoles& roles = machine_.profile().roles;
    const auto showFlag = [](Badge* badge, double value, const QString& on, const QString& off) {
        if (isGap(value))
            badge->say(shown(gap), Tone::Muted);
        else
            badge->say(value != 0 ? on : off, value != 0 ? Tone::Good : Tone::Muted);
    };
    showFlag(mode_, machine_.latest(roles.automatic), tr("Automatic"), tr("Manual"));
    const bool entering = machine_.latest(control_channels::entry) == 1;
    cutting_->setVisible(!roles.cutting.isEmpty() || entering);
    if (entering)
        cutting_->say(tr("Cutting: entry"), Tone::Active);
    else
        showFlag(cutting_, machine_.latest(roles.cutting), tr("Cutting"), tr("Not cutting"));
    QStringList axes;
    for (const QString& name : roles.directions)
        axes.append(QString(name).remove("_direction").toUpper() + ' ' + arrowOf(machine_.latest(name)));
    directions_->say(axes.join("    "));
}

}  // namespace sparkout
