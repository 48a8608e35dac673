#include "stability/chatter_review.h"

#include "machine/signal_roles.h"
#include "signal/statistics.h"
#include "store/runs.h"
#include "store/samples.h"

#include <QRegularExpression>

namespace sparkout {

namespace {

constexpr double fastestVibrationHz = 2e6;
/// A speed that is typed in may be a nominal one, or be changed during the cut.
constexpr double typedSpeedReach = 0.2;
constexpr std::size_t mostKeptSpectra = 1000;

std::size_t vibrationChannel(const QString& source, const QStringList& names, const QString& wanted,
                             QStringList& notes) {
    static const QRegularExpression likely("vib|acc|sound|mic|force",
                                           QRegularExpression::CaseInsensitiveOption);
    if (!wanted.isEmpty() && !names.contains(wanted))
        throw Error(
            {source},
            Text::tr("there is no channel %1; there are: %2").arg(inQuotes(wanted), names.join(", ")));
    qsizetype chosen = names.indexOf(wanted.isEmpty() ? vibrationChannelAmong(names) : wanted);
    if (chosen < 0)
        chosen = (std::ranges::find_if(names, [](const QString& name) { return name.contains(likely); }) -
                  names.begin()) %
                 names.size();
    if (wanted.isEmpty() && names.size() > 1)
        notes.append(Text::tr("The channel %1 is taken as the vibration; --channel changes that.")
                         .arg(inQuotes(names[chosen])));
    return static_cast<std::size_t>(chosen);
}

/// By its number, or else the loudest.
std::vector<double> wavChannel(const QString& path, const Log& log, const QString& number) {
    if (number.isEmpty())
        return std::ranges::max(log.values, {},
                                [](const std::vector<double>& values) { return deviationOf(values); });
    if (number.toInt() < 1 || number.toInt() > std::ssize(log.values))
        throw Error({path}, Text::tr("it has no channel %1; they are numbered from 1").arg(number));
    return log.values[number.toULongLong() - 1];
}

VibrationRecording withRate(VibrationRecording recording) {
    if (recording.rateHz == 0)
        recording.rateHz = 1 / typicalStepOf(recording.samples.timesS);
    if (!(recording.rateHz >= ChatterDetector::slowestRateHz && recording.rateHz <= fastestVibrationHz))
        throw Error({recording.name},
                    Text::tr("it has %1 samples a second; chatter needs a waveform of %2 to %3")
                        .arg(shown(recording.rateHz, 4), shown(ChatterDetector::slowestRateHz),
                             shown(fastestVibrationHz, 8)));
    return recording;
}

/// The value that holds at each later time.
class HeldValue {
public:
    HeldValue(const Series& series, double before) : series_(series), value_(before) {}

    double at(double timeS) {
        for (; next_ < series_.size() && series_.timesS[next_] <= timeS; ++next_)
            value_ = isGap(series_.values[next_]) ? value_ : series_.values[next_];
        return value_;
    }

private:
    const Series& series_;
    double value_;
    std::size_t next_ = 0;
};

}  // namespace

VibrationRecording readVibrationFile(const QString& path, const QString& channel, const LogOptions& options,
                                     QStringList& notes) {
    VibrationRecording recording{path};
    Progress progress;
    const Log log = readLog(LogFile::at(path), options, progress);
    if (log.channels.front().name.startsWith("sound") && log.channels.front().rateHz > 0 &&
        (channel.isEmpty() || channel.front().isDigit())) {
        notes += log.notes;
        recording.samples = {log.timesS, wavChannel(path, log, channel)};
        return withRate(std::move(recording));
    }
    QStringList names;
    for (const ChannelInfo& each : log.channels)
        names.append(each.name);
    recording.samples = {log.timesS, log.values[vibrationChannel(path, names, channel, notes)]};
    if (const qsizetype speed = names.indexOf(speedChannelAmong(names)); speed >= 0)
        recording.rpm = {log.timesS, log.values[static_cast<std::size_t>(speed)]};
    recording.grinding = names.contains("wheel_rpm");
    return withRate(std::move(recording));
}

VibrationRecording readVibrationRun(const Database& workspace, qint64 runId, const QString& channel) {
    const RunInfo run = readRun(workspace, runId);
    const QStringList names = channelNames(run);
    const auto seriesOf = [&](const QString& name) {
        Series series;
        if (names.contains(name))
            forEachRow(workspace, {findChannel(run, name).id},
                       [&](double timeS, std::span<const double> row) { series.append(timeS, row[0]); });
        return series;
    };
    const QString source = Text::tr("Run %1").arg(runId);
    QStringList notes;
    const QString& vibration = names[static_cast<qsizetype>(vibrationChannel(source, names, channel, notes))];
    return withRate({source, ownRateHz(workspace, findChannel(run, vibration).id), seriesOf(vibration),
                     seriesOf(speedChannelAmong(names)), seriesOf("cutting"),
                     run.details["profile"]["teeth"].toInt(1), names.contains("wheel_rpm")});
}

std::vector<ChatterState> detectChatter(const VibrationRecording& recording, double rpm,
                                        const std::optional<GoodCut>& good, Progress& progress) {
    ChatterDetector detector(recording.rateHz,
                             recording.rpm.empty() ? typedSpeedReach : ChatterDetector::measuredSpeedReach,
                             recording.teeth);
    detector.setGoodCut(good);
    HeldValue speed(recording.rpm, rpm);
    HeldValue cutting(recording.cutting, 1);
    const Series& samples = recording.samples;
    const auto keptEvery = 1 + static_cast<std::size_t>(static_cast<double>(samples.size()) /
                                                        recording.rateHz / ChatterDetector::blockS) /
                                   mostKeptSpectra;
    std::vector<ChatterState> states;
    for (std::size_t i = 0; i < samples.size(); ++i) {
        detector.setMachine(speed.at(samples.timesS[i]), cutting.at(samples.timesS[i]) != 0);
        if (auto state = detector.add(samples.timesS[i], samples.values[i])) {
            progress.report(static_cast<double>(i) / static_cast<double>(samples.size()));
            if (states.size() % keptEvery != 0)
                state->spectrum.reset();
            states.push_back(std::move(*state));
        }
    }
    if (states.empty())
        throw Error({recording.name},
                    Text::tr("it lasts %1 s, which is too short to judge")
                        .arg(shown(static_cast<double>(samples.size()) / recording.rateHz, 2)));
    return states;
}

GoodCut learnGoodCut(const VibrationRecording& recording, double rpm, Progress& progress) {
    const auto good = goodCutOf(detectChatter(recording, rpm, std::nullopt, progress));
    if (!good)
        throw Error({recording.name}, Text::tr("it is silent, or too short to be the reference"));
    return *good;
}

}  // namespace sparkout
