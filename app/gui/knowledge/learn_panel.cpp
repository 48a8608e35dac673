#include "gui/knowledge/learn_panel.h"

#include "common/choices.h"
#include "common/dialogs.h"
#include "common/layouts.h"
#include "gui/knowledge/fit_dialog.h"
#include "gui/knowledge/live_learning.h"
#include "knowledge/model_library.h"
#include "knowledge/model_report.h"

#include <QHeaderView>
#include <QLineEdit>
#include <QPushButton>

namespace sparkout {

namespace {

constexpr int mostPreviewedCuts = 200;
enum MappingColumn { MappedColumn, MappedConstant };

QString readingText(const Reading& reading) {
    if (const auto* name = std::get_if<std::string>(&reading))
        return QString::fromStdString(*name);
    return shown(std::holds_alternative<double>(reading) ? std::get<double>(reading) : gap, 5);
}

/// The factors, and then the quantities that none of them stands for.
QStringList mappingKeysOf(const KnowledgeModel& model) {
    QStringList keys = factorNames(model) +
                       (model.withRole(FactorRole::Ks) ? cutQuantities() : QStringList{"cut", "cutting"});
    keys.removeDuplicates();
    for (const Factor& factor : model.factors) {
        if (nameOf(factor) != quantityOf(factor.role))
            keys.removeAll(quantityOf(factor.role));
    }
    for (const QString& unused : model.grinding ? QStringList{"feed"} : QStringList{"width", "wheel_speed"}) {
        if (!model.find(unused.toStdString()))
            keys.removeAll(unused);
    }
    return keys;
}

}  // namespace

LearnPanel::LearnPanel(Workbench& bench, Drafts& drafts)
    : bench_(bench), drafts_(drafts), run_(new RunChooser(bench)), title_((new Label)->bold()->shrinkable()),
      mapping_(new QTableWidget(0, 2)), preview_(named("preview", new QTableWidget)),
      weight_(named("pastWeight", new NumberBox({}, 0.1))),
      verdict_(named("learnVerdict", new Label)->wrapped()), live_(named("liveState", new Label)->wrapped()) {
    mapping_->setHorizontalHeaderLabels({tr("Column"), tr("Or a constant")});
    for (QTableWidget* table : {mapping_, preview_}) {
        table->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
        table->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 9);
        table->setEditTriggers(QAbstractItemView::NoEditTriggers);
    }
    weight_->showValue(1);
    weight_->setToolTip(
        tr("Below 1, the new cuts count for more than those before, as after a change of the machine."));
    setLayout(column({sourceRow(), title_, {row({{mapping_, 1}, {preview_, 1}}), 1}, verdict_, actionRow()}));
    connect(&drafts, &Drafts::changed, this, &LearnPanel::listMapping);
    connect(&bench.learning(), &LiveLearning::changed, this, &LearnPanel::showState);
}

QLayout* LearnPanel::sourceRow() {
    const auto useChannels = [this](Source source, const RunInfo& run,
                                    const std::vector<ChannelInfo>& channels) {
        runId_ = run.id;
        useSource(source, cutTableOf(run, channels, {{0, std::vector(channels.size(), gap)}}));
    };
    const auto useRun = [this, useChannels] {
        std::vector<ChannelInfo> channels;
        for (const ChannelSummary& channel : run_->run().channels)
            channels.push_back({channel.name, channel.unit});
        useChannels(Source::Run, run_->run(), channels);
    };
    const auto useMachine = [this, useChannels] {
        const MachineProfile& profile = bench_.machine().profile();
        useChannels(Source::Machine, {.id = bench_.machine().status().recorder.runId, .name = profile.name},
                    frameChannels(profile));
    };
    const auto askForTable = [this] {
        askFileToOpen(this, tr("A table of cuts"), tr("Tables (*.csv *.txt *.tsv);;All files (*)"),
                      [this](const QString& path) { bench_.attempt([&] { openFile(path); }); });
    };
    return row({new Label(tr("Cuts from")),
                button("cutsFromFile", tr("A table…"), askForTable),
                bench_.actionButton("cutsFromMachine", tr("The connected machine"), useMachine),
                bench_.actionButton("cutsFromRun", tr("This run:"), useRun),
                run_,
                {}});
}

QLayout* LearnPanel::actionRow() {
    learn_ = bench_.actionButton("learn", tr("Learn"), [this] { learn(); });
    stop_ = bench_.actionButton("stopLearning", tr("Stop and save"), [this] { bench_.learning().stop(); });
    fit_ = bench_.actionButton("fitModel", tr("New model from this table…"), [this] { askForFit(); });
    return row({new Label(tr("Weight of what is known")), weight_, learn_, fit_, {live_, 1}, stop_});
}

void LearnPanel::showEvent(QShowEvent* /*event*/) {
    listMapping();
}

void LearnPanel::openFile(const QString& path) {
    useSource(Source::File, readCutTable(readTextFile(path)));
}

void LearnPanel::useSource(Source source, CutTable table) {
    source_ = source;
    table_ = std::move(table);
    keys_.clear();
    listMapping();
}

void LearnPanel::listMapping() {
    if (!isVisible() || drafts_.name().isEmpty())
        return;
    const auto model = drafts_.value<KnowledgeModel>();
    const QStringList keys = source_ == Source::None ? QStringList() : mappingKeysOf(model);
    if (std::exchange(keys_, keys) != keys) {
        mapping_->setRowCount(0);
        mapping_->setRowCount(static_cast<int>(keys.size()));
        mapping_->setVerticalHeaderLabels(keys);
        const CutColumns usual(model, table_, {});
        for (int row = 0; const QString& key : keys) {
            QComboBox* column = choiceBox("column " + key, 8);
            const auto found = usual.columnOf(key);
            column->addItem(found ? tr("%1 (by its name)").arg(table_.columns[*found].name) : QString());
            column->addItem(tr("none"), "none");
            for (const ChannelInfo& each : table_.columns)
                column->addItem(each.name, each.name);
            auto* constant = named("constant " + key, new QLineEdit);
            constant->setFrame(false);
            constant->setPlaceholderText(describeQuantity(key));
            connect(column, &QComboBox::activated, this, &LearnPanel::showPreview);
            connect(constant, &QLineEdit::editingFinished, this, &LearnPanel::showPreview,
                    Qt::QueuedConnection);
            mapping_->setCellWidget(row, MappedColumn, column);
            mapping_->setCellWidget(row++, MappedConstant, constant);
        }
    }
    showPreview();
}

CutMapping LearnPanel::mapping() const {
    CutMapping mapping;
    for (int row = 0; const QString& key : keys_) {
        const QString column =
            qobject_cast<QComboBox*>(mapping_->cellWidget(row, MappedColumn))->currentData().toString();
        const QString constant =
            qobject_cast<QLineEdit*>(mapping_->cellWidget(row++, MappedConstant))->text().trimmed();
        if (!constant.isEmpty())
            mapping.given[key] = constant;
        else if (!column.isEmpty())
            mapping.columns[key] = column;
    }
    return mapping;
}

void LearnPanel::showPreview() {
    preview_->setRowCount(0);
    preview_->setVisible(source_ == Source::File);
    title_->say(source_ == Source::None ? tr("Choose where the cuts come from.") : table_.title);
    verdict_->say({});
    try {
        QStringList notes;
        if (source_ != Source::None && !drafts_.name().isEmpty()) {
            const CutBatch batch = cutsFor(drafts_.value<KnowledgeModel>(), table_, mapping(), notes);
            preview_->setColumnCount(static_cast<int>(batch.factors.size()));
            preview_->setHorizontalHeaderLabels(toStringList(batch.factors));
            preview_->setRowCount(std::min(static_cast<int>(batch.cuts->size()), mostPreviewedCuts));
            for (int row = 0; row < preview_->rowCount(); ++row) {
                for (int column = 0;
                     const Reading& reading : (*batch.cuts)[static_cast<std::size_t>(row)].readings)
                    preview_->setItem(row, column++, new QTableWidgetItem(readingText(reading)));
            }
            notes.prepend(source_ == Source::File ? tr("Cuts: %1.").arg(batch.cuts->size())
                                                  : tr("The channels tell all that is needed."));
            verdict_->say((notes + table_.notes).join(' '), Tone::Good);
        }
    } catch (const Error& error) {
        verdict_->say(error.message(), Tone::Warning);
    }
    showState();
}

void LearnPanel::showState() {
    learn_->setText(source_ == Source::Machine ? tr("Learn live") : tr("Learn"));
    learn_->setEnabled(verdict_->tone() == Tone::Good);
    weight_->setEnabled(source_ != Source::Machine);
    fit_->setVisible(source_ == Source::File);
    stop_->setVisible(bench_.learning().loop() != nullptr);
    live_->say(bench_.learning().describeState(), Tone::Active);
}

void LearnPanel::learn() {
    if (source_ == Source::Machine) {
        drafts_.save();
        bench_.learning().start(drafts_.name(), mapping());
        return;
    }
    if (weight_->value() < 0)
        throw Error(tr("A weight must not be negative."));
    const LearningOptions options{.weight =
                                      weight_->value() == 1 ? std::nullopt : std::optional(weight_->value())};
    bench_.tasks().start(tr("Learning"), [this, name = drafts_.name(),
                                          before = drafts_.value<KnowledgeModel>(), table = table_,
                                          chosen = mapping(), runId = source_ == Source::Run ? runId_ : 0,
                                          options](const Workspace& workspace, Progress& progress) {
        return [this, name, before,
                learned = learnCuts(before,
                                    runId > 0 ? cutsOfRun(workspace, runId, before, chosen, progress) : table,
                                    chosen, options)] {
            if (drafts_.name() != name || drafts_.value<KnowledgeModel>() != before)
                throw Error(tr("The model was changed meanwhile. Learn again."));
            drafts_.edit(QVariant::fromValue(learned.model));
            Q_EMIT bench_.told(describe(learned) + ' ' + learned.notes.join(' '),
                               learned.added > 0 ? Tone::Active : Tone::Warning);
        };
    });
}

void LearnPanel::askForFit() {
    askHowToFit(this, table_, [this](const FitChoices& choices, const CutMapping& chosen) {
        bench_.attempt([&] {
            bench_.tasks().start(tr("Fitting"), [this, table = table_, choices, chosen](
                                                    const Workspace& /*workspace*/, Progress& /*progress*/) {
                return [this, name = QFileInfo(table.title).completeBaseName(),
                        fitted = fitModel(table, chosen, choices)] {
                    drafts_.add(name, QVariant::fromValue(fitted.model));
                    Q_EMIT bench_.told(describe(fitted), Tone::Active);
                };
            });
        });
    });
}

}  // namespace sparkout
