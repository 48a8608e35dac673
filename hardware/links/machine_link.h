#pragma once

#include "base/run_records.h"
#include "links/browsing.h"

#include <QObject>

#include <functional>
#include <optional>
#include <vector>

namespace sparkout {

struct PollResult {
    /// Every signal and then every setting, in the profile's order. A gap for one that could not be read.
    std::vector<double> raw;
    bool answered = false;  ///< The machine said something, if only an error.
    QString problem;        ///< Why there are gaps.
    /// Of a machine that tells its values unasked: what `raw` was between the last poll and this one.
    std::vector<std::vector<double>> earlier;
    std::optional<double> recordedS;  ///< Of a replay, whose polls keep their times.
};

struct WriteResult {
    WriteOutcome outcome = WriteOutcome::NotSent;
    QString problem;
};

/// A way to talk to one machine. It moves raw numbers and knows no limits: only the write gate may write.
///
/// Requests are served in order. Each callback is called exactly once and never from within the request,
/// unless the link is destroyed first. A link that is lost opens again by itself.
class MachineLink : public QObject {
    Q_OBJECT

public:
    using PollDone = std::function<void(const PollResult&)>;
    using ReadDone = std::function<void(double raw)>;
    using WriteDone = std::function<void(const WriteResult&)>;
    using BrowseDone = std::function<void(const BrowseResult&)>;

    static constexpr int reopenAfterMs = 500;

    virtual void open() = 0;
    virtual void poll(PollDone done) = 0;
    virtual void browse(const BrowseQuery& query, BrowseDone done) = 0;
    // A read-only protocol leaves these as they are.
    virtual void read(std::size_t setting, ReadDone done);
    virtual void write(std::size_t setting, double raw, WriteDone done);
    virtual void readHeartbeat(ReadDone done);
    virtual void writeHeartbeat(int count, WriteDone done);

Q_SIGNALS:
    /// Requests can be made. Whether anything answers them is not known yet.
    void opened();
    /// Comes before the callbacks of the requests that the loss ends, and also after each failure to open.
    void lost(const QString& reason);
    /// Something for the run's events, such as the text of a fault.
    void noticed(sparkout::Severity severity, const QString& text);

protected:
    void later(std::function<void()> callback);
};

}  // namespace sparkout
