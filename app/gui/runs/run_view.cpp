#include "gui/runs/run_view.h"

#include "common/dialogs.h"
#include "gui/runs/play_dialog.h"
#include "runs/import_log.h"
#include "runs/run_facts.h"
#include "runs/run_output.h"
#include "store/runs.h"
#include "text/number_text.h"

#include <QMenu>
#include <QSplitter>

namespace sparkout {
namespace {

constexpr double eventViewS = 20;

}  // namespace

RunView::RunView(Workbench& bench, QListWidget* channels)
    : bench_(bench), channels_(channels), heading_(named("heading", new Label)->bold(1.1)->shrinkable()),
      plot_(new RunPlot(bench)), cursor_(named("cursor", new Label)->shrinkable()),
      events_(named("events", new EventList)), facts_(named("runFacts", new Label)->wrapped()),
      selection_(new SelectionPanel(bench, *plot_)), table_(new TableReplayPanel(bench)),
      parts_(new RunPartsPanel(bench)),
      details_(named("details", tabsOf({{tr("Events"), column({events_})},
                                        {tr("Selection"), column({selection_})},
                                        {tr("Override table"), column({table_})},
                                        {tr("About"), column({scrolling(facts_)})}}))) {
    facts_->setAlignment(Qt::AlignTop);
    auto* split = new QSplitter(Qt::Vertical);
    split->addWidget(widgetOf(column({{plot_, 1}, cursor_})));
    split->addWidget(details_);
    split->setSizes({650, 350});
    views_ = tabsOf({{tr("Signals"), column({split})}, {tr("Parts"), column({parts_})}});
    setLayout(column({row({{heading_, 1}, actions()}), {views_, 1}}));
    connect(channels_, &QListWidget::itemChanged, this, &RunView::showTicked);
    connect(plot_, &ReviewPlot::cursorMoved, this,
            [this] { bench_.quietly([this] { cursor_->say(plot_->describeCursor()); }); });
    connect(plot_, &ReviewPlot::selected, this, [this] {
        selection_->showSelection();
        if (plot_->selection())
            details_->setCurrentWidget(selection_->parentWidget());
    });
    connect(events_, &QTableWidget::cellActivated, this, [this](int row) {
        const double halfS = std::min(plot_->visibleRange().size(), eventViewS) / 2;
        plot_->zoomTo(QCPRange(-halfS, halfS) + parseTypedNumber(events_->textAt(row, 0)).value_or(0));
    });
    connect(table_, &TableReplayPanel::replayed, this, [this](const Replay& replay, const QString& title) {
        if (!tickedChannels().contains(replay.loadChannel)) {
            listChannels({replay.loadChannel});
            showTicked();
        }
        plot_->showReplay(replay.overridePct, title);
    });
    connect(parts_, &RunPartsPanel::split, this, &RunView::showParts);
    connect(parts_, &RunPartsPanel::partWanted, this, &RunView::showPart);
}

QLayout* RunView::actions() {
    auto* menu = new QMenu(this);
    for (const auto& [ending, text] : {std::pair{"csv", tr("Samples as CSV…")},
                                       {"wav", tr("The ticked channel as WAV…")},
                                       {"png", tr("The plot as a picture…")},
                                       {"pdf", tr("A report as PDF…")},
                                       {"sparkrun", tr("The whole run as one file…")}})
        named(QString("export_") + ending,
              menu->addAction(text, this, [this, ending = ending] { save(ending); }));
    auto* exports = named("export", new QPushButton(tr("Export")));
    exports->setMenu(menu);
    exports->setToolTip(tr("Of the selection, if there is one."));
    const auto erase = [this] {
        confirm(this, tr("Delete %1 for good?").arg(titleOf(run_)), tr("Delete"), [this, id = run_.id] {
            if (bench_.attempt([&] { deleteRun(bench_.workspace(), id); }))
                Q_EMIT deleted();
        });
    };
    return row({bench_.actionButton("play", tr("Play…"),
                                    [this] { offerPlayback(this, bench_, run_, plot_->chosenSpan()); }),
                bench_.actionButton("addNote", tr("Note…"), [this] { addNote(); }), exports,
                button("deleteRun", tr("Delete…"), erase)});
}

void RunView::showRun(const RunInfo& run, const std::vector<RunInfo>& listed) {
    const bool sameChannels =
        channelNames(run) == channelNames(run_) && run.states.size() == run_.states.size();
    const QStringList ticked = sameChannels ? tickedChannels() : mainChannelsOf(run);
    run_ = run;
    heading_->say(QString("%1, %2 s, %3")
                      .arg(titleOf(run), shownFixed(run.durationS, 1),
                           (run.imported ? tr("Imported") : wordFor(run.state)).toLower()));
    cursor_->say(tr("The wheel zooms, a drag pans, a drag with Shift selects, and a double click shows all."),
                 Tone::Muted);
    listChannels(ticked);
    plot_->showRun(run);
    showEvents();
    showTicked();
    table_->showRun(run);
    parts_->showRun(run, listed);
}

void RunView::showEvents() {
    std::vector<RunEvent> events = readEvents(bench_.workspace(), run_.id);
    std::ranges::stable_sort(events, {}, &RunEvent::timeS);
    plot_->showEvents(events);
    QStringList facts{tr("Begun %1.").arg(beginningOf(run_).toString("yyyy-MM-dd HH:mm:ss")),
                      run_.details["file"].toString()};
    for (const UsedSetting& setting : settingsOf(run_, events))
        facts.append(describe(setting));
    facts.removeAll(QString());
    facts_->say((facts + importNotes(run_)).join('\n'));
    for (const QString& note : importNotes(run_))
        events.insert(events.begin(), {0, Severity::Info, "import", note});
    events_->showAll(events);
}

void RunView::listChannels(const QStringList& ticked) {
    const QSignalBlocker silence(channels_);
    channels_->clear();
    for (const auto* tracks : {&run_.channels, &run_.states}) {
        for (const ChannelSummary& channel : *tracks) {
            auto* item = new QListWidgetItem(channel.name, channels_);
            item->setCheckState(ticked.contains(channel.name) ? Qt::Checked : Qt::Unchecked);
        }
    }
}

QStringList RunView::tickedChannels() const {
    QStringList names;
    for (int i = 0; i < channels_->count(); ++i) {
        if (channels_->item(i)->checkState() == Qt::Checked)
            names.append(channels_->item(i)->text());
    }
    return names;
}

void RunView::showTicked() {
    plot_->showChannels(tickedChannels());
    selection_->showSelection();
}

void RunView::showParts(const PartSet& set) {
    Timeline::Track track{tr("part")};
    for (const RunPart& part : set.parts) {
        if (part.runId != run_.id)
            continue;
        track.codes.append(part.trace.span.fromS, static_cast<double>(track.labels.size()));
        track.codes.append(part.trace.span.toS, gap);
        track.labels.append(QString::number(part.number));
    }
    plot_->showParts(track);
}

void RunView::showPart(const RunPart& part) {
    views_->setCurrentIndex(0);
    if (part.runId != run_.id)
        Q_EMIT runWanted(part.runId);
    const PartSpan& span = part.trace.span;
    plot_->zoomTo({span.fromS - span.lengthS() / 5, span.toS + span.lengthS() / 5});
    plot_->select(QCPRange(span.fromS, span.toS));
}

void RunView::addNote() {
    const double timeS = std::min(plot_->selection().value_or(plot_->visibleRange()).lower, run_.durationS);
    askText(this, tr("A note at %1 s, where the selection or the view begins").arg(shownFixed(timeS, 2)), {},
            [this, id = run_.id, timeS](const QString& text) {
                bench_.attempt([&] {
                    addRunNote(bench_.workspace(), id, timeS, text);
                    showEvents();
                });
            });
}

void RunView::save(const QString& ending) {
    RunRange range{run_.id, ending == "sparkrun" ? TimeSpan() : plot_->chosenSpan(),
                   ending == "csv" || ending == "sparkrun" ? QStringList() : tickedChannels()};
    if (ending == "png" && !plot_->selection())
        range.span = {plot_->visibleRange().lower, plot_->visibleRange().upper};
    askFileToSave(
        this, tr("Export run %1").arg(run_.id), QString("run_%1.%2").arg(QString::number(run_.id), ending),
        [this, range](const QString& path) {
            const auto work = [this, range, path](const Workspace& workspace, Progress& progress) {
                return [this, path, exported = writeRun(workspace, range, path, progress)] {
                    Q_EMIT bench_.told((QStringList{tr("Wrote %1.").arg(path)} + exported.notes).join(' '),
                                       Tone::Good);
                };
            };
            bench_.attempt([&] { bench_.tasks().start(tr("Exporting run %1").arg(range.runId), work); });
        });
}

}  // namespace sparkout
