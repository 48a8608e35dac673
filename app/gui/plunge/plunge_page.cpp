#include "gui/plunge/plunge_page.h"

#include "common/dialogs.h"
#include "gui/job/decisions_panel.h"
#include "gui/plunge/nc_dialog.h"
#include "gui/plunge/parts_panel.h"
#include "gui/plunge/traits_panel.h"

namespace sparkout {

namespace {

ItemKind jobKind(const Database& workspace) {
    return {Library::plungeJobs(workspace),
            [](const DecodedText& text) { return QVariant::fromValue(parsePlungeJob(text).job); },
            [](const QString& name, const QVariant& draft) {
                const auto job = draft.value<PlungeJob>();
                requireUsable(name, job);
                return toJson(job);
            }};
}

/// As it is shown, so that the job holds no digits that the user cannot see.
double toFourDigits(double value) {
    return shown(value, 4).toDouble();
}

}  // namespace

PlungePage::PlungePage(Workbench& bench)
    : Page(bench, "plunge", tr("Plunge")), drafts_(jobKind(bench.workspace())),
      shelf_(new Shelf(bench, drafts_, tr("Job"), QVariant::fromValue(PlungeJob()))), form_(new JobForm),
      cycles_(new CycleView), identify_(new IdentifyPanel(bench)), burn_(new BurnEditor),
      figures_(named("figures", new FigureList(35))),
      verdict_(named("problem", new Label)->bold()->wrapped()),
      warnings_(named("warnings", new Label)->wrapped()), inUse_(named("inUse", new Label)->wrapped()),
      use_(bench.actionButton("use", tr("Save and use on machine"), [this] { useOnMachine(); })),
      views_(new QStackedWidget) {
    views_->addWidget(emptyPage(tr("No plunge job"),
                                tr("A job describes a part, its feeds and the machine's stiffness."),
                                {button("newJob", tr("New job…"), [this] { shelf_->askForNew(); }),
                                 button("openJob", tr("Open a file…"), [this] { shelf_->askForFile(); })}));
    views_->addWidget(editor());
    setLayout(column({views_}));

    connect(form_, &JobForm::edited, this, &PlungePage::edit);
    connect(burn_, &BurnEditor::edited, this, &PlungePage::edit);
    connect(burn_, &BurnEditor::refused, &bench, &Workbench::warn);
    connect(identify_, &IdentifyPanel::taken, this, &PlungePage::takeFit);
    connect(&drafts_, &Drafts::changed, this, &PlungePage::showDraft);
    connect(&drafts_, &Drafts::libraryChanged, &bench, &Workbench::controlsChanged);
    connect(&machine(), &LiveMachine::ticked, this, &PlungePage::showMachine);
    connect(&machine(), &LiveMachine::connectionChanged, this, [this] {
        const auto& job = machine().status().station.job;
        drafts_.choose(job ? job->name : drafts_.name());
    });
    showDraft();
}

QWidget* PlungePage::editor() {
    QPushButton* nc = bench().actionButton("exportNc", tr("NC program…"), [this] {
        offerNcExport(this, bench(), {drafts_.name(), draft()});
    });
    QTabWidget* tabs =
        tabsOf({{tr("Cycle"), column({cycles_})},
                {tr("Parts"), column({new PartsPanel(bench())})},
                {tr("Decisions"), column({new DecisionsPanel(bench(),
                                                             [this] {
                                                                 return NamedJob{drafts_.name(), draft()};
                                                             })})},
                {tr("Machine"), column({new TraitsPanel(machine())})},
                {tr("Identify"), column({identify_})},
                {tr("Burn"), burnTab()}});
    QWidget* results = widgetOf(column({verdict_, {figures_, 1}, warnings_, inUse_, use_}));
    results->setFixedWidth(figures_->width());
    return widgetOf(column({row({{shelf_, 1}, nc}), {row({scrolling(form_), {tabs, 1}, results}), 1}}));
}

QLayout* PlungePage::burnTab() {
    const auto askForTable = [this] {
        askFileToOpen(this, tr("Inspected parts"), tr("Tables (*.csv *.txt);;All files (*)"),
                      [this](const QString& path) { bench().attempt([&] { addBurnFile(path); }); });
    };
    return column(
        {{burn_, 1},
         row({button("addBurnPart", tr("Add part"), [this] { burn_->addPart(); }),
              button("removeBurnPart", tr("Remove"), [this] { burn_->removeSelected(); }),
              button("openBurnParts", tr("Add from a file…"), askForTable),
              {},
              bench().actionButton("fitBurn", tr("Fit the threshold"), [this] { fitBurnConstants(); })})});
}

void PlungePage::showDraft() {
    views_->setCurrentIndex(drafts_.name().isEmpty() ? 0 : 1);
    if (drafts_.name().isEmpty())
        return;
    const PlungeJob job = draft();
    burn_->showJob(job);
    identify_->setJob(job);
    showMachine();
    const QString problem = form_->showJob(job);
    figures_->showFigures(problem.isEmpty() ? listFigures(processFigures(job)) : std::vector<Figure>());
    warnings_->say(problem.isEmpty() ? processWarnings(job).join('\n') : QString(), Tone::Warning);
    if (problem.isEmpty()) {
        showPlans(job);
    } else {
        cycles_->clear();
        verdict_->say(problem, Tone::Alarm);
    }
}

void PlungePage::showPlans(const PlungeJob& job) {
    try {
        const auto [conventional, compensated] = planBothCycles(drafts_.name(), job);
        cycles_->showPlans(job, conventional, compensated);
        verdict_->say(describeSaving(conventional, compensated));
    } catch (const Error& error) {
        cycles_->clear();
        verdict_->say(error.message(), Tone::Alarm);
    }
}

void PlungePage::showMachine() {
    if (drafts_.name().isEmpty())
        return;
    const PlungeJob job = draft();
    const auto& used = machine().status().station.job;
    const bool isInUse = used && used->name == drafts_.name() && used->job == job;
    use_->setEnabled(machine().isConnected() && !isInUse && !findProblem(job));
    if (isInUse)
        inUse_->say(tr("The machine uses this job."), Tone::Good);
    else if (used)
        inUse_->say(tr("The machine uses %1, not what is shown.").arg(titleOf(*used)), Tone::Warning);
    else
        inUse_->say(machine().isConnected() ? tr("The machine uses no job.") : tr("No machine is connected."),
                    Tone::Muted);
}

void PlungePage::useOnMachine() {
    NamedJob job{drafts_.name(), draft()};
    checkJobFits(job, machine().profile());
    drafts_.save();
    job.version = drafts_.version();
    machine().connection().useJob(job);
}

void PlungePage::takeFit(const PlungeFit& fit) {
    PlungeJob job = draft();
    job.uncertaintyPct = std::max(job.uncertaintyPct, std::ceil(fit.errorPct));
    if (isGap(fit.sharpnessNUm)) {
        job.lagRatio = toFourDigits(fit.lagRev);
        return edit(job);
    }
    job.sharpnessNUm = toFourDigits(fit.sharpnessNUm);
    job.coolantForceN = toFourDigits(std::max(fit.coolantForceN, 0.0));
    if (job.fitStiffness && !isGap(fit.stiffnessNUm)) {
        job.stiffnessNUm = toFourDigits(fit.stiffnessNUm);
        job.lagRatio = 0;
    }
    edit(job);
}

void PlungePage::fitBurnConstants() {
    PlungeJob job = draft();
    const BurnFit fit = fitBurn(job);
    job.wheel.burnBaseJMm3 = fit.baseJMm3;
    job.wheel.burnFactor = fit.factor;
    edit(job);
    Q_EMIT bench().told(describe(fit), fit.burntCalledSound > 0 ? Tone::Warning : Tone::Active);
}

void PlungePage::addBurnFile(const QString& path) {
    PlungeJob job = draft();
    std::ranges::copy(readBurnTable(readTextFile(path)), std::back_inserter(job.burnSamples));
    edit(job);
}

}  // namespace sparkout
