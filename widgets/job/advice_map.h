#pragma once

#include "job/methods/advice.h"
#include "plots/plot.h"

namespace sparkout {

/// The stability chart shaded by the chance of chatter, with the deepest allowed cut and the ranked
/// conditions.
class AdviceMap : public Plot {
    Q_OBJECT

public:
    AdviceMap();

    void showAdvice(const Adviser& adviser, const Advice& advice);
    void clear();
    void markChosen(const std::optional<CutPoint>& point);
    void showLivePoint(const std::optional<CutPoint>& point);

private:
    void shade(const Adviser& adviser);

    QCPColorMap* chances_;
    QCPGraph* deepest_;
    QCPGraph* ranked_;
    QCPGraph* chosen_;
    QCPGraph* live_;
    std::optional<CutPoint> livePoint_;
};

}  // namespace sparkout
