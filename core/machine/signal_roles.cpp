#include "machine/signal_roles.h"

#include "base/text.h"
#include "store/runs.h"
#include "text/json_reader.h"

#include <algorithm>

namespace sparkout {
namespace {

QStringList namesEndingIn(QStringList names, const QString& ending) {
    names.removeIf([&ending](const QString& name) { return !name.endsWith(ending); });
    names.sort();
    return names;
}

QString firstAmong(const QStringList& wanted, const QStringList& names) {
    const auto found = std::ranges::find_first_of(wanted, names);
    return found == wanted.end() ? QString() : *found;
}

}  // namespace

SignalRoles rolesByName(const QStringList& channels) {
    const auto ifPresent = [&channels](const QString& name) {
        return channels.contains(name) ? name : QString();
    };
    SignalRoles roles{.load = ifPresent("wheel_torque"),
                      .otherMotors = namesEndingIn(channels, "_torque"),
                      .directions = namesEndingIn(channels, "_direction"),
                      .feed = ifPresent("feed"),
                      .automatic = ifPresent("automatic"),
                      .cutting = ifPresent("cutting")};
    roles.otherMotors.removeAll(roles.load);
    return roles;
}

SignalRoles readRoles(const JsonReader& json, const QStringList& channels) {
    json.allowOnly({"load", "other_motors", "directions", "feed", "automatic", "cutting"});
    const auto checked = [&](const QString& key, const QStringList& names) {
        for (const QString& name : names) {
            if (!name.isEmpty() && !channels.contains(name))
                json.fail(key, Text::tr("there is no signal %1").arg(inQuotes(name)));
        }
        return names;
    };
    const auto readOne = [&](const QString& key, QString& role) {
        role = checked(key, {json.text(key, role)}).front();
    };
    const auto readMany = [&](const QString& key, QStringList& role) {
        if (json.has(key))
            role = checked(key, json.texts(key));
    };
    SignalRoles roles = rolesByName(channels);
    readOne("load", roles.load);
    readMany("other_motors", roles.otherMotors);
    readMany("directions", roles.directions);
    readOne("feed", roles.feed);
    readOne("automatic", roles.automatic);
    readOne("cutting", roles.cutting);
    roles.otherMotors.removeAll(roles.load);
    return roles;
}

QJsonObject toJson(const SignalRoles& roles) {
    return {{"load", roles.load},
            {"other_motors", QJsonArray::fromStringList(roles.otherMotors)},
            {"directions", QJsonArray::fromStringList(roles.directions)},
            {"feed", roles.feed},
            {"automatic", roles.automatic},
            {"cutting", roles.cutting}};
}

QString vibrationChannelAmong(const QStringList& names) {
    return firstAmong({"vibration", "sound"}, names);
}

QString speedChannelAmong(const QStringList& names) {
    return firstAmong({"wheel_rpm", "spindle_rpm", "rpm"}, names);
}

SignalRoles rolesOfRun(const RunInfo& run) {
    const QJsonObject roles = run.details["roles"].toObject();
    if (roles.isEmpty())
        return rolesByName(channelNames(run));
    return {roles["load"].toString(),
            roles["other_motors"].toVariant().toStringList(),
            roles["directions"].toVariant().toStringList(),
            roles["feed"].toString(),
            roles["automatic"].toString(),
            roles["cutting"].toString()};
}

QString wordFor(PlungeStage stage) {
    return QStringList{Text::tr("Idle"), Text::tr("Approach"),  Text::tr("Rough"),    Text::tr("Semi-finish"),
                       Text::tr("Fine"), Text::tr("Spark-out"), Text::tr("Dressing"), Text::tr("Gauging")}
        .at(static_cast<int>(stage));
}

}  // namespace sparkout
