#pragma once

#include "knowledge/model_library.h"
#include "override/files/override_table_file.h"
#include "plunge/files/plunge_job_file.h"
#include "stability/files/lobe_setup_file.h"

namespace sparkout {

/// The true-to-life grinder.
inline constexpr const char* cylindricalScenario = "cylindrical";

/// The override table that suits a scenario of the virtual grinder.
[[nodiscard]] NamedTable exampleTable(const QString& scenario);

/// Machine profiles to start from.
[[nodiscard]] QStringList profileTemplateKeys();
[[nodiscard]] QByteArray profileTemplate(const QString& key);
/// Its name, in the language of the window.
[[nodiscard]] QString profileTemplateTitle(const QString& key);

/// The job that suits a plunge scenario.
[[nodiscard]] NamedJob exampleJob(const QString& scenario);

[[nodiscard]] bool isPlungeScenario(const QString& scenario);

[[nodiscard]] bool isVibrationScenario(const QString& scenario);
/// The setup that describes a vibration scenario.
[[nodiscard]] NamedSetup exampleSetup(const QString& scenario);
[[nodiscard]] std::vector<NamedSetup> exampleSetups();

/// The rough priors to start from.
[[nodiscard]] std::vector<NamedModel> startingModels();
/// A file or else, by its name, a model of the workspace or a starting one. `workspace` may be null.
[[nodiscard]] NamedModel findModel(const Database* workspace, const QString& fileOrName);

}  // namespace sparkout
