#pragma once

#include "knowledge/files/model_file.h"
#include "plant/outbox.h"

namespace sparkout {

void queueCuts(const Database& workspace, const NamedModel& model);

/// The model with every cut that the plant has for its name. Two workstations whose models differ only in
/// their cuts get the very same one. `notes` gets what could not be used.
[[nodiscard]] KnowledgeModel withPlantCuts(const Plant& plant, const NamedModel& model, QStringList& notes,
                                           Progress& progress);

}  // namespace sparkout
