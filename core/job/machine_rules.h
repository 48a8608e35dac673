#pragma once

#include "job/grinding_rule.h"
#include "machine/overload_rule.h"
#include "override/table_rule.h"

namespace sparkout {

/// What the user has put to work on a machine.
struct RuleChoice {
    std::optional<NamedTable> table;
    std::optional<NamedJob> job;
    double stableNUm = gap;  ///< From the job's stability setup.

    /// Throws if one of them needs what the machine lacks.
    void checkFits(const MachinePoints& machine) const;
    /// The overrides that they take over.
    [[nodiscard]] QStringList drivenSettings() const;
};

struct RuleStatus {
    std::shared_ptr<const NamedTable> table;
    std::shared_ptr<const NamedJob> job;
    PlungeStatus plunge;
    std::shared_ptr<const PartOutcome> lastPart;
    bool recommends = false;  ///< The decision after that part waits for the user.
    std::optional<LoadResponse> loadMeter;
    bool overloadActed = false;

    [[nodiscard]] bool waitsForRelease() const { return overloadActed || plunge.withheld; }
};

/// The rules of one machine. What a rule has learned carries over to a later choice.
class MachineRules {
public:
    MachineRules(const MachinePoints& machine, MachineMemory memory, EventReport report)
        : machine_(machine), memory_(std::move(memory)), report_(std::move(report)),
          overload_(machine, report_) {}

    /// Returns the events that tell what has changed.
    std::vector<RunEvent> use(const RuleChoice& choice);
    [[nodiscard]] const RuleChoice& choice() const { return choice_; }
    [[nodiscard]] std::vector<Rule*> all();
    [[nodiscard]] const RuleStatus& status();
    /// Takes each event of the machine, its own too.
    void hear(const RunEvent& event);
    void takeRecommendation(int afterPart);
    [[nodiscard]] bool awaitsFindings() const { return job_ && job_->awaitsFindings(); }

private:
    const MachinePoints& machine_;
    MachineMemory memory_;
    EventReport report_;
    RuleChoice choice_;
    RuleStatus status_;
    OverloadRule overload_;
    std::optional<TableRule> table_;
    std::optional<GrindingRule> job_;
};

}  // namespace sparkout
