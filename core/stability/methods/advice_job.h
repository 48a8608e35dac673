#pragma once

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

    // Of grinding, where the depth is the infeed per revolution.
    double widthMm = 20;
    bool internal = false;
    double wheelDiameterMm = 120;
    double wheelSpeedMS = 80;
    double forceRatio = 0.35;
    double burnBaseJMm3 = 6.2;
    double burnFactor = 7.2;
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
