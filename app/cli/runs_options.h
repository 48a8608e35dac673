#pragma once

#include "cli/command.h"
#include "runs/files/log_file.h"

// The options of every command that reads a delimited log.
namespace sparkout::cli {

[[nodiscard]] QList<QCommandLineOption> logOptions();
[[nodiscard]] TableOptions readTableOptions(const Invocation& call);
[[nodiscard]] LogOptions readLogOptions(const Invocation& call);
[[nodiscard]] Log readLogFile(const Invocation& call, const QString& path);

}  // namespace sparkout::cli
