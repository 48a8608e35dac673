#include "knowledge/methods/cut_tracker.h"

#include "signal/series.h"
#include "signal/statistics.h"

#include <algorithm>
#include <utility>

namespace sparkout {

namespace {

constexpr double steadyShare = 0.1;
constexpr std::size_t mostKeptRows = 2000;

}  // namespace

std::optional<SteadyCut> CutTracker::step(double timeS, std::span<const double> values) {
    // One missed poll must not part a cut in two.
    if ((cutting_ && isGap(values[*cutting_])) ||
        std::ranges::any_of(steady_, [&](std::size_t channel) { return isGap(values[channel]); }))
        return std::nullopt;
    const bool cuts = (!cutting_ || values[*cutting_] != 0) &&
                      std::ranges::all_of(steady_, [&](std::size_t channel) { return values[channel] > 0; });
    const bool moved =
        count_ > 0 && std::ranges::any_of(steady_, [&](std::size_t channel) {
            return std::abs(values[channel] * static_cast<double>(count_) / sums_[channel] - 1) > steadyShare;
        });
    std::optional<SteadyCut> ended = !cuts || moved ? finish() : std::nullopt;
    if (!cuts)
        return ended;

    startS_ = count_ == 0 ? timeS : startS_;
    lastS_ = timeS;
    sums_.resize(values.size());
    for (const std::size_t channel : steady_)
        sums_[channel] += values[channel];
    if (count_++ % keptEvery_ == 0)
        rows_.emplace_back(values.begin(), values.end());
    if (rows_.size() == mostKeptRows) {
        for (std::size_t i = 1; 2 * i < rows_.size(); ++i)
            rows_[i] = std::move(rows_[2 * i]);
        rows_.resize(mostKeptRows / 2);
        keptEvery_ *= 2;
    }
    return ended;
}

std::optional<SteadyCut> CutTracker::finish() {
    const std::vector<std::vector<double>> rows = std::exchange(rows_, {});
    sums_.clear();
    count_ = 0;
    keptEvery_ = 1;
    if (rows.empty() || lastS_ - startS_ < shortestCutS)
        return std::nullopt;
    SteadyCut cut{lastS_};
    for (std::size_t channel = 0; channel < rows.front().size(); ++channel) {
        std::vector<double> values(rows.size());
        std::ranges::transform(rows, values.begin(), [channel](const auto& row) { return row[channel]; });
        cut.medians.push_back(quantile(values, 0.5));
    }
    return cut;
}

}  // namespace sparkout
