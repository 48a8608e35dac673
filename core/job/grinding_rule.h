#pragma once

#include "job/part_outcome.h"
#include "plunge/plunge_rule.h"

namespace sparkout {

inline constexpr const char* cutVibrationEventKind = "cut_vibration";

/// What earlier runs have taught of a machine and its wheels.
struct MachineMemory {
    Commissioning known;
    std::vector<PartOutcome> outcomes;  ///< The oldest first.
};

/// A grinding job on one machine. Its plunge rule measures each part and sends each cycle; this joins what
/// all the sensors found, and decides how the next part is ground.
class GrindingRule final : public Rule {
public:
    GrindingRule(const MachinePoints& machine, const NamedJob& job, MachineMemory memory, EventReport report);

    void use(const NamedJob& job);
    /// From the job's stability setup; a gap is none.
    void setStableSharpness(double stableNUm) { stableNUm_ = stableNUm; }
    /// Takes what was found in the fast signals.
    void hear(const RunEvent& event);
    /// The user takes the recommendation that followed this part. Throws if it no longer holds.
    void takeRecommendation(int afterPart);
    Wishes step(const RuleInputs& inputs, RuleReadings& readings) override;
    void release() override { plunge_.release(); }
    void finish() override;

    [[nodiscard]] PlungeRule& plunge() { return plunge_; }
    /// Null before the first part.
    [[nodiscard]] const std::shared_ptr<const PartOutcome>& latest() const { return latest_; }
    [[nodiscard]] bool recommends() const { return recommends_; }
    [[nodiscard]] bool awaitsFindings() const { return pending_.has_value(); }
    [[nodiscard]] MachineMemory memory() const;

private:
    void onPlungeEvent(const QString& kind, const QJsonObject& data);
    void recall();
    /// What was decided no longer holds, because the wheel has worn unseen.
    void fallBack();
    void followStage(double timeS);
    [[nodiscard]] bool hasFindings(double timeS) const;
    void startDeciding(const RuleInputs& inputs);
    void finishDeciding();
    void apply(const Decision& decision);
    [[nodiscard]] Freedom freedom() const;
    [[nodiscard]] double powerLimitW() const;
    [[nodiscard]] std::optional<PushWish> tellVerdict();

    const MachinePoints& machine_;
    EventReport report_;
    PlungeRule plunge_;
    std::vector<PartOutcome> earlier_;
    WheelKnowledge wheel_;
    CutConditions conditions_;
    int age_ = 1;  ///< Nobody knows how many parts a wheel has ground when the job starts.
    double overlap_ = 0;

    double stage_ = gap;
    double stageFromS_ = gap;
    double dressingS_ = gap;
    double ratedPowerW_ = gap;
    double stableNUm_ = gap;
    bool armed_ = false;
    bool slowed_ = false;  ///< The override was under 100 % in the part in hand.

    PartOutcome found_;  ///< What the fast signals have told of the part in hand.
    std::optional<PartRecord> pending_;
    bool expectsRa_ = false;
    bool expectsVibration_ = false;
    PartOutcome deciding_;
    std::future<Decision> decision_;
    std::shared_ptr<const PartOutcome> latest_;
    bool recommends_ = false;
    bool verdictIsDue_ = false;
};

}  // namespace sparkout
