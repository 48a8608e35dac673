#pragma once

#include "simulator/cylindrical/cylindrical_cnc.h"
#include "support/direct_batch.h"

namespace sparkout::test {

/// The job file that a user would write from the drawing and the handbook, which knows nothing of the
/// grinder.
[[nodiscard]] PlungeJob jobFor(const simulator::CylindricalJob& drawing);

/// A cylindrical grinder of one seed, with its job on it.
struct SizeRig {
    SizeRig(std::size_t jobIndex, std::uint64_t seed, const std::function<void(PlungeJob&)>& edit = {},
            std::optional<bool> forceSensor = {}, const Commissioning& known = {});

    simulator::CylindricalSetup setup;
    PlungeJob job;
    simulator::CylindricalCnc machine;
    DirectBatch batch;
};

/// The worst miss of the true depth's mean over one revolution of roughing, after the settling wait and one
/// more revolution. A gap if roughing is over by then.
[[nodiscard]] double grindAtRate(SizeRig& rig, int untilPart);

/// The second part of the machine's own program, with the true α/K at its roughing depth as roughing ends.
[[nodiscard]] std::pair<Series, double> powerOfOnePart(std::size_t jobIndex, std::uint64_t seed);

}  // namespace sparkout::test
