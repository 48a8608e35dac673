#pragma once

#include "job/grinding_rule.h"
#include "links/stream/sample_decoder.h"
#include "simulator/machine_model.h"
#include "station/analyst.h"

namespace sparkout::test {

/// A job on a simulated grinder, through its registers and its profile but without sockets, for the figures
/// that take thousands of parts. Each write arrives a poll late.
class DirectBatch {
public:
    static constexpr int pollMs = 10;

    DirectBatch(simulator::MachineModel& machine, const PlungeJob& job, const Commissioning& known = {},
                const QJsonObject& profileEdits = {});

    /// From here on, the fast signals are worked out and analysed. That is slow.
    void listen(const RoughnessWatch& watch);

    /// Goes on until the machine has made this many parts in all, and the last is measured.
    void grindUntil(int parts);
    void set(const QString& setting, double value);
    [[nodiscard]] std::vector<PartRecord> parts() const;
    [[nodiscard]] std::vector<RunEvent> eventsOf(const QString& kind) const;
    [[nodiscard]] std::vector<PartOutcome> outcomes() const;
    [[nodiscard]] PlungeRule& rule() { return rule_.plunge(); }
    [[nodiscard]] GrindingRule& jobRule() { return rule_; }
    [[nodiscard]] const RuleReadings& readings() const { return readings_; }

    bool armed = true;
    /// By part: the wall time of the rule's steps that fit, decide or plan.
    std::map<int, double> thinkingS;
    /// Is called after each millisecond.
    std::function<void()> onStep;
    /// May falsify a signal on its way.
    std::function<double(const QString& name, double value)> sensor;
    /// The same for the rows of the stream.
    std::function<void(const QString& name, std::vector<double>& samples)> fastSensor;

private:
    struct Place {
        std::size_t address = 0;
        bool wide = false;
        bool isSigned = false;
    };

    void poll();
    void analyse(const std::vector<double>& values);

    simulator::MachineModel& machine_;
    MachineProfile points_;
    std::vector<Place> places_;  ///< Of the signals and then the settings.
    std::vector<RunEvent> events_;
    GrindingRule rule_;
    std::optional<SampleDecoder> decoder_;
    QByteArray samples_;
    std::vector<RunEvent> findings_;
    std::unique_ptr<Analyst> analyst_;
    RuleReadings readings_;
    std::vector<SettingChange> underWay_;
    bool drivesOverride_;
};

}  // namespace sparkout::test
