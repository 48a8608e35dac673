#include "support/logs.h"

#include "runs/import_log.h"
#include "store/runs.h"
#include "store/samples.h"

#include <random>

namespace sparkout::test {

Log logOf(const QByteArray& bytes, const LogOptions& options) {
    Progress progress;
    return readLog({"cut.csv", bytes}, options, progress);
}

RunInfo storeText(const Database& workspace, const QByteArray& bytes, const LogOptions& options) {
    Progress progress;
    return importLog(workspace, {"cut.csv", bytes}, options, progress);
}

QString notesOf(const RunInfo& run) {
    return importNotes(run).join(' ');
}

Series storedSeries(const Database& workspace, qint64 runId, const QString& channel) {
    const RunInfo run = readRun(workspace, runId);
    Series series;
    forEachRow(workspace, {findTrack(run, channel).id},
               [&series](double timeS, std::span<const double> row) { series.append(timeS, row[0]); });
    return series;
}

QByteArray partsLog(const std::vector<LoggedPart>& parts, unsigned seed) {
    std::mt19937 random(seed);
    std::normal_distribution noise(0.0, 0.5);
    QByteArray text = "time_s,load (%)\n";
    int row = 0;
    const auto add = [&](double seconds, const auto& loadAt) {
        for (int i = 0; i < std::lround(50 * seconds); ++i)
            text += QByteArray::number(row++ / 50.0, 'f', 2) + ',' +
                    QByteArray::number(loadAt(i / 50.0) + noise(random), 'f', 2) + '\n';
    };
    const auto idle = [](double /*timeS*/) { return 5.0; };
    for (const LoggedPart& part : parts) {
        add(4, idle);
        add(part.lengthS, [&part](double timeS) {
            return 30 + 20 * std::min(timeS / 2, 1.0) + (timeS >= 6 && timeS < 7 ? part.bump : 0);
        });
    }
    add(4, idle);
    return text;
}

}  // namespace sparkout::test
