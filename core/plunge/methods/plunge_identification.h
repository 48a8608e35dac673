#pragma once

#include "signal/series.h"

namespace sparkout {

/// What was measured during a plunge. All have one value for each time, which may be a gap.
struct PlungeSignals {
    std::vector<double> timesS;
    std::vector<double> forceN;
    std::vector<double> diameterMm;
    std::vector<double> slideUm;  ///< Rising with the infeed.

    void append(double timeS, double force, double diameter, double slide) {
        timesS.push_back(timeS);
        forceN.push_back(force);
        diameterMm.push_back(diameter);
        slideUm.push_back(slide);
    }
};

enum class FitProblem { None, TooLittleCutting, OneDepth, NotRising, Scatter, OffModel, NoFade };

struct PlungeFit {
    FitProblem problem = FitProblem::TooLittleCutting;
    double sharpnessNUm = gap;
    double coolantForceN = gap;
    double errorPct = gap;      ///< Two standard errors of the sharpness.
    double stiffnessNUm = gap;  ///< A gap without a slide signal that fits.
    double forceLagS = 0;       ///< How much later the force was reported than the size.
    Series forceByDepth;        ///< The fitted points, with the depth in µm in place of the time.

    double lagRev = gap;  ///< α/K. With power alone it is all that is found, and the error is its own.
    double revolutionS = gap;
    double powerFilterS = gap;
    double exponent = gap;
    Series power;
    Series fittedPower;

    /// With which the depth follows the feed.
    [[nodiscard]] double timeConstantS() const { return revolutionS / std::log1p(1 / lagRev); }
    [[nodiscard]] bool isGood() const { return problem == FitProblem::None; }
};

/// Fits force against the true depth of cut, which is the change of size in one revolution. Shafts and bores
/// are told apart by the signals.
[[nodiscard]] PlungeFit identifyPlunge(const PlungeSignals& part, double revolutionS, double gaugeLagS);

/// Cuts a record where the gauge jumps, or goes back to a new blank. Stretches of nonsense are left out.
[[nodiscard]] std::vector<PlungeSignals> splitIntoParts(const PlungeSignals& all, double revolutionS);

}  // namespace sparkout
