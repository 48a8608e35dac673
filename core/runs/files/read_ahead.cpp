#include "runs/files/read_ahead.h"

namespace sparkout {
namespace {

constexpr std::size_t mostBlocksAhead = 6;

}  // namespace

void ReadAhead::readAll(LogReader& reader, const std::stop_token& stop) {
    std::exception_ptr failure;
    try {
        while (auto block = reader.next()) {
            std::unique_lock lock(mutex_);
            changed_.wait(lock, stop, [this] { return blocks_.size() < mostBlocksAhead; });
            if (stop.stop_requested())
                return;
            blocks_.push_back(std::move(*block));
            changed_.notify_all();
        }
    } catch (...) {
        failure = std::current_exception();
    }
    const std::scoped_lock lock(mutex_);
    failure_ = failure;
    ended_ = true;
    changed_.notify_all();
}

std::optional<LogBlock> ReadAhead::next() {
    std::unique_lock lock(mutex_);
    changed_.wait(lock, [this] { return ended_ || !blocks_.empty(); });
    if (failure_)
        std::rethrow_exception(failure_);
    if (blocks_.empty())
        return std::nullopt;
    LogBlock block = std::move(blocks_.front());
    blocks_.pop_front();
    changed_.notify_all();
    return block;
}

}  // namespace sparkout
