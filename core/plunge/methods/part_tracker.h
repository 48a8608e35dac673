#pragma once

#include "machine/methods/stage.h"
#include "plunge/methods/plunge_cycle.h"
#include "plunge/methods/plunge_job.h"
#include "signal/series.h"

#include <optional>

namespace sparkout {

/// One poll of a plunge grinder. What it does not report is a gap.
struct PlungeInputs {
    double timeS = 0;
    double stage = gap;
    double diameterMm = gap;
    double forceN = gap;
    double powerW = gap;
    double slideUm = gap;
    double workRpm = gap;
    double overridePct = gap;
    double strokeDirection = gap;

    [[nodiscard]] bool isIn(PlungeStage first, PlungeStage last) const {
        return stage >= static_cast<int>(first) && stage <= static_cast<int>(last);
    }
};

/// The polls of one part, from contact to retract. Times count from contact.
struct PartPolls {
    std::vector<double> timesS;
    std::vector<double> stockUm;  ///< As the gauge shows it.
    std::vector<double> forceN;
    std::vector<double> slideUm;
    std::vector<double> overrideShares;
    std::vector<double> cuttingW;  ///< The power over idle.
    std::vector<double> depthsUm;
    /// When semi-finishing, fine feed and spark-out begin, and when the wheel retracts.
    std::array<double, 4> endsS{gap, gap, gap, gap};
    double revolutionS = 0;
    double cycleS = 0;  ///< With what was ground before a dressing cut in.
    double energyJ = 0;
    double idlePowerW = gap;
    double coolantW = gap;             ///< By which the coolant brakes the wheel.
    bool resumed = false;              ///< After such a dressing.
    std::optional<PlungeCycle> cycle;  ///< Unless the machine ran its own program.
};

/// Tells when a gauge is on the work: it jumps as it swings in or out, and reads nonsense in between.
class GaugeWatch {
public:
    /// Takes the median of the last three readings, so that one spike is no jump.
    void add(double timeS, double stockUm, double fastestUmS);
    [[nodiscard]] double steadyFromS() const { return steadyFromS_; }

private:
    std::array<double, 3> latestUm_{gap, gap, gap};
    double lastUm_ = gap;
    double lastS_ = gap;
    double steadyFromS_ = -HUGE_VAL;
    int jumpsInARow_ = 0;
};

/// The most that a job's size can change in a second.
[[nodiscard]] double fastestRemovalUmS(const PlungeJob& job, double revolutionS);

/// Follows a machine's stages, and hands over each part that it has seen whole.
class PartTracker {
public:
    struct Step {
        double forceN = gap;
        double depthUm = gap;  ///< Per revolution, by the gauge's change over the last `sampleS`.
        double sampleS = 0;
        double revolutionS = 0;
        std::optional<PartPolls> finished;
        bool missed = false;  ///< A part has ended of which too little was seen.
    };

    Step step(const PlungeInputs& inputs, const PlungeJob& job);

private:
    void follow(const PlungeInputs& inputs, const PlungeJob& job, double stepS, Step& result);
    void followIdlePower(const PlungeInputs& inputs, double stepS);
    [[nodiscard]] double sampleS(const PlungeInputs& inputs, const PlungeJob& job, double revolutionS);

    PartPolls part_;
    GaugeWatch gauge_;
    double contactS_ = gap;
    double lastTimeS_ = gap;
    double idlePowerW_ = gap;
    // With the wheel in air.
    double dryPowerW_ = gap;
    double gaugingPowerW_ = gap;
    double lastDirection_ = 0;
    std::array<double, 3> reversalsS_{gap, gap, gap};
    bool seenFromStart_ = false;
};

}  // namespace sparkout
