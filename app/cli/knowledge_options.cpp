#include "cli/knowledge_options.h"

#include "cli/report.h"
#include "examples/examples.h"
#include "knowledge/methods/model_edits.h"
#include "knowledge/model_library.h"
#include "store/workspace.h"

#include <QFileInfo>

namespace sparkout::cli {

QCommandLineOption normaliseOption() {
    return {QStringList{"normalize", "normalise"},
            Text::tr("Scale each column that does not sum to 1, instead of refusing it.")};
}

NamedModel loadModel(const Invocation& call, const QString& fileOrName) {
    std::optional<Workspace> workspace;
    if (!QFileInfo::exists(fileOrName) && QFileInfo::exists(call.workspacePath()))
        workspace.emplace(call.workspacePath());
    NamedModel named = findModel(workspace ? &*workspace : nullptr, fileOrName);
    for (Factor& factor : named.model.factors) {
        for (auto& [column, set] : factor.columns) {
            if (call.has("normalise"))
                normalise(set);
        }
    }
    return named;
}

void requirePlaceFor(const Invocation& call, const QString& fileOrName) {
    if (!call.has("out") && QFileInfo::exists(fileOrName))
        throw Error(
            Text::tr("The option --out is missing: the model is a file, and the result needs one too."));
}

void keepModel(const Invocation& call, const NamedModel& named, Result& result) {
    if (call.has("out")) {
        if (const QString lost = writeModelFile(call.text("out"), named); !lost.isEmpty())
            tell(lost);
        result.json["file"] = call.text("out");
        result.text = (result.text + '\n' + Text::tr("Wrote %1").arg(call.text("out"))).trimmed();
        return;
    }
    const Result saved = savedResult(
        named.name, storeModel(Workspace(call.workspacePath()), named.name, named.model), result.json);
    result = {saved.json, (result.text + '\n' + saved.text).trimmed(), result.exitCode};
}

QMap<QString, QString> pairsOf(const Invocation& call, const QString& option) {
    QMap<QString, QString> pairs;
    for (const QString& pair : call.texts(option)) {
        const QString name = pair.section('=', 0, 0).trimmed();
        const QString value = pair.section('=', 1).trimmed();
        if (name.isEmpty() || value.isEmpty())
            throw Error(Text::tr("--%1: %2 is not NAME=VALUE.").arg(option, inQuotes(pair)));
        if (pairs.value(name, value) != value)
            throw Error(Text::tr("--%1: %2 is given twice, and cannot be both.").arg(option, name));
        pairs[name] = value;
    }
    return pairs;
}

QList<QCommandLineOption> mappingOptions() {
    return {{"column",
             Text::tr("The column or channel of a factor, or of: %1. May be repeated.")
                 .arg(cutQuantities().join(", ")),
             "NAME=COLUMN"},
            {"given", Text::tr("A factor or quantity that is the same in every cut. May be repeated."),
             "NAME=VALUE"}};
}

CutMapping readMapping(const Invocation& call) {
    return {pairsOf(call, "column"), pairsOf(call, "given")};
}

}  // namespace sparkout::cli
