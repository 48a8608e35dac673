#pragma once

#include "stability/methods/vibration_spectrum.h"

namespace sparkout {

/// Finds a line that grows from cut to cut in a signal that is loud anyway, such as that of a gauge's arm,
/// which feels the marks of the wheel.
class SpectrumChange {
public:
    void add(const PowerSpectrum& spectrum);
    /// Ends a cut. Returns the factor by which its power has grown most at any frequency, against the calmest
    /// cuts and beyond what its neighbours have grown. It is a gap for a cut without a signal.
    double finishCut();

private:
    std::vector<double> sums_;
    std::vector<double> calm_;
};

}  // namespace sparkout
