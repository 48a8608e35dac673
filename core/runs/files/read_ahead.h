#pragma once

#include "runs/files/log_reader.h"

#include <condition_variable>
#include <deque>
#include <mutex>
#include <thread>

namespace sparkout {

/// Reads a log's blocks in a thread of its own, a few ahead of their use.
class ReadAhead {
public:
    explicit ReadAhead(LogReader& reader)
        : thread_([this, &reader](const std::stop_token& stop) { readAll(reader, stop); }) {}

    /// As the reader's own, with its exceptions. Once it is empty, the reader is free again.
    [[nodiscard]] std::optional<LogBlock> next();

private:
    void readAll(LogReader& reader, const std::stop_token& stop);

    std::mutex mutex_;
    std::condition_variable_any changed_;
    std::deque<LogBlock> blocks_;
    std::exception_ptr failure_;
    bool ended_ = false;
    std::jthread thread_;
};

}  // namespace sparkout
