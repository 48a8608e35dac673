#include "gui/roughness/profile_panel.h"

#include "common/dialogs.h"
#include "examples/example_files.h"
#include "roughness/methods/probe_locus.h"
#include "roughness/profile_review.h"
#include "text/length_unit.h"

#include <QFileInfo>

namespace sparkout {

ProfilePanel::ProfilePanel(Workbench& bench)
    : bench_(bench), form_([this](const Choices& choices) { take(choices); }),
      plot_(named("profilePlot", new ProfilePlot)), ratio_(new StackedPlot(false)),
      figures_(named("figures", new FigureList(22))), title_((new Label)->bold()->shrinkable()),
      method_(named("method", new Label)->wrapped()), notes_(named("notes", new Label)->wrapped()),
      calibration_(new CalibrationChooser(bench)), views_(new QStackedWidget) {
    views_->addWidget(emptyPage(
        tr("No profile is open"),
        tr("Open a stylus profile, or drop it here: .smd, Surfcom, NIST XML, or text of one or two columns."),
        {button("openProfileFile", tr("Open a profile…"), [this] { askForFile(); }),
         bench.actionButton("exampleProfile", tr("Simulated example"),
                            [this] { openFile(writeExampleProfile()); })}));
    views_->addWidget(viewer());
    setLayout(column({views_}));
    connect(plot_, &ProfilePlot::windowMoved, this, [this](double fromMm, double toMm) {
        choices_.settings.fromMm = fromMm;
        choices_.settings.toMm = toMm;
        showProfile();
    });
}

QWidget* ProfilePanel::viewer() {
    ratio_->setLanes(tr("Material ratio (%)"), {{"µm", {{{}, 0}}}});
    ratio_->setRange(0, 100);
    ratio_->setMinimumWidth(0);
    ratio_->setFixedWidth(figures_->width());
    QWidget* form = widgetOf(column({fileSection(), filterSection(), {}}));
    return widgetOf(column({row({button("openProfileFile", tr("Open…"), [this] { askForFile(); }),
                                 {title_, 1},
                                 bench_.actionButton("addToCalibration", tr("Add to the calibration"),
                                                     [this] { Q_EMIT wantedForCalibration(source()); }),
                                 bench_.actionButton("estimate", tr("Estimate as a probe's trace, with"),
                                                     [this] { estimate(); }),
                                 calibration_}),
                            {row({scrolling(form),
                                  {column({{plot_, 1}, method_, notes_}), 1},
                                  column({{figures_, 3}, {ratio_, 2}})}),
                             1}}));
}

QWidget* ProfilePanel::fileSection() {
    QGridLayout* section = form_.startSection();
    const auto addUnit = [this](const ValueForm<Choices>::Field& field, QString ProfileOptions::*unit) {
        form_.addChoice(
            field, lengthUnits(),
            [unit](const Choices& choices) {
                return static_cast<int>(lengthUnits().indexOf(choices.options.*unit));
            },
            [this, unit](Choices& choices, int index) {
                choices = choices_;
                choices.options.*unit = lengthUnits().at(index);
            });
    };
    addUnit({"xUnit", tr("Positions in")}, &ProfileOptions::xUnit);
    form_.onlyIf([](const Choices& choices) { return !choices.options.xUnit.isEmpty(); });
    addUnit({"zUnit", tr("Heights in")}, &ProfileOptions::zUnit);
    form_.addNumber(
        {"stepUm", tr("Spacing")}, "µm", 0.1,
        [this](const Choices& /*shown*/) { return file_.profile.stepUm; },
        [this](Choices& choices, double stepUm) {
            choices = choices_;
            choices.options.stepUm = stepUm;
        });
    return group(tr("File"), section);
}

QWidget* ProfilePanel::filterSection() {
    QGridLayout* section = form_.startSection();
    // The form shows what came out. An entry changes only its own value among what was asked for.
    const auto addNumber = [this](const ValueForm<Choices>::Field& field, const QString& unit, double step,
                                  auto part) {
        form_.addNumber(
            field, unit, step, [part](const Choices& choices) { return static_cast<double>(part(choices)); },
            [this, part](Choices& choices, double value) {
                choices = choices_;
                part(choices) = static_cast<std::remove_reference_t<decltype(part(choices))>>(value);
            });
    };
    const auto addChoice = [this](const ValueForm<Choices>::Field& field, const QStringList& words,
                                  auto part) {
        form_.addChoice(
            field, words, [part](const Choices& choices) { return static_cast<int>(choices.settings.*part); },
            [this, part](Choices& choices, int index) {
                choices = choices_;
                choices.settings.*part =
                    static_cast<std::remove_reference_t<decltype(choices.settings.*part)>>(index);
            });
    };
    addChoice({"standard", tr("Standard")}, {"ISO 21920-2", "ISO 4287"}, &EvaluationSettings::standard);
    addChoice({"form", tr("Take off")}, {tr("Nothing"), tr("A line"), tr("An arc")},
              &EvaluationSettings::form);
    addNumber(
        {"cutoffMm", tr("Cut-off λc"), tr("0 is no filter.")}, "mm", 0.1,
        [](auto& all) -> auto& { return all.settings.cutoffMm; });
    addNumber(
        {"shortCutoffUm", tr("Cut-off λs"), tr("0 is no filter.")}, "µm", 0.5,
        [](auto& all) -> auto& { return all.settings.shortCutoffUm; });
    addNumber(
        {"fromMm", tr("From")}, "mm", 0.1, [](auto& all) -> auto& { return all.settings.fromMm; });
    addNumber(
        {"toMm", tr("To")}, "mm", 0.1, [](auto& all) -> auto& { return all.settings.toMm; });
    addNumber(
        {"samplingLengths", tr("Lengths"), tr("The count of sampling lengths. 0 is automatic.")}, {}, 1,
        [](auto& all) -> auto& { return all.settings.samplingLengths; });
    addNumber(
        {"probeRadiusMm", tr("Probe radius"), tr("Evaluates a probe's path over the profile. 0 is none.")},
        "mm", 0.5, [](auto& all) -> auto& { return all.probeRadiusMm; });
    section->addWidget(button("resetWindow", tr("Automatic window"),
                              [this] {
                                  choices_.settings.fromMm = choices_.settings.toMm = gap;
                                  showProfile();
                              }),
                       section->rowCount(), 0, 1, 2);
    return group(tr("Evaluation"), section);
}

void ProfilePanel::askForFile() {
    askFileToOpen(this, tr("Open a profile"), tr("All files (*)"),
                  [this](const QString& path) { bench_.attempt([&] { openFile(path); }); });
}

void ProfilePanel::openFile(const QString& path) {
    file_ = readProfileFile(path);
    choices_ = {.settings = {.standard = choices_.settings.standard}};
    if (file_.isFiltered)
        choices_.settings = {
            .cutoffMm = 0, .form = ProfileForm::None, .samplingLengths = file_.filteredLengths(gap, gap)};
    else if (file_.cutoffMm > 0)
        choices_.settings = {file_.cutoffMm, std::fmax(file_.shortCutoffUm, 0)};
    title_->say(QFileInfo(file_.path).fileName());
    views_->setCurrentIndex(1);
    showProfile();
}

void ProfilePanel::take(const Choices& choices) {
    bench_.attempt([&] {
        if (choices.probeRadiusMm != 0) {
            if (const auto problem = findProblem(ProbeSetup{.radiusMm = choices.probeRadiusMm}))
                throw Error(problem->cause);
        }
        const double lengthBeforeMm = file_.profile.lengthMm();
        if (choices.options != choices_.options)
            file_ = readProfileFile(file_.path, choices.options);
        choices_ = choices;
        if (file_.profile.lengthMm() != lengthBeforeMm)
            choices_.settings.fromMm = choices_.settings.toMm = gap;
    });
    showProfile();
}

void ProfilePanel::showProfile() {
    Choices outcome = choices_;
    outcome.options = {file_.xUnit, file_.zUnit};
    QStringList notes = file_.notes;
    Series ratio;
    try {
        const Evaluation evaluation = evaluateProfile(
            title_->text(),
            choices_.probeRadiusMm > 0 ? probeLocus(file_.profile, choices_.probeRadiusMm) : file_.profile,
            choices_.settings);
        const std::vector<double> curveUm = materialRatioCurve(evaluation.evaluatedUm());
        for (const double heightUm : curveUm)
            ratio.append(100.0 * static_cast<double>(ratio.size()) / static_cast<double>(curveUm.size() - 1),
                         heightUm);
        plot_->showEvaluation(evaluation);
        figures_->showFigures(listFigures(evaluation.parameters, coreRoughness(curveUm)));
        method_->say(describe(evaluation, choices_.settings) + ". " + tr("Drag the window's edges."),
                     Tone::Muted);
        notes += plausibilityWarnings(evaluation, choices_.settings);
        outcome.settings.fromMm = evaluation.primary.xMm(evaluation.window.first);
        outcome.settings.toMm = evaluation.primary.xMm(evaluation.window.first + evaluation.window.count - 1);
    } catch (const Error& error) {
        plot_->showRaw(file_.profile);
        figures_->showFigures({});
        method_->say(error.message(), Tone::Alarm);
        outcome.settings.fromMm = file_.profile.startMm;
        outcome.settings.toMm = file_.profile.xMm(file_.profile.size() - 1);
    }
    for (const auto edge : {&EvaluationSettings::fromMm, &EvaluationSettings::toMm})
        outcome.settings.*edge = isGap(choices_.settings.*edge)
                                     ? std::round(1000 * outcome.settings.*edge) / 1000
                                     : choices_.settings.*edge;
    form_.show(outcome);
    notes_->say(notes.join(' '), Tone::Warning);
    notes_->setVisible(!notes.isEmpty());
    ratio_->setSeries(0, ratio);
    ratio_->refresh();
}

ProfileSource ProfilePanel::source() const {
    const auto given = [](double mm) { return isGap(mm) ? std::nullopt : std::optional(mm); };
    return {file_.path, choices_.options, given(choices_.settings.fromMm), given(choices_.settings.toMm)};
}

void ProfilePanel::estimate() {
    const auto calibration = calibration_->calibration();
    if (!calibration)
        throw Error(tr("Choose a calibration, or make one first."));
    ProfileFile trace = file_;
    if (choices_.probeRadiusMm > 0) {
        checkProbeRadius(*calibration, choices_.probeRadiusMm);
        trace.profile = probeLocus(trace.profile, choices_.probeRadiusMm);
    }
    const RoughnessEstimate found =
        estimateFromTrace(trace, *calibration, choices_.settings.fromMm, choices_.settings.toMm).estimate;
    Q_EMIT bench_.told(tr("For a probe of radius %1 mm: %2.")
                           .arg(shown(calibration->calibration.setup.radiusMm),
                                describe(found, calibration->calibration.setup.parameter)),
                       found.inRange ? Tone::Active : Tone::Warning);
}

void ProfilePanel::showEvent(QShowEvent* /*event*/) {
    if (views_->currentIndex() == 0 && bench_.machine().isVirtual())
        bench_.quietly([this] { openFile(writeExampleProfile()); });
}

}  // namespace sparkout
