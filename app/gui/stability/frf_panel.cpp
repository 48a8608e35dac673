#include "gui/stability/frf_panel.h"

#include "common/choices.h"
#include "common/dialogs.h"
#include "examples/example_files.h"
#include "stability/setup_form.h"

#include <QFileInfo>
#include <QFormLayout>

namespace sparkout {

FrfPanel::FrfPanel(Workbench& bench)
    : bench_(bench), title_((new Label)->bold()->shrinkable()),
      fromHz_(named("fromHz", new NumberBox("Hz", 50))), toHz_(named("toHz", new NumberBox("Hz", 50))),
      count_(named("modeCount", new NumberBox({}, 1))), place_(choiceBox("place", 12)),
      modes_(named("fittedModes", new Grid({{"Hz", Grid::Column::Kind::Number},
                                            {tr("Damping"), Grid::Column::Kind::Number},
                                            {"N/µm", Grid::Column::Kind::Number}}))),
      plot_(new StackedPlot(true)), error_(named("fitError", new Label)->wrapped()),
      notes_(named("notes", new Label)->wrapped()), views_(new QStackedWidget) {
    views_->addWidget(
        emptyPage(tr("No FRF is open"),
                  tr("Open a UFF 58 file or a table of frequency, real and imaginary part. Or "
                     "make an FRF from records of time, hammer force and acceleration."),
                  {widgetOf(openButtons()), bench.actionButton("exampleFrf", tr("Simulated example"),
                                                               [this] { openFile(writeExampleFrf()); })}));
    views_->addWidget(viewer());
    setLayout(column({views_}));
    for (const NumberBox* box : {fromHz_, toHz_, count_})
        connect(box, &QDoubleSpinBox::valueChanged, this, &FrfPanel::fit);
}

QBoxLayout* FrfPanel::openButtons() {
    return row(
        {button("openFrf", tr("Open an FRF…"),
                [this] {
                    askFileToOpen(this, tr("Open an FRF"), tr("All files (*)"),
                                  [this](const QString& path) { bench_.attempt([&] { openFile(path); }); });
                }),
         button("openTaps", tr("Tap records…"), [this] {
             askFilesToOpen(this, tr("Tap records"),
                            [this](const QStringList& paths) { bench_.attempt([&] { openTaps(paths); }); });
         })});
}

QWidget* FrfPanel::viewer() {
    place_->addItems(structureNames());
    count_->setToolTip(tr("0 takes the peaks that stand out."));
    auto* fields = new QFormLayout;
    fields->addRow(tr("From"), fromHz_);
    fields->addRow(tr("To"), toHz_);
    fields->addRow(tr("Modes"), count_);
    const auto place = [this] { return static_cast<std::size_t>(place_->currentIndex()); };
    const auto save = [this] {
        askFileToSave(this, tr("Save the compliance"), "compliance.csv", [this](const QString& path) {
            bench_.attempt([&] { writeFrfFile(path, compliance_, coherence_); });
        });
    };
    QWidget* side =
        widgetOf(column({fields,
                         {modes_, 1},
                         error_,
                         new Label(tr("Put into the chart as")),
                         place_,
                         row({bench_.actionButton("useMeasured", tr("Measurement"),
                                                  [this, place] {
                                                      Q_EMIT taken({{}, inBand()}, place(), 0);
                                                  }),
                              bench_.actionButton("useModes", tr("Modes"), [this] { useModes(); })})}));
    side->setFixedWidth(32 * fontMetrics().horizontalAdvance('n'));
    return widgetOf(column({row({openButtons(), {title_, 1}, button("saveFrf", tr("Save…"), save)}),
                            {row({side, {column({{plot_, 1}, notes_}), 1}}), 1}}));
}

void FrfPanel::useModes() {
    if (fit_.modes.empty() || std::ranges::min(fit_.modes, {}, &Mode::stiffnessNUm).stiffnessNUm <= 0)
        throw Error(tr("A chart needs modes with a positive stiffness. A negative one means a cross "
                       "response, or a sensor that faces the other way."));
    Q_EMIT taken({fit_.modes}, static_cast<std::size_t>(place_->currentIndex()), fit_.errorPct);
}

void FrfPanel::openFile(const QString& path) {
    const FrfFile file = readFrfFile(path);
    const MeasuredFunction& first = chosenFunction(file, 0);
    const auto evident = evidentKind(first);
    if (first.type != MeasuredFunction::Type::Response ||
        (evident && std::ranges::count(file.functions, first.type, &MeasuredFunction::type) == 1)) {
        openAs(file, {}, 0);
        return;
    }
    QComboBox* function = choiceBox("frfFunction", 30);
    for (int number = 1; const MeasuredFunction& each : file.functions) {
        if (each.type == first.type)
            function->addItem(QString("%1: %2").arg(number).arg(each.name), number);
        ++number;
    }
    QComboBox* kind = choiceBox("frfKind", 30);
    kind->addItems({tr("Compliance: displacement over force"), tr("Mobility: velocity over force"),
                    tr("Accelerance: acceleration over force")});
    kind->setCurrentIndex(evident ? static_cast<int>(*evident) : -1);
    kind->setPlaceholderText(tr("choose its kind"));
    const QString unit = first.unit.isEmpty() ? tr("It states no unit, so SI units are taken.")
                                              : tr("Its unit reads %1.").arg(inQuotes(first.unit));
    askWithForm(this, tr("Open an FRF"),
                column({new Label(tr("What does the file hold?") + ' ' + unit), function, kind}), tr("Open"),
                [this, file, function, kind] {
                    bench_.attempt([&] {
                        openAs(file,
                               kind->currentIndex() < 0
                                   ? std::nullopt
                                   : std::optional(static_cast<FrfKind>(kind->currentIndex())),
                               function->currentData().toInt());
                    });
                });
}

void FrfPanel::openAs(const FrfFile& file, std::optional<FrfKind> kind, int function) {
    QStringList notes = file.notes;
    Frf compliance = complianceOf(file, {function, kind}, notes);
    take(QFileInfo(file.path).fileName(), std::move(compliance), {}, notes);
}

void FrfPanel::openTaps(const QStringList& paths) {
    QStringList notes;
    const TapResult taps = analyseTapFiles(paths, notes);
    take(tr("Hits averaged: %1").arg(std::ranges::count(taps.hits, true, &Hit::used)), taps.compliance,
         taps.coherence, notes);
}

void FrfPanel::take(const QString& title, Frf compliance, std::vector<double> coherence,
                    const QStringList& notes) {
    compliance_ = std::move(compliance);
    coherence_ = std::move(coherence);
    title_->say(title);
    notes_->say(notes.join(' '), Tone::Warning);
    fromHz_->showValue(std::floor(lowestUsableHz(compliance_)));
    toHz_->showValue(std::ceil(compliance_.frequenciesHz.back()));
    count_->showValue(0);
    views_->setCurrentIndex(1);
    fit();
}

void FrfPanel::fit() {
    const Frf measured = inBand();
    count_->showValue(std::clamp<double>(std::round(count_->value()), 0, mostFittedModes));
    fit_ = fitModes(measured, static_cast<int>(count_->value()));
    modes_->setRowCount(static_cast<int>(fit_.modes.size()));
    for (int i = 0; const Mode& mode : fit_.modes)
        modes_->showRow(
            i++, {shown(mode.frequencyHz, 5), shown(mode.dampingRatio, 3), shown(mode.stiffnessNUm, 4)});
    error_->say(fit_.modes.empty()
                    ? tr("There is no resonance in this band.")
                    : tr("The modes miss the measurement by %1 % rms.").arg(shownFixed(fit_.errorPct, 1)));
    std::vector<Lane> lanes{
        {tr("Real (µm/N)"), {{tr("measured"), 0}, {tr("modes"), 1, Trace::Style::Dashed}}},
        {tr("Imaginary (µm/N)"), {{{}, 0}, {{}, 1, Trace::Style::Dashed}}}};
    if (!coherence_.empty())
        lanes.push_back({tr("Coherence"), {{{}, 0}}, {}, {0, 1}});
    plot_->setLanes(tr("Frequency (Hz)"), lanes);
    std::array<Series, 4> traces;
    const Structure fitted{fit_.modes};
    for (std::size_t i = 0; i < measured.size(); ++i) {
        const double hz = measured.frequenciesHz[i];
        for (std::size_t trace = 0; const double value : {measured.values[i].real(), fitted.at(hz).real(),
                                                          measured.values[i].imag(), fitted.at(hz).imag()})
            traces.at(trace++).append(hz, value);
    }
    for (std::size_t trace = 0; trace < traces.size(); ++trace)
        plot_->setSeries(trace, traces.at(trace));
    if (!coherence_.empty())
        plot_->setSeries(traces.size(), {compliance_.frequenciesHz, coherence_});
    plot_->setRange(fromHz_->value(), toHz_->value());
    plot_->refresh();
}

void FrfPanel::showEvent(QShowEvent* /*event*/) {
    if (views_->currentIndex() == 0 && bench_.machine().isVirtual())
        bench_.quietly([this] { openFile(writeExampleFrf()); });
}

}  // namespace sparkout
