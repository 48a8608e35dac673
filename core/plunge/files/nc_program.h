#pragma once

#include "plunge/files/plunge_job_file.h"
#include "plunge/methods/plunge_planner.h"

namespace sparkout {

enum class NcDialect { LinuxCnc, Fanuc };

struct NcOptions {
    NcDialect dialect = NcDialect::LinuxCnc;
    bool diameterMode = true;
};

/// A plan as moves of the X axis, for a machine without a gauge. X0 is the work's axis. It starts no spindle.
[[nodiscard]] QByteArray ncProgram(const NamedJob& job, const CyclePlan& plan, const NcOptions& options);

/// What the user must know before running one.
[[nodiscard]] QString describeNcLimits();

}  // namespace sparkout
