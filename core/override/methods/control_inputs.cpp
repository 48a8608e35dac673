#include "override/methods/control_inputs.h"

namespace sparkout {

ControlInputs ControlWiring::inputs(double timeS, std::span<const double> row) const {
    // An unknown state counts as on, which keeps entry control awake.
    const auto isOn = [row](std::optional<std::size_t> channel) { return !channel || row[*channel] != 0; };
    ControlInputs result{.timeS = timeS,
                         .wheelTorquePct = row[wheelTorque] * pctPerUnit,
                         .feedMmMin = feed ? row[*feed] : gap,
                         .automatic = isOn(automatic),
                         .cutting = isOn(cutting)};
    for (const std::size_t channel : contactTorques)
        result.contactTorquesPct.push_back(row[channel]);
    for (const std::size_t channel : directions)
        result.directions.push_back(row[channel]);
    return result;
}

}  // namespace sparkout
