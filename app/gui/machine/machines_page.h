#pragma once

#include "common/grid.h"
#include "gui/machine/profile_editor.h"
#include "gui/shell/page.h"

#include <QTabWidget>

namespace sparkout {

/// Profiles, the connected machine's signals and settings, and the audit log.
class MachinesPage : public Page {
    Q_OBJECT

public:
    explicit MachinesPage(Workbench& bench);

    void openFile(const QString& path) override;

private:
    void showLink();
    void showAuditLog();

    QTabWidget* tabs_ = nullptr;
    ProfileEditor* profiles_;
    Label* link_;
    Grid* audit_;
};

}  // namespace sparkout
