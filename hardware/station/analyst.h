#pragma once

#include "base/worker_thread.h"
#include "roughness/gauge_signals.h"
#include "roughness/roughness_report.h"
#include "station/bounded_queue.h"
#include "station/chatter_watch.h"
#include "station/envelope_watch.h"
#include "station/frame.h"

#include <atomic>

namespace sparkout {

/// The gauge's signals of a machine that has them. Throws if they do not fit together.
[[nodiscard]] std::optional<GaugeSignals> gaugeSignalsOf(const MachineProfile& profile);
/// Throws if the machine has no such gauge, or another one than the calibration is for.
void checkWatchFits(const RoughnessWatch& watch, const MachineProfile& profile);

/// Works on a station's fast signals in a thread of its own, so that no transform delays a control step.
class Analyst {
public:
    /// All are called in that thread.
    struct Outputs {
        std::function<void(const RunEvent&)> event;
        std::function<void(const RoughnessRecord&)> roughness;
        std::function<void(const ChatterState&)> chatter;
    };

    Analyst(const MachineProfile& profile, const RoughnessWatch& watch, Outputs outputs);

    [[nodiscard]] bool hasGauge() const { return gauge_.has_value(); }
    /// False while the machine has a vibration sensor that cannot be trusted.
    [[nodiscard]] bool hearsCut() const { return hearsCut_; }
    /// Empty for a machine without a vibration channel.
    [[nodiscard]] std::optional<CutContext> chatterContext() const {
        return chatter_ ? std::optional(chatter_->context()) : std::nullopt;
    }

    using Input = std::variant<SharedFrame, SharedBlock>;
    /// Never waits.
    void add(Input input);
    void setWatch(const RoughnessWatch& watch);
    /// Never waits.
    void setLabValues(std::vector<LabValue> labs);
    void learnGoodCut();
    void setGoodCut(const GoodCut& good);
    void watchEnvelope(const std::optional<EnvelopeWatch>& watch);
    /// Whether little is waiting to be worked on.
    [[nodiscard]] bool keepsUp() const;
    /// Waits until all that was added has been worked on.
    void catchUp();
    /// The same, when no more will come.
    void finish();

private:
    /// Throws if there is none.
    ChatterWatch& chatterWatch();
    void work(bool atEnd);
    void take(const SampleBlock& block);
    void take(const Frame& frame);
    void reportRoughness(bool atEnd);

    std::optional<GaugeSignals> gauge_;
    RoughnessWatch watch_;
    std::vector<LabValue> labs_;
    RoughnessMonitor monitor_;
    std::optional<ChatterWatch> chatter_;
    std::optional<EnvelopeWatch> envelope_;
    std::atomic<bool> watchesEnvelope_ = false;
    std::atomic<bool> hearsCut_ = true;
    Outputs outputs_;
    BoundedQueue<Input> inputs_;
    std::atomic<bool> woken_ = false;
    WorkerThread thread_{"analyst"};
};

}  // namespace sparkout
