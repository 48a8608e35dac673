#include "gui/job/decisions_panel.h"

#include "job/job_review.h"

#include <QPushButton>

namespace sparkout {
namespace {

constexpr int outcomeNumberColumns = 6;
/// The workspace has a part a little after the window hears of it.
constexpr int storedAfterMs = 500;

std::vector<Grid::Column> decisionColumns() {
    std::vector<Grid::Column> columns;
    for (const QString& title : outcomeColumns())
        columns.push_back({title, columns.size() < outcomeNumberColumns ? Grid::Column::Kind::Number
                                                                        : Grid::Column::Kind::Text});
    return columns;
}

}  // namespace

DecisionsPanel::DecisionsPanel(Workbench& bench, std::function<NamedJob()> job)
    : bench_(bench), job_(std::move(job)), run_(new RunChooser(bench)),
      source_(named("decisionSource", new Label)->wrapped()),
      parts_(named("decisions", new Grid(decisionColumns(), outcomeNumberColumns + 1))),
      words_(named("decisionWords", new Label)->bold()->wrapped()) {
    parts_->selectWholeRows();
    // The line under the table has that column's words.
    parts_->hideColumn(parts_->columnCount() - 1);
    setLayout(column(
        {row({{run_, 1}, bench.actionButton("replayJob", tr("Replay with this job"), [this] { replay(); })}),
         source_,
         {parts_, 1},
         words_}));
    connect(run_, &RunChooser::chosen, this, &DecisionsPanel::showRun);
    connect(parts_, &QTableWidget::itemSelectionChanged, this, &DecisionsPanel::showChosen);
    connect(&bench.machine(), &LiveMachine::happened, this, [this](const RunEvent& event) {
        if (event.kind == decisionEventKind && isVisible() &&
            (!run_->hasRun() || run_->run().state == RunState::Recording))
            QTimer::singleShot(storedAfterMs, run_, &RunChooser::reload);
    });
}

void DecisionsPanel::showRun() {
    std::vector<PartOutcome> outcomes;
    if (run_->hasRun())
        bench_.quietly([&] { outcomes = outcomesOfRun(bench_.workspace(), run_->run().id); });
    showOutcomes(std::move(outcomes), tr("As it was decided during the run."));
}

void DecisionsPanel::replay() {
    bench_.tasks().start(tr("Replaying"), [this, runId = run_->run().id,
                                           job = job_()](const Workspace& workspace, Progress& progress) {
        return [this, runId, name = job.name, outcomes = replayJob(workspace, runId, job, progress)] {
            if (run_->hasRun() && run_->run().id == runId)
                showOutcomes(
                    outcomes,
                    tr("As %1 would have decided after each part, which was ground as it was recorded.")
                        .arg(inQuotes(name)));
        };
    });
}

void DecisionsPanel::showOutcomes(std::vector<PartOutcome> outcomes, const QString& source) {
    outcomes_ = std::move(outcomes);
    source_->say(outcomes_.empty()
                     ? tr("No parts here. Use a job on a machine, and each part that it grinds is measured.")
                     : source,
                 Tone::Muted);
    parts_->setRowCount(static_cast<int>(outcomes_.size()));
    for (int row = 0; const PartOutcome& outcome : outcomes_)
        parts_->showRow(row++, outcomeCells(outcome), toneOf(severityOf(outcome)));

    parts_->selectRow(parts_->rowCount() - 1);
    showChosen();
}

void DecisionsPanel::showChosen() {
    const auto row = static_cast<std::size_t>(parts_->currentRow());
    words_->say(row < outcomes_.size() ? describe(outcomes_[row]) : QString());
}

}  // namespace sparkout
