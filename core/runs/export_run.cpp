#include "runs/export_run.h"

#include "machine/signal_roles.h"
#include "runs/files/wav_file.h"
#include "runs/run_facts.h"
#include "store/runs.h"
#include "store/samples.h"
#include "text/csv_writer.h"

#include <QtEndian>

#include <array>

namespace sparkout {
namespace {

constexpr std::array loggedTableKeys{"max_pct", "knee_pct", "slope", "min_pct", "entry_pct"};

constexpr qsizetype wavPieceBytes = 1 << 16;

std::vector<ChannelSummary> tracksOf(const RunInfo& run, const QStringList& names) {
    std::vector<ChannelSummary> tracks;
    for (const QString& name : names)
        tracks.push_back(findTrack(run, name));
    if (names.isEmpty()) {
        tracks = run.channels;
        tracks.insert(tracks.end(), run.states.begin(), run.states.end());
    }
    return tracks;
}

void addTableCells(CsvWriter& csv, const QJsonObject& tableEvent) {
    csv.addText(tableEvent.contains("table") ? tableEvent["name"].toString() : QString());
    const QJsonObject table = tableEvent["table"].toObject();
    for (const char* key : loggedTableKeys)
        csv.addNumber(table[key].toDouble(gap));
}

}  // namespace

Exported exportCsv(const Database& workspace, const RunRange& range, const QString& path,
                   Progress& progress) {
    const RunInfo run = readRun(workspace, range.runId);
    const TimeSpan span = spanWithin(run, range.span);
    const std::vector<ChannelSummary> tracks = tracksOf(run, range.channels);
    std::vector<RunEvent> switches = readEvents(workspace, run.id);
    std::erase_if(switches,
                  [](const RunEvent& event) { return event.kind != "table" && event.kind != "job"; });
    if (std::ranges::count(switches, "table", &RunEvent::kind) == 0 || !range.channels.isEmpty())
        switches.clear();

    CsvWriter csv(path);
    csv.addText("time_s");
    std::vector<qint64> channelIds;
    for (const ChannelSummary& channel : tracks) {
        csv.addText(channel.name);
        channelIds.push_back(channel.id);
    }
    if (!switches.empty()) {
        csv.addText("table");
        for (const char* key : loggedTableKeys)
            csv.addText(QString("table_") + key);
    }
    csv.endRow();

    qint64 rows = 0;
    std::size_t switchesPassed = 0;
    forEachPoll(
        workspace, channelIds,
        [&](double timeS, std::span<const double> values) {
            progress.report(run.durationS > 0 ? timeS / run.durationS : 1);
            csv.addNumber(timeS);
            for (std::size_t i = 0; i < values.size(); ++i) {
                if (tracks[i].labels.isEmpty())
                    csv.addNumber(values[i]);
                else
                    csv.addText(labelIn(tracks[i], values[i]));
            }
            while (switchesPassed < switches.size() && switches[switchesPassed].timeS <= timeS)
                ++switchesPassed;
            if (!switches.empty())
                addTableCells(csv, switchesPassed > 0 ? switches[switchesPassed - 1].data : QJsonObject());
            csv.endRow();
            ++rows;
        },
        span, HUGE_VAL);
    csv.commit();
    return {rows};
}

Exported exportWav(const Database& workspace, const RunRange& range, const QString& path,
                   Progress& progress) {
    const RunInfo run = readRun(workspace, range.runId);
    const TimeSpan span = spanWithin(run, range.span);
    const QString vibration = vibrationChannelAmong(channelNames(run));
    const QStringList names = range.channels.isEmpty() ? channelNames(run) : range.channels;
    if (names.size() != 1 && !names.contains(vibration))
        throw Error(Text::tr("A WAV file takes one channel. Choose among: %1").arg(names.join(", ")));
    const ChannelSummary& channel = findChannel(run, names.size() == 1 ? names.front() : vibration);
    const double rateHz = std::round(1 / typicalStepS(workspace, channel.id, span.fromS));
    if (channel.held || !(rateHz >= 1 && rateHz <= 1e8) || (span.toS - span.fromS) * rateHz >= mostWavSamples)
        throw Error(
            Text::tr("%1 does not fit a WAV file, which takes even samples at 1 Hz or more, and up to 4 GB.")
                .arg(inQuotes(channel.name)));
    // The header needs the count, so the samples are walked twice.
    const auto walk = [&](const auto& take) {
        forEachEvenSample(workspace, channel, span, 1 / rateHz, progress, take);
    };
    quint32 samples = 0;
    walk([&samples](double /*value*/) { ++samples; });
    OutputFile file(path);
    QByteArray bytes = floatWavHeader(static_cast<quint32>(rateHz), samples);
    qint64 gaps = 0;
    walk([&](double value) {
        gaps += isGap(value) ? 1 : 0;
        bytes.resize(bytes.size() + 4);
        qToLittleEndian(static_cast<float>(isGap(value) ? 0 : value), bytes.end() - 4);
        if (bytes.size() > wavPieceBytes)
            file.write(std::exchange(bytes, {}));
    });
    file.write(bytes);
    file.commit();
    return {samples,
            gaps > 0 ? QStringList{Text::tr("Samples in gaps, written as 0: %1.").arg(gaps)} : QStringList()};
}

}  // namespace sparkout
