#pragma once

#include "roughness/methods/profile.h"

namespace sparkout {

/// The path of a round probe that rides on the profile: the height of its centre, less its radius. The
/// profile is straight between its points. It takes time in proportion to their count, whatever the radius.
[[nodiscard]] Profile probeLocus(const Profile& profile, double radiusMm);

}  // namespace sparkout
