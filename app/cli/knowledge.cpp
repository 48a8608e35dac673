#include "cli/commands.h"
#include "cli/knowledge_options.h"
#include "cli/report.h"
#include "knowledge/files/model_json.h"
#include "knowledge/model_library.h"
#include "knowledge/model_report.h"
#include "store/library.h"

#include <QJsonArray>

// Asking, showing and keeping knowledge models.

namespace sparkout::cli {

namespace {

/// Of many states, those below this are left out of the text.
constexpr double leastPrintedProbability = 5e-4;
constexpr std::size_t statesAlwaysPrinted = 12;

Result queryCommand(const Invocation& call) {
    const QString source = call.argument(0);
    const NamedModel named = loadModel(call, source);
    const KnowledgeModel& model = named.model;
    const std::size_t target = findFactor(source, model, call.text("target"));
    Evidence evidence;
    const QMap<QString, QString> given = pairsOf(call, "evidence");
    for (const auto& [name, text] : given.asKeyValueRange()) {
        const std::size_t factor = findFactor(source, model, name);
        const std::size_t state = stateFor(source, model.factors[factor], text);
        if (evidence.try_emplace(factor, state).first->second != state)
            throw Error(Text::tr("--evidence: %1 is given twice, and cannot be both.").arg(name));
    }
    const Belief belief = queryModel(source, model, usableTables(source, model), target, evidence);
    const Factor& factor = model.factors[target];
    const QStringList names = stateNames(factor);
    QJsonObject states;
    std::vector<QStringList> rows{{nameOf(factor), Text::tr("Probability")}};
    for (qsizetype i = 0; const double probability : belief.probabilities) {
        states[names[i]] = probability;
        if (probability >= leastPrintedProbability || factor.states.size() <= statesAlwaysPrinted)
            rows.push_back({names[i], shownFixed(probability, 6)});
        ++i;
    }
    Result result{{{"states", states},
                   {"evidence_probability", belief.evidenceProbability},
                   {"most_likely",
                    names[std::ranges::max_element(belief.probabilities) - belief.probabilities.begin()]}},
                  alignColumns(rows)};
    if (factor.isNumeric()) {
        const auto top = static_cast<std::size_t>(call.whole("top", 3));
        result.json["expected"] = expectedValue(factor, belief.probabilities);
        result.json["most_likely_value"] = expectedValue(factor, belief.probabilities, 1);
        result.json["top_mean"] = expectedValue(factor, belief.probabilities, top);
        result.text += '\n' + describeNumbers(factor, belief.probabilities, top);
    }
    addNotes(result, named.notes + (model.roughPrior ? QStringList{describeModel(model)} : QStringList()));
    return result;
}

Result showModel(const Invocation& call) {
    const NamedModel named = loadModel(call, call.argument(0));
    const KnowledgeModel& model = named.model;
    const std::vector<LearnedTable> tables = learnTables(model);
    std::vector<QStringList> rows{
        {Text::tr("Factor"), Text::tr("Unit"), Text::tr("States"), Text::tr("Parents")}};
    QStringList lines{describeModel(model), QString::fromStdString(model.note)};
    QJsonArray factors;
    for (std::size_t i = 0; const Factor& factor : model.factors) {
        QJsonObject entry = factorHeadJson(factor);
        entry["parents"] = QJsonArray::fromStringList(parentNames(model, factor));
        if (const auto& law = tables[i++].law) {
            entry["law"] = lawJson(model, factor, *law);
            lines.append(describeLaw(model, factor, *law));
        }
        factors.append(entry);
        const QStringList states = stateNames(factor);
        rows.push_back({nameOf(factor), QString::fromStdString(factor.unit),
                        states.size() > 3 && factor.isNumeric()
                            ? QString("%1, …, %2").arg(states.front(), states.back())
                            : states.join(", "),
                        parentNames(model, factor).join(", ")});
    }
    lines.removeAll({});
    Result result{{{"name", named.name},
                   {"library_version", named.version},
                   {"rough_prior", model.roughPrior},
                   {"cuts", static_cast<qint64>(model.cutCount())},
                   {"factors", factors}},
                  alignColumns(rows) + "\n\n" + lines.join('\n')};
    QStringList notes = named.notes + QStringList{describeBadColumns(model, tables)};
    notes.removeAll({});
    addNotes(result, notes);
    return result;
}

Result saveModel(const Invocation& call) {
    NamedModel named = loadModel(call, call.argument(0));
    named.name = call.text("name", named.name);
    Result result;
    keepModel(call, named, result);
    addNotes(result, named.notes);
    return result;
}

Result listModels(const Invocation& call) {
    const Workspace workspace(call.workspacePath());
    const Library library = Library::knowledgeModels(workspace);
    QJsonArray models;
    std::vector<QStringList> rows{{Text::tr("Model"), Text::tr("Saved (UTC)"), Text::tr("By")}};
    for (const LibraryItem& item : library.items()) {
        QJsonArray versions;
        for (const auto& [version, savedUtc, author] : library.versions(item.name)) {
            versions.append(QJsonObject{
                {"version", version}, {"saved_utc", savedUtc.toString(Qt::ISODate)}, {"author", author}});
            rows.push_back(
                {item.name + '@' + QString::number(version), savedUtc.toString(Qt::ISODate), author});
        }
        models.append(
            QJsonObject{{"name", item.name}, {"library_version", item.version}, {"versions", versions}});
    }
    return {{{"models", models}},
            models.isEmpty()
                ? Text::tr("The workspace has no model. To start from: turning-starter, grinding-starter.")
                : alignColumns(rows)};
}

Result compareModels(const Invocation& call) {
    const QStringList changes =
        describeChanges(loadModel(call, call.argument(0)).model, loadModel(call, call.argument(1)).model);
    return {{{"same", changes.isEmpty()}, {"changes", QJsonArray::fromStringList(changes)}},
            changes.isEmpty() ? Text::tr("They are the same.") : changes.join('\n')};
}

}  // namespace

std::vector<Command> modelCommands() {
    const QString modelIs = '\n' + Text::tr("MODEL is a file, a name in the workspace (NAME@3 is its version "
                                            "3), turning-starter or grinding-starter.");
    return {{"model query",
             {"MODEL"},
             Text::tr("Give a factor's probabilities, with what is known of others.") + modelIs,
             "turning-starter --target ks --evidence depth=0.5 --evidence \"material=low-alloy steel\"",
             {{"target", Text::tr("The factor to ask for."), "NAME"},
              {"evidence", Text::tr("A factor's state or number. May be repeated."), "NAME=VALUE"},
              {"top", Text::tr("Also give the mean of this many likeliest states. Default 3."), "N"},
              normaliseOption()},
             queryCommand},
            {"model show",
             {"MODEL"},
             Text::tr("List a model's factors, and its power law.") + modelIs,
             "turning-starter",
             {normaliseOption()},
             showModel},
            {"model save",
             {"MODEL"},
             Text::tr("Keep a model in the workspace, restore a version, or write it in another format.") +
                 modelIs,
             "alarm.net --out alarm.bif",
             {{"name", Text::tr("Its name in the workspace. Default: its own."), "NAME"},
              {"out", Text::tr("Write a .json, .bif or .xmlbif file instead."), "FILE"},
              normaliseOption()},
             saveModel},
            {"model list",
             {},
             Text::tr("List the workspace's models, with every version."),
             "--json",
             {},
             listModels},
            {"model compare",
             {"MODEL", "LATER_MODEL"},
             Text::tr("Say how two models or versions differ.") + modelIs,
             "shafts@1 shafts",
             {normaliseOption()},
             compareModels}};
}

}  // namespace sparkout::cli
