#pragma once

#include "simulator/cylindrical/setup.h"

namespace sparkout::simulator {

/// Does a setter's work: lays out a careful cycle and a dress count, grinds trial parts from the blanks of
/// `trialSeed`, and corrects both until the parts are good and in the middle of the tolerance.
void setUpOwnProgram(CylindricalSetup& setup, std::uint64_t trialSeed);

}  // namespace sparkout::simulator
