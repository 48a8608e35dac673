#include "station/recorder.h"

#include "base/error.h"
#include "plunge/files/commissioning_file.h"
#include "store/audit_log.h"
#include "store/library.h"
#include "store/upkeep.h"

namespace sparkout {
namespace {

constexpr int flushEveryMs = 200;
constexpr int flushesPerLook = 5;
constexpr std::size_t mostWaitingItems = 100'000;

}  // namespace

Recorder::Recorder(const QString& workspacePath, QString connection, std::optional<NewRun> run)
    : connection_(std::move(connection)), run_(std::move(run)), frames_(mostWaitingItems),
      blocks_(mostWaitingItems), events_(mostWaitingItems), writes_(mostWaitingItems) {
    thread_.call([&] {
        workspace_ = std::make_unique<Workspace>(workspacePath);
        timer_ = std::make_unique<QTimer>();
        QObject::connect(timer_.get(), &QTimer::timeout, [this] {
            keepUp();
            flush(RunState::Recording);
        });
        timer_->start(flushEveryMs);
    });
}

Recorder::~Recorder() {
    thread_.call([this] {
        timer_.reset();
        workspace_.reset();
    });
}

void Recorder::add(const SharedFrame& frame) {
    if (!run_)
        return;
    if (frame->timeS == 0) {
        const std::scoped_lock lock(statusMutex_);
        startedUtc_ = QDateTime::currentDateTimeUtc();
    }
    frames_.push(frame);
}

void Recorder::add(const SharedBlock& block) {
    if (run_)
        blocks_.push(block);
}

void Recorder::add(const RunEvent& event) {
    if (run_)
        events_.push(event);
}

RecorderStatus Recorder::status() const {
    const qint64 dropped = frames_.dropped() + blocks_.dropped() + events_.dropped() + writes_.dropped();
    const std::scoped_lock lock(statusMutex_);
    return {status_.runId, dropped, status_.problem};
}

bool Recorder::finish() {
    return thread_.call([this] {
        timer_->stop();
        return (!unstored_ || flush(RunState::Recording)) && flush(RunState::Complete);
    });
}

void Recorder::follow(std::function<void(const Database&, qint64 runId)> look) {
    thread_.call([&] { look_ = std::move(look); });
}

void Recorder::keepUp() {
    try {
        trimToRetention(*workspace_);
        if (++flushes_ % flushesPerLook == 0 && look_ && writer_)
            look_(*workspace_, writer_->runId());
    } catch (const Error&) {
        // Whatever stops this stops the recording too, which reports it.
    }
}

bool Recorder::flush(RunState state) {
    // A batch that failed goes first, alone. Meanwhile the bounded queues hold what is new.
    if (!unstored_) {
        unstored_ = Batch{.frames = frames_.takeAll(), .writes = writes_.takeAll()};
        if (writer_ || !unstored_->frames.empty()) {
            unstored_->blocks = blocks_.takeAll();
            unstored_->events = events_.takeAll();
        }
    }
    const std::optional<RunWriter> before = writer_;
    QString problem;
    try {
        store(*unstored_, state);
        unstored_.reset();
    } catch (const Error& error) {
        writer_ = before;
        problem = error.message();
    }
    const std::scoped_lock lock(statusMutex_);
    status_ = {.runId = writer_ ? writer_->runId() : 0, .problem = problem};
    return problem.isEmpty();
}

void Recorder::store(const Batch& batch, RunState state) {
    if (!writer_ && batch.frames.empty() && batch.writes.empty())
        return;
    Transaction transaction(*workspace_);
    for (const AuditEntry& entry : batch.writes)
        storeAuditEntry(*workspace_, connection_, entry);
    // The run begins with the first frame, so a machine that never answers leaves none.
    if (run_ && !writer_ && !batch.frames.empty()) {
        NewRun run = *run_;
        run.connection = connection_;
        {
            const std::scoped_lock lock(statusMutex_);
            run.info.startedUtc = startedUtc_;
        }
        writer_.emplace(*workspace_, run);
    }
    if (writer_) {
        for (const SharedFrame& frame : batch.frames) {
            for (std::size_t channel = 0; channel < frame->values.size(); ++channel)
                writer_->append(channel, {&frame->timeS, 1}, {&frame->values[channel], 1});
        }
        for (const SharedBlock& block : batch.blocks) {
            std::vector<double> timesS(block->values.front().size());
            for (std::size_t i = 0; i < timesS.size(); ++i)
                timesS[i] = block->timeS(i);
            for (std::size_t channel = block->firstChannel; const std::vector<double>& values : block->values)
                writer_->append(channel++, timesS, values);
        }
        for (const RunEvent& event : batch.events) {
            writer_->addEvent(event);
            if (event.kind == commissioningEventKind)
                Library::commissionings(*workspace_).save(run_.value().info.name, event.data);
        }
        writer_->flush(state, status().dropped);
    }
    transaction.commit();
}

}  // namespace sparkout
