#include "runs/span_review.h"

#include "signal/even_resampler.h"
#include "signal/spectrum_average.h"

#include <bit>

namespace sparkout {
namespace {

constexpr std::size_t shortestStretch = 16;
constexpr double longestStretch = 16'384;
constexpr double mostSpectrumSamples = 2e10;

}  // namespace

TimeSpan spanWithin(const RunInfo& run, const TimeSpan& span) {
    const TimeSpan within{std::max(span.fromS, 0.0), std::min(span.toS, run.durationS)};
    if (within.fromS > within.toS)
        throw Error(Text::tr("The range ends before it begins, or lies outside run %1, which lasts %2 s.")
                        .arg(QString::number(run.id), shown(run.durationS)));
    return within;
}

void forEachSample(const Database& workspace, const ChannelSummary& channel, const TimeSpan& span,
                   Progress& progress, const std::function<void(double, double)>& visit) {
    forEachPoll(
        workspace, {channel.id},
        [&](double timeS, std::span<const double> row) {
            progress.report(span.toS > span.fromS ? (timeS - span.fromS) / (span.toS - span.fromS) : 1);
            visit(timeS, row[0]);
        },
        span, HUGE_VAL);
}

void forEachEvenSample(const Database& workspace, const ChannelSummary& channel, const TimeSpan& span,
                       double stepS, Progress& progress, const std::function<void(double)>& take) {
    const double rateHz = ownRateHz(workspace, channel.id);
    EvenResampler grid(stepS);
    double lastS = gap;
    double count = 0;
    forEachSample(workspace, channel, span, progress, [&](double timeS, double value) {
        count += std::fmax(std::round((timeS - std::exchange(lastS, timeS)) * rateHz), 1);
        grid.add(rateHz > 0 ? count / rateHz : timeS, value, std::cref(take));
    });
}

SpanStatistics statisticsOf(const Database& workspace, const ChannelSummary& channel, const TimeSpan& span,
                            Progress& progress) {
    SpanStatistics result{channel.name, channel.unit};
    double weights = 0;
    double mean = 0;
    double squares = 0;
    // About the running mean, so that a large offset costs no digits.
    const auto weigh = [&](double value, double weight) {
        if (isGap(value) || !(weight > 0))
            return;
        weights += weight;
        const double step = value - mean;
        mean += step * weight / weights;
        squares += weight * step * (value - mean);
    };
    double last = gap;
    double lastS = span.fromS;
    forEachSample(workspace, channel, span, progress, [&](double timeS, double value) {
        result.samples += isGap(value) ? 0 : 1;
        result.min = std::fmin(result.min, value);
        result.max = std::fmax(result.max, value);
        if (channel.held)
            weigh(std::exchange(last, value), timeS - std::exchange(lastS, timeS));
        else
            weigh(value, 1);
    });
    weigh(last, span.toS - lastS);
    if (weights > 0) {
        result.mean = mean;
        result.deviation = std::sqrt(squares / weights);
        result.rms = std::hypot(mean, result.deviation);
    }
    return result;
}

QStringList statisticsColumns() {
    return {Text::tr("Channel"), Text::tr("Unit"), Text::tr("Samples"),   Text::tr("Min"),
            Text::tr("Max"),     Text::tr("Mean"), Text::tr("Deviation"), Text::tr("RMS")};
}

QStringList statisticsCells(const SpanStatistics& statistics) {
    QStringList cells{statistics.channel, statistics.unit, QString::number(statistics.samples)};
    for (const double value :
         {statistics.min, statistics.max, statistics.mean, statistics.deviation, statistics.rms})
        cells.append(shown(value, 7));
    return cells;
}

Series spectrumOfSpan(const Database& workspace, const ChannelSummary& channel, const TimeSpan& span,
                      Progress& progress) {
    const double stepS = typicalStepS(workspace, channel.id, span.fromS);
    const double samples = (span.toS - span.fromS) / stepS;
    if (channel.held || !(stepS > 0 && samples >= shortestStretch && samples < mostSpectrumSamples))
        return {};
    // Where gaps leave no long stretch whole, shorter ones are tried.
    for (auto size = std::bit_floor(static_cast<std::size_t>(std::min(samples, longestStretch)));
         size >= shortestStretch; size /= 4) {
        SpectrumAverage average(size);
        forEachEvenSample(workspace, channel, span, stepS, progress,
                          [&average](double value) { average.add(value); });
        Series spectrum;
        for (const double amplitude : average.amplitudes())
            spectrum.append(static_cast<double>(spectrum.size()) / (stepS * static_cast<double>(size)),
                            amplitude);
        if (!spectrum.empty())
            return spectrum;
    }
    return {};
}

double peakFrequencyHz(const Series& spectrum) {
    if (spectrum.size() < 2 || std::ranges::max(spectrum.values) == 0)
        return gap;
    return spectrum.timesS[static_cast<std::size_t>(
        std::max_element(spectrum.values.begin() + 1, spectrum.values.end()) - spectrum.values.begin())];
}

}  // namespace sparkout
