#pragma once

#include "gui/shell/workbench.h"
#include "plunge/files/plunge_job_file.h"

namespace sparkout {

/// Shows a job's NC program while its options are chosen, and saves it. Throws for an impossible job.
void offerNcExport(QWidget* parent, Workbench& bench, const NamedJob& job);

}  // namespace sparkout
