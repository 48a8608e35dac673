#pragma once

#include "text/json_keys.h"
#include "wheel/methods/grinding_cut.h"

// The keys that describe wheel and work, the same in every file that has them.
namespace sparkout {

[[nodiscard]] Keys<Wheel> wheelKeys();
[[nodiscard]] Keys<Wheel> dressingKeys();
/// Without diameter and stock, which not every file has.
[[nodiscard]] Keys<Workpiece> workKeys();
[[nodiscard]] Keys<Workpiece> blankKeys();

}  // namespace sparkout
