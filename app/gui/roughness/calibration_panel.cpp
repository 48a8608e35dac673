#include "gui/roughness/calibration_panel.h"

#include "common/dialogs.h"
#include "examples/simulated_profiles.h"
#include "roughness/profile_review.h"

namespace sparkout {

namespace {

constexpr qsizetype mostNotesTold = 4;

ItemKind calibrationKind(const Database& workspace) {
    return {
        Library::calibrations(workspace),
        [](const DecodedText& text) { return QVariant::fromValue(parseCalibration(text).calibration); },
        [](const QString& /*name*/, const QVariant& draft) { return toJson(draft.value<Calibration>()); }};
}

}  // namespace

CalibrationPanel::CalibrationPanel(Workbench& bench)
    : bench_(bench), drafts_(calibrationKind(bench.workspace())),
      shelf_(new Shelf(bench, drafts_, tr("Calibration"), QVariant::fromValue(Calibration()))),
      form_([this](const Calibration& edited) { take(edited); }), view_(new CalibrationView),
      problem_(named("problem", new Label)->wrapped()), views_(new QStackedWidget) {
    views_->addWidget(
        emptyPage(tr("No calibration"),
                  tr("Drop stylus profiles of smooth and rough parts here. They teach Sparkout what the lab "
                     "finds for what the probe feels."),
                  {button("addProfiles", tr("Add profiles…"), [this] { askForProfiles(); }),
                   button("openCalibration", tr("Open a calibration…"), [this] { shelf_->askForFile(); }),
                   bench.actionButton("exampleCalibration", tr("Simulated example"),
                                      [this] { bench_.virtualCalibration(finishScenario); })}));
    views_->addWidget(editor());
    setLayout(column({views_}));
    connect(&drafts_, &Drafts::changed, this, &CalibrationPanel::showDraft);
    connect(&drafts_, &Drafts::libraryChanged, &bench, &Workbench::calibrationsChanged);
    connect(
        &bench, &Workbench::calibrationsChanged, this,
        [this] { bench_.quietly([this] { drafts_.reload(); }); }, Qt::QueuedConnection);
    showDraft();
}

QWidget* CalibrationPanel::editor() {
    QWidget* side = widgetOf(
        column({group(tr("Gauge"), setupSection()),
                view_->models(),
                problem_,
                row({button("addProfiles", tr("Add profiles…"), [this] { askForProfiles(); }),
                     bench_.actionButton("removeSample", tr("Remove"), [this] { removeSelected(); })}),
                {}}));
    return widgetOf(column({shelf_, {row({scrolling(side), {view_, 1}}), 1}}));
}

QLayout* CalibrationPanel::setupSection() {
    QGridLayout* section = form_.startSection();
    form_.addNumber(
        {"probe_radius_mm", tr("Probe radius")}, "mm", 0.5,
        [](auto& all) -> auto& { return all.setup.radiusMm; });
    form_.addNumber(
        {"travel_mm_s", tr("Travel"),
         tr("The gauge's speed along a turning part. 0 is for plain traces of a part at rest.")},
        "mm/s", 1, [](auto& all) -> auto& { return all.setup.travelMmS; });
    form_.addNumber(
        {"wheel_rpm", tr("Wheel speed")}, "rpm", 100, [](auto& all) -> auto& { return all.setup.wheelRpm; });
    form_.addNumber(
        {"cutoff_mm", tr("Cut-off λc")}, "mm", 0.1, [](auto& all) -> auto& { return all.setup.cutoffMm; });
    form_.addChoice(
        {"parameter", tr("Parameter")}, {"Ra", "Rz"},
        [](const Calibration& all) { return static_cast<int>(all.setup.parameter); },
        [](Calibration& all, int index) { all.setup.parameter = static_cast<CalibratedParameter>(index); });
    form_.addChoice(
        {"model", tr("Model")}, QStringList{tr("The best")} + calibrationModelWords(),
        [](const Calibration& all) { return all.model ? 1 + static_cast<int>(*all.model) : 0; },
        [](Calibration& all, int index) {
            all.model = index > 0 ? std::optional(static_cast<CalibrationModel>(index - 1)) : std::nullopt;
        });
    return section;
}

void CalibrationPanel::askForProfiles() {
    askFilesToOpen(this, tr("Add stylus profiles"),
                   [this](const QStringList& paths) { bench_.attempt([&] { addFiles(paths); }); });
}

void CalibrationPanel::addFiles(const QStringList& paths) {
    std::vector<ProfileSource> sources;
    for (const QString& path : paths)
        sources.push_back({path});
    addProfiles(sources);
}

void CalibrationPanel::addProfiles(const std::vector<ProfileSource>& sources) {
    change(tr("Rolling the probe"),
           [sources, before = drafts_.name().isEmpty() ? Calibration() : drafts_.value<Calibration>()](
               QStringList& notes, Progress& progress) {
               Calibration calibration = before;
               for (double done = 0; const ProfileSource& source : sources) {
                   progress.report(done++ / static_cast<double>(sources.size()));
                   addProfile(calibration, source, notes);
               }
               return calibration;
           });
}

void CalibrationPanel::change(const QString& title, Change work) {
    bench_.tasks().start(title, [this, name = drafts_.name(),
                                 work = std::move(work)](const Workspace& /*workspace*/, Progress& progress) {
        QStringList notes;
        const Calibration changed = work(notes, progress);
        return [this, name, changed, notes] {
            drafts_.choose(name);
            if (name.isEmpty() || drafts_.name() != name)
                drafts_.add(name.isEmpty() ? tr("Gauge") : name, QVariant::fromValue(changed));
            else
                drafts_.edit(QVariant::fromValue(changed));
            if (!notes.isEmpty())
                bench_.warn(notes.mid(0, mostNotesTold).join(' ') +
                            (notes.size() > mostNotesTold
                                 ? tr(" And %1 more notes.").arg(notes.size() - mostNotesTold)
                                 : QString()));
        };
    });
}

void CalibrationPanel::take(const Calibration& edited) {
    if (edited.setup == drafts_.value<Calibration>().setup) {
        drafts_.edit(QVariant::fromValue(edited));
        return;
    }
    // The form shows the old setup until the samples have been measured for the new one.
    showDraft();
    bench_.attempt([&] {
        change(tr("Rolling the probe"), [edited](QStringList& /*notes*/, Progress& progress) {
            return withSetup(edited, edited.setup, progress);
        });
    });
}

void CalibrationPanel::removeSelected() {
    const QTableWidgetSelectionRange chosen = view_->selection();
    if (chosen.topRow() < 0)
        throw Error(tr("Select the samples to remove."));
    auto calibration = drafts_.value<Calibration>();
    calibration.samples.erase(calibration.samples.begin() + chosen.topRow(),
                              calibration.samples.begin() + chosen.bottomRow() + 1);
    drafts_.edit(QVariant::fromValue(calibration));
}

void CalibrationPanel::showDraft() {
    views_->setCurrentIndex(drafts_.name().isEmpty() ? 0 : 1);
    if (drafts_.name().isEmpty())
        return;
    const auto calibration = drafts_.value<Calibration>();
    form_.show(calibration);
    try {
        const CalibrationFits fits = fitCalibration({drafts_.name(), calibration});
        view_->showCalibration(calibration, &fits);
        problem_->say(
            calibration.setup.travelMmS > 0
                ? tr("For live maps: strips %1 µm apart, wavelengths from %2 µm.")
                      .arg(shown(calibration.setup.spacingUm(), 3), shown(calibration.setup.bandUm(), 3))
                : tr("For plain traces. Enter the gauge's travel to use it live."),
            Tone::Muted);
    } catch (const Error& error) {
        view_->showCalibration(calibration, nullptr);
        problem_->say(error.message(), Tone::Alarm);
    }
}

}  // namespace sparkout
