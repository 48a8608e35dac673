#pragma once

#include "runs/span_review.h"

namespace sparkout {

struct Exported {
    qint64 rows = 0;  ///< Or samples.
    QStringList notes;
};

/// Every sample. If an override table was in use and all channels are written, each row also has that table's
/// name and values, which makes the file the override log.
Exported exportCsv(const Database& workspace, const RunRange& range, const QString& path, Progress& progress);

/// One channel as 32-bit floats in its own unit, at the nearest whole rate.
Exported exportWav(const Database& workspace, const RunRange& range, const QString& path, Progress& progress);

}  // namespace sparkout
