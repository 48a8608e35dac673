#pragma once

#include "simulator/cylindrical/job.h"
#include "simulator/scenario.h"

#include <cstdint>
#include <optional>

namespace sparkout::simulator {

/// One cylindrical grinder, set up for a job: every constant that its seed has drawn.
struct CylindricalSetup {
    struct Control {
        int scanMs = 0;
        double loopGainPerS = 0;  ///< The slide lags by its inverse.
        double backlashUm = 0;
    };
    struct Gauge {
        std::array<int, 2> fingersDeg{};  ///< Behind the wheel, in the direction of turning.
        double filterS = 0;
        double noiseUm = 0;
        double swingS = 0;
        double parkedUm = 0;  ///< The stock that it shows while it is swung out.
        double armHz = 0;
        double armDampingRatio = 0;
    };
    struct ForceSensor {
        bool fitted = false;
        double filterS = 0;
        double noiseN = 0;
        double gain = 1;
        double zeroN = 0;
    };
    struct Spindle {
        double filterS = 0;
        double noiseW = 0;
        double idleW = 0;       ///< Warm and dry.
        double coldExtraW = 0;  ///< At switching on.
        double warmUpS = 0;
        double coolantDragW = 0;
        double coolantLagS = 0;
    };
    struct Cut {
        double stiffnessNUm = 0;
        double sharpnessNUm = 0;  ///< As the job's, for a wheel that has just been run in.
        double exponent = 0;
        double thresholdN = 0;
        double forceRatio = 0;
        double coolantForceN = 0;
    };
    struct Blanks {
        double stockSpread = 0.2;
        double runoutUm = 0;  ///< Peak to valley, of a usual blank.
        double hardnessSigma = 0.015;
    };
    struct Heat {
        double surfaceShare = 0;  ///< Of the grinding power, into the work under the wheel.
        double bulkShare = 0;     ///< Of the same, which the coolant does not take out again at once.
        double coolingS = 0;
    };
    struct Wheel {
        double lifeMm3 = 0;
        double freshExtra = 0;  ///< The share of force that running in takes off.
        double dulling = 0;     ///< About the share that it gains over its life.
        double grindingRatio = 0;
        double lobeGrowth = 0;       ///< Lobes grow by e to this power over its life.
        double dressSpread = 0.06;   ///< Of the force, from one dressing to the next.
        double dresserWidening = 1;  ///< A blunt dresser overlaps more at the same lead.
    };
    struct Structure {
        double modeHz = 0;
        double dampingRatio = 0;
        double chatterMargin =
            0;                   ///< The multiple of a sharp wheel's force at which roughing turns unstable.
        double unbalanceUm = 0;  ///< The amplitude of the wheel head.
    };

    CylindricalJob job;
    Control control;
    Gauge gauge;
    ForceSensor forceSensor;
    Spindle spindle;
    Cut cut;
    Blanks blanks;
    Heat heat;
    Wheel wheel;
    Structure structure;

    StoredCycle ownCycle;
    int ownPartsPerDress = 0;  ///< While no PC is in charge.
};

/// Draws a grinder, and sets up its own program by trial grinding. The choice of a force sensor changes
/// nothing else.
[[nodiscard]] CylindricalSetup drawCylindrical(const CylindricalJob& job, std::uint64_t seed,
                                               std::optional<bool> forceSensor = {});

}  // namespace sparkout::simulator
