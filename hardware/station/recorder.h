#pragma once

#include "base/worker_thread.h"
#include "station/bounded_queue.h"
#include "station/frame.h"
#include "store/run_writer.h"
#include "store/workspace.h"

#include <QTimer>

namespace sparkout {

struct RecorderStatus {
    qint64 runId = 0;  ///< 0 until the first frames are stored.
    qint64 dropped = 0;
    QString problem;  ///< Why the last attempt to store failed.
};

/// Stores a station's frames, events and writes, in its own thread and several times a second. What cannot be
/// stored waits, and is tried again.
class Recorder {
public:
    /// With no `run`, only writes are stored.
    Recorder(const QString& workspacePath, QString connection, std::optional<NewRun> run);
    Q_DISABLE_COPY_MOVE(Recorder)
    ~Recorder();

    // These never wait, and may be called from any thread.
    void add(const SharedFrame& frame);
    void add(const SharedBlock& block);
    void add(const RunEvent& event);
    void add(const AuditEntry& entry) { writes_.push(entry); }
    [[nodiscard]] RecorderStatus status() const;

    /// Calls `look` in the recorder's thread about once a second while the run grows, for what others add to
    /// it.
    void follow(std::function<void(const Database&, qint64 runId)> look);

    /// Stores the rest and ends the run. Returns whether all of it is in the workspace.
    bool finish();

private:
    struct Batch {
        std::deque<SharedFrame> frames;
        std::deque<SharedBlock> blocks;
        std::deque<RunEvent> events;
        std::deque<AuditEntry> writes;
    };

    void keepUp();
    bool flush(RunState state);
    void store(const Batch& batch, RunState state);

    QString connection_;
    std::optional<NewRun> run_;
    BoundedQueue<SharedFrame> frames_;
    BoundedQueue<SharedBlock> blocks_;
    BoundedQueue<RunEvent> events_;
    BoundedQueue<AuditEntry> writes_;
    mutable std::mutex statusMutex_;
    RecorderStatus status_;
    QDateTime startedUtc_;

    // Used in the thread alone.
    std::unique_ptr<Workspace> workspace_;
    std::unique_ptr<QTimer> timer_;
    std::optional<RunWriter> writer_;
    std::optional<Batch> unstored_;
    std::function<void(const Database&, qint64)> look_;
    int flushes_ = 0;
    WorkerThread thread_{"recorder"};
};

}  // namespace sparkout
