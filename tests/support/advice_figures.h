#pragma once

#include <cstdint>
#include <vector>

namespace sparkout::test {

struct LoopTrial {
    enum class Knowledge { Model, ConstantKs, LearnedConstantKs };

    std::uint64_t seed = 1;
    /// Of the prior's Ks over the true one, at every depth. A constant Ks is this times the true one at 0.5
    /// mm.
    double priorFactor = 1.4;
    double riskPct = 5;
    Knowledge knowledge = Knowledge::Model;
    bool stepsLimited = true;
    int cuts = 10;
    bool modesAreExact = false;  ///< The job says so. They are, either way.
};

struct LoopCut {
    double shareOfBest = 0;  ///< Of the highest removal rate that is stable in a part of mean hardness.
    bool chattered = false;  ///< The part's true cutting stiffness was over the limit.
};

/// The virtual lathe's own first cut, and then the advised ones. They are learned from its registers.
[[nodiscard]] std::vector<LoopCut> runAdviceTrial(const LoopTrial& trial);

struct RiskTrial {
    std::uint64_t seed = 1;
    bool grinding = false;
    bool modesAreExact = false;  ///< The job says so, and is wrong.
    int cuts = 10;
};

struct RiskedCut {
    double statedChance = 0;
    bool chattered = false;
};

/// The advised cuts of a lathe or grinder whose mode and Ks are drawn from the seed, and are off from what
/// the job says. Each cut teaches its Ks and whether it chattered.
[[nodiscard]] std::vector<RiskedCut> runRiskTrial(const RiskTrial& trial);

}  // namespace sparkout::test
