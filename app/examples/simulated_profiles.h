#pragma once

#include "roughness/files/calibration_file.h"
#include "simulator/grinder_state.h"

namespace sparkout {

/// The simple scenario whose gauge travels.
inline constexpr const char* finishScenario = "finish";

[[nodiscard]] QString exampleCalibrationName(const QString& scenario);

/// The stylus profile of the surface as the virtual grinder's last stage left it.
[[nodiscard]] Profile stylusProfileOf(const simulator::GrinderState& state);
/// Of the parts that the virtual grinder makes with its own program on this seed.
[[nodiscard]] std::vector<Profile> simulatedProfiles(std::uint64_t seed, int parts,
                                                     const QString& scenario = finishScenario);
/// For the virtual gauge, from parts of a seed of its own.
[[nodiscard]] NamedCalibration exampleCalibration(const QString& scenario = finishScenario);

}  // namespace sparkout
