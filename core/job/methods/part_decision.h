#pragma once

#include "job/methods/wheel_knowledge.h"

namespace sparkout {

/// What holds a feed back, or ends a wheel's life.
enum class Bound { None, Range, Step, Burn, Force, Power, Roughness, Chatter, Time };

/// What job and machine together allow.
struct Freedom {
    ValueRange roughUmRev;
    ValueRange workRpm;
    ValueRange dressOverlap;
    double powerLimitW = 0;  ///< 0 is none.
    double wheelRpm = 0;
    double dressingS = gap;  ///< As measured, at the present overlap.
    double stableNUm =
        gap;  ///< The sharpness up to which the job's stability chart is stable at every speed.
};

struct Decision {
    CutConditions next;
    bool dress = false;  ///< Before the next part.
    Bound feedBound = Bound::None;
    Bound lifeBound = Bound::None;
    double partsUntilDress = gap;
    /// The limit that even the gentlest cut on a fresh wheel is expected to break.
    Bound broken = Bound::None;
    // Expected of the next part.
    double burnMarginPct = gap;
    double raUm = gap;
    double forceN = gap;
    double powerW = gap;
};

/// Whether wheel and work meet again in the same places within three revolutions, which grinds lobes.
[[nodiscard]] bool isLobingRatio(double wheelRpm, double workRpm);

/// The conditions for the next part that lead, in a bounded step from the last, to the least time per part
/// with dressing included. `wheel` has learned `last`.
[[nodiscard]] Decision decideNextPart(const PlungeJob& job, const Freedom& freedom,
                                      const WheelKnowledge& wheel, const PartFindings& last);

}  // namespace sparkout
