#include "cli/commands.h"
#include "cli/knowledge_options.h"
#include "cli/machine_session.h"
#include "cli/report.h"
#include "cli/runs_options.h"
#include "knowledge/files/model_checks.h"
#include "knowledge/files/model_json.h"
#include "knowledge/methods/model_edits.h"
#include "knowledge/model_library.h"
#include "knowledge/model_report.h"
#include "station/advice_loop.h"

#include <QJsonArray>

// Teaching knowledge models.

namespace sparkout::cli {

namespace {

QList<QCommandLineOption> cutFileOptions() {
    QList<QCommandLineOption> options = logOptions();
    options.removeIf([](const QCommandLineOption& option) {
        return !QStringList{"encoding", "delimiter", "decimal", "header-line"}.contains(
            option.names().front());
    });
    return mappingOptions() + options;
}

CutTable readCutFile(const Invocation& call, const QString& path) {
    return readCutTable(readTextFile(path, call.text("encoding", "")), readTableOptions(call));
}

IntervalMethod readIntervalMethod(const Invocation& call) {
    return static_cast<IntervalMethod>(
        call.choice("method", intervalMethodKeys(), static_cast<int>(IntervalMethod::MutualInformation)));
}

Result fitCommand(const Invocation& call) {
    QStringList parents = call.text("parents").split(',', Qt::SkipEmptyParts);
    for (QString& name : parents)
        name = name.trimmed();
    const FitChoices choices{call.text("child"), parents, readIntervalMethod(call),
                             static_cast<std::size_t>(call.count("ranges", 8, 2, mostProposedRanges)),
                             call.has("grinding")};
    if (!call.has("out") && !call.has("name"))
        throw Error(Text::tr("Give --out FILE, or --name NAME to keep the model in the workspace."));
    const FittedModel fitted = fitModel(readCutFile(call, call.argument(0)), readMapping(call), choices);
    Result result{{{"error_pct", fitted.error.errorPct},
                   {"constant_error_pct", fitted.error.constantErrorPct},
                   {"cuts", static_cast<qint64>(fitted.model.cutCount())},
                   {"settings", static_cast<qint64>(fitted.error.settings)}},
                  describe(fitted)};
    if (const auto law = learnTable(fitted.model, fitted.model.factors.size() - 1).law)
        result.text += '\n' + describeLaw(fitted.model, fitted.model.factors.back(), *law);
    keepModel(call, {call.text("name", QFileInfo(call.argument(0)).completeBaseName()), fitted.model},
              result);
    addNotes(result, fitted.notes);
    return result;
}

LearningOptions readLearningOptions(const Invocation& call) {
    LearningOptions options;
    if (call.has("prior-count"))
        options.priorCount = call.positive("prior-count");
    if (call.has("weight")) {
        const qsizetype preset = QStringList{"low", "medium", "high"}.indexOf(call.text("weight"));
        options.weight =
            preset >= 0 ? presetWeights.at(static_cast<std::size_t>(preset)) : call.number("weight");
        if (options.weight < 0)
            throw Error(Text::tr("--weight must not be negative."));
    }
    if (call.has("rule"))
        options.rule = static_cast<LearningRule>(call.choice("rule", learningRuleKeys()));
    return options;
}

Result learnCommand(const Invocation& call) {
    if (static_cast<int>(call.has("data")) + static_cast<int>(call.has("run")) +
            static_cast<int>(call.has("machine")) !=
        1)
        throw Error(Text::tr("Give one of --data FILE, --run ID and --machine PROFILE."));
    requirePlaceFor(call, call.argument(0));
    NamedModel named = loadModel(call, call.argument(0));
    static_cast<void>(usableTables(call.argument(0), named.model));
    const CutMapping mapping = readMapping(call);
    const LearningOptions options = readLearningOptions(call);
    Result result;
    LearnedCuts learned;
    if (call.has("machine")) {
        const double seconds = call.positive("seconds");
        MachineSession session(call, loadProfile(call), {});
        const Workspace workspace(call.workspacePath());
        AdviceLoop loop(session.connection(), workspace, named, mapping);
        session.follow(loop, seconds);
        const Result run = session.finishRun();
        result = {{{"run", run.json}}, {}, run.exitCode};
        learned = loop.teach(named.model, options);
    } else {
        Progress progress;
        learned = learnCuts(named.model,
                            call.has("run") ? cutsOfRun(Workspace(call.workspacePath()), call.whole("run"),
                                                        named.model, mapping, progress)
                                            : readCutFile(call, call.text("data")),
                            mapping, options);
    }
    result.json["learned"] = static_cast<qint64>(learned.added);
    result.json["already_known"] = static_cast<qint64>(learned.known);
    result.json["cuts"] = static_cast<qint64>(learned.model.cutCount());
    result.text = describe(learned);
    named.model = learned.model;
    keepModel(call, named, result);
    addNotes(result, named.notes + learned.notes);
    return result;
}

Result rangesCommand(const Invocation& call) {
    const QString source = call.argument(0);
    NamedModel named = loadModel(call, source);
    const std::size_t factor = findFactor(source, named.model, call.text("factor"));
    std::vector<double> edges;
    for (const QString& edge : call.text("edges", "").split(',', Qt::SkipEmptyParts))
        edges.push_back(numberFrom(edge, "--edges"));
    const auto count = static_cast<std::size_t>(call.count(
        "count", static_cast<int>(named.model.factors[factor].states.size()), 1, mostProposedRanges));
    named.model = call.has("edges")
                      ? withCheckedStates(source, named.model, factor, rangesBetween(edges))
                      : withProposedRanges(source, named.model, factor, readIntervalMethod(call), count);
    const Factor& changed = named.model.factors[factor];
    Result result{{{"edges", factorHeadJson(changed).value("edges")}}, stateNames(changed).join('\n')};
    if (call.has("out") || call.has("save"))
        keepModel(call, named, result);
    return result;
}

}  // namespace

std::vector<Command> learningCommands() {
    const QCommandLineOption method(
        "method",
        Text::tr("How ranges are cut: %1. Default information.").arg(intervalMethodKeys().join(", ")),
        "NAME");
    return {
        {"model fit",
         {"FILE"},
         Text::tr("Make a model from a table of cuts, and give its error on settings that are held out."),
         "cuts.csv --child ks --parents ap,vc,feed --column force=Fy --out steel.json",
         QList<QCommandLineOption>{
             {"child",
              Text::tr("The column to predict. ks may be worked out from a force, power or current."),
              "NAME"},
             {"parents", Text::tr("The columns that it depends on."), "A,B"},
             {"out", Text::tr("A .json, .bif or .xmlbif file."), "MODEL"},
             {"name", Text::tr("Without --out, its name in the workspace."), "NAME"},
             {"ranges", Text::tr("The most ranges of a parent. Default 8."), "N"},
             method,
             {"grinding",
              Text::tr("Depth is the infeed per revolution, and Ks is over depth times width.")}} +
             cutFileOptions(),
         fitCommand},
        {"model learn",
         {"MODEL"},
         Text::tr("Teach a model the cuts of a table, a run or a machine."),
         "steel.json --data more.csv --column force=Fy --out steel.json",
         QList<QCommandLineOption>{
             {"data", Text::tr("A table with one cut to a row."), "FILE"},
             {"run", Text::tr("A recorded or imported run."), "ID"},
             machineOption(),
             {"seconds", Text::tr("How long to watch the machine. Nothing is written to it."), "S"},
             {"prior-count", Text::tr("What the model knew counts as this many cuts in each column."), "N"},
             {"weight", Text::tr("The trust in those counts: a number, or low, medium or high. Default 1."),
              "W"},
             {"rule", Text::tr("One of %1.").arg(learningRuleKeys().join(", ")), "NAME"},
             {"out", Text::tr("Default: a new version in the workspace."), "MODEL"},
             normaliseOption()} +
             cutFileOptions(),
         learnCommand},
        {"model ranges",
         {"MODEL"},
         Text::tr("Cut a factor into other ranges. The tables follow from the stored cuts."),
         "steel.json --factor ap --method information --count 4",
         {{"factor", Text::tr("Its name."), "NAME"},
          method,
          {"count", Text::tr("How many ranges. Default: as now."), "N"},
          {"edges", Text::tr("In place of a method."), "A,B,C"},
          {"out", Text::tr("Write the changed model."), "MODEL"},
          {"save", Text::tr("Keep it in the workspace, as a new version.")},
          normaliseOption()},
         rangesCommand}};
}

}  // namespace sparkout::cli
