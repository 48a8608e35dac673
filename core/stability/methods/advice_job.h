#pragma once

#include "wheel/methods/grinding_cut.h"

#include <map>
#include <string>

namespace sparkout {

/// What advice needs beyond a stability chart. docs/advice.md explains each value. A limit of 0 is none.
struct AdviceJob {
    std::string model;
    std::map<std::string, std::string> given;  ///< The tool, the work and so on, by the model's factors.
    double riskPct = 5;
    double minDepthMm = 0;
    double maxDepthMm = 0;
    double forceLimitN = 0;
    double speedTolerancePct = 0;

    // How far the modes may be off, as standard deviations.
    double frequencyErrorPct = 1;
    double dampingErrorPct = 15;
    double stiffnessErrorPct = 10;

    // Of grinding, where the depth is the infeed per revolution.
    Workpiece work;  ///< Its diameter is that of the setup.
    Wheel wheel;
    double raLimitUm = 0;
    double raAt100NmUm = 0.5;  ///< At that equivalent chip thickness.
    double raExponent = 0.3;

    // Of a push.
    std::string speedSetting = "speed_rpm";
    std::string depthSetting = "depth_mm";
    double speedStepPct = 20;
    double depthStepPct = 50;

    bool operator==(const AdviceJob&) const = default;
};

}  // namespace sparkout
