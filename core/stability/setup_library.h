#pragma once

#include "stability/files/lobe_setup_file.h"
#include "store/database.h"

namespace sparkout {

[[nodiscard]] std::optional<NamedSetup> findStoredSetup(const Database& workspace, const QString& name);
/// Refuses a setup that gives no chart. Returns its version.
int storeSetup(const Database& workspace, const QString& name, const LobeSetup& setup);

}  // namespace sparkout
