#pragma once

#include "plunge/methods/machine_traits.h"
#include "store/database.h"
#include "text/json_document.h"

namespace sparkout {

/// The event whose data the recorder keeps for the machine.
inline constexpr const char* commissioningEventKind = "commissioning";

[[nodiscard]] QJsonObject toJson(const Commissioning& known);
[[nodiscard]] Commissioning parseCommissioning(const DecodedText& text);
/// With no parts for a machine that has ground none with a job in use.
[[nodiscard]] Commissioning storedCommissioning(const Database& workspace, const QString& machine);

}  // namespace sparkout
