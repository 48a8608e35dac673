#include "cli/commands.h"
#include "cli/knowledge_options.h"
#include "cli/machine_session.h"
#include "cli/report.h"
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

Result adviseCommand(const Invocation& call) {
    const NamedSetup job = loadAdviceJob(call);
    const NamedModel model = loadModel(call, QString::fromStdString(job.setup.advice.model));
    if (call.has("automatic"))
        return runAutomatically(call, job, model);
    const auto profile =
        call.has("machine") || call.has("arm") ? std::optional(loadProfile(call)) : std::nullopt;
    const Adviser adviser =
        adviserFor(job, model, profile ? pushRangeOf(*profile, job.setup.advice) : PushRange());
    const Advice advice = adviser.advise();
    Result result = adviceResult(adviser, advice);
    addNotes(result, job.notes + model.notes);
    if (call.has("report"))
        writeAdviceReport(withVersion(job.name, job.version), withVersion(model.name, model.version), adviser,
                          advice, call.text("report"));
    if (profile && advice.ranked.empty()) {
        result.json["written"] = false;
        result.exitCode = call.has("arm") ? exitMachine : 0;
    } else if (profile) {
        const Condition& best = advice.ranked.front();
        const Result pushed =
            previewOrPush(call, *profile, changesFor(*profile, job.setup.advice, best.point),
                          whyOfAdvice(job.name, withVersion(model.name, model.version), best));
        for (const QString& key : pushed.json.keys())
            result.json[key] = pushed.json[key];
        result = {result.json, result.text + "\n\n" + pushed.text, pushed.exitCode};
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
          {"automatic", Text::tr("Learn each cut, and apply the advice step by step between parts.")},
          {"seconds", Text::tr("For how long."), "S"},
          {"column", Text::tr("The channel of a factor or quantity, as in model learn."), "NAME=CHANNEL"},
          {"constant", Text::tr("A quantity such as idle, as --given in model learn."), "NAME=VALUE"},
          {"out", Text::tr("Where the model goes afterwards. Default: a new version in the workspace."),
           "MODEL"},
          normaliseOption()},
         adviseCommand}};
}

}  // namespace sparkout::cli
