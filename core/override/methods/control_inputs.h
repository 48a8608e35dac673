#pragma once

#include "signal/series.h"

#include <optional>
#include <span>
#include <vector>

namespace sparkout {

/// What the override controller sees of one poll.
struct ControlInputs {
    double timeS = 0;
    double wheelTorquePct = gap;
    std::vector<double> contactTorquesPct;
    std::vector<double> directions;  ///< Negative, 0 or positive for each axis; the stroke axis is first.
    double feedMmMin = gap;          ///< A gap where the machine does not report it.
    bool automatic = true;
    bool cutting = true;
};

/// Where the controller's inputs stand in a row of channel values. A live machine and a replay both go
/// through this, so that they reach the same decisions.
struct ControlWiring {
    std::size_t wheelTorque = 0;
    double pctPerUnit = 1;  ///< For a load channel that is not in percent.
    std::vector<std::size_t> contactTorques;
    std::vector<std::size_t> directions;
    std::optional<std::size_t> feed;
    std::optional<std::size_t> automatic;
    std::optional<std::size_t> cutting;

    [[nodiscard]] ControlInputs inputs(double timeS, std::span<const double> row) const;
};

}  // namespace sparkout
