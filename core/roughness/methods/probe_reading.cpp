#include "roughness/methods/probe_reading.h"

#include "roughness/methods/profile_filter.h"
#include "signal/fourier.h"
#include "signal/statistics.h"

#include <algorithm>
#include <utility>

namespace sparkout {

namespace {

/// Where the coarse samples fall is chance, so several placings are averaged.
constexpr int samplePlacings = 4;
constexpr int scatterPieces = 8;

void addBandPowers(std::span<const double> heightsUm, double cutoffSamples, std::vector<double>& powers) {
    const std::size_t size = quickFourierSize(heightsUm.size());
    const Spectrum spectrum = spectrumOf(heightsUm, size);
    for (std::size_t bin = 1; bin < spectrum.size(); ++bin) {
        const double octave = std::log2(cutoffSamples * static_cast<double>(bin) / static_cast<double>(size));
        powers[static_cast<std::size_t>(std::clamp(octave, 0.0, ProbeReading::bandCount - 1.0))] +=
            2 * std::norm(spectrum[bin]) / static_cast<double>(size * heightsUm.size());
    }
}

Profile resampled(const Profile& fine, double spacingUm, double offsetShare) {
    Profile coarse{fine.startMm + offsetShare * spacingUm / 1000, spacingUm};
    // Every placing has as many points, and as much length as the trace has.
    const auto count = static_cast<std::size_t>(std::lround(1000 * fine.lengthMm() / spacingUm));
    for (std::size_t i = 0; i < count; ++i) {
        const double place = (static_cast<double>(i) + offsetShare) * spacingUm / fine.stepUm;
        const std::size_t left = std::min(static_cast<std::size_t>(place), fine.size() - 2);
        coarse.heightsUm.push_back(std::lerp(fine.heightsUm[left], fine.heightsUm[left + 1],
                                             std::min(place - static_cast<double>(left), 1.0)));
    }
    return coarse;
}

}  // namespace

std::optional<ProbeReading> readLines(const std::vector<Profile>& lines, const ProbeSetup& setup,
                                      double fromMm, double toMm) {
    const EvaluationSettings settings = setup.evaluation(fromMm, toMm);
    const double bandBaseUm = 1000 * (setup.cutoffMm > 0 ? setup.cutoffMm : ProbeSetup().cutoffMm);
    ProbeReading reading{.bandsUm = std::vector<double>(ProbeReading::bandCount)};
    std::vector<double> pieceSumsUm(scatterPieces);
    const auto lineCount = static_cast<double>(lines.size());
    for (const Profile& line : lines) {
        const auto found = findWindow(line, settings);
        const auto* window = std::get_if<EvaluationWindow>(&found);
        if (window == nullptr || window->count < scatterPieces)
            return std::nullopt;
        const Evaluation evaluation = evaluate(line, settings, *window);
        reading.valueUm += setup.of(evaluation.parameters) / lineCount;
        addBandPowers(evaluation.evaluatedUm(), bandBaseUm / line.stepUm, reading.bandsUm);
        for (int piece = 0; double& sumUm : pieceSumsUm) {
            const auto heightsUm = samplingLength(evaluation.evaluatedUm(), piece++, scatterPieces);
            for (const double heightUm : heightsUm)
                sumUm += std::abs(heightUm) / static_cast<double>(heightsUm.size());
        }
    }
    for (double& band : reading.bandsUm)
        band = std::sqrt(band / lineCount);
    reading.errorShare =
        std::fmax(deviationOf(pieceSumsUm) / meanOf(pieceSumsUm) / std::sqrt(scatterPieces), 0);
    return reading;
}

std::optional<ProbeReading> readTrace(const Profile& trace, const ProbeSetup& setup, double fromMm,
                                      double toMm) {
    std::vector<Profile> lines{trace};
    if (setup.bandUm() > 0)
        lines[0].heightsUm = withinBand(trace.heightsUm, setup.bandUm() / trace.stepUm);
    if (setup.spacingUm() > trace.stepUm) {
        const Profile fine = std::exchange(lines, {}).front();
        for (int i = 0; i < samplePlacings; ++i)
            lines.push_back(resampled(fine, setup.spacingUm(), static_cast<double>(i) / samplePlacings));
    }
    return readLines(lines, setup, fromMm, toMm);
}

}  // namespace sparkout
