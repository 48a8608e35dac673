#include "support/direct_batch.h"

#include "base/error.h"
#include "links/machine_profile.h"
#include "support/files.h"

#include <QElapsedTimer>

namespace sparkout::test {
namespace {

constexpr double longestDirectPartS = 600;
constexpr double plainStepS = 0.0005;

MachineProfile pointsOf(const simulator::MachineModel& machine, const QJsonObject& edits) {
    QJsonObject json = machine.points();
    json["link"] = QJsonObject{{"type", "modbus-tcp"}, {"host", "127.0.0.1"}};
    if (QJsonObject stream = machine.streamProfile(); !stream.isEmpty())
        json["streams"] = QJsonObject{
            {"fast", with(stream, "link", QJsonObject{{"type", "tcp"}, {"host", "127.0.0.1"}, {"port", 1}})}};
    for (const QString& path : edits.keys())
        json = with(json, path, edits[path].isNull() ? QJsonValue(QJsonValue::Undefined) : edits[path]);
    return parseMachineProfile("direct", json);
}

}  // namespace

DirectBatch::DirectBatch(simulator::MachineModel& machine, const PlungeJob& job, const Commissioning& known,
                         const QJsonObject& profileEdits)
    : machine_(machine), points_(pointsOf(machine, profileEdits)),
      rule_(points_, {"job", job}, {known},
            [this](Severity severity, const QString& kind, const QString& text, const QJsonObject& data) {
                events_.push_back({machine_.truth().timeS, severity, kind, text, data});
            }),
      drivesOverride_(!settingsDrivenBy(job).isEmpty()) {
    const QJsonObject& json = points_.json;
    for (const auto& [group, names] :
         {std::pair{"signals", points_.signalNames()}, {"settings", points_.settingNames()}}) {
        for (const QString& name : names) {
            const QJsonValue point = json[group][name];
            const QString type = point["type"].toString();
            places_.push_back({static_cast<std::size_t>(point["address"].toInt()), type.endsWith("32"),
                               type.startsWith("int")});
        }
    }
}

void DirectBatch::listen(const RoughnessWatch& watch) {
    decoder_.emplace(points_.streams.front());
    analyst_ = std::make_unique<Analyst>(
        points_, watch,
        Analyst::Outputs{[this](const RunEvent& event) { findings_.push_back(event); },
                         [](const RoughnessRecord& /*record*/) {}, [](const ChatterState& /*state*/) {}});
}

void DirectBatch::analyse(const std::vector<double>& values) {
    const StreamSpec& stream = points_.streams.front();
    const double timeS = machine_.truth().timeS;
    SampleBlock block{frameChannels(points_).size(), timeS - pollMs / 1000.0, 1 / stream.rateHz,
                      decoder_.value().decode(std::exchange(samples_, {}))};
    for (std::size_t i = 0; fastSensor && i < block.values.size(); ++i)
        fastSensor(stream.channels[i].name, block.values[i]);
    analyst_->add(std::make_shared<const SampleBlock>(std::move(block)));
    analyst_->add(std::make_shared<const Frame>(Frame{timeS, values}));
    if (machine_.truth().plunge.stage != simulator::PlungeState::Idle)
        return;
    analyst_->catchUp();
    for (const RunEvent& event : std::exchange(findings_, {})) {
        events_.push_back(event);
        rule_.hear(event);
    }
}

void DirectBatch::set(const QString& setting, double value) {
    const std::size_t index = points_.findSetting(setting).value();
    const Place& place = places_[points_.signals.size() + index];
    const auto raw = static_cast<quint32>(points_.settings[index].clamped(value).raw);
    machine_.holdings().at(place.address) = static_cast<quint16>(place.wide ? raw >> 16U : raw);
    if (place.wide)
        machine_.holdings().at(place.address + 1) = static_cast<quint16>(raw);
}

void DirectBatch::poll() {
    for (const SettingChange& change : std::exchange(underWay_, {}))
        set(change.name, change.newValue);
    quint16& heartbeat = machine_.holdings()[simulator::MachineModel::heartbeatAddress];
    heartbeat = armed ? heartbeat % 1000 + 1 : 0;
    const simulator::MachineModel::Registers inputs = machine_.inputs();
    std::vector<double> values;
    const auto rawIn = [&](const simulator::MachineModel::Registers& registers) {
        const Place& place = places_[values.size()];
        const quint16 first = registers.at(place.address);
        const double high = place.isSigned ? static_cast<qint16>(first) : first;
        return place.wide ? 65536 * high + registers.at(place.address + 1) : high;
    };
    for (const Signal& signal : points_.signals)
        values.push_back(sensor ? sensor(signal.name, signal.valueOf(rawIn(inputs)))
                                : signal.valueOf(rawIn(inputs)));
    for (const Setting& setting : points_.settings)
        values.push_back(setting.valueOf(rawIn(machine_.holdings())));
    if (analyst_)
        analyse(values);
    QElapsedTimer watch;
    watch.start();
    const Wishes wishes = rule_.step({machine_.truth().timeS, values, armed, armed, true}, readings_);
    if (const double tookS = 1e-9 * static_cast<double>(watch.nsecsElapsed()); tookS > plainStepS)
        thinkingS[static_cast<int>(eventsOf("part").size())] += tookS;
    if (wishes.push)
        underWay_ = wishes.push->changes;
    if (armed && drivesOverride_ && !isGap(wishes.limit.atMostPct))
        underWay_.push_back({"feed_override", wishes.limit.atMostPct});
}

void DirectBatch::grindUntil(int parts) {
    const double latestS = machine_.truth().timeS + longestDirectPartS * parts;
    for (int pollsAfter = 0; pollsAfter < 3; pollsAfter += machine_.truth().parts >= parts ? 1 : 0) {
        if (machine_.truth().timeS > latestS)
            throw Error("The part never ends.");
        machine_.streamInto(analyst_ ? &samples_ : nullptr);
        for (int ms = 0; ms < pollMs; ++ms) {
            machine_.step();
            if (onStep)
                onStep();
        }
        poll();
    }
}

std::vector<RunEvent> DirectBatch::eventsOf(const QString& kind) const {
    std::vector<RunEvent> found;
    std::ranges::copy_if(events_, std::back_inserter(found),
                         [&kind](const RunEvent& event) { return event.kind == kind; });
    return found;
}

std::vector<PartOutcome> DirectBatch::outcomes() const {
    std::vector<PartOutcome> found;
    std::ranges::transform(eventsOf(decisionEventKind), std::back_inserter(found), outcomeFromJson,
                           &RunEvent::data);
    return found;
}

std::vector<PartRecord> DirectBatch::parts() const {
    std::vector<PartRecord> found;
    std::ranges::transform(eventsOf("part"), std::back_inserter(found), partFromJson, &RunEvent::data);
    return found;
}

}  // namespace sparkout::test
