#include "cli/commands.h"
#include "cli/report.h"
#include "cli/runs_options.h"
#include "stability/chatter_review.h"
#include "stability/files/frf_file.h"
#include "stability/methods/modal_fit.h"
#include "stability/setup_library.h"
#include "stability/stability_report.h"

#include <QJsonArray>

namespace sparkout::cli {

namespace {

constexpr std::size_t mostPrintedSpeeds = 40;

Result detect(const Invocation& call) {
    if (call.has("run") == !call.arguments().isEmpty())
        throw Error(Text::tr("Give either a file or --run ID."));
    QStringList notes;
    const QString channel = call.text("channel", "");
    VibrationRecording recording =
        call.has("run") ? readVibrationRun(Workspace(call.workspacePath()), call.whole("run"), channel)
                        : readVibrationFile(call.argument(0), channel, readLogOptions(call), notes);
    recording.teeth = call.count("teeth", recording.teeth, 1, 1000);
    const CutContext context{recording.teeth, recording.grinding || call.has("grinding")};
    const auto speedOf = [&call](const QString& option) {
        return call.has(option) ? call.positive(option) : gap;
    };
    Progress progress;
    std::optional<GoodCut> good;
    if (call.has("reference"))
        good = learnGoodCut(readVibrationFile(call.text("reference"), channel, readLogOptions(call), notes),
                            speedOf("reference-rpm"), progress);
    const std::vector<ChatterState> states = detectChatter(recording, speedOf("rpm"), good, progress);
    const ChatterState worst = worstSustained(states);
    Result result{sparkout::toJson(worst, context), describe(worst, context)};
    QJsonArray alarms;
    for (bool before = false; const ChatterState& state : states) {
        if (!std::exchange(before, state.alarm) && state.alarm)
            alarms.append(state.timeS);
    }
    result.json["alarms_s"] = alarms;
    if (!alarms.isEmpty())
        result.text +=
            '\n' + Text::tr("The first alarm comes at %1 s.").arg(shownFixed(alarms.first().toDouble(), 2));
    addNotes(result, notes);
    return result;
}

Result showFrf(const Invocation& call) {
    const FrfFile file = readFrfFile(call.argument(0));
    const int number = call.count("function", 0, 1, static_cast<int>(file.functions.size()));
    const MeasuredFunction& function = call.has("any")
                                           ? file.functions[static_cast<std::size_t>(std::max(number, 1) - 1)]
                                           : chosenFunction(file, number);
    const Frf& data = function.data;
    std::array<QJsonArray, 3> lists;
    for (std::size_t i = 0; i < data.size(); ++i) {
        lists[0].append(data.frequenciesHz[i]);
        lists[1].append(data.values[i].real());
        lists[2].append(data.values[i].imag());
    }
    const bool isTime = function.type == MeasuredFunction::Type::TimeRecord;
    QString kind =
        QStringList{"unclear", "coherence", "time record", "other"}.at(static_cast<int>(function.type));
    if (const auto evident = evidentKind(function);
        evident && function.type == MeasuredFunction::Type::Response)
        kind = frfKindKeys().at(static_cast<int>(*evident));
    Result result{{{"points", lists[0].size()},
                   {isTime ? "time_s" : "frequency_hz", lists[0]},
                   {"real", lists[1]},
                   {"imag", lists[2]},
                   {"kind", kind},
                   {"unit", function.unit},
                   {"functions", static_cast<int>(file.functions.size())}},
                  Text::tr("%1 points from %2 to %3 %4. Kind: %5. Unit: %6. Functions in the file: %7.")
                      .arg(QString::number(data.size()), shown(data.frequenciesHz.front()),
                           shown(data.frequenciesHz.back()), isTime ? "s" : "Hz", kind,
                           function.unit.isEmpty() ? Text::tr("not stated") : function.unit,
                           QString::number(file.functions.size()))};
    addNotes(result, file.notes);
    return result;
}

FrfChoice readFrfChoice(const Invocation& call) {
    FrfChoice choice{call.count("function", 0, 1, 1'000'000)};
    if (call.has("kind"))
        choice.kind = static_cast<FrfKind>(call.choice("kind", frfKindKeys()));
    if (call.has("band-hz"))
        choice.bandHz = {numberFrom(call.text("band-hz").section(':', 0, 0), "--band-hz A:B"),
                         numberFrom(call.text("band-hz").section(':', 1), "--band-hz A:B")};
    return choice;
}

Result fitFrf(const Invocation& call) {
    const FrfFile file = readFrfFile(call.argument(0));
    QStringList notes = file.notes;
    const Frf compliance = complianceOf(file, readFrfChoice(call), notes);
    const ModalFit fit = fitModes(compliance, call.count("modes", 0, 1, mostFittedModes));
    if (fit.modes.empty())
        throw Error({file.path}, Text::tr("it has no resonance in this band"));
    if (call.has("out"))
        writeFrfFile(call.text("out"), compliance, {});
    QJsonArray modes;
    std::vector<QStringList> rows{
        {Text::tr("Frequency (Hz)"), Text::tr("Damping ratio"), Text::tr("Stiffness (N/µm)")}};
    for (const Mode& mode : fit.modes) {
        modes.append(sparkout::toJson(mode));
        rows.push_back(
            {shown(mode.frequencyHz, 5), shown(mode.dampingRatio, 3), shown(mode.stiffnessNUm, 4)});
    }
    if (std::ranges::min(fit.modes, {}, &Mode::stiffnessNUm).stiffnessNUm < 0)
        notes.append(Text::tr("A negative stiffness means a cross response, or a sensor that faces the other "
                              "way. It cannot go into a chart."));
    Result result{
        {{"modes", modes}, {"error_pct", fit.errorPct}},
        alignColumns(rows) + '\n' +
            Text::tr("Their sum misses the measurement by %1 % rms.").arg(shownFixed(fit.errorPct, 1))};
    addNotes(result, notes);
    return result;
}

Result buildFrf(const Invocation& call) {
    const QString out = call.text("out");
    QStringList notes;
    const TapResult taps = analyseTapFiles(call.arguments(), notes);
    writeFrfFile(out, taps.compliance, taps.coherence);
    const auto used = static_cast<int>(std::ranges::count(taps.hits, true, &Hit::used));
    Result result{{{"file", out},
                   {"hits", used},
                   {"double_hits", static_cast<int>(std::ranges::count(taps.hits, true, &Hit::doubled))},
                   {"to_hz", taps.compliance.frequenciesHz.back()}},
                  Text::tr("Wrote the compliance up to %1 Hz to %2. Hits averaged: %3.")
                      .arg(shownFixed(taps.compliance.frequenciesHz.back(), 0), out)
                      .arg(used)};
    addNotes(result, notes);
    return result;
}

Result chartResult(const LobeSetup& setup, const StabilityChart& chart) {
    std::array<QJsonArray, 4> lists;
    std::vector<QStringList> rows{{"rpm", Text::tr("Stable (mm)")}};
    for (std::size_t i = 0; i < chart.rpm.size(); ++i) {
        const auto depths = stableDepthsMm(setup, chart.critical[i].stiffnessNUm);
        QJsonArray ranges;
        QStringList words;
        for (const auto& [fromMm, toMm] : depths) {
            ranges.append(QJsonArray{fromMm, toMm});
            words.append(isGap(toMm) ? Text::tr("from %1").arg(shown(fromMm))
                                     : Text::tr("%1 to %2").arg(shown(fromMm), shown(toMm, 4)));
        }
        lists[0].append(chart.rpm[i]);
        lists[1].append(depths.front().second);
        lists[2].append(ranges);
        lists[3].append(chart.critical[i].chatterHz > 0 ? chart.critical[i].chatterHz : gap);
        if (i % (1 + (chart.rpm.size() - 1) / mostPrintedSpeeds) == 0)
            rows.push_back({shown(chart.rpm[i], 5), words.join(", ")});
    }
    QJsonArray bands;
    for (const DepthBand& band : setup.bands) {
        QJsonArray limits;
        for (const CriticalCut& critical : chart.critical)
            limits.append(limitMm(critical.stiffnessNUm, band.ksNMm2));
        bands.append(QJsonObject{
            {"from_mm", band.fromMm}, {"to_mm", band.toMm}, {"ks_n_mm2", band.ksNMm2}, {"limit_mm", limits}});
    }
    return {{{"rpm", lists[0]},
             {"limit_mm", lists[1]},
             {"stable_mm", lists[2]},
             {"chatter_hz", lists[3]},
             {"bands", bands},
             {"every_speed_mm", stableDepthsMm(setup, chart.everySpeedNUm).front().second}},
            alignColumns(rows) + '\n' + describe(setup, chart)};
}

Result drawLobes(const Invocation& call) {
    NamedSetup named = loadItem(call, call.argument(0), findStoredSetup, parseLobeSetup);
    LobeSetup& setup = named.setup;
    if (call.has("refit")) {
        if (setup.testCuts.empty())
            throw Error({call.argument(0), 0, "test_cuts"}, Text::tr("there are none to refit to"));
        const TestCutFit fit = fitToTestCuts(setup);
        setup = fit.setup;
        named.notes.append(describe(fit));
    }
    const StabilityChart chart = stabilityChart(setup, speedsOf(setup));
    Result result = chartResult(setup, chart);
    if (setup.check) {
        const CutCheck check = checkCut(setup, *setup.check);
        result.json["chatter"] = check.chatters;
        result.json["check_limit_mm"] = check.limitMm;
        result.text += '\n' + describe(setup, *setup.check, check);
    }
    if (call.has("out"))
        writeChartFile(call.text("out"), setup, chart);
    if (call.has("setup-out"))
        writeTextFile(call.text("setup-out"), jsonText(sparkout::toJson(setup)));
    if (call.has("save"))
        result.json["library_version"] =
            storeSetup(Workspace(call.workspacePath()), call.text("save"), setup);
    addNotes(result, named.notes);
    return result;
}

}  // namespace

std::vector<Command> stabilityCommands() {
    const QCommandLineOption function(
        "function", Text::tr("Which function of a universal file, from 1. Default: its first FRF."), "N");
    return {
        {"chatter detect",
         {"[FILE]"},
         Text::tr("Judge a WAV file, a log or a run for chatter."),
         "cut.wav --rpm 4490 --teeth 6 --reference good.wav",
         QList<QCommandLineOption>{
             {"rpm",
              Text::tr(
                  "The spindle's speed or, in grinding, the wheel's. Not needed if the recording has it."),
              "N"},
             {"teeth", Text::tr("Default 1."), "N"},
             {"reference", Text::tr("A good cut, from the same sensor at the same gain."), "GOOD_FILE"},
             {"reference-rpm", Text::tr("Its speed, so that its own lines raise no alarm."), "N"},
             {"grinding", Text::tr("Advise for a grinder.")},
             {"channel", Text::tr("A column's name, or a WAV channel's number."), "NAME"},
             {"run", Text::tr("A run's number, in place of the file."), "ID"}} +
             logOptions(),
         detect},
        {"frf show",
         {"FILE"},
         Text::tr("Give an FRF's points as its file has them."),
         "tool.uff --json",
         {function, {"any", Text::tr("Show a time record too.")}},
         showFrf},
        {"frf fit",
         {"FILE"},
         Text::tr("Fit modes to an FRF."),
         "tool.uff --modes 3 --band-hz 500:3500",
         {{"modes", Text::tr("How many. Default: the peaks that stand out."), "N"},
          {"band-hz", Text::tr("Default: all above the drift at the lowest frequencies."), "A:B"},
          {"kind", Text::tr("What the file holds, where it is unclear: %1.").arg(frfKindKeys().join(", ")),
           "KIND"},
          function,
          {"out", Text::tr("Also write it as compliance."), "FILE"}},
         fitFrf},
        {"frf tap",
         {"FILE..."},
         Text::tr("Make an FRF from records of time, hammer force (N) and acceleration (m/s²)."),
         "tap1.csv tap2.csv --out tool.csv",
         {{"out", Text::tr("The compliance and its coherence."), "FILE"}},
         buildFrf},
        {"lobes",
         {"SETUP"},
         Text::tr("Work out a stability chart.") + '\n' +
             Text::tr("SETUP is a file, or a name in the workspace."),
         "setup.json --out chart.csv",
         {{"out", Text::tr("Write the chart as CSV."), "FILE"},
          {"refit", Text::tr("First fit Ks and damping to the setup's test cuts.")},
          {"setup-out", Text::tr("Write the setup, with its FRFs inside."), "FILE"},
          {"save", Text::tr("Keep the setup in the workspace, as a new version."), "NAME"}},
         drawLobes}};
}

}  // namespace sparkout::cli
