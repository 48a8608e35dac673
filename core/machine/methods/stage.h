#pragma once

namespace sparkout {

/// The values of a machine's `stage` signal.
enum class PlungeStage { Idle, Approach, Rough, Semi, Fine, SparkOut, Dressing, Gauging };

}  // namespace sparkout
