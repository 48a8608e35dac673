#pragma once

#include "common/labels.h"
#include "common/number_box.h"
#include "gui/runs/run_chooser.h"
#include "plots/stacked_plot.h"
#include "stability/chatter_review.h"
#include "stability/spectrum_view.h"

namespace sparkout {

/// Chatter in a WAV file, a log or a run.
class RecordingPanel : public QWidget {
    Q_OBJECT

public:
    explicit RecordingPanel(Workbench& bench);

    void openFile(const QString& path);

private:
    using Reader = std::function<VibrationRecording(const Workspace&, QStringList& notes)>;

    void open(Reader reader);
    void judge();
    void showStates(const std::vector<ChatterState>& states, const CutContext& context);

    Workbench& bench_;
    Reader reader_;
    std::optional<GoodCut> good_;
    std::optional<GoodCut> shownCut_;  ///< The recording in view, should it become the reference.
    Label* title_;
    RunChooser* run_;
    NumberBox* rpm_;
    NumberBox* teeth_;
    Label* reference_;
    Label* verdict_;
    SpectrumView* spectra_;
    StackedPlot* index_;
};

}  // namespace sparkout
