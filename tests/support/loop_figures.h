#pragma once

#include "support/size_figures.h"

namespace sparkout::test {

enum class UntoldChange { None, HarderBatch, WeakerCoolant, BluntDresser };

/// The example job on a cylindrical grinder of one seed, which starts knowing nothing.
struct JobTrial {
    std::uint64_t seed = 1;
    int parts = 100;
    bool roughness = true;
    bool vibration = true;
    bool armHearsChatter = false;
    std::optional<bool> forceSensor;
    UntoldChange change = UntoldChange::None;
    int changeAfter = 40;
    std::function<void(PlungeJob&)> edit;
    std::function<void(DirectBatch&)> prepare;
};

struct JobResult {
    std::vector<simulator::PartRecord> truth;
    std::vector<PartOutcome> outcomes;
    std::vector<RunEvent> cycles;
    int dressings = 0;
    std::map<int, double> thinkingS;
    std::vector<RunEvent> roughness;
};

[[nodiscard]] JobResult grindInLoop(const JobTrial& trial);
/// The same blanks by the machine's own program.
[[nodiscard]] std::vector<simulator::PartRecord> grindByOwnProgram(std::uint64_t seed, int parts);
/// Of the first `count` parts, with loading, gauging and dressing.
[[nodiscard]] double goodPartS(const std::vector<simulator::PartRecord>& parts, std::size_t count);

struct FixedBest {
    simulator::StoredCycle cycle;
    double workRpm = 0;
    int partsPerDress = 0;
    double goodPartS = gap;
};

/// The quickest fixed conventional cycle, work speed and dress count within the example job's ranges that
/// leave at most 1 % of these very blanks bad. It is searched for on the true machine.
[[nodiscard]] FixedBest bestFixed(std::uint64_t seed, int parts);

}  // namespace sparkout::test
