#pragma once

/// The hardened steel of every job.
namespace sparkout::simulator::steel {

inline constexpr double conductivityWMK = 36;
inline constexpr double heatCapacityJM3K = 7810.0 * 485;
inline constexpr double expansionUmMmK = 0.0115;
/// The rise in temperature that damages it within the milliseconds of a pass.
inline constexpr double burnRiseK = 650;

}  // namespace sparkout::simulator::steel
