#include "gui/override/table_replay_panel.h"

#include "common/choices.h"
#include "override/table_library.h"

namespace sparkout {

TableReplayPanel::TableReplayPanel(Workbench& bench)
    : bench_(bench), table_(choiceBox("replayTable", 14)), load_(new LoadChooser),
      result_(named("replayResult", new Label)->bold()->wrapped()),
      notes_(named("replayNotes", new Label)->wrapped()) {
    setLayout(column({row({{table_, 1},
                           {load_, 2},
                           bench.actionButton("replay", tr("Try the table"), [this] { replay(); })}),
                      result_,
                      notes_,
                      {}}));
    connect(&bench, &Workbench::controlsChanged, this, &TableReplayPanel::listTables);
}

void TableReplayPanel::showRun(const RunInfo& run) {
    runId_ = run.id;
    load_->showRun(run);
    result_->hide();
    notes_->hide();
    listTables();
}

void TableReplayPanel::listTables() {
    const QString chosen = table_->currentIndex() < 0
                               ? QString()
                               : tables_.at(static_cast<std::size_t>(table_->currentIndex())).name;
    bench_.quietly([this] { tables_ = storedTables(bench_.workspace()); });
    QStringList titles;
    QString chosenTitle;
    for (const NamedTable& table : tables_) {
        titles.append(titleOf(table));
        if (table.name == chosen || chosenTitle.isEmpty())
            chosenTitle = titles.back();
    }
    showChoices(table_, titles, chosenTitle);
}

void TableReplayPanel::replay() {
    if (tables_.empty())
        throw Error(tr("Make a table on the Override page first."));
    const NamedTable table = tables_.at(static_cast<std::size_t>(table_->currentIndex()));
    const LoadChoice load = load_->choice();
    bench_.tasks().start(tr("Replaying run %1").arg(load.runId),
                         [this, table, load](const Workspace& workspace, Progress& progress) {
                             return [this, table, load,
                                     result = replayRun(workspace, load, table.table, progress)] {
                                 if (load.runId != runId_)
                                     return;
                                 result_->say(describeReplay(result.summary));
                                 notes_->say(result.notes.join(' '), Tone::Muted);
                                 result_->show();
                                 notes_->show();
                                 Q_EMIT replayed(result, titleOf(table));
                             };
                         });
}

}  // namespace sparkout
