#pragma once

#include "cli/command.h"
#include "override/files/override_table_file.h"
#include "plunge/files/plunge_job_file.h"
#include "roughness/roughness_report.h"
#include "runs/files/envelope_file.h"
#include "runs/span_review.h"
#include "store/workspace.h"

#include <QFileInfo>

namespace sparkout::cli {

[[nodiscard]] std::vector<Command> simulatorCommands();
[[nodiscard]] std::vector<Command> machineCommands();
[[nodiscard]] std::vector<Command> commissioningCommands();
[[nodiscard]] std::vector<Command> runCommands();
[[nodiscard]] std::vector<Command> reviewCommands();
[[nodiscard]] std::vector<Command> workspaceCommands();
[[nodiscard]] std::vector<Command> libraryCommands();
[[nodiscard]] std::vector<Command> overrideCommands();
[[nodiscard]] std::vector<Command> cycleCommands();
[[nodiscard]] std::vector<Command> profileCommands();
[[nodiscard]] std::vector<Command> gaugeCommands();
[[nodiscard]] std::vector<Command> stabilityCommands();
[[nodiscard]] std::vector<Command> modelCommands();
[[nodiscard]] std::vector<Command> learningCommands();
[[nodiscard]] std::vector<Command> adviceCommands();
[[nodiscard]] std::vector<Command> decisionCommands();

/// A library item from a file or, if there is no such file, from the workspace by name.
template <typename Item>
[[nodiscard]] Item loadItem(const Invocation& call, const QString& fileOrName,
                            std::optional<Item> (*findStored)(const Database&, const QString&),
                            Item (*parse)(const DecodedText&)) {
    if (!QFileInfo::exists(fileOrName) && QFileInfo::exists(call.workspacePath())) {
        if (const auto stored = findStored(Workspace(call.workspacePath()), fileOrName))
            return *stored;
    }
    return parse(readTextFile(fileOrName));
}

[[nodiscard]] NamedTable loadTable(const Invocation& call, const QString& fileOrName);
[[nodiscard]] NamedJob loadJob(const Invocation& call, const QString& fileOrName);
[[nodiscard]] NamedCalibration loadCalibration(const Invocation& call, const QString& fileOrName);
/// The one that `--envelope` names, if it is given.
[[nodiscard]] std::optional<NamedEnvelope> loadEnvelope(const Invocation& call);
[[nodiscard]] QCommandLineOption envelopeOption();

[[nodiscard]] QList<QCommandLineOption> rangeOptions();
/// Of the run that the first argument names.
[[nodiscard]] RunRange readRange(const Invocation& call);

[[nodiscard]] QList<QCommandLineOption> roughnessWatchOptions();
[[nodiscard]] RoughnessWatch readRoughnessWatch(const Invocation& call);

}  // namespace sparkout::cli
