#pragma once

#include "runs/export_run.h"

namespace sparkout {

/// Writes a range of a run as what the path's ending names: `.wav`, a `.png` picture, a `.pdf` report, or the
/// whole run as `.sparkrun`. An ending of plain text, or none, gives CSV.
Exported writeRun(const Database& workspace, const RunRange& range, const QString& path, Progress& progress);

/// Whatever the ending.
void writeRunReport(const Database& workspace, const RunRange& range, const QString& path,
                    Progress& progress);

}  // namespace sparkout
