#include "roughness/methods/surface_map.h"

#include "roughness/methods/profile_filter.h"
#include "signal/fourier.h"
#include "signal/statistics.h"

#include <Eigen/QR>
#include <algorithm>
#include <array>
#include <numbers>

namespace sparkout {

namespace {

constexpr double sizingBandHz = 50;
constexpr double widestBandOfWheel = 0.45;
constexpr int feedDegree = 3;
constexpr int runoutHarmonics = 2;
constexpr double turnsForRunout = 2;
/// A scratch is seldom shorter than this share of the arc that a wheel revolution grinds.
constexpr int mostHarmonics = 64;
constexpr double highestShareOfRate = 0.45;
/// Far above its resonance the arm stands still, and what is left is noise.
constexpr double leastArmGain = 0.1;

using Strip = std::array<double, SurfaceMap::columns>;

/// The marks that repeat with the wheel, as displacement.
std::vector<double> wheelMarksUm(const HelicalTrace& trace, const ArmResponse& arm) {
    const double bandHz = gaugeBandHz(trace.wheelHz);
    const int highestHarmonic = trace.highestHarmonic();
    // The ends fade over a period of the band. Cut off sharply, they would ring through the whole trace.
    std::vector<double> faded = trace.arm;
    const double offset = meanOf(faded);
    const double fadeSamples = 2 * trace.rateHz / bandHz;
    for (std::size_t i = 0; i < faded.size(); ++i) {
        const double along =
            std::min(static_cast<double>(std::min(i, faded.size() - 1 - i)) / fadeSamples, 1.0);
        faded[i] = (faded[i] - offset) * (1 - std::cos(std::numbers::pi * along)) / 2;
    }
    return withGain(faded, [&](double cyclesPerSample) {
        const double hz = cyclesPerSample * trace.rateHz;
        const double harmonic = std::round(hz / trace.wheelHz);
        if (harmonic < 1 || harmonic > highestHarmonic)
            return 0.0;
        const double gain = bandGain(std::abs(hz - harmonic * trace.wheelHz) / bandHz) /
                            std::max(arm.gainAt(hz), leastArmGain);
        return trace.armIsAcceleration ? -gain / std::pow(2 * std::numbers::pi * hz, 2) : gain;
    });
}

/// The slow part of the sizing signal, without the infeed and the part's runout.
std::vector<double> axialMarksUm(const HelicalTrace& trace) {
    const auto count = std::ssize(trace.gaugeUm);
    const double turns = trace.workHz * static_cast<double>(count) / trace.rateHz;
    const int harmonics = turns >= turnsForRunout ? runoutHarmonics : 0;
    Eigen::MatrixXd terms(count, feedDegree + 1 + 2 * harmonics);
    const Eigen::ArrayXd along = Eigen::ArrayXd::LinSpaced(count, -0.5, 0.5);
    terms.col(0).setOnes();
    for (int power = 1; power <= feedDegree; ++power)
        terms.col(power) = terms.col(power - 1).array() * along;
    for (int harmonic = 1; harmonic <= harmonics; ++harmonic) {
        const Eigen::ArrayXd angle = 2 * std::numbers::pi * harmonic * turns * along;
        terms.col(feedDegree + 2 * harmonic - 1) = angle.sin();
        terms.col(feedDegree + 2 * harmonic) = angle.cos();
    }
    const auto gaugeUm = Eigen::VectorXd::Map(trace.gaugeUm.data(), count);
    const Eigen::VectorXd restUm = gaugeUm - terms * terms.colPivHouseholderQr().solve(gaugeUm);
    return withinBand({restUm.data(), trace.gaugeUm.size()}, trace.rateHz / gaugeBandHz(trace.wheelHz));
}

/// A cubic through the four nearest samples.
double sampleBetween(const std::vector<double>& values, double place) {
    const double left = std::clamp(std::floor(place), 1.0, static_cast<double>(values.size()) - 3);
    const double t = std::clamp(place - left, -1.0, 2.0);
    const auto near = std::span(values).subspan(static_cast<std::size_t>(left) - 1, 4);
    return t * (t - 1) * (near[3] * (t + 1) - near[0] * (t - 2)) / 6 +
           (t + 1) * (t - 2) * (near[1] * (t - 1) - near[2] * t) / 2;
}

/// One wheel revolution from the sample `from`, turned on by `shift` columns.
Strip stripOf(const std::vector<double>& values, double from, double samplesPerRev, double shift) {
    Strip strip{};
    for (std::size_t column = 0; column < strip.size(); ++column) {
        const double turns = (static_cast<double>(column) + shift) / SurfaceMap::columns;
        strip.at(column) = sampleBetween(values, from + (turns - std::floor(turns)) * samplesPerRev);
    }
    return strip;
}

/// The columns by which a strip must be turned for its marks to line up with its neighbour's.
double shiftToMatch(const Strip& strip, const Strip& neighbour) {
    Strip matches{};
    const std::size_t size = strip.size();
    for (std::size_t shift = 0; shift < size; ++shift) {
        for (std::size_t column = 0; column < size; ++column)
            matches.at(shift) += strip.at((column + shift) % size) * neighbour.at(column);
    }
    const auto best = static_cast<std::size_t>(std::ranges::max_element(matches) - matches.begin());
    const double before = matches.at((best + size - 1) % size);
    const double after = matches.at((best + 1) % size);
    const double bend = before - 2 * matches.at(best) + after;
    return static_cast<double>(best) + (bend < 0 ? (before - after) / (2 * bend) : 0);
}

}  // namespace

int HelicalTrace::highestHarmonic() const {
    return std::min(static_cast<int>(highestShareOfRate * rateHz / wheelHz), mostHarmonics);
}

double ArmResponse::gainAt(double atHz) const {
    const double ratio = atHz / hz;
    return isGap(hz) ? 1 : 1 / std::hypot(1 - ratio * ratio, 2 * dampingRatio * ratio);
}

Profile SurfaceMap::axialLine(std::size_t column) const {
    Profile line{startMm, spacingUm};
    for (std::size_t strip = 0; strip < strips(); ++strip)
        line.heightsUm.push_back(at(strip, column));
    return line;
}

double gaugeBandHz(double wheelHz) {
    return std::min(sizingBandHz, widestBandOfWheel * wheelHz);
}

SurfaceMap mapSurface(const HelicalTrace& trace, const ArmResponse& arm) {
    const std::vector<double> wheelUm = wheelMarksUm(trace, arm);
    const std::vector<double> axialUm = axialMarksUm(trace);
    const double samplesPerRev = trace.rateHz / trace.wheelHz;
    const auto count = static_cast<std::size_t>(static_cast<double>(wheelUm.size()) / samplesPerRev);
    const double speedUmS = 1000 * std::abs(trace.travelMmS);
    SurfaceMap map{.spacingUm = speedUmS / trace.wheelHz,
                   .bandUm = speedUmS / gaugeBandHz(trace.wheelHz),
                   .heightsUm = std::vector<double>(count * SurfaceMap::columns)};
    const bool backwards = trace.travelMmS < 0;
    map.startMm = trace.startMm - (backwards ? static_cast<double>(count) * map.spacingUm / 1000 : 0);
    Strip neighbour{};
    for (std::size_t i = 0; i < count; ++i) {
        const double from = static_cast<double>(i) * samplesPerRev;
        const double shift = shiftToMatch(stripOf(wheelUm, from, samplesPerRev, 0), neighbour);
        neighbour = stripOf(wheelUm, from, samplesPerRev, shift);
        const double levelUm = sampleBetween(axialUm, from + samplesPerRev / 2);
        const auto place = static_cast<std::ptrdiff_t>((backwards ? count - 1 - i : i) * SurfaceMap::columns);
        std::ranges::transform(neighbour, map.heightsUm.begin() + place,
                               [levelUm](double um) { return um + levelUm; });
    }
    return map;
}

}  // namespace sparkout
