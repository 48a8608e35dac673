#include "cli/commands.h"
#include "cli/report.h"
#include "job/job_review.h"
#include "job/job_teaching.h"

namespace sparkout::cli {
namespace {

Result outcomesResult(const std::vector<PartOutcome>& outcomes) {
    QJsonArray parts;
    std::vector<QStringList> rows{outcomeColumns()};
    for (const PartOutcome& outcome : outcomes) {
        QJsonObject json = sparkout::toJson(outcome);
        json["text"] = describe(outcome);
        parts.append(json);
        rows.push_back(outcomeCells(outcome));
    }
    return {{{"parts", parts}},
            outcomes.empty() ? Text::tr("No whole part was ground with a job in use.")
                             : alignColumns(rows) + '\n' + describe(outcomes.back())};
}

Result listDecisions(const Invocation& call) {
    const Workspace workspace(call.workspacePath());
    const std::optional<NamedJob> job =
        call.has("job") || call.has("out") ? std::optional(loadJob(call, call.text("job"))) : std::nullopt;
    Progress progress;
    const std::vector<PartOutcome> outcomes = job ? replayJob(workspace, call.whole("run"), *job, progress)
                                                  : outcomesOfRun(workspace, call.whole("run"));
    Result result = outcomesResult(outcomes);
    result.json["replayed"] = job.has_value();
    if (job && call.has("out")) {
        if (outcomes.empty())
            throw Error(result.text);
        const NamedJob decided{job->name, job->job.with(outcomes.back().decision.next)};
        requireUsable(decided.name, decided.job);
        writeTextFile(call.text("out"), jobFileText(decided));
        result.text += '\n' + Text::tr("Wrote %1").arg(call.text("out"));
    }
    return result;
}

Result teachModel(const Invocation& call) {
    const NamedJob job = loadJob(call, call.argument(0));
    const LearnedCuts learned = teachModelOfJob(Workspace(call.workspacePath()), call.whole("run"), job);
    Result result{{{"model", QString::fromStdString(job.job.model)},
                   {"learned", static_cast<qint64>(learned.added)},
                   {"already_known", static_cast<qint64>(learned.known)}},
                  describe(learned)};
    addNotes(result, learned.notes);
    return result;
}

}  // namespace

std::vector<Command> decisionCommands() {
    const QCommandLineOption run("run", Text::tr("The run's number."), "ID");
    return {{"job decisions",
             {},
             Text::tr(
                 "List each part of a run with the decision that followed, or replay the run through a job."),
             "--run 3 --job job.json --out next.json",
             {run,
              {"job", Text::tr("Show what this job would have decided: a file, or a name in the workspace."),
               "JOB"},
              {"out", Text::tr("Write that job with the conditions of its last decision."), "FILE"}},
             listDecisions},
            {"job teach",
             {"JOB"},
             Text::tr("Teach a job's knowledge model the parts of a run that did not end in good order."),
             "job.json --run 3",
             {run},
             teachModel}};
}

}  // namespace sparkout::cli
