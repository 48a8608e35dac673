#include "gui/machine/overview.h"

#include "base/text.h"
#include "common/layouts.h"
#include "common/value_tile.h"
#include "gui/machine/disconnect_dialog.h"
#include "gui/machine/machine_badges.h"
#include "gui/plant/plant_link.h"
#include "gui/plant/plant_tile.h"
#include "stability/stability_report.h"

#include <QPushButton>

namespace sparkout {

namespace {

constexpr int tilesInARow = 2;

}  // namespace

class MachineTile : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(MachineTile)

public:
    MachineTile(Workbench& bench, WatchedMachine& machine)
        : machine_(machine), badges_(new MachineBadges), state_(new Label),
          load_(named("load", new ValueTile(tr("Load"), loadUnitOf(machine.profile())))),
          roughness_(new ValueTile(tr("Roughness"), "µm")), chatter_(new ValueTile(tr("Chatter"), {})),
          alarms_(named("alarms", new Label)->shrinkable()) {
        setObjectName("tile " + machine.profile().name);
        for (Badge* badge : badges_->findChildren<Badge*>())
            badge->setObjectName("tile " + badge->objectName());
        const auto show = [&bench, &machine] {
            bench.machine().bringIntoView(machine);
            Q_EMIT bench.pageWanted("live");
        };
        setLayout(column(
            {row({{(new Label(machine.profile().name))->bold(1.15)->shrinkable(), 1}, state_}),
             row({badges_, {}}), row({{load_, 1}, {roughness_, 1}, {chatter_, 1}}), alarms_,
             row({button("show", tr("Show"), show),
                  button("clearAlarms", tr("Clear alarms"), [&machine] { machine.clearAlarms(); }),
                  {},
                  button("stopOne", tr("Stop control"), [&machine] { machine.connection().stopControl(); }),
                  button("disconnectOne", tr("Disconnect"),
                         [this, &bench, &machine] { askToDisconnect(this, bench, machine); })})}));
        layout()->setContentsMargins(10, 8, 10, 8);
        connect(&machine, &WatchedMachine::updated, this, &MachineTile::showState);
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        paintTintedBox(this, alarms_->tone() == Tone::Alarm ? Tone::Alarm : Tone::Plain);
    }

private:
    static QString loadUnitOf(const MachineProfile& profile) {
        const qsizetype index = profile.signalNames().indexOf(mainSignals(profile).value(0));
        return index < 0 ? QString() : profile.signals[static_cast<std::size_t>(index)].unit;
    }

    void showState() {
        if (!isVisible())
            return;
        const MachineProfile& profile = machine_.profile();
        badges_->showMachine(&machine_);
        const double cutting = machine_.latest(profile.roles.cutting);
        QStringList states(profile.simulated ? 1 : 0, tr("SIMULATED"));
        if (!isGap(cutting))
            states.prepend(cutting != 0 ? tr("Cutting") : tr("Not cutting"));
        state_->say(states.join(" · "), Tone::Muted);
        showLoad();
        showAnalyses();
        const Tone before = alarms_->tone();
        if (machine_.alarmCount() == 0)
            alarms_->say(tr("No alarms"), Tone::Muted);
        else
            alarms_->say(
                tr("Alarms: %1. %2").arg(QString::number(machine_.alarmCount()), machine_.lastAlarm()),
                Tone::Alarm);
        if (alarms_->tone() != before)
            update();
    }

    void showLoad() {
        const QString name = mainSignals(machine_.profile()).value(0);
        const qsizetype index = machine_.profile().signalNames().indexOf(name);
        const double value = machine_.latest(name);
        if (isGap(value))
            return load_->showValue(shown(gap), index < 0 ? tr("No sensor") : tr("No reading"),
                                    index < 0 ? Tone::Muted : Tone::Warning, name);
        const auto level =
            static_cast<std::size_t>(machine_.status().station.levels[static_cast<std::size_t>(index)]);
        load_->showValue(shownFixed(value, std::abs(value) < 1000 ? 1 : 0),
                         std::array{tr("Normal"), tr("High"), tr("OVERLOAD")}.at(level),
                         std::array{Tone::Good, Tone::Warning, Tone::Alarm}.at(level), name);
    }

    void showAnalyses() {
        if (const auto state = machine_.chatter())
            chatter_->showValue(
                shownFixed(state->index, 1), wordFor(state->verdict),
                state->verdict == ChatterVerdict::Stable ? Tone::Good : toneOf(severityOf(state->verdict)));
        else if (machine_.chatterContext())
            chatter_->showValue(shown(gap), tr("No signal"), Tone::Warning);
        else
            chatter_->showValue(shown(gap), tr("No sensor"), Tone::Muted);
        if (machine_.parts().empty())
            return roughness_->showValue(
                shown(gap), machine_.connection().analyst().hasGauge() ? tr("No part yet") : tr("No sensor"),
                Tone::Muted);
        const RoughnessRecord& part = machine_.parts().back();
        roughness_->showValue(shownFixed(part.result.estimate.valueUm, 2), verdictOf(part),
                              toneOf(part.severity()), keyOf(part.parameter));
    }

    WatchedMachine& machine_;
    MachineBadges* badges_;
    Label* state_;
    ValueTile* load_;
    ValueTile* roughness_;
    ValueTile* chatter_;
    Label* alarms_;
};

Overview::Overview(Workbench& bench)
    : bench_(bench), views_(new QStackedWidget), grid_(new QGridLayout), plantGrid_(new QGridLayout) {
    views_->addWidget(
        emptyPage(tr("No machine is connected"), tr("Each connected machine gets a tile here."),
                  {button("toProfiles", tr("Connect a machine…"), [this] { Q_EMIT profilesWanted(); })}));
    for (int i = 0; i < tilesInARow; ++i) {
        grid_->setColumnStretch(i, 1);
        plantGrid_->setColumnStretch(i, 1);
    }
    QWidget* tiles = scrolling(widgetOf(column({grid_, plantGrid_, {}})));
    views_->addWidget(tiles);
    setLayout(column({views_}));
    connect(&bench.machine(), &LiveMachine::listChanged, this, &Overview::layOut);
    connect(&bench.plant(), &PlantLink::changed, this, &Overview::showPlant);
    // The ages go on rising while the server is away.
    auto* tick = new QTimer(this);
    connect(tick, &QTimer::timeout, this, &Overview::showPlant);
    tick->start(1000);
}

void Overview::showPlant() {
    const std::vector<MachineSummary>& machines = bench_.plant().view().machines;
    for (; plantTiles_.size() > machines.size(); plantTiles_.pop_back())
        delete plantTiles_.back();
    for (auto place = static_cast<int>(plantTiles_.size()); place < std::ssize(machines); ++place)
        plantGrid_->addWidget(plantTiles_.emplace_back(new PlantTile), place / tilesInARow,
                              place % tilesInARow);
    for (std::size_t i = 0; i < machines.size(); ++i)
        plantTiles_[i]->showSummary(machines[i], machines[i].ageS + bench_.plant().viewAgeS());
    views_->setCurrentIndex(tiles_.empty() && machines.empty() ? 0 : 1);
}

void Overview::layOut() {
    // Later, because one of their buttons may be the caller.
    for (MachineTile* tile : std::exchange(tiles_, {})) {
        grid_->removeWidget(tile);
        tile->hide();
        tile->deleteLater();
    }
    for (int place = 0; const auto& machine : bench_.machine().all()) {
        grid_->addWidget(tiles_.emplace_back(new MachineTile(bench_, *machine)), place / tilesInARow,
                         place % tilesInARow);
        ++place;
    }
    showPlant();
}

}  // namespace sparkout
