#pragma once

#include "gui/shell/workbench.h"

namespace sparkout {

/// Asks first if the machine is armed.
void askToDisconnect(QWidget* parent, Workbench& bench, WatchedMachine& machine);

}  // namespace sparkout
