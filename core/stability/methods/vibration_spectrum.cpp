#include "stability/methods/vibration_spectrum.h"

#include "signal/fourier.h"
#include "signal/statistics.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>
#include <numeric>

namespace sparkout {

namespace {

constexpr std::size_t lineHalfBins = 2;
constexpr std::size_t floorHalfBins = 20;
/// Noise alone passes this many times its median in about one bin of a million.
constexpr double toneOverFloor = 20;
constexpr std::size_t mostTones = 24;
constexpr double faintestToneShare = 1e-4;
constexpr double speedWanderShare = 0.003;
constexpr double highestPlainHumHz = 190;
/// As the logarithm of the odds: two lines that fit well reach it.
constexpr double convincingComb = 5;
/// Higher up, chatter and its side bands fit a slightly wrong speed as well as true harmonics fit the right
/// one.
constexpr int highestTrackedOrder = 16;
constexpr double speedChangeCost = 5;
constexpr double resonanceHalfWidth = 0.08;

/// The logarithm of the odds that the lines lie on these harmonics by design. Each line counts once, however
/// strong.
double combEvidence(const std::vector<SpectralLine>& tones, double rotationHz, double binHz) {
    double evidence = 0;
    for (const SpectralLine& tone : tones) {
        // The strongest line may be chatter, so neither it nor its overtones have a say.
        if (isHarmonic(tone.hz, tones.front().hz, binHz) ||
            tone.hz > (highestTrackedOrder + 0.5) * rotationHz)
            continue;
        const double spreadHz = 0.15 * binHz + 0.0005 * tone.hz;
        const double offHz = tone.hz < rotationHz / 2 ? rotationHz : std::remainder(tone.hz, rotationHz);
        const double odds = rotationHz / (2.5 * spreadHz) * std::exp(-0.5 * std::pow(offHz / spreadHz, 2));
        evidence += 5 * spreadHz < rotationHz ? std::log(0.5 + 0.5 * odds) : 0;
    }
    return evidence;
}

}  // namespace

std::size_t PowerSpectrum::binOf(double hz) const {
    return static_cast<std::size_t>(
        std::clamp(std::round(hz / binHz), 0.0, static_cast<double>(powers.size()) - 1));
}

double PowerSpectrum::powerBetween(double fromHz, double toHz) const {
    const auto band =
        std::span(powers).subspan(binOf(fromHz), binOf(std::max(toHz, fromHz)) + 1 - binOf(fromHz));
    return std::reduce(band.begin(), band.end());
}

PowerSpectrum powerSpectrum(std::span<const double> samples, double rateHz) {
    const auto count = static_cast<double>(samples.size());
    const double mean = meanOf(samples);
    std::vector<double> windowed(samples.size());
    const std::complex turn = std::polar(1.0, 2 * std::numbers::pi / count);
    std::complex phase = 1.0;
    for (std::size_t i = 0; i < samples.size(); ++i, phase *= turn)
        windowed[i] = (samples[i] - mean) * (1 - phase.real()) / 2;
    PowerSpectrum spectrum{rateHz / count};
    for (const std::complex<double> bin : spectrumOf(windowed, samples.size()))
        spectrum.powers.push_back(std::norm(bin) * 16 / (3 * count * count));
    return spectrum;
}

std::vector<SpectralLine> findTones(const PowerSpectrum& spectrum, double fromHz) {
    const std::span powers(spectrum.powers);
    const std::size_t first = std::max(spectrum.binOf(fromHz), lineHalfBins);
    const double faintest = faintestToneShare * spectrum.powerBetween(fromHz, 1e12);
    std::vector<SpectralLine> tones;
    for (std::size_t bin = first; bin + lineHalfBins < powers.size(); ++bin) {
        const auto line = powers.subspan(bin - lineHalfBins, 2 * lineHalfBins + 1);
        if (powers[bin] <= faintest || powers[bin] < *std::max_element(line.begin(), line.end()))
            continue;
        const std::size_t from = bin - std::min(bin, floorHalfBins);
        const auto around = powers.subspan(from, std::min(bin + floorHalfBins + 1, powers.size()) - from);
        const auto wellBelow = std::count_if(
            around.begin(), around.end(), [&](double power) { return toneOverFloor * power < powers[bin]; });
        if (2 * wellBelow <= std::ssize(around))
            continue;
        // For a Hann window, this gives a steady line's place between the bins exactly.
        const double left = std::sqrt(powers[bin - 1]);
        const double right = std::sqrt(powers[bin + 1]);
        const double shift = 2 * (right - left) / (left + 2 * std::sqrt(powers[bin]) + right);
        tones.push_back(
            {(static_cast<double>(bin) + shift) * spectrum.binHz, std::reduce(line.begin(), line.end())});
    }
    std::ranges::sort(tones, std::greater(), &SpectralLine::power);
    tones.resize(std::min(tones.size(), mostTones));
    return tones;
}

bool isMainsHum(const SpectralLine& tone, const std::vector<SpectralLine>& all, double binHz) {
    return std::ranges::any_of(std::array{50.0, 60.0}, [&](double mainsHz) {
        const auto isMultiple = [&](const SpectralLine& each) {
            return std::abs(std::remainder(each.hz, mainsHz)) < 0.2 * binHz + 0.002 * each.hz;
        };
        return isMultiple(tone) && std::ranges::any_of(all, [&](const SpectralLine& low) {
                   return low.hz < highestPlainHumHz && isMultiple(low) && low.power >= tone.power;
               });
    });
}

double harmonicToleranceHz(double hz, double binHz) {
    return 0.3 * binHz + speedWanderShare * hz;
}

bool isHarmonic(double hz, double rotationHz, double binHz) {
    return std::abs(std::remainder(hz, rotationHz)) <= harmonicToleranceHz(hz, binHz);
}

double findRotationHz(const std::vector<SpectralLine>& tones, double toldHz, double reachShare,
                      double binHz) {
    double bestHz = 0;
    double best = convincingComb;
    for (const SpectralLine& tone : tones) {
        for (int order = 1; order <= highestTrackedOrder; ++order) {
            const double change = std::abs(tone.hz / order / toldHz - 1);
            if (const double evidence = change < reachShare ? combEvidence(tones, tone.hz / order, binHz) -
                                                                  speedChangeCost * change
                                                            : 0;
                evidence > best) {
                best = evidence;
                bestHz = tone.hz / order;
            }
        }
    }
    return bestHz;
}

double strongestResonanceHz(const PowerSpectrum& spectrum, double fromHz) {
    PowerSpectrum velocity = spectrum;
    for (std::size_t bin = 0; bin < velocity.powers.size(); ++bin)
        velocity.powers[bin] *= bin > spectrum.binOf(fromHz) ? 1 / std::pow(static_cast<double>(bin), 2) : 0;
    double bestHz = fromHz;
    double best = 0;
    for (int step = 0; spectrum.binOf(fromHz * std::pow(1.02, step)) + 1 < spectrum.powers.size(); ++step) {
        const double hz = fromHz * std::pow(1.02, step);
        if (const double power =
                velocity.powerBetween(hz * (1 - resonanceHalfWidth), hz * (1 + resonanceHalfWidth));
            power > best) {
            best = power;
            bestHz = hz;
        }
    }
    double moment = 0;
    double weights = 0;
    for (std::size_t bin = spectrum.binOf(bestHz * (1 - resonanceHalfWidth));
         bin <= spectrum.binOf(bestHz * (1 + resonanceHalfWidth)); ++bin) {
        weights += std::pow(velocity.powers[bin], 2);
        moment += std::pow(velocity.powers[bin], 2) * static_cast<double>(bin) * spectrum.binHz;
    }
    return moment / weights;
}

}  // namespace sparkout
