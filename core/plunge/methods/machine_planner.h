#pragma once

#include "plunge/methods/plunge_planner.h"

namespace sparkout {

/// What the next part may meet on a machine.
struct PlantRange {
    PlungePlant likely;
    // The quality must hold from the first of these to the second.
    PlungePlant sharp;
    PlungePlant dull;
    PlungePlant dullest;  ///< Not expected, but even then the part must not be undersize.
    double leastStockUm = 0;
    double mostRunoutUm = 0;  ///< Peak to valley.
    double sizeBiasUm = 0;    ///< The stock that parts keep beyond what the model says.
    double sizeDoubtUm = 0;   ///< Extra stock to leave.
    bool isGuessed = false;   ///< Less time is then spent to bring the part within its size.
};

/// The moves that a cycle may have besides its feeds.
enum class CycleKind { WithoutSemi, Conventional, WithBackOff, Compensated };

/// The quickest cycle that meets the job's quality over the whole range. Where the range is too wide for the
/// size tolerance, it leaves stock. There is none if the stock is too small for the depth to settle.
[[nodiscard]] std::optional<CyclePlan> planForMachine(const PlungeJob& job, const PlantRange& range,
                                                      CycleKind kind);

}  // namespace sparkout
