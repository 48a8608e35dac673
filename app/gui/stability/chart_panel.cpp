#include "gui/stability/chart_panel.h"

#include "common/dialogs.h"
#include "common/display_units.h"
#include "stability/files/lobe_setup_file.h"
#include "stability/stability_report.h"

#include <QTimer>

namespace sparkout {

namespace {

constexpr int chartAfterEditMs = 50;

ItemKind setupKind(const Database& workspace) {
    return {Library::lobeSetups(workspace),
            [](const DecodedText& text) { return QVariant::fromValue(parseLobeSetup(text).setup); },
            [](const QString& name, const QVariant& draft) {
                requireUsable(name, draft.value<LobeSetup>());
                return toJson(draft.value<LobeSetup>());
            }};
}

/// Without all that only scales a chart or is drawn on it.
LobeSetup whatIsCharted(LobeSetup setup) {
    setup.ksNMm2 = std::ranges::max(bandsInUse(setup), {}, &DepthBand::ksNMm2).ksNMm2;
    setup.bands.clear();
    setup.check.reset();
    setup.testCuts.clear();
    setup.advice = {};
    setup.minRpm = setup.maxRpm = setup.powerKw = 0;
    setup.feedMm = setup.diameterMm = setup.energyJMm3 = 1;
    std::ranges::sort(setup.listedRpm);
    return setup;
}

}  // namespace

ChartPanel::ChartPanel(Workbench& bench)
    : bench_(bench), drafts_(setupKind(bench.workspace())),
      shelf_(new Shelf(bench, drafts_, tr("Setup"), QVariant::fromValue(LobeSetup()))), form_(new SetupForm),
      view_(named("chart", new ChartView)), verdict_(named("problem", new Label)->bold()->wrapped()),
      summary_(named("summary", new Label)->wrapped()), views_(new QStackedWidget) {
    views_->addWidget(emptyPage(tr("No stability chart"),
                                tr("A setup has the modes of tool and work, and the cutting coefficient."),
                                {button("newSetup", tr("New setup…"), [this] { shelf_->askForNew(); }),
                                 button("openSetup", tr("Open a file…"), [this] { shelf_->askForFile(); })}));
    views_->addWidget(editor());
    setLayout(column({views_}));
    connect(form_, &SetupForm::edited, this, &ChartPanel::edit);
    connect(form_, &SetupForm::refused, &bench, &Workbench::warn);
    connect(view_, &ChartView::edited, this, &ChartPanel::edit);
    connect(view_, &ChartView::previewed, this, &ChartPanel::showSetup);
    connect(&drafts_, &Drafts::changed, this, &ChartPanel::showDraft);
    connect(&bench, &Workbench::setupWanted, &drafts_, &Drafts::choose);
    connect(&bench.machine(), &LiveMachine::ticked, this, &ChartPanel::showMachine);
    connect(&bench.machine(), &LiveMachine::connectionChanged, this, &ChartPanel::showMachine);
    connect(&bench.tasks(), &TaskRunner::ended, this,
            [this] { QTimer::singleShot(0, this, &ChartPanel::chartInBackground); });
    showDraft();
}

QWidget* ChartPanel::editor() {
    const auto exportAs = [this](const QString& ending) {
        return [this, ending] {
            askFileToSave(this, tr("Export the chart"), drafts_.name() + ending,
                          [this](const QString& path) { bench_.attempt([&] { exportTo(path); }); });
        };
    };
    QLayout* buttons =
        row({new Label(tr("The working point was")),
             bench_.actionButton("markStable", tr("Stable"), [this] { markTestCut(false); }),
             bench_.actionButton("markChatter", tr("Chattering"), [this] { markTestCut(true); }),
             bench_.actionButton("refit", tr("Refit Ks and damping"), [this] { refit(); }),
             {},
             button("exportPicture", tr("Picture…"), exportAs(".png")),
             button("exportCsv", tr("CSV…"), exportAs(".csv"))});
    view_->setToolTip(tr("Drag the working point or a band's edge. A right click removes a test cut."));
    return widgetOf(column(
        {shelf_, {row({scrolling(form_), {column({{view_, 1}, verdict_, summary_, buttons}), 1}}), 1}}));
}

void ChartPanel::putStructure(const Structure& structure, std::size_t place, double fitErrorPct) {
    LobeSetup setup = drafts_.name().isEmpty() ? LobeSetup{.structures = {}} : draft();
    if (structure.isRigid())
        throw Error(tr("There is nothing in this band."));
    setup.structures.at(place) = structure;
    setup.advice.stiffnessErrorPct =
        std::clamp(std::ceil(fitErrorPct), setup.advice.stiffnessErrorPct, 100.0);
    if (drafts_.name().isEmpty())
        drafts_.add(tr("Measured"), QVariant::fromValue(setup));
    else
        edit(setup);
}

void ChartPanel::showDraft() {
    views_->setCurrentIndex(drafts_.name().isEmpty() ? 0 : 1);
    wanted_.reset();
    if (!drafts_.name().isEmpty())
        showSetup(draft());
}

void ChartPanel::showSetup(const LobeSetup& setup) {
    summary_->say({});
    if (const QString problem = form_->showSetup(setup); !problem.isEmpty()) {
        view_->showChart(setup, {});
        verdict_->say(problem, Tone::Alarm);
        return;
    }
    if (const LobeSetup essence = whatIsCharted(setup); charted_ != essence && !setup.isTimeDomain()) {
        chart_ = stabilityChart(essence, speedsOf(essence));
        charted_ = essence;
    } else if (charted_ != essence) {
        wanted_ = essence;
        view_->showChart(setup, {});
        verdict_->say(tr("Working out the chart…"), Tone::Muted);
        QTimer::singleShot(chartAfterEditMs, this, &ChartPanel::chartInBackground);
        return;
    }
    view_->showChart(setup, chart_);
    summary_->say(inDisplayUnits(describe(setup, chart_)), Tone::Muted);
    if (setup.check) {
        const CutCheck check = checkCut(setup, *setup.check);
        verdict_->say(inDisplayUnits(describe(setup, *setup.check, check)),
                      check.chatters ? Tone::Alarm : Tone::Good);
    } else {
        verdict_->say(tr("Click on the chart to set a working point."), Tone::Muted);
    }
}

void ChartPanel::chartInBackground() {
    if (!wanted_ || bench_.tasks().isBusy())
        return;
    bench_.tasks().start(
        tr("Working out the chart"),
        [this, essence = *std::exchange(wanted_, {})](const Workspace& /*workspace*/, Progress& progress) {
            return [this, essence,
                    chart = stabilityChart(essence, speedsOf(essence),
                                           [&progress](double share) { progress.report(share); })] {
                charted_ = essence;
                chart_ = chart;
                showDraft();
            };
        });
}

void ChartPanel::showMachine() {
    const LiveMachine& machine = bench_.machine();
    const CutPoint now{std::fmax(machine.latest("spindle_rpm"), machine.latest("work_rpm")),
                       std::fmax(machine.latest("depth"), machine.latest("width"))};
    view_->showLivePoint(isGap(now.rpm + now.depthMm) ? std::nullopt : std::optional(now));
}

void ChartPanel::markTestCut(bool chattered) {
    LobeSetup setup = draft();
    if (!setup.check)
        throw Error(tr("Click on the chart first, where the cut was."));
    const CutPoint point = *setup.check;
    std::erase_if(setup.testCuts, [&point](const TestCut& cut) { return cut.point == point; });
    setup.testCuts.push_back({point, chattered});
    edit(setup);
}

void ChartPanel::refit() {
    requireUsable(drafts_.name(), draft());
    if (draft().testCuts.empty())
        throw Error(tr("Mark some test cuts first."));
    bench_.tasks().start(tr("Refitting"), [this, name = drafts_.name(), before = draft()](
                                              const Workspace& /*workspace*/, Progress& progress) {
        return [this, name, before,
                fit = fitToTestCuts(before, [&progress](double share) { progress.report(share); })] {
            if (drafts_.name() != name || draft() != before)
                throw Error(tr("The setup was changed meanwhile. Refit it again."));
            edit(fit.setup);
            Q_EMIT bench_.told(describe(fit), fit.wrongAfter > 0 ? Tone::Warning : Tone::Active);
        };
    });
}

void ChartPanel::exportTo(const QString& path) {
    if (charted_ != whatIsCharted(draft()) || findProblem(draft()))
        throw Error(tr("There is no chart to export yet."));
    if (path.endsWith(".csv", Qt::CaseInsensitive))
        writeChartFile(path, draft(), chart_);
    else if (!view_->savePng(path))
        throw Error({path}, tr("cannot be written"));
    Q_EMIT bench_.told(tr("Wrote %1").arg(path), Tone::Good);
}

}  // namespace sparkout
