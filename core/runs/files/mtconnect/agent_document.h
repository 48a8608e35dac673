#pragma once

#include "text/text_file.h"

#include <QMap>
#include <QStringList>

#include <vector>

namespace sparkout::mtconnect {

struct DataItem {
    enum class Category { Sample, Event, Condition };

    QString id;
    QString name;
    QString source;  ///< The adapter's key for it, if that is neither of the two.
    QString device;
    QString deviceUuid;
    QString component;
    QString type;
    Category category = Category::Sample;
    QString units;        ///< Of what an agent sends.
    QString nativeUnits;  ///< Of what an adapter sends.
    double nativeScale = 1;
    bool timeSeries = false;
    bool hasEntries = false;  ///< It is a DATA_SET or a TABLE.
    double sampleRateHz = 0;
};

struct Observation {
    qint64 sequence = 0;
    qint64 line = 0;
    QString itemId;
    QString itemName;
    QString device;
    QString timestamp;
    QString level;  ///< Of a condition: Normal, Warning, Fault or Unavailable.
    QString code;   ///< Tells the active conditions of one item apart.
    QString text;
    double sampleRateHz = 0;
    QMap<QString, QString> entries;  ///< Those of a set that have changed. One that is removed has no text.
    bool resetsEntries = false;
};

/// One answer of an agent, of version 1 or 2.
struct AgentDocument {
    enum class Kind { Devices, Streams, Error };

    Kind kind = Kind::Error;
    QString instanceId;
    qint64 bufferSize = 0;
    qint64 firstSequence = 0;
    qint64 nextSequence = 0;
    std::vector<DataItem> items;            ///< Without those of the agent itself.
    std::vector<Observation> observations;  ///< By sequence, and not by component as they are sent.
    QString error;
};

/// Throws for other XML.
[[nodiscard]] AgentDocument parseAgentDocument(const DecodedText& text);
[[nodiscard]] QStringList deviceNames(const std::vector<DataItem>& items);
/// By its id or else its name. Throws unless there is just one.
[[nodiscard]] const DataItem& findDataItem(const std::vector<DataItem>& items, const QString& idOrName);

}  // namespace sparkout::mtconnect
