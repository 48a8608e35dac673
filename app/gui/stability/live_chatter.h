#pragma once

#include "common/value_tile.h"
#include "gui/shell/workbench.h"
#include "stability/spectrum_view.h"

namespace sparkout {

/// The Live page's chatter: the index, the verdict with its advice, and the spectra of the last seconds.
class LiveChatter : public QWidget {
    Q_OBJECT

public:
    explicit LiveChatter(Workbench& bench);

private:
    void restart();
    void showState();

    Workbench& bench_;
    ValueTile* tile_;
    Label* advice_;
    SpectrumView* spectra_;
    std::optional<CutContext> context_;
    std::deque<ChatterState> history_;
    ChatterState latest_;
};

}  // namespace sparkout
