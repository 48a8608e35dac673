#include "runs/files/envelope_file.h"

#include "base/error.h"
#include "base/text.h"
#include "text/json_reader.h"

#include <QFileInfo>

namespace sparkout {
namespace {

std::vector<double> readLimits(const JsonReader& json, const QString& key) {
    std::vector<double> limits;
    for (const QJsonArray values = json.array(key); const auto& value : values) {
        if (!value.isDouble() && !value.isNull())
            json.fail(key, Text::tr("it must hold numbers, or null where there is no limit"));
        limits.push_back(value.toDouble(gap));
    }
    return limits;
}

QJsonArray limitsJson(const std::vector<double>& limits) {
    QJsonArray json;
    for (const double limit : limits)
        json.append(isGap(limit) ? QJsonValue() : limit);
    return json;
}

}  // namespace

NamedEnvelope parseEnvelope(const DecodedText& text) {
    const JsonDocument document = parseJson(text);
    const JsonReader json(document);
    json.allowOnly({"name", "channel", "unit", "split", "step_s", "low", "high", "shortest_s", "longest_s"});
    const JsonReader split = json.object("split");
    split.allowOnly(
        {"channel", "state", "counter", "low", "high", "release", "smooth_s", "pause_s", "shortest_s"});
    NamedEnvelope named{
        json.text("name", QFileInfo(text.name).completeBaseName()),
        json.text("channel"),
        json.text("unit", ""),
        {split.text("channel", ""),
         split.text("state", ""),
         split.text("counter", ""),
         {split.number("low"), split.number("high", HUGE_VAL), split.number("release", split.number("low")),
          split.number("smooth_s", 0), split.number("pause_s", HUGE_VAL), split.number("shortest_s", 0)}},
        {json.number("step_s"), readLimits(json, "low"), readLimits(json, "high"), json.number("shortest_s"),
         json.number("longest_s")}};
    if (!(named.envelope.stepS > 0))
        json.fail("step_s", Text::tr("it must be above 0"));
    if (named.envelope.low.size() != named.envelope.high.size())
        json.fail("high", Text::tr("it must be as long as low"));
    if (named.rule.channel.isEmpty() && named.rule.counter.isEmpty())
        json.fail("split", Text::tr("it needs a channel or a counter"));
    return named;
}

QJsonObject toJson(const NamedEnvelope& named) {
    const auto& [channel, state, counter, levels] = named.rule;
    QJsonObject split{{"channel", channel}, {"state", state}, {"counter", counter}};
    for (const auto& [key, value] : {std::pair{"low", levels.low},
                                     {"high", levels.high},
                                     {"release", levels.release},
                                     {"smooth_s", levels.smoothS},
                                     {"pause_s", levels.pauseS},
                                     {"shortest_s", levels.shortestS}}) {
        if (!isGap(value))
            split[key] = value;
    }
    const Envelope& envelope = named.envelope;
    return {{"name", named.name},
            {"channel", named.channel},
            {"unit", named.unit},
            {"split", split},
            {"step_s", envelope.stepS},
            {"low", limitsJson(envelope.low)},
            {"high", limitsJson(envelope.high)},
            {"shortest_s", envelope.shortestS},
            {"longest_s", envelope.longestS}};
}

QString describe(const PartRule& rule) {
    if (rule.channel.isEmpty())
        return Text::tr("Each change of %1 begins a part.").arg(inQuotes(rule.counter));
    QString start = Text::tr("at least %1").arg(shown(rule.levels.low, 4));
    if (!rule.state.isEmpty())
        start = inQuotes(rule.state);
    else if (!isGap(rule.levels.high))
        start = Text::tr("%1 to %2").arg(shown(rule.levels.low), shown(rule.levels.high));
    QString end = Text::tr("after a pause of %1 s").arg(shown(rule.levels.pauseS, 3));
    if (isGap(rule.levels.pauseS))
        end = rule.counter.isEmpty() ? Text::tr("with the run's last cut")
                                     : Text::tr("when %1 changes").arg(inQuotes(rule.counter));
    return Text::tr("A part begins where %1 is %2, and ends %3.").arg(inQuotes(rule.channel), start, end);
}

QString describe(const Departure& departure, const QString& unit) {
    const QString value = shown(departure.value, 4);
    const QString limit = shown(departure.limit, 4);
    switch (departure.kind) {
    case Departure::Kind::Longer:
        return Text::tr("Longer than %1 s").arg(limit);
    case Departure::Kind::Shorter:
        return Text::tr("Shorter than %1 s").arg(limit);
    default:
        return (departure.kind == Departure::Kind::Above ? Text::tr("Above at %1 s: %2, limit %3")
                                                         : Text::tr("Below at %1 s: %2, limit %3"))
            .arg(shown(departure.sinceContactS, 4), withUnit(value, unit), limit);
    }
}

QJsonObject toJson(const Departure& departure) {
    return {{"kind", QStringList{"above", "below", "longer", "shorter"}.at(static_cast<int>(departure.kind))},
            {"after_contact_s", departure.sinceContactS},
            {"value", departure.value},
            {"limit", departure.limit}};
}

}  // namespace sparkout
