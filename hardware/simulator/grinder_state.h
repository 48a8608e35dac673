#pragma once

#include <memory>
#include <vector>

namespace sparkout::simulator {

inline constexpr double stepS = 0.001;

/// What became of one part on the cylindrical grinder. Stock is on the radius, and taken at retract.
struct PartRecord {
    double cutS = 0;  ///< From contact to retract.
    double finishedAtS = 0;
    bool pushedCycle = false;
    bool compensated = false;

    double meanStockUm = 0;  ///< Warm, as are the next two.
    double leastStockUm = 0;
    double mostStockUm = 0;
    double coldStockUm = 0;
    double roundnessUm = 0;            ///< Peak to valley about the least-squares circle.
    double fineStockUm = 0;            ///< Removed in the fine stage.
    double depthBeforeSparkOutUm = 0;  ///< The mean over the last whole revolution.
    double depthAtRetractUm = 0;       ///< The mean over the last quarter revolution.
    double raUm = 0;

    bool burnt = false;      ///< Damage reaches below the finished surface.
    bool chattered = false;  ///< At any time of the cut.
    bool outOfSize = false;
    bool undersize = false;
    bool outOfForm = false;
    bool rough = false;

    [[nodiscard]] bool good() const { return !(burnt || chattered || outOfSize || outOfForm || rough); }
    bool operator==(const PartRecord&) const = default;
};

struct PlungeState {
    enum Stage { Idle, Approach, Rough, Semi, Fine, SparkOut, Dressing, Gauging };

    Stage stage = Idle;
    bool pushedCycle = false;  ///< Not the machine's own program.
    bool compensated = false;
    double sinceContactRev = -1;  ///< Negative until the wheel has touched.
    double depthUm = 0;
    double forceN = 0;
    double sharpnessNUm = 0;
    int dressings = 0;
    // Of the last finished part, over its whole circumference.
    double leastStockLeftUm = 0;
    double mostStockLeftUm = 0;
    double stepUm = 0;

    /// The surface as the last stage left it. Only where the gauge travels; on the cylindrical
    /// grinder, only if the stream was read or the stylus asked for as that stage ended.
    std::shared_ptr<const std::vector<double>> stylusUm;
    /// Every finished part, in order. Null except on the cylindrical grinder.
    std::shared_ptr<const std::vector<PartRecord>> finished;
};

/// The true state of the virtual grinder. A controller never sees it.
struct GrinderState {
    double timeS = 0;
    double wheelTorquePct = 0;
    double tableTorquePct = 0;
    double secondTorquePct = 0;  ///< Of the cross feed (surface) or the work spindle (traverse).
    double positionMm = 0;
    double feedMmMin = 0;
    int tableDirection = 0;
    int crossDirection = 0;
    bool cutting = false;
    double dullness = 1;  ///< Force, as a multiple of a freshly dressed wheel's.
    double removedMm3 = 0;

    int parts = 0;
    int overloads = 0;
    int edgeBurns = 0;  ///< In partial contact.
    int fullBurns = 0;  ///< In full contact.
    double peakTorquePct = 0;
    double lastPartS = 0;     ///< From the start of its first stroke to the end of its last.
    double vibrationMS2 = 0;  ///< The rms over the last step.
    double cuttingNUm = 0;    ///< Thrust per µm of chip thickness.
    PlungeState plunge;
};

}  // namespace sparkout::simulator
