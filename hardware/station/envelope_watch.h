#pragma once

#include "runs/files/envelope_file.h"
#include "station/frame.h"

namespace sparkout {

/// Holds a machine's parts against an envelope, and reports each.
class EnvelopeWatch {
public:
    /// Throws if the machine lacks one of the envelope's channels.
    EnvelopeWatch(const NamedEnvelope& envelope, const MachineProfile& profile);

    void take(const Frame& frame, std::vector<RunEvent>& events);
    void take(const SampleBlock& block, std::vector<RunEvent>& events);

private:
    /// `valueOf` gives a gap for a channel that has no sample at that time.
    template <typename ValueOf>
    void takeRow(double timeS, ValueOf valueOf, std::vector<RunEvent>& events);

    QString unit_;
    EnvelopeMonitor monitor_;
    std::optional<std::size_t> watched_;
    std::optional<std::size_t> splitter_;
    std::optional<std::size_t> counter_;
    double lastCount_ = gap;
};

}  // namespace sparkout
