#include "gui/machine/settings_panel.h"

#include "common/labels.h"
#include "gui/machine/push_dialog.h"
#include "text/number_text.h"

namespace sparkout {

SettingsPanel::SettingsPanel(Workbench& bench)
    : bench_(bench), grid_(named("settings", new Grid({{tr("Setting")},
                                                       {tr("Now"), Grid::Column::Kind::Number},
                                                       {tr("New"), Grid::Column::Kind::EditableNumber},
                                                       {tr("Allowed"), Grid::Column::Kind::Number}},
                                                      2))) {
    setLayout(column({grid_, row({{new Label(tr("Type under New, then push."), Tone::Muted), 1},
                                  bench.actionButton("push", tr("Push…"), [this] { push(); })})}));
    connect(grid_, &Grid::cellsEdited, this, [this](const std::vector<Grid::Cell>& cells) {
        for (const Grid::Cell& cell : cells)
            typedByRow_[cell.row] = cell.text.trimmed();
    });
    connect(&bench.machine(), &LiveMachine::ticked, this, &SettingsPanel::showSettings);
    connect(&bench.machine(), &LiveMachine::connectionChanged, this, [this] {
        typedByRow_.clear();
        grid_->setRowCount(0);
    });
}

void SettingsPanel::showSettings() {
    if (!isVisible())
        return;
    const LiveMachine& machine = bench_.machine();
    for (int i = 0; const Setting& setting : machine.profile().settings) {
        grid_->showRow(i,
                       {setting.name, shown(machine.latest(machine.channelOfSetting(setting.name))),
                        typedByRow_.value(i),
                        withUnit(tr("%1 to %2").arg(shown(setting.min), shown(setting.max)), setting.unit)});
        ++i;
    }
}

void SettingsPanel::push() {
    std::vector<SettingChange> changes;
    for (int i = 0; const Setting& setting : bench_.machine().profile().settings) {
        const QString typed = typedByRow_.value(i++);
        if (typed.isEmpty())
            continue;
        const auto number = parseTypedNumber(typed);
        if (!number)
            throw Error(tr("%1: %2 is not a number.").arg(setting.name, inQuotes(typed)));
        changes.push_back({setting.name, *number});
    }
    if (changes.empty())
        throw Error(tr("Type a new value for at least one setting."));
    offerPush(this, bench_, changes, [this] { typedByRow_.clear(); });
}

}  // namespace sparkout
