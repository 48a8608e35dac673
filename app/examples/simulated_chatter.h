#pragma once

#include "stability/chatter_review.h"

namespace sparkout {

/// The virtual lathe in its stable cut, which is then deepened until it chatters.
[[nodiscard]] VibrationRecording simulatedChatter();

}  // namespace sparkout
