#include "links/machine_profile.h"

#include "base/error.h"
#include "base/text.h"
#include "machine/control_channels.h"

#include <QFileInfo>

#include <algorithm>

namespace sparkout {
namespace {

constexpr int defaultPollMs = 10;
constexpr int longestOverloadS = 60;
constexpr int defaultHeartbeatMs = 100;
constexpr qsizetype mostStreams = 16;
constexpr qsizetype mostPoints = 1000;

void checkName(const JsonReader& parent, const QString& name) {
    const auto isOwn = [&name](const ChannelInfo& own) { return own.name == name; };
    if (name.trimmed().isEmpty() || name.contains('='))
        parent.fail(name, Text::tr("a name must not be empty or hold \"=\""));
    if (name == "time_s" || std::ranges::any_of(control_channels::all(), isOwn) ||
        std::ranges::any_of(control_channels::ofPlunges(), isOwn))
        parent.fail(name, Text::tr("Sparkout records a channel of this name itself; choose another"));
}

Point readPoint(const QString& name, const JsonReader& json, PointUse use, const QStringList& moreKeys,
                LinkSpec& link) {
    json.allowOnly(link.pointKeys(use) + QStringList{"scale", "offset", "unit", "encoding"} + moreKeys);
    Point point{.name = name,
                .unit = json.text("unit", name.endsWith("_override") ? "%" : ""),
                .scale = json.number("scale", 1),
                .offset = json.number("offset", 0),
                .inverted8Bit = json.choice("encoding", {"plain", "inverted-8bit"}, 0) == 1,
                .format = link.addPoint(name, json, use)};
    if (point.scale == 0)
        json.fail("scale", Text::tr("the scale must not be 0"));
    if (point.inverted8Bit &&
        (point.format.precision != RawFormat::Precision::Whole || point.format.max < 255))
        json.fail("encoding", Text::tr("inverted bits need a whole-number type of at least 8 bits"));
    return point;
}

Signal readSignal(const QString& name, const JsonReader& json, LinkSpec& link) {
    Signal signal{readPoint(name, json, PointUse::Signal,
                            {"warning", "overload", "valid", "overload_action", "overload_s", "crash_rise"},
                            link),
                  {json.optionalNumber("warning"), json.optionalNumber("overload")}};
    for (const char* key : {"warning", "overload"}) {
        if (json.number(key, 1) <= 0)
            json.fail(key, Text::tr("a limit is on the signal's magnitude, so it must be above 0"));
    }
    if (signal.limits.overload && signal.limits.warning > signal.limits.overload)
        json.fail("warning", Text::tr("the warning limit is above the overload limit"));
    if (json.has("valid")) {
        const std::vector<double> range = json.numbers("valid");
        if (range.size() != 2 || range[0] >= range[1])
            json.fail("valid", Text::tr("it must be two numbers, the lower one first"));
        signal.valid = {range[0], range[1]};
    }
    signal.overloadAction = json.text("overload_action", "");
    signal.overloadS = json.number("overload_s", signal.overloadS);
    if (signal.overloadS < 0 || signal.overloadS > longestOverloadS)
        json.fail("overload_s", Text::tr("it must be from 0 to %1").arg(longestOverloadS));
    signal.crashRise = json.number("crash_rise", signal.crashRise);
    if (signal.crashRise <= 0 || (json.has("crash_rise") && signal.overloadAction.isEmpty()))
        json.fail("crash_rise", Text::tr("it must be above 0, and needs an overload_action"));
    return signal;
}

void checkAction(const JsonReader& json, const QString& key, const MachineProfile& profile) {
    const QString action = json.text(key, "");
    if (action.isEmpty() || action == holdAction)
        return;
    const auto flag = profile.findSetting(action);
    if (!flag || !profile.settings[*flag].isWithinLimits(0) || !profile.settings[*flag].isWithinLimits(1) ||
        action.contains("override"))
        json.fail(key,
                  Text::tr("it must be \"hold\", or the name of a setting for the PLC that can be 0 and 1"));
}

void readActions(const JsonReader& json, MachineProfile& profile) {
    for (const Signal& signal : profile.signals)
        checkAction(json.object("signals").object(signal.name), "overload_action", profile);
    for (const QString alarm : {"burn", "chatter"}) {
        checkAction(json, alarm + "_action", profile);
        if (const QString action = json.text(alarm + "_action", ""); !action.isEmpty())
            profile.alarmActions[alarm] = action;
    }
}

void checkLimitsFitWire(const Setting& setting, const JsonReader& json) {
    const bool inverted = setting.inverted8Bit;
    const auto [lowest, highest] = std::minmax({setting.valueOf(inverted ? 1 : setting.format.min),
                                                setting.valueOf(inverted ? 255 : setting.format.max)});
    if (setting.min < lowest || setting.max > highest)
        json.fail(setting.min < lowest ? "min" : "max",
                  Text::tr("with this type, scale and encoding the setting holds only %1 to %2")
                      .arg(shown(lowest), shown(highest)));
    if (!setting.isWithinLimits(setting.clamped(setting.min).value))
        json.fail("max", Text::tr("the setting can hold no value between its limits"));
}

Setting readSetting(const QString& name, const JsonReader& json, LinkSpec& link) {
    Setting setting{readPoint(name, json, PointUse::Setting, {"min", "max", "safe"}, link),
                    json.number("min"), json.number("max")};
    // Whatever the profile says: on some controls a negative override runs the path backwards.
    if (name.contains("override", Qt::CaseInsensitive) || name.contains("adaptive", Qt::CaseInsensitive))
        setting.min = std::max(setting.min, 0.0);
    if (setting.min > setting.max)
        json.fail("min", Text::tr("the minimum, %1, is above the maximum, %2")
                             .arg(shown(setting.min), shown(setting.max)));
    setting.safe = json.number("safe", setting.min);
    if (!setting.isWithinLimits(setting.safe))
        json.fail("safe", Text::tr("%1 is not between the limits, %2 and %3")
                              .arg(shown(setting.safe), shown(setting.min), shown(setting.max)));
    checkLimitsFitWire(setting, json);
    return setting;
}

template <typename Item>
std::vector<Item> readGroup(const JsonReader& profile, const QString& key, LinkSpec& link,
                            Item (*readItem)(const QString&, const JsonReader&, LinkSpec&)) {
    std::vector<Item> items;
    if (!profile.has(key))
        return items;
    const JsonReader group = profile.object(key);
    const QStringList names = group.keys();
    if (names.size() > mostPoints)
        profile.fail(key, Text::tr("there are more than %1 of them").arg(mostPoints));
    for (const QString& name : names) {
        checkName(group, name);
        items.push_back(readItem(name, group.object(name), link));
    }
    return items;
}

void readStreams(const JsonReader& json, MachineProfile& profile) {
    if (!json.has("streams"))
        return;
    const JsonReader streams = json.object("streams");
    if (streams.keys().size() > mostStreams)
        json.fail("streams", Text::tr("there are more than %1 of them").arg(mostStreams));
    QStringList taken = profile.signalNames() + profile.settingNames();
    for (const QString& name : streams.keys()) {
        profile.streams.push_back(readStreamSpec(name, streams.object(name)));
        const JsonReader channels = streams.object(name).object("channels");
        for (const QString& channel : channels.keys()) {
            checkName(channels, channel);
            if (taken.contains(channel) || channel.endsWith("_setting"))
                channels.fail(channel, Text::tr("this name is taken"));
            taken.append(channel);
        }
    }
}

}  // namespace

QString MachineProfile::address() const {
    const bool unlinked = json["link"]["type"] == "none";
    return link->endpoint() + '/' + (unlinked ? name : QString::number(json["link"]["unit"].toInt(1)));
}

MachineProfile parseDraftProfile(const DecodedText& text) {
    const JsonDocument document = parseJson(text);
    const JsonReader json(document);
    json.allowOnly({"name", "note", "simulated", "link", "poll_ms", "signals", "settings", "heartbeat",
                    "roles", "streams", "probe_radius_mm", "teeth", "life_counter", "restore_on_stop",
                    "burn_action", "chatter_action", "chatter_from_arm"});
    const std::shared_ptr<LinkSpec> link = readLinkSpec(json.object("link"));

    MachineProfile profile{{json.has("name") ? json.text("name") : QFileInfo(text.name).completeBaseName(),
                            text.name, readGroup(json, "signals", *link, readSignal),
                            readGroup(json, "settings", *link, readSetting)}};
    profile.note = json.text("note", "");
    profile.simulated = json.flag("simulated", false);
    profile.pollMs = json.whole("poll_ms", 1, 60'000, defaultPollMs);
    profile.link = link;
    profile.json = document.root;
    profile.json["name"] = profile.name;
    if (json.has("heartbeat")) {
        const JsonReader heartbeat = json.object("heartbeat");
        heartbeat.allowOnly(link->pointKeys(PointUse::Heartbeat) << "period_ms");
        link->addPoint("heartbeat", heartbeat, PointUse::Heartbeat);
        profile.heartbeatMs = heartbeat.whole("period_ms", 10, 10'000, defaultHeartbeatMs);
    }
    profile.restoreOnStop = json.flag("restore_on_stop", false);
    profile.chatterFromArm = json.flag("chatter_from_arm", false);
    profile.lifeCounter = json.text("life_counter", "");
    if (!profile.lifeCounter.isEmpty() && !profile.signalNames().contains(profile.lifeCounter))
        json.fail("life_counter", Text::tr("it must be the name of a signal"));
    readActions(json, profile);
    readStreams(json, profile);
    profile.probeRadiusMm = json.number("probe_radius_mm", gap);
    if (profile.probeRadiusMm <= 0)
        json.fail("probe_radius_mm", Text::tr("it must be above 0"));
    profile.teeth = json.whole("teeth", 1, 1000, 1);
    profile.roles = json.has("roles") ? readRoles(json.object("roles"), profile.signalNames())
                                      : rolesByName(profile.signalNames());
    return profile;
}

MachineProfile parseMachineProfile(const DecodedText& text) {
    MachineProfile profile = parseDraftProfile(text);
    if (profile.signals.empty() && profile.settings.empty() && profile.streams.empty())
        throw Error({text.name, 0, "signals"}, Text::tr("the profile names nothing to read"));
    return profile;
}

MachineProfile parseMachineProfile(const QString& source, const QJsonObject& json) {
    return parseMachineProfile(DecodedText{source, jsonText(json)});
}

MachineProfile withLimits(const MachineProfile& profile, const QString& signal, const SignalLimits& limits) {
    QJsonObject json = profile.json;
    QJsonObject signals = json["signals"].toObject();
    QJsonObject point = signals[signal].toObject();
    for (const auto& [key, limit] :
         {std::pair{"warning", limits.warning}, std::pair{"overload", limits.overload}})
        point.insert(key, limit ? QJsonValue(*limit) : QJsonValue(QJsonValue::Undefined));
    signals[signal] = point;
    json["signals"] = signals;
    return parseMachineProfile(profile.source, json);
}

QStringList mainSignals(const MachineProfile& profile) {
    QStringList motors = QStringList{profile.roles.load} + profile.roles.otherMotors;
    motors.removeAll(QString());
    return motors.isEmpty() ? profile.signalNames().mid(0, 3) : motors;
}

}  // namespace sparkout
