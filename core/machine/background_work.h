#pragma once

#include "machine/rule.h"

#include <future>

// For the work of a rule that takes longer than a poll.
namespace sparkout {

/// Beside the polls, unless time waits for the rule.
template <typename Work>
auto inBackground(const RuleInputs& inputs, Work work) {
    return std::async(inputs.timeWaits ? std::launch::deferred : std::launch::async, std::move(work));
}

template <typename Result>
bool isDone(const std::future<Result>& work) {
    return work.valid() && work.wait_for(std::chrono::seconds(0)) != std::future_status::timeout;
}

}  // namespace sparkout
