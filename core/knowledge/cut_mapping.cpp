#include "knowledge/cut_mapping.h"

#include "base/text.h"
#include "knowledge/model_report.h"
#include "signal/series.h"
#include "text/length_unit.h"
#include "text/number_text.h"

#include <numbers>

namespace sparkout {

namespace {

constexpr double usualThrustOverCutting = 0.5;
constexpr double usualNormalOverTangential = 1 / 0.35;

/// In the order of the roles.
QStringList roleQuantities() {
    return {{}, "depth", "feed", "speed", "rpm", "ks"};
}

QStringList usualColumnsOf(const QString& quantity) {
    static const QHash<QString, QStringList> names{
        {"depth",
         {"depth", "depth_mm", "ap", "ap_mm", "doc", "doc_mm", "depth_um", "infeed", "plunge_depth"}},
        {"feed", {"feed_mm_rev", "feed_per_rev", "feed_mm", "feed", "f"}},
        {"speed",
         {"speed", "vc", "cutting_speed", "speed_m_min", "vc_m_min", "work_speed", "work_speed_m_s"}},
        {"rpm", {"rpm", "spindle_rpm", "work_rpm", "work_speed_rpm"}},
        {"ks", {"ks", "ks_n_mm2"}},
        {"diameter", {"diameter", "diameter_mm"}},
        {"width", {"width", "width_mm"}},
        {"force", {"thrust", "thrust_n", "normal_force", "plunge_force", "force", "force_n"}},
        {"power", {"power", "power_w", "power_kw", "spindle_power", "wheel_power"}},
        {"current", {"current", "current_a", "spindle_current"}},
        {"cut", {"cut", "cut_id", "run_id"}}};
    return names.value(quantity, {quantity});
}

QString statedUnitOf(const ChannelInfo& column) {
    for (const auto& [ending, unit] : {std::pair{"_um", "µm"}, {"_kw", "kW"}, {"_m_s", "m/s"}}) {
        if (column.unit.isEmpty() && column.name.endsWith(ending, Qt::CaseInsensitive))
            return unit;
    }
    return column.unit;
}

/// To mm, m/min, N or W. Empty for a unit that does not suit the quantity.
std::optional<double> conversionOf(const QString& quantity, const ChannelInfo& column) {
    QString unit = statedUnitOf(column);
    static const QHash<QString, QHash<QString, double>> factors{
        {"speed",
         {{"m/min", 1}, {"m/s", 60}, {"mm/s", 0.06}, {"mm/min", 0.001}, {"ft/min", 0.3048}, {"sfm", 0.3048}}},
        {"force", {{"n", 1}, {"kn", 1000}, {"dan", 10}, {"kgf", 9.80665}, {"lbf", 4.448222}}},
        {"power", {{"w", 1}, {"kw", 1000}}},
        {"ks", {{"n/mm²", 1}, {"n/mm2", 1}, {"n/mm^2", 1}, {"mpa", 1}, {"gpa", 1000}}}};
    if (unit.isEmpty())
        return 1;
    if (factors.contains(quantity)) {
        const double factor = factors[quantity].value(unit.toLower());
        return factor > 0 ? std::optional(factor) : std::nullopt;
    }
    if (!QStringList{"depth", "feed", "diameter", "width"}.contains(quantity))
        return 1;
    const auto microns = micronsPer(unit.remove("/rev").remove("/r").remove("/U").remove("/tooth"));
    return microns ? std::optional(*microns / 1000) : std::nullopt;
}

template <typename Operation>
std::vector<double> combined(std::vector<double> a, const std::vector<double>& b, Operation operation) {
    a.resize(std::min(a.size(), b.size()));
    std::ranges::transform(a, b, a.begin(), operation);
    return a;
}

}  // namespace

QStringList cutQuantities() {
    return {"depth", "feed",    "speed", "rpm",   "diameter",     "width",       "ks",  "force",
            "power", "current", "idle",  "scale", "thrust_ratio", "wheel_speed", "cut", "cutting"};
}

QString describeQuantity(const QString& key) {
    return QStringList{"mm",
                       "mm/rev",
                       "m/min",
                       "rpm",
                       "mm",
                       "mm",
                       "N/mm²",
                       Text::tr("thrust, N"),
                       "W",
                       "A",
                       Text::tr("the load in air"),
                       Text::tr("N or W per unit of load"),
                       Text::tr("thrust / cutting force"),
                       "m/s",
                       Text::tr("names a cut's rows"),
                       Text::tr("0 between cuts")}
        .value(cutQuantities().indexOf(key));
}

QString quantityOf(FactorRole role) {
    return roleQuantities().at(static_cast<int>(role));
}

FactorRole usualRoleOf(const ChannelInfo& column) {
    for (int role = 1; role < roleQuantities().size(); ++role) {
        const QString quantity = roleQuantities().at(role);
        if (usualColumnsOf(quantity).contains(column.name, column.name.size() > 1 ? Qt::CaseInsensitive
                                                                                  : Qt::CaseSensitive) &&
            conversionOf(quantity, column) == 1)
            return static_cast<FactorRole>(role);
    }
    return FactorRole::None;
}

std::string unitOf(FactorRole role) {
    return std::array{"", "mm", "mm/rev", "m/min", "rpm", "N/mm²"}.at(static_cast<std::size_t>(role));
}

CutColumns::CutColumns(const KnowledgeModel& model, const CutTable& table, CutMapping mapping)
    : model_(model), table_(table), mapping_(std::move(mapping)) {
    QStringList known = factorNames(model) + cutQuantities();
    known.removeDuplicates();
    for (const QString& key : mapping_.columns.keys() + mapping_.given.keys()) {
        if (!known.contains(key))
            throw Error(Text::tr("%1 is neither a factor nor a quantity. There are: %2")
                            .arg(inQuotes(key), known.join(", ")));
        static_cast<void>(columnOf(key));
    }
}

QStringList CutColumns::keysFor(const QString& key) const {
    for (const Factor& factor : model_.factors) {
        const QString quantity = quantityOf(factor.role);
        if (!quantity.isEmpty() && (key == quantity || key == nameOf(factor)))
            return {nameOf(factor), quantity};
    }
    return {key};
}

std::optional<QString> CutColumns::entryOf(const QMap<QString, QString>& map, const QString& key) const {
    for (const QString& each : keysFor(key)) {
        if (map.contains(each))
            return map[each];
    }
    return std::nullopt;
}

std::optional<std::size_t> CutColumns::columnNamed(const QString& name) const {
    // A single letter keeps its case: f is a feed, and F a force.
    for (const auto sensitivity :
         {Qt::CaseSensitive, name.size() > 1 ? Qt::CaseInsensitive : Qt::CaseSensitive}) {
        for (std::size_t i = 0; i < table_.columns.size(); ++i) {
            const ChannelInfo& column = table_.columns[i];
            if (QStringList{column.name, column.name + " (" + column.unit + ')',
                            column.name + " [" + column.unit + ']'}
                    .contains(name, sensitivity))
                return i;
        }
    }
    return std::nullopt;
}

std::optional<std::size_t> CutColumns::columnOf(const QString& key) const {
    const auto mapped = entryOf(mapping_.columns, key);
    if (entryOf(mapping_.given, key) || mapped == "none")
        return std::nullopt;
    if (!mapped) {
        for (const QString& name : keysFor(key).mid(0, 1) + usualColumnsOf(keysFor(key).back())) {
            if (const auto column = columnNamed(name))
                return column;
        }
        return std::nullopt;
    }
    const QStringList names =
        key == "force" && !columnNamed(*mapped) ? mapped->split('+') : QStringList{*mapped};
    for (const QString& name : names) {
        QStringList there;
        std::ranges::transform(table_.columns, std::back_inserter(there), &ChannelInfo::name);
        if (!columnNamed(name))
            throw Error(
                {table_.source},
                Text::tr("there is no column %1; there are: %2").arg(inQuotes(name), there.join(", ")));
    }
    return columnNamed(names.front());
}

std::optional<QString> CutColumns::constantOf(const QString& key) const {
    const auto given = entryOf(mapping_.given, key);
    return given || columnOf(key) ? given : entryOf(mapping_.usual, key);
}

double CutColumns::constant(const QString& key, double fallback) const {
    const auto text = constantOf(key);
    if (!text)
        return fallback;
    if (const auto number = parseTypedNumber(*text))
        return *number;
    if (const auto factor = model_.find(keysFor(key).front().toStdString()))
        return model_.factors[*factor]
            .states[stateFor(table_.source, model_.factors[*factor], *text)]
            .typical();
    throw Error(Text::tr("%1: %2 is not a number.").arg(key, inQuotes(*text)));
}

std::vector<double> CutColumns::columnNumbers(const QString& quantity, std::size_t column,
                                              QStringList& notes) const {
    const ChannelInfo& info = table_.columns[column];
    std::vector<double> values = table_.numbers(column);
    if (quantity == "feed" && info.unit == "mm/min")
        return combined(values, needed("rpm", notes), std::divides());
    const bool scaled = (quantity == "force" || quantity == "power") && constantOf("scale");
    const auto factor = scaled ? 1 : conversionOf(quantity, info);
    if (!factor)
        throw Error({table_.source, 0, info.name},
                    Text::tr("the unit %1 does not suit %2; name another column, or give it as a constant")
                        .arg(inQuotes(info.unit), quantity));
    for (double& value : values)
        value *= *factor;
    return values;
}

std::vector<double> CutColumns::numbersOf(const QString& key, QStringList& notes) const {
    const QString quantity = keysFor(key).back();
    const bool fromLoad = quantity == "ks" && !entryOf(mapping_.columns, key) &&
                          (mapping_.columns.contains("force") || mapping_.columns.contains("power") ||
                           mapping_.columns.contains("current"));
    // A factor without a role keeps the file's own unit.
    const bool converts = keysFor(key).size() > 1 || !model_.find(key.toStdString());
    if (const auto column = columnOf(key); column && !fromLoad)
        return converts ? columnNumbers(quantity, *column, notes) : table_.numbers(*column);
    if (constantOf(key)) {
        std::vector values(table_.rowCount, constant(key, gap));
        if (const auto percent = columnNamed("feed_override"); percent && quantity == "feed" && table_.isRun)
            return combined(values, table_.numbers(*percent),
                            [](double feed, double pct) { return feed * pct / 100; });
        return values;
    }
    if (quantity == "speed")
        return combined(numbersOf("rpm", notes), numbersOf("diameter", notes),
                        [](double rpm, double mm) { return std::numbers::pi * mm * rpm / 1000; });
    return quantity == "ks" ? workedOutKs(notes) : std::vector<double>();
}

std::vector<double> CutColumns::needed(const QString& quantity, QStringList& notes) const {
    std::vector<double> values = numbersOf(quantity, notes);
    if (values.size() != table_.rowCount)
        throw Error({table_.source}, Text::tr("nothing tells the %1, which Ks is worked out with; name its "
                                              "column, or give it as a constant")
                                         .arg(quantity));
    return values;
}

std::vector<double> CutColumns::thrustN(QStringList& notes) const {
    QStringList loads{"force", "power", "current"};
    std::stable_partition(loads.begin(), loads.end(),
                          [this](const QString& load) { return mapping_.columns.contains(load); });
    const auto load =
        std::ranges::find_if(loads, [this](const QString& each) { return columnOf(each).has_value(); });
    if (load == loads.end())
        return {};
    std::vector<double> values = numbersOf(*load, notes);
    if (const QString mapped = mapping_.columns.value(*load); !columnNamed(mapped)) {
        for (const QString& name : mapped.split('+').mid(1))
            values = combined(values, columnNumbers(*load, columnNamed(name).value_or(0), notes),
                              [](double a, double b) { return std::hypot(a, b); });
    }
    if (*load == "current" && !constantOf("scale"))
        throw Error(
            {table_.source},
            Text::tr("Ks from a current needs the constant scale: the watts at the cut for each ampere"));
    const std::vector<double> idle = numbersOf("idle", notes);
    if (!idle.empty())
        values = combined(values, idle, std::minus());
    for (const double scale = constant("scale", 1); double& value : values)
        value *= scale;
    if (*load == "force")
        return values;
    const double ratio =
        constant("thrust_ratio", model_.grinding ? usualNormalOverTangential : usualThrustOverCutting);
    if (idle.empty() || !constantOf("thrust_ratio"))
        notes.append(Text::tr("Ks comes from the %1, with an idle value of %2, and a thrust of %3 times the "
                              "cutting force. The constants idle and thrust_ratio change that.")
                         .arg(*load, shown(idle.empty() ? 0 : idle.front()), shown(ratio, 3)));
    return combined(values, needed(model_.grinding ? "wheel_speed" : "speed", notes),
                    [this, ratio](double watts, double speed) {
                        return ratio * watts / (model_.grinding ? speed : speed / 60);
                    });
}

std::vector<double> CutColumns::workedOutKs(QStringList& notes) const {
    const std::vector<double> thrust = thrustN(notes);
    if (thrust.empty())
        return {};
    return combined(
        thrust,
        combined(needed("depth", notes), needed(model_.grinding ? "width" : "feed", notes),
                 std::multiplies()),
        [](double forceN, double areaMm2) { return forceN > 0 && areaMm2 > 0 ? forceN / areaMm2 : gap; });
}

}  // namespace sparkout
