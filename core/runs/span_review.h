#pragma once

#include "base/progress.h"
#include "base/run_records.h"
#include "store/samples.h"

namespace sparkout {

/// Some channels of a run over a span of time.
struct RunRange {
    qint64 runId = 0;
    TimeSpan span;
    QStringList channels;  ///< And state tracks. Empty for the usual ones.
};

/// The part of the span that the run covers. Throws if there is none.
[[nodiscard]] TimeSpan spanWithin(const RunInfo& run, const TimeSpan& span);

/// Gaps are left out. A held value counts by the time that it lasts.
struct SpanStatistics {
    QString channel;
    QString unit;
    qint64 samples = 0;
    double min = gap;
    double max = gap;
    double mean = gap;
    double deviation = gap;
    double rms = gap;
};
[[nodiscard]] SpanStatistics statisticsOf(const Database& workspace, const ChannelSummary& channel,
                                          const TimeSpan& span, Progress& progress);
[[nodiscard]] QStringList statisticsColumns();
[[nodiscard]] QStringList statisticsCells(const SpanStatistics& statistics);

/// Amplitude against frequency in hertz. Empty for a held channel, and for fewer than 16 samples in a row.
[[nodiscard]] Series spectrumOfSpan(const Database& workspace, const ChannelSummary& channel,
                                    const TimeSpan& span, Progress& progress);
/// A gap for an empty spectrum.
[[nodiscard]] double peakFrequencyHz(const Series& spectrum);

/// Visits one channel's samples, and reports how far it is.
void forEachSample(const Database& workspace, const ChannelSummary& channel, const TimeSpan& span,
                   Progress& progress, const std::function<void(double timeS, double value)>& visit);
/// Its values on an even grid, with gaps in the holes. A channel with a rate of its own is spaced by count.
void forEachEvenSample(const Database& workspace, const ChannelSummary& channel, const TimeSpan& span,
                       double stepS, Progress& progress, const std::function<void(double value)>& take);

}  // namespace sparkout
