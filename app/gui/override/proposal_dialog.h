#pragma once

#include "gui/shell/workbench.h"
#include "override/override_review.h"

namespace sparkout {

/// Asks for a good run and its load channel. Throws if the workspace has no run.
void askForGoodRun(QWidget* parent, Workbench& bench, std::function<void(const LoadChoice&)> onAnswer);

}  // namespace sparkout
