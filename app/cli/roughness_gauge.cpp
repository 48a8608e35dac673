#include "cli/commands.h"
#include "cli/report.h"
#include "examples/simulated_profiles.h"
#include "roughness/profile_review.h"
#include "roughness/roughness_review.h"
#include "store/workspace.h"
#include "text/csv_writer.h"

#include <QDir>
#include <QJsonArray>

namespace sparkout::cli {

namespace {

constexpr int usualSimulatedProfiles = 30;
constexpr int mostSimulatedProfiles = 500;

/// As recorded, unless a calibration is given or the run has no estimates.
std::vector<RoughnessRecord> recordsOfRun(const Invocation& call, const Workspace& workspace, bool anew) {
    const RoughnessWatch watch = readRoughnessWatch(call);
    std::vector<RoughnessRecord> records = recordedRoughness(workspace, call.whole("run"));
    Progress progress;
    return anew || records.empty() ? reviewRoughness(workspace, call.whole("run"), watch, progress) : records;
}

int readPart(const Invocation& call) {
    return static_cast<int>(std::min<qint64>(call.whole("part"), std::numeric_limits<int>::max()));
}

Result listRoughness(const Invocation& call) {
    return roughnessResult(recordsOfRun(call, Workspace(call.workspacePath()), call.has("calibration")));
}

Result writeMap(const Invocation& call) {
    const Workspace workspace(call.workspacePath());
    const TracePlace place = recordOfPart(recordsOfRun(call, workspace, false), readPart(call)).result.place;
    const auto map = mapOfTrace(workspace, call.whole("run"), place);
    CsvWriter csv(call.text("out"));
    csv.addText("x_mm");
    for (std::size_t column = 0; column < SurfaceMap::columns; ++column)
        csv.addText(QString("z_%1_um").arg(column));
    csv.endRow();
    const Profile axis = map->axialLine(0);
    for (std::size_t strip = 0; strip < axis.size(); ++strip) {
        csv.addNumber(std::round(axis.xMm(strip) * 1e6) / 1e6);
        for (std::size_t column = 0; column < SurfaceMap::columns; ++column)
            csv.addNumber(std::round(map->at(strip, column) * 1e5) / 1e5);
        csv.endRow();
    }
    csv.commit();
    return {{{"file", call.text("out")}, {"spacing_um", map->spacingUm}, {"band_um", map->bandUm}},
            Text::tr("Wrote %1 strips to %2").arg(axis.size()).arg(call.text("out"))};
}

Result enterLab(const Invocation& call) {
    const Workspace workspace(call.workspacePath());
    RoughnessRecord part = recordOfPart(
        recordsOfRun(call, workspace, call.has("calibration") && !call.has("refine")), readPart(call));
    part.labUm = call.positive("value-um");
    std::optional<NamedCalibration> refined;
    if (call.has("refine")) {
        refined = loadCalibration(call, call.text("calibration"));
        refined->calibration = refinedBy(workspace, call.whole("run"), part, *refined);
    }
    enterLabValue(workspace, call.whole("run"), part, part.labUm);
    Result result{sparkout::toJson(part), roughnessResult({part}).text};
    if (refined) {
        const int version = storeCalibration(workspace, refined->name, refined->calibration).version;
        result.json["library_version"] = version;
        result.text += '\n' + savedResult(refined->name, version, {}).text;
    }
    return result;
}

Result writeSimulatedProfiles(const Invocation& call) {
    const qint64 parts = call.whole("parts", usualSimulatedProfiles);
    if (parts < 1 || parts > mostSimulatedProfiles)
        throw Error(Text::tr("--parts must be from 1 to %1.").arg(mostSimulatedProfiles));
    const QDir folder(call.text("out"));
    if (!folder.mkpath("."))
        throw Error({folder.path()}, Text::tr("this folder cannot be made"));
    QJsonArray files;
    for (const Profile& profile :
         simulatedProfiles(static_cast<std::uint64_t>(call.whole("seed", 1)), static_cast<int>(parts))) {
        const QString path =
            folder.filePath(QString("simulated_%1.csv").arg(files.size() + 1, 3, 10, QChar('0')));
        writeProfileFile(path, profile);
        files.append(path);
    }
    return {{{"files", files}, {"simulated", true}},
            Text::tr("Wrote %1 simulated profiles to %2").arg(parts).arg(folder.path())};
}

}  // namespace

QList<QCommandLineOption> roughnessWatchOptions() {
    return {{"calibration", Text::tr("A roughness calibration: a file, or a name in the workspace."),
             "CALIBRATION"},
            {"tolerance-um", Text::tr("Raise an alarm for a part that is estimated rougher."), "UM"}};
}

RoughnessWatch readRoughnessWatch(const Invocation& call) {
    RoughnessWatch watch;
    if (call.has("calibration") || call.has("tolerance-um"))
        watch.calibration = loadCalibration(call, call.text("calibration"));
    if (call.has("tolerance-um"))
        watch.toleranceUm = call.positive("tolerance-um");
    return watch;
}

std::vector<Command> gaugeCommands() {
    using Options = QList<QCommandLineOption>;
    const QCommandLineOption run("run", Text::tr("The run's number."), "ID");
    const QCommandLineOption part("part", Text::tr("The part's number in the run."), "N");
    return {
        {"roughness parts",
         {},
         Text::tr("List a run's roughness by part and stage: as recorded, or anew with a calibration."),
         "--run 3 --calibration Gauge",
         Options{run} + roughnessWatchOptions(),
         listRoughness},
        {"roughness map",
         {},
         Text::tr("Write the surface map of a finished part."),
         "--run 3 --part 5 --out map.csv",
         Options{run, part, {"out", Text::tr("The CSV file to write."), "FILE"}} + roughnessWatchOptions(),
         writeMap},
        {"roughness lab",
         {},
         Text::tr("Enter a part's lab value, and show it against its estimate."),
         "--run 3 --part 5 --value-um 0.52 --calibration Gauge --refine",
         Options{run,
                 part,
                 {"value-um", Text::tr("The lab's value."), "UM"},
                 {"refine", Text::tr("Add it to the calibration, as a new version in the workspace.")}} +
             roughnessWatchOptions(),
         enterLab},
        {"roughness simulate",
         {},
         Text::tr("Write stylus profiles of parts that the virtual grinder cuts."),
         "--out profiles --seed 7",
         {{"out", Text::tr("The folder to write to."), "FOLDER"},
          {"parts", Text::tr("Default 30."), "N"},
          {"seed", Text::tr("Default 1."), "N"}},
         writeSimulatedProfiles}};
}

}  // namespace sparkout::cli
