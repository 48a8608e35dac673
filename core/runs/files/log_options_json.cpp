#include "runs/files/log_options_json.h"

#include <QJsonArray>

namespace sparkout {

QJsonObject toJson(const LogOptions& options) {
    QJsonObject json;
    for (const auto& [key, text] : {std::pair{"encoding", options.encoding},
                                    {"time-column", options.time.column},
                                    {"time-unit", options.time.unit},
                                    {"tag-column", options.tagColumn},
                                    {"sheet", options.sheet},
                                    {"devices", options.devicesPath},
                                    {"device", options.device}}) {
        if (!text.isEmpty())
            json[key] = text;
    }
    if (options.rateHz)
        json["rate"] = *options.rateHz;
    if (options.table.delimiter)
        json["delimiter"] = QString(QChar::fromLatin1(*options.table.delimiter));
    if (options.table.decimalMark)
        json["decimal"] = options.table.decimalMark == DecimalMark::Point ? "point" : "comma";
    if (options.table.headerLine > 0)
        json["header-line"] = options.table.headerLine;
    if (options.time.dateOrder)
        json["date-order"] = options.time.dateOrder == DateOrder::DayFirst ? "day-first" : "month-first";
    if (options.time.ignoresClockChanges)
        json["clock-change"] = "ignore";
    if (!options.skippedColumns.isEmpty())
        json["skip-column"] = QJsonArray::fromStringList(options.skippedColumns);
    return json;
}

LogOptions logOptionsFromJson(const QJsonObject& json) {
    LogOptions options{.encoding = json["encoding"].toString(),
                       .table = {.headerLine = json["header-line"].toInteger()},
                       .time = {.column = json["time-column"].toString(),
                                .unit = json["time-unit"].toString(),
                                .ignoresClockChanges = json.contains("clock-change")},
                       .skippedColumns = json["skip-column"].toVariant().toStringList(),
                       .tagColumn = json["tag-column"].toString(),
                       .sheet = json["sheet"].toString(),
                       .devicesPath = json["devices"].toString(),
                       .device = json["device"].toString()};
    if (json.contains("rate"))
        options.rateHz = json["rate"].toDouble();
    if (const QString delimiter = json["delimiter"].toString(); !delimiter.isEmpty())
        options.table.delimiter = delimiter.front().toLatin1();
    if (json.contains("decimal"))
        options.table.decimalMark = json["decimal"] == "point" ? DecimalMark::Point : DecimalMark::Comma;
    if (json.contains("date-order"))
        options.time.dateOrder =
            json["date-order"] == "day-first" ? DateOrder::DayFirst : DateOrder::MonthFirst;
    return options;
}

QString describe(const LogOptions& options) {
    const QJsonObject json = toJson(options);
    QStringList words;
    for (const QString& key : json.keys())
        words.append("--" + key + ' ' + json[key].toVariant().toStringList().join(", ") +
                     (json[key].isDouble() ? shown(json[key].toDouble()) : QString()));
    return words.join(' ');
}

}  // namespace sparkout
