#pragma once

#include "runs/files/log_reader.h"

#include <QWidget>

#include <functional>

namespace sparkout {

/// Shows what is understood of a log, and lets that be corrected. `problem` is why the last try failed.
void askForLogOptions(QWidget* parent, const QString& workspacePath, const QString& path,
                      const QString& problem, const LogOptions& tried,
                      std::function<void(const LogOptions&, bool remember)> onAnswer);

}  // namespace sparkout
