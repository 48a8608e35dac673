#include "override/files/override_table_file.h"

#include "base/text.h"

#include <QFileInfo>

namespace sparkout {
namespace {

constexpr double highestOverridePct = 1000;
constexpr double highestLoadPct = 100'000;

std::optional<KeyProblem> findPointProblem(const std::vector<CurvePoint>& points) {
    if (points.size() == 1)
        return KeyProblem{"points", Text::tr("at least two points are needed")};
    for (std::size_t i = 0; i < points.size(); ++i) {
        const CurvePoint& point = points[i];
        QString cause;
        if (!(point.overridePct >= 0 && point.overridePct <= highestOverridePct &&
              std::abs(point.loadPct) <= highestLoadPct))
            cause = Text::tr("point %1 is out of range");
        else if (i > 0 && point.loadPct <= points[i - 1].loadPct)
            cause = Text::tr("point %1 must have a higher load than the one before it");
        else if (i > 0 && point.overridePct > points[i - 1].overridePct)
            cause = Text::tr("the override rises at point %1; it must never rise with the load");
        if (!cause.isEmpty())
            return KeyProblem{"points", cause.arg(i + 1)};
    }
    return std::nullopt;
}

void readCurve(const JsonReader& json, OverrideCurve& curve) {
    if (!json.has("points"))
        return kneeKeys().read(json, curve);
    for (const QString& key : kneeKeys().names()) {
        if (json.has(key))
            json.fail(key, Text::tr("a table with points has no use for this key; remove one of the two"));
    }
    for (const auto& item : json.array("points")) {
        const QJsonArray pair = item.toArray();
        if (pair.size() != 2 || !pair[0].isDouble() || !pair[1].isDouble())
            json.fail("points",
                      Text::tr("point %1 is not a pair [load, override]").arg(curve.points.size() + 1));
        curve.points.push_back({pair[0].toDouble(), pair[1].toDouble()});
    }
    if (curve.points.empty())
        json.fail("points", Text::tr("at least two points are needed"));
}

std::optional<EntryRule> readEntry(const JsonReader& json) {
    if (!json.has("entry_pct") && !json.has("entry_s") && !json.has("entry_strokes"))
        return std::nullopt;
    EntryRule entry;
    if (json.has("entry_strokes"))
        entry.timeS = 0;
    entryKeys().read(json, entry);
    return entry;
}

void readContact(const JsonReader& json, ContactRule& rule) {
    json.allowOnly(QStringList{"signals"} + contactKeys().names());
    if (json.has("signals"))
        rule.signals = toStdStrings(json.texts("signals"));
    contactKeys().read(json, rule);
}

}  // namespace

Keys<OverrideTable> tableKeys() {
    using Table = OverrideTable;
    const Keys<OverrideCurve> ends{
        {&OverrideCurve::maxPct, needed({"max_pct", Text::tr("Maximum"), "%", 1, highestOverridePct, 5})},
        {&OverrideCurve::minPct, needed({"min_pct", Text::tr("Minimum"), "%", 0, highestOverridePct, 5})}};
    return Keys<Table>{{&Table::measure,
                        {.name = "measure",
                         .label = Text::tr("Torque as"),
                         .tip = Text::tr("Squares are divided by 100, so that 100 % stays 100 %."),
                         .choices = {{"raw", Text::tr("Raw")},
                                     {"absolute", Text::tr("Absolute")},
                                     {"squared", Text::tr("Squared")},
                                     {"sum-of-squares", Text::tr("Sum of squares")}}}},
                       {&Table::windowS, {"window_s", Text::tr("Window"), "s", 0.001, 10, 0.05}},
                       {&Table::smoothingS, {"smoothing_s", Text::tr("Smoothing"), "s", 0, 60, 0.05}},
                       {&Table::recoverPctS,
                        {"recover_pct_s", Text::tr("Fastest rise"), "%/s", 0, 1e4, 10,
                         Text::tr("How fast the override may recover. 0 is no limit.")}}}
        .add(&Table::curve, ends);
}

Keys<OverrideCurve> kneeKeys() {
    return {
        {&OverrideCurve::kneePct, needed({"knee_pct", Text::tr("Knee"), "%", -highestLoadPct, highestLoadPct,
                                          1, Text::tr("The load at which the feed starts to fall.")})},
        {&OverrideCurve::slope, needed({"slope", Text::tr("Slope"), "%/%", 0, 1e4, 0.25,
                                        Text::tr("Override points lost for each point of load.")})},
        {&OverrideCurve::exponent,
         {"exponent",
          Text::tr("Bend"),
          {},
          0.1,
          10,
          0.1,
          Text::tr("1 is straight. Above 1 the fall starts gently, below 1 steeply.")}}};
}

Keys<EntryRule> entryKeys() {
    return {
        {&EntryRule::overridePct, needed({"entry_pct", Text::tr("Hold at"), "%", 0, highestOverridePct, 5})},
        {&EntryRule::timeS,
         {"entry_s", Text::tr("For"), "s", 0, 3600, 0.1, Text::tr("Counted from every contact.")}},
        {&EntryRule::strokes,
         {"entry_strokes",
          Text::tr("And strokes"),
          {},
          0,
          1000,
          1,
          Text::tr("Whole strokes, from the first contact of a pass.")}}};
}

Keys<ContactRule> contactKeys() {
    return {{&ContactRule::sense,
             {.name = "sense",
              .label = Text::tr("At contact, torque"),
              .tip = Text::tr("In down-grinding, the wheel pulls the table along."),
              .choices = {{"rise", Text::tr("rises")},
                          {"fall", Text::tr("falls")},
                          {"fall-forwards", Text::tr("falls going forwards")},
                          {"fall-backwards", Text::tr("falls going backwards")}}}},
            {&ContactRule::risePct,
             {"rise_pct", Text::tr("Torque rise"), "%", 0.001, 1000, 0.5,
              Text::tr("Over the motor's free-running level.")}},
            {&ContactRule::settleS,
             {"settle_s", Text::tr("Reversal"), "s", 0, 60, 0.05,
              Text::tr("How long inertia torque lasts after a reversal.")}}};
}

std::optional<KeyProblem> findProblem(const OverrideTable& table) {
    const OverrideCurve& curve = table.curve;
    if (curve.minPct > curve.maxPct && curve.maxPct >= 0)
        return KeyProblem{"min_pct", Text::tr("the minimum, %1 %, is above the maximum, %2 %")
                                         .arg(shown(curve.minPct), shown(curve.maxPct))};
    if (curve.slope < 0)
        return KeyProblem{"slope", Text::tr("a negative slope would raise the feed with the load")};

    Keys<OverrideTable> keys = tableKeys();
    keys.add(&OverrideTable::curve, kneeKeys()).add(&OverrideTable::contact, contactKeys(), "contact.");
    auto problem = keys.findProblem(table);
    if (problem && problem->key == "min_pct")
        problem = rangeProblem("min_pct", curve.minPct, 0, curve.maxPct);
    if (!problem && table.entry)
        problem = rangeProblem("entry_pct", table.entry->overridePct, curve.minPct, curve.maxPct);
    if (!problem && table.entry)
        problem = entryKeys().findProblem(*table.entry);
    if (problem)
        return problem;
    if (table.axes.empty())
        return KeyProblem{"axes", Text::tr("name at least one setting that takes the override")};
    return findPointProblem(curve.points);
}

NamedTable parseOverrideTable(const DecodedText& text) {
    const JsonDocument document = parseJson(text);
    const JsonReader json(document);
    json.allowOnly(QStringList{"name", "points", "contact", "axes"} + tableKeys().names() +
                   kneeKeys().names() + entryKeys().names());
    OverrideTable table;
    tableKeys().read(json, table);
    readCurve(json, table.curve);
    table.entry = readEntry(json);
    if (json.has("contact"))
        readContact(json.object("contact"), table.contact);
    if (json.has("axes"))
        table.axes = toStdStrings(json.texts("axes"));
    if (const auto problem = findProblem(table))
        json.fail(problem->key, problem->cause);
    return {json.has("name") ? json.text("name") : QFileInfo(text.name).completeBaseName(), table};
}

QJsonObject toJson(const OverrideTable& table) {
    const OverrideTable defaults;
    const OverrideCurve& curve = table.curve;
    QJsonObject json{{"version", 1}};
    tableKeys().write(json, table, &defaults);
    if (curve.points.empty()) {
        kneeKeys().write(json, curve, &defaults.curve);
    } else {
        QJsonArray points;
        for (const CurvePoint& point : curve.points)
            points.append(QJsonArray{point.loadPct, point.overridePct});
        json["points"] = points;
    }
    // The default of its time depends on its strokes, so the time is always written.
    if (const EntryRule unwritten{.timeS = -1}; table.entry)
        entryKeys().write(json, *table.entry, &unwritten);
    if (table.contact != defaults.contact) {
        QJsonObject contact{{"signals", QJsonArray::fromStringList(toStringList(table.contact.signals))}};
        contactKeys().write(contact, table.contact);
        // The first release knows no such key.
        if (table.contact.sense == ContactSense::Rise)
            contact.remove("sense");
        json["contact"] = contact;
    }
    if (table.axes != defaults.axes)
        json["axes"] = QJsonArray::fromStringList(toStringList(table.axes));
    return json;
}

QString describeTable(const OverrideTable& table) {
    const OverrideCurve& curve = table.curve;
    QString text =
        curve.points.empty()
            ? Text::tr("max %1 %, knee %2 %, slope %3, min %4 %")
                  .arg(shown(curve.maxPct), shown(curve.kneePct), shown(curve.slope), shown(curve.minPct))
            : Text::tr("max %1 %, %2 points, min %3 %")
                  .arg(shown(curve.maxPct), QString::number(curve.points.size()), shown(curve.minPct));
    if (table.entry)
        text += Text::tr(", entry %1 %").arg(shown(table.entry->overridePct));
    return text;
}

QString titleOf(const NamedTable& table) {
    return withVersion(table.name, table.version);
}

}  // namespace sparkout
