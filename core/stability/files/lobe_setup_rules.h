#pragma once

#include "stability/methods/lobe_setup.h"
#include "text/json_document.h"

#include <array>

namespace sparkout {

inline constexpr int mostChartSpeeds = 100'000;
inline constexpr int mostTeeth = 200;

struct SetupNumber {
    const char* key;
    double LobeSetup::*value;
    double min;
    double max;
};

inline constexpr std::array setupNumbers{
    SetupNumber{"max_depth_mm", &LobeSetup::maxDepthMm, 0, 1e4},
    SetupNumber{"immersion", &LobeSetup::immersion, 1e-4, 1},
    SetupNumber{"contact_stiffness_n_um", &LobeSetup::contactStiffnessNUm, 0, 1e6},
    SetupNumber{"wear_stiffness_n_um", &LobeSetup::wearStiffnessNUm, 0, 1e9},
    SetupNumber{"min_rpm", &LobeSetup::minRpm, 0, 1e6},
    SetupNumber{"max_rpm", &LobeSetup::maxRpm, 0, 1e6},
    SetupNumber{"power_kw", &LobeSetup::powerKw, 0, 1e4},
    SetupNumber{"feed_mm", &LobeSetup::feedMm, 1e-6, 100},
    SetupNumber{"diameter_mm", &LobeSetup::diameterMm, 0.01, 1e5},
    SetupNumber{"energy_j_mm3", &LobeSetup::energyJMm3, 0.01, 1e4}};

/// The first reason why no chart can be drawn. The file reader and the editor share it.
[[nodiscard]] std::optional<KeyProblem> findProblem(const LobeSetup& setup);
void requireUsable(const QString& source, const LobeSetup& setup);

}  // namespace sparkout
