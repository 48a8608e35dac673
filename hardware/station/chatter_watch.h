#pragma once

#include "stability/stability_report.h"
#include "station/frame.h"

namespace sparkout {

/// Chatter on one machine: it feeds the detector, and reports each change of its verdict that matters.
class ChatterWatch {
public:
    /// Empty for a machine without a vibration channel.
    [[nodiscard]] static std::optional<ChatterWatch> of(const MachineProfile& profile);

    [[nodiscard]] const CutContext& context() const { return context_; }
    void take(const Frame& frame);
    void take(const SampleBlock& block, std::vector<ChatterState>& states, std::vector<RunEvent>& events);
    /// Takes the last seconds as the good cut. Throws if there are none.
    RunEvent learnGoodCut();
    void setGoodCut(const GoodCut& good) { detector_.setGoodCut(good); }

private:
    ChatterWatch(double rateHz, std::size_t channel, const MachineProfile& profile);

    ChatterDetector detector_;
    std::size_t channel_;
    qsizetype speed_;
    qsizetype cutting_;
    CutContext context_;
    std::deque<ChatterState> latest_;
    bool alarmed_ = false;
    double forcedUntilS_ = gap;
};

}  // namespace sparkout
