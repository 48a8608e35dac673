#pragma once

#include <optional>
#include <span>
#include <vector>

namespace sparkout {

struct SteadyCut {
    double endS = 0;
    std::vector<double> medians;  ///< Of each channel.
};

/// Finds the cuts in a machine's signals: stretches of cutting in which speed and depth stand still. A step
/// function, so that a run gives the same cuts live and afterwards.
class CutTracker {
public:
    static constexpr double shortestCutS = 0.5;

    /// `steady` are the channels that must stand still, and be above 0.
    CutTracker(std::optional<std::size_t> cutting, std::vector<std::size_t> steady)
        : cutting_(cutting), steady_(std::move(steady)) {}

    /// Returns a cut when it has ended.
    std::optional<SteadyCut> step(double timeS, std::span<const double> values);
    std::optional<SteadyCut> finish();

private:
    std::optional<std::size_t> cutting_;
    std::vector<std::size_t> steady_;
    std::vector<std::vector<double>> rows_;  ///< Every `keptEvery_`-th of the cut.
    std::vector<double> sums_;
    std::size_t count_ = 0;
    std::size_t keptEvery_ = 1;
    double startS_ = 0;
    double lastS_ = 0;
};

}  // namespace sparkout
