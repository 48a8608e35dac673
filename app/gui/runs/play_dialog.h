#pragma once

#include "gui/shell/workbench.h"
#include "store/samples.h"

namespace sparkout {

/// Asks what to play a run with, and starts it on the Live page.
void offerPlayback(QWidget* parent, Workbench& bench, const RunInfo& run, const TimeSpan& span);

}  // namespace sparkout
