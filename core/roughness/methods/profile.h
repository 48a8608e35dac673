#pragma once

#include "signal/series.h"

#include <cstddef>
#include <vector>

namespace sparkout {

/// Heights at even steps along a line. Material lies below.
struct Profile {
    double startMm = 0;
    double stepUm = 1;
    std::vector<double> heightsUm;

    [[nodiscard]] std::size_t size() const { return heightsUm.size(); }
    /// Each point stands for one step.
    [[nodiscard]] double lengthMm() const { return static_cast<double>(size()) * stepUm / 1000; }
    [[nodiscard]] double xMm(std::size_t index) const {
        return startMm + static_cast<double>(index) * stepUm / 1000;
    }

    bool operator==(const Profile&) const = default;
};

/// Values at the profile's positions, with those in mm in place of the times.
[[nodiscard]] inline Series seriesAlong(const Profile& profile, const std::vector<double>& values) {
    Series series{std::vector<double>(values.size()), values};
    for (std::size_t i = 0; i < values.size(); ++i)
        series.timesS[i] = profile.xMm(i);
    return series;
}

}  // namespace sparkout
