#pragma once

#include <QString>

#include <array>
#include <vector>

namespace sparkout::simulator {

/// A cycle in the control's memory, in the order of its registers. Feeds are µm per revolution, and size
/// signals are the stock that is left.
struct StoredCycle {
    std::array<double, 3> feedsUmRev{};
    std::array<double, 3> signalsUm{};
    std::array<double, 3> movesUm{};  ///< In at contact, out after roughing, out at spark-out.
    double sparkOutRev = 0;
};

struct PlungeSetup {
    bool internal = false;
    double diameterMm = 0;
    double widthMm = 0;
    double workSpeedMS = 0;
    double stockUm = 0;
    double wheelDiameterMm = 0;
    double wheelSpeedMS = 0;
    double ratedPowerW = 0;
    double stiffnessNUm = 0;
    double freshSharpnessNUm = 0;
    double coolantForceN = 0;
    double grindingRatio = 0;  ///< Volume of work removed per volume of wheel lost.
    double dullingMm3 = 0;     ///< The volume that takes a wheel 63 % of the way to twice its fresh force.
    StoredCycle ownCycle;
    int ownPartsPerDress = 0;   ///< While no PC is in charge.
    double gaugeTravelMmS = 0;  ///< 0 for a gauge that stands still, and a surface without marks.
    double probeRadiusMm = 0;
};

struct VibrationSetup {
    double modeHz = 0;
    double dampingRatio = 0;
    double stiffnessNUm = 0;
    double contactUmN = 0;
    double ksNMm2 = 0;
    double feedUmRev = 0;
    double rpm = 0;
    double depthMm = 0;   ///< In grinding, the width.
    double wheelRpm = 0;  ///< 0 for a lathe.
    double unbalanceN = 0;
    double ratedForceN = 0;
    double noseNMm = 0;  ///< What the tool's nose adds to the thrust at any depth, per mm of feed.
    double partS = 0;    ///< 0 for one endless cut.
};

/// A machine, a wheel and a part. docs/simulator.md gives the model that reads these values.
struct Scenario {
    /// A cylindrical grinder takes none of the numbers here, but one of `cylindricalJobs()`.
    enum class Kind { Surface, Traverse, Plunge, Vibration, Cylindrical };

    QString name;
    QString title;
    Kind kind = Kind::Surface;

    double wheelDiameterMm = 0;
    double wheelSpeedMS = 0;
    double ratedPowerW = 0;
    /// A worn wheel is stepped: each lane across its width takes a share of the depth, the leading lane
    /// first.
    std::vector<double> laneShares;
    double laneWidthMm = 0;
    double coolantLimitWMm =
        0;  ///< Power per mm of wheel width that the coolant carries off in full contact.

    double workLengthMm = 0;
    double workDiameterMm = 0;  ///< Traverse only.
    int strips = 0;             ///< Surface only: the work's width, in lanes.
    int passes = 0;             ///< Traverse only: they share the stock equally.
    double stockMm = 0;         ///< Away from the high spot.
    bool hasHighSpot = true;
    bool hasSlowMeters = false;  ///< Like those of most drives.

    double feedMmMin = 0;
    double overrunMm = 0;  ///< How far the wheel runs clear at each end.

    PlungeSetup plunge;        ///< For that kind, in place of all the numbers above.
    VibrationSetup vibration;  ///< The same.

    [[nodiscard]] int strokesPerPart() const;
};

[[nodiscard]] const std::vector<Scenario>& scenarios();

/// Throws an Error that lists the names.
[[nodiscard]] const Scenario& findScenario(const QString& name);

}  // namespace sparkout::simulator
