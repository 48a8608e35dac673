#pragma once

#include "base/run_records.h"

#include <array>

// The channels that a station records after the machine's own. Stored runs hold these names.
namespace sparkout::control_channels {

inline constexpr const char* load = "control_load";
/// What the controller asked for, whether or not it was sent.
inline constexpr const char* command = "override_command";
inline constexpr const char* raw = "override_raw";
inline constexpr const char* contact = "control_contact";
inline constexpr const char* entry = "control_entry";
inline constexpr const char* armed = "control_armed";

// Of a plunge grinder only.
inline constexpr const char* depth = "plunge_depth";
inline constexpr const char* targetDepth = "plunge_target";
inline constexpr const char* force = "plunge_force";

[[nodiscard]] inline std::array<ChannelInfo, 3> ofPlunges() {
    return {{{depth, "µm/rev"}, {targetDepth, "µm/rev"}, {force, "N"}}};
}

[[nodiscard]] inline std::array<ChannelInfo, 6> all() {
    return {{{load, "%"}, {command, "%"}, {raw, {}}, {contact, {}}, {entry, {}}, {armed, {}}}};
}

}  // namespace sparkout::control_channels
