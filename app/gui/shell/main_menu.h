#pragma once

#include "gui/shell/workbench.h"

#include <QMenu>

namespace sparkout {

/// What belongs to no page: recent files, virtual machines, the workspace's upkeep, and preferences.
class MainMenu : public QMenu {
    Q_OBJECT

public:
    MainMenu(Workbench& bench, QWidget* window);

    static void noteRecentFile(const QString& path, const QString& page);

Q_SIGNALS:
    void fileWanted(const QString& path, const QString& page);

private:
    void listRecentFiles(QMenu* menu);
    QAction* addPreference(const QString& text, const QString& key, const QString& on, const QString& off);
    void askForBackup();
    void askForRetention();

    Workbench& bench_;
};

}  // namespace sparkout
