#include "gui/stability/recording_panel.h"

#include "common/dialogs.h"
#include "examples/simulated_chatter.h"
#include "stability/stability_report.h"

#include <QFileInfo>

namespace sparkout {

RecordingPanel::RecordingPanel(Workbench& bench)
    : bench_(bench), title_((new Label)->bold()->shrinkable()), run_(new RunChooser(bench)),
      rpm_(named("rpm", new NumberBox("rpm", 10))), teeth_(named("teeth", new NumberBox({}, 1))),
      reference_(named("reference", new Label(tr("No reference"), Tone::Muted))->shrinkable()),
      verdict_(named("verdict", new Label)->bold(1.15)->wrapped()), spectra_(new SpectrumView),
      index_(new StackedPlot(true)) {
    teeth_->showValue(1);
    rpm_->setToolTip(tr("Not needed if the recording tells it. 0 is unknown."));
    verdict_->say(tr("Open a WAV or CSV file of vibration or sound, or choose a run."), Tone::Muted);
    index_->setLanes(tr("Time (s)"), {{tr("Chatter index"), {{{}, 0}}, {{1, tr("alarm"), Tone::Alarm}}, {0}},
                                      {tr("Level (rms)"), {{{}, 0}}, {}, {0}}});
    const auto askForFile = [this] {
        askFileToOpen(this, tr("Open a recording"), tr("Recordings (*.wav *.csv *.txt *.lvm);;All files (*)"),
                      [this](const QString& path) { bench_.attempt([&] { openFile(path); }); });
    };
    const auto openRun = [this] {
        open([runId = run_->run().id](const Workspace& workspace, QStringList& /*notes*/) {
            return readVibrationRun(workspace, runId, {});
        });
    };
    const auto openExample = [this] {
        open([](const Workspace& /*workspace*/, QStringList& /*notes*/) { return simulatedChatter(); });
    };
    const auto learn = [this] {
        if (!shownCut_)
            throw Error(tr("Open a recording of a good cut first."));
        good_ = shownCut_;
        reference_->say(tr("Reference: %1").arg(title_->text()));
        judge();
    };
    setLayout(column({row({button("openRecording", tr("Open a file…"), askForFile),
                           {run_, 1},
                           bench.actionButton("openRun", tr("Open the run"), openRun),
                           bench.actionButton("exampleRecording", tr("Simulated example"), openExample),
                           {title_, 1}}),
                      row({new Label(tr("Speed")),
                           rpm_,
                           new Label(tr("Teeth")),
                           teeth_,
                           bench.actionButton("learnGood", tr("This cut is good"), learn),
                           {reference_, 1}}),
                      {row({{spectra_, 3}, {index_, 2}}), 1},
                      verdict_}));
    for (const NumberBox* box : {rpm_, teeth_})
        connect(box, &QDoubleSpinBox::valueChanged, this, [this] { bench_.attempt([this] { judge(); }); });
}

void RecordingPanel::openFile(const QString& path) {
    open([path](const Workspace& /*workspace*/, QStringList& notes) {
        return readVibrationFile(path, {}, {}, notes);
    });
}

void RecordingPanel::open(Reader reader) {
    reader_ = std::move(reader);
    judge();
}

void RecordingPanel::judge() {
    if (!reader_)
        return;
    const double rpm = rpm_->value() > 0 ? rpm_->value() : gap;
    const auto teeth = static_cast<int>(std::clamp(teeth_->value(), 1.0, 1000.0));
    bench_.tasks().start(tr("Listening"), [this, reader = reader_, rpm, teeth,
                                           good = good_](const Workspace& workspace, Progress& progress) {
        QStringList notes;
        VibrationRecording recording = reader(workspace, notes);
        recording.teeth = std::max(teeth, recording.teeth);
        return [this, notes, name = recording.name, context = CutContext{recording.teeth, recording.grinding},
                states = detectChatter(recording, rpm, good, progress)] {
            title_->say(QFileInfo(name).fileName());
            showStates(states, context);
            if (!notes.isEmpty())
                bench_.warn(notes.join(' '));
        };
    });
}

void RecordingPanel::showStates(const std::vector<ChatterState>& states, const CutContext& context) {
    shownCut_ = goodCutOf(states);
    const ChatterState worst = worstSustained(states);
    verdict_->say(describe(worst, context), toneOf(severityOf(worst.verdict)));
    spectra_->clear();
    spectra_->showStates({states.begin(), states.end()}, worst);
    std::array<Series, 2> traces;
    for (const ChatterState& state : states) {
        traces[0].append(state.timeS, state.index);
        traces[1].append(state.timeS, state.level);
    }
    index_->setSeries(0, traces[0]);
    index_->setSeries(1, traces[1]);
    index_->setRange(states.front().timeS, states.back().timeS);
    index_->refresh();
}

}  // namespace sparkout
