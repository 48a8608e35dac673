#pragma once

#include <span>
#include <vector>

namespace sparkout {

/// Power by frequency. The bins of a line add up to its mean square.
struct PowerSpectrum {
    double binHz = 1;
    std::vector<double> powers;

    [[nodiscard]] std::size_t binOf(double hz) const;
    [[nodiscard]] double powerBetween(double fromHz, double toHz) const;
};

/// With a Hann window.
[[nodiscard]] PowerSpectrum powerSpectrum(std::span<const double> samples, double rateHz);

/// A line that stands out of the noise round it.
struct SpectralLine {
    double hz = 0;
    double power = 0;
};

/// The strongest first.
[[nodiscard]] std::vector<SpectralLine> findTones(const PowerSpectrum& spectrum, double fromHz);
/// A low multiple of 50 or 60 Hz, or a higher one that is weaker than those.
[[nodiscard]] bool isMainsHum(const SpectralLine& tone, const std::vector<SpectralLine>& all, double binHz);
/// How far from a harmonic a line may lie and still be it.
[[nodiscard]] double harmonicToleranceHz(double hz, double binHz);
[[nodiscard]] bool isHarmonic(double hz, double rotationHz, double binHz);
/// The rotation frequency within a share of `toldHz` whose harmonics clearly hold the lines; 0 if none does.
[[nodiscard]] double findRotationHz(const std::vector<SpectralLine>& tones, double toldHz, double reachShare,
                                    double binHz);
/// The middle of the resonance that carries the most vibration velocity, which need not be a line.
[[nodiscard]] double strongestResonanceHz(const PowerSpectrum& spectrum, double fromHz);

}  // namespace sparkout
