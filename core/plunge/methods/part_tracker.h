#pragma once

#include "machine/methods/stage.h"
#include "plunge/methods/plunge_identification.h"
#include "plunge/methods/plunge_job.h"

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

    [[nodiscard]] bool isIn(PlungeStage first, PlungeStage last) const {
        return stage >= static_cast<int>(first) && stage <= static_cast<int>(last);
    }
};

struct MeasuredPart {
    PlungeFit fit;
    double cycleS = 0;  ///< From contact to retract, without a dress in between.
    double diameterMm = gap;
    double energyJMm3 = gap;
    double peakForceN = gap;
};

/// Follows a machine's stages, and measures each part that it has seen whole.
class PartTracker {
public:
    struct Step {
        double forceN = gap;
        double depthUm = gap;
        double revolutionS = 0;
        std::optional<MeasuredPart> finished;
        bool missed = false;  ///< A part has ended of which too little was seen.
    };

    Step step(const PlungeInputs& inputs, const PlungeJob& job);

private:
    void follow(const PlungeInputs& inputs, const PlungeJob& job, double stepS, Step& result);
    [[nodiscard]] MeasuredPart measure(const PlungeJob& job) const;

    PlungeSignals signals_;
    double lastTimeS_ = gap;
    double idlePowerW_ = gap;
    double revolutionS_ = 0;
    double cycleS_ = 0;
    double energyJ_ = 0;
    bool seenFromStart_ = false;
    bool sparkedOut_ = false;
};

}  // namespace sparkout
