#include "runs/files/mtconnect/item_values.h"

#include "base/error.h"
#include "base/text.h"
#include "signal/series.h"

#include <QHash>

#include <algorithm>
#include <array>
#include <numbers>

namespace sparkout::mtconnect {

namespace {

enum class Measure {
    Share,
    Length,
    Feed,
    Turning,
    Angle,
    Force,
    Torque,
    Power,
    Time,
    Current,
    Voltage,
    Heat,
    Acceleration
};

struct StandardUnit {
    const char* name;
    const char* symbol;
    Measure measure;
    double size;
};

constexpr std::array standardUnits{
    StandardUnit{"PERCENT", "%", Measure::Share, 1},
    StandardUnit{"MILLIMETER", "mm", Measure::Length, 1},
    StandardUnit{"MICROMETER", "µm", Measure::Length, 0.001},
    StandardUnit{"METER", "m", Measure::Length, 1000},
    StandardUnit{"INCH", "in", Measure::Length, 25.4},
    StandardUnit{"FOOT", "ft", Measure::Length, 304.8},
    StandardUnit{"MILLIMETER/MINUTE", "mm/min", Measure::Feed, 1},
    StandardUnit{"MILLIMETER/SECOND", "mm/s", Measure::Feed, 60},
    StandardUnit{"METER/MINUTE", "m/min", Measure::Feed, 1000},
    StandardUnit{"METER/SECOND", "m/s", Measure::Feed, 60'000},
    StandardUnit{"INCH/MINUTE", "in/min", Measure::Feed, 25.4},
    StandardUnit{"INCH/SECOND", "in/s", Measure::Feed, 25.4 * 60},
    StandardUnit{"FOOT/MINUTE", "ft/min", Measure::Feed, 304.8},
    StandardUnit{"FOOT/SECOND", "ft/s", Measure::Feed, 304.8 * 60},
    StandardUnit{"DEGREE/MINUTE", "°/min", Measure::Turning, 1},
    StandardUnit{"DEGREE/SECOND", "°/s", Measure::Turning, 60},
    StandardUnit{"REVOLUTION/MINUTE", "rpm", Measure::Turning, 360},
    StandardUnit{"REVOLUTION/SECOND", "1/s", Measure::Turning, 360 * 60},
    StandardUnit{"RADIAN/SECOND", "rad/s", Measure::Turning, 180 * 60 / std::numbers::pi},
    StandardUnit{"DEGREE", "°", Measure::Angle, 1},
    StandardUnit{"RADIAN", "rad", Measure::Angle, 180 / std::numbers::pi},
    StandardUnit{"NEWTON", "N", Measure::Force, 1},
    StandardUnit{"NEWTON_METER", "N·m", Measure::Torque, 1},
    StandardUnit{"WATT", "W", Measure::Power, 1},
    StandardUnit{"KILOWATT", "kW", Measure::Power, 1000},
    StandardUnit{"SECOND", "s", Measure::Time, 1},
    StandardUnit{"MINUTE", "min", Measure::Time, 60},
    StandardUnit{"HOUR", "h", Measure::Time, 3600},
    StandardUnit{"AMPERE", "A", Measure::Current, 1},
    StandardUnit{"VOLT", "V", Measure::Voltage, 1},
    StandardUnit{"CELSIUS", "°C", Measure::Heat, 1},
    StandardUnit{"MILLIMETER/SECOND^2", "mm/s²", Measure::Acceleration, 1},
    StandardUnit{"METER/SECOND^2", "m/s²", Measure::Acceleration, 1000}};

const StandardUnit* findStandardUnit(QString text) {
    text = text.remove("x:").remove("_3D").replace("um", "µm");
    const auto* found = std::ranges::find_if(standardUnits, [&text](const StandardUnit& unit) {
        return text == unit.name || text == unit.symbol;
    });
    return found == standardUnits.end() ? nullptr : found;
}

QString usualWordForOne(const QString& type) {
    static const QHash<QString, QString> words{{"EXECUTION", "ACTIVE"},
                                               {"AVAILABILITY", "AVAILABLE"},
                                               {"CONTROLLER_MODE", "AUTOMATIC"},
                                               {"EMERGENCY_STOP", "TRIGGERED"},
                                               {"POWER_STATE", "ON"}};
    return words.value(type);
}

}  // namespace

QString symbolOf(const QString& units) {
    const StandardUnit* unit = findStandardUnit(units);
    return unit != nullptr ? unit->symbol : units;
}

std::optional<double> conversion(const QString& from, const QString& to) {
    const StandardUnit* source = findStandardUnit(from);
    const StandardUnit* target = findStandardUnit(to);
    if (source == nullptr || target == nullptr)
        return std::nullopt;
    return source->measure == target->measure ? source->size / target->size : 0;
}

ItemValues::ItemValues(DataItem item, Choice choice) : item_(std::move(item)), choice_(std::move(choice)) {
    // An agent has converted from the native units already.
    factor_ = conversion(item_.units, choice_.unit).value_or(1);
    if (factor_ == 0)
        throw Error(Text::tr("%1 comes in %2, which cannot become %3 without a scale")
                        .arg(item_.id, symbolOf(item_.units), choice_.unit));
    if (choice_.equals.isEmpty())
        choice_.equals = usualWordForOne(item_.type);
}

double ItemValues::takeCondition(const Observation& observation) {
    const qsizetype level = QStringList{"normal", "warning", "fault"}.indexOf(observation.level.toLower());
    if (level < 0 || (level == 0 && observation.code.isEmpty()))
        activeByCode_.clear();
    else if (level == 0)
        activeByCode_.remove(observation.code);
    else
        activeByCode_[observation.code] = static_cast<int>(level);
    if (level < 0)
        return gap;
    return activeByCode_.isEmpty() ? 0 : std::ranges::max(activeByCode_.values());
}

void ItemValues::takeEntry(const Observation& observation) {
    // A row that is told again replaces all its cells.
    if (observation.resetsEntries || !observation.text.isEmpty() ||
        observation.entries.contains(choice_.entry.section('/', 0, 0)))
        entryText_.clear();
    entryText_ = observation.entries.value(choice_.entry, entryText_);
    if (choice_.entry.isEmpty())
        problem_ = Text::tr("%1 is a DATA_SET or a TABLE; entry names the key to read").arg(item_.id);
    else if (entryText_.isEmpty() && observation.text.isEmpty())
        problem_ = Text::tr("%1 has no entry %2").arg(item_.id, inQuotes(choice_.entry));
}

std::vector<double> ItemValues::take(const Observation& observation) {
    problem_.clear();
    if (!observation.level.isEmpty())
        return {takeCondition(observation)};
    if (item_.hasEntries)
        takeEntry(observation);
    const QString& text = item_.hasEntries ? entryText_ : observation.text;
    if (text.isEmpty() || text.compare("UNAVAILABLE", Qt::CaseInsensitive) == 0)
        return {gap};
    if (!choice_.equals.isEmpty())
        return {text == choice_.equals ? 1.0 : 0.0};
    QStringList words = text.simplified().split(' ');
    if (choice_.index >= 0)
        words = QStringList{words.value(choice_.index)};
    std::vector<double> values;
    for (const QString& word : words) {
        bool isNumber = false;
        const double number = word.toDouble(&isNumber);
        values.push_back(isNumber && std::isfinite(number) ? number * factor_ : gap);
    }
    if (std::ranges::any_of(values, isGap))
        problem_ = Text::tr("%1 is %2, which is no number; equals names the word that counts as 1")
                       .arg(item_.id, inQuotes(text));
    else if (values.size() > 1 && !item_.timeSeries)
        problem_ = Text::tr("%1 has %2 numbers; index chooses one, from 0")
                       .arg(item_.id, QString::number(values.size()));
    return problem_.isEmpty() || item_.timeSeries ? values : std::vector{gap};
}

}  // namespace sparkout::mtconnect
