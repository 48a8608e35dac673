#include "runs/files/mtconnect/agent_document.h"

#include "base/error.h"
#include "base/text.h"
#include "text/xml_tree.h"

#include <algorithm>

namespace sparkout::mtconnect {

namespace {

void collectDataItems(const XmlElement& device, const XmlElement& component, std::vector<DataItem>& items) {
    for (const XmlElement* element : component.first("DataItems").all("DataItem")) {
        const auto& the = element->attributes;
        const qsizetype category = QStringList{"SAMPLE", "EVENT", "CONDITION"}.indexOf(the["category"]);
        items.push_back(
            {.id = the["id"],
             .name = the["name"],
             .source = element->first("Source").text,
             .device = device.attributes["name"],
             .deviceUuid = device.attributes["uuid"],
             .component = component.attributes.value("name", component.name),
             .type = the["type"],
             .category = static_cast<DataItem::Category>(std::max<qsizetype>(category, 0)),
             .units = the.value("units", the["nativeUnits"]),
             .nativeUnits = the.value("nativeUnits", the["units"]),
             .nativeScale = the["nativeScale"].toDouble() != 0 ? the["nativeScale"].toDouble() : 1,
             .timeSeries = the["representation"] == "TIME_SERIES",
             .hasEntries = the["representation"] == "DATA_SET" || the["representation"] == "TABLE",
             .sampleRateHz = the["sampleRate"].toDouble()});
    }
    for (const XmlElement& child : component.first("Components").children)
        collectDataItems(device, child, items);
}

void collectObservations(const XmlElement& group, const QString& device,
                         std::vector<Observation>& observations) {
    for (const XmlElement& element : group.children) {
        const auto& the = element.attributes;
        observations.push_back(
            {the["sequence"].toLongLong(), element.line, the["dataItemId"], the["name"], device,
             the["timestamp"], group.name == "Condition" ? element.name : QString(),
             the.value("conditionId", the["nativeCode"]), element.text, the["sampleRate"].toDouble()});
        Observation& observation = observations.back();
        observation.resetsEntries = the.contains("resetTriggered");
        for (const XmlElement* entry : element.all("Entry")) {
            const QString key = entry->attributes["key"];
            observation.entries[key] = entry->text;
            for (const XmlElement* cell : entry->all("Cell"))
                observation.entries[key + '/' + cell->attributes["key"]] = cell->text;
        }
    }
}

/// Version 1.0 has no list, and the newest versions name the element after the error.
QString describeAgentError(const XmlElement& root) {
    const std::vector<XmlElement>& listed = root.first("Errors").children;
    const XmlElement& error = listed.empty() ? root.first("Error") : listed.front();
    return error.attributes.value("errorCode", error.name) + ": " + error.text +
           error.first("ErrorMessage").text;
}

}  // namespace

AgentDocument parseAgentDocument(const DecodedText& text) {
    const XmlElement root = parseXml(text);
    const qsizetype kind =
        QStringList{"MTConnectDevices", "MTConnectStreams", "MTConnectError"}.indexOf(root.name);
    if (kind < 0)
        throw Error({text.name, root.line}, Text::tr("this is no MTConnect document"));
    const auto& header = root.first("Header").attributes;
    AgentDocument document{static_cast<AgentDocument::Kind>(kind), header["instanceId"],
                           header["bufferSize"].toLongLong(), header["firstSequence"].toLongLong(),
                           header["nextSequence"].toLongLong()};
    for (const XmlElement* device : root.first("Devices").all("Device"))
        collectDataItems(*device, *device, document.items);
    for (const XmlElement* device : root.first("Streams").all("DeviceStream")) {
        for (const XmlElement& component : device->children) {
            for (const XmlElement& group : component.children)
                collectObservations(group, device->attributes["name"], document.observations);
        }
    }
    std::ranges::stable_sort(document.observations, {}, &Observation::sequence);
    if (document.kind == AgentDocument::Kind::Error)
        document.error = describeAgentError(root);
    return document;
}

QStringList deviceNames(const std::vector<DataItem>& items) {
    QStringList names;
    std::ranges::transform(items, std::back_inserter(names), &DataItem::device);
    names.removeDuplicates();
    return names;
}

const DataItem& findDataItem(const std::vector<DataItem>& items, const QString& idOrName) {
    if (const auto byId = std::ranges::find(items, idOrName, &DataItem::id); byId != items.end())
        return *byId;
    QStringList ids;
    for (const DataItem& item : items) {
        if (item.name == idOrName)
            ids.append(item.id);
    }
    if (ids.size() == 1)
        return findDataItem(items, ids.front());
    throw Error(ids.isEmpty()
                    ? Text::tr("there is no data item %1").arg(inQuotes(idOrName))
                    : Text::tr("several data items are named %1; give the device, or one of the ids %2")
                          .arg(inQuotes(idOrName), ids.join(", ")));
}

}  // namespace sparkout::mtconnect
