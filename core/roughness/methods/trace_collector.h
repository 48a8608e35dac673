#pragma once

#include "machine/methods/stage.h"
#include "roughness/methods/surface_map.h"
#include "signal/series.h"

#include <deque>

namespace sparkout {

/// One poll of a machine with a travelling gauge. What it does not report is a gap.
struct GaugeInputs {
    double timeS = 0;
    double stage = gap;
    double positionMm = gap;
    double wheelRpm = gap;
    double workRpm = gap;
    double dressCount = gap;
};

/// Where in the production a trace was taken.
struct TracePlace {
    int part = 0;         ///< Counts the parts that were seen, from 1.
    int partOnWheel = 0;  ///< The same since the last dressing that was seen.
    PlungeStage stage = PlungeStage::Idle;
    double fromS = 0;
    double toS = 0;
};

enum class TraceProblem {
    None,
    SamplesMissing,
    Unsteady,
    NoWheelSpeed,
    Flat,
    TooCoarse,
    OtherBand,
    Disturbed,
    Dead,
    Clipped,
    Bouncing
};

struct CollectedTrace {
    TracePlace place;
    TraceProblem problem = TraceProblem::None;
    HelicalTrace trace;
};

/// Cuts the gauge's fast signals into traces: stretches of steady travel within one stage.
class TraceCollector {
public:
    /// Travel shorter than `shortestMm` is passed over.
    TraceCollector(bool armIsAcceleration, double shortestMm)
        : armIsAcceleration_(armIsAcceleration), shortestMm_(shortestMm) {}

    void setShortest(double shortestMm) { shortestMm_ = shortestMm; }
    void addPoll(const GaugeInputs& inputs);
    void addSample(double timeS, double arm, double gaugeUm) { samples_.push_back({timeS, arm, gaugeUm}); }
    /// The traces that have ended and whose samples are in. With `atEnd`, nothing more is waited for.
    [[nodiscard]] std::vector<CollectedTrace> takeTraces(bool atEnd = false);
    /// The parts up to this one are finished, and all their traces have been taken.
    [[nodiscard]] int finishedParts() const;

private:
    struct Sample {
        double timeS;
        double arm;
        double gaugeUm;
    };
    struct Travel {
        TracePlace place;
        std::vector<GaugeInputs> polls;
    };

    void countParts(const GaugeInputs& inputs);
    void endTravel();
    [[nodiscard]] CollectedTrace collect(const Travel& travel) const;

    bool armIsAcceleration_;
    double shortestMm_;
    GaugeInputs last_;
    TracePlace now_;
    bool inPart_ = false;
    Travel travel_;
    std::deque<Travel> ended_;
    std::deque<Sample> samples_;
};

}  // namespace sparkout
