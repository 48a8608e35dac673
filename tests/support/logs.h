#pragma once

#include "runs/files/log_file.h"
#include "signal/series.h"
#include "store/database.h"

namespace sparkout::test {

[[nodiscard]] Log logOf(const QByteArray& bytes, const LogOptions& options = {});
RunInfo storeText(const Database& workspace, const QByteArray& bytes, const LogOptions& options = {});
[[nodiscard]] QString notesOf(const RunInfo& run);
/// Every sample of a stored channel.
[[nodiscard]] Series storedSeries(const Database& workspace, qint64 runId, const QString& channel);

struct LoggedPart {
    double lengthS = 10;
    double bump = 0;  ///< Added from 6 to 7 s after contact.
};
/// A noisy load at 50 Hz. It idles at 5 % for 4 s around each part, jumps to 30 %, and rises to 50 % in 2 s.
[[nodiscard]] QByteArray partsLog(const std::vector<LoggedPart>& parts, unsigned seed = 1);

}  // namespace sparkout::test
