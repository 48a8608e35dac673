#include "cli/commands.h"
#include "cli/knowledge_options.h"
#include "cli/machine_session.h"
#include "cli/report.h"
#include "job/advice_exchange.h"
#include "job/advice_output.h"
#include "job/advice_push.h"
#include "knowledge/model_report.h"
#include "stability/setup_library.h"
#include "station/advice_loop.h"

#include <QJsonArray>

namespace sparkout::cli {

namespace {

NamedSetup loadAdviceJob(const Invocation& call) {
    NamedSetup job = loadItem(call, call.argument(0), findStoredSetup, parseLobeSetup);
    AdviceJob& advice = job.setup.advice;
    advice.model = call.text("model", QString::fromStdString(advice.model)).toStdString();
    if (advice.model.empty())
        throw Error({call.argument(0), 0, "advice.model"},
                    Text::tr("the job names no model; add one, or give --model"));
    advice.riskPct = call.number("risk-pct", advice.riskPct);
    const QMap<QString, QString> given = pairsOf(call, "given");
    for (const auto& [name, text] : given.asKeyValueRange())
        advice.given[name.toStdString()] = text.toStdString();
    return job;
}

Result adviceResult(const Adviser& adviser, const Advice& advice) {
    if (advice.ranked.empty()) {
        const QString blocks = describeBlocks(adviser, advice);
        return {{{"feasible", false},
                 {"rpm", gap},
                 {"depth_mm", gap},
                 {"chatter_probability", gap},
                 {"reasons", QJsonArray{blocks}},
                 {"ranked", QJsonArray()}},
                blocks};
    }
    QJsonArray ranked;
    std::vector<QStringList> rows{conditionColumns(adviser.setup())};
    for (const Condition& condition : advice.ranked) {
        ranked.append(sparkout::toJson(adviser, condition));
        rows.push_back(conditionCells(condition));
    }
    const Condition& best = advice.ranked.front();
    Result result{ranked.first().toObject(),
                  alignColumns(rows) + "\n\n" +
                      Text::tr("Advice: %1.").arg(describe(best.point, adviser.setup())) + '\n' +
                      reasonsFor(adviser, best).join('\n')};
    result.json["feasible"] = true;
    result.json["ranked"] = ranked;
    return result;
}

Result runAutomatically(const Invocation& call, const NamedSetup& job, NamedModel model) {
    requirePlaceFor(call, QString::fromStdString(job.setup.advice.model));
    const double seconds = call.positive("seconds");
    MachineSession session(call, loadProfile(call), {});
    const Workspace workspace(call.workspacePath());
    CutMapping mapping = mappingOf(job.setup, model.model);
    mapping.columns = pairsOf(call, "column");
    mapping.given = pairsOf(call, "constant");
    AdviceLoop loop(session.connection(), workspace, model, mapping, job);
    if (call.has("arm"))
        session.connection().arm();
    else
        tell(Text::tr("Read-only: cuts are learned, and no advice is sent. Add --arm to send it."));
    session.follow(loop, seconds);
    const Result run = session.finishRun();
    model.model = loop.model().model;
    Result kept{{{"run", run.json}, {"learned", static_cast<qint64>(loop.cutCount())}}};
    keepModel(call, model, kept);
    const Adviser adviser = adviserFor(loop.job().value_or(job), model,
                                       pushRangeOf(session.connection().profile(), job.setup.advice));
    Result result = adviceResult(adviser, adviser.advise());
    for (const QString& key : kept.json.keys())
        result.json[key] = kept.json[key];
    return {result.json, result.text + '\n' + kept.text, run.exitCode};
}

/// Brings the job in line with the machine and its runs, and returns what the machine is set to.
CutPoint meetMachine(const Invocation& call, const MachineProfile& profile, NamedSetup& job) {
    MachineSession session(call, profile, {.record = false});
    const SharedFrame now = session.connection().status().station.latest;
    if (const QString note = takeWidth(job.setup, profile, now->values); !note.isEmpty())
        job.notes.append(note);
    job.setup = withCutsOfRuns(job.setup, Workspace(call.workspacePath()), profile);
    return heldPointOf(profile, job.setup.advice, now->values);
}

void join(Result& result, const Result& more) {
    for (const QString& key : more.json.keys())
        result.json[key] = more.json[key];
    result = {result.json, result.text + "\n\n" + more.text, more.exitCode};
}

Result pushAdvice(const Invocation& call, const MachineProfile& profile, const Adviser& adviser,
                  Condition pushed, const CutPoint& now,
                  const std::function<QString(const Condition&)>& why) {
    const QString warning = describeLargeStep(adviser, now, pushed.point);
    const auto step = warning.isEmpty() ? std::optional(pushed) : adviser.stepTowards(pushed.point, now);
    if (call.has("first-step") && !step)
        throw Error(Text::tr("No condition within the largest step keeps the job's limits. The machine keeps "
                             "its settings."),
                    Error::Kind::Machine);
    if (call.has("first-step") && step)
        pushed = *step;
    else if (!warning.isEmpty())
        tell(step ? warning + ' ' +
                        Text::tr("The first safe step is %1; --first-step takes it.")
                            .arg(describe(step->point, adviser.setup()))
                  : warning);
    Result result =
        previewOrPush(call, profile, changesFor(profile, adviser.setup().advice, pushed.point), why(pushed));
    result.json["large_step"] = warning.isEmpty() ? QJsonValue() : warning;
    result.json["first_step"] = step ? sparkout::toJson(adviser, *step) : QJsonValue();
    return result;
}

Result adviseJob(const Invocation& call, const NamedJob& plunge, const CutPoint& advised) {
    const NamedJob next{plunge.name, withAdvice(plunge.job, advised)};
    requireUsable(next.name, next.job);
    Result result{{{"job", sparkout::toJson(next.job)}},
                  Text::tr("Add --out FILE to write the job with this feed and speed.")};
    if (call.has("out")) {
        writeTextFile(call.text("out"), jobFileText(next));
        result.text = Text::tr("Wrote %1").arg(call.text("out"));
    }
    return result;
}

Result adviseCommand(const Invocation& call) {
    const auto plunge = call.has("job") ? std::optional(loadJob(call, call.text("job"))) : std::nullopt;
    NamedSetup job = loadAdviceJob(call);
    const NamedModel model = loadModel(call, QString::fromStdString(job.setup.advice.model));
    if (plunge)
        job.setup = withPartOf(job.setup, plunge->job, model.model);
    if (call.has("automatic"))
        return runAutomatically(call, job, model);
    const auto profile =
        call.has("machine") || call.has("arm") ? std::optional(loadProfile(call)) : std::nullopt;
    const bool pushes = profile && !takesCyclesOnly(*profile, job.setup.advice);
    const PushRange range = pushes ? pushRangeOf(*profile, job.setup.advice) : PushRange();
    const CutPoint now = pushes ? meetMachine(call, *profile, job) : CutPoint();
    if (profile && !pushes)
        job.notes.append(Text::tr("This grinder takes whole cycles, so nothing is pushed. Put the advice "
                                  "into a plunge job with --job and --out, and run that with record."));
    const Adviser adviser = adviserFor(job, model, range);
    const Advice advice = adviser.advise();
    Result result = adviceResult(adviser, advice);
    addNotes(result, job.notes + model.notes);
    const QString jobTitle = withVersion(job.name, job.version);
    const QString modelTitle = withVersion(model.name, model.version);
    if (call.has("report"))
        writeAdviceReport(jobTitle, modelTitle, adviser, advice, call.text("report"));
    if (plunge && !advice.ranked.empty())
        join(result, adviseJob(call, *plunge, advice.ranked.front().point));
    if (pushes && !advice.ranked.empty()) {
        join(result,
             pushAdvice(call, *profile, adviser, advice.ranked.front(), now,
                        [&](const Condition& pushed) { return whyOfAdvice(job.name, modelTitle, pushed); }));
    } else if (profile) {
        result.json["written"] = false;
        result.exitCode = call.has("arm") ? exitMachine : 0;
    }
    return result;
}

}  // namespace

std::vector<Command> adviceCommands() {
    return {
        {"advise",
         {"JOB"},
         Text::tr("Rank the speeds and depths that keep a job's limits, and push the best.") + '\n' +
             Text::tr("JOB is a lobe setup with the key advice: a file, or a name in the workspace."),
         "boring.json --risk-pct 2 --machine lathe.json",
         {{"model", Text::tr("In place of the job's."), "MODEL"},
          {"risk-pct", Text::tr("The accepted chance of chatter, in place of the job's."), "PCT"},
          {"given", Text::tr("The state of a factor, such as the material. May be repeated."), "NAME=VALUE"},
          {"report", Text::tr("Also write the advice as a report."), "FILE.pdf"},
          machineOption(),
          {"arm", Text::tr("Write the advice and read it back. Without it, only preview.")},
          {"first-step", Text::tr("Push only as far towards it as the job's largest step allows.")},
          {"job", Text::tr("A plunge job that gives part, wheel and limits, and takes the advice."), "JOB"},
          {"automatic", Text::tr("Learn each cut, and apply the advice step by step between parts.")},
          {"seconds", Text::tr("For how long."), "S"},
          {"column", Text::tr("The channel of a factor or quantity, as in model learn."), "NAME=CHANNEL"},
          {"constant", Text::tr("A quantity such as idle, as --given in model learn."), "NAME=VALUE"},
          {"out",
           Text::tr("Where the plunge job goes or, with --automatic, the model. The model's default is a new "
                    "version in the workspace."),
           "FILE"},
          normaliseOption()},
         adviseCommand}};
}

}  // namespace sparkout::cli
