#include "override/files/override_table_file.h"

#include "base/text.h"
#include "text/json_reader.h"

#include <QFileInfo>

namespace sparkout {
namespace {

constexpr double highestOverridePct = 1000;
constexpr double highestLoadPct = 100'000;
constexpr int mostEntryStrokes = 1000;

QStringList measureKeys() {
    return {"raw", "absolute", "squared", "sum-of-squares"};
}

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

OverrideCurve readCurve(const JsonReader& json) {
    OverrideCurve curve;
    curve.maxPct = json.number("max_pct");
    curve.minPct = json.number("min_pct");
    if (!json.has("points")) {
        curve.kneePct = json.number("knee_pct");
        curve.slope = json.number("slope");
        curve.exponent = json.number("exponent", 1);
        return curve;
    }
    for (const char* key : {"knee_pct", "slope", "exponent"}) {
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
    return curve;
}

std::optional<EntryRule> readEntry(const JsonReader& json) {
    if (!json.has("entry_pct") && !json.has("entry_s") && !json.has("entry_strokes"))
        return std::nullopt;
    return EntryRule{.overridePct = json.number("entry_pct"),
                     .timeS = json.number("entry_s", json.has("entry_strokes") ? 0 : EntryRule().timeS),
                     .strokes = json.whole("entry_strokes", 0, mostEntryStrokes, 0)};
}

ContactRule readContact(const JsonReader& json) {
    json.allowOnly({"signals", "rise_pct", "settle_s"});
    ContactRule rule;
    if (json.has("signals"))
        rule.signals = toStdStrings(json.texts("signals"));
    rule.risePct = json.number("rise_pct", rule.risePct);
    rule.settleS = json.number("settle_s", rule.settleS);
    return rule;
}

}  // namespace

std::optional<KeyProblem> findProblem(const OverrideTable& table) {
    const OverrideCurve& curve = table.curve;
    if (curve.minPct > curve.maxPct && curve.maxPct >= 0)
        return KeyProblem{"min_pct", Text::tr("the minimum, %1 %, is above the maximum, %2 %")
                                         .arg(shown(curve.minPct), shown(curve.maxPct))};
    if (curve.slope < 0)
        return KeyProblem{"slope", Text::tr("a negative slope would raise the feed with the load")};

    struct Range {
        const char* key;
        double value;
        double min;
        double max;
    };
    std::vector<Range> ranges{{"max_pct", curve.maxPct, 1, highestOverridePct},
                              {"min_pct", curve.minPct, 0, curve.maxPct},
                              {"knee_pct", curve.kneePct, -highestLoadPct, highestLoadPct},
                              {"slope", curve.slope, 0, 10'000},
                              {"exponent", curve.exponent, 0.1, 10},
                              {"window_s", table.windowS, 0.001, 10},
                              {"smoothing_s", table.smoothingS, 0, 60},
                              {"recover_pct_s", table.recoverPctS, 0, 10'000},
                              {"contact.rise_pct", table.contact.risePct, 0.001, 1000},
                              {"contact.settle_s", table.contact.settleS, 0, 60}};
    if (table.entry) {
        ranges.push_back({"entry_pct", table.entry->overridePct, curve.minPct, curve.maxPct});
        ranges.push_back({"entry_s", table.entry->timeS, 0, 3600});
    }
    for (const Range& range : ranges) {
        if (!(range.value >= range.min && range.value <= range.max))
            return KeyProblem{range.key, Text::tr("%1 is not between %2 and %3")
                                             .arg(shown(range.value), shown(range.min), shown(range.max))};
    }
    if (table.axes.empty())
        return KeyProblem{"axes", Text::tr("name at least one setting that takes the override")};
    return findPointProblem(curve.points);
}

NamedTable parseOverrideTable(const DecodedText& text) {
    const JsonDocument document = parseJson(text);
    const JsonReader json(document);
    json.allowOnly({"name", "max_pct", "knee_pct", "slope", "min_pct", "exponent", "points", "measure",
                    "window_s", "smoothing_s", "recover_pct_s", "entry_pct", "entry_s", "entry_strokes",
                    "contact", "axes"});
    OverrideTable table;
    table.curve = readCurve(json);
    table.measure = static_cast<LoadMeasure>(json.choice("measure", measureKeys(), 0));
    table.windowS = json.number("window_s", table.windowS);
    table.smoothingS = json.number("smoothing_s", table.smoothingS);
    table.recoverPctS = json.number("recover_pct_s", table.recoverPctS);
    table.entry = readEntry(json);
    if (json.has("contact"))
        table.contact = readContact(json.object("contact"));
    if (json.has("axes"))
        table.axes = toStdStrings(json.texts("axes"));
    if (const auto problem = findProblem(table))
        json.fail(problem->key, problem->cause);
    return {json.has("name") ? json.text("name") : QFileInfo(text.name).completeBaseName(), table};
}

QJsonObject toJson(const OverrideTable& table) {
    const OverrideTable defaults;
    const OverrideCurve& curve = table.curve;
    QJsonObject json{{"version", 1}, {"max_pct", curve.maxPct}, {"min_pct", curve.minPct}};
    const auto putIfSet = [&json](const char* key, double value, double fallback) {
        if (value != fallback)
            json[key] = value;
    };
    if (curve.points.empty()) {
        json["knee_pct"] = curve.kneePct;
        json["slope"] = curve.slope;
        putIfSet("exponent", curve.exponent, defaults.curve.exponent);
    } else {
        QJsonArray points;
        for (const CurvePoint& point : curve.points)
            points.append(QJsonArray{point.loadPct, point.overridePct});
        json["points"] = points;
    }
    if (table.measure != defaults.measure)
        json["measure"] = measureKeys().at(static_cast<int>(table.measure));
    putIfSet("window_s", table.windowS, defaults.windowS);
    putIfSet("smoothing_s", table.smoothingS, defaults.smoothingS);
    putIfSet("recover_pct_s", table.recoverPctS, defaults.recoverPctS);
    if (table.entry) {
        json["entry_pct"] = table.entry->overridePct;
        json["entry_s"] = table.entry->timeS;
        putIfSet("entry_strokes", table.entry->strokes, 0);
    }
    if (table.contact != defaults.contact)
        json["contact"] =
            QJsonObject{{"signals", QJsonArray::fromStringList(toStringList(table.contact.signals))},
                        {"rise_pct", table.contact.risePct},
                        {"settle_s", table.contact.settleS}};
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
