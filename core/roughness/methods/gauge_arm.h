#pragma once

#include "roughness/methods/trace_collector.h"

// What a trace tells of the gauge's arm and its sensor.
namespace sparkout {

/// The resonance in the trace's spectrum. A ground surface has no peak of its own, so this needs no tap test.
[[nodiscard]] ArmResponse measureArm(const HelicalTrace& trace);

/// Whether the sensor gives only noise or is at its limit, or the probe or the size jumps.
[[nodiscard]] TraceProblem findSensorProblem(const HelicalTrace& trace);

}  // namespace sparkout
