#include "support/stepped_plc.h"

#include "support/files.h"

#include <QCoreApplication>
#include <QHostAddress>

namespace sparkout::test {
namespace {

constexpr double steppedPollS = 0.02;

MachineProfile steppedProfile(const QJsonObject& edits) {
    QJsonObject json = jsonOf(R"({
        "name": "Stepped", "poll_ms": 20, "life_counter": "life",
        "link": {"type": "modbus-tcp", "host": "127.0.0.1"},
        "signals": {
            "automatic": {"table": "input", "address": 1, "bit": 0},
            "life": {"table": "input", "address": 2, "type": "uint16"},
            "wheel_torque": {"table": "input", "address": 0, "type": "int16", "scale": 0.1, "unit": "%",
                             "overload": 70, "valid": [-100, 200]}},
        "settings": {
            "feed_override": {"table": "holding", "address": 0, "type": "uint16", "min": 10, "max": 120, "safe": 20},
            "retract": {"table": "holding", "address": 1, "type": "uint16", "min": 0, "max": 1}},
        "heartbeat": {"table": "holding", "address": 10}})");
    for (const QString& path : edits.keys())
        json = with(json, path, edits[path]);
    // Tests that run side by side must not take each other for the same machine.
    const QHostAddress loopback(0x7F000000U + static_cast<quint32>(QCoreApplication::applicationPid()));
    return parseMachineProfile("stepped.json", with(json, "link/host", loopback.toString()));
}

}  // namespace

class SteppedPlc::Link final : public MachineLink {
public:
    explicit Link(SteppedPlc& plc) : plc_(plc) { plc.link_ = this; }

    void open() override {}
    void poll(PollDone done) override { plc_.polled_ = std::move(done); }
    void browse(const BrowseQuery& /*query*/, BrowseDone /*done*/) override {}
    void read(std::size_t setting, ReadDone done) override {
        plc_.requests_.emplace_back(
            [=, this] { done(setting == 0 ? plc_.shownOverridePct() : plc_.retract); });
    }
    void write(std::size_t setting, double raw, WriteDone done) override {
        plc_.requests_.emplace_back([=, this] {
            if (setting == 0 && plc_.onWrite && !plc_.onWrite(raw))
                return done({WriteOutcome::Refused, "refused"});
            if (setting == 0)
                plc_.written.push_back(raw);
            (setting == 0 ? plc_.overridePct : plc_.retract) = raw;
            done({WriteOutcome::Written});
        });
    }
    void readHeartbeat(ReadDone done) override {
        plc_.requests_.emplace_back([=] { done(0); });
    }
    void writeHeartbeat(int /*count*/, WriteDone done) override {
        plc_.requests_.emplace_back([=] { done({WriteOutcome::Written}); });
    }

private:
    SteppedPlc& plc_;
};

class SteppedPlc::Spec final : public LinkSpec {
public:
    Spec(SteppedPlc& plc, QString endpoint) : plc_(plc), endpoint_(std::move(endpoint)) {}

    [[nodiscard]] QStringList pointKeys(PointUse /*use*/) const override { return {}; }
    RawFormat addPoint(const QString& /*name*/, const JsonReader& /*json*/, PointUse /*use*/) override {
        return {};
    }
    [[nodiscard]] QString endpoint() const override { return endpoint_; }
    [[nodiscard]] std::unique_ptr<MachineLink> createLink(const TrafficTap& /*tap*/) const override {
        return std::make_unique<Link>(plc_);
    }
    [[nodiscard]] QString hint() const override { return {}; }

private:
    SteppedPlc& plc_;
    QString endpoint_;
};

SteppedPlc::SteppedPlc(const OverrideTable& table, const QJsonObject& edits) {
    static const MachineProfile plain = steppedProfile({});
    MachineProfile profile = edits.isEmpty() ? plain : steppedProfile(edits);
    profile.link = std::make_shared<Spec>(*this, profile.link->endpoint());
    station_ = std::make_unique<Station>(
        std::move(profile),
        StationOptions{.table = NamedTable{"table", table}, .steppedClock = [this] { return timeS; }},
        StationOutputs{[](const SharedFrame& /*frame*/) {}, [](const SharedBlock& /*block*/) {},
                       [this](const RunEvent& event) { events_[event.kind].append(event.text); },
                       [this](const StationStatus& now) { status = now; },
                       [](const AuditEntry& /*entry*/) {}});
    Q_EMIT link_->opened();
    poll();
}

void SteppedPlc::serve() {
    while (!requests_.empty()) {
        const std::function<void()> request = std::move(requests_.front());
        requests_.pop_front();
        request();
    }
}

void SteppedPlc::poll() {
    serve();
    timeS += steppedPollS;
    life_ += lives ? 1 : 0;
    if (scan)
        scan();
    std::exchange(polled_, {})({{automatic ? 1.0 : 0.0, life_, loadRaw, shownOverridePct(), retract}, true});
    serve();
}

void SteppedPlc::run(double seconds) {
    for (auto polls = std::lround(seconds / steppedPollS); polls > 0; --polls)
        poll();
}

}  // namespace sparkout::test
