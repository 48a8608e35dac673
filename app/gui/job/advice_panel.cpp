#include "gui/job/advice_panel.h"

#include "common/choices.h"
#include "common/dialogs.h"
#include "examples/examples.h"
#include "gui/knowledge/live_learning.h"
#include "gui/machine/push_dialog.h"
#include "job/advice_exchange.h"
#include "job/advice_output.h"
#include "job/advice_push.h"
#include "plunge/plunge_review.h"
#include "stability/files/lobe_setup_rules.h"

#include <QPushButton>

namespace sparkout {

namespace {

constexpr int chatterStoredAfterMs = 500;

std::vector<Grid::Column> rankedColumns() {
    std::vector<Grid::Column> columns;
    for (const QString& title : conditionColumns({}))
        columns.push_back({title, Grid::Column::Kind::Number});
    return columns;
}

/// No limits for a machine that cannot take this job's advice; a push then says why.
PushRange rangeOfMachine(const LiveMachine& machine, const AdviceJob& job) {
    try {
        return pushRangeOf(machine.profile(), job);
    } catch (const Error&) {
        return {};
    }
}

}  // namespace

AdvicePanel::AdvicePanel(Workbench& bench, Drafts& setups)
    : bench_(bench), setups_(setups), form_(new AdviceForm), map_(new AdviceMap),
      ranked_(named("ranked", new Grid(rankedColumns(), 4))),
      reasons_(named("reasons", new Label)->wrapped()), live_(named("liveState", new Label)->shrinkable()),
      automatic_(named("automatic", new QCheckBox(tr("Apply between parts")))),
      example_(bench.actionButton("exampleAdvice", tr("Simulated example"), [this] { openExample(); })),
      toJob_(bench.actionButton("adviceToJob", tr("Plunge job…"), [this] { exchangeWithJob(); })) {
    ranked_->selectWholeRows();
    ranked_->setMinimumWidth(fontMetrics().horizontalAdvance('n') * 58);
    reasons_->setAlignment(Qt::AlignTop);
    automatic_->setToolTip(
        tr("Learns each cut, and moves the machine towards the best condition, one largest step a part."));
    QWidget* reasons = scrolling(reasons_);
    reasons->setMinimumWidth(200);
    QWidget* below = widgetOf(row({ranked_, {column({{reasons, 1}, example_}), 1}}));
    below->setFixedHeight(fontMetrics().height() * 11);
    setLayout(column({new Shelf(bench, setups, tr("Setup"), QVariant::fromValue(LobeSetup())),
                      {row({scrolling(form_), {column({{map_, 1}, below, pushRow()}), 1}}), 1}}));
    connect(form_, &AdviceForm::edited, this,
            [this](const LobeSetup& setup) { setups_.edit(QVariant::fromValue(setup)); });
    connect(ranked_, &QTableWidget::itemSelectionChanged, this, &AdvicePanel::showChosen);
    connect(automatic_, &QCheckBox::clicked, this, &AdvicePanel::switchAutomatic);
    connect(&setups, &Drafts::changed, this, &AdvicePanel::showJob);
    connect(&bench.learning(), &LiveLearning::changed, this, &AdvicePanel::showJob);
    connect(&bench.machine(), &LiveMachine::ticked, this, &AdvicePanel::showMachine);
    connect(&bench.machine(), &LiveMachine::happened, this, [this](const RunEvent& event) {
        if (event.kind == "chatter" && isVisible())
            QTimer::singleShot(chatterStoredAfterMs, this, &AdvicePanel::showJob);
    });
    connect(&bench.tasks(), &TaskRunner::ended, this, [this] {
        if (std::exchange(waitsForTask_, false))
            QTimer::singleShot(0, this, &AdvicePanel::showJob);
    });
}

QLayout* AdvicePanel::pushRow() {
    const auto goBack = [this] {
        bench_.learning().stop();
        offerPush(this, bench_, beforeLastPush(bench_.workspace(), bench_.machine().profile().name), [] {});
    };
    return row({bench_.actionButton("pushAdvice", tr("Push…"), [this] { pushChosen(); }),
                bench_.actionButton("goBack", tr("Go back…"), goBack),
                bench_.actionButton("reportAdvice", tr("Report…"), [this] { report(); }),
                toJob_,
                automatic_,
                {live_, 1}});
}

void AdvicePanel::showEvent(QShowEvent* /*event*/) {
    showJob();
}

NamedSetup AdvicePanel::job() const {
    if (setups_.name().isEmpty())
        throw Error(tr("There is no setup. Make one on the Chart tab."));
    return {setups_.name(), setups_.value<LobeSetup>(), setups_.version()};
}

NamedSetup AdvicePanel::onMachine(NamedSetup job) {
    const LiveMachine& machine = bench_.machine();
    const SharedFrame now = machine.status().station.latest;
    if (!now || !std::isfinite(rangeOfMachine(machine, job.setup.advice).rpm.to) || findProblem(job.setup))
        return job;
    machineNote_ = takeWidth(job.setup, machine.profile(), now->values);
    job.setup = withCutsOfRuns(job.setup, bench_.workspace(), machine.profile());
    return job;
}

void AdvicePanel::showJob() {
    LiveLearning& learning = bench_.learning();
    if (!setups_.name().isEmpty())
        learning.noticeJob(job());
    automatic_->setChecked(learning.appliesAdvice());
    live_->say(learning.loop() != nullptr ? learning.loop()->news() : QString(), Tone::Active);
    adviser_.reset();
    ++asked_;
    if (!isVisible())
        return;
    form_->setEnabled(!setups_.name().isEmpty());
    example_->setVisible(setups_.name().isEmpty() || job().setup.advice.model.empty());
    toJob_->setVisible(!setups_.name().isEmpty() && job().setup.process == CuttingProcess::Grinding);
    machineNote_.clear();
    try {
        // The running job also knows the cuts that have chattered since.
        const auto running = learning.loop() != nullptr ? learning.loop()->job() : std::nullopt;
        advise(running && running->name == setups_.name() ? *running : onMachine(job()));
    } catch (const Error& error) {
        showProblem(error.message(), Tone::Alarm);
    }
    showMachine();
}

void AdvicePanel::advise(const NamedSetup& job) {
    QStringList names;
    for (const LibraryItem& item : Library::knowledgeModels(bench_.workspace()).items())
        names.append(item.name);
    const QString name = QString::fromStdString(job.setup.advice.model);
    const AdviceLoop* loop = bench_.learning().loop();
    try {
        model_ = {};
        if (!name.isEmpty())
            model_ = loop != nullptr && loop->model().name == name ? loop->model()
                                                                   : findModel(&bench_.workspace(), name);
        form_->showJob(this->job().setup, names, model_.model);
    } catch (const Error&) {
        form_->showJob(this->job().setup, names, {});
        throw;
    }
    if (name.isEmpty())
        return showProblem(
            tr("Choose a model on the left. It gives Ks, and the Chart tab gives the modes and speeds."),
            Tone::Muted);

    const auto work = [this, job, model = model_, range = rangeOfMachine(bench_.machine(), job.setup.advice),
                       asked = asked_](const ShareReport& report) {
        auto adviser = std::make_shared<const Adviser>(adviserFor(job, model, range, report));
        return [this, adviser, advice = adviser->advise(), asked] {
            if (asked == asked_)
                showAdvice(adviser, advice);
        };
    };
    if (!job.setup.isTimeDomain())
        return work({})();
    showProblem(tr("Working out the advice…"), Tone::Muted);
    waitsForTask_ = bench_.tasks().isBusy();
    if (!waitsForTask_)
        bench_.tasks().start(tr("Working out the advice"),
                             [work](const Workspace& /*workspace*/, Progress& progress) {
                                 return work([&progress](double share) { progress.report(share); });
                             });
}

void AdvicePanel::showProblem(const QString& text, Tone tone) {
    map_->clear();
    ranked_->setRowCount(0);
    reasons_->say(text, tone);
}

void AdvicePanel::showAdvice(std::shared_ptr<const Adviser> adviser, Advice advice) {
    advice_ = std::move(advice);
    map_->showAdvice(*adviser, advice_);
    ranked_->setTitles(conditionColumns(adviser->setup()));
    ranked_->setRowCount(static_cast<int>(advice_.ranked.size()));
    for (int row = 0; const Condition& condition : advice_.ranked)
        ranked_->showRow(row++, conditionCells(condition));
    ranked_->selectRow(0);
    adviser_ = std::move(adviser);
    showChosen();
}

void AdvicePanel::showChosen() {
    const auto row = static_cast<std::size_t>(ranked_->currentRow());
    if (!adviser_)
        return;
    map_->markChosen(row < advice_.ranked.size() ? std::optional(advice_.ranked[row].point) : std::nullopt);
    if (advice_.ranked.empty())
        reasons_->say(describeBlocks(*adviser_, advice_), Tone::Alarm);
    else if (row < advice_.ranked.size())
        reasons_->say(
            (machineNote_ + '\n' + reasonsFor(*adviser_, advice_.ranked[row]).join('\n')).trimmed());
}

void AdvicePanel::showMachine() {
    const LiveMachine& machine = bench_.machine();
    std::optional<CutPoint> held;
    if (const SharedFrame frame = machine.status().station.latest;
        frame && adviser_ && isVisible() &&
        std::isfinite(rangeOfMachine(machine, adviser_->setup().advice).rpm.to))
        held = heldPointOf(machine.profile(), adviser_->setup().advice, frame->values);
    map_->showLivePoint(held && !isGap(held->rpm + held->depthMm) ? held : std::nullopt);
}

void AdvicePanel::pushChosen() {
    const auto row = static_cast<std::size_t>(ranked_->currentRow());
    if (!adviser_ || row >= advice_.ranked.size())
        throw Error(tr("There is no advice to push."));
    const LiveMachine& machine = bench_.machine();
    const Condition& condition = advice_.ranked[row];
    LobeSetup setup = adviser_->setup();
    const auto pushOf = [&](const Condition& pushed) {
        return [this, changes = changesFor(machine.profile(), setup.advice, pushed.point),
                why = whyOfAdvice(setups_.name(), withVersion(model_.name, model_.version), pushed)] {
            bench_.attempt([&] {
                offerPush(
                    this, bench_, changes, [] {}, why);
            });
        };
    };
    const auto whole = pushOf(condition);
    const SharedFrame frame = machine.status().station.latest;
    if (!frame || !machine.isArmed())
        return whole();
    if (const QString note = takeWidth(setup, machine.profile(), frame->values); !note.isEmpty()) {
        showJob();
        throw Error(note);
    }
    const CutPoint now = heldPointOf(machine.profile(), setup.advice, frame->values);
    const QString warning = describeLargeStep(*adviser_, now, condition.point);
    if (warning.isEmpty())
        return whole();
    std::vector<Answer> answers{{"wholeStep", tr("Push all the way"), whole}};
    if (const auto step = adviser_->stepTowards(condition.point, now))
        answers.insert(answers.begin(),
                       {"firstStep", tr("First step: %1").arg(describe(step->point, setup)), pushOf(*step)});
    askToChoose(this, warning, answers);
}

void AdvicePanel::exchangeWithJob() {
    const std::vector<NamedJob> jobs = storedJobs(bench_.workspace());
    if (jobs.empty())
        throw Error(tr("There is no plunge job. Make one on the Plunge page."));
    QComboBox* chosen = choiceBox("plungeJob", 24);
    for (const NamedJob& plunge : jobs)
        chosen->addItem(titleOf(plunge));
    askWithForm(
        this, tr("Plunge job"),
        column(
            {new Label(tr("The advice is worked out anew for this job's part, wheel and limits.")), chosen}),
        tr("Advise"), [this, jobs, chosen] {
            bench_.attempt([&] { adviseJob(jobs.at(static_cast<std::size_t>(chosen->currentIndex()))); });
        });
}

void AdvicePanel::adviseJob(const NamedJob& plunge) {
    setups_.edit(QVariant::fromValue(withPartOf(job().setup, plunge.job, model_.model)));
    if (!adviser_ || advice_.ranked.empty())
        return;
    const CutPoint& best = advice_.ranked.front().point;
    const CutPoint present{std::round(plunge.job.conditions().workRpm), plunge.job.roughUmRev / 1000};
    const auto save = [this, name = plunge.name, advised = withAdvice(plunge.job, best)] {
        const NamedJob saved = storeJob(bench_.workspace(), name, advised);
        Q_EMIT bench_.controlsChanged();
        Q_EMIT bench_.told(tr("Saved %1.").arg(titleOf(saved)), Tone::Good);
    };
    confirm(this,
            tr("Save %1 with %2 for roughing, in place of %3?")
                .arg(inQuotes(plunge.name), describe(best, adviser_->setup()),
                     describe(present, adviser_->setup())),
            tr("Save"), [this, save] { bench_.attempt(save); });
}

void AdvicePanel::report() {
    if (!adviser_)
        throw Error(tr("There is no advice to report."));
    askFileToSave(this, tr("Write a report"), setups_.name() + ".pdf",
                  [this, job = withVersion(setups_.name(), setups_.version()),
                   model = withVersion(model_.name, model_.version), adviser = adviser_,
                   advice = advice_](const QString& path) {
                      if (bench_.attempt([&] { writeAdviceReport(job, model, *adviser, advice, path); }))
                          Q_EMIT bench_.told(tr("Wrote %1.").arg(path), Tone::Good);
                  });
}

void AdvicePanel::switchAutomatic(bool on) {
    automatic_->setChecked(false);
    if (!on)
        return bench_.learning().stop();
    bench_.attempt([this] {
        const NamedSetup chosen = job();
        const AdviceJob& advice = chosen.setup.advice;
        confirm(this,
                tr("Let Sparkout set the speed and depth of %1 between parts, without asking again?\n\nEach "
                   "step changes the speed by up to %2 % and "
                   "raises the depth by up to %3 %, at a risk of chatter of %4 %.")
                    .arg(inQuotes(bench_.machine().profile().name), shown(advice.speedStepPct),
                         shown(advice.depthStepPct), shown(advice.riskPct)),
                tr("Apply between parts"), [this, chosen] {
                    bench_.attempt([&] {
                        bench_.learning().start(QString::fromStdString(chosen.setup.advice.model),
                                                mappingOf(chosen.setup, model_.model), chosen);
                    });
                });
    });
}

void AdvicePanel::openExample() {
    const NamedSetup example = exampleSetup("boring");
    setups_.addUnlessKnown(example.name, QVariant::fromValue(example.setup));
}

}  // namespace sparkout
