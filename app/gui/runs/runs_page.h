#pragma once

#include "gui/runs/run_search.h"
#include "gui/runs/run_view.h"
#include "gui/shell/page.h"
#include "runs/files/log_reader.h"

#include <QStackedWidget>

namespace sparkout {

/// Lists and imports runs, and shows the chosen one.
class RunsPage : public Page {
    Q_OBJECT

public:
    explicit RunsPage(Workbench& bench);

    /// Or a folder. It asks only if the file cannot be read as it is.
    void openFile(const QString& path) override { openFiles({path}); }
    void openFiles(const QStringList& paths);

protected:
    void showEvent(QShowEvent* event) override;

private:
    QWidget* browser(QListWidget* channels);
    /// Chooses the run `wantedId`, or else the newest.
    void listAll(qint64 wantedId);
    void showChosen();
    void askForLogs();
    void askForFolder();
    void askForOptions(const QString& path, const QString& problem, const LogOptions& tried);
    void importOne(const QString& path, const LogOptions& options, bool remember);

    QStackedWidget* views_;
    RunSearch* search_;
    Grid* list_;
    RunView* view_ = nullptr;
    std::vector<RunInfo> runs_;  ///< Newest first.
    RunInfo shown_;
};

}  // namespace sparkout
