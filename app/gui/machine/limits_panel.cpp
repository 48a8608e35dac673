#include "gui/machine/limits_panel.h"

#include "common/labels.h"
#include "common/value_edit.h"
#include "store/library.h"
#include "text/number_text.h"

namespace sparkout {
namespace {

constexpr int warningColumn = 3;

std::vector<SignalLimits> limitsOf(const MachineProfile& profile) {
    std::vector<SignalLimits> limits;
    for (const Signal& signal : profile.signals)
        limits.push_back(signal.limits);
    return limits;
}

/// Throws for a limit that no profile may have.
MachineProfile withAllLimits(const MachineProfile& profile, const std::vector<SignalLimits>& limits) {
    MachineProfile changed = profile;
    for (std::size_t i = 0; i < limits.size(); ++i)
        changed = withLimits(changed, profile.signals[i].name, limits[i]);
    return changed;
}

}  // namespace

LimitsPanel::LimitsPanel(Workbench& bench)
    : bench_(bench),
      grid_(named("signals", new Grid({{tr("Signal")},
                                       {tr("Value"), Grid::Column::Kind::Number},
                                       {tr("Unit")},
                                       {tr("Warning"), Grid::Column::Kind::EditableNumber},
                                       {tr("Overload"), Grid::Column::Kind::EditableNumber}}))) {
    QPushButton* undo = button("undoLimits", tr("Undo"), [this] { steps_.undo(); });
    undo->setShortcut(QKeySequence::Undo);
    undo->setEnabled(false);
    connect(&steps_, &QUndoStack::canUndoChanged, undo, &QWidget::setEnabled);
    setLayout(column(
        {grid_,
         row({{new Label(tr("Limits raise alarms. An empty cell is no limit."), Tone::Muted), 1}, undo})}));
    connect(grid_, &Grid::cellsEdited, this,
            [this](const auto& cells) { bench_.attempt([&] { edit(cells); }); });
    connect(&bench.machine(), &LiveMachine::ticked, this, &LimitsPanel::showSignals);
    connect(&bench.machine(), &LiveMachine::connectionChanged, this, [this] {
        steps_.clear();
        grid_->setRowCount(0);
    });
}

void LimitsPanel::showSignals() {
    if (!isVisible())
        return;
    const LiveMachine& machine = bench_.machine();
    const auto cell = [](std::optional<double> limit) { return limit ? shown(*limit, 10) : QString(); };
    static constexpr std::array tones{Tone::Plain, Tone::Warning, Tone::Alarm};
    for (std::size_t i = 0; i < machine.profile().signals.size(); ++i) {
        const Signal& signal = machine.profile().signals[i];
        grid_->showRow(static_cast<int>(i),
                       {signal.name, shown(machine.latest(signal.name)), signal.unit,
                        cell(signal.limits.warning), cell(signal.limits.overload)},
                       tones.at(static_cast<std::size_t>(machine.status().station.levels[i])));
    }
}

void LimitsPanel::edit(const std::vector<Grid::Cell>& cells) {
    const MachineProfile& profile = bench_.machine().profile();
    std::vector<SignalLimits> limits = limitsOf(profile);
    for (const Grid::Cell& cell : cells) {
        const auto index = static_cast<std::size_t>(cell.row);
        if (index >= limits.size())
            throw Error(tr("The pasted block has more rows than there are signals."));
        const auto number = parseTypedNumber(cell.text);
        if (!number && !cell.text.trimmed().isEmpty())
            throw Error(tr("%1: %2 is not a number.").arg(profile.signals[index].name, inQuotes(cell.text)));
        (cell.column == warningColumn ? limits[index].warning : limits[index].overload) = number;
    }
    static_cast<void>(withAllLimits(profile, limits));
    steps_.push(new ValueEdit<std::vector<SignalLimits>>(
        limitsOf(profile), limits, [this](const auto& applied) { bench_.quietly([&] { apply(applied); }); }));
}

void LimitsPanel::apply(const std::vector<SignalLimits>& limits) {
    Connection& connection = bench_.machine().connection();
    const Library library = Library::machineProfiles(bench_.workspace());
    const MachineProfile& profile = connection.profile();
    // The stored profile may have been edited since it was connected, and those edits must stay.
    const auto stored = bench_.machine().isVirtual() ? std::nullopt : library.find(profile.name);
    MachineProfile kept = stored ? parseMachineProfile({stored->name, stored->json}) : profile;
    for (std::size_t i = 0; i < limits.size(); ++i) {
        const QString name = profile.signals[i].name;
        if (limits[i] == profile.signals[i].limits)
            continue;
        connection.setLimits(name, limits[i]);
        if (kept.signalNames().contains(name))
            kept = withLimits(kept, name, limits[i]);
    }
    if (stored) {
        library.save(stored->name, kept.json);
        Q_EMIT bench_.profilesChanged();
    }
}

}  // namespace sparkout
