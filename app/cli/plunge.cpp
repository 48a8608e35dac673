#include "cli/commands.h"
#include "cli/machine_session.h"
#include "cli/report.h"
#include "cli/runs_options.h"
#include "plunge/commissioning_report.h"
#include "plunge/files/commissioning_file.h"
#include "plunge/files/nc_program.h"
#include "plunge/plunge_machine.h"
#include "plunge/plunge_review.h"
#include "store/library.h"
#include "store/workspace.h"

#include <QFileInfo>
#include <QJsonArray>

namespace sparkout::cli {

namespace {

QJsonObject planJson(const CyclePlan& plan) {
    QJsonArray points;
    for (const CycleStep& corner : plan.corners())
        points.append(QJsonObject{{"t_s", corner.timeRev * plan.revolutionS}, {"slide_um", corner.slideUm}});
    QJsonObject settings;
    for (const auto& [name, value] : cycleSettings(plan.cycle))
        settings[name] = value;
    return {{"time_s", plan.timeS()},
            {"points", points},
            {"stages_s", QJsonObject{{"rough", plan.stageS(0)},
                                     {"semi", plan.stageS(1)},
                                     {"fine", plan.stageS(2)},
                                     {"spark_out", plan.stageS(3)}}},
            {"last_fine_depth_um", plan.run.lastFineDepthUm},
            {"step_um", plan.run.stepUm},
            {"settings", settings}};
}

Result planCycle(const Invocation& call) {
    const PlungeJob job = loadJob(call, call.argument(0)).job;
    const auto [conventional, compensated] = planBothCycles(call.argument(0), job);
    const Result figures = figuresResult(listFigures(processFigures(job)));
    const QString stages =
        alignColumns({QStringList{Text::tr("Cycle")} + cycleColumns(),
                      QStringList{wordFor(PlungeMode::Conventional)} + cycleCells(conventional),
                      QStringList{wordFor(PlungeMode::Compensated)} + cycleCells(compensated)});
    Result result{planJson(compensated),
                  stages + '\n' + describeSaving(conventional, compensated) + "\n\n" + figures.text};
    result.json["conventional_time_s"] = conventional.timeS();
    result.json["conventional"] = planJson(conventional);
    result.json["figures"] = figures.json;
    addNotes(result, processWarnings(job));
    return result;
}

QJsonObject fitJson(const PlungeFit& fit) {
    if (!fit.isGood())
        return {{"problem", describe(fit.problem)}};
    return {{"sharpness_n_um", fit.sharpnessNUm},
            {"coolant_force_n", fit.coolantForceN},
            {"error_pct", fit.errorPct},
            {"stiffness_n_um", fit.stiffnessNUm},
            {"lag_ratio", fit.lagRev},
            {"time_constant_s", fit.timeConstantS()},
            {"power_filter_s", fit.powerFilterS},
            {"force_exponent", fit.exponent}};
}

Result identifyCycle(const Invocation& call) {
    if (call.has("run") == !call.arguments().isEmpty())
        throw Error(Text::tr("Give either a file or --run ID."));
    const PlungeChannels channels{
        call.text("force-channel", ""), call.text("diameter-channel", ""),
        call.text("slide-channel", ""), call.has("work-rpm") ? call.positive("work-rpm") : 0,
        call.number("gauge-lag-s", 0),  call.text("power-channel", "")};
    Progress progress;
    const Log log = call.has("run") ? Log() : readLogFile(call, call.argument(0));
    const std::vector<PlungeFit> fits =
        call.has("run") ? identifyRun(Workspace(call.workspacePath()), call.whole("run"), channels, progress)
                        : identifyLog(call.argument(0), log, channels);
    QJsonArray parts;
    QStringList lines;
    for (const PlungeFit& fit : fits) {
        parts.append(fitJson(fit));
        lines.append(fits.size() > 1 ? Text::tr("Part %1: %2").arg(parts.size()).arg(describe(fit))
                                     : describe(fit));
    }
    Result result{fitJson(lastGoodFit(fits)), lines.join('\n')};
    result.json["parts"] = parts;
    addNotes(result, log.notes);
    return result;
}

Result exportCycle(const Invocation& call) {
    const NcOptions options{static_cast<NcDialect>(call.choice("dialect", {"linuxcnc", "fanuc"})),
                            call.choice("x", {"diameter", "radius"}) == 0};
    const NamedJob job = loadJob(call, call.argument(0));
    const bool conventional = call.choice("cycle", {"compensated", "conventional"},
                                          job.job.mode == PlungeMode::Compensated ? 0 : 1) == 1;
    const CyclePair plans = planBothCycles(call.argument(0), job.job);
    const CyclePlan& plan = conventional ? plans.conventional : plans.compensated;
    const QByteArray program = ncProgram(job, plan, options);
    Result result{{{"time_s", plan.timeS()}, {"program", QString::fromLatin1(program)}},
                  QString::fromLatin1(program).trimmed()};
    if (call.has("out")) {
        writeTextFile(call.text("out"), program);
        result.text = Text::tr("A cycle of %1 s is in %2").arg(shownFixed(plan.timeS(), 2), call.text("out"));
    }
    addNotes(result, processWarnings(job.job) << describeNcLimits());
    return result;
}

Result listParts(const Invocation& call) {
    return partsResult(partsOfRun(Workspace(call.workspacePath()), call.whole("run")));
}

Result showMachine(const Invocation& call) {
    const QString name =
        QFileInfo::exists(call.text("machine")) ? loadProfile(call).name : call.text("machine");
    const Workspace workspace(call.workspacePath());
    if (call.has("forget"))
        Library::commissionings(workspace).remove(name);
    const Commissioning known = storedCommissioning(workspace, name);
    QJsonObject traits;
    std::vector<QStringList> rows{traitColumns()};
    for (const TraitFigure& figure : listTraits(known)) {
        traits[figure.key] = QJsonObject{
            {"value", figure.value}, {"uncertainty", figure.uncertainty}, {"measured", figure.measured}};
        rows.push_back(traitCells(figure));
    }
    return {{{"machine", name}, {"parts", known.parts}, {"traits", traits}},
            describe(known) + (traits.isEmpty() ? QString() : '\n' + alignColumns(rows))};
}

Result fitBurnConstants(const Invocation& call) {
    NamedJob job = loadJob(call, call.argument(0));
    if (call.has("data"))
        job.job.burnSamples = readBurnTable(readTextFile(call.text("data")));
    const BurnFit fit = fitBurn(job.job);
    job.job.wheel.burnBaseJMm3 = fit.baseJMm3;
    job.job.wheel.burnFactor = fit.factor;
    if (call.has("out"))
        writeTextFile(call.text("out"), jobFileText(job));
    return {{{"burn_u0_j_mm3", fit.baseJMm3},
             {"burn_b", fit.factor},
             {"u0_kept", fit.baseKept},
             {"burnt_called_sound", fit.burntCalledSound},
             {"sound_called_burnt", fit.soundCalledBurnt},
             {"burn_margin_pct", processFigures(job.job).burnMarginPct}},
            describe(fit)};
}

QJsonObject jobJson(const NamedJob& job) {
    return {{"name", job.name}, {"library_version", job.version}, {"job", sparkout::toJson(job.job)}};
}

Result saveJob(const Invocation& call) {
    const NamedJob read = parsePlungeJob(readTextFile(call.argument(0)));
    const NamedJob saved = storeJob(Workspace(call.workspacePath()), call.text("name", read.name), read.job);
    return savedResult(saved.name, saved.version, jobJson(saved));
}

Result listJobs(const Invocation& call) {
    QJsonArray json;
    std::vector<QStringList> rows{
        {Text::tr("Job"), Text::tr("Version"), Text::tr("Mode"), Text::tr("Diameter (mm)")}};
    for (const NamedJob& job : storedJobs(Workspace(call.workspacePath()))) {
        json.append(jobJson(job));
        rows.push_back(
            {job.name, QString::number(job.version), wordFor(job.job.mode), shown(job.job.work.diameterMm)});
    }
    return {{{"jobs", json}}, json.isEmpty() ? Text::tr("No jobs yet. Save one.") : alignColumns(rows)};
}

Result showJob(const Invocation& call) {
    const NamedJob job = loadJob(call, call.argument(0));
    return {jobJson(job), QString::fromUtf8(jobFileText(job)).trimmed()};
}

}  // namespace

NamedJob loadJob(const Invocation& call, const QString& fileOrName) {
    return loadItem(call, fileOrName, findStoredJob, parsePlungeJob);
}

std::vector<Command> cycleCommands() {
    const QString aboutJob = '\n' + Text::tr("JOB is a file, or a name in the workspace.");
    const QCommandLineOption run("run", Text::tr("The run's number."), "ID");
    return {
        {"cycle plan",
         {"JOB"},
         Text::tr("Plan a plunge job's compensated and best conventional cycle.") + aboutJob,
         "job.json",
         {},
         planCycle},
        {"cycle identify",
         {"[FILE]"},
         Text::tr("Find the wheel's sharpness and the coolant's force from a log or a run.") + '\n' +
             Text::tr("FILE has the columns time_s, force_n and diameter_mm; slide_um adds the stiffness.") +
             '\n' + Text::tr("With time_s and power_w alone, it finds α/K, which a job takes as lag_ratio."),
         "plunge.csv --work-rpm 263.4",
         QList<QCommandLineOption>{
             {"work-rpm", Text::tr("The work's speed. Default: the channel work_rpm."), "N"},
             run,
             {"force-channel", Text::tr("The normal force, if named otherwise."), "NAME"},
             {"diameter-channel", Text::tr("The gauge, if named otherwise."), "NAME"},
             {"power-channel", Text::tr("Use this power, torque or current alone."), "NAME"},
             {"slide-channel", Text::tr("The slide's position, rising with the infeed."), "NAME"},
             {"gauge-lag-s", Text::tr("How late the gauge reports, against the slide. Default 0."), "S"}} +
             logOptions(),
         identifyCycle},
        {"cycle export",
         {"JOB"},
         Text::tr("Write a job's cycle as an NC program.") + aboutJob,
         "job.json --dialect fanuc --x radius --out O0001.nc",
         {{"dialect", Text::tr("linuxcnc (default) or fanuc."), "NAME"},
          {"x", Text::tr("What X words mean: diameter (default) or radius."), "MODE"},
          {"cycle", Text::tr("compensated or conventional. Default: by the job's mode."), "KIND"},
          {"out", Text::tr("Default: standard output."), "FILE"}},
         exportCycle},
        {"cycle parts",
         {},
         Text::tr("List the parts of a run, and forecast the next dressing."),
         "--run 3",
         {run},
         listParts},
        {"cycle machine",
         {},
         Text::tr("Show what its parts have told of a machine's gauge, lags and force."),
         "--machine grinder.json",
         {{"machine", Text::tr("Its profile, or its name."), "PROFILE"},
          {"forget", Text::tr("Start anew, as after a change of gauge or control.")}},
         showMachine},
        {"cycle burn",
         {"JOB"},
         Text::tr("Fit the burn threshold to burnt and sound parts.") + aboutJob,
         "job.json --data inspected.csv --out fitted.json",
         {{"data",
           Text::tr("Columns depth_um, work_speed_m_s, energy_j_mm3 and burnt (1 or 0). Default: the job's "
                    "own parts."),
           "FILE"},
          {"out", Text::tr("Write the job with the fitted constants."), "FILE"}},
         fitBurnConstants},
        {"cycle save",
         {"FILE"},
         Text::tr("Keep a job in the workspace, as a new version."),
         "job.json --name Spindle",
         {{"name", Text::tr("Default: the file's own."), "NAME"}},
         saveJob},
        {"cycle list", {}, Text::tr("List the jobs in the workspace."), "--json", {}, listJobs},
        {"cycle show",
         {"JOB"},
         Text::tr("Print a job in the form of its file, with every value.") + aboutJob,
         "Spindle > job.json",
         {},
         showJob}};
}

}  // namespace sparkout::cli
