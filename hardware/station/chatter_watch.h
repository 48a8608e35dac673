#pragma once

#include "machine/methods/reading_checks.h"
#include "signal/filters.h"
#include "stability/methods/spectrum_change.h"
#include "stability/stability_report.h"
#include "station/frame.h"

namespace sparkout {

/// Chatter on one machine: it feeds the detector, and reports each change of its verdict that matters.
class ChatterWatch {
public:
    /// Empty for a machine without a vibration channel.
    [[nodiscard]] static std::optional<ChatterWatch> of(const MachineProfile& profile);

    [[nodiscard]] const CutContext& context() const { return context_; }
    /// As a plunge ends, it tells how the cut shook.
    std::optional<RunEvent> take(const Frame& frame);
    /// In the latest cut.
    [[nodiscard]] bool isTrusted() const { return trusted_; }
    void take(const SampleBlock& block, std::vector<ChatterState>& states, std::vector<RunEvent>& events);
    /// Takes the last seconds as the good cut. Throws if there are none.
    RunEvent learnGoodCut();
    void setGoodCut(const GoodCut& good) { detector_.setGoodCut(good); }

private:
    ChatterWatch(double rateHz, std::size_t channel, const MachineProfile& profile);

    /// A sensor that cannot be trusted neither calls a cut stable nor ends an alarm.
    void doubt(ChatterState& state, std::vector<RunEvent>& events);
    void followCut(ChatterState& state, std::vector<RunEvent>& events);

    ChatterDetector detector_;
    SensorWatch sensor_;
    bool inCut_ = true;
    bool trusted_ = true;
    double doubtedS_ = gap;
    std::size_t channel_;
    qsizetype speed_;
    qsizetype cutting_;
    qsizetype stage_;
    std::optional<SpectrumChange> arm_;  ///< Where the sensor is the arm of a gauge.
    LowPass cutLevel_;
    double highestLevel_ = gap;
    bool alarmedInCut_ = false;
    CutContext context_;
    std::deque<ChatterState> latest_;
    bool alarmed_ = false;
    double forcedUntilS_ = gap;
};

}  // namespace sparkout
