#include "roughness/methods/gauge_arm.h"

#include "signal/fourier.h"
#include "signal/least_squares.h"
#include "signal/statistics.h"

#include <numbers>
#include <numeric>

namespace sparkout {

namespace {

constexpr int repeatingHarmonics = 10;
constexpr int fewestHarmonicsForArm = 10;
constexpr int triedArmFrequencies = 6;
/// Of the logarithm of a harmonic's power.
constexpr double harmonicScatter = 0.3;
/// A resonance must explain this much more than a plain surface, in squared deviations.
constexpr double leastArmEvidence = 25;
constexpr double mostArmDamping = 0.3;
// A sensor that feels the marks shows one or the other. Noise gives about 1 for both.
constexpr double leastRepetition = 3;
constexpr double leastSlope = 5;
/// Noise has 3, and the marks of a wheel up to about 4.
constexpr double bouncingKurtosis = 7;
constexpr double mostClippedShare = 0.01;
/// Runout and the settling of the infeed stay under this.
constexpr double mostUnsteadyUm = 60;

class ArmSpectrum {
public:
    explicit ArmSpectrum(const HelicalTrace& trace) {
        std::vector<double> windowed = trace.arm;
        const double offset = meanOf(windowed);
        for (double i = 0; double& value : windowed)
            value =
                (value - offset) * std::sin(std::numbers::pi * i++ / static_cast<double>(windowed.size()));
        const std::size_t size = quickFourierSize(windowed.size());
        bins_ = spectrumOf(windowed, size);
        binsPerHarmonic_ = trace.wheelHz / trace.rateHz * static_cast<double>(size);
    }

    /// The mean within `reach` harmonics to each side.
    [[nodiscard]] double powerAt(double harmonic, double reach) const {
        const auto from = static_cast<std::size_t>(std::ceil((harmonic - reach) * binsPerHarmonic_));
        const auto to =
            std::min(static_cast<std::size_t>((harmonic + reach) * binsPerHarmonic_) + 1, bins_.size());
        double sum = 0;
        for (std::size_t bin = from; bin < to; ++bin)
            sum += std::norm(bins_[bin]);
        return to > from ? sum / static_cast<double>(to - from) : gap;
    }

private:
    Spectrum bins_;
    double binsPerHarmonic_ = 0;
};

/// The power at the first multiples of the wheel's frequency, over that between them.
double repetitionOf(const HelicalTrace& trace, const ArmSpectrum& spectrum) {
    std::vector<double> ratios;
    for (int harmonic = 1; harmonic <= std::min(repeatingHarmonics, trace.highestHarmonic()); ++harmonic)
        ratios.push_back(spectrum.powerAt(harmonic, 0.2) / spectrum.powerAt(harmonic + 0.5, 0.2));
    return quantile(ratios, 0.5);
}

/// The factor by which the power changes with the frequency as that of marks does: an acceleration rises, and
/// a displacement falls. The median of three harmonics passes over hum.
double slopeOf(const HelicalTrace& trace, const ArmSpectrum& spectrum) {
    double least = gap;
    double steepest = gap;
    for (int harmonic = 2; harmonic < trace.highestHarmonic(); ++harmonic) {
        const double power = quantile({spectrum.powerAt(harmonic - 1, 0.5), spectrum.powerAt(harmonic, 0.5),
                                       spectrum.powerAt(harmonic + 1, 0.5)},
                                      0.5);
        const double level = trace.armIsAcceleration ? power : 1 / power;
        least = std::fmin(least, level);
        steepest = std::fmax(steepest, level / least);
    }
    return steepest;
}

/// The kurtosis of the arm's acceleration, which blows raise.
double spikinessOf(const HelicalTrace& trace) {
    std::vector<double> bends = trace.arm;
    for (int times = 0; times < 2 && !trace.armIsAcceleration; ++times) {
        std::adjacent_difference(bends.begin(), bends.end(), bends.begin());
        bends.erase(bends.begin());
    }
    // One blow is not yet bouncing.
    constexpr std::size_t pieces = 3;
    std::vector<double> ofPieces;
    for (std::size_t i = 0; i < pieces; ++i) {
        const auto piece = std::span(bends).subspan(i * bends.size() / pieces, bends.size() / pieces);
        const double mean = meanOf(piece);
        const double deviation = deviationOf(piece);
        for (double& bend : piece)
            bend = std::pow((bend - mean) / deviation, 4);
        ofPieces.push_back(meanOf(piece));
    }
    return quantile(ofPieces, 0.5);
}

bool sizeJumps(const HelicalTrace& trace) {
    const std::vector<double>& sizesUm = trace.gaugeUm;
    for (std::size_t i = 0; i < sizesUm.size(); ++i) {
        const double steadyUm = std::lerp(sizesUm.front(), sizesUm.back(),
                                          static_cast<double>(i) / static_cast<double>(sizesUm.size()));
        if (std::abs(sizesUm[i] - steadyUm) > mostUnsteadyUm)
            return true;
    }
    return false;
}

/// Logarithms, but for the slope.
enum ArmUnknown : std::size_t { MarksLevel, MarksKnee, MarksSlope, SensorNoise, ArmHarmonic, ArmDamping };

}  // namespace

ArmResponse measureArm(const HelicalTrace& trace) {
    const int count = trace.highestHarmonic();
    if (count < fewestHarmonicsForArm)
        return {};
    const ArmSpectrum spectrum(trace);
    const double order = trace.armIsAcceleration ? 4 : 0;
    std::vector<double> logPowers;
    for (int harmonic = 1; harmonic <= count; ++harmonic)
        logPowers.push_back(std::log(spectrum.powerAt(harmonic, 0.5)));
    // Marks are as strong as each other down to the length of a scratch, and fade from there.
    const Misses misses = [&](std::span<const double> at, std::vector<double>& missed) {
        const ArmResponse arm{at.size() > ArmHarmonic ? std::exp(at[ArmHarmonic]) : gap,
                              at.size() > ArmDamping ? std::exp(at[ArmDamping]) : gap};
        missed.resize(logPowers.size());
        for (std::size_t i = 0; i < logPowers.size(); ++i) {
            const auto harmonic = static_cast<double>(i + 1);
            const double marks =
                std::exp(at[MarksLevel] + order * std::log(harmonic) -
                         at[MarksSlope] / 2 * std::log1p(harmonic * harmonic / std::exp(2 * at[MarksKnee])));
            const double gain = arm.gainAt(harmonic);
            missed[i] = softened((std::log(marks * gain * gain + std::exp(at[SensorNoise])) - logPowers[i]) /
                                 harmonicScatter);
        }
    };
    const auto fitted = [&misses](const std::vector<Unknown>& unknowns) {
        const Estimate prior = Estimate::of(unknowns);
        return fitLeastSquares(misses, prior, unknowns, prior.values, 25);
    };
    const std::vector<Unknown> surface{{logPowers[3] - order * std::log(4.0), 3},
                                       {std::log(8.0), 1},
                                       {3, 1.5, 0, 8},
                                       {std::ranges::min(logPowers) - 2, 3}};
    double leastCost = fitted(surface).cost - leastArmEvidence;
    ArmResponse found;
    for (int tried = 0; tried < triedArmFrequencies; ++tried) {
        std::vector<Unknown> unknowns = surface;
        unknowns.push_back({std::log(count) * (0.35 + 0.65 * (tried + 0.5) / triedArmFrequencies), 1, 0,
                            std::log(1.2 * count)});
        unknowns.push_back({std::log(0.1), 1, std::log(0.01), 0});
        if (const LeastSquaresFit fit = fitted(unknowns); fit.cost < leastCost) {
            leastCost = fit.cost;
            found = {trace.wheelHz * std::exp(fit.values[ArmHarmonic]), std::exp(fit.values[ArmDamping])};
        }
    }
    return found.dampingRatio <= mostArmDamping ? found : ArmResponse();
}

TraceProblem findSensorProblem(const HelicalTrace& trace) {
    if (sizeJumps(trace))
        return TraceProblem::Disturbed;
    const auto [lowest, highest] = std::ranges::minmax(trace.arm);
    if (static_cast<double>(std::ranges::count(trace.arm, lowest) + std::ranges::count(trace.arm, highest)) >
        mostClippedShare * static_cast<double>(trace.arm.size()))
        return TraceProblem::Clipped;
    if (spikinessOf(trace) > bouncingKurtosis)
        return TraceProblem::Bouncing;
    const ArmSpectrum spectrum(trace);
    return repetitionOf(trace, spectrum) < leastRepetition && slopeOf(trace, spectrum) < leastSlope
               ? TraceProblem::Dead
               : TraceProblem::None;
}

}  // namespace sparkout
