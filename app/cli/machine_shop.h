#pragma once

#include "cli/command.h"

namespace sparkout::cli {

/// `record` for several machines, or unattended. It writes to none, and one that fails leaves the others
/// alone.
[[nodiscard]] Result recordShop(const Invocation& call);

}  // namespace sparkout::cli
