#include "gui/machine/disconnect_dialog.h"

#include "base/text.h"
#include "common/dialogs.h"

#include <QPointer>

namespace sparkout {

void askToDisconnect(QWidget* parent, Workbench& bench, WatchedMachine& machine) {
    const auto leave = [&bench, chosen = QPointer(&machine)] {
        if (!chosen.isNull())
            bench.attempt([&] { bench.machine().close(*chosen); });
    };
    if (machine.isArmed())
        confirm(parent->window(), Text::tr("Control of %1 will stop.").arg(inQuotes(machine.profile().name)),
                Text::tr("Disconnect"), leave);
    else
        leave();
}

}  // namespace sparkout
