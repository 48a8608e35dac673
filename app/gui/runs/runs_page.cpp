#include "gui/runs/runs_page.h"

#include "common/dialogs.h"
#include "gui/runs/import_dialog.h"
#include "runs/files/log_options_json.h"
#include "runs/import_log.h"
#include "store/run_file.h"

#include <QFileInfo>

namespace sparkout {

RunsPage::RunsPage(Workbench& bench)
    : Page(bench, "runs", tr("Runs")), views_(new QStackedWidget), search_(new RunSearch),
      list_(named("runList",
                  new Grid({{tr("Run"), Grid::Column::Kind::Number}, {tr("Name")}, {tr("Begun")}}, 1))) {
    list_->selectWholeRows();
    views_->addWidget(emptyPage(
        tr("No runs yet"),
        tr("Every connection is recorded. You can also import logs from other programs, or drop them here."),
        {button("importFirst", tr("Import a log…"), [this] { askForLogs(); }),
         button("importFirstFolder", tr("Import a folder…"), [this] { askForFolder(); }),
         bench.actionButton("recordDemo", tr("Record the virtual grinder"),
                            [&bench] { bench.startVirtual("surface"); })}));
    views_->addWidget(browser(named("channels", new QListWidget)));
    setLayout(column({views_}));
    const auto relist = [this] {
        if (isVisible())
            listAll(shown_.id);
    };
    connect(list_, &QTableWidget::itemSelectionChanged, this, &RunsPage::showChosen);
    connect(&machine(), &LiveMachine::connectionChanged, this, relist);
    connect(search_, &RunSearch::changed, this, relist);
    connect(view_, &RunView::deleted, this, relist);
    connect(view_, &RunView::runWanted, this, &RunsPage::listAll);
}

QWidget* RunsPage::browser(QListWidget* channels) {
    view_ = new RunView(bench(), channels);
    QWidget* side = widgetOf(column({row({button("import", tr("Import…"), [this] { askForLogs(); }),
                                          button("importFolder", tr("Folder…"), [this] { askForFolder(); }),
                                          button("refresh", tr("Refresh"), [this] { listAll(shown_.id); })}),
                                     search_,
                                     {list_, 1},
                                     new Label(tr("Channels to plot")),
                                     {channels, 1}}));
    side->setFixedWidth(std::max(side->minimumSizeHint().width(), 38 * fontMetrics().horizontalAdvance('n')));
    QSizePolicy keepsItsRoom = view_->sizePolicy();
    keepsItsRoom.setRetainSizeWhenHidden(true);
    view_->setSizePolicy(keepsItsRoom);
    return widgetOf(row({side, {view_, 1}}));
}

void RunsPage::showEvent(QShowEvent* /*event*/) {
    listAll(shown_.id);
}

void RunsPage::listAll(qint64 wantedId) {
    bench().quietly([this] {
        runs_ = findRuns(bench().workspace(), search_->filter());
        std::ranges::reverse(runs_);
        views_->setCurrentIndex(bench().workspace().scalar("SELECT 1 FROM runs LIMIT 1").isValid() ? 1 : 0);
    });
    view_->setVisible(!runs_.empty());
    int wantedRow = 0;
    list_->setRowCount(static_cast<int>(runs_.size()));
    for (int i = 0; const RunInfo& run : runs_) {
        wantedRow = run.id == wantedId ? i : wantedRow;
        const QDateTime began = beginningOf(run);
        list_->showRow(i++,
                       {QString::number(run.id), run.name,
                        began.toString(began.date() == QDate::currentDate() ? "HH:mm" : "yyyy-MM-dd")},
                       run.state == RunState::Interrupted ? Tone::Warning : Tone::Plain);
    }
    list_->selectRow(wantedRow);
    showChosen();
}

void RunsPage::showChosen() {
    if (list_->currentRow() < 0 || list_->currentRow() >= std::ssize(runs_))
        return;
    const RunInfo& run = runs_[static_cast<std::size_t>(list_->currentRow())];
    // A run that has not grown keeps its zoom and its replay.
    if (run.id == shown_.id && run.durationS == shown_.durationS && run.state == shown_.state)
        return;
    shown_ = run;
    bench().quietly([this] { view_->showRun(shown_, runs_); });
}

void RunsPage::askForLogs() {
    askFilesToOpen(this, tr("Import logs"), [this](const QStringList& paths) {
        bench().attempt([&] {
            if (paths.size() == 1 && !isRunFile(paths.front()))
                askForOptions(paths.front(), {},
                              rememberedOptions(bench().workspace(), LogFile::at(paths.front())));
            else
                openFiles(paths);
        });
    });
}

void RunsPage::askForFolder() {
    askFolderToOpen(this, tr("Import a folder"),
                    [this](const QString& path) { bench().attempt([&] { openFile(path); }); });
}

void RunsPage::askForOptions(const QString& path, const QString& problem, const LogOptions& tried) {
    askForLogOptions(this, bench().workspace().path(), path, problem, tried,
                     [this, path](const LogOptions& options, bool remember) {
                         bench().attempt([&] { importOne(path, options, remember); });
                     });
}

void RunsPage::importOne(const QString& path, const LogOptions& options, bool remember) {
    const auto work = [this, path, options, remember](const Workspace& workspace,
                                                      Progress& progress) -> TaskRunner::Finish {
        try {
            const LogFile file = LogFile::at(path);
            if (remember && toJson(options).isEmpty())
                rememberOptions(workspace, file, {});
            const RunInfo run = importLog(workspace, file, options, progress);
            if (remember)
                rememberOptions(workspace, file, options);
            return [this, run] {
                search_->clear();
                listAll(run.id);
                Q_EMIT bench().told(tr("Imported %1 as run %2.").arg(run.name, QString::number(run.id)),
                                    Tone::Good);
            };
        } catch (const Error& error) {
            if (error.kind() != Error::Kind::BadInput || !QFileInfo(path).isFile() || isRunFile(path))
                throw;
            return
                [this, path, options, problem = error.message()] { askForOptions(path, problem, options); };
        }
    };
    bench().tasks().start(tr("Importing %1").arg(QFileInfo(path).fileName()), work);
}

void RunsPage::openFiles(const QStringList& paths) {
    if (paths.size() == 1 && !QFileInfo(paths.front()).isDir())
        return importOne(paths.front(), {}, false);
    bench().tasks().start(tr("Importing"), [this, paths](const Workspace& workspace, Progress& progress) {
        return [this, result = importAll(workspace, paths, {}, progress)] {
            search_->clear();
            listAll(0);
            const QString counts = tr("Imported: %1. Failed: %2. Passed over as no logs: %3.")
                                       .arg(result.runs.size())
                                       .arg(result.failures.size())
                                       .arg(result.passedOver.size());
            Q_EMIT bench().told((QStringList{counts} + result.failures.mid(0, 4)).join('\n'),
                                result.failures.isEmpty() ? Tone::Good : Tone::Warning);
        };
    });
}

}  // namespace sparkout
