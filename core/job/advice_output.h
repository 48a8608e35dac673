#pragma once

#include "job/advice_report.h"

namespace sparkout {

/// The advice with its reasons, as PDF. `job` and `model` are names with their versions.
void writeAdviceReport(const QString& job, const QString& model, const Adviser& adviser, const Advice& advice,
                       const QString& path);

}  // namespace sparkout
