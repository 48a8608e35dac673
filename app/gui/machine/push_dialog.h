#pragma once

#include "gui/shell/workbench.h"

namespace sparkout {

/// Shows the old and new values of a push, writes them if the user agrees, and tells the outcome. Throws if
/// the push would be refused. `onWritten` is called once all of it has been read back.
void offerPush(QWidget* parent, Workbench& bench, const std::vector<SettingChange>& wanted,
               std::function<void()> onWritten, const QString& why = {});

}  // namespace sparkout
