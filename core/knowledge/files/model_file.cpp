#include "knowledge/files/model_file.h"

#include "base/error.h"
#include "base/text.h"
#include "knowledge/files/model_json.h"
#include "knowledge/files/network_formats.h"
#include "knowledge/model_report.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace sparkout {

NamedModel parseModel(const DecodedText& text) {
    const QByteArray start = text.utf8.left(1000).trimmed();
    if (start.isEmpty() || start.startsWith('{') || start.startsWith('['))
        return parseModelJson(text);
    static const QRegularExpression hugin(R"(\bpotential\s*\(|^\s*net\s*\{)",
                                          QRegularExpression::MultilineOption);
    NetworkBuilder builder(text.name);
    if (start.startsWith('<'))
        readXmlNetwork(text, builder);
    else if (hugin.match(QString::fromUtf8(text.utf8)).hasMatch())
        readHugin(text, builder);
    else
        readBif(text, builder);
    return builder.finish();
}

bool isNetworkFormat(const QString& path) {
    return QStringList{"bif", "bifxml", "xmlbif", "xbif", "net", "xdsl"}.contains(
        QFileInfo(path).suffix().toLower());
}

QString writeModelFile(const QString& path, const NamedModel& named) {
    const QString ending = QFileInfo(path).suffix().toLower();
    if (ending == "net" || ending == "xdsl")
        throw Error({path}, Text::tr("this format is only read; write .json, .bif or .xmlbif"));
    if (!isNetworkFormat(path) && ending != "xml") {
        QJsonObject json = storableJson(named.name, named.model);
        json["name"] = named.name;
        writeTextFile(path, jsonText(json));
        return {};
    }
    const std::vector<LearnedTable> tables = usableTables(named.name, named.model);
    writeTextFile(path, ending == "bif" ? bifText(named, tables) : xmlBifText(named, tables));
    const bool hasLaw =
        std::ranges::any_of(named.model.factors, [](const Factor& factor) { return factor.law.has_value(); });
    return named.model.batches.empty() && !hasLaw
               ? QString()
               : Text::tr("%1 holds the learned probabilities, but no cuts, counts or power law. To go on "
                          "learning, keep the model as .json.")
                     .arg(path);
}

}  // namespace sparkout
