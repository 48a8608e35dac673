#include "runs/files/observation_log.h"

#include "text/time_text.h"

#include <QFileInfo>
#include <QSet>

namespace sparkout {
namespace {

constexpr double wholeDayS = 86'400;
constexpr std::size_t mostLoggedItems = 4096;
constexpr std::array positionEndings{"_x", "_y", "_z"};

/// Empty unless every word is one.
std::vector<double> numbersIn(const QString& text) {
    std::vector<double> numbers;
    for (const QStringView word : QStringView(text).split(' ', Qt::SkipEmptyParts)) {
        bool isNumber = false;
        numbers.push_back(word.toDouble(&isNumber));
        if (!isNumber)
            return {};
    }
    return numbers;
}

const mtconnect::DataItem* describedAs(const std::vector<mtconnect::DataItem>& model, const QString& key) {
    for (const auto field :
         {&mtconnect::DataItem::source, &mtconnect::DataItem::name, &mtconnect::DataItem::id}) {
        if (const auto found = std::ranges::find(model, key, field); found != model.end())
            return &*found;
    }
    return nullptr;
}

}  // namespace

double ObservationLog::timeOf(const mtconnect::Observation& observation) {
    if (firstDay_.isValid() && (observation.timestamp.isEmpty() || observation.timestamp == lastStamp_))
        return lastS_;
    lastStamp_ = observation.timestamp;
    // A duration may follow the stamp.
    const auto stamp = parseTimeStamp(lastStamp_.section('@', 0, 0).toStdString());
    if (!stamp || !stamp->dayFirst.isValid())
        throw Error({name_, observation.line},
                    Text::tr("%1 is not a date or time").arg(inQuotes(lastStamp_)));
    firstDay_ = firstDay_.isValid() ? firstDay_ : stamp->dayFirst;
    return lastS_ = wholeDayS * static_cast<double>(firstDay_.daysTo(stamp->dayFirst)) +
                    stamp->secondOfDay.value_or(0) - stamp->utcOffsetS.value_or(0);
}

ObservationLog::Item& ObservationLog::itemOf(const QString& name, const QString& key) {
    Item& item = items_[name];
    if (items_.size() > mostLoggedItems)
        throw Error({name_}, Text::tr("there are more than %1 data items").arg(mostLoggedItems));
    item.key = key;
    return item;
}

void ObservationLog::addSet(const QString& name, mtconnect::Observation observation) {
    const QMap<QString, QString> entries = std::exchange(observation.entries, {});
    for (const auto& [key, text] : entries.asKeyValueRange()) {
        if (text.isEmpty() && !setKeys_.value(name).contains(key))
            continue;
        setKeys_[name].insert(key);
        observation.text = text;
        add(name + '.' + key, observation);
    }
}

void ObservationLog::add(const QString& name, const mtconnect::Observation& observation) {
    if (!observation.entries.isEmpty())
        return addSet(name, observation);
    for (const QString& entry : setKeys_.value(name))
        add(name + '.' + entry, observation);
    if (!setKeys_.contains(name))
        addPlain(name, observation);
}

void ObservationLog::addPlain(const QString& name, const mtconnect::Observation& observation) {
    const double timeS = timeOf(observation);
    const QString key = observation.itemId.isEmpty() ? name : observation.itemId;
    const QString& text = observation.text;
    const bool unknown = (observation.level.isEmpty() ? text : observation.level)
                             .compare("unavailable", Qt::CaseInsensitive) == 0;
    const std::vector<double> numbers = numbersIn(text);
    if (!observation.level.isEmpty()) {
        Item& item = itemOf(name, key);
        item.isCondition = true;
        item.entries.push_back(
            {timeS, gap, unknown ? QString() : observation.level + '|' + observation.code + '|' + text});
    } else if (observation.sampleRateHz > 0 && !numbers.empty()) {
        Item& item = itemOf(name, key);
        item.isSeries = true;
        for (auto left = static_cast<double>(numbers.size()); const double number : numbers)
            item.entries.push_back({timeS - --left / observation.sampleRateHz, number});
    } else if (numbers.size() == positionEndings.size()) {
        for (std::size_t i = 0; i < numbers.size(); ++i)
            itemOf(name + positionEndings.at(i), key).entries.push_back({timeS, numbers[i]});
    } else if ((unknown || text.isEmpty()) && items_.contains(name + positionEndings[0])) {
        for (const char* ending : positionEndings)
            itemOf(name + ending, key).entries.push_back({timeS});
    } else {
        itemOf(name, key).entries.push_back({timeS, numbers.size() == 1 ? numbers[0] : gap,
                                             numbers.size() == 1 || unknown ? QString() : text});
    }
}

double ObservationLog::startS() const {
    std::vector<std::vector<double>> stampsS;
    double lastS = gap;
    for (const auto& [name, item] : items_) {
        lastS = std::fmax(lastS, item.entries.back().timeS);
        stampsS.emplace_back();
        for (const Entry& entry : item.entries) {
            if (entry.hasValue())
                stampsS.back().push_back(entry.timeS);
        }
    }
    return std::fmin(startOfChangesS(stampsS), lastS);
}

std::vector<mtconnect::DataItem> ObservationLog::modelOf(const LogOptions& options) {
    if (options.devicesPath.isEmpty()) {
        addNote(Text::tr("The log tells no units; --devices names the device model that does."));
        return {};
    }
    std::vector<mtconnect::DataItem> model =
        mtconnect::parseAgentDocument(readTextFile(options.devicesPath)).items;
    const QStringList devices = mtconnect::deviceNames(model);
    if (devices.isEmpty() || (!options.device.isEmpty() && !devices.contains(options.device)))
        throw Error({options.devicesPath},
                    Text::tr("there is no such device; there are: %1").arg(devices.join(", ")));
    QSet<QString> keys;
    for (const auto& [name, item] : items_)
        keys.insert(item.key);
    const auto fit = [&](const QString& device) {
        return std::pair(QFileInfo(name_).fileName().contains(device),
                         std::ranges::count_if(model, [&](const mtconnect::DataItem& item) {
                             return item.device == device &&
                                    (keys.contains(item.id) || keys.contains(item.name) ||
                                     keys.contains(item.source));
                         }));
    };
    const QString device = options.device.isEmpty() ? std::ranges::max(devices, {}, fit) : options.device;
    if (devices.size() > 1 && options.device.isEmpty())
        addNote(Text::tr("The units are those of the device %1, which fits best; --device changes that.")
                    .arg(inQuotes(device)));
    std::erase_if(model, [&device](const mtconnect::DataItem& item) { return item.device != device; });
    return model;
}

void ObservationLog::addConditionTrack(const QString& name, const Item& item, Series& series) {
    mtconnect::ItemValues levels({}, {});
    for (const Entry& entry : item.entries) {
        const mtconnect::Observation observation{
            .level = entry.word.isEmpty() ? "Unavailable" : entry.word.section('|', 0, 0),
            .code = entry.word.section('|', 1, 1)};
        series.append(entry.timeS, levels.take(observation).front());
        const bool fault = observation.level.compare("fault", Qt::CaseInsensitive) == 0;
        if (fault || observation.level.compare("warning", Qt::CaseInsensitive) == 0)
            outline_.events.push_back(
                {entry.timeS, fault ? Severity::Alarm : Severity::Warning, "machine",
                 name + ": " + (observation.code + ' ' + entry.word.section('|', 2)).trimmed()});
    }
    outline_.channels.push_back({.name = name, .held = true, .isState = true});
    outline_.labels.push_back({"Normal", "Warning", "Fault"});
}

void ObservationLog::addValueTrack(const QString& name, const Item& item,
                                   const mtconnect::DataItem* described, Series& series) {
    ChannelInfo channel{.name = name,
                        .held = !item.isSeries,
                        .isState = std::ranges::any_of(
                            item.entries, [](const Entry& entry) { return !entry.word.isEmpty(); })};
    double factor = 1;
    if (described != nullptr && !channel.isState) {
        const double toStandard = mtconnect::conversion(described->nativeUnits, described->units).value_or(0);
        channel.unit =
            mtconnect::symbolOf(fromAdapter_ && toStandard == 0 ? described->nativeUnits : described->units);
        factor = fromAdapter_ ? (toStandard == 0 ? 1 : toStandard) / described->nativeScale : 1;
    }
    StateLabels labels;
    for (const Entry& entry : item.entries) {
        const bool isLabel = channel.isState && entry.hasValue();
        series.append(entry.timeS,
                      isLabel ? labels.codeOf(entry.word.isEmpty() ? shown(entry.number, 15) : entry.word)
                              : entry.number * factor);
    }
    outline_.channels.push_back(channel);
    outline_.labels.push_back(labels.texts());
    outline_.notes += labels.notes(name);
}

std::unique_ptr<LogReader> ObservationLog::finish(const LogOptions& options) {
    if (items_.empty())
        throw Error({name_}, Text::tr("it holds no observations"));
    outline_.format = fromAdapter_ ? "SHDR" : "MTConnect";
    qint64 backwards = 0;
    for (auto& [name, item] : items_) {
        for (std::size_t i = 1; i < item.entries.size(); ++i)
            backwards += item.entries[i].timeS < item.entries[i - 1].timeS ? 1 : 0;
        std::ranges::stable_sort(item.entries, {}, &Entry::timeS);
    }
    const double fromS = startS();
    const std::vector<mtconnect::DataItem> model = modelOf(options);
    qint64 stale = 0;
    LogBlock block;
    for (auto& [name, item] : items_) {
        for (Entry& entry : item.entries) {
            stale += entry.timeS < fromS ? 1 : 0;
            entry.timeS = std::round(std::max(entry.timeS - fromS, 0.0) * 1e7) / 1e7;
        }
        if (item.isCondition)
            addConditionTrack(name, item, block.channels.emplace_back());
        else
            addValueTrack(name, item, describedAs(model, item.key), block.channels.emplace_back());
        item.entries = {};
    }
    std::ranges::stable_sort(outline_.events, {}, &RunEvent::timeS);
    outline_.began = firstDay_.startOfDay(Qt::UTC).addMSecs(std::llround(1000 * fromS));
    if (backwards > 0)
        addNote(Text::tr("Values whose stamp steps back, put in the order of time: %1.").arg(backwards));
    if (stale > 0)
        addNote(Text::tr("Values with a stamp from before the log began, put at its start: %1.").arg(stale));
    return std::make_unique<WholeLog>(std::move(outline_), std::move(block));
}

}  // namespace sparkout
