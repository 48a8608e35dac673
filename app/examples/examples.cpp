#include "examples/examples.h"

#include "simulator/scenario.h"

#include <QDir>
#include <QFileInfo>

namespace sparkout {

NamedTable exampleTable(const QString& scenario) {
    return parseOverrideTable(readTextFile(":/tables/" + scenario.section('-', 0, 0) + ".json"));
}

QStringList profileTemplateKeys() {
    return {"plc", "fanuc", "linuxcnc", "mtconnect", "sensor", "microphone"};
}

QByteArray profileTemplate(const QString& key) {
    if (!profileTemplateKeys().contains(key))
        throw Error(Text::tr("There is no template %1. There are: %2")
                        .arg(inQuotes(key), profileTemplateKeys().join(", ")));
    return readTextFile(":/profiles/" + key + ".json").utf8;
}

QString profileTemplateTitle(const QString& key) {
    const QStringList titles{
        Text::tr("PLC over Modbus"), Text::tr("FANUC Modbus/TCP option"),       "LinuxCNC",
        Text::tr("MTConnect agent"), Text::tr("Serial torque or power sensor"), Text::tr("Microphone alone")};
    return titles.at(profileTemplateKeys().indexOf(key));
}

NamedJob exampleJob(const QString& scenario) {
    return parsePlungeJob(readTextFile(":/jobs/" + scenario + ".json"));
}

bool isPlungeScenario(const QString& scenario) {
    return simulator::findScenario(scenario).kind == simulator::Scenario::Kind::Plunge ||
           scenario == cylindricalScenario;
}

bool isVibrationScenario(const QString& scenario) {
    return simulator::findScenario(scenario).kind == simulator::Scenario::Kind::Vibration;
}

NamedSetup exampleSetup(const QString& scenario) {
    return parseLobeSetup(readTextFile(":/setups/" + scenario + ".json"));
}

std::vector<NamedSetup> exampleSetups() {
    std::vector<NamedSetup> setups;
    for (const QFileInfo& file : QDir(":/setups").entryInfoList())
        setups.push_back(parseLobeSetup(readTextFile(file.filePath())));
    return setups;
}

std::vector<NamedModel> startingModels() {
    std::vector<NamedModel> models;
    for (const QFileInfo& file : QDir(":/models").entryInfoList())
        models.push_back(parseModel(readTextFile(file.filePath())));
    return models;
}

NamedModel findModel(const Database* workspace, const QString& fileOrName) {
    if (QFileInfo::exists(fileOrName))
        return parseModel(readTextFile(fileOrName));
    if (const auto stored = workspace != nullptr ? findStoredModel(*workspace, fileOrName) : std::nullopt)
        return *stored;
    for (const NamedModel& starter : startingModels()) {
        if (starter.name == fileOrName)
            return starter;
    }
    throw Error({fileOrName}, Text::tr("there is no such file, and no model of this name in the workspace"));
}

}  // namespace sparkout
