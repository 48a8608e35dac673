#include "cli/commands.h"
#include "cli/report.h"
#include "roughness/methods/probe_locus.h"
#include "roughness/profile_review.h"
#include "store/workspace.h"
#include "text/length_unit.h"

#include <QFileInfo>
#include <QJsonArray>

namespace sparkout::cli {

namespace {

QList<QCommandLineOption> profileFileOptions() {
    return {{"x-unit", Text::tr("Of the positions: %1.").arg(lengthUnits().join(", ")), "UNIT"},
            {"z-unit", Text::tr("Of the heights."), "UNIT"},
            {"step-um", Text::tr("The step, for a file without positions or with wrong ones."), "UM"},
            {"x-column", Text::tr("The positions, in a table of more than two columns."), "NAME"},
            {"z-column", Text::tr("The heights."), "NAME"},
            {"decimal", Text::tr("The decimal mark: point or comma."), "MARK"}};
}

QList<QCommandLineOption> windowOptions() {
    return QList<QCommandLineOption>{
               {"from-mm", Text::tr("Where the evaluation starts. Default: one cut-off in."), "A"},
               {"to-mm", Text::tr("Where it ends."), "B"}} +
           profileFileOptions();
}

ProfileOptions readProfileOptions(const Invocation& call) {
    return {call.text("x-unit", ""),
            call.text("z-unit", ""),
            call.has("step-um") ? call.positive("step-um") : 0,
            call.text("x-column", ""),
            call.text("z-column", ""),
            call.has("decimal")
                ? std::optional(static_cast<DecimalMark>(call.choice("decimal", {"point", "comma"})))
                : std::nullopt};
}

ProfileSource readSource(const Invocation& call, const QString& path) {
    const auto given = [&call](const QString& option) {
        return call.has(option) ? std::optional(call.number(option)) : std::nullopt;
    };
    return {path, readProfileOptions(call), given("from-mm"), given("to-mm")};
}

double readProbeRadiusMm(const Invocation& call) {
    const double radiusMm = call.positive("probe-radius-mm");
    if (const auto problem = findProblem(ProbeSetup{.radiusMm = radiusMm}))
        throw Error("--probe-radius-mm: " + problem->cause);
    return radiusMm;
}

QStringList notesOnSettings(const ProfileFile& file, double cutoffMm) {
    if (file.isFiltered && cutoffMm > 0)
        return {Text::tr(
            "The instrument has filtered this profile already. --cutoff-mm 0 takes it as it stands.")};
    if (!file.isFiltered && !isGap(file.cutoffMm) && file.cutoffMm != cutoffMm)
        return {Text::tr("The instrument was set to a cut-off of %1 mm.").arg(shown(file.cutoffMm))};
    return {};
}

Result giveParameters(const Invocation& call) {
    const ProfileSource source = readSource(call, call.argument(0));
    const double cutoffMm = call.number("cutoff-mm", EvaluationSettings().cutoffMm);
    EvaluationSettings settings{
        cutoffMm,
        call.number("short-cutoff-um", 0),
        static_cast<ProfileForm>(call.choice("form", {"none", "line", "arc"}, cutoffMm > 0 ? 1 : 0)),
        source.fromMm.value_or(gap),
        source.toMm.value_or(gap),
        static_cast<int>(
            std::min<qint64>(call.whole("sampling-lengths", 0), std::numeric_limits<int>::max())),
        static_cast<RoughnessStandard>(call.choice("standard", {"iso21920", "iso4287"}))};
    ProfileFile file = readProfileFile(source.file, source.options);
    if (cutoffMm == 0 && settings.samplingLengths == 0)
        settings.samplingLengths = file.filteredLengths(settings.fromMm, settings.toMm);
    if (call.has("probe-radius-mm"))
        file.profile = probeLocus(file.profile, readProbeRadiusMm(call));
    const Evaluation evaluation = evaluateProfile(file.path, std::move(file.profile), settings);
    Result result = figuresResult(
        listFigures(evaluation.parameters, coreRoughness(materialRatioCurve(evaluation.evaluatedUm()))));
    result.text += '\n' + describe(evaluation, settings);
    const EvaluationWindow& window = evaluation.window;
    for (const auto& [key, value] : {std::pair{"cutoff_mm", cutoffMm},
                                     {"short_cutoff_um", settings.shortCutoffUm},
                                     {"step_um", evaluation.primary.stepUm},
                                     {"from_mm", evaluation.primary.xMm(window.first)},
                                     {"to_mm", evaluation.primary.xMm(window.first + window.count - 1)},
                                     {"sampling_lengths", window.samplingLengths},
                                     {"points", evaluation.primary.size()}})
        result.json[key] = value;
    result.json["standard"] = call.text("standard", "iso21920");
    addNotes(result,
             file.notes + notesOnSettings(file, cutoffMm) + plausibilityWarnings(evaluation, settings));
    return result;
}

Result writeLocus(const Invocation& call) {
    const double radiusMm = readProbeRadiusMm(call);
    const QString out = call.text("out");
    const ProfileFile file = readProfileFile(call.argument(0), readProfileOptions(call));
    writeProfileFile(out, probeLocus(file.profile, radiusMm));
    Result result{{{"file", out}, {"points", static_cast<qint64>(file.profile.size())}},
                  Text::tr("Wrote %1 points to %2").arg(file.profile.size()).arg(out)};
    addNotes(result, file.notes);
    return result;
}

Result calibrationResult(const NamedCalibration& calibration) {
    const CalibrationFits fits = fitCalibration(calibration);
    QJsonObject errors;
    std::vector<QStringList> models{{Text::tr("Model"), Text::tr("Leave-one-out error")}};
    for (const CalibrationFit& fit : fits.all) {
        errors[keyOf(fit.model())] = fit.errorPct();
        models.push_back({keyOf(fit.model()), shownFixed(fit.errorPct(), 1) + " %",
                          fit.model() == fits.chosen.model() ? Text::tr("chosen") : QString()});
    }
    QJsonArray samples;
    std::vector<QStringList> rows{
        {Text::tr("Profile"), Text::tr("Lab (µm)"), Text::tr("Probe (µm)"), Text::tr("Left out (µm)")}};
    for (const CalibrationSample& sample : calibration.calibration.samples) {
        const double leftOutUm = fits.chosen.leftOutUm()[rows.size() - 1];
        samples.append(QJsonObject{{"name", sample.name},
                                   {"lab_um", sample.point.labUm},
                                   {"probe_um", sample.point.probe.valueUm},
                                   {"left_out_um", leftOutUm}});
        rows.push_back({sample.name, shown(sample.point.labUm, 4), shown(sample.point.probe.valueUm, 4),
                        shown(leftOutUm, 4)});
    }
    return {{{"name", calibration.name},
             {"library_version", calibration.version},
             {"model", keyOf(fits.chosen.model())},
             {"error_pct", fits.chosen.errorPct()},
             {"errors_pct", errors},
             {"samples", samples}},
            alignColumns(rows) + "\n\n" + alignColumns(models)};
}

/// Writes it where `--out` says.
void writeCalibration(const Invocation& call, const NamedCalibration& calibration) {
    QJsonObject file = sparkout::toJson(calibration.calibration);
    file["name"] = calibration.name;
    if (call.has("out"))
        writeTextFile(call.text("out"), jsonText(file));
}

Result calibrate(const Invocation& call) {
    if (!call.has("out") && !call.has("name"))
        throw Error(Text::tr("Give --out FILE, or --name NAME to keep it in the workspace."));
    Calibration calibration{{readProbeRadiusMm(call), call.number("cutoff-mm", ProbeSetup().cutoffMm),
                             static_cast<CalibratedParameter>(call.choice("parameter", {"Ra", "Rz"}))}};
    if (call.has("travel-mm-s") || call.has("wheel-rpm")) {
        calibration.setup.travelMmS = call.positive("travel-mm-s");
        calibration.setup.wheelRpm = call.positive("wheel-rpm");
    }
    if (const int model = call.choice("model", QStringList{"best"} + calibrationModelKeys()); model > 0)
        calibration.model = static_cast<CalibrationModel>(model - 1);
    QStringList notes;
    for (const QString& path : call.arguments())
        addProfile(calibration, readSource(call, path), notes);
    NamedCalibration named{call.text("name", QFileInfo(call.text("out", "")).completeBaseName()),
                           calibration};
    Result result = calibrationResult(named);
    writeCalibration(call, named);
    if (call.has("name"))
        result.json["library_version"] =
            storeCalibration(Workspace(call.workspacePath()), named.name, calibration).version;
    addNotes(result, notes);
    return result;
}

Result estimateTrace(const Invocation& call) {
    const NamedCalibration calibration = loadCalibration(call, call.text("calibration"));
    if (call.has("probe-radius-mm"))
        checkProbeRadius(calibration, readProbeRadiusMm(call));
    const ProfileSource source = readSource(call, call.argument(0));
    const ProfileFile file = readProfileFile(source.file, source.options);
    const auto [probe, estimate] =
        estimateFromTrace(file, calibration, source.fromMm.value_or(gap), source.toMm.value_or(gap));
    const CalibratedParameter parameter = calibration.calibration.setup.parameter;
    const QString key = keyOf(parameter);
    Result result{{{key, estimate.valueUm},
                   {key + "_low", estimate.lowUm},
                   {key + "_high", estimate.highUm},
                   {"probe_um", probe.valueUm},
                   {"in_range", estimate.inRange}},
                  describe(estimate, parameter)};
    addNotes(result, estimate.inRange
                         ? file.notes
                         : file.notes + QStringList{Text::tr("The trace is outside the calibrated range.")});
    return result;
}

Result showCalibration(const Invocation& call) {
    const NamedCalibration calibration = loadCalibration(call, call.argument(0));
    writeCalibration(call, calibration);
    return calibrationResult(calibration);
}

Result saveCalibration(const Invocation& call) {
    const NamedCalibration read = parseCalibration(readTextFile(call.argument(0)));
    const NamedCalibration saved =
        storeCalibration(Workspace(call.workspacePath()), call.text("name", read.name), read.calibration);
    return savedResult(saved.name, saved.version, {});
}

Result listCalibrations(const Invocation& call) {
    QJsonArray json;
    std::vector<QStringList> rows{
        {Text::tr("Calibration"), Text::tr("Version"), Text::tr("Probe radius (mm)"), Text::tr("Samples")}};
    for (const auto& [name, calibration, version] : storedCalibrations(Workspace(call.workspacePath()))) {
        const auto samples = static_cast<int>(calibration.samples.size());
        json.append(QJsonObject{{"name", name},
                                {"library_version", version},
                                {"probe_radius_mm", calibration.setup.radiusMm},
                                {"samples", samples}});
        rows.push_back(
            {name, QString::number(version), shown(calibration.setup.radiusMm), QString::number(samples)});
    }
    return {{{"calibrations", json}}, json.isEmpty() ? Text::tr("No calibrations yet.") : alignColumns(rows)};
}

}  // namespace

NamedCalibration loadCalibration(const Invocation& call, const QString& fileOrName) {
    return loadItem(call, fileOrName, findStoredCalibration, parseCalibration);
}

std::vector<Command> profileCommands() {
    using Options = QList<QCommandLineOption>;
    const QCommandLineOption radius("probe-radius-mm", Text::tr("The radius of the gauge's probe."), "R");
    const QCommandLineOption cutoff("cutoff-mm",
                                    Text::tr("λc. Default 0.8; 0 is no filter and no levelling."), "MM");
    return {
        {"roughness params",
         {"FILE"},
         Text::tr("Give a profile's roughness, or that of a probe's path over it."),
         "shaft.smd --cutoff-mm 0.8 --from-mm 3 --to-mm 7",
         Options{
             cutoff,
             {"short-cutoff-um", Text::tr("λs. Default none."), "UM"},
             {"form", Text::tr("What is taken off first: none, line or arc."), "SHAPE"},
             {"sampling-lengths", Text::tr("Default: as many cut-offs as fit, or 5 without a filter."), "N"},
             {"standard", Text::tr("iso21920 (default) or iso4287."), "NAME"},
             radius} +
             windowOptions(),
         giveParameters},
        {"roughness locus",
         {"FILE"},
         Text::tr("Write the path of a round probe over a profile."),
         "shaft.smd --probe-radius-mm 1.5 --out path.csv",
         Options{radius, {"out", Text::tr("The CSV file to write."), "FILE"}} + profileFileOptions(),
         writeLocus},
        {"roughness calibrate",
         {"FILE..."},
         Text::tr("Learn the lab's roughness from the probe's, over several stylus profiles."),
         "part*.smd --probe-radius-mm 1.5 --out gauge.json",
         Options{radius,
                 cutoff,
                 {"model", Text::tr("best (default), %1.").arg(calibrationModelKeys().join(", ")), "NAME"},
                 {"parameter", Text::tr("Ra (default) or Rz."), "NAME"},
                 {"travel-mm-s", Text::tr("For live use: the gauge's speed along the part."), "SPEED"},
                 {"wheel-rpm", Text::tr("For live use: the wheel's speed."), "N"},
                 {"out", Text::tr("Write the calibration to this file."), "FILE"},
                 {"name", Text::tr("Keep it in the workspace, as a new version."), "NAME"}} +
             windowOptions(),
         calibrate},
        {"roughness estimate",
         {"FILE"},
         Text::tr("Estimate the lab's roughness from an axial trace by the probe."),
         "trace.csv --calibration gauge.json",
         Options{roughnessWatchOptions().front(), radius} + windowOptions(),
         estimateTrace},
        {"roughness show",
         {"CALIBRATION"},
         Text::tr("Give a calibration's samples and errors."),
         "Gauge --out gauge.json",
         {{"out", Text::tr("Also write it to this file."), "FILE"}},
         showCalibration},
        {"roughness save",
         {"FILE"},
         Text::tr("Keep a calibration in the workspace, as a new version."),
         "gauge.json --name Gauge",
         {{"name", Text::tr("Default: the file's own."), "NAME"}},
         saveCalibration},
        {"roughness list",
         {},
         Text::tr("List the calibrations in the workspace."),
         "--json",
         {},
         listCalibrations}};
}

}  // namespace sparkout::cli
