#include "gui/machine/push_dialog.h"

#include "common/dialogs.h"
#include "common/grid.h"
#include "common/labels.h"

namespace sparkout {
namespace {

constexpr int outcomeCheckMs = 20;

void pushAndTell(Workbench& bench, const std::vector<SettingChange>& changes,
                 const std::function<void()>& onWritten, const QString& why) {
    const std::shared_future<PushResult> outcome = bench.machine().connection().push(changes, why);
    auto* check = new QTimer(&bench);
    QObject::connect(check, &QTimer::timeout, check, [&bench, check, outcome, onWritten] {
        if (outcome.wait_for(std::chrono::seconds(0)) != std::future_status::ready)
            return;
        check->stop();
        check->deleteLater();
        const bool written = outcome.get().outcome == PushResult::Outcome::Done;
        Q_EMIT bench.told(outcome.get().message, written ? Tone::Good : Tone::Alarm);
        if (written)
            onWritten();
    });
    check->start(outcomeCheckMs);
}

}  // namespace

void offerPush(QWidget* parent, Workbench& bench, const std::vector<SettingChange>& wanted,
               std::function<void()> onWritten, const QString& why) {
    const MachineProfile& profile = bench.machine().profile();
    const std::vector<SettingChange> changes = bench.machine().connection().preview(wanted);
    if (!bench.machine().isArmed())
        throw Error(Text::tr("The connection is read-only. Press Arm first."), Error::Kind::Machine);
    auto* grid = named("preview", new Grid({{Text::tr("Setting")},
                                            {Text::tr("Old"), Grid::Column::Kind::Number},
                                            {Text::tr("New"), Grid::Column::Kind::Number},
                                            {Text::tr("Unit")}},
                                           0));
    for (int i = 0; const SettingChange& change : changes)
        grid->showRow(i++, {change.name, shown(change.oldValue), shown(change.newValue),
                            profile.settings.at(profile.findSetting(change.name).value()).unit});
    grid->setMinimumWidth(440);
    askWithForm(parent, Text::tr("Push"),
                column({new Label(Text::tr("Write these values to %1?").arg(inQuotes(profile.name))), grid}),
                Text::tr("Write"), [&bench, changes, why, onWritten = std::move(onWritten)] {
                    bench.attempt([&] { pushAndTell(bench, changes, onWritten, why); });
                });
}

}  // namespace sparkout
