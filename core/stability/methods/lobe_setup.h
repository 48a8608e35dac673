#pragma once

#include "stability/methods/advice_job.h"
#include "stability/methods/compliance.h"

#include <array>
#include <optional>

namespace sparkout {

enum class CuttingProcess { Turning, Milling, Grinding };

/// A range of depths with a cutting coefficient of its own. In milling that is Kt, and Kn keeps its share of
/// it.
struct DepthBand {
    double fromMm = 0;
    double toMm = 0;
    double ksNMm2 = 0;

    bool operator==(const DepthBand&) const = default;
};

/// In grinding, the depth is the width of the plunge and the speed is the work's.
struct CutPoint {
    double rpm = 0;
    double depthMm = 0;

    bool operator==(const CutPoint&) const = default;
};

struct TestCut {
    CutPoint point;
    bool chattered = false;
    double infeedMm = 0;  ///< Of grinding, where it is known.

    bool operator==(const TestCut&) const = default;
};

/// All that a stability chart follows from. docs/stability.md explains each value.
struct LobeSetup {
    enum Place : std::size_t { ToolX, WorkX, ToolY, WorkY };

    CuttingProcess process = CuttingProcess::Turning;
    std::array<Structure, 4> structures{Structure{{Mode()}}};
    double ksNMm2 = 2000;  ///< Where there are no bands.
    std::vector<DepthBand> bands;

    double fromRpm = 1000;
    double toRpm = 4000;
    int speedCount = 400;
    std::vector<double> listedRpm;  ///< In place of that range.
    double maxDepthMm = 0;          ///< 0 is automatic.

    bool timeDomain = false;
    int teeth = 2;
    double immersion = 1;
    bool downMilling = true;
    double knOverKt = 0.3;

    double processDampingNMm = 0;  ///< Of turning: the flank damps by this, times depth over cutting speed.

    // Of grinding; 0 is rigid.
    double contactStiffnessNUm = 0;
    double wearStiffnessNUm = 0;

    // The machine's limits; 0 is none.
    double minRpm = 0;
    double maxRpm = 0;
    double powerKw = 0;
    double feedMm = 0.1;  ///< Per revolution or, in milling, per tooth.
    double diameterMm = 50;
    double energyJMm3 = 2.5;

    std::optional<CutPoint> check;
    std::vector<TestCut> testCuts;
    AdviceJob advice;

    [[nodiscard]] bool isTimeDomain() const { return process == CuttingProcess::Milling && timeDomain; }
    /// The structures that the process feels.
    [[nodiscard]] std::size_t placeCount() const { return process == CuttingProcess::Milling ? 4 : 2; }

    bool operator==(const LobeSetup&) const = default;
};

}  // namespace sparkout
