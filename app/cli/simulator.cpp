#include "cli/commands.h"
#include "cli/report.h"
#include "cli/waiter.h"
#include "examples/examples.h"
#include "examples/simulated_comparison.h"
#include "examples/simulated_profiles.h"
#include "job/job_review.h"
#include "plunge/files/commissioning_file.h"
#include "plunge/plunge_review.h"
#include "roughness/roughness_review.h"
#include "store/runs.h"
#include "store/workspace.h"
#include "text/json_document.h"

namespace sparkout::cli {
namespace {

constexpr double fastestSpeed = 100;
constexpr int usualDemoParts = 12;
constexpr int mostDemoParts = 1000;

int portFrom(const QString& text, const QString& what) {
    const qint64 port = wholeFrom(text, what);
    if (port > std::numeric_limits<quint16>::max())
        throw Error(Text::tr("%1: there is no port %2.").arg(what).arg(port));
    return static_cast<int>(port);
}

void readServers(const Invocation& call, simulator::VirtualGrinderOptions& options) {
    options.rtuDevice = call.text("modbus-rtu", "");
    if (call.has("modbus-rtu") && !call.has("modbus-tcp")) {
        options.tcpPort.reset();
        return;
    }
    const QString address = call.text("modbus-tcp", "1502");
    options.tcpPort = portFrom(address.section(':', -1), Text::tr("The port of --modbus-tcp HOST:PORT"));
    if (address.lastIndexOf(':') > 0)
        options.tcpHost = address.section(':', 0, -2).remove('[').remove(']');
}

Result simulate(const Invocation& call) {
    simulator::VirtualGrinderOptions options{.scenario = call.text("scenario"),
                                             .seed = static_cast<std::uint64_t>(call.whole("seed", 1)),
                                             .speed = call.positive("speed", 1)};
    if (options.speed > fastestSpeed)
        throw Error(Text::tr("--speed can be at most %1.").arg(fastestSpeed));
    if (options.speed != 1 && (isPlungeScenario(options.scenario) || isVibrationScenario(options.scenario)))
        throw Error(Text::tr("This scenario is measured against the clock, so it runs only at --speed 1."));
    const double seconds = call.positive("seconds", std::numeric_limits<double>::infinity());
    readServers(call, options);
    options.streamPort = portFrom(call.text("stream-port", "0"), "--stream-port");

    Waiter waiter;
    simulator::VirtualGrinder grinder(options);
    const QJsonObject profile = grinder.profile();
    if (call.has("profile-out"))
        writeTextFile(call.text("profile-out"), jsonText(profile));
    call.print({{{"scenario", options.scenario}, {"simulated", true}, {"profile", profile}},
                Text::tr("%1 (simulated) serves %2. Ctrl+C stops it.")
                    .arg(profile["name"].toString(), parseMachineProfile("", profile).link->endpoint())});
    waiter.waitUntil([&] { return grinder.timeS() >= seconds; });
    const simulator::GrinderState truth = grinder.truth();
    if (isPlungeScenario(options.scenario))
        tell(Text::tr("Simulated %1 s: %2 parts, %3 dressings.")
                 .arg(shownFixed(truth.timeS, 1))
                 .arg(truth.parts)
                 .arg(truth.plunge.dressings));
    else if (!isVibrationScenario(options.scenario))
        tell(Text::tr("Simulated %1 s: %2 parts, %3 overloads, %4 edge burns.")
                 .arg(shownFixed(truth.timeS, 1))
                 .arg(truth.parts)
                 .arg(truth.overloads)
                 .arg(truth.edgeBurns));
    return {};
}

Result demoOverride(const Invocation& call, SimulatedJob job) {
    job.table = call.has("override") ? loadTable(call, call.text("override")) : exampleTable(job.scenario);
    std::vector<QStringList> rows{{Text::tr("Feed"), Text::tr("Run"), Text::tr("Part time"),
                                   Text::tr("Peak torque"), Text::tr("Overloads"), Text::tr("Edge burns")}};
    QJsonObject json{{"scenario", job.scenario}, {"simulated", true}};
    const auto add = [&](const QString& key, const QString& title, std::optional<qint64> runId,
                         const simulator::GrinderState& truth) {
        json[key] = QJsonObject{{"run", runId ? QJsonValue(*runId) : QJsonValue()},
                                {"part_s", truth.lastPartS},
                                {"peak_torque_pct", truth.peakTorquePct},
                                {"overloads", truth.overloads},
                                {"edge_burns", truth.edgeBurns}};
        rows.push_back({title, runId ? QString::number(*runId) : shown(gap),
                        shownFixed(truth.lastPartS, 1) + " s", shownFixed(truth.peakTorquePct, 1) + " %",
                        QString::number(truth.overloads), QString::number(truth.edgeBurns)});
    };
    tell(Text::tr("Grinding a part on the virtual grinder at its programmed feed..."));
    job.armed = false;
    const SimulatedJobResult programmed = runSimulatedJob(call.workspacePath(), job);
    tell(Text::tr("Grinding the same part with the table %1...").arg(inQuotes(job.table->name)));
    job.armed = true;
    const SimulatedJobResult adaptive = runSimulatedJob(call.workspacePath(), job);
    const simulator::GrinderState constant =
        grindAtBestConstantFeed(job.scenario, job.seed, adaptive.truth.peakTorquePct);
    add("programmed", Text::tr("Programmed"), programmed.runId, programmed.truth);
    add("constant", Text::tr("Constant, same peak"), std::nullopt, constant);
    add("adaptive", Text::tr("Adaptive"), adaptive.runId, adaptive.truth);
    const double savedPct = 100 * (1 - adaptive.truth.lastPartS / constant.lastPartS);
    json["saved_pct"] = savedPct;
    return {json, Text::tr("Simulated results:\n%1\nTime saved against the fastest constant feed with the "
                           "same peak torque: %2 %.\nBoth runs are in %3")
                      .arg(alignColumns(rows), shownFixed(savedPct, 0), call.workspacePath())};
}

Result demoCylindrical(const Invocation& call, SimulatedJob job) {
    std::vector<QStringList> rows{{Text::tr("Cycle"), Text::tr("Run"), Text::tr("Good parts"),
                                   Text::tr("Time per good part"), Text::tr("Out of size"),
                                   Text::tr("Out of round"), Text::tr("Rough"), Text::tr("Burnt"),
                                   Text::tr("Chattered"), Text::tr("Dressings")}};
    QJsonObject json{{"scenario", job.scenario}, {"simulated", true}};
    std::vector<double> timesS;
    QString decision;
    for (const bool armed : {false, true}) {
        tell(armed ? Text::tr("Grinding the same %1 blanks with the job %2...")
                         .arg(job.parts)
                         .arg(inQuotes(job.plunge.value().name))
                   : Text::tr("Grinding %1 parts with the machine's own program...").arg(job.parts));
        SimulatedJob batch = job;
        batch.armed = batch.streams = armed;
        if (!armed)
            batch.roughness = {};
        const auto [runId, truth] = runSimulatedJob(call.workspacePath(), batch);
        const BatchOutcome outcome = outcomeOf(truth);
        QJsonObject figures = toJson(outcome);
        figures["run"] = runId;
        json[armed ? "adapted" : "baseline"] = figures;
        timesS.push_back(outcome.goodPartS);
        rows.push_back({armed ? "Sparkout" : Text::tr("Own program"), QString::number(runId),
                        Text::tr("%1 of %2").arg(outcome.good).arg(outcome.parts),
                        shownFixed(outcome.goodPartS, 1) + " s"});
        for (const int count : {outcome.outOfSize, outcome.outOfForm, outcome.rough, outcome.burnt,
                                outcome.chattered, outcome.dressings})
            rows.back().append(QString::number(count));
        if (const auto decided = outcomesOfRun(Workspace(call.workspacePath()), runId); !decided.empty())
            decision = describe(decided.back());
        // As in a shop, Sparkout has watched the machine before it is armed.
        job.known = storedCommissioning(Workspace(call.workspacePath()),
                                        readRun(Workspace(call.workspacePath()), runId).name);
    }
    const double savedPct = 100 * (1 - timesS[1] / timesS[0]);
    json["saved_pct"] = savedPct;
    return {json, Text::tr("Simulated results:\n%1\nTime saved per good part, with loading and dressing: %2 "
                           "%.\n%3\nBoth runs are in %4")
                      .arg(alignColumns(rows), shownFixed(savedPct, 0), decision, call.workspacePath())};
}

Result demoPlunge(const Invocation& call, SimulatedJob job) {
    tell(Text::tr("Grinding %1 parts with the job %2...").arg(job.parts).arg(inQuotes(job.plunge->name)));
    const bool gauged = job.scenario == finishScenario;
    const qint64 runId = runSimulatedJob(call.workspacePath(), job).runId;
    const Workspace workspace(call.workspacePath());
    Result result = gauged ? roughnessResult(recordedRoughness(workspace, runId))
                           : partsResult(partsOfRun(workspace, runId));
    result.json["scenario"] = job.scenario;
    result.json["simulated"] = true;
    result.json["run"] = runId;
    result.text = Text::tr("Simulated results:\n%1\nThis is run %2 in %3")
                      .arg(result.text, QString::number(runId), call.workspacePath());
    return result;
}

Result demo(const Invocation& call) {
    SimulatedJob job{.scenario = call.text("scenario", "surface"),
                     .seed = static_cast<std::uint64_t>(call.whole("seed", 1))};
    if (isVibrationScenario(job.scenario))
        throw Error(
            Text::tr("The scenario %1 is one endless cut. Serve it with simulate, or open it in the window.")
                .arg(job.scenario));
    const bool plunge = isPlungeScenario(job.scenario);
    for (const QString& option :
         plunge ? QStringList{"override"} : QStringList{"job", "parts", "calibration", "tolerance-um"}) {
        if (call.has(option))
            throw Error(Text::tr("--%1 does not apply to the scenario %2.").arg(option, job.scenario));
    }
    if (!plunge)
        return demoOverride(call, job);
    const qint64 parts = call.whole("parts", usualDemoParts);
    if (parts < 1 || parts > mostDemoParts)
        throw Error(Text::tr("--parts must be from 1 to %1.").arg(mostDemoParts));
    job.parts = static_cast<int>(parts);
    job.plunge = call.has("job") ? loadJob(call, call.text("job")) : exampleJob(job.scenario);
    const bool needsExample = (job.scenario == finishScenario || job.scenario == cylindricalScenario) &&
                              !call.has("calibration") && job.plunge->job.calibration.empty();
    job.roughness = needsExample
                        ? RoughnessWatch{exampleCalibration(job.scenario), call.number("tolerance-um", 0)}
                        : readRoughnessWatch(call);
    return job.scenario == cylindricalScenario ? demoCylindrical(call, job) : demoPlunge(call, job);
}

}  // namespace

std::vector<Command> simulatorCommands() {
    QStringList names;
    for (const simulator::Scenario& scenario : simulator::scenarios())
        names.append(scenario.name);
    const QCommandLineOption scenario("scenario", Text::tr("One of: %1.").arg(names.join(", ")), "NAME");
    const QCommandLineOption seed("seed", Text::tr("Chooses the parts and the noise. Default 1."), "N");
    return {
        {"demo",
         {},
         Text::tr("Grind a simulated part without and with adaptive feed, or a batch of plunge parts."),
         "--scenario surface",
         QList<QCommandLineOption>{scenario,
                                   seed,
                                   {"override", Text::tr("Use this table instead of the example."), "TABLE"},
                                   {"job", Text::tr("Use this plunge job instead of the example."), "JOB"},
                                   {"parts", Text::tr("How many plunge parts. Default 12."), "N"}} +
             roughnessWatchOptions(),
         demo},
        {"simulate",
         {},
         Text::tr("Serve the virtual grinder over Modbus, until stopped."),
         "--scenario surface --modbus-tcp 127.0.0.1:1502 --profile-out grinder.json",
         {scenario,
          {"modbus-tcp", Text::tr("Serve here; port 0 takes a free one. Default 127.0.0.1:1502."),
           "HOST:PORT"},
          {"modbus-rtu", Text::tr("Serve on this serial device, at 115200 baud, 8N1."), "DEVICE"},
          {"stream-port", Text::tr("The TCP port of the fast stream, if it has one. Default: a free one."),
           "PORT"},
          seed,
          {"profile-out", Text::tr("Write its machine profile, once it is serving."), "FILE"},
          {"speed", Text::tr("Simulated seconds per real second. Default 1."), "FACTOR"},
          {"seconds", Text::tr("Stop after this much simulated time."), "S"}},
         simulate}};
}

}  // namespace sparkout::cli
