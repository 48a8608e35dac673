#include "links/profile_edits.h"

#include "base/error.h"
#include "base/text.h"
#include "text/number_text.h"

#include <QJsonArray>

#include <algorithm>

namespace sparkout {

namespace {

QString protocolOf(QString linkType) {
    return linkType.remove("tcp").remove("rtu").remove("serial");
}

bool hasOwnField(const QString& key) {
    return QStringList{"unit", "scale", "offset", "warning", "overload", "min", "max", "safe"}.contains(key);
}

/// An empty name takes the signal out of its roles.
QJsonObject withRolesFollowing(QJsonObject profile, const ProfilePoint& point, const QString& name) {
    const QJsonObject roles =
        point.path.front() == "signals" ? profile.value("roles").toObject() : QJsonObject();
    for (const QString& role : roles.keys()) {
        QStringList names = roles[role].toVariant().toStringList();
        std::ranges::replace(names, point.path.back(), name);
        names.removeAll(QString());
        profile =
            withValue(profile, {"roles", role},
                      roles[role].isArray() ? QJsonValue(QJsonArray::fromStringList(names)) : names.value(0));
    }
    return profile;
}

}  // namespace

std::vector<ProfilePoint> pointsOf(const QJsonObject& profile) {
    std::vector<ProfilePoint> points;
    const auto addGroup = [&points](const QStringList& path, const QJsonObject& group) {
        for (const QString& name : group.keys())
            points.push_back({path + QStringList{name}, group[name].toObject()});
    };
    for (const char* group : {"signals", "settings"})
        addGroup({group}, profile[group].toObject());
    if (profile.contains("heartbeat"))
        points.push_back({{"heartbeat"}, profile["heartbeat"].toObject()});
    for (const QString& stream : profile["streams"].toObject().keys())
        addGroup({"streams", stream, "channels"}, profile["streams"][stream]["channels"].toObject());
    return points;
}

QJsonObject withValue(QJsonObject json, const QStringList& path, const QJsonValue& value) {
    json.insert(path.front(),
                path.size() > 1 ? withValue(json.value(path.front()).toObject(), path.mid(1), value) : value);
    return json;
}

QJsonObject withLinkType(QJsonObject profile, const QString& type) {
    const QJsonObject old = profile.value("link").toObject();
    if (old["type"] == type)
        return profile;
    if (protocolOf(old["type"].toString()) != protocolOf(type)) {
        for (const char* key : {"signals", "settings", "heartbeat", "roles", "note"})
            profile.remove(key);
    }
    QJsonObject link{{"type", type}};
    if (type == "modbus-rtu" || type == "serial-lines")
        link["device"] = "/dev/ttyUSB0";
    else if (type == "mtconnect")
        link["url"] = "http://127.0.0.1:5000";
    else if (type != "none")
        link["host"] = old["host"].toString("127.0.0.1");
    if (type == "tcp-lines")
        link["port"] = 4001;
    profile["link"] = link;
    return profile;
}

QJsonObject withNewPoint(const QJsonObject& profile, const ProfilePoint& point) {
    if (point.path.size() > 1 && std::ranges::count(pointsOf(profile), point.path, &ProfilePoint::path) > 0)
        throw Error(Text::tr("The name %1 is taken.").arg(inQuotes(point.path.back())));
    return withValue(profile, point.path, point.keys);
}

QJsonObject withPointRenamed(const QJsonObject& profile, const ProfilePoint& point, const QString& name) {
    if (name == point.path.back() || point.path.size() == 1)
        return profile;
    ProfilePoint renamed = point;
    renamed.path.back() = name;
    return withRolesFollowing(withValue(withNewPoint(profile, renamed), point.path, QJsonValue::Undefined),
                              point, name);
}

QJsonObject withoutPoint(const QJsonObject& profile, const ProfilePoint& point) {
    const bool lastOfStream = point.path.front() == "streams" &&
                              profile["streams"][point.path[1]]["channels"].toObject().size() == 1;
    return withRolesFollowing(
        withValue(profile, lastOfStream ? point.path.mid(0, 2) : point.path, QJsonValue::Undefined), point,
        {});
}

QString sourceText(const QJsonObject& point) {
    QStringList pairs;
    for (const QString& key : point.keys()) {
        if (!hasOwnField(key))
            pairs.insert(key == "table" || key == "item" ? 0 : pairs.size(),
                         key + '=' + point[key].toVariant().toString());
    }
    return pairs.join(", ");
}

QJsonObject withSource(const QJsonObject& point, const QString& text) {
    QJsonObject changed;
    for (const QString& key : point.keys()) {
        if (hasOwnField(key))
            changed[key] = point[key];
    }
    for (const QString& pair : text.split(',', Qt::SkipEmptyParts)) {
        const QString key = pair.section('=', 0, 0).trimmed();
        const QString value = pair.section('=', 1).trimmed();
        if (key.isEmpty() || value.isEmpty())
            throw Error(Text::tr("%1 is not of the form key=value.").arg(inQuotes(pair.trimmed())));
        const auto number = key == "item" || key == "equals" ? std::nullopt : parseTypedNumber(value);
        changed[key] = number ? QJsonValue(*number) : QJsonValue(value);
    }
    return changed;
}

}  // namespace sparkout
