#include "cli/commands.h"
#include "cli/report.h"
#include "cli/waiter.h"
#include "runs/part_review.h"
#include "stability/chatter_review.h"
#include "station/connection.h"
#include "store/runs.h"
#include "text/csv_writer.h"
#include "text/json_document.h"

#include <QRegularExpression>

namespace sparkout::cli {
namespace {

Result statisticsCommand(const Invocation& call) {
    const Workspace workspace(call.workspacePath());
    const RunRange range = readRange(call);
    const RunInfo run = readRun(workspace, range.runId);
    const TimeSpan span = spanWithin(run, range.span);
    Progress progress;
    QJsonArray json;
    std::vector<QStringList> rows{statisticsColumns()};
    for (const QString& name : range.channels.isEmpty() ? channelNames(run) : range.channels) {
        const SpanStatistics of = statisticsOf(workspace, findChannel(run, name), span, progress);
        json.append(QJsonObject{{"name", of.channel},
                                {"unit", of.unit},
                                {"samples", of.samples},
                                {"min", of.min},
                                {"max", of.max},
                                {"mean", of.mean},
                                {"deviation", of.deviation},
                                {"rms", of.rms}});
        rows.push_back(statisticsCells(of));
    }
    return {{{"from_s", span.fromS}, {"to_s", span.toS}, {"channels", json}}, alignColumns(rows)};
}

Result spectrumCommand(const Invocation& call) {
    const Workspace workspace(call.workspacePath());
    const RunRange range = readRange(call);
    const RunInfo run = readRun(workspace, range.runId);
    const ChannelSummary& channel =
        findChannel(run, run.channels.size() == 1 && range.channels.isEmpty() ? run.channels.front().name
                                                                              : call.text("channel"));
    Progress progress;
    const Series spectrum = spectrumOfSpan(workspace, channel, spanWithin(run, range.span), progress);
    if (spectrum.empty())
        throw Error(Text::tr("%1 has too few even samples in this range for a spectrum.")
                        .arg(inQuotes(channel.name)));
    if (call.has("out")) {
        CsvWriter csv(call.text("out"));
        csv.addText("frequency_hz");
        csv.addText("amplitude");
        for (std::size_t i = 0; i < spectrum.size(); ++i) {
            csv.endRow();
            csv.addNumber(spectrum.timesS[i]);
            csv.addNumber(spectrum.values[i]);
        }
        csv.endRow();
        csv.commit();
    }
    const double peakHz = peakFrequencyHz(spectrum);
    return {{{"peak_hz", peakHz},
             {"frequency_hz", jsonArrayOf(spectrum.timesS)},
             {"amplitude", jsonArrayOf(spectrum.values)}},
            Text::tr("The highest peak is at %1 Hz, in steps of %2 Hz.")
                .arg(shown(peakHz, 5), shown(spectrum.timesS[1], 3))};
}

PartSet splitAsAsked(const Invocation& call, const std::optional<NamedEnvelope>& envelope) {
    std::vector<qint64> ids;
    for (const QString& id : call.arguments())
        ids.push_back(wholeFrom(id, "ID"));
    const auto given = [&call](const char* option) {
        return call.has(option) ? std::optional(call.positive(option)) : std::nullopt;
    };
    Progress progress;
    return splitRuns(Workspace(call.workspacePath()), ids,
                     {call.text("split-by", ""), given("threshold"), given("pause-s"), call.has("whole-runs"),
                      call.text("channel", ""), call.text("stages-by", ""), envelope},
                     progress);
}

QJsonObject runPartJson(const RunPart& part) {
    QJsonArray stages;
    for (const PartStage& stage : part.stages)
        stages.append(QJsonObject{{"name", stage.name}, {"from_s", stage.fromS}, {"to_s", stage.toS}});
    const PartSpan& span = part.trace.span;
    return {{"run", part.runId},
            {"part", part.number},
            {"from_s", span.fromS},
            {"to_s", span.toS},
            {"whole", span.startSeen && span.endSeen},
            {"mean", part.mean},
            {"peak", part.peak},
            {"stages", stages}};
}

Result partsCommand(const Invocation& call) {
    const PartSet set = splitAsAsked(call, std::nullopt);
    QJsonArray json;
    std::vector<QStringList> rows{runPartColumns(set)};
    for (const RunPart& part : set.parts) {
        json.append(runPartJson(part));
        rows.push_back(runPartCells(part));
    }
    Result result{{{"channel", set.channel}, {"parts", json}}, alignColumns(rows)};
    addNotes(result, set.notes);
    return result;
}

std::vector<std::size_t> goodPartsOf(const Invocation& call, const PartSet& set) {
    static const QRegularExpression form(R"(^(?:(\d+):)?((?:\d+(?:-\d+)?,?)*)$)");
    std::vector<std::size_t> good;
    for (const QString& text : call.texts("good")) {
        const auto match = form.match(text);
        if (!match.hasMatch() || text.isEmpty())
            throw Error(Text::tr("--good: %1 is not a list such as 1-3,5 or 4:1-3.").arg(inQuotes(text)));
        const qint64 runId =
            (match.captured(1).isEmpty() ? call.argument(0) : match.captured(1)).toLongLong();
        const auto count = static_cast<int>(std::ranges::count(set.parts, runId, &RunPart::runId));
        const auto first = std::ranges::find(set.parts, runId, &RunPart::runId) - set.parts.begin();
        for (const QString& range :
             (match.captured(2).isEmpty() ? QString("1-%1").arg(count) : match.captured(2))
                 .split(',', Qt::SkipEmptyParts)) {
            const int from = range.section('-', 0, 0).toInt();
            const int to = range.section('-', -1).toInt();
            if (from < 1 || from > to || to > count)
                throw Error(Text::tr("--good: %1 does not fit run %2, of which %3 parts are compared.")
                                .arg(inQuotes(text), QString::number(runId), QString::number(count)));
            for (int number = from; number <= to; ++number)
                good.push_back(static_cast<std::size_t>(first + number - 1));
        }
    }
    return good;
}

Result compareCommand(const Invocation& call) {
    if (call.has("good") == call.has("envelope"))
        throw Error(Text::tr("Give either --good or --envelope. runs parts lists the parts."));
    const std::optional<NamedEnvelope> given = loadEnvelope(call);
    const PartSet set = splitAsAsked(call, given);
    NamedEnvelope envelope = given ? *given
                                   : envelopeOfParts(set, goodPartsOf(call, set),
                                                     call.number("margin-pct", usualEnvelopeMarginPct));
    QJsonArray parts;
    int outside = 0;
    std::vector<QStringList> rows{runPartColumns(set).first(6) << Text::tr("Envelope")};
    for (const RunPart& part : set.parts) {
        QJsonObject json = runPartJson(part);
        const auto departure = envelope.envelope.departureOf(part.trace);
        json["within"] = !departure;
        json["departure"] = departure ? QJsonValue(sparkout::toJson(*departure)) : QJsonValue();
        parts.append(json);
        outside += departure ? 1 : 0;
        rows.push_back(runPartCells(part).first(6) << verdictOf(part, envelope));
    }
    Result result{{{"channel", set.channel}, {"parts", parts}, {"outside", outside}},
                  alignColumns(rows) + '\n' +
                      Text::tr("Parts that leave the envelope: %1 of %2.").arg(outside).arg(parts.size())};
    if (call.has("out")) {
        envelope.name = QFileInfo(call.text("out")).completeBaseName();
        writeTextFile(call.text("out"), jsonText(sparkout::toJson(envelope)));
    }
    if (call.has("save")) {
        const Result saved = savedResult(
            call.text("save"), storeEnvelope(Workspace(call.workspacePath()), call.text("save"), envelope),
            result.json);
        result = {saved.json, result.text + '\n' + saved.text};
    }
    addNotes(result, set.notes);
    return result;
}

std::optional<GoodCut> referenceOf(const Invocation& call, const Database& workspace,
                                   const PlaybackChoice& choice) {
    if (!call.has("reference") && !call.has("reference-run"))
        return std::nullopt;
    QStringList notes;
    VibrationRecording recording =
        call.has("reference")
            ? readVibrationFile(call.text("reference"), {}, {}, notes)
            : readVibrationRun(workspace, call.whole("reference-run"), choice.vibrationChannel);
    recording.teeth = std::max(recording.teeth, choice.teeth);
    Progress progress;
    return learnGoodCut(recording, choice.rpm, progress);
}

Result replayCommand(const Invocation& call) {
    const Workspace workspace(call.workspacePath());
    const PlaybackChoice choice{
        wholeFrom(call.argument(0), "ID"),  {call.number("from-s", 0), call.number("to-s", TimeSpan().toS)},
        call.text("load-channel", ""),      call.positive("full-load", 100),
        call.text("vibration-channel", ""), call.has("rpm") ? call.positive("rpm") : gap,
        call.count("teeth", 1, 1, 1000)};
    const auto playback = std::make_shared<Playback>(workspace, choice);
    playback->setSpeed(call.positive("speed", HUGE_VAL));
    ConnectionOptions options{{.playback = playback},
                              false,
                              readRoughnessWatch(call),
                              loadEnvelope(call),
                              referenceOf(call, workspace, choice)};
    if (call.has("override"))
        options.station.table = loadTable(call, call.text("override"));
    const Waiter waiter;
    Connection connection(workspace.path(), playback->profile(), options);
    std::vector<RunEvent> events;
    const auto takeEvents = [&] {
        for (const RunEvent& event : connection.takeEvents())
            tell(describeEvent(events.emplace_back(event)));
    };
    waiter.waitUntil([&] {
        takeEvents();
        return playback->hasEnded();
    });
    connection.close();
    takeEvents();
    std::ranges::stable_sort(events, {}, &RunEvent::timeS);
    QJsonArray json;
    for (const RunEvent& event : events)
        json.append(toJson(event));
    const qint64 alarms = std::ranges::count(events, Severity::Alarm, &RunEvent::severity);
    return {{{"id", choice.runId}, {"to_s", playback->nowS()}, {"alarms", alarms}, {"events", json}},
            Text::tr("Replayed to %1 s. Alarms: %2.")
                .arg(shownFixed(playback->nowS(), 2), QString::number(alarms))};
}

}  // namespace

QCommandLineOption envelopeOption() {
    return {"envelope", Text::tr("Hold each part against it: a file, or a name in the workspace."),
            "ENVELOPE"};
}

std::optional<NamedEnvelope> loadEnvelope(const Invocation& call) {
    return call.has("envelope")
               ? std::optional(loadItem(call, call.text("envelope"), findStoredEnvelope, parseEnvelope))
               : std::nullopt;
}

std::vector<Command> reviewCommands() {
    using Options = QList<QCommandLineOption>;
    const Options splitting{
        {"split-by", Text::tr("A load, a flag, a counter, a state track, or TRACK=STATE."), "NAME"},
        {"threshold", Text::tr("The load at contact."), "VALUE"},
        {"pause-s", Text::tr("A longer pause ends a part."), "S"},
        {"whole-runs", Text::tr("Take each run as one part.")},
        {"channel", Text::tr("The channel to measure. Default: the load."), "NAME"},
        {"stages-by", Text::tr("The channel or state track that names the stages."), "NAME"}};
    return {
        {"runs stats",
         {"ID"},
         Text::tr("Statistics of a run's channels over a range."),
         "3 --from-s 10 --to-s 20",
         rangeOptions(),
         statisticsCommand},
        {"runs spectrum",
         {"ID"},
         Text::tr("The amplitude spectrum of one channel over a range."),
         "3 --channel vibration --from-s 10 --to-s 20",
         rangeOptions() + Options{{"out", Text::tr("Also write it as a table."), "FILE.csv"}},
         spectrumCommand},
        {"runs parts",
         {"ID..."},
         Text::tr("Split runs into parts and stages."),
         "3 --split-by spindle_load",
         splitting,
         partsCommand},
        {"runs compare",
         {"ID..."},
         Text::tr("List the parts that leave the envelope of good ones."),
         "3 4 --good 1-5 --save shaft",
         splitting + Options{{"good",
                              Text::tr("Good parts, such as 1-3,5 of the first run, 4:1-3 of run 4, or 4: "
                                       "for all of it. May be repeated."),
                              "PARTS"},
                             {"margin-pct",
                              Text::tr("Widens the envelope by this share of its range. Default 10."), "PCT"},
                             envelopeOption(),
                             {"save", Text::tr("Keep the envelope in the workspace."), "NAME"},
                             {"out", Text::tr("Write the envelope."), "FILE.json"}},
         compareCommand},
        {"runs replay",
         {"ID"},
         Text::tr("Play a run through the live monitors, and list what they report."),
         "3 --override table.json --reference-run 2",
         rangeOptions().first(2) + roughnessWatchOptions() +
             Options{
                 {"speed", Text::tr("Seconds of the run in one second. Default: as fast as it goes."),
                  "FACTOR"},
                 {"override", Text::tr("An override table: a file, or a name in the workspace."), "TABLE"},
                 envelopeOption(),
                 {"reference", Text::tr("A recording of a good cut, for chatter."), "FILE"},
                 {"reference-run", Text::tr("A run of one."), "ID"},
                 {"load-channel", Text::tr("Of an imported run: the wheel's load."), "NAME"},
                 {"full-load", Text::tr("Its value at 100 % load."), "VALUE"},
                 {"vibration-channel", Text::tr("Of an imported run: the vibration or sound."), "NAME"},
                 {"rpm", Text::tr("Of an imported run: the speed."), "N"},
                 {"teeth", Text::tr("Of an imported run: the cutter's teeth."), "N"}},
         replayCommand}};
}

}  // namespace sparkout::cli
