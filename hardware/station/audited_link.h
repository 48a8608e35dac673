#pragma once

#include "links/machine_profile.h"

namespace sparkout {

using AuditSink = std::function<void(const AuditEntry&)>;

/// The write gate's only way to the machine. It logs a write before it is sent, and again with its outcome.
class AuditedLink {
public:
    AuditedLink(const MachineProfile& profile, MachineLink& link, AuditSink sink);

    [[nodiscard]] const MachineProfile& profile() const { return profile_; }

    /// Gives the scaled value, or a gap.
    void read(std::size_t setting, std::function<void(double value)> done);
    void write(std::size_t setting, double oldValue, WireValue newValue, const QString& why,
               MachineLink::WriteDone done);
    void readBeat(MachineLink::ReadDone done) { link_.readHeartbeat(std::move(done)); }
    /// With no `why` the beat is not logged: ten counts a second would bury the writes that change something.
    void beat(int oldCount, int newCount, const QString& why, MachineLink::WriteDone done);

private:
    /// Logs the write, and returns `done` wrapped so that it logs the outcome.
    MachineLink::WriteDone logged(const QString& setting, double oldValue, double newValue,
                                  const QString& why, MachineLink::WriteDone done);

    const MachineProfile& profile_;
    MachineLink& link_;
    AuditSink sink_;
    QString who_;
    qint64 sequence_ = 0;
};

}  // namespace sparkout
