#include "gui/runs/run_parts_panel.h"

#include "common/choices.h"
#include "common/dialogs.h"
#include "runs/run_facts.h"
#include "store/library.h"
#include "store/runs.h"

#include <QScopedValueRollback>

namespace sparkout {
namespace {

constexpr qsizetype mostOfferedStates = 12;
constexpr int ticksAtFirst = 3;

}  // namespace

RunPartsPanel::RunPartsPanel(Workbench& bench)
    : bench_(bench), channel_(choiceBox("comparedChannel", 12)), splitBy_(choiceBox("splitBy", 12)),
      threshold_(named("threshold", new NumberBox)), pause_(named("pause", new NumberBox("s"))),
      with_(choiceBox("comparedRuns", 12)),
      wholeRuns_(named("wholeRuns", new QCheckBox(tr("Each run is one part")))),
      source_(choiceBox("envelopeSource", 12)), margin_(named("margin", new NumberBox("%"))),
      overlay_(new PartOverlay), parts_(named("runParts", new Grid({}))),
      summary_(named("partsSummary", new Label)->wrapped()),
      task_(bench.workspace().path(), [this](const QString& problem) {
          showSet({});
          summary_->say(problem, Tone::Warning);
      }) {
    threshold_->setToolTip(tr("The load at contact. 0 works it out."));
    pause_->setToolTip(tr("A longer pause ends a part. 0 works it out."));
    margin_->showValue(usualEnvelopeMarginPct);
    parts_->selectWholeRows();
    parts_->setToolTip(tr("Tick the good parts. A double click shows a part in its run."));
    setLayout(column({row({new Label(tr("Channel")),
                           {channel_, 1},
                           new Label(tr("Split by")),
                           {splitBy_, 1},
                           new Label(tr("Threshold")),
                           threshold_,
                           new Label(tr("Pause")),
                           pause_}),
                      row({{with_, 1},
                           wholeRuns_,
                           new Label(tr("Envelope")),
                           {source_, 1},
                           new Label(tr("Margin")),
                           margin_,
                           bench.actionButton("saveEnvelope", tr("Save…"), [this] { saveEnvelope(); })}),
                      {overlay_, 3},
                      {parts_, 2},
                      summary_}));
    for (const QComboBox* box : {channel_, splitBy_, with_, source_})
        connect(box, &QComboBox::activated, this, &RunPartsPanel::splitAnew);
    for (const NumberBox* box : {threshold_, pause_})
        connect(box, &QDoubleSpinBox::valueChanged, this, &RunPartsPanel::splitAnew);
    connect(wholeRuns_, &QCheckBox::clicked, this, &RunPartsPanel::splitAnew);
    connect(margin_, &QDoubleSpinBox::valueChanged, this, &RunPartsPanel::judge);
    connect(parts_, &QTableWidget::itemChanged, this, &RunPartsPanel::judge);
    connect(parts_, &QTableWidget::itemSelectionChanged, this, &RunPartsPanel::draw);
    connect(parts_, &QTableWidget::cellActivated, this,
            [this](int row) { Q_EMIT partWanted(RunPart(set_.parts.at(static_cast<std::size_t>(row)))); });
}

void RunPartsPanel::showRun(const RunInfo& run, const std::vector<RunInfo>& listed) {
    const bool sameChannels = channelNames(run) == channelNames(run_);
    run_ = run;
    QStringList splitters = QStringList{tr("automatic")} + channelNames(run);
    for (const ChannelSummary& track : run.states) {
        splitters.append(track.name);
        for (const QString& label : track.labels.mid(0, mostOfferedStates))
            splitters.append(track.name + '=' + label);
    }
    showChoices(channel_, channelNames(run), sameChannels ? channel_->currentText() : likelyLoadOf(run));
    showChoices(splitBy_, splitters,
                sameChannels && splitters.contains(splitBy_->currentText()) ? splitBy_->currentText()
                                                                            : splitters.front());
    for (NumberBox* box : {threshold_, pause_})
        box->showValue(sameChannels ? box->value() : 0);
    QStringList withs{tr("This run alone"), tr("With all listed runs")};
    others_.clear();
    for (const RunInfo& other : listed) {
        if (other.id != run.id) {
            others_.push_back(other.id);
            withs.append(tr("With run %1: %2").arg(QString::number(other.id), other.name));
        }
    }
    showChoices(with_, withs, withs.front());
    listEnvelopes(sameChannels ? source_->currentText() : QString());
    splitAnew();
}

void RunPartsPanel::listEnvelopes(const QString& chosen) {
    QStringList names{tr("of the ticked parts")};
    for (const LibraryItem& item : Library::envelopes(bench_.workspace()).items())
        names.append(item.name);
    showChoices(source_, names, names.contains(chosen) ? chosen : names.front());
}

void RunPartsPanel::showEvent(QShowEvent* /*event*/) {
    if (outdated_)
        splitAnew();
}

SplitChoice RunPartsPanel::choice() const {
    const auto given = [](const NumberBox* box) {
        return box->value() > 0 ? std::optional(box->value()) : std::nullopt;
    };
    return {splitBy_->currentIndex() > 0 ? splitBy_->currentText() : QString(), given(threshold_),
            given(pause_), wholeRuns_->isChecked(), channel_->currentText()};
}

void RunPartsPanel::splitAnew() {
    task_.drop();
    showSet({});
    outdated_ = !isVisible();
    if (outdated_)
        return;
    const QString stored = source_->currentIndex() > 0 ? source_->currentText() : QString();
    for (QWidget* field :
         std::initializer_list<QWidget*>{channel_, splitBy_, threshold_, pause_, wholeRuns_, margin_})
        field->setEnabled(stored.isEmpty());
    std::vector<qint64> ids{run_.id};
    if (with_->currentIndex() == 1)
        ids.insert(ids.end(), others_.begin(), others_.end());
    else if (with_->currentIndex() > 1)
        ids.push_back(others_.at(static_cast<std::size_t>(with_->currentIndex() - 2)));
    summary_->say(tr("Working…"), Tone::Muted);
    task_.start(
        [this, ids, stored, wanted = choice()](const Workspace& workspace, Progress& progress) mutable {
            wanted.envelope = findStoredEnvelope(workspace, stored);
            return [this, envelope = wanted.envelope, set = splitRuns(workspace, ids, wanted, progress)] {
                envelope_ = envelope;
                showSet(set);
                Q_EMIT split(set);
            };
        });
}

void RunPartsPanel::showSet(PartSet set) {
    {
        const QScopedValueRollback guard(ticking_, true);
        parts_->setRowCount(0);
        set_ = std::move(set);
        std::vector<Grid::Column> columns{{tr("Good")}};
        for (const QString& title : runPartColumns(set_).first(6))
            columns.push_back({title, Grid::Column::Kind::Number});
        columns.insert(columns.end(), {{tr("Envelope")}, {runPartColumns(set_).back()}});
        parts_->setColumns(columns, Grid::noStretch);
        parts_->setRowCount(static_cast<int>(set_.parts.size()));
        // The first whole parts, but never all: one is left to compare.
        int toTick = source_->currentIndex() > 0 ? 0 : std::clamp(parts_->rowCount() - 1, 1, ticksAtFirst);
        for (int row = 0; const RunPart& part : set_.parts) {
            parts_->showRow(row, {QString()});
            const bool ticked = part.trace.span.startSeen && part.trace.span.endSeen && toTick-- > 0;
            parts_->item(row++, 0)->setCheckState(ticked ? Qt::Checked : Qt::Unchecked);
        }
    }
    judge();
}

void RunPartsPanel::judge() {
    if (ticking_)
        return;
    const QScopedValueRollback guard(ticking_, true);
    std::vector<std::size_t> good;
    for (int row = 0; row < parts_->rowCount(); ++row) {
        if (parts_->item(row, 0)->checkState() == Qt::Checked)
            good.push_back(static_cast<std::size_t>(row));
    }
    if (source_->currentIndex() <= 0 || set_.parts.empty())
        envelope_ = good.empty()
                        ? std::nullopt
                        : std::optional(envelopeOfParts(set_, good, std::max(margin_->value(), 0.0)));
    int outside = 0;
    for (int row = 0; const RunPart& part : set_.parts) {
        const bool leaves = envelope_ && envelope_->envelope.departureOf(part.trace);
        outside += leaves ? 1 : 0;
        QStringList cells = QStringList{QString()} + runPartCells(part);
        cells.insert(cells.size() - 1, envelope_ ? verdictOf(part, *envelope_) : QString());
        parts_->showRow(row++, cells, leaves ? Tone::Alarm : Tone::Plain);
    }
    const QString count =
        envelope_ ? tr("Parts that leave the envelope: %1 of %2.").arg(outside).arg(set_.parts.size())
                  : tr("Tick the good parts.");
    summary_->say(set_.parts.empty() ? QString() : count + ' ' + set_.notes.join(' '));
    draw();
}

void RunPartsPanel::draw() {
    std::vector<const PartTrace*> traces;
    for (const RunPart& part : set_.parts)
        traces.push_back(&part.trace);
    overlay_->showParts(set_.unit.isEmpty() ? set_.channel : set_.channel + " (" + set_.unit + ')',
                        set_.stepS, traces, envelope_ ? std::optional(envelope_->envelope) : std::nullopt,
                        parts_->currentRow());
}

void RunPartsPanel::saveEnvelope() {
    if (!envelope_)
        throw Error(tr("Tick the good parts."));
    askText(
        this, tr("A name for the envelope"), envelope_->name,
        [this, envelope = *envelope_](const QString& name) {
            bench_.attempt([&] {
                const int version = storeEnvelope(bench_.workspace(), name, envelope);
                listEnvelopes(source_->currentText());
                Q_EMIT bench_.told(
                    tr("Saved %1. On the Live page it can watch a machine.").arg(withVersion(name, version)),
                    Tone::Good);
            });
        });
}

}  // namespace sparkout
