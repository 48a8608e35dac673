#include "stability/methods/frequency_lobes.h"

#include "stability/methods/milling_forces.h"

#include <algorithm>
#include <numbers>
#include <span>

namespace sparkout {

namespace {

constexpr int pointsPerMode = 400;
constexpr int widePoints = 600;
constexpr double beyondModes = 4;

/// Dense round each mode, and only where every measurement has points.
std::vector<double> chatterFrequenciesHz(std::span<const Structure> structures, double highestPassHz) {
    std::vector<double> gridHz;
    double fromHz = 0;
    double toHz = std::numeric_limits<double>::infinity();
    std::vector<Mode> modes;
    for (const Structure& structure : structures) {
        const std::vector<double>& measuredHz = structure.measured.frequenciesHz;
        if (measuredHz.empty()) {
            modes.insert(modes.end(), structure.modes.begin(), structure.modes.end());
        } else {
            gridHz.insert(gridHz.end(), measuredHz.begin(), measuredHz.end());
            fromHz = std::max(fromHz, measuredHz.front());
            toHz = std::min(toHz, measuredHz.back());
        }
    }
    for (const Mode& mode : modes) {
        for (int i = 1; i < pointsPerMode; ++i)
            gridHz.push_back(
                mode.frequencyHz *
                (1 + mode.dampingRatio *
                         std::tan(std::numbers::pi * (static_cast<double>(i) / pointsPerMode - 0.5))));
    }
    if (!modes.empty()) {
        const auto [lowest, highest] = std::ranges::minmax(modes, {}, &Mode::frequencyHz);
        const double startHz = lowest.frequencyHz / (beyondModes * beyondModes);
        const double endHz = beyondModes * highest.frequencyHz + highestPassHz;
        for (int i = 0; i <= widePoints; ++i)
            gridHz.push_back(startHz * std::pow(endHz / startHz, static_cast<double>(i) / widePoints));
    }
    std::erase_if(gridHz, [&](double hz) { return hz <= 0 || hz < fromHz || hz > toHz; });
    std::ranges::sort(gridHz);
    gridHz.erase(std::unique(gridHz.begin(), gridHz.end()), gridHz.end());
    return gridHz;
}

/// The eigenvalues of the mean directions times the compliances, each followed through the frequencies.
std::array<Frf, 2> millingBranches(const LobeSetup& setup, const std::vector<double>& gridHz) {
    const auto [xx, xy, yx, yy] = meanDirections(setup);
    std::array<Frf, 2> branches;
    std::complex<double> lastRoot;
    for (const double hz : gridHz) {
        const std::complex<double> x =
            setup.structures[LobeSetup::ToolX].at(hz) + setup.structures[LobeSetup::WorkX].at(hz);
        const std::complex<double> y =
            setup.structures[LobeSetup::ToolY].at(hz) + setup.structures[LobeSetup::WorkY].at(hz);
        const std::complex<double> mean = (xx * x + yy * y) / 2.0;
        const std::complex<double> determinant = (xx * yy - xy * yx) * x * y;
        const std::complex<double> root = std::sqrt(mean * mean - determinant);
        lastRoot = (root * std::conj(lastRoot)).real() < 0 ? -root : root;
        // With one direction rigid, the second eigenvalue is exactly zero.
        branches[0].append(hz, determinant == 0.0 ? 2.0 * mean : mean + lastRoot);
        branches[1].append(hz, determinant == 0.0 ? 0.0 : mean - lastRoot);
    }
    return branches;
}

}  // namespace

FrequencyLobes::FrequencyLobes(const LobeSetup& setup, double highestRpm, double damperNSUm)
    : passesPerRev_(setup.process == CuttingProcess::Milling ? setup.teeth : 1) {
    const std::vector<double> gridHz = chatterFrequenciesHz(
        std::span(setup.structures).first(setup.placeCount()), passesPerRev_ * highestRpm / 60);
    if (setup.process == CuttingProcess::Milling) {
        for (const Frf& branch : millingBranches(setup, gridHz))
            addBranch(branch);
    } else {
        double yieldUmN = 0;
        if (setup.process == CuttingProcess::Grinding)
            yieldUmN = (setup.contactStiffnessNUm > 0 ? 1 / setup.contactStiffnessNUm : 0) +
                       (setup.wearStiffnessNUm > 0 ? 0.5 / setup.wearStiffnessNUm : 0);
        Frf oriented;
        for (const double hz : gridHz) {
            const std::complex<double> free = setup.structures[LobeSetup::ToolX].at(hz) +
                                              setup.structures[LobeSetup::WorkX].at(hz) + yieldUmN;
            oriented.append(
                hz, damperNSUm > 0
                        ? free / (1.0 + std::complex(0.0, 2 * std::numbers::pi * hz * damperNSUm) * free)
                        : free);
        }
        addBranch(oriented);
    }
    std::ranges::sort(pieces_, std::greater(), &Piece::deepestUmN);
}

void FrequencyLobes::addBranch(const Frf& oriented) {
    const auto pointAt = [](double hz, std::complex<double> value) {
        const double depthUmN = std::max(-value.real(), 0.0);
        return Point{hz, depthUmN, 0.5 - std::atan2(value.imag(), depthUmN) / std::numbers::pi};
    };
    for (std::size_t i = 1; i < oriented.size(); ++i) {
        const std::complex<double> left = oriented.values[i - 1];
        const std::complex<double> right = oriented.values[i];
        if (left.real() >= 0 && right.real() >= 0)
            continue;
        const auto pointAlong = [&](double share) {
            return pointAt(std::lerp(oriented.frequenciesHz[i - 1], oriented.frequenciesHz[i], share),
                           left + share * (right - left));
        };
        const double zero = left.real() / (left.real() - right.real());
        pieces_.push_back({pointAlong(left.real() > 0 ? zero : 0), pointAlong(right.real() > 0 ? zero : 1)});
    }
}

CriticalCut FrequencyLobes::at(double rpm) const {
    const double passS = 60 / (rpm * passesPerRev_);
    double deepestUmN = 0;
    CriticalCut found;
    for (const Piece& piece : pieces_) {
        if (piece.deepestUmN() <= deepestUmN)
            break;
        // A lobe passes where the waves between two passes, less the share, are a whole number.
        const double from = piece.from.hz * passS - piece.from.waveShare + 1;
        const double to = piece.to.hz * passS - piece.to.waveShare + 1;
        const auto fromWaves = static_cast<std::int64_t>(from);
        const auto toWaves = static_cast<std::int64_t>(to);
        if (fromWaves == toWaves)
            continue;
        for (const std::int64_t waves : {std::min(fromWaves, toWaves) + 1, std::max(fromWaves, toWaves)}) {
            const double share = (static_cast<double>(waves) - from) / (to - from);
            if (const double depthUmN = std::lerp(piece.from.depthUmN, piece.to.depthUmN, share);
                depthUmN > deepestUmN) {
                deepestUmN = depthUmN;
                found = {0.5 / depthUmN, std::lerp(piece.from.hz, piece.to.hz, share)};
            }
        }
    }
    return found;
}

double FrequencyLobes::lowestStiffnessNUm() const {
    return pieces_.empty() ? CriticalCut().stiffnessNUm : 0.5 / pieces_.front().deepestUmN();
}

DampedLobes::DampedLobes(const LobeSetup& setup, double highestRpm) {
    // With a higher Ks the same stiffness is a shallower cut, which damps less.
    double ksNMm2 = setup.bands.empty() ? setup.ksNMm2 : 0;
    for (const DepthBand& band : setup.bands)
        ksNMm2 = std::max(ksNMm2, band.ksNMm2);
    stiffnessPerDamperRpm_ = ksNMm2 * std::numbers::pi * setup.diameterMm / 60 / setup.processDampingNMm;
    const FrequencyLobes free(setup, highestRpm);
    const double ownDamperNSUm = free.lowestStiffnessNUm() / (2 * std::numbers::pi * free.at(1).chatterHz);
    byDamper_.emplace_back(0, free);
    for (const double multiple : {0.1, 0.25, 0.5, 0.75, 1.0, 1.5, 2.0, 3.0, 4.0, 6.0, 8.0, 12.0}) {
        if (std::isfinite(ownDamperNSUm))
            byDamper_.emplace_back(multiple * ownDamperNSUm,
                                   FrequencyLobes(setup, highestRpm, multiple * ownDamperNSUm));
    }
}

CriticalCut DampedLobes::at(double rpm) const {
    CriticalCut last;
    double lastRoomNUm = 0;
    for (const auto& [damperNSUm, lobes] : byDamper_) {
        const CriticalCut limit = lobes.at(rpm);
        const double roomNUm = limit.stiffnessNUm - damperNSUm * stiffnessPerDamperRpm_ * rpm;
        if (roomNUm < 0 && std::isfinite(lastRoomNUm))
            return {std::lerp(last.stiffnessNUm, limit.stiffnessNUm, lastRoomNUm / (lastRoomNUm - roomNUm)),
                    limit.chatterHz};
        if (roomNUm < 0)
            return limit;
        last = limit;
        lastRoomNUm = roomNUm;
    }
    // More damping than that is not counted on.
    return last;
}

}  // namespace sparkout
