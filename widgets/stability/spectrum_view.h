#pragma once

#include "plots/plot.h"
#include "stability/methods/chatter_detector.h"

namespace sparkout {

/// A spectrum with the rotation's harmonics marked, over a spectrogram on the same frequency axis.
class SpectrumView : public Plot {
    Q_OBJECT

public:
    SpectrumView();

    /// `states` are in time order, and those without a spectrum are passed over. `now` is the one to draw
    /// above.
    void showStates(const std::deque<ChatterState>& states, const ChatterState& now);
    void clear();

private:
    void showSpectrum(const ChatterState& now, double toHz);

    QCPGraph* spectrum_;
    QCPGraph* harmonics_;
    QCPGraph* found_;
    QCPColorMap* history_;
};

}  // namespace sparkout
